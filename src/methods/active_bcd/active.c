/* Algorithm 2, Active BCDM: blocks that seem to be active are drawn less often. */
#include "methods/active_bcd/bcdm.h"
#include "methods/active_bcd/events.h"
#include "methods/methods.h"
#include "model/evaluate.h"

enum {
    STATIONARITY_TOLERANCE = ZZ_STEP_TOLERANCE_ROW + 1,
    STRATEGY,
    EXPONENT,
    PREFERENCE,
    CYCLE_FACTOR
};

enum {
    STATIONARY, /* +ST, equation (23) */
    IDENTIFIED  /* +IF, equation (21) */
};

static const char *const strategies[] = {
    [STATIONARY] = "stationary", [IDENTIFIED] = "identified", NULL};

static const zz_setting settings[] = {
    [ZZ_STEP_TOLERANCE_ROW] = ZZ_BCDM_STEP_TOLERANCE,
    [STATIONARITY_TOLERANCE] = {.name = "stationarity-tolerance",
                                .unset = "none",
                                .high = HUGE_VAL,
                                .help = "stop when the norm of h(x) is at most this"},
    [STRATEGY] = {.name = "strategy",
                  .type = ZZ_SETTING_CHOICE,
                  .choices = strategies,
                  .help = "draw seldom the blocks at rest in a corner (+ST), or all that the "
                          "identification function calls active (+IF)"},
    [EXPONENT] = {.name = "exponent",
                  .type = ZZ_SETTING_REAL_INSIDE,
                  .initial = 0.99,
                  .high = 1,
                  .help = "of the identification function (alpha)"},
    [PREFERENCE] = {.name = "preference",
                    .unset = "as tuned in the paper",
                    .low = 1,
                    .high = 1e15,
                    .help = "how many times likelier a free block is drawn (delta_DP)"},
    [CYCLE_FACTOR] = {.name = "cycle-factor",
                      .type = ZZ_SETTING_REAL_INSIDE,
                      .unset = "as tuned in the paper",
                      .high = HUGE_VAL,
                      .help = "draws between estimates, for each free block (delta_F)"},
};

typedef struct tuning {
    double preference;
    double cycle_factor;
} tuning;

typedef struct active_bcdm {
    zz_bcdm bcdm;
    tuning tuned;
    double *h;
    bool *active;    /* C */
    zz_index *order; /* the blocks of I, then those of J */
    zz_index free;   /* |I| */
} active_bcdm;

/* Sections 6.1, 6.2.2 and 6.3.2. The paper tunes +IF on the non-negative lasso only. */
static tuning tuned_in_the_paper(const zz_run *run)
{
    if (run->settings[STRATEGY] == IDENTIFIED) {
        return (tuning){.preference = 10, .cycle_factor = 125};
    }
    if (run->problem->kind == ZZ_LOGISTIC) {
        return (tuning){.preference = 1e6, .cycle_factor = 1};
    }
    return (tuning){.preference = run->problem->kind == ZZ_NNLASSO ? 1e5 : 1e4, .cycle_factor = 5};
}

/* Line 1: every block starts in I. */
static zz_status active_create(void *state, zz_run *run)
{
    active_bcdm *self = state;
    self->h = ZZ_TAKE(&run->pool, double, run->problem->variables);
    self->active = ZZ_TAKE(&run->pool, bool, run->problem->variables);
    self->order = ZZ_TAKE(&run->pool, zz_index, run->problem->variables);
    ZZ_TRY(zz_bcdm_create(&self->bcdm, run));
    for (; self->free < self->bcdm.count; self->free++) {
        self->order[self->free] = self->bcdm.blocks[self->free];
    }
    self->tuned = tuned_in_the_paper(run);
    if (!isnan(run->settings[PREFERENCE])) {
        self->tuned.preference = run->settings[PREFERENCE];
    }
    if (!isnan(run->settings[CYCLE_FACTOR])) {
        self->tuned.cycle_factor = run->settings[CYCLE_FACTOR];
    }
    return ZZ_OK;
}

/* Line 4: a block of I is delta_DP times as likely as a block of J. */
static zz_index draw_block(const active_bcdm *self, zz_random *random)
{
    const zz_index fixed = self->bcdm.count - self->free;
    const double free_weight = self->tuned.preference * self->free;
    if (fixed == 0 || zz_random_uniform(random) * (free_weight + fixed) < free_weight) {
        return self->order[zz_random_below(random, self->free)];
    }
    return self->order[self->free + zz_random_below(random, fixed)];
}

/* Equation (14): the step that each block would take from x. Returns the norm of h(x). */
static double compute_h(active_bcdm *self, zz_run *run)
{
    double square = 0;
    zz_correlate(run->problem, &run->compute, self->bcdm.fit.slopes, self->h);
    for (zz_index i = 0; i < run->problem->variables; i++) {
        const zz_penalty penalty = zz_penalty_of(run->problem, i);
        const double x = run->x[i];
        self->h[i] = zz_minimise_coordinate(penalty, x, self->h[i], self->bcdm.lipschitz[i]) - x;
        square += self->h[i] * self->h[i];
    }
    return sqrt(square);
}

/* Line 9, with (15): C(x) holds the blocks within |h(x)|^alpha of a bound, or of zero. */
static void estimate_active_set(active_bcdm *self, zz_run *run, double norm)
{
    const zz_active_estimate estimate = {.exponent = run->settings[EXPONENT],
                                         .radius = pow(norm, run->settings[EXPONENT]),
                                         .active = self->active};
    for (zz_index i = 0; i < run->problem->variables; i++) {
        self->active[i] = zz_slack(zz_penalty_of(run->problem, i), run->x[i]) <= estimate.radius;
    }
    ZZ_EMIT(run, ZZ_EVENT_NOTE, .topic = ZZ_TOPIC_ESTIMATE, .detail = &estimate);
}

/* Line 10: J is all of C(x) by (21), or by (23) the part that sits still in a corner. */
static void split_blocks(active_bcdm *self, const zz_run *run)
{
    zz_index first_fixed = self->bcdm.count;
    self->free = 0;
    for (zz_index k = 0; k < self->bcdm.count; k++) {
        const zz_index i = self->bcdm.blocks[k];
        const bool at_rest =
            self->h[i] == 0 && zz_slack(zz_penalty_of(run->problem, i), run->x[i]) == 0;
        const bool fixed = self->active[i] && (at_rest || run->settings[STRATEGY] == IDENTIFIED);
        self->order[fixed ? --first_fixed : self->free++] = i;
    }
}

/* One cycle. Lines 9 and 10 open the next one, so that the last cycle pays for no gradient. */
static zz_status active_step(void *state, zz_run *run)
{
    active_bcdm *self = state;
    if (run->iterations > 0) {
        const double norm = compute_h(self, run);
        estimate_active_set(self, run, norm);
        split_blocks(self, run);
        if (norm <= run->settings[STATIONARITY_TOLERANCE]) {
            run->rule_met = settings[STATIONARITY_TOLERANCE].name;
            return ZZ_OK;
        }
    }
    const zz_index draws =
        zz_bcdm_cycle_length(&self->bcdm, run, self->tuned.cycle_factor, self->free);
    for (zz_index k = 0; k < draws; k++) {
        zz_bcdm_update(&self->bcdm, run, draw_block(self, &run->random));
    }
    zz_bcdm_end_cycle(&self->bcdm, run);
    return ZZ_OK;
}

const zz_method *zz_active_bcd_method(void)
{
    static const zz_method method = {
        .name = "active-bcd",
        .paper = ZZ_BCDM_PAPER,
        .summary = "Active BCDM (Algorithm 2): draws mostly the coordinates that seem free",
        .folder = ZZ_BCDM_FOLDER,
        .problems = ZZ_BCDM_PROBLEMS,
        .settings = {.rows = settings, .count = ZZ_COUNT(settings)},
        .monotone = true,
        .state_size = sizeof(active_bcdm),
        .create = active_create,
        .step = active_step,
        .objective = zz_bcdm_objective};
    return &method;
}
