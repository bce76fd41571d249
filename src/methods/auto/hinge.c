#include "methods/auto/hinge.h"

#include "methods/auto/band.h"

#include <string.h>

enum {
    MOST_NEWTON_STEPS = 40,
    MOST_MISSES = 4,
    MOST_PASSES = 100 /* of work, before the next certificate */
};

/* A step is good enough once Newton's method promises only this share of the gap. */
#define INEXACTNESS 0.003

/* The band keeps the samples within this many times the usual change in a margin. */
#define REACH 3.0

/* A step on a band may not change the margins by so many times as much as any before. */
#define RUNAWAY 10

typedef struct rounder {
    zz_coupled_solver *solver;
    zz_band band;
    double *shift;  /* of the weights and the bias, from the certificate's */
    double gap;     /* as the band has it */
    double moved;   /* the usual change in a margin, during this step */
    double widest;  /* of those changes in any step, or 1 */
    bool runs_away; /* for want of the samples outside the band */
    int steps;
    int misses; /* steps that left out samples which mattered */
} rounder;

/* Every sample's s goes to the aims. Returns the gap, as it would be if the gradient were 0. */
static double find_slopes(const rounder *self)
{
    const zz_coupled_solver *solver = self->solver;
    const zz_problem *problem = solver->run->problem;
    const double *first = solver->run->certificate->correlations;
    const double bias = self->shift[problem->rows];
    double *slopes = self->band.aims;
    double gap = 0;
    zz_multiply_transposed(&solver->run->compute, problem->data, self->shift, slopes);
    for (zz_index j = 0; j < problem->variables; j++) {
        slopes[j] = first[j] + problem->coupling.signs[j] * (slopes[j] + bias);
        gap += zz_larger(slopes[j] * solver->y[j],
                         slopes[j] * (solver->y[j] - zz_penalty_of(problem, j).upper));
    }
    return gap;
}

static void open_band(rounder *self)
{
    zz_coupled_solver *solver = self->solver;
    self->band.curvature = solver->curvature;
    zz_band_open(&self->band, solver->reach);
    solver->newton.kappa = 1 / solver->curvature;
    solver->newton.count = zz_band_list_free(&self->band, solver->free, &self->gap);
    self->moved = 0;
    self->steps = 0;
    self->runs_away = false;
}

/* Takes a Newton step, unless it promises no more than `least`. */
static bool take_newton_step(rounder *self, double least)
{
    zz_coupled_solver *solver = self->solver;
    const zz_kernels *kernels = solver->run->compute.kernels;
    const zz_index size = solver->newton.size;
    if (self->steps == MOST_NEWTON_STEPS || zz_must_stop(solver->run)) {
        return false;
    }
    for (zz_index i = 0; i < size; i++) {
        solver->direction[i] = -self->band.gradient[i];
    }
    zz_solve_coupled_newton(&solver->newton, solver->direction);
    const double promise = -kernels->dot(size, self->band.gradient, solver->direction) / 2;
    if (!(promise > least)) {
        return false;
    }
    const double rate = zz_band_turn(&self->band, solver->direction);
    const double length = zz_band_search(&self->band, solver->direction);
    const double moved = length * rate;
    self->runs_away =
        self->band.count < solver->run->problem->variables && moved > RUNAWAY * self->widest;
    if (self->runs_away) {
        return false;
    }
    zz_band_move(&self->band, solver->direction, length);
    kernels->axpy(size, length, solver->direction, self->shift);
    self->moved = fmax(self->moved, moved);
    self->widest = fmax(self->widest, moved);
    zz_band_narrow(&self->band,
                   REACH * solver->caution * fmax(moved / fmin(length, 1), 0.5 * self->moved));
    solver->newton.count = zz_band_list_free(&self->band, solver->free, &self->gap);
    self->steps++;
    return length > 0;
}

/* The certificate takes Z y for the weights, which the gradient keeps apart from ours. This is
 * about what that adds to the gap. */
static double harm(const rounder *self, bool to_margins)
{
    const zz_coupled_solver *solver = self->solver;
    const zz_problem *problem = solver->run->problem;
    const double *gradient = self->band.gradient;
    const double square = solver->run->compute.kernels->dot(problem->rows, gradient, gradient) +
                          solver->mean_square * gradient[problem->rows] * gradient[problem->rows];
    return square / 2 + to_margins * solver->newton.count * problem->penalty.common.upper *
                            sqrt(square * solver->mean_square / problem->rows);
}

static double goal_of(const rounder *self)
{
    const zz_run *run = self->solver->run;
    double objective = 0;
    for (zz_index i = 0; i < run->problem->rows; i++) {
        const double weight = run->certificate->predictions[i] + self->shift[i];
        objective += weight * weight / 2;
    }
    for (zz_index j = 0; j < run->problem->variables; j++) {
        objective -= self->band.centre[j];
    }
    return fmax(run->tolerance * fabs(objective), run->certificate->floor);
}

/* The last step is made nearly exact. */
static void polish(rounder *self, bool is_near, double goal)
{
    while (harm(self, is_near) > (is_near ? 0.3 * goal : 0.01 * self->gap) &&
           take_newton_step(self, 1e-20 * goal)) {
    }
}

/* By a knapsack on the band, in which the free samples move first. */
static bool restore_equality(const rounder *self)
{
    zz_coupled_solver *solver = self->solver;
    const zz_problem *problem = solver->run->problem;
    double owed[ZZ_MAX_EQUALITIES];
    if (!zz_find_owed(problem, solver->y, owed)) {
        return true;
    }
    for (zz_index k = 0; k < self->band.count; k++) {
        const zz_index j = self->band.members[k];
        const bool is_held =
            zz_violation(zz_penalty_of(problem, j), solver->y[j], self->band.aims[j]) < 0;
        self->band.aims[k] = is_held ? self->band.aims[j] : 0;
    }
    const zz_knapsack knapsack = {.problem = problem,
                                  .x = solver->y,
                                  .count = self->band.count,
                                  .variables = self->band.members,
                                  .gradient = self->band.aims,
                                  .curvature = self->band.curvature,
                                  .owed = owed};
    solver->room.multipliers[0] = 0;
    const bool found = zz_solve_knapsack(&knapsack, &solver->room, solver->turn);
    for (zz_index k = 0; k < knapsack.count; k++) {
        solver->y[self->band.members[k]] = solver->turn[k];
    }
    return found;
}

/* One proximal step. It is taken again, with a wider band, if the samples outside hold most of the
 * gap. Returns whether it was the last. */
static bool take_step(rounder *self, double end)
{
    zz_coupled_solver *solver = self->solver;
    open_band(self);
    while (take_newton_step(self, self->steps == 0 ? 0 : INEXACTNESS * self->gap)) {
    }
    const double goal = goal_of(self);
    const bool is_near = self->gap <= 0.7 * goal;
    const bool is_last = is_near || zz_coupled_work(solver->run) >= end || self->steps == 0;
    if (is_last && !self->runs_away) {
        polish(self, is_near, goal);
    }
    zz_band_close(&self->band);
    const bool has_missed = find_slopes(self) > fmax(2 * self->gap, goal) || self->runs_away;
    if (has_missed && self->misses < MOST_MISSES) {
        self->misses++;
        solver->caution = fmin(4 * solver->caution, 1e6);
        solver->reach =
            self->runs_away ? HUGE_VAL : fmax(solver->caution * self->moved, solver->reach);
        return false;
    }
    solver->reach = 2 * solver->caution * self->moved;
    zz_lower_curvature(solver, self->steps);
    return is_last;
}

/* Dear Newton steps must take turns with the sweeps, so then one proximal step is all. */
bool zz_round_hinges(zz_coupled_solver *solver)
{
    zz_run *run = solver->run;
    const zz_problem *problem = run->problem;
    const size_t bytes = (size_t)problem->variables * sizeof(double);
    const double passes = zz_coupled_newton_is_cheap(&solver->newton) ? MOST_PASSES : 0;
    const double end = zz_coupled_work(run) + passes * (double)zz_matrix_entries(problem->data);
    rounder self = {
        .solver = solver,
        .band = {.run = run,
                 .centre = memcpy(solver->y, run->x, bytes),
                 .gradient = solver->image,
                 .members = solver->members,
                 .aims = memcpy(solver->gradient, run->certificate->correlations, bytes),
                 .costs = solver->costs,
                 .turns = solver->turn,
                 .listed = solver->room.open},
        .shift = solver->guess,
        .widest = 1};
    memset(self.shift, 0, (size_t)solver->newton.size * sizeof(double));
    memset(self.band.gradient, 0, (size_t)problem->rows * sizeof(double));
    self.band.gradient[problem->rows] = run->certificate->owed[0];
    solver->newton.free = solver->free;
    while (!take_step(&self, end) && !zz_must_stop(run)) {
    }
    return restore_equality(&self);
}
