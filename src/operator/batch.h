/* Products with many columns and one vector. Dense columns wait until they fill a bundle. */
#ifndef ZZ_OPERATOR_BATCH_H
#define ZZ_OPERATOR_BATCH_H

#include "operator/products.h"

/* vector += a combination of columns. Set the first two members, and leave the rest zero. */
typedef struct zz_batch_sum {
    zz_compute *compute;
    double *vector;
    const double *columns[ZZ_BUNDLE];
    double scales[ZZ_BUNDLE];
    double shifts[ZZ_BUNDLE];
    zz_index length;
    int waiting;
} zz_batch_sum;

void zz_batch_add(zz_batch_sum *sum, double scale, zz_column column);
void zz_batch_finish(zz_batch_sum *sum);

/* vector += each listed column times its scale, which follows the list. */
void zz_add_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                   const zz_index *listed, const double *scales, double *vector);

/* product = matrix * x, reading only the columns where x is not zero. */
void zz_multiply(zz_compute *compute, const zz_matrix *matrix, const double *x, double *product);

/* products[a] = columns[listed[a]] dotted with the vector; a null list stands for 0, 1, ... */
void zz_dot_each(zz_compute *compute, const zz_column *columns, zz_index count,
                 const zz_index *listed, const double *vector, double *products);

#endif
