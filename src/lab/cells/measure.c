#include "lab/cells/measure.h"

#include "methods/methods.h"
#include "solve/result.h"

const zz_recipe *zz_task_problem(const zz_task *task)
{
    return task->run->problem != NULL ? task->run->problem : task->data->row->problem;
}

zz_status zz_options_of_run(const zz_spec_run *run, zz_options *options, zz_error *error)
{
    const zz_method *method = NULL;
    ZZ_TRY(zz_method_named(run->method, &method, error));
    *options = zz_options_for(method);
    options->tolerance = run->tolerance;
    json_t *given = run->settings;
    for (void *at = json_object_iter(given); at != NULL; at = json_object_iter_next(given, at)) {
        ZZ_TRY(zz_options_set(options, json_object_iter_key(at),
                              json_string_value(json_object_iter_value(at)), error));
    }
    return ZZ_OK;
}

static bool is_empty(zz_column column)
{
    zz_index k = 0;
    while (k < column.count && column.values[k] == 0) {
        k++;
    }
    return k == column.count;
}

/* Time and work leave out the certificates that only the driver read. */
static json_t *values_of(const zz_problem *problem, const zz_result *result, double target)
{
    zz_index nonempty = 0;
    zz_index zeros = 0;
    for (zz_index j = 0; j < problem->features; j++) {
        if (!is_empty(zz_column_of(problem, j))) {
            nonempty++;
            zeros += result->x[j] == 0;
        }
    }
    return json_pack(
        "{s:s, s:s*, s:o*, s:f, s:f, s:f, s:i, s:i, s:i, s:I, s:f, s:f, s:I, s:I, s:I}", "status",
        zz_outcome_name(result->outcome), "limit", result->limit, "target", json_real(target),
        "objective", result->objective, "gap", result->gap, "lambda", problem->common.weight,
        "samples", problem->samples, "features", problem->features, "nonempty-features", nonempty,
        "nonzeros", (json_int_t)result->nonzeros, "zero-percent",
        nonempty > 0 ? 100.0 * zeros / nonempty : 100.0, "seconds",
        result->seconds - result->audit_seconds, "iterations", (json_int_t)result->work.iterations,
        "updates", (json_int_t)result->work.updates, "entries",
        (json_int_t)(result->work.entries - result->audit_entries));
}

zz_status zz_measure(const zz_task *task, json_t **values, zz_error *error)
{
    zz_options options;
    ZZ_TRY(zz_options_of_run(task->run, &options, error));
    options.seed = (uint64_t)task->seed;
    options.max_seconds = task->max_seconds;
    if (!isnan(task->target)) {
        options.common.values[ZZ_SET_TARGET] = task->target;
    }
    zz_problem *problem = NULL;
    zz_result *result = NULL;
    ZZ_TRY(zz_row_data_build(task->data, error));
    ZZ_TRY(zz_follow_recipe(zz_task_problem(task), task->data->matrix, task->data->targets,
                            &problem, error));
    zz_status status = zz_solve(problem, &options, &result, error);
    if (status == ZZ_OK) {
        *values = values_of(problem, result, options.common.values[ZZ_SET_TARGET]);
        status = *values != NULL ? ZZ_OK : ZZ_OUT_OF_MEMORY(error);
    }
    zz_result_destroy(result);
    zz_problem_destroy(problem);
    return status;
}
