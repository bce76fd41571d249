/* With U the held columns and W the loss's curvatures, the dual point is slopes - W U d, where
 * (U'WU) d = U'slopes. That is the slopes after a Newton step in those variables, to first order,
 * so near the optimum it stays in the conjugate's domain. Conjugate gradients find d without
 * forming U'WU, which may be huge or singular; for an intercept alone they take one iteration.
 * Where they have been slow, a factor of U'WU as it was then preconditions the later ones. */
#include "certificate/projection.h"

#include "operator/batch.h"
#include "operator/weighted_gram.h"

#include <float.h>
#include <string.h>

#define ROUNDING (64 * DBL_EPSILON)

/* Of the diagonal, so that dependent columns still have a factor. */
#define RIDGE 1e-11

enum {
    MAX_ROUNDS = 8,
    SHORT_SUM = 256,
    FEW_COLUMNS = 16,
    MOST_FACTORED = 2048, /* columns */
    QUICK = 4             /* iterations, which a new factor would hardly lessen */
};

zz_status zz_projection_start(zz_projection *projection, const zz_problem *problem,
                              zz_compute *compute, zz_pool *pool, zz_error *error)
{
    zz_index count = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        count += !zz_is_penalised(zz_penalty_of(problem, j));
    }
    const zz_index samples = count > 0 ? problem->rows : 0;
    *projection = (zz_projection){
        .problem = problem,
        .compute = compute,
        .budget = HUGE_VAL,
        .pool = pool,
        .listed = ZZ_TAKE(pool, zz_column, count),
        .solved = ZZ_TAKE(pool, double, count),
        .columns = ZZ_TAKE(pool, zz_unpenalised, count),
        .curvatures = ZZ_TAKE(pool, double, samples),
        .image = ZZ_TAKE(pool, double, samples),
        .slopes = ZZ_TAKE(pool, double, problem->loss->clamp_dual != NULL ? samples : 0),
        .bent = ZZ_TAKE(pool, double, problem->loss->bend != NULL ? samples : 0)};
    if (pool->failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index j = 0; projection->count < count; j++) {
        if (!zz_is_penalised(zz_penalty_of(problem, j))) {
            const double norm = sqrt(zz_squared_norm(compute, zz_column_of(problem, j)));
            projection->listed[projection->count] = zz_column_of(problem, j);
            projection->columns[projection->count++] =
                (zz_unpenalised){.variable = j, .norm = norm};
        }
    }
    return ZZ_OK;
}

static double weighted_square(const zz_projection *projection, zz_column column)
{
    return zz_weighted_square(projection->compute, column, projection->curvatures);
}

/* A variable at a bound may keep a correlation that pushes it outward. Any other is held.
 * Returns whether one was added. */
static bool hold_columns(const zz_projection *projection, const double *x, const double *dual)
{
    bool added = false;
    for (zz_index k = 0; k < projection->count; k++) {
        zz_unpenalised *each = &projection->columns[k];
        const zz_index j = each->variable;
        const zz_column column = projection->listed[k];
        const zz_penalty penalty = zz_penalty_of(projection->problem, j);
        if (!each->held &&
            ((penalty.lower < x[j] && x[j] < penalty.upper) ||
             zz_violation(penalty, x[j], zz_dot(projection->compute, column, dual)) >= 0)) {
            each->diagonal =
                projection->factor.size > 0 ? each->norm : weighted_square(projection, column);
            each->held = each->diagonal > 0;
            added = added || each->held;
        }
    }
    return added;
}

/* Where many terms are equal, as they are under an intercept, the errors of a plain sum all lean
 * one way and outgrow our allowance. So short sums are added up, with Neumaier's correction. */
static double careful_dot(zz_compute *compute, zz_column column, const double *vector)
{
    double room[SHORT_SUM];
    double sum = 0;
    double lost = 0;
    for (int64_t first = 0; first < column.count; first += SHORT_SUM) {
        const zz_index count = (zz_index)zz_smaller(SHORT_SUM, (double)(column.count - first));
        const double part = zz_dot(compute, zz_decode(column, (zz_index)first, count, room),
                                   vector + (column.rows == NULL ? first : 0));
        const double next = sum + part;
        lost += fabs(sum) >= fabs(part) ? (sum - next) + part : (part - next) + sum;
        sum = next;
    }
    return sum + lost;
}

static void correlate(const zz_projection *projection, const double *dual, double *products)
{
    if (projection->count > FEW_COLUMNS) {
        zz_dot_each(projection->compute, projection->listed, projection->count, NULL, dual,
                    products);
        return;
    }
    for (zz_index k = 0; k < projection->count; k++) {
        products[k] = careful_dot(projection->compute, projection->listed[k], dual);
    }
}

/* Returns the residuals' preconditioned square, or 0 once all are well within rounding. */
static double update_residuals(const zz_projection *projection, const double *dual)
{
    double *solved = projection->solved;
    double square = 0;
    bool done = true;
    correlate(projection, dual, solved);
    for (zz_index k = 0; k < projection->count; k++) {
        zz_unpenalised *each = &projection->columns[k];
        each->residual = each->held ? solved[k] : 0;
        solved[k] = !each->held || projection->factor.size > 0 ? each->residual
                                                               : each->residual / each->diagonal;
        done =
            done && (!each->held || fabs(each->residual) <= projection->rounding * each->norm / 2);
    }
    if (projection->factor.size > 0 && !done) {
        zz_factor_solve(&projection->factor, solved);
    }
    for (zz_index k = 0; k < projection->count; k++) {
        square += solved[k] * projection->columns[k].residual;
    }
    return done ? 0 : square;
}

/* It is bought once the slow iterations have cost as much. Without the memory, they go on. */
static void factor_if_due(zz_projection *projection)
{
    const zz_index count = projection->count;
    const zz_columns columns = {projection->listed, count, projection->problem->rows, 0, false};
    if (count > MOST_FACTORED ||
        !(projection->wasted > zz_gram_cost(columns) + pow(count, 3) / 30)) {
        return;
    }
    zz_factor *factor = &projection->factor;
    if (factor->rows == NULL) {
        *factor = (zz_factor){.kernels = projection->compute->kernels,
                              .rows = ZZ_TAKE(projection->pool, double, ((int64_t)count * count)),
                              .stride = count};
        projection->pool->failed = false;
    }
    projection->wasted = 0;
    const bool is_formed = factor->rows != NULL &&
                           zz_weighted_gram(projection->compute, columns, projection->curvatures,
                                            factor->rows, NULL) == ZZ_OK;
    for (int64_t k = 0; is_formed && k < count; k++) {
        double *diagonal = &factor->rows[k * count + k];
        *diagonal = *diagonal > 0 ? *diagonal * (1 + RIDGE) : 1;
    }
    factor->size = is_formed ? count : 0;
    factor->size = is_formed && zz_factor_in_place(factor) ? count : 0;
}

/* Sets the next direction d, and image = U d. Returns d'U'WUd. */
static double turn(const zz_projection *projection, double memory)
{
    const zz_problem *problem = projection->problem;
    zz_batch_sum sum = {.compute = projection->compute, .vector = projection->image};
    memset(projection->image, 0, (size_t)problem->rows * sizeof *projection->image);
    for (zz_index k = 0; k < projection->count; k++) {
        zz_unpenalised *each = &projection->columns[k];
        if (each->held) {
            each->direction = projection->solved[k] + (memory > 0 ? memory * each->direction : 0);
            zz_batch_add(&sum, each->direction, projection->listed[k]);
        }
    }
    zz_batch_finish(&sum);
    if (problem->loss->bend == NULL) {
        return weighted_square(projection, zz_dense_column(projection->image, problem->rows));
    }
    problem->loss->bend(zz_samples_of(problem, projection->compute), projection->slopes,
                        projection->image, projection->bent);
    return zz_dot(projection->compute, zz_dense_column(projection->image, problem->rows),
                  projection->bent);
}

/* It would equal the residuals' square but for rounding, which can make a step by that diverge. */
static double slope_of_turn(const zz_projection *projection)
{
    double sum = 0;
    for (zz_index k = 0; k < projection->count; k++) {
        sum += projection->columns[k].direction * projection->columns[k].residual;
    }
    return sum;
}

static void conjugate_gradients(zz_projection *projection, int64_t last_entry, double *dual)
{
    const int64_t most_iterations = 20 + 50 * (int64_t)projection->count;
    const bool is_diagonal = projection->problem->loss->bend == NULL;
    const int64_t first_entry = projection->compute->entries;
    double previous = HUGE_VAL;
    for (int64_t k = 0; k < most_iterations && projection->compute->entries < last_entry; k++) {
        const int64_t before = projection->compute->entries;
        const double square = update_residuals(projection, dual);
        const double curvature = square > 0 ? turn(projection, square / previous) : NAN;
        const double length = slope_of_turn(projection) / curvature;
        if (!(curvature > 0 && isfinite(length)) ||
            zz_gives_up(projection->compute,
                        (double)(projection->compute->entries - first_entry))) {
            return;
        }
        for (zz_index i = 0; i < projection->problem->rows; i++) {
            dual[i] -= is_diagonal ? length * projection->curvatures[i] * projection->image[i]
                                   : length * projection->bent[i];
        }
        previous = square;
        projection->wasted += k >= QUICK ? (double)(projection->compute->entries - before) : 0;
    }
}

/* A slope that began at its limit, as many of Huber's do, may have been pushed beyond. It is put
 * back and kept there. Returns whether one was, so that the others must make up for it. */
static bool clamp(const zz_projection *projection, double *dual)
{
    const zz_problem *problem = projection->problem;
    bool found = false;
    memcpy(projection->image, dual, (size_t)problem->rows * sizeof *dual);
    problem->loss->clamp_dual(zz_samples_of(problem, projection->compute), dual);
    for (zz_index i = 0; !zz_ties_rows(problem->loss) && i < problem->rows; i++) {
        if (dual[i] != projection->image[i] && dual[i] == projection->slopes[i] &&
            projection->curvatures[i] > ROUNDING * fabs(dual[i])) {
            projection->curvatures[i] = 0;
            found = true;
        }
    }
    return found;
}

void zz_project_dual(zz_projection *projection, const double *x, double *dual)
{
    const zz_problem *problem = projection->problem;
    const zz_samples samples = zz_samples_of(problem, projection->compute);

    /* Its effort is capped: at about a second, or at 500 passes over large data. */
    const double pass = (double)zz_matrix_entries(problem->data);
    const int64_t last_entry =
        projection->compute->entries + (int64_t)fmin(projection->budget, 1e9 + 500 * pass);
    projection->rounding = ROUNDING * sqrt(samples.kernels->dot(samples.count, dual, dual));
    problem->loss->curvatures(samples, dual, projection->curvatures);
    if (problem->loss->clamp_dual != NULL) {
        memcpy(projection->slopes, dual, (size_t)samples.count * sizeof *dual);
    }
    for (zz_index k = 0; k < projection->count; k++) {
        projection->columns[k].held = false;
    }
    factor_if_due(projection);
    for (int round = 0; round < MAX_ROUNDS && hold_columns(projection, x, dual); round++) {
        conjugate_gradients(projection, last_entry, dual);
    }
    for (int round = 1;
         problem->loss->clamp_dual != NULL && clamp(projection, dual) && round < MAX_ROUNDS;
         round++) {
        conjugate_gradients(projection, last_entry, dual);
    }
}

void zz_forgive_rounding(const zz_projection *projection, const double *dual, double *correlations)
{
    for (zz_index k = 0; k < projection->count; k++) {
        const zz_unpenalised *each = &projection->columns[k];
        const double rounding = projection->rounding * each->norm;
        const double size = fabs(correlations[each->variable]);
        if (size > rounding && size <= projection->problem->rows * rounding) {
            correlations[each->variable] =
                careful_dot(projection->compute, projection->listed[k], dual);
        }
        if (fabs(correlations[each->variable]) <= rounding && isfinite(rounding)) {
            correlations[each->variable] = 0;
        }
    }
}
