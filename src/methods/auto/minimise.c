/* Sweeps find the face, and leaps hurry them across it. Forming the Hessian, and factoring it, are
 * dear and make the rest short. Each is bought once the cheap work has cost as much as it will,
 * which is never worse than twice the better choice. */
#include "methods/auto/minimise.h"

#include "methods/auto/costs.h"
#include "methods/auto/model_pivots.h"
#include "methods/auto/sweep.h"
#include "methods/auto/trail.h"
#include "methods/auto/wide_step.h"

/* Sweeps are slow when one leaves more than this share of the last one's violation. */
#define SLOW 0.5

/* Of a sweep's cost. A Hessian that saves less is not worth its memory. */
#define LEAST_SAVING 0.4

enum {
    SWEEPS_BETWEEN_STEPS = 4,
    SWEEPS_AHEAD = 20, /* at the least, once they are slow */
    MAX_SWEEPS = 1000
};

typedef struct minimiser {
    zz_quadratic *model;
    zz_goal goal;
    double hessian_cost;
    double sweep_cost; /* of the latest */
    double spent;
    double credit; /* what cheap work has cost, less the purchases */
    int sweeps;
    bool has_pivoted;
    zz_trail trail;
} minimiser;

static void count_sweeps(minimiser *self, int sweeps, double cost)
{
    self->sweeps += sweeps;
    self->spent += cost;
    self->credit += cost;
}

/* The Hessian pays by making sweeps cheaper. `work` is what has been,
 * or is likely to be, spent without it; and `foreseen` what it could save besides. */
static bool hessian_pays(const minimiser *self, double work, double foreseen)
{
    const zz_quadratic *model = self->model;
    const double saving = 1 - zz_quadratic_hessian_sweep_cost(model) / model->column_sweep_cost;
    const double forgone = model->cache->forgone;
    return !model->has_hessian && saving > LEAST_SAVING &&
           forgone + (work + foreseen) * saving >= self->hessian_cost;
}

/* Whatever has been spent, the last few sweeps of one solve cannot repay it. */
static bool comes_too_late(const minimiser *self, double ahead)
{
    return self->model->is_exact && !self->model->run->memory->is_of_a_path &&
           ahead < 0.7 * self->hessian_cost;
}

static zz_status buy_hessian(minimiser *self)
{
    if (self->sweeps > 0 && self->model->hessian == NULL) {
        zz_quadratic_narrow(self->model);
        self->hessian_cost = zz_quadratic_hessian_cost(self->model);
    }

    /* A dear model is worth solving more closely before it is replaced. */
    self->goal.budget += 1.5 * self->hessian_cost;
    self->spent += self->hessian_cost;
    self->model->cache->forgone = 0;
    self->credit = zz_larger(self->credit - self->hessian_cost, 0);
    zz_trail_forget(&self->trail);
    return zz_quadratic_form_hessian(self->model);
}

static zz_status buy_pivots(minimiser *self, double violation)
{
    double cost = 2 * zz_quadratic_sweep_cost(self->model);
    ZZ_TRY(zz_pivot_model(
        self->model, zz_larger(self->goal.final, 0.01 * zz_smaller(self->goal.enough, violation)),
        &cost));
    self->spent += cost;
    self->credit = zz_larger(self->credit - cost, 0);
    self->has_pivoted = true;
    return ZZ_OK;
}

static zz_status step_on_face(minimiser *self, double violation)
{
    const double wide = zz_wide_face_step_cost(self->model);
    if (wide <= self->credit + SWEEPS_AHEAD * self->sweep_cost &&
        wide < zz_pivot_model_cost(self->model)) {
        self->spent += wide;
        self->credit -= wide;
        return zz_wide_face_step(self->model);
    }
    return self->credit >= zz_pivot_model_cost(self->model) ? buy_pivots(self, violation) : ZZ_OK;
}

/* Returns the worst violation; once that is small enough, also of the variables set aside. */
static double sweep(minimiser *self)
{
    self->sweep_cost = 0;
    double violation = zz_quadratic_sweep(self->model, &self->sweep_cost);
    count_sweeps(self, 1, self->sweep_cost);
    if (zz_goal_is_met(self->goal, violation, self->spent)) {
        violation = zz_larger(violation, zz_quadratic_wake(self->model, &self->spent));
    }
    return violation;
}

/* Under the squared loss a Hessian is kept, so the work to the very end counts for it: at the rate
 * so far, but for at most a few times the sweeps so far. */
static double work_ahead(const minimiser *self, double first, double violation)
{
    const double rate = log(first / violation) / (self->sweeps - 1);
    const double sweeps = rate > 0 ? log(violation / self->goal.final) / rate : HUGE_VAL;
    return self->model->is_exact ? fmin(sweeps, 4 * self->sweeps) * self->sweep_cost : 0;
}

static zz_status minimise(minimiser *self)
{
    zz_quadratic *model = self->model;
    /* One who keeps data in single precision is short of memory, and many solves need no trail. */
    const int first_leap = model->run->problem->given.data->singles != NULL ? SWEEPS_AHEAD / 2 : 0;
    double first = 0;
    double previous = HUGE_VAL;
    int in_a_row = 0;
    while (self->sweeps < MAX_SWEEPS) {
        ZZ_TRY(self->sweeps >= first_leap ? zz_trail_mark(&self->trail) : ZZ_OK);
        const double violation = sweep(self);
        first = self->sweeps == 1 ? violation : first;
        if (violation > self->goal.enough) {
            model->cache->sweeps = self->sweeps + 1;
        }
        if (zz_goal_is_met(self->goal, violation, self->spent) || zz_must_stop(model->run)) {
            break;
        }
        count_sweeps(self, 0, zz_trail_leap(&self->trail, self->sweep_cost));
        const double ahead = work_ahead(self, first, violation);
        if (hessian_pays(self, self->credit, ahead) && !comes_too_late(self, ahead)) {
            ZZ_TRY(buy_hessian(self));
        }
        if (++in_a_row >= SWEEPS_BETWEEN_STEPS && violation > SLOW * previous) {
            ZZ_TRY(step_on_face(self, violation));
            in_a_row = 0;
        }
        previous = violation;
    }
    return ZZ_OK;
}

zz_status zz_minimise_quadratic(zz_quadratic *model, zz_goal goal)
{
    zz_cache *cache = model->cache;
    minimiser self = {.model = model,
                      .goal = goal,
                      .trail.model = model,
                      .hessian_cost = zz_quadratic_hessian_cost(model)};
    const bool pivots_at_once = zz_pivot_model_cost(model) < cache->crawl;
    const double sweeps =
        fmax(cache->sweeps * cache->sweep_share, pivots_at_once * ZZ_USUAL_ROUNDS / 2);
    const double ahead = sweeps * model->column_sweep_cost;
    if (hessian_pays(&self, ahead, 0) && !comes_too_late(&self, ahead)) {
        ZZ_TRY(buy_hessian(&self));
    }
    cache->sweeps = 1;
    ZZ_TRY(pivots_at_once ? buy_pivots(&self, HUGE_VAL) : ZZ_OK);
    ZZ_TRY(minimise(&self));
    cache->crawl = pivots_at_once     ? (self.spent <= cache->crawl) * cache->crawl
                   : self.has_pivoted ? self.spent
                                      : 0;
    cache->spent += self.spent;
    cache->sweep_share = self.sweep_cost / zz_quadratic_sweep_cost(model);
    if (!model->has_hessian && model->is_exact) {
        cache->forgone +=
            self.spent *
            fmax(1 - zz_quadratic_hessian_sweep_cost(model) / model->column_sweep_cost, 0);
    }
    return ZZ_OK;
}
