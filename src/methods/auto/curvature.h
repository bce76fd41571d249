/* A quadratic's Hessian H, as pivots ask for it: from its entries, or else as C'C + E from the
 * columns. The columns are better where they are short, for then few entries are ever needed. */
#ifndef ZZ_METHODS_AUTO_CURVATURE_H
#define ZZ_METHODS_AUTO_CURVATURE_H

#include "operator/gram.h"

typedef struct zz_curvature {
    zz_compute *compute;
    zz_index size;
    const double *hessian; /* if it is null, the rest is used */

    const zz_column *columns;
    zz_index rows;
    const double *left_out; /* E */
    const double *diagonal; /* of H */
    double *image;          /* scratch, with a place for each row */
} zz_curvature;

static inline double zz_curvature_of(const zz_curvature *curvature, int64_t k)
{
    return curvature->hessian != NULL ? curvature->hessian[k * curvature->size + k]
                                      : curvature->diagonal[k];
}

/* The entries among the listed variables, at least above the diagonal, in lines `stride` apart. */
zz_status zz_curvature_among(const zz_curvature *curvature, zz_index count, const zz_index *listed,
                             int64_t stride, double *entries, zz_error *error);

/* The entries between variable k and the listed ones, which lack it. */
void zz_curvature_between(const zz_curvature *curvature, zz_index k, zz_index count,
                          const zz_index *listed, double *entries);

/* slopes += H steps. The steps are spoilt. */
void zz_add_curvature(const zz_curvature *curvature, double *steps, double *slopes);

#endif
