/* Minimising the quadratic model, as far as is worth while. */
#ifndef ZZ_METHODS_AUTO_MINIMISE_H
#define ZZ_METHODS_AUTO_MINIMISE_H

#include "methods/auto/goal.h"
#include "methods/auto/quadratic.h"

zz_status zz_minimise_quadratic(zz_quadratic *model, zz_goal goal);

#endif
