#include "certificate/screen.h"

#include <string.h>

/* Of the dual point's norm. It covers the rounding of the bound itself. */
#define ALLOWANCE 1e-12

/* Of its weight: at a glance, a push that is so far below is taken to stay there. */
#define GLANCE 0.2

/* In passes over the data, most of it for fresh memory. A path will soon earn that back, and one
 * solve seldom does. */
#define SKETCH_PRICE 4.0

zz_screen zz_screen_for(const zz_problem *problem, zz_pool *pool)
{
    return (zz_screen){.norms = ZZ_TAKE(pool, double, problem->columns),
                       .doubts = ZZ_TAKE(pool, double, problem->variables),
                       .previous = ZZ_TAKE(pool, double, problem->rows),
                       .due = ZZ_TAKE(pool, zz_index, problem->columns),
                       .utmost =
                           ZZ_TAKE(pool, double, zz_has_groups(problem) ? problem->columns : 0),
                       .pool = pool};
}

/* How hard this correlation pushes a variable off zero, in the directions that are open to it. */
static double push_of(zz_penalty penalty, double correlation)
{
    return zz_larger(penalty.upper > 0 ? -correlation : -HUGE_VAL,
                     penalty.lower < 0 ? correlation : -HUGE_VAL);
}

/* Sets the best c, and returns |new - c old|. It spoils the old point. */
static double find_drift(const zz_screen *screen, zz_samples samples, const double *dual,
                         double *share)
{
    const zz_kernels *kernels = samples.kernels;
    double *old = screen->previous;
    const double square = kernels->dot(samples.count, old, old);
    *share = 1;
    if (memcmp(old, dual, (size_t)samples.count * sizeof *dual) == 0) {
        return 0;
    }
    *share = kernels->dot(samples.count, old, dual) / square;
    for (zz_index i = 0; i < samples.count; i++) {
        old[i] = dual[i] - *share * old[i];
    }
    const double drift =
        sqrt(kernels->dot(samples.count, old, old)) + ALLOWANCE * fabs(*share) * sqrt(square);
    return isnormal(square) && isnormal(drift * drift) ? drift : HUGE_VAL;
}

/* How far from its weight a variable's push must be, to be left unread. */
static inline double margin_for(bool glances, double weight, double doubt)
{
    return zz_smaller(glances ? GLANCE * weight : HUGE_VAL, doubt);
}

static inline bool stands(zz_penalty penalty, double x, double estimate, double margin)
{
    return (penalty.weight > 0) &
           ((margin == 0) | ((x == 0) & (push_of(penalty, estimate) + margin < penalty.weight)));
}

static void carry_over(const zz_screen *screen, zz_index count, double share, double drift,
                       double *restrict correlations)
{
    double *restrict doubts = screen->doubts;
    for (zz_index j = 0; j < count; j++) {
        correlations[j] *= share;
        doubts[j] = fabs(share) * doubts[j] + drift * screen->norms[j];
    }
}

static zz_index list_due(const zz_screen *screen, const zz_problem *problem, const double *x,
                         const double *correlations)
{
    /* Copies, which the stores below cannot be thought to change. */
    const zz_penalties all = problem->penalty;
    const zz_screen own = *screen;
    const bool is_plain = all.factors == NULL && all.bounds == NULL && all.common.weight > 0 &&
                          all.common.lower < 0 && all.common.upper > 0;
    zz_index count = 0;
    for (zz_index j = 0; is_plain && j < all.count; j++) {
        const double margin = margin_for(own.glances, all.common.weight, own.doubts[j]);
        own.due[count] = j;
        count +=
            (margin != 0) & ((x[j] != 0) | !(fabs(correlations[j]) + margin < all.common.weight));
    }
    for (zz_index j = 0; !is_plain && j < all.count; j++) {
        const zz_penalty penalty = zz_penalty_at(&all, j);
        own.due[count] = j;
        count += !stands(penalty, x[j], correlations[j],
                         margin_for(own.glances, penalty.weight, own.doubts[j]));
    }
    for (zz_index k = 0; k < count; k++) {
        own.doubts[own.due[k]] = 0;
    }
    return count;
}

/* Without a ridge or a bound to lean on, the dual point is scaled down by the greatest push over
 * its weight. Only the pushes that may be that one then matter. */
static double least_scaling(const zz_screen *screen, const zz_problem *problem, zz_index count,
                            const double *x, const double *correlations)
{
    const zz_penalty common = problem->penalty.common;
    const bool leans = common.ridge > 0 || problem->penalty.bounds != NULL ||
                       isfinite(common.upper) || (isfinite(common.lower) && common.lower != 0);
    double ratio = 1;
    for (zz_index k = 0; !leans && k < count; k++) {
        const zz_index j = screen->due[k];
        const zz_penalty penalty = zz_penalty_of(problem, j);
        if (x[j] == 0 && penalty.weight > 0) {
            ratio = zz_larger((push_of(penalty, correlations[j]) - screen->doubts[j]) /
                                  penalty.weight * (1 - ALLOWANCE),
                              ratio);
        }
    }
    return ratio;
}

/* Moves the variables that are not zero to the front, since they are read in any case. Returns
 * their number. */
static zz_index put_nonzeros_first(const zz_screen *screen, zz_index count, const double *x)
{
    zz_index front = 0;
    for (zz_index k = 0; k < count; k++) {
        const zz_index j = screen->due[k];
        if (x[j] != 0) {
            screen->due[k] = screen->due[front];
            screen->due[front++] = j;
        }
    }
    return front;
}

/* Returns how many stay due. */
static zz_index consult_sketch(const zz_screen *screen, const zz_problem *problem,
                               zz_compute *compute, zz_index count, const double *x,
                               const double *dual, double *correlations)
{
    const zz_index nonzeros = put_nonzeros_first(screen, count, x);
    zz_multiply_sketch(&screen->sketch, compute, count - nonzeros, screen->due + nonzeros, dual,
                       correlations, screen->doubts);
    const double ratio = least_scaling(screen, problem, count, x, correlations);
    zz_index left = 0;
    for (zz_index k = 0; k < count; k++) {
        const zz_index j = screen->due[k];
        const zz_penalty penalty = zz_penalty_of(problem, j);
        if (!(x[j] == 0 && penalty.weight > 0 &&
              push_of(penalty, correlations[j]) + screen->doubts[j] < ratio * penalty.weight)) {
            screen->doubts[j] = 0;
            screen->due[left++] = j;
        }
    }
    return left;
}

/* The previous dual point has served, and is free to hold this one times the rows' factors. */
static void read_due(const zz_screen *screen, const zz_matrix *data, zz_compute *compute,
                     zz_index count, const double *dual, double *correlations)
{
    const zz_matrix bare = zz_without_row_factors(data);
    const double *factors = data->repeated == NULL ? data->view.row_factors : NULL;
    for (zz_index i = 0; factors != NULL && i < data->rows; i++) {
        screen->previous[i] = factors[i] * dual[i];
    }
    zz_multiply_listed(compute, factors != NULL ? &bare : data, count, screen->due,
                       factors != NULL ? screen->previous : dual, correlations);
}

/* Whether the group is at zero, and would stay there for any correlations within their doubts. */
static bool group_stands(const zz_screen *screen, zz_block block, const double *x,
                         const double *correlations)
{
    bool is_exact = true;
    bool is_zero = block.mixed == NULL;
    for (zz_index k = 0; k < block.count; k++) {
        const zz_index j = block.members[k];
        screen->utmost[j] = screen->glances ? fabs(correlations[j]) / (1 - GLANCE)
                                            : fabs(correlations[j]) + screen->doubts[j];
        is_exact = is_exact && screen->doubts[j] == 0;
        is_zero = is_zero && x[j] == 0;
    }
    return block.weight > 0 && (is_exact || (is_zero && zz_block_dual_norm(block, screen->utmost) <
                                                            block.weight * (1 - ALLOWANCE)));
}

/* Lists the members of the groups that do not stand. Their doubts are gone once they are read. */
static zz_index list_due_groups(const zz_screen *screen, const zz_problem *problem, const double *x,
                                const double *correlations)
{
    zz_index count = 0;
    for (zz_index q = 0; q < problem->penalty.groups.count; q++) {
        const zz_block block = zz_block_of(problem, q);
        if (!group_stands(screen, block, x, correlations)) {
            memcpy(screen->due + count, block.members, (size_t)block.count * sizeof *screen->due);
            count += block.count;
        }
    }
    return count;
}

static void draw_sketch_if_due(zz_screen *screen, const zz_problem *problem, zz_compute *compute,
                               zz_index count, const double *x)
{
    for (zz_index k = 0; screen->sketch.matrix == NULL && k < count; k++) {
        screen->reread += x[screen->due[k]] == 0;
    }
    if (screen->sketch.matrix == NULL &&
        screen->reread > SKETCH_PRICE * (screen->is_of_a_path ? 0.25 : 2) * problem->columns &&
        problem->penalty.common.weight > 0) {
        screen->sketch = zz_draw_sketch(problem->data, screen->norms, compute, screen->pool);
    }
}

static void correlate_groups_again(zz_screen *screen, const zz_problem *problem,
                                   zz_compute *compute, const double *x, const double *dual,
                                   double *correlations)
{
    double share = 1;
    const double drift = find_drift(screen, zz_samples_of(problem, compute), dual, &share);
    carry_over(screen, problem->columns, share, drift, correlations);
    zz_index count = list_due_groups(screen, problem, x, correlations);
    draw_sketch_if_due(screen, problem, compute, count, x);
    if (screen->sketch.bytes != NULL) {
        const zz_index nonzeros = put_nonzeros_first(screen, count, x);
        zz_multiply_sketch(&screen->sketch, compute, count - nonzeros, screen->due + nonzeros, dual,
                           correlations, screen->doubts);
        count = list_due_groups(screen, problem, x, correlations);
    }
    read_due(screen, problem->data, compute, count, dual, correlations);
    for (zz_index k = 0; k < count; k++) {
        screen->doubts[screen->due[k]] = 0;
    }
}

static void correlate_again(zz_screen *screen, const zz_problem *problem, zz_compute *compute,
                            const double *x, const double *dual, double *correlations)
{
    double share = 1;
    const double drift = find_drift(screen, zz_samples_of(problem, compute), dual, &share);
    carry_over(screen, problem->columns, share, drift, correlations);
    zz_index count = list_due(screen, problem, x, correlations);
    draw_sketch_if_due(screen, problem, compute, count, x);
    if (screen->sketch.bytes != NULL) {
        count = consult_sketch(screen, problem, compute, count, x, dual, correlations);
    }
    read_due(screen, problem->data, compute, count, dual, correlations);
}

void zz_correlate_screened(zz_screen *screen, const zz_problem *problem, zz_compute *compute,
                           const double *x, const double *dual, double *correlations)
{
    if (screen->has_norms) {
        (zz_has_groups(problem) ? correlate_groups_again
                                : correlate_again)(screen, problem, compute, x, dual, correlations);
    } else {
        zz_multiply_and_measure(compute, problem->data, dual, correlations, screen->norms);
    }
    screen->has_norms = true;
    for (zz_index j = problem->columns; j < problem->variables; j++) {
        correlations[j] = zz_dot(compute, zz_column_of(problem, j), dual);
    }
    memcpy(screen->previous, dual, (size_t)problem->rows * sizeof *dual);
}
