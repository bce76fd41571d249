/* Better weights for an SVM than Zx, where a feature is so large that rounding in that sum moves
 * the margins. Any weights w give a duality gap, which is larger by |w - Zx|^2 / 2. We take the
 * nearest that put the free samples back on the margin, as least squares finds them. */
#ifndef ZZ_CERTIFICATE_POLISH_H
#define ZZ_CERTIFICATE_POLISH_H

#include "problem/problem.h"

/* About how much that rounding may add to the gap. */
double zz_rounding_in_margins(const zz_problem *problem, const zz_kernels *kernels,
                              const double *x);

/* `weights` holds Zx and then a bias, and gets the better ones. */
zz_status zz_polish_weights(const zz_problem *problem, zz_compute *compute, const double *x,
                            double *weights, zz_error *error);

#endif
