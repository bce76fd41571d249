#include "methods/auto/coupled.h"

#include "methods/auto/hinge.h"

#include <string.h>

enum {
    FIRST_PASSES = 8
};

/* Of a column's mean square. */
#define FIRST_CURVATURE 0.1

/* A sweep reads its columns in no order, and so takes this much longer for the same work. */
#define SWEEP_PRICE 4

/* In passes. The other steps seldom finish in fewer. */
#define FIRST_CREDIT 60

/* Among many ties, pivots may take far longer than planned. They get this many times the credit. */
#define OVERRUN 5

/* Where Newton steps are cheap they go first, with a rounding so wide that it takes in every
 * sample. But on sparse data at a low cost, sweeps take most variables straight to their corners.
 */
static void start_svm(zz_coupled_solver *self)
{
    zz_run *run = self->run;
    self->members = ZZ_TAKE(&run->pool, zz_index, run->problem->variables);
    self->costs = ZZ_TAKE(&run->pool, double, run->problem->variables);
    self->reach = HUGE_VAL;
    self->caution = 1;
    const double cost = run->problem->penalty.common.upper;
    const bool is_cheap = zz_coupled_newton_is_cheap(&self->newton);
    if (!is_cheap || run->problem->data->starts == NULL || cost * self->mean_square > 2) {
        self->curvature = fmax(self->curvature, 1.5 / cost);
        self->turns_to_wait = self->pause = is_cheap ? 3 : 0;
    }
}

/* The certificate lends its scratch, since with few rows these arrays weigh as much as the data. */
zz_status zz_coupled_solver_start(zz_coupled_solver *self, zz_run *run)
{
    const zz_problem *problem = run->problem;
    *self = (zz_coupled_solver){.run = run,
                                .room = run->certificate->room,
                                .newton = zz_coupled_newton_for(run),
                                .gradient = ZZ_TAKE(&run->pool, double, problem->variables),
                                .turn = ZZ_TAKE(&run->pool, double, problem->variables),
                                .y = ZZ_TAKE(&run->pool, double, problem->variables),
                                .guess = ZZ_TAKE(&run->pool, double, (problem->rows + 1LL)),
                                .image = ZZ_TAKE(&run->pool, double, (problem->rows + 1LL))};
    self->free = ZZ_TAKE(&run->pool, zz_index, problem->variables);
    self->direction = ZZ_TAKE(&run->pool, double, self->newton.size);
    for (zz_index j = 0; j < problem->variables; j++) {
        self->curvature +=
            zz_squared_norm(&run->compute, zz_column_of(problem, j)) / problem->variables;
    }
    self->curvature = self->curvature > 0 ? problem->coupling.scale * self->curvature : 1;
    self->mean_square = self->curvature;
    self->budget = FIRST_PASSES * (double)zz_matrix_entries(problem->data);
    self->credit = FIRST_CREDIT * zz_pass_cost(problem->data);
    self->least_curvature = 1e-16 * self->curvature;
    self->curvature *= FIRST_CURVATURE;
    if (zz_is_svm(problem)) {
        start_svm(self);
    }
    return run->pool.failed ? ZZ_OUT_OF_MEMORY(run->error) : ZZ_OK;
}

void zz_weigh_coupled_step(zz_coupled_solver *self, double curvature)
{
    zz_run *run = self->run;
    const zz_problem *problem = self->run->problem;
    double change = 0;
    memset(self->image, 0, (size_t)problem->rows * sizeof(double));
    zz_add_move_to_image(problem, &run->compute, run->x, self->y, self->image);
    for (zz_index j = 0; j < problem->variables; j++) {
        const double step = self->y[j] - run->x[j];
        change += step * (run->certificate->correlations[j] + curvature * step / 2) +
                  zz_penalty_change(zz_penalty_of(problem, j), run->x[j], self->y[j]);
    }
    self->decrease =
        -change - problem->coupling.scale *
                      run->compute.kernels->dot(problem->rows, self->image, self->image) / 2;
}

zz_index zz_list_free(const zz_coupled_solver *self, zz_index *list)
{
    zz_index count = 0;
    for (zz_index j = 0; j < self->run->problem->variables; j++) {
        list[count] = j;
        count += zz_slack(zz_penalty_of(self->run->problem, j), self->y[j]) > 0;
    }
    return count;
}

static void take_step(const zz_coupled_solver *self)
{
    zz_run *run = self->run;
    zz_index count = 0;
    for (zz_index j = 0; j < run->problem->variables; j++) {
        self->room.open[count] = j;
        self->turn[count] = run->x[j];
        count += self->y[j] != run->x[j];
        run->x[j] = self->y[j];
    }
    ZZ_EMIT(run, ZZ_EVENT_STEP, .count = count, .variables = self->room.open, .from = self->turn);
}

void zz_lower_curvature(zz_coupled_solver *self, int steps)
{
    const double factor = steps <= 2 ? 0.1 : steps <= 5 ? 0.2 : steps <= 15 ? 0.5 : 1;
    self->curvature = fmax(factor * self->curvature, self->least_curvature);
}

static bool is_better(zz_coupled_solver *self)
{
    zz_weigh_coupled_step(self, 0);
    return self->decrease > 0;
}

/* Where it fails, more curvature makes the next one easier. */
static void take_proximal_step(zz_coupled_solver *self)
{
    const double before = self->curvature;
    const bool gains = zz_is_svm(self->run->problem) ? zz_round_hinges(self) && is_better(self)
                                                     : zz_find_proximal_step(self);
    if (gains) {
        take_step(self);
    } else {
        self->curvature = 4 * before;
        self->reach = HUGE_VAL;
    }
}

/* The sweeps get as much work as the proximal step before them took, while they gain at least as
 * fast as it did. Otherwise they sit out a turn, and then two, four and so on. */
static void take_a_turn(zz_coupled_solver *self)
{
    const zz_run *run = self->run;
    const double before = zz_coupled_work(run);
    const bool sweeps = self->turns_to_wait-- == 0;
    self->decrease = 0;
    if (!sweeps) {
        take_proximal_step(self);
    } else if (zz_sweep_coupled(self) && is_better(self)) {
        take_step(self);
    }
    const double pace = self->decrease / run->certificate->gap / (zz_coupled_work(run) - before);
    if (sweeps) {
        self->pause = pace >= SWEEP_PRICE * self->pace ? 1 : 2 * self->pause + 1;
        self->turns_to_wait = self->pause;
    } else {
        self->pace = pace;
        self->budget = zz_coupled_work(run) - before;
    }
}

static zz_status take_pivots(zz_coupled_solver *self)
{
    double owed[ZZ_MAX_EQUALITIES];
    ZZ_TRY(zz_take_coupled_pivots(&self->pivots, self->run, OVERRUN * self->credit, self->y));
    if (zz_restore_equalities(self, owed) && is_better(self)) {
        take_step(self);
    }
    return ZZ_OK;
}

/* Pivots that gain nothing have met their rounding, and must wait for the others to pay again. */
zz_status zz_coupled_solver_step(zz_coupled_solver *self)
{
    zz_run *run = self->run;
    const double before = zz_coupled_work(run);
    const double cost = zz_plan_coupled_pivots(&self->pivots, run, self->y);
    if (self->pivots.pool.failed) {
        return ZZ_OUT_OF_MEMORY(run->error);
    }
    if (cost <= self->credit) {
        self->decrease = 0;
        ZZ_TRY(take_pivots(self));
        const bool gains = self->decrease > 1e-3 * run->certificate->gap;
        self->debt = gains ? 0 : 4 * (self->debt + 2 * (zz_coupled_work(run) - before));
        self->credit = gains ? self->credit - cost : -self->debt;
        return ZZ_OK;
    }
    take_a_turn(self);
    self->credit += 2 * (zz_coupled_work(run) - before) + zz_pass_cost(run->problem->data);
    return ZZ_OK;
}
