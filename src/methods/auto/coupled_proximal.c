/* The proximal step of any coupled problem. Given a guess w of Z (y - x), the best y is a
 * knapsack's answer, and so is always feasible. The right w minimises a smooth convex function,
 * with the gradient w - Z (y - x). Newton's method finds it, and sees only the variables that are
 * off their corners. */
#include "methods/auto/coupled.h"

#include <string.h>

enum {
    MOST_NEWTON_STEPS = 40,
    MOST_TRIALS = 40
};

/* A step is good enough once what it may still gain is this share of what it has. */
#define INEXACTNESS 0.003

/* A line search ends where the slope is this share of the first. */
#define FLATNESS 0.3

static double dot(const zz_coupled_solver *self, const double *left, const double *right)
{
    return self->run->compute.kernels->dot(self->run->problem->rows, left, right);
}

/* Finds the y of the present guess, and the function's value and slope there. Since the gradient
 * and its turn hold Z'w and Z'direction, those need no product with Z. */
static void respond(zz_coupled_solver *self)
{
    zz_run *run = self->run;
    const zz_problem *problem = self->run->problem;
    const zz_knapsack knapsack = {.problem = problem,
                                  .x = self->run->x,
                                  .count = problem->variables,
                                  .gradient = self->gradient,
                                  .curvature = self->curvature,
                                  .owed = run->certificate->owed};
    const zz_penalty penalty = problem->penalty.common;
    double change = 0;
    double along = 0;
    self->is_feasible = zz_solve_knapsack(&knapsack, &self->room, self->y);
    for (zz_index j = 0; j < problem->variables; j++) {
        const double step = self->y[j] - self->run->x[j];
        change += step * (self->gradient[j] + self->curvature * step / 2) +
                  zz_penalty_change(penalty, self->run->x[j], self->y[j]);
        along += step * self->turn[j];
    }
    self->value = problem->coupling.scale * dot(self, self->guess, self->guess) / 2 - change;
    self->slope = dot(self, self->direction, self->guess) - along / problem->coupling.scale;
    run->updates += knapsack.count;
}

/* Sets the direction to minus the gradient in w. The proximal problem's duality gap is its square.
 */
static bool is_good_enough(zz_coupled_solver *self)
{
    const zz_problem *problem = self->run->problem;
    zz_weigh_coupled_step(self, self->curvature);
    for (zz_index i = 0; i < problem->rows; i++) {
        self->direction[i] = self->image[i] - self->guess[i];
    }
    return problem->coupling.scale * dot(self, self->direction, self->direction) / 2 <=
           INEXACTNESS * self->decrease;
}

static void find_direction(zz_coupled_solver *self)
{
    const zz_problem *problem = self->run->problem;
    self->newton.free = self->room.open;
    self->newton.count = zz_list_free(self, self->room.open);
    self->newton.kappa =
        problem->coupling.scale / (self->curvature + problem->penalty.common.ridge);
    memset(self->direction + problem->rows, 0, (size_t)problem->coupling.count * sizeof(double));
    zz_solve_coupled_newton(&self->newton, self->direction);
    zz_pull_back(problem, &self->run->compute, self->direction, self->turn);
}

static double first_slope(const zz_coupled_solver *self)
{
    double sum = 0;
    for (zz_index i = 0; i < self->run->problem->rows; i++) {
        sum += self->direction[i] * (self->guess[i] - self->image[i]);
    }
    return sum;
}

static void move_guess(zz_coupled_solver *self, double length)
{
    const zz_kernels *kernels = self->run->compute.kernels;
    kernels->axpy(self->run->problem->rows, length, self->direction, self->guess);
    kernels->axpy(self->run->problem->variables, length, self->turn, self->gradient);
    for (zz_index r = 0; r < self->run->problem->coupling.count;
         r++) { /* a guess, for the knapsack */
        self->room.multipliers[r] += length * self->run->problem->coupling.scale *
                                     self->direction[self->run->problem->rows + r];
    }
    respond(self);
}

/* The slope rises along the line. Its root is sought by secants, kept off the ends of the bracket.
 */
static bool search_line(zz_coupled_solver *self)
{
    const double first = first_slope(self);
    const double before = self->value;
    double ends[2] = {0, 1};
    double slopes[2] = {first, 0};
    double at = 0;
    double next = 1;
    for (int trial = 0; first < 0 && trial < MOST_TRIALS; trial++) {
        move_guess(self, next - at);
        at = next;
        const double here = self->slope;
        if (here <= 0 ? at == 1 || here >= FLATNESS * first
                      : here <= -FLATNESS * first && self->value <= before) {
            return true;
        }
        ends[here > 0] = at;
        slopes[here > 0] = here;
        next = ends[0] +
               (ends[1] - ends[0]) * fmin(fmax(slopes[0] / (slopes[0] - slopes[1]), 0.2), 0.8);
    }
    return false;
}

bool zz_find_proximal_step(zz_coupled_solver *self)
{
    zz_run *run = self->run;
    memcpy(self->gradient, self->run->certificate->correlations,
           (size_t)self->run->problem->variables * sizeof(double));
    memset(self->guess, 0, (size_t)run->problem->rows * sizeof(double));
    memset(self->room.multipliers, 0, sizeof self->room.multipliers);
    respond(self);
    int steps = 0;
    for (bool moves = true;
         !is_good_enough(self) && moves && steps < MOST_NEWTON_STEPS && !zz_must_stop(run);
         steps++) {
        find_direction(self);
        moves = search_line(self);
    }
    zz_lower_curvature(self, steps);
    return self->is_feasible && self->decrease > 0;
}
