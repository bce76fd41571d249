/* Our default. Each iteration picks a working set from the certificate's one pass over the data,
 * and takes proximal Newton steps on it. For the squared loss the model is usually exact, and then
 * one will do. */
#include "methods/auto/coupled.h"
#include "methods/auto/function.h"
#include "methods/auto/groups.h"
#include "methods/auto/line_search.h"
#include "methods/auto/minimise.h"
#include "methods/auto/settings.h"
#include "methods/methods.h"

static const char *const accelerators[] = {
    "nothing", "hessian", "pivots", "conjugate-gradients", "wide-steps", "leaps", "sampling", NULL};

static const zz_setting settings[] = {
    [ZZ_AUTO_WORKING_SET] =
        {.name = "working-set",
         .type = ZZ_SETTING_WHOLE,
         .initial = 100,
         .low = 1,
         .high = ZZ_MAX_DIMENSION,
         .help = "the size of the first working set, and the least room for newcomers"},
    [ZZ_AUTO_WITHOUT] = {.name = "without",
                         .type = ZZ_SETTING_CHOICE,
                         .choices = accelerators,
                         .help = "a step to do without, to see what it gains"},
};

enum {
    MAX_NEWTON_STEPS = 20,
    SWEEPS_FOR_A_GUESS = 8 /* about what a path saves by one */
};

/* A Newton step is slow if it leaves more than this share of the violation. */
#define SLOW 0.5

typedef struct solver {
    zz_working_set set;
    zz_quadratic model;
    zz_line_search search;
    zz_cache *cache;
    double pass_cost;
    zz_group_solver groups;
    zz_coupled_solver coupled;
    zz_function_solver function;
} solver;

static zz_status auto_create(void *state, zz_run *run)
{
    solver *self = state;
    if (zz_is_function(run->problem)) {
        return zz_function_solver_start(&self->function, run);
    }
    if (zz_is_coupled(run->problem)) {
        return zz_coupled_solver_start(&self->coupled, run);
    }
    self->pass_cost = zz_pass_cost(run->problem->data);
    ZZ_TRY(zz_working_set_start(&self->set, run));
    if (zz_has_groups(run->problem)) {
        return zz_group_solver_start(&self->groups, run, &self->set);
    }
    self->cache = zz_cache_of(run);
    if (self->cache == NULL) {
        return ZZ_OUT_OF_MEMORY(run->error);
    }
    return zz_line_search_start(&self->search, run);
}

static void auto_destroy(void *state)
{
    solver *self = state;
    zz_quadratic_release(&self->model);
    zz_pool_release(&self->coupled.pivots.pool);
}

/* If the intercept alone is unpenalised, the dual point is the slopes after an exact step in it.
 * Taking that step makes the certificate's correlations the gradient. Returns the slopes. */
static const double *settle_intercept(zz_run *run)
{
    const zz_certificate *certificate = run->certificate;
    const zz_index last = run->problem->columns;
    if (!zz_has_intercept(run->problem) || certificate->projection.count != 1) {
        return certificate->slopes;
    }
    const zz_column ones = zz_column_of(run->problem, last);
    const double from = run->x[last];
    run->x[last] -= (zz_dot(&run->compute, ones, certificate->slopes) -
                     zz_dot(&run->compute, ones, certificate->dual)) /
                    zz_squared_norm(&run->compute, ones);
    ZZ_EMIT(run, ZZ_EVENT_STEP, .count = 1, .variables = &last, .from = &from);
    return certificate->dual;
}

static zz_status solve_squared(solver *self, zz_run *run)
{
    const double *slopes = settle_intercept(run);
    const double violation = zz_quadratic_set_gradient(&self->model, slopes);
    ZZ_TRY(zz_quadratic_set_curvature(&self->model, slopes));
    ZZ_TRY(zz_minimise_quadratic(&self->model, zz_goal_for(run, &self->set, violation)));
    zz_take_step(&self->model, 1);
    run->memory->needs_no_guess =
        self->model.has_hessian &&
        SWEEPS_FOR_A_GUESS * zz_quadratic_sweep_cost(&self->model) < self->model.data_sweep_cost;
    return ZZ_OK;
}

static zz_status solve_by_newton(solver *self, zz_run *run)
{
    zz_quadratic *model = &self->model;
    zz_line_search_reset(&self->search, run);
    double violation = zz_quadratic_set_gradient(model, run->certificate->slopes);
    const zz_goal goal = zz_goal_for(run, &self->set, violation);

    /* Building a model, and searching along its step. */
    const double overhead = 2 * model->data_sweep_cost + 20.0 * run->problem->rows;
    self->cache->spent = 0;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
        const zz_goal inner = {
            .enough = 0.3 * violation, .final = goal.final, .budget = overhead / 2};
        ZZ_TRY(zz_quadratic_set_curvature(model, self->search.slopes));
        ZZ_TRY(zz_minimise_quadratic(model, inner));
        self->cache->spent += overhead;
        const double before = violation;
        const bool has_moved = zz_search_line(&self->search, model);
        violation = has_moved ? zz_quadratic_set_gradient(model, self->search.slopes) : before;
        const bool wants_larger_sample =
            violation > SLOW * before && zz_quadratic_was_slow(model, has_moved);
        if (!has_moved || wants_larger_sample || zz_must_stop(run) ||
            zz_goal_is_met(goal, violation, self->cache->spent)) {
            break;
        }
    }
    return ZZ_OK;
}

static zz_status auto_step(void *state, zz_run *run)
{
    solver *self = state;
    run->iterations++;
    if (zz_is_function(run->problem)) {
        return zz_function_solver_step(&self->function, run);
    }
    if (zz_is_coupled(run->problem)) {
        return zz_coupled_solver_step(&self->coupled);
    }

    /* The setting counts variables, and the set counts blocks. */
    const double fewest = ceil(run->settings[ZZ_AUTO_WORKING_SET] * zz_block_count(run->problem) /
                               run->problem->variables);
    zz_working_set_choose(&self->set, run, (zz_index)fewest, self->pass_cost);
    if (self->set.size == 0) {
        return ZZ_OK;
    }
    if (zz_has_groups(run->problem)) {
        return zz_group_solver_step(&self->groups, run);
    }
    ZZ_TRY(zz_quadratic_start(&self->model, run, self->cache, &self->set));
    return self->model.is_exact ? solve_squared(self, run) : solve_by_newton(self, run);
}

const zz_method *zz_auto_method(void)
{
    static const zz_method method = {
        .name = "auto",
        .summary = "our fastest: working sets, shuffled sweeps and Newton steps",
        .folder = "src/methods/auto",
        .handles = ~0U,
        .centres = true,
        .settings = {.rows = settings, .count = ZZ_COUNT(settings)},
        .monotone = true,
        .reads_certificate = true,
        .state_size = sizeof(solver),
        .create = auto_create,
        .step = auto_step,
        .destroy = auto_destroy};
    return &method;
}
