/* An active-set method for a quadratic plus penalties without a ridge.
 *
 * The variables that are off their corners form the basis. A Newton step in those goes as far as
 * the first corner, and that variable leaves. Once a step arrives, the variables that are keenest
 * to move enter. One Cholesky factor follows these changes, which are called pivots. Their number
 * hardly depends on the conditioning, so they end what sweeps would crawl through. */
#ifndef ZZ_METHODS_AUTO_PIVOTS_H
#define ZZ_METHODS_AUTO_PIVOTS_H

#include "methods/auto/curvature.h"
#include "solve/method.h"

typedef struct zz_pivot_task {
    zz_run *run;
    zz_index size;
    zz_curvature curvature;
    const zz_penalty *penalties;
    const double *scales; /* of the violations; null for ones */

    /* If not null, its product with the point must not change. The Hessian should then include a
     * multiple of its outer product. */
    const double *equality;

    double enough;       /* the worst violation at which it is done */
    double budget;       /* it stops once it has cost so much */
    zz_index most;       /* variables in the basis; the start must not have more */
    double *room;        /* for the square of that */
    bool eases_in;       /* the weights begin large and fall, which saves pivots from zero */
    const double *start; /* where to begin; null for the point */
    double *point;
    double *slopes; /* of the quadratic, at the point; they are spoilt */
} zz_pivot_task;

/* Moves the point, and adds to `*cost`. If the Hessian is nearly singular, rounding may leave the
 * point no better, so the caller must test it. */
zz_status zz_pivot(const zz_pivot_task *task, double *cost);

#endif
