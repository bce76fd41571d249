/* Anderson extrapolation: from the last few sweeps, a guess at where they are heading. */
#ifndef ZZ_METHODS_AUTO_EXTRAPOLATE_H
#define ZZ_METHODS_AUTO_EXTRAPOLATE_H

#include "methods/auto/quadratic.h"

enum {
    ZZ_HISTORY = 6
};

/* `history` holds ZZ_HISTORY successive points, and is used up. Moves only if that pays. */
void zz_extrapolate(zz_quadratic *model, double *history);

#endif
