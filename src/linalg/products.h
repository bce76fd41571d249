/* Products with columns and matrices. All numerical work goes through these, which count it. */
#ifndef ZZ_LINALG_PRODUCTS_H
#define ZZ_LINALG_PRODUCTS_H

#include "linalg/kernels.h"
#include "linalg/matrix.h"

/* The means of one solve. No result depends on `threads`: each sum is one thread's. */
typedef struct zz_compute {
    const zz_kernels *kernels;
    int threads;
    int64_t entries; /* matrix entries read so far */
} zz_compute;

static inline zz_column zz_dense_column(const double *values, zz_index count)
{
    return (zz_column){.values = values, .count = count};
}

/* Asks for the start of a sparse column, which in a short one is most of the wait. Unless it is
 * inlined, GCC takes it to do nothing. */
__attribute__((always_inline)) static inline void zz_prefetch_column(zz_column column)
{
    for (zz_index k = 0; column.rows != NULL && k < column.count && k < 64; k += 16) {
        __builtin_prefetch(column.rows + k);
        __builtin_prefetch(column.values + k);
        __builtin_prefetch(column.values + k + 8);
    }
}

double zz_dot(zz_compute *compute, zz_column column, const double *vector);

/* vector += scale * column */
void zz_axpy(zz_compute *compute, double scale, zz_column column, double *vector);

/* The same; and it returns the new vector dotted with `next`. */
double zz_axpy_dot(zz_compute *compute, double scale, zz_column column, double *vector,
                   zz_column next);

/* zz_axpy, with each entry times the weight of its row. */
void zz_weighted_axpy(zz_compute *compute, double scale, zz_column column, const double *weights,
                      double *vector);

double zz_squared_norm(zz_compute *compute, zz_column column);

/* The same, with each entry's square times the weight of its row. */
double zz_weighted_square(zz_compute *compute, zz_column column, const double *weights);

/* The dot product of two columns, each dense or sparse. */
double zz_column_product(zz_compute *compute, zz_column left, zz_column right);

/* product = matrix' * vector */
void zz_multiply_transposed(zz_compute *compute, const zz_matrix *matrix, const double *vector,
                            double *product);

/* The same, for the listed columns alone. The other entries stay. */
void zz_multiply_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                        const zz_index *listed, const double *vector, double *product);

/* The same for all columns, and in that one pass their norms. */
void zz_multiply_and_measure(zz_compute *compute, const zz_matrix *matrix, const double *vector,
                             double *product, double *norms);

/* Below this many entries, waking other threads costs more than it saves. */
static inline int zz_threads_for(const zz_compute *compute, int64_t entries)
{
    return entries < 100000 ? 1 : compute->threads;
}

/* Rough processor cycles for a dot product and an update with a column. Methods weigh one way of
 * working against another with such estimates, and never with the clock, so that runs repeat. */
static inline double zz_column_cost(zz_column column)
{
    return 30 + (column.rows == NULL ? 0.7 : 3.0) * column.count;
}

static inline double zz_pass_cost(const zz_matrix *matrix)
{
    return 30.0 * matrix->columns +
           (matrix->starts == NULL ? 0.7 : 3.0) * (double)zz_matrix_entries(matrix);
}

#endif
