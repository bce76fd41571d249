/* `auto` on a coupled problem: proximal steps, each of which minimises F(y) + c |y - x|^2 / 2.
 *
 * coupled_proximal.c finds them, or for the SVM hinge.h.
 *
 * Those steps take turns with sweeps of coordinate descent, which are far cheaper where Z has many
 * rows, and far slower where it has few. Once those two have cost as much as pivots will, pivots
 * get a turn. */
#ifndef ZZ_METHODS_AUTO_COUPLED_H
#define ZZ_METHODS_AUTO_COUPLED_H

#include "methods/auto/coupled_newton.h"
#include "methods/auto/coupled_pivots.h"

typedef struct zz_coupled_solver {
    zz_run *run;
    double curvature; /* c */
    double least_curvature;
    double mean_square; /* of a column, times the scale */
    double budget;      /* of the next sweeps, in entries */
    zz_knapsack_room room;
    zz_coupled_newton newton;
    zz_coupled_pivots pivots;
    double debt;   /* that the latest pivots have left, if they gained nothing */
    double credit; /* what the other steps have cost, less the pivots */

    double *gradient; /* of the Lagrangian at x, plus scale Z'w */
    double *turn;     /* its change along the direction */
    double *y;
    zz_index *free; /* after the sweeps, the variables of y that are off their corners */
    double *guess;  /* w */
    double *image;  /* Z (y - x) */
    double *direction;

    zz_index *members; /* these four are the SVM's; see band.h */
    double *costs;
    double reach;   /* of the next band */
    double caution; /* a factor of each reach, which grows when a band has missed samples */

    bool is_feasible; /* y is */
    double decrease;  /* of the proximal objective, from x to y */
    double value;     /* of the function of w */
    double slope;     /* of that along the direction, over the scale */

    double
        pace; /* of the latest proximal step: the share of the gap that it gained, for its work */
    int64_t pause;
    int64_t turns_to_wait; /* until the next sweeps */
} zz_coupled_solver;

zz_status zz_coupled_solver_start(zz_coupled_solver *self, zz_run *run);
zz_status zz_coupled_solver_step(zz_coupled_solver *self);

static inline double zz_coupled_work(const zz_run *run)
{
    return (double)(run->compute.entries + run->updates);
}

/* After a proximal step that took so many Newton steps. Less curvature gives longer steps, which
 * are harder to find. */
void zz_lower_curvature(zz_coupled_solver *self, int steps);

/* Sets the image, and the decrease at this curvature. */
void zz_weigh_coupled_step(zz_coupled_solver *self, double curvature);

/* Sets y, and lowers the curvature. False unless y is feasible and better. */
bool zz_find_proximal_step(zz_coupled_solver *self);

/* Lists the variables of y that are off their corners, and returns their number. */
zz_index zz_list_free(const zz_coupled_solver *self, zz_index *list);

/* Sets y, by sweeps that read about `budget` entries. It uses every array. False if y is not
 * feasible.
 */
bool zz_sweep_coupled(zz_coupled_solver *self);

/* The variables of y that are off their corners pay what it owes; `owed` is scratch. False if they
 * cannot. */
bool zz_restore_equalities(zz_coupled_solver *solver, double *owed);

#endif
