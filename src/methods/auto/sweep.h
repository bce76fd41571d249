/* Coordinate descent on the quadratic model, and which variables take part in it. */
#ifndef ZZ_METHODS_AUTO_SWEEP_H
#define ZZ_METHODS_AUTO_SWEEP_H

#include "methods/auto/quadratic.h"

/* Minimises over each coordinate once, but for those set aside. Returns the worst violation that it
 * met, and adds to `*cost`. */
double zz_quadratic_sweep(zz_quadratic *model, double *cost);

/* Takes back those set aside that now want to move. Returns their worst violation. */
double zz_quadratic_wake(zz_quadratic *model, double *cost);

/* Leaves out the variables that have stayed in a corner, and are held there with room to spare.
 * There must be no Hessian yet. */
void zz_quadratic_narrow(zz_quadratic *model);

#endif
