/* f lies above its tangent, so for any multipliers u, with v = -(gradient + E'u),
 *
 *     F(x) - F* <= sum over j of [g_j(x_j) + g_j*(v_j) - v_j x_j] + |u'(Ex - d)|.
 *
 * The best u is that of the knapsack without curvature. For the SVM it is the best bias, and the
 * sum is the primal objective plus the dual. */
#include "certificate/certificate.h"

#include "certificate/polish.h"
#include "problem/evaluate.h"
#include "steps/feasible.h"

#include <float.h>
#include <string.h>

static double squared_distance(zz_compute *compute, zz_column point, const double *centre,
                               double centre_square)
{
    double sum = 0;
    double covered = 0;
    for (zz_index k = 0; k < point.count; k++) {
        const double own = centre[zz_column_row(point, k)];
        sum += (zz_column_value(point, k) - own) * (zz_column_value(point, k) - own);
        covered += own * own;
    }
    compute->entries += point.count;
    return point.rows == NULL ? sum : sum + zz_larger(centre_square - covered, 0);
}

/* On the simplex, the gradient is minus the squared distances from the centre, but for a constant,
 * and the objective is its mean. In this form little cancels if the points lie far from 0. */
static void evaluate_ball(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    const double *centre = certificate->predictions;
    const double square = certificate->compute->kernels->dot(problem->rows, centre, centre);
    long double objective = 0;
    double furthest = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const double distance =
            squared_distance(certificate->compute, zz_column_of(problem, j), centre, square);
        certificate->correlations[j] = -distance;
        objective -= x[j] * distance;
        furthest = zz_larger(furthest, distance);
    }
    certificate->objective = (double)objective;
    certificate->radius = sqrt(furthest);
    const double blur = 64 * DBL_EPSILON * sqrt(square); /* of the centre */
    certificate->floor =
        (64 * DBL_EPSILON * certificate->radius + blur) * (certificate->radius + blur);
}

static void evaluate(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    double linear = 0;
    double blur = 0; /* several equalities are met only to a rounding of the box */
    zz_pull_back(problem, certificate->compute, certificate->predictions,
                 certificate->correlations);
    for (zz_index j = 0; j < problem->variables; j++) {
        certificate->correlations[j] += zz_linear_of(problem, j);
        linear += fabs(zz_linear_of(problem, j) * x[j]);
        if (problem->coupling.count > 1) {
            const zz_penalty penalty = zz_penalty_of(problem, j);
            blur = zz_larger(blur, fabs(certificate->correlations[j]) *
                                       zz_smaller(penalty.upper - penalty.lower, 1));
        }
    }
    certificate->objective =
        zz_coupled_objective(problem, certificate->compute, x, certificate->predictions);
    certificate->floor = 64 * DBL_EPSILON * (fabs(certificate->objective) + 2 * linear + blur);
}

static double gap_for(const zz_certificate *certificate, const double *x, const double *multipliers)
{
    const zz_problem *problem = certificate->problem;
    double gap = 0;
    for (zz_index r = 0; r < problem->coupling.count; r++) {
        gap += fabs(multipliers[r] * certificate->owed[r]);
    }
    for (zz_index j = 0; j < problem->variables; j++) {
        const double v = -(certificate->correlations[j] + zz_weigh(problem, j, multipliers));
        gap += isnan(v) ? v : zz_penalty_gap(zz_penalty_of(problem, j), x[j], v);
    }
    return gap;
}

/* One at which the steepest variable would cross its whole range. */
static double typical_curvature(const zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    double steepest = DBL_MIN;
    double widest = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        const double range = penalty.upper - penalty.lower;
        steepest = zz_larger(steepest, fabs(certificate->correlations[j]) + penalty.weight);
        widest = zz_larger(widest, isfinite(range) ? range : fabs(x[j]));
    }
    return widest > 0 ? fmax(steepest / widest, 1e-100) : 1;
}

/* With several equalities the knapsack needs some curvature. At an optimum any will do, and
 * elsewhere less gives a smaller gap. */
static double best_gap(zz_certificate *certificate, const double *x)
{
    const zz_problem *problem = certificate->problem;
    zz_knapsack_room *room = &certificate->room;
    zz_knapsack knapsack = {.problem = problem,
                            .x = x,
                            .count = problem->variables,
                            .gradient = certificate->correlations};
    if (problem->coupling.count <= 1) {
        zz_solve_knapsack(&knapsack, room, NULL);
        return gap_for(certificate, x, room->multipliers);
    }
    double best[ZZ_MAX_EQUALITIES] = {0};
    double least = gap_for(certificate, x, best);
    knapsack.curvature = typical_curvature(certificate, x);
    for (int round = 0; round < 3; round++) {
        zz_solve_knapsack(&knapsack, room, NULL);
        const double gap = gap_for(certificate, x, room->multipliers);
        if (gap < least) {
            least = gap;
            memcpy(best, room->multipliers, sizeof best);
        }
        knapsack.curvature *= 1e-4;
    }
    memcpy(room->multipliers, best, sizeof best);
    return least;
}

static void take_plain_primal(const zz_certificate *certificate)
{
    const zz_problem *problem = certificate->problem;
    memcpy(certificate->primal, certificate->predictions, (size_t)problem->rows * sizeof(double));
    certificate->primal[problem->rows] = zz_is_svm(problem) ? certificate->room.multipliers[0] : 0;
}

/* Methods go on reading the gradient at x, so the polished weights get a certificate of their own.
 */
static zz_status try_polished_primal(zz_certificate *certificate, const double *x, zz_pool *pool,
                                     zz_error *error)
{
    const zz_problem *problem = certificate->problem;
    zz_certificate other = *certificate;
    other.correlations = ZZ_TAKE(pool, double, problem->variables);
    ZZ_TRY(pool->failed ? ZZ_OUT_OF_MEMORY(error)
                        : zz_polish_weights(problem, other.compute, x, other.primal, error));
    zz_pull_back(problem, other.compute, other.primal, other.correlations);
    for (zz_index j = 0; j < problem->variables; j++) {
        other.correlations[j] += zz_linear_of(problem, j);
    }
    double gap = best_gap(&other, x);
    for (zz_index i = 0; i < problem->rows; i++) {
        gap += pow(other.primal[i] - other.predictions[i], 2) / 2;
    }
    if (gap < certificate->gap) {
        certificate->gap = gap;
        certificate->primal[problem->rows] = other.room.multipliers[0];
    } else {
        take_plain_primal(certificate);
    }
    return ZZ_OK;
}

static zz_status find_primal(zz_certificate *certificate, const double *x, zz_error *error)
{
    const zz_problem *problem = certificate->problem;
    zz_pool pool = {0};
    take_plain_primal(certificate);
    const bool is_blurred =
        zz_is_svm(problem) && certificate->gap > zz_gap_goal(certificate, certificate->tolerance) &&
        zz_rounding_in_margins(problem, certificate->compute->kernels, x) > certificate->gap / 100;
    const zz_status status = is_blurred ? try_polished_primal(certificate, x, &pool, error) : ZZ_OK;
    zz_pool_release(&pool);
    return status;
}

zz_status zz_certify_coupled(zz_certificate *certificate, const double *x, zz_error *error)
{
    const zz_problem *problem = certificate->problem;
    ZZ_TRY(zz_check_equalities(problem, x, certificate->owed, error));
    zz_find_image(problem, certificate->compute, x, certificate->predictions);
    (zz_is_ball(problem) ? evaluate_ball : evaluate)(certificate, x);
    memset(certificate->room.multipliers, 0, sizeof certificate->room.multipliers);
    certificate->gap = best_gap(certificate, x);
    for (zz_index j = 0; j < problem->variables; j++) {
        certificate->correlations[j] += zz_weigh(problem, j, certificate->room.multipliers);
    }
    return find_primal(certificate, x, error);
}

double zz_find_primal(const zz_certificate *certificate, double *primal)
{
    const zz_rescaled *rescaled = &certificate->problem->rescaled;
    long double bias = certificate->primal[certificate->problem->rows];
    for (zz_index i = 0; i < certificate->problem->rows; i++) {
        primal[i] =
            certificate->primal[i] / (rescaled->deviations != NULL ? rescaled->deviations[i] : 1);
        bias -= rescaled->means != NULL ? (long double)rescaled->means[i] * primal[i] : 0;
    }
    return (double)bias;
}
