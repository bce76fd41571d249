/* For any dual point y, with v = -A'y, the gap splits into terms that are each at least 0:
 *
 *     [f(Ax) + f*(y) - y'Ax]  +  sum over j of [g_j(x_j) + g_j*(v_j) - v_j x_j],
 *
 * where f is the loss, g_j a variable's penalty with its bounds, and * the convex conjugate.
 * Adding them up avoids the cancellation in primal minus dual. We take y = scale * dual.
 * With groups, j runs over them instead. */
#include "certificate/certificate.h"

#include "certificate/groups.h"
#include "problem/centre.h"
#include "problem/combine.h"
#include "problem/evaluate.h"

#include <float.h>
#include <string.h>

zz_status zz_certificate_start(zz_certificate *certificate, const zz_problem *problem,
                               zz_compute *compute, zz_pool *pool, zz_error *error)
{
    *certificate = (zz_certificate){.objective = NAN,
                                    .gap = NAN,
                                    .stationarity = NAN,
                                    .predictions = ZZ_TAKE(pool, double, problem->rows),
                                    .slopes = ZZ_TAKE(pool, double, problem->rows),
                                    .correlations = ZZ_TAKE(pool, double, problem->variables),
                                    .problem = problem,
                                    .compute = compute};
    ZZ_TRY(zz_check_parts(problem, error));
    if (zz_is_coupled(problem)) {
        certificate->room = zz_knapsack_room_for(problem, problem->variables, pool);
        certificate->primal = ZZ_TAKE(pool, double, (problem->rows + 1LL));
    }
    certificate->dual = certificate->slopes;
    if (zz_is_coupled(problem) || zz_is_function(problem)) {
        return pool->failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
    }

    ZZ_TRY(zz_projection_start(&certificate->projection, problem, compute, pool, error));
    certificate->live = ZZ_TAKE(pool, zz_index, problem->variables);
    certificate->best = ZZ_TAKE(pool, double, zz_has_groups(problem) ? problem->variables : 0);
    certificate->scaled = ZZ_TAKE(pool, double, zz_has_groups(problem) ? problem->variables : 0);
    if (certificate->projection.count > 0) {
        certificate->dual = ZZ_TAKE(pool, double, problem->rows);
    }
    return pool->failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
}

zz_status zz_certificate_screen(zz_certificate *certificate, zz_pool *pool, zz_error *error)
{
    const zz_problem *problem = certificate->problem;
    if (!zz_is_coupled(problem) && !zz_is_function(problem)) {
        certificate->screen = zz_screen_for(problem, pool);
        certificate->point = ZZ_TAKE(pool, double, problem->variables);
    }
    return pool->failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
}

/* The quick answer, for the usual case. */
static bool is_in_common_bounds(const zz_problem *problem, const double *x)
{
    const double lower = fmax(problem->penalty.common.lower, -DBL_MAX);
    const double upper = fmin(problem->penalty.common.upper, DBL_MAX);
    zz_index j = 0;
    while (j < problem->columns && lower <= x[j] && x[j] <= upper) {
        j++;
    }
    return problem->penalty.bounds == NULL && j == problem->columns;
}

static zz_status check_feasible(const zz_problem *problem, const double *x, zz_error *error)
{
    for (zz_index j = is_in_common_bounds(problem, x) ? problem->columns : 0;
         j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        if (!(penalty.lower <= x[j] && x[j] <= penalty.upper && isfinite(x[j]))) {
            return ZZ_FAIL(error, ZZ_INVALID, "variable %d is %g, not a finite number in [%g, %g]",
                           j + 1, x[j], penalty.lower, penalty.upper);
        }
    }
    return ZZ_OK;
}

static void find_dual_point(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    if (certificate->dual != certificate->slopes) {
        memcpy(certificate->dual, certificate->slopes, (size_t)problem->rows * sizeof(double));
        zz_project_dual(&certificate->projection, x, certificate->dual);
    }
    if (certificate->point != NULL) {
        zz_correlate_screened(&certificate->screen, problem, certificate->compute, x,
                              certificate->dual, certificate->correlations);
    } else {
        zz_correlate(problem, certificate->compute, certificate->dual, certificate->correlations);
    }
    zz_forgive_rounding(&certificate->projection, certificate->dual, certificate->correlations);
}

static void list_live(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    const double near = (1 - ZZ_NEARLY) * problem->penalty.common.weight;
    const double *correlations = certificate->correlations;
    const double *factors = problem->penalty.factors;
    const zz_index features = problem->columns;
    zz_index *live = certificate->live;
    zz_index count = 0;
    for (zz_index j = 0; j < features; j++) {
        live[count] = j;
        count += (x[j] != 0) | !(fabs(correlations[j]) <
                                 (factors != NULL ? near * factors[2 * (int64_t)j] : near));
    }
    for (zz_index j = features; j < problem->variables; j++) {
        live[count++] = j;
    }
    certificate->live_count = count;
}

/* g_j* is finite only if |v_j| is at most the weight, or v_j points at a finite bound, or there is
 * a ridge. */
typedef struct scales {
    double needed;  /* the largest that makes every g_j* finite */
    double careful; /* the largest that leans on no ridge, and on no bound that x has not reached */
} scales;

static scales find_scales(const zz_certificate *certificate, const double *x)
{
    scales found = {.needed = 1, .careful = 1};
    for (zz_index k = 0; k < certificate->live_count; k++) {
        const zz_index j = certificate->live[k];
        const zz_penalty penalty = zz_penalty_of(certificate->problem, j);
        const double v = -certificate->correlations[j];
        if (fabs(v) > penalty.weight) {
            const double bound = v > 0 ? penalty.upper : penalty.lower;
            const double scale = penalty.weight / fabs(v) * (1 - 2 * DBL_EPSILON);
            const bool is_open = isinf(bound) && penalty.ridge == 0;
            found.needed = is_open ? zz_smaller(found.needed, scale) : found.needed;
            found.careful = x[j] != bound ? zz_smaller(found.careful, scale) : found.careful;
        }
    }
    return found;
}

/* The supremum that defines g* is attained at `best`. */
double zz_penalty_gap(zz_penalty penalty, double x, double v)
{
    const double toward = v > 0 ? penalty.upper : penalty.lower;
    const double corner = fabs(v) > penalty.weight ? toward : zz_clip(penalty, 0);
    const double best = penalty.ridge > 0 ? zz_minimise_coordinate(penalty, 0, -v, 0) : corner;
    return best == x ? 0 : fabs(zz_penalty_change(penalty, best, x) - v * (x - best));
}

static double gap_at_scale(const zz_certificate *certificate, const double *x, double scale)
{
    const zz_problem *problem = certificate->problem;
    double gap = problem->loss->fenchel_gap(zz_samples_of(problem, certificate->compute),
                                            certificate->predictions, certificate->loss,
                                            certificate->dual, scale);
    for (zz_index j = 0; zz_has_groups(problem) && j < problem->variables; j++) {
        certificate->scaled[j] = scale * certificate->correlations[j];
    }
    for (zz_index q = 0; zz_has_groups(problem) && q < zz_block_count(problem); q++) {
        gap += zz_group_gap(zz_block_of(problem, q), x, certificate->scaled, certificate->best);
    }
    for (zz_index k = 0; !zz_has_groups(problem) && k < certificate->live_count; k++) {
        const zz_index j = certificate->live[k];
        const double v = -scale * certificate->correlations[j];
        gap += isnan(v) ? v : zz_penalty_gap(zz_penalty_of(problem, j), x[j], v);
    }
    return gap;
}

static double best_gap(const zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    const scales found =
        !zz_has_groups(problem)
            ? find_scales(certificate, x)
            : (scales){zz_group_scale(problem, false, x, certificate->correlations),
                       zz_group_scale(problem, true, x, certificate->correlations)};
    const double gap = gap_at_scale(certificate, x, found.careful);
    return found.needed > found.careful ? fmin(gap, gap_at_scale(certificate, x, found.needed))
                                        : gap;
}

/* Some roundings of the objective. Where the optimum may be 0 that is too little, so we add the
 * loss of residuals that are as many roundings of the targets. */
static double rounding_floor(const zz_certificate *certificate)
{
    const zz_samples samples = zz_samples_of(certificate->problem, certificate->compute);
    const double relative = 64 * DBL_EPSILON;
    const double targets = samples.kernels->dot(samples.count, samples.targets, samples.targets);
    return relative * fabs(certificate->objective) + relative * relative * targets / 2;
}

/* Whether each sample that has a weight predicts its own class above every other. */
static bool separates(const zz_problem *problem, const double *z)
{
    const zz_index samples = zz_sample_count(problem);
    bool found = zz_gives_chances(problem->loss);
    for (zz_index at = 0; found && at < problem->rows; at++) {
        const zz_index i = at % samples;
        const bool is_right = problem->given.outputs == 1
                                  ? problem->targets[i] * z[i] > 0
                                  : problem->targets[at] > 0 ||
                                        z[(int64_t)problem->given.targets[i] * samples + i] > z[at];
        found = is_right || (problem->weights != NULL && problem->weights[i] == 0);
    }
    return found;
}

/* Then t x, for growing t, is feasible and free of penalty, and its loss falls to 0. */
static bool separates_for_free(const zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    bool found = separates(problem, certificate->predictions);
    for (zz_index j = 0; found && j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        found = x[j] == 0 ||
                (!zz_is_penalised(penalty) && isinf(x[j] > 0 ? penalty.upper : penalty.lower));
    }
    return found;
}

/* Along a path, each solve starts at the point that the last has certified. */
static void find_loss(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    const size_t bytes = (size_t)problem->variables * sizeof *x;
    if (certificate->point != NULL) {
        if (certificate->screen.has_norms && memcmp(certificate->point, x, bytes) == 0) {
            return;
        }
        memcpy(certificate->point, x, bytes);
    }
    zz_predict(problem, certificate->compute, x, certificate->predictions);
    certificate->loss =
        problem->loss->value_and_slopes(zz_samples_of(problem, certificate->compute),
                                        certificate->predictions, certificate->slopes);
}

static void certify_uncoupled(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    find_loss(certificate, x);
    certificate->objective = certificate->loss + zz_total_penalty(problem, x);

    find_dual_point(certificate, x);
    list_live(certificate, x);
    certificate->gap = best_gap(certificate, x);
    certificate->floor = rounding_floor(certificate);
    certificate->no_minimiser = separates_for_free(certificate, x);
}

zz_status zz_certify(zz_certificate *certificate, const double *x, zz_error *error)
{
    ZZ_TRY(check_feasible(certificate->problem, x, error));
    if (zz_is_function(certificate->problem)) {
        return zz_measure_stationarity(certificate, x, error);
    }
    if (zz_is_coupled(certificate->problem)) {
        ZZ_TRY(zz_certify_coupled(certificate, x, error));
    } else {
        certify_uncoupled(certificate, x);
    }
    if (!isfinite(certificate->objective + certificate->gap + certificate->floor)) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "the objective or its gradient overflows; rescale the data");
    }
    return ZZ_OK;
}

zz_status zz_certify_given(zz_certificate *certificate, const zz_problem *problem,
                           const double *point, zz_pool *pool, zz_error *error)
{
    zz_compute *compute = ZZ_TAKE(pool, zz_compute, 1);
    double *x = ZZ_TAKE(pool, double, problem->variables);
    zz_problem *centred = ZZ_TAKE(pool, zz_problem, 1);
    if (pool->failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    *compute = (zz_compute){.kernels = zz_best_kernels(), .threads = 1};
    ZZ_TRY(zz_centre(problem, centred, pool, error));
    zz_to_inner_point(centred, memcpy(x, point, (size_t)problem->variables * sizeof *x));
    ZZ_TRY(zz_certificate_start(certificate, centred, compute, pool, error));
    return zz_certify(certificate, x, error);
}

zz_status zz_problem_certify(const zz_problem *problem, const double *point, double *objective,
                             double *gap, zz_error *error)
{
    zz_pool pool = {0};
    zz_certificate certificate;
    const zz_status status = zz_certify_given(&certificate, problem, point, &pool, error);
    if (status == ZZ_OK) {
        *objective = problem->unit * certificate.objective;
        *gap = problem->unit * certificate.gap;
    }
    zz_pool_release(&pool);
    return status;
}
