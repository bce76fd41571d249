#include "tasks/null_model.h"

#include "methods/methods.h"
#include "model/evaluate.h"
#include "solve/driver.h"

#include <inttypes.h>
#include <string.h>

/* A lambda that no slope reaches. */
#define FORBIDDING 1e300

bool zz_has_free_features(const zz_problem *problem)
{
    bool found = false;
    for (zz_index j = 0; problem->restated.factors != NULL && !found && j < problem->features;
         j++) {
        found = zz_factor_of(problem, j) == 0;
    }
    return found;
}

/* A problem whose optimum is the null model. It borrows all but what is in the pool. */
static zz_problem forbidding_twin(const zz_problem *problem, zz_pool *pool)
{
    zz_problem twin = *problem;
    twin.restated.factors = ZZ_TAKE(pool, double, 2 * (int64_t)problem->features);
    twin.bounds = ZZ_TAKE(pool, double, 2 * (int64_t)problem->features);
    twin.common.weight = FORBIDDING;
    for (int64_t j = 0; !pool->failed && j < problem->features; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, (zz_index)j);
        const bool is_free = zz_factor_of(problem, (zz_index)j) == 0;
        twin.restated.factors[2 * j] = !is_free;
        twin.bounds[2 * j] = is_free ? penalty.lower : -HUGE_VAL;
        twin.bounds[2 * j + 1] = is_free ? penalty.upper : HUGE_VAL;
    }
    return twin;
}

static zz_status fit_twin(const zz_problem *twin, double *x, zz_error *error)
{
    zz_options options = zz_options_for(zz_auto_method());
    zz_result *result = NULL;
    options.tolerance = 0;
    ZZ_TRY(zz_drive(twin, &options, &result, error));
    memcpy(x, result->x, (size_t)twin->variables * sizeof *x);
    zz_result_destroy(result);
    return ZZ_OK;
}

zz_status zz_fit_null_model(const zz_problem *problem, double *x, zz_error *error)
{
    zz_pool pool = {0};
    const zz_problem twin = forbidding_twin(problem, &pool);
    const zz_status status = pool.failed ? ZZ_OUT_OF_MEMORY(error) : fit_twin(&twin, x, error);
    zz_pool_release(&pool);
    return status;
}

/* With free features, the certificate's dual point corrects what the fit lacks to first order. */
static zz_status gradient_by_fit(const zz_problem *problem, zz_compute *compute, double *x,
                                 double *gradient, zz_pool *pool, zz_error *error)
{
    const zz_problem twin = forbidding_twin(problem, pool);
    zz_certificate certificate;
    ZZ_TRY(pool->failed ? ZZ_OUT_OF_MEMORY(error) : fit_twin(&twin, x, error));
    ZZ_TRY(zz_certificate_start(&certificate, &twin, compute, pool, error));
    ZZ_TRY(zz_certify(&certificate, x, error));
    if (certificate.no_minimiser) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "the unpenalised features separate the classes, so there is no lambda_max");
    }
    memcpy(gradient, certificate.correlations, (size_t)problem->variables * sizeof *gradient);
    return ZZ_OK;
}

static zz_status find_null_gradient(const zz_problem *problem, double *gradient, zz_pool *pool,
                                    zz_error *error)
{
    zz_compute compute = {.kernels = zz_best_kernels(), .threads = 1};
    double *x = ZZ_TAKE(pool, double, problem->variables);
    double *predictions = ZZ_TAKE(pool, double, problem->samples);
    double *slopes = ZZ_TAKE(pool, double, problem->samples);
    if (pool->failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    if (zz_has_free_features(problem)) {
        return gradient_by_fit(problem, &compute, x, gradient, pool, error);
    }
    x[problem->variables - 1] = zz_null_intercept(problem, &compute);
    zz_predict(problem, &compute, x, predictions);
    problem->loss->slopes(zz_samples_of(problem, &compute), predictions, slopes);
    zz_multiply_transposed(&compute, problem->data, slopes, gradient);
    return ZZ_OK;
}

zz_status zz_check_has_lambda(const zz_problem *problem, const char *what, zz_error *error)
{
    return zz_is_coupled(problem) ? ZZ_FAIL(error, ZZ_UNSUPPORTED, "%s has no %s",
                                            zz_problem_kind_name(problem->kind), what)
                                  : ZZ_OK;
}

/* If `heeds_bounds`, a slope that pushes against a bound at zero does not count. */
static zz_status find_top(const zz_problem *problem, bool heeds_bounds, double *top,
                          zz_error *error)
{
    zz_pool pool = {0};
    double *gradient = ZZ_TAKE(&pool, double, problem->variables);
    const zz_status status = find_null_gradient(problem, gradient, &pool, error);
    for (zz_index j = 0; status == ZZ_OK && heeds_bounds && j < problem->features; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        gradient[j] = (gradient[j] > 0 ? penalty.lower : penalty.upper) == 0 ? 0 : gradient[j];
    }
    const double largest =
        status == ZZ_OK ? problem->unit * zz_largest_dual_norm(problem, gradient) : 0;
    zz_pool_release(&pool);
    ZZ_TRY(status);
    if (!isfinite(largest)) {
        return ZZ_FAIL(error, ZZ_INVALID, "the gradient overflows; rescale the data");
    }
    *top = largest;
    return ZZ_OK;
}

zz_status zz_problem_lambda_max(const zz_problem *problem, double *lambda_max, zz_error *error)
{
    ZZ_TRY(zz_check_has_lambda(problem, "lambda_max", error));
    return find_top(problem, false, lambda_max, error);
}

zz_status zz_problem_grid(const zz_problem *problem, int64_t count, double last_ratio,
                          double *lambdas, zz_error *error)
{
    double top = 0;
    ZZ_TRY(zz_check_has_lambda(problem, "path", error));
    if (count < 1 || !(last_ratio >= 0 && last_ratio < 1)) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "a grid needs a count of at least 1 and a last ratio below 1, not %" PRId64
                       " and %g",
                       count, last_ratio);
    }
    ZZ_TRY(find_top(problem, true, &top, error));
    if (top == 0) {
        return ZZ_FAIL(
            error, ZZ_INVALID,
            "no feature enters at any lambda, since lambda_max is 0; so there is no grid");
    }
    const double usual = problem->samples > problem->features ? 1e-4 : 0.01;
    for (int64_t k = 0; k < count; k++) {
        lambdas[k] =
            top * pow(last_ratio > 0 ? last_ratio : usual, (double)k / fmax((double)count - 1, 1));
    }
    return ZZ_OK;
}
