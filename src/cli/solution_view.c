#include "cli/solution_view.h"

#include "io/stored.h"
#include "model/recipe.h"

#include <inttypes.h>
#include <stdio.h>

static void print_status(const zz_result *result)
{
    printf("status     %s", zz_outcome_name(result->outcome));
    if (result->outcome == ZZ_LIMIT) {
        printf(": reached %s before the tolerance", result->limit);
    } else if (result->outcome == ZZ_STALLED) {
        printf(": neither the objective nor the gap improves any more");
    } else if (result->outcome == ZZ_NO_MINIMISER) {
        printf(": the classes are separable, so the loss falls for ever; use a lambda above 0");
    }
    putchar('\n');
}

static const char *loss_name(const zz_problem *problem)
{
    return problem->loss->plugin != NULL
               ? problem->loss->plugin->name
               : zz_loss_names[problem->loss->is_squared ? ZZ_LOSS_SQUARED : ZZ_LOSS_LOGISTIC];
}

static void print_problem(const zz_loaded_problem *loaded)
{
    const zz_problem *problem = loaded->problem;
    printf("problem    %s, %" PRId64 " samples, %" PRId64 " features",
           zz_problem_kind_name(problem->kind), zz_matrix_rows(problem->data),
           zz_matrix_columns(problem->data));
    if (problem->kind == ZZ_SVM) {
        printf(", cost %.12g", problem->common.upper);
    } else if (problem->kind != ZZ_BALL && !loaded->is_for_a_path) {
        printf(", lambda %.12g", problem->given.lambda);
    }
    if (problem->kind == ZZ_QP) {
        printf(", %d equalit%s", problem->coupling.count,
               problem->coupling.count == 1 ? "y" : "ies");
    }
    if (problem->given.l2 > 0) {
        printf(", l2 %.12g", problem->given.l2);
    }
    printf("%s%s%s%s\n", problem->given.mean_loss ? ", mean loss" : "",
           problem->given.standardize ? ", standardized" : "",
           problem->given.weights != NULL ? ", weights" : "",
           problem->given.penalty_weights != NULL ? ", penalty weights" : "");
    if (zz_has_groups(problem)) {
        printf("groups     %d, with the %s norm and the %s loss\n", problem->groups.count,
               zz_group_norm_names[problem->groups.norm], loss_name(problem));
    }
    if (zz_dataset_class_name(loaded->dataset, true) != NULL) {
        printf("classes    %s is +1, %s is -1\n", zz_dataset_class_name(loaded->dataset, true),
               zz_dataset_class_name(loaded->dataset, false));
    }
}

void zz_print_job(const zz_job *job)
{
    const zz_options *options = &job->options;
    print_problem(&job->loaded);
    printf("method     %s, %s kernels, %d thread%s\n", options->method->name,
           zz_options_kernels(options)->name, options->threads, options->threads > 1 ? "s" : "");
}

void zz_print_solution(const zz_job *job, const zz_result *result)
{
    zz_print_job(job);
    print_status(result);
    printf("objective  %.12g\n", result->objective);
    printf("gap        %.3g (the optimum is at most this far below)\n", result->gap);
    printf("nonzeros   %" PRId64 "\n", result->nonzeros);
    if (zz_reports_intercept(job->loaded.problem)) {
        printf("intercept  %.12g\n", result->intercept);
    }
    if (job->loaded.problem->kind == ZZ_BALL) {
        printf("radius     %.12g\n", result->radius);
    }
    printf("seconds    %.3g to read, %.3g to solve\n", job->loaded.read_seconds,
           job->loaded.setup_seconds + result->seconds);
    printf("work       %" PRId64 " iterations, %" PRId64 " updates, %" PRId64 " entries\n",
           result->work.iterations, result->work.updates, result->work.entries);
}

static json_t *groups_json(const zz_problem *problem)
{
    return zz_has_groups(problem)
               ? json_pack("{s:i, s:s, s:s}", "count", problem->groups.count, "norm",
                           zz_group_norm_names[problem->groups.norm], "loss", loss_name(problem))
               : NULL;
}

json_t *zz_job_json(const zz_job *job, double seconds)
{
    const zz_problem *problem = job->loaded.problem;
    return json_pack(
        "{s:s, s:f, s:b, s:b, s:s, s:s, s:i, s:I, s:I, s:o*, s:o*, s:o*, s:{s:f, s:f}}", "problem",
        zz_problem_kind_name(problem->kind), "l2", problem->given.l2, "mean_loss",
        problem->given.mean_loss, "standardize", problem->given.standardize, "method",
        job->options.method->name, "kernels", zz_options_kernels(&job->options)->name, "threads",
        job->options.threads, "samples", (json_int_t)zz_matrix_rows(problem->data), "features",
        (json_int_t)zz_matrix_columns(problem->data), "groups", groups_json(problem), "cost",
        problem->kind == ZZ_SVM ? json_real(problem->common.upper) : NULL, "equalities",
        problem->kind == ZZ_QP ? json_integer(problem->coupling.count) : NULL, "seconds", "read",
        job->loaded.read_seconds, "solve", job->loaded.setup_seconds + seconds);
}

json_t *zz_work_json(const zz_work *work)
{
    return json_pack("{s:I, s:I, s:I}", "iterations", (json_int_t)work->iterations, "updates",
                     (json_int_t)work->updates, "entries", (json_int_t)work->entries);
}

json_t *zz_solution_json(const zz_job *job, const zz_result *result)
{
    const zz_problem *problem = job->loaded.problem;
    return zz_joined(
        json_pack("{s:f, s:f, s:f, s:I, s:o?, s:s, s:s?, s:o*, s:o}", "objective",
                  result->objective, "gap", result->gap, "lambda", problem->given.lambda,
                  "nonzeros", (json_int_t)result->nonzeros, "intercept",
                  zz_reports_intercept(problem) ? json_real(result->intercept) : NULL, "status",
                  zz_outcome_name(result->outcome), "limit", result->limit, "radius",
                  problem->kind == ZZ_BALL ? json_real(result->radius) : NULL, "work",
                  zz_work_json(&result->work)),
        zz_job_json(job, result->seconds));
}
