/* The SVM's proximal steps, found through its primal.
 *
 * Let s be the samples' margins less 1, at the weights w and the bias. The step from x with the
 * curvature c is y = clip(x - s / c), for the w and the bias that minimise the primal with its
 * hinges rounded over a width of c C. That function's gradient is (w - Z y, -b'y), and Newton's
 * method finds its zero. Each step starts from the weights of the one before, so none but the last
 * need be exact, or meet the equality. Samples that lie far from the rounded part are soon left
 * alone. */
#ifndef ZZ_METHODS_AUTO_HINGE_H
#define ZZ_METHODS_AUTO_HINGE_H

#include "methods/auto/coupled.h"

/* Sets y, by proximal steps that lower the solver's curvature. They go on until the gap looks small
 * enough or they have done a fair amount of work. It uses every array. False if y is not feasible.
 */
bool zz_round_hinges(zz_coupled_solver *solver);

#endif
