#ifndef ZZ_PROOFS_CHECKS_DESCENT_H
#define ZZ_PROOFS_CHECKS_DESCENT_H

#include "proofs-checks/plain.h"

/* Tests that the objective has not risen, if the method promises so. It takes every start, step and
 * finish. */
void zz_check_descent(zz_plain *plain, zz_scene *scene, const zz_event *event);

/* Tests that x is finite and within its bounds: at a step, only where it has moved. */
void zz_check_bounds(zz_scene *scene, const zz_event *event);

#endif
