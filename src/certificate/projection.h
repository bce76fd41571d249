/* Scaling a dual point cannot satisfy an unpenalised variable, which allows its column no
 * correlation at all. This removes those correlations first. */
#ifndef ZZ_CERTIFICATE_PROJECTION_H
#define ZZ_CERTIFICATE_PROJECTION_H

#include "base/memory.h"
#include "linalg/cholesky.h"
#include "problem/problem.h"

typedef struct zz_unpenalised {
    zz_index variable;
    double norm;     /* of its column */
    bool held;       /* whether the dual point is made orthogonal to it */
    double diagonal; /* the rest belongs to conjugate gradients */
    double residual;
    double direction;
} zz_unpenalised;

typedef struct zz_projection {
    const zz_problem *problem;
    zz_compute *compute;
    zz_unpenalised *columns;
    zz_column *listed; /* the same */
    zz_index count;
    double *solved;   /* the residuals, preconditioned */
    zz_factor factor; /* of size 0 until there is one */
    double wasted;    /* entries that slow iterations have read since */
    zz_pool *pool;
    double *curvatures;
    double *image;
    double
        *slopes; /* these two only if W is not diagonal: where it is taken, and W times the image */
    double *bent;
    double budget;   /* in matrix entries; the caller may lower it */
    double rounding; /* a correlation of at most this times the column's norm counts as 0 */
} zz_projection;

zz_status zz_projection_start(zz_projection *projection, const zz_problem *problem,
                              zz_compute *compute, zz_pool *pool, zz_error *error);

/* Turns the slopes at x, given in `dual`, into a nearby dual point. It may fall short: the
 * correlations that are computed afterwards decide, so the gap is a bound in any case. */
void zz_project_dual(zz_projection *projection, const double *x, double *dual);

/* Zeroes those correlations with unpenalised columns that are mere rounding. */
void zz_forgive_rounding(const zz_projection *projection, const double *dual, double *correlations);

#endif
