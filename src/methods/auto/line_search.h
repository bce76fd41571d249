/* Moving the run from the model's base towards its point. */
#ifndef ZZ_METHODS_AUTO_LINE_SEARCH_H
#define ZZ_METHODS_AUTO_LINE_SEARCH_H

#include "methods/auto/quadratic.h"

/* The loss at the run's x, and room for trials. */
typedef struct zz_line_search {
    double loss;
    double *predictions;
    double *slopes;
    double *direction; /* of the predictions */
    double *trial;
} zz_line_search;

zz_status zz_line_search_start(zz_line_search *search, zz_run *run);

/* Takes x's figures from the run's certificate. */
void zz_line_search_reset(zz_line_search *search, const zz_run *run);

/* Moves the run by `length` times the model's step, and announces it. */
void zz_take_step(const zz_quadratic *model, double length);

/* Halves the step until the objective falls as Armijo's rule asks, or lengthens it, and takes it.
 * If no length will do, it returns false, and `search` must be reset. */
bool zz_search_line(zz_line_search *search, const zz_quadratic *model);

#endif
