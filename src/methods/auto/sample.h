/* A sample of the rows, whose Hessian is about that of all. With far more rows than variables, the
 * model then costs little to minimise. The gradient stays exact, so only the rate can suffer.
 *
 * A row is drawn with a chance in proportion to its curvature, and weighed by the inverse. A column
 * that the sample has mostly missed gets its missing weight back, on the diagonal alone. */
#ifndef ZZ_METHODS_AUTO_SAMPLE_H
#define ZZ_METHODS_AUTO_SAMPLE_H

#include "methods/auto/weighting.h"

typedef struct zz_sample {
    zz_index count;
    zz_index *rows;   /* that were drawn */
    double *roots;    /* of their weights */
    zz_index *places; /* of each row among those; -1 if it is not there */
} zz_sample;

/* Draws about so many rows, or fewer, and at most twice as many. `roots` are of the curvatures. */
void zz_draw_sample(zz_sample *sample, zz_index rows, const double *roots, zz_index wanted);

/* The column's drawn entries, weighed, in rows that are numbered by their places. */
zz_weighted zz_sample_column(const zz_sample *sample, zz_weighting *weighting, zz_compute *compute,
                             zz_column column);

#endif
