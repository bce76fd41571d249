/* Coordinate descent on the augmented Lagrangian, whose multipliers move after each sweep. */
#include "methods/auto/coupled.h"

#include <string.h>

/* Of a typical variable's curvature, the share that an equality's penalty adds. */
#define STIFFNESS 0.1

enum {
    AHEAD = 4
};

typedef struct sweeper {
    zz_coupled_solver *solver;
    zz_index *active;
    zz_index count;
    double *curvatures;
    double worst; /* violation, in the sweep before */
    double stiffness[ZZ_MAX_EQUALITIES];
    double owed[ZZ_MAX_EQUALITIES];  /* d - E y */
    double pulls[ZZ_MAX_EQUALITIES]; /* the multipliers, less stiffness times that */
} sweeper;

static void start(sweeper *self)
{
    zz_coupled_solver *solver = self->solver;
    zz_run *run = solver->run;
    const zz_problem *problem = run->problem;
    for (zz_index r = 0; r < problem->coupling.count; r++) {
        double square = 0;
        for (zz_index j = 0; j < problem->variables; j++) {
            square +=
                zz_weights_of(problem, j)[r] * zz_weights_of(problem, j)[r] / problem->variables;
        }
        self->stiffness[r] = square > 0 ? STIFFNESS * solver->mean_square / square : 0;
        self->owed[r] = run->certificate->owed[r];
    }
    for (zz_index j = 0; j < problem->variables; j++) {
        self->active[j] = j;
        self->curvatures[j] =
            1e-12 * solver->mean_square +
            problem->coupling.scale * zz_squared_norm(&run->compute, zz_column_of(problem, j));
        for (zz_index r = 0; r < problem->coupling.count; r++) {
            self->curvatures[j] +=
                self->stiffness[r] * zz_weights_of(problem, j)[r] * zz_weights_of(problem, j)[r];
        }
    }
    memcpy(solver->y, run->x, (size_t)problem->variables * sizeof(double));
    memset(solver->image, 0, (size_t)problem->rows * sizeof(double));
}

/* Returns how far it was from optimal. */
static double update(sweeper *self, zz_index j)
{
    const zz_coupled_solver *solver = self->solver;
    zz_run *run = solver->run;
    const zz_problem *problem = run->problem;
    const zz_penalty penalty = zz_penalty_of(problem, j);
    const double slope = run->certificate->correlations[j] + zz_weigh(problem, j, self->pulls) +
                         problem->coupling.scale * zz_sign_of(problem, j) *
                             zz_dot(&run->compute, zz_column_of(problem, j), solver->image);
    const double violation = zz_violation(penalty, solver->y[j], slope);
    if (violation > 0) {
        const double to = zz_minimise_coordinate(penalty, solver->y[j], slope, self->curvatures[j]);
        const double step = to - solver->y[j];
        solver->y[j] = to;
        zz_add_to_image(problem, &run->compute, j, step, solver->image);
        for (zz_index r = 0; r < problem->coupling.count; r++) {
            self->owed[r] -= zz_weights_of(problem, j)[r] * step;
            self->pulls[r] += self->stiffness[r] * zz_weights_of(problem, j)[r] * step;
        }
    }
    return violation;
}

/* Without this, an update on a short column mostly waits for memory. Unless it is inlined, GCC
 * takes it to do nothing. */
__attribute__((always_inline)) static inline void look_ahead(const sweeper *self, zz_index k)
{
    const zz_run *run = self->solver->run;
    const zz_matrix *data = run->problem->data;
    if (k + 2 * AHEAD < self->count && data->starts != NULL) {
        const zz_index far = self->active[k + 2 * AHEAD];
        const zz_column near = zz_matrix_column(data, self->active[k + AHEAD]);
        __builtin_prefetch(data->starts + far);
        __builtin_prefetch(run->certificate->correlations + far);
        __builtin_prefetch(self->solver->y + far);
        __builtin_prefetch(self->curvatures + far);
        __builtin_prefetch(zz_weights_of(run->problem, far));
        zz_prefetch_short_column(near);
    }
}

/* A variable that is held in its corner more firmly than any other is pushed leaves the list. */
static void sweep(sweeper *self)
{
    zz_run *run = self->solver->run;
    double worst = 0;
    zz_index kept = 0;
    zz_random_shuffle(&run->random, self->count, self->active);
    for (zz_index k = 0; k < self->count; k++) {
        look_ahead(self, k);
        const double violation = update(self, self->active[k]);
        worst = zz_larger(worst, violation);
        self->active[kept] = self->active[k];
        kept += violation >= -self->worst;
    }
    run->updates += self->count;
    self->count = kept;
    self->worst = worst;
    for (zz_index r = 0; r < run->problem->coupling.count; r++) {
        self->pulls[r] -= self->stiffness[r] * self->owed[r];
    }
}

bool zz_sweep_coupled(zz_coupled_solver *self)
{
    zz_run *run = self->run;
    sweeper state = {.solver = self,
                     .active = self->room.open,
                     .count = run->problem->variables,
                     .curvatures = self->gradient,
                     .worst = HUGE_VAL};
    start(&state);
    const double end = zz_coupled_work(run) + self->budget;
    double first = 0;
    do {
        sweep(&state);
        first = first > 0 ? first : state.worst;
    } while (state.worst > 1e-4 * first && zz_coupled_work(run) < end && !zz_must_stop(run));
    return zz_restore_equalities(self, state.owed);
}

bool zz_restore_equalities(zz_coupled_solver *solver, double *owed)
{
    const zz_problem *problem = solver->run->problem;
    const zz_index *free = solver->free;
    zz_knapsack knapsack = {.problem = problem,
                            .x = solver->y,
                            .variables = free,
                            .curvature = 1,
                            .owed = owed,
                            .only_bounds = true};
    if (!zz_find_owed(problem, solver->y, owed)) {
        return true;
    }
    knapsack.count = zz_list_free(solver, solver->free);
    memset(solver->room.multipliers, 0, sizeof solver->room.multipliers);
    const bool found = zz_solve_knapsack(&knapsack, &solver->room, solver->turn);
    for (zz_index k = 0; k < knapsack.count; k++) {
        solver->y[free[k]] = solver->turn[k];
    }
    return found;
}
