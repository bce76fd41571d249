/* Products with columns and matrices. All numerical work goes through these, which count it. */
#ifndef ZZ_OPERATOR_PRODUCTS_H
#define ZZ_OPERATOR_PRODUCTS_H

#include "linalg/kernels.h"
#include "operator/matrix.h"

/* The means of one solve. No result depends on `threads`: each sum is one thread's. */
typedef struct zz_compute {
    const zz_kernels *kernels;
    int threads;
    int64_t entries; /* matrix entries read so far */

    /* Whether the solve's limits have been reached; null if it has none. */
    bool (*must_stop)(void *run);
    void *run;
} zz_compute;

/* A long computation asks this from time to time, with the arithmetic that it has done so far. A
 * short one is always finished. Only the solving thread may ask. */
static inline bool zz_gives_up(const zz_compute *compute, double operations)
{
    return operations > 2e7 && compute->must_stop != NULL && compute->must_stop(compute->run);
}

static inline zz_column zz_dense_column(const double *values, zz_index count)
{
    return (zz_column){.values = values, .count = count};
}

static inline bool zz_is_plain_and_dense(zz_column column)
{
    return column.rows == NULL && column.owner == NULL;
}

/* A dense column of doubles whose entries are (value - shift) * factor. The kernels for bundles
 * read it as fast as a plain one. */
typedef struct zz_affine {
    const double *values; /* null if the column is of another kind */
    double shift;
    double factor;
} zz_affine;

static inline bool zz_is_affine(const zz_matrix *matrix)
{
    return matrix->starts == NULL && matrix->singles == NULL && matrix->repeated == NULL &&
           matrix->view.row_shifts == NULL && matrix->view.row_factors == NULL;
}

/* Of a matrix whose columns are all such. */
static inline zz_affine zz_affine_at(const zz_matrix *matrix, zz_index j)
{
    const zz_view *view = &matrix->view;
    return (zz_affine){matrix->values + (int64_t)j * matrix->rows,
                       view->column_shifts != NULL ? view->column_shifts[j] : 0,
                       view->column_factors != NULL ? view->column_factors[j] : 1};
}

static inline zz_affine zz_affine_of(zz_column column)
{
    if (column.rows != NULL || column.owner == NULL) {
        return (zz_affine){column.rows == NULL ? column.values : NULL, 0, 1};
    }
    return zz_is_affine(column.owner) ? zz_affine_at(column.owner, column.index) : (zz_affine){0};
}

/* The dots of ZZ_BUNDLE of those. */
static inline void zz_dot_affine(const zz_kernels *kernels, zz_index count,
                                 const zz_affine *columns, const double *vector, double *dots)
{
    const double *values[ZZ_BUNDLE];
    double shifts[ZZ_BUNDLE];
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        values[part] = columns[part].values;
        shifts[part] = columns[part].shift;
    }
    kernels->dots(count, values, shifts, vector, dots);
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        dots[part] *= columns[part].factor;
    }
}

/* Asks for the start of a sparse column, which in a short one is most of the wait. Unless it is
 * inlined, GCC takes it to do nothing. */
__attribute__((always_inline)) static inline void zz_prefetch_column(zz_column column)
{
    for (zz_index k = 0; column.rows != NULL && column.owner == NULL && k < column.count && k < 64;
         k += 16) {
        __builtin_prefetch(column.rows + k);
        __builtin_prefetch(column.values + k);
        __builtin_prefetch(column.values + k + 8);
    }
}

__attribute__((always_inline)) static inline void zz_prefetch_short_column(zz_column column)
{
    __builtin_prefetch(column.rows);
    if (column.owner == NULL) {
        __builtin_prefetch(column.values);
        __builtin_prefetch(column.values + column.count / 2);
        __builtin_prefetch(column.values + column.count);
    }
}

/* Short dense columns lie so close that the processor does not see a bundle's four streams. This
 * many places on in a list, they are asked for. */
enum {
    ZZ_AHEAD = 24
};

__attribute__((always_inline)) static inline void zz_prefetch_dense(const zz_matrix *matrix,
                                                                    zz_index j)
{
    const double *values = matrix->values + (int64_t)j * matrix->rows;
    __builtin_prefetch(values);
    __builtin_prefetch(values + 8);
    if (matrix->rows > 16) {
        __builtin_prefetch(values + 16);
        __builtin_prefetch(values + 24);
    }
}

/* For the next two. Passing a short column through memory would cost a tenth of its product. */
double zz_sparse_dot(zz_index count, const zz_index *row, const double *value,
                     const double *vector);
void zz_sparse_axpy(double scale, zz_index count, const zz_index *row, const double *value,
                    double *vector);
double zz_any_dot(zz_compute *compute, zz_column column, const double *vector);
void zz_any_axpy(zz_compute *compute, double scale, zz_column column, double *vector);

static inline double zz_dot(zz_compute *compute, zz_column column, const double *vector)
{
    if (column.rows == NULL || column.owner != NULL) {
        return zz_any_dot(compute, column, vector);
    }
    compute->entries += column.count;
    return zz_sparse_dot(column.count, column.rows, column.values, vector);
}

/* vector += scale * column */
static inline void zz_axpy(zz_compute *compute, double scale, zz_column column, double *vector)
{
    if (column.rows == NULL || column.owner != NULL) {
        zz_any_axpy(compute, scale, column, vector);
        return;
    }
    compute->entries += column.count;
    zz_sparse_axpy(scale, column.count, column.rows, column.values, vector);
}

/* The same; and it returns the new vector dotted with `next`. */
double zz_axpy_dot(zz_compute *compute, double scale, zz_column column, double *vector,
                   zz_column next);

/* zz_axpy, with each entry times the weight of its row. */
void zz_weighted_axpy(zz_compute *compute, double scale, zz_column column, const double *weights,
                      double *vector);

/* For a column that is not plain. It also adds the column's square to `*square`, unless that is
 * null; and then the vector may be null. It counts no work. */
double zz_encoded_dot(const zz_kernels *kernels, zz_column column, const double *vector,
                      double *square);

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

/* The same, with the products in the order of the list. */
void zz_dot_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                   const zz_index *listed, const double *vector, double *products);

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
