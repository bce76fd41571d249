/* Along a path, the samples' curvatures change slowly. While they stay near those of some earlier
 * point, the Hessian at that point will do for the model, and the cache can keep its entries. The
 * gradient stays exact, so only the rate of convergence can suffer. */
#ifndef ZZ_METHODS_AUTO_FROZEN_H
#define ZZ_METHODS_AUTO_FROZEN_H

#include "solve/method.h"

/* Zeroed, there is no such point. */
typedef struct zz_frozen {
    double *roots;  /* of the curvatures there */
    zz_matrix data; /* a view, whose rows are times those */
    double credit;  /* what models have cost, or would have, since then */
    bool is_set;
} zz_frozen;

/* Whether this run may use one. */
bool zz_may_freeze(const zz_run *run);

/* To those that have these roots. */
bool zz_curvatures_are_near(zz_index rows, const double *curvatures, const double *roots);

/* Whether these curvatures are still near. If not, they and their roots become the earlier ones. */
bool zz_frozen_holds(zz_frozen *frozen, const zz_problem *problem, const double *curvatures,
                     const double *roots);

zz_column zz_frozen_column(const zz_frozen *frozen, const zz_problem *problem, zz_index j);

#endif
