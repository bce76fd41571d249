/* Pivots on a coupled problem with at most one equality. They work with the products of the
 * variables' columns, which for an SVM are its kernel matrix, and so never see the other dimension.
 */
#ifndef ZZ_METHODS_AUTO_COUPLED_PIVOTS_H
#define ZZ_METHODS_AUTO_COUPLED_PIVOTS_H

#include "solve/method.h"

/* Zeroed, it may be used and released. */
typedef struct zz_coupled_pivots {
    zz_index *members; /* the free variables, and the keenest of the others */
    zz_index size;
    double *hessian; /* it is kept if the members are all the variables */

    zz_column *columns;
    zz_pool pool;
} zz_coupled_pivots;

/* Chooses the members from the run's certificate, and gives about what the pivots will cost. That
 * is infinite if the problem does not suit them. `scratch` has a place for each variable. The
 * caller tests the pool. */
double zz_plan_coupled_pivots(zz_coupled_pivots *self, const zz_run *run, double *scratch);

/* After a plan with a finite cost. `y` becomes the run's x, with the members moved as far as
 * the budget allows. */
zz_status zz_take_coupled_pivots(zz_coupled_pivots *self, zz_run *run, double budget, double *y);

#endif
