/* Pivots on the quadratic model; see pivots.h. */
#ifndef ZZ_METHODS_AUTO_MODEL_PIVOTS_H
#define ZZ_METHODS_AUTO_MODEL_PIVOTS_H

#include "methods/auto/quadratic.h"

/* Until the worst violation is at most `enough`. It adds to `*cost`. */
zz_status zz_pivot_model(zz_quadratic *model, double enough, double *cost);

/* At the least. It is infinite if their factor would be too large. */
double zz_pivot_model_cost(const zz_quadratic *model);

#endif
