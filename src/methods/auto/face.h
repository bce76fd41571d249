/* Newton steps on the model's current face: the variables that are off their corners, each kept
 * on its side of zero. There the model is smooth, and one step can end what sweeps would crawl
 * through. */
#ifndef ZZ_METHODS_AUTO_FACE_H
#define ZZ_METHODS_AUTO_FACE_H

#include "methods/auto/quadratic.h"

/* Needs the Hessian. Sets `blocked` if a variable reached a corner, so the face has shrunk. */
zz_status zz_face_step(zz_quadratic *model, bool *blocked);

/* In the units of zz_column_cost. */
double zz_face_step_cost(const zz_quadratic *model);

#endif
