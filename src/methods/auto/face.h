/* Newton steps on the model's current face: the variables that are off their corners, each kept
 * on its side of zero. There the model is smooth, and one step can end what sweeps would crawl
 * through. */
#ifndef ZZ_METHODS_AUTO_FACE_H
#define ZZ_METHODS_AUTO_FACE_H

#include "methods/auto/quadratic.h"

/* By a Cholesky factor, so the model must have its Hessian. Sets `blocked` if a variable reached
 * a corner, so that the face has shrunk. */
zz_status zz_exact_face_step(zz_quadratic *model, bool *blocked);

/* In the units of zz_column_cost. */
double zz_exact_face_step_cost(const zz_quadratic *model);

/* By conjugate gradients, until the face's violation is at most `enough` or the face looks wrong.
 * Sets `sweeps` to about the number of sweeps that cost as much. */
zz_status zz_rough_face_step(zz_quadratic *model, double enough, int *sweeps);

#endif
