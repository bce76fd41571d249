/* zz_solve: from the caller's scale to ours, and back. */
#include "base/clock.h"
#include "methods/methods.h"
#include "model/restate.h"
#include "solve/driver.h"
#include "tasks/null_model.h"

#include <string.h>

static zz_status restate_start(const zz_problem *problem, zz_options *options, zz_pool *pool,
                               zz_error *error)
{
    const double *given = options->start;
    if (given != NULL ? !zz_is_stretched(problem) || options->start_length != problem->variables
                      : !zz_has_free_features(problem) || options->method->is_one_run) {
        return ZZ_OK;
    }
    options->start = ZZ_TAKE(pool, double, problem->variables);
    options->start_length = problem->variables;
    if (options->start == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    if (given == NULL) {
        return zz_fit_null_model(problem, options->start, error);
    }
    zz_stretch(problem, memcpy(options->start, given, (size_t)problem->variables * sizeof *given));
    return ZZ_OK;
}

zz_status zz_solve(const zz_problem *problem, const zz_options *options, zz_result **result,
                   zz_error *error)
{
    zz_options ours = options != NULL ? *options : zz_options_for(zz_auto_method());
    *result = NULL;
    ZZ_TRY(zz_check_pairing(ours.method, problem, error));
    ours.common.values[ZZ_SET_TARGET] /= problem->unit;

    zz_pool pool = {0};
    const double started = zz_now();
    zz_status status = restate_start(problem, &ours, &pool, error);
    const double seconds = zz_now() - started;
    if (status == ZZ_OK) {
        status = (ours.method->solve != NULL ? ours.method->solve : zz_drive)(problem, &ours,
                                                                              result, error);
    }
    if (status == ZZ_OK) {
        (*result)->objective *= problem->unit;
        (*result)->gap *= problem->unit;
        (*result)->seconds += pool.newest != NULL ? seconds : 0;
        zz_unstretch(problem, (*result)->x);
    }
    zz_pool_release(&pool);
    return status;
}
