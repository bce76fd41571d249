/* The spread of a matrix's columns, and copies of it at another scale or with fewer rows. */
#ifndef ZZ_LINALG_SCALING_H
#define ZZ_LINALG_SCALING_H

#include "linalg/matrix.h"

/* Each column's standard deviation, with the sum of the weights as the divisor; 1 for a column that
 * is constant over the rows that count. Null weights are ones. */
void zz_find_deviations(const zz_matrix *matrix, const double *weights, double *deviations);

/* Entry (i, j) times factors[i], and over divisors[j] unless those are null. It borrows the
 * indices. Null for want of memory. */
zz_matrix *zz_scaled_copy(const zz_matrix *matrix, const double *factors, const double *divisors);

/* Row i goes to row places[i], or nowhere if that is negative. The places increase, up to `rows`.
 */
zz_status zz_copy_rows(const zz_matrix *matrix, const zz_index *places, zz_index rows,
                       zz_matrix **copy, zz_error *error);

#endif
