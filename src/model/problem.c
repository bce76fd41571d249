#include "model/problem.h"

#include "base/memory.h"
#include "model/coupling.h"
#include "model/restate.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    const zz_loss *(*loss)(void);
    double lower; /* which no bound of the caller's can loosen */
} kinds[] = {
    [ZZ_LASSO] = {.name = "lasso", .loss = zz_squared_loss, .lower = -HUGE_VAL},
    [ZZ_NNLASSO] = {.name = "nnlasso", .loss = zz_squared_loss, .lower = 0},
    [ZZ_LOGISTIC] = {.name = "logistic", .loss = zz_logistic_loss, .lower = -HUGE_VAL},
    [ZZ_GROUP_LASSO] = {.name = "group-lasso", .loss = zz_squared_loss, .lower = -HUGE_VAL},
    [ZZ_SVM] = {.name = "svm", .loss = zz_squared_loss, .lower = 0},
    [ZZ_BALL] = {.name = "ball", .loss = zz_squared_loss, .lower = 0},
    [ZZ_QP] = {.name = "qp", .loss = zz_squared_loss, .lower = -HUGE_VAL},
};

const char *zz_problem_kind_name(zz_problem_kind kind)
{
    return (size_t)kind < ZZ_COUNT(kinds) ? kinds[kind].name : NULL;
}

zz_status zz_problem_kind_named(const char *name, zz_problem_kind *kind, zz_error *error)
{
    char names[256] = "";
    for (size_t k = 0; k < ZZ_COUNT(kinds); k++) {
        if (strcmp(kinds[k].name, name) == 0) {
            *kind = (zz_problem_kind)k;
            return ZZ_OK;
        }
        zz_list_word(names, sizeof names, kinds[k].name);
    }
    return ZZ_FAIL(error, ZZ_NOT_FOUND, "no problem '%s'; the problems are: %s", name, names);
}

/* Replaces the larger of two values by +1, and the smaller by -1. */
static zz_status turn_into_signs(zz_index count, double *labels, double classes[2], zz_error *error)
{
    const double first = labels[0];
    double second = first;
    for (zz_index i = 0; i < count; i++) {
        if (second == first) {
            second = labels[i];
        } else if (labels[i] != first && labels[i] != second) {
            return ZZ_FAIL(error, ZZ_INVALID,
                           "sample %d has a third label, %.15g, after %.15g and %.15g; "
                           "classification needs two",
                           i + 1, labels[i], first, second);
        }
    }
    if (second == first) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "every sample has the label %.15g; classification needs two classes", first);
    }
    classes[0] = zz_smaller(first, second);
    classes[1] = zz_larger(first, second);
    for (zz_index i = 0; i < count; i++) {
        labels[i] = labels[i] == classes[1] ? 1 : -1;
    }
    return ZZ_OK;
}

/* `classes` is null unless the targets are labels. */
static zz_status copy_targets(const double *targets, zz_index count, double *classes, double **copy,
                              zz_error *error)
{
    *copy = ZZ_NEW(double, count);
    if (*copy == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index i = 0; targets != NULL && i < count; i++) {
        if (!isfinite(targets[i])) {
            return ZZ_FAIL(error, ZZ_INVALID, "the target of sample %d is not finite", i + 1);
        }
        (*copy)[i] = targets[i];
    }
    return classes != NULL ? turn_into_signs(count, *copy, classes, error) : ZZ_OK;
}

static zz_status start_groups(zz_problem *problem, zz_error *error)
{
    problem->groups.starts = ZZ_NEW(zz_index, problem->features + 1);
    problem->groups.members = ZZ_NEW(zz_index, problem->features);
    if (problem->groups.starts == NULL || problem->groups.members == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    return zz_problem_set_group_size(problem, 1, error);
}

static zz_status set_up(zz_problem *problem, const zz_matrix *data, const double *targets,
                        zz_error *error)
{
    ZZ_TRY(zz_matrix_orient(data, zz_kind_is_dual(problem->kind), &problem->data, &problem->copy,
                            error));
    problem->samples = problem->data->rows;
    problem->variables = problem->features = problem->data->columns;
    ZZ_TRY(copy_targets(zz_is_coupled(problem) ? NULL : targets, problem->samples,
                        problem->loss->classifies ? problem->given.labels : NULL,
                        &problem->given.targets, error));
    problem->targets = problem->given.targets;
    problem->given.data = problem->data;
    if (problem->kind == ZZ_SVM) {
        ZZ_TRY(copy_targets(targets, problem->variables, problem->given.labels,
                            &problem->coupling.owned, error));
    }
    if (zz_is_coupled(problem)) {
        return zz_start_coupling(problem, error);
    }
    return zz_has_groups(problem) ? start_groups(problem, error) : ZZ_OK;
}

static zz_status create(zz_problem_kind kind, const zz_loss *loss, const zz_matrix *data,
                        const double *targets, zz_problem **problem, zz_error *error)
{
    if (data == NULL || (targets == NULL && zz_kind_needs_targets(kind))) {
        return ZZ_FAIL(error, ZZ_INVALID, "%s needs a matrix%s", kinds[kind].name,
                       zz_kind_needs_targets(kind) ? " and targets" : "");
    }
    zz_problem *made = ZZ_NEW(zz_problem, 1);
    if (made == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    *made = (zz_problem){.kind = kind,
                         .loss = loss,
                         .unit = 1,
                         .common = {.lower = kinds[kind].lower, .upper = HUGE_VAL}};
    const zz_status status = set_up(made, data, targets, error);
    if (status != ZZ_OK) {
        zz_problem_destroy(made);
        return status;
    }
    *problem = made;
    return ZZ_OK;
}

zz_status zz_problem_create(zz_problem_kind kind, const zz_matrix *data, const double *targets,
                            zz_problem **problem, zz_error *error)
{
    *problem = NULL;
    if (zz_problem_kind_name(kind) == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "unknown kind of problem %d", (int)kind);
    }
    return create(kind, kinds[kind].loss(), data, targets, problem, error);
}

zz_status zz_problem_create_group_lasso(zz_loss_kind loss, const zz_matrix *data,
                                        const double *targets, zz_problem **problem,
                                        zz_error *error)
{
    *problem = NULL;
    if (loss != ZZ_LOSS_SQUARED && loss != ZZ_LOSS_LOGISTIC) {
        return ZZ_FAIL(error, ZZ_INVALID, "unknown loss %d", (int)loss);
    }
    return create(ZZ_GROUP_LASSO, loss == ZZ_LOSS_SQUARED ? zz_squared_loss() : zz_logistic_loss(),
                  data, targets, problem, error);
}

void zz_problem_destroy(zz_problem *problem)
{
    if (problem != NULL) {
        free(problem->given.targets);
        free(problem->given.weights);
        free(problem->given.penalty_weights);
        zz_restated_release(&problem->restated);
        free(problem->ones);
        free(problem->bounds);
        free(problem->groups.starts);
        free(problem->groups.members);
        free(problem->coupling.owned);
        zz_matrix_destroy(problem->copy);
        free(problem);
    }
}

static zz_status refuse(const zz_problem *problem, const char *what, zz_error *error)
{
    return ZZ_FAIL(error, ZZ_UNSUPPORTED, "%s takes no %s", kinds[problem->kind].name, what);
}

zz_status zz_problem_set_lambda(zz_problem *problem, double lambda, zz_error *error)
{
    if (!isfinite(lambda) || lambda < 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "lambda must be finite and at least 0, not %g", lambda);
    }
    if (zz_kind_is_dual(problem->kind) && lambda > 0) {
        return refuse(problem, "lambda", error);
    }
    problem->given.lambda = lambda;
    zz_restate_numbers(problem);
    return ZZ_OK;
}

zz_status zz_problem_set_l2(zz_problem *problem, double l2, zz_error *error)
{
    if (!isfinite(l2) || l2 < 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "l2 must be finite and at least 0, not %g", l2);
    }
    if ((zz_has_groups(problem) || zz_kind_is_dual(problem->kind)) && l2 > 0) {
        return refuse(problem, "l2 term", error);
    }
    problem->given.l2 = l2;
    zz_restate_numbers(problem);
    return ZZ_OK;
}

/* Narrows the interval to what the kind of problem allows, and refuses an empty one. */
static zz_status narrow(const zz_problem *problem, double *lower, double upper, zz_error *error)
{
    const double least = kinds[problem->kind].lower;
    if (zz_kind_is_dual(problem->kind)) {
        return refuse(problem, "bounds", error);
    }
    if (!(*lower <= upper) || *lower == HUGE_VAL || upper == -HUGE_VAL) {
        return ZZ_FAIL(error, ZZ_INVALID, "no number lies between the bounds %g and %g", *lower,
                       upper);
    }
    if (zz_has_groups(problem) && (isfinite(*lower) || isfinite(upper))) {
        return ZZ_FAIL(error, ZZ_INVALID, "group-lasso takes no bounds on its coefficients");
    }
    if (upper < least) {
        return ZZ_FAIL(error, ZZ_INVALID, "%s needs an upper bound of at least %g, not %g",
                       kinds[problem->kind].name, least, upper);
    }
    *lower = zz_larger(*lower, least);
    return ZZ_OK;
}

zz_status zz_problem_set_bounds(zz_problem *problem, double lower, double upper, zz_error *error)
{
    ZZ_TRY(narrow(problem, &lower, upper, error));
    free(problem->bounds);
    problem->bounds = NULL;
    problem->common.lower = lower;
    problem->common.upper = upper;
    return ZZ_OK;
}

zz_status zz_problem_set_each_bound(zz_problem *problem, const double *lower, const double *upper,
                                    zz_error *error)
{
    double *bounds = ZZ_NEW(double, 2 * (int64_t)problem->features);
    if (bounds == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (int64_t j = 0; j < problem->features; j++) {
        bounds[2 * j] = lower != NULL ? lower[j] : -HUGE_VAL;
        bounds[2 * j + 1] = upper != NULL ? upper[j] : HUGE_VAL;
        const zz_status status = narrow(problem, &bounds[2 * j], bounds[2 * j + 1], error);
        if (status != ZZ_OK) {
            zz_error_prefix(error, "feature %d", (int)j + 1);
            free(bounds);
            return status;
        }
    }
    free(problem->bounds);
    problem->bounds = bounds;
    return ZZ_OK;
}

zz_status zz_problem_set_intercept(zz_problem *problem, bool intercept, zz_error *error)
{
    if (zz_is_coupled(problem)) {
        return intercept && problem->kind != ZZ_SVM ? refuse(problem, "intercept", error) : ZZ_OK;
    }
    if (intercept && problem->ones == NULL) {
        problem->ones = ZZ_NEW(double, problem->samples);
        if (problem->ones == NULL) {
            return ZZ_OUT_OF_MEMORY(error);
        }
        zz_restate_ones(problem);
    }
    problem->variables = problem->features + (intercept ? 1 : 0);
    return ZZ_OK;
}

int64_t zz_problem_variables(const zz_problem *problem)
{
    return problem->variables;
}
