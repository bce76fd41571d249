#include "methods/active_bcd/bcdm.h"

#include "methods/active_bcd/events.h"

static const zz_setting step_tolerance = ZZ_BCDM_STEP_TOLERANCE;

enum {
    SHORTEST_CYCLE = 10
};

/* The paper deletes empty columns. Their variables go straight to the penalty's minimum. */
static void settle_empty_column(zz_run *run, zz_index i)
{
    const double from = run->x[i];
    run->x[i] = zz_minimise_coordinate(zz_penalty_of(run->problem, i), from, 0, 0);
    if (run->x[i] != from) {
        ZZ_EMIT(run, ZZ_EVENT_STEP, .count = 1, .variables = &i, .from = &from);
    }
}

zz_status zz_bcdm_create(void *state, zz_run *run)
{
    zz_bcdm *bcdm = state;
    const zz_problem *problem = run->problem;
    bcdm->lipschitz = ZZ_TAKE(&run->pool, double, problem->variables);
    bcdm->latest = ZZ_TAKE(&run->pool, double, problem->variables);
    bcdm->blocks = ZZ_TAKE(&run->pool, zz_index, problem->variables);
    ZZ_TRY(zz_fit_start(&bcdm->fit, problem, &run->compute, run->x, &run->pool, run->error));
    for (zz_index i = 0; i < problem->variables; i++) {
        const double square = zz_squared_norm(&run->compute, zz_column_of(problem, i));
        bcdm->lipschitz[i] = problem->loss->max_curvature * square;
        bcdm->latest[i] = 2 * run->settings[ZZ_STEP_TOLERANCE_ROW];
        if (bcdm->lipschitz[i] > 0) {
            bcdm->blocks[bcdm->count++] = i;
        } else {
            settle_empty_column(run, i);
        }
    }
    return ZZ_OK;
}

double zz_bcdm_objective(const void *state)
{
    const zz_bcdm *bcdm = state;
    return zz_fit_objective(&bcdm->fit);
}

/* Algorithm 1, lines 4 and 5: solve (6) for block i, and move there. */
void zz_bcdm_update(zz_bcdm *bcdm, zz_run *run, zz_index i)
{
    const double from = run->x[i];
    const double slope = zz_fit_partial(&bcdm->fit, i);
    const double to =
        zz_minimise_coordinate(zz_penalty_of(run->problem, i), from, slope, bcdm->lipschitz[i]);
    run->updates++;
    bcdm->latest[i] = to - from;
    if (to != from) {
        zz_fit_move(&bcdm->fit, i, to);
        ZZ_EMIT(run, ZZ_EVENT_STEP, .topic = ZZ_TOPIC_BLOCK_STEP, .count = 1, .variables = &i,
                .from = &from);
    }
}

/* Section 6.1: 10 for the first cycle, then max(min(delta_F |I|, n), 10). */
zz_index zz_bcdm_cycle_length(const zz_bcdm *bcdm, const zz_run *run, double factor, zz_index size)
{
    if (bcdm->count == 0) {
        return 0;
    }
    const double length = run->iterations == 0 ? 0 : fmin(floor(factor * size), bcdm->count);
    return (zz_index)fmax(length, SHORTEST_CYCLE);
}

void zz_bcdm_end_cycle(const zz_bcdm *bcdm, zz_run *run)
{
    run->iterations++;
    const double epsilon = run->settings[ZZ_STEP_TOLERANCE_ROW];
    if (isnan(epsilon)) {
        return;
    }
    double square = 0;
    for (zz_index k = 0; k < bcdm->count; k++) {
        const double relative = bcdm->latest[bcdm->blocks[k]] / epsilon;
        square += relative * relative;
    }
    if (square <= 1) {
        run->rule_met = step_tolerance.name;
    }
}
