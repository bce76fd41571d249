#include "tasks/path.h"

#include "methods/methods.h"
#include "solve/options.h"
#include "solve/result.h"
#include "tasks/null_model.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

zz_status zz_check_lambdas(const double *lambdas, int64_t count, zz_error *error)
{
    if (lambdas == NULL || count < 1) {
        return ZZ_FAIL(error, ZZ_INVALID, "a path needs at least one lambda");
    }
    for (int64_t k = 0; k < count; k++) {
        if (!(lambdas[k] >= 0 && lambdas[k] < (k > 0 ? lambdas[k - 1] : HUGE_VAL))) {
            return ZZ_FAIL(error, ZZ_INVALID,
                           "lambda %" PRId64
                           " is %g; each must be finite, at least 0, and below the one before",
                           k + 1, lambdas[k]);
        }
    }
    return ZZ_OK;
}

static zz_status add_stop(zz_path *path, double lambda, const zz_result *result, zz_error *error)
{
    zz_path_stop *stop = &path->stops[path->length++];
    *stop = (zz_path_stop){.step = {.lambda = lambda,
                                    .objective = result->objective,
                                    .gap = result->gap,
                                    .nonzeros = result->nonzeros,
                                    .outcome = result->outcome,
                                    .seconds = result->seconds,
                                    .work = result->work},
                           .variables = ZZ_TAKE(&path->pool, zz_index, result->nonzeros + 1),
                           .values = ZZ_TAKE(&path->pool, double, result->nonzeros + 1)};
    if (path->pool.failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index j = 0; j < path->variables; j++) {
        if (result->x[j] != 0) {
            stop->variables[stop->count] = j;
            stop->values[stop->count++] = result->x[j];
        }
    }
    return ZZ_OK;
}

typedef struct walker {
    zz_problem stage; /* it borrows all from the caller's */
    zz_options options;
    zz_memory memory;
    zz_result *latest;
    double *guess; /* at the next answer */
} walker;

/* The path is smooth between the values at which a variable enters or leaves, and for the lasso
 * straight. So it is continued from its last two points; but no variable crosses zero. */
static double *guess_at(const walker *self, const zz_path *path, double lambda)
{
    double *x = self->latest->x;
    if (path->length < 2) {
        return x;
    }
    const zz_path_stop *last = &path->stops[path->length - 1];
    const double share =
        fmin((last->step.lambda - lambda) / (last[-1].step.lambda - last->step.lambda), 1);
    zz_path_point(path, path->length - 2, self->guess, NULL);
    for (zz_index j = 0; j < path->variables; j++) {
        const double value = x[j] + share * (x[j] - self->guess[j]);
        self->guess[j] = value * x[j] > 0 ? value : 0;
    }
    return self->guess;
}

static zz_status take_step(walker *self, double lambda, zz_path *path, zz_error *error)
{
    if (lambda == 0) { /* which leaves every variable unpenalised */
        zz_memory_release(&self->memory);
    }
    zz_result *result = NULL;
    ZZ_TRY(zz_problem_set_lambda(&self->stage, lambda, error));
    if (self->latest != NULL) {
        self->options.start = guess_at(self, path, lambda);
        self->options.start_length = path->variables;
    }
    ZZ_TRY(zz_solve(&self->stage, &self->options, &result, error));
    zz_result_destroy(self->latest);
    self->latest = result;
    self->options.max_seconds -= result->seconds;
    return add_stop(path, lambda, result, error);
}

static zz_status walk(walker *self, const double *lambdas, int64_t count, zz_path *path,
                      zz_error *error)
{
    path->variables = self->stage.variables;
    path->stops = ZZ_TAKE(&path->pool, zz_path_stop, count);
    self->guess = ZZ_TAKE(&path->pool, double, path->variables);
    if (path->pool.failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (int64_t k = 0; k < count && path->ending == ZZ_CONVERGED; k++) {
        ZZ_TRY(take_step(self, lambdas[k], path, error));
        if (k + 1 < count && self->latest->outcome == ZZ_INTERRUPTED) {
            path->ending = ZZ_INTERRUPTED;
        } else if (k + 1 < count && self->options.max_seconds <= 0) {
            path->ending = ZZ_LIMIT;
        }
    }
    return ZZ_OK;
}

zz_status zz_solve_path(const zz_problem *problem, const zz_options *options, const double *lambdas,
                        int64_t count, zz_path **path, zz_error *error)
{
    walker self = {.options = options != NULL ? *options : zz_options_for(zz_auto_method())};
    *path = NULL;
    ZZ_TRY(zz_check_pairing(self.options.method, problem, error));
    ZZ_TRY(zz_check_has_lambda(problem, "path", error));
    ZZ_TRY(zz_check_lambdas(lambdas, count, error));
    self.stage = *problem;
    self.options.memory = &self.memory;
    zz_path *made = ZZ_NEW(zz_path, 1);
    const zz_status status =
        made != NULL ? walk(&self, lambdas, count, made, error) : ZZ_OUT_OF_MEMORY(error);
    zz_result_destroy(self.latest);
    zz_memory_release(&self.memory);
    if (status != ZZ_OK) {
        zz_path_destroy(made);
        return status;
    }
    *path = made;
    return ZZ_OK;
}

void zz_path_destroy(zz_path *path)
{
    if (path != NULL) {
        zz_pool_release(&path->pool);
        free(path);
    }
}

int64_t zz_path_length(const zz_path *path)
{
    return path->length;
}

const zz_path_step *zz_path_at(const zz_path *path, int64_t index)
{
    return index >= 0 && index < path->length ? &path->stops[index].step : NULL;
}

zz_status zz_path_point(const zz_path *path, int64_t index, double *point, zz_error *error)
{
    if (zz_path_at(path, index) == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "the path has the indices 0 to %" PRId64 ", not %" PRId64,
                       path->length - 1, index);
    }
    const zz_path_stop *stop = &path->stops[index];
    memset(point, 0, (size_t)path->variables * sizeof *point);
    for (zz_index k = 0; k < stop->count; k++) {
        point[stop->variables[k]] = stop->values[k];
    }
    return ZZ_OK;
}

zz_outcome zz_path_outcome(const zz_path *path)
{
    zz_outcome outcome = path->ending;
    for (int64_t k = 0; outcome == ZZ_CONVERGED && k < path->length; k++) {
        outcome = path->stops[k].step.outcome;
    }
    return outcome;
}
