/* A Newton step on the model's face, for a ridge with more free variables than rows. It takes a
 * factor whose size is the number of rows. */
#ifndef ZZ_METHODS_AUTO_WIDE_STEP_H
#define ZZ_METHODS_AUTO_WIDE_STEP_H

#include "methods/auto/quadratic.h"

zz_status zz_wide_face_step(zz_quadratic *model);

/* It is infinite for any other face. */
double zz_wide_face_step_cost(const zz_quadratic *model);

#endif
