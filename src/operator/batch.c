#include "operator/batch.h"

#include "linalg/parallel.h"

#include <string.h>

/* A bundle that is not full repeats its first column, with a scale of 0. */
void zz_batch_finish(zz_batch_sum *sum)
{
    for (int part = sum->waiting; part < ZZ_BUNDLE; part++) {
        sum->columns[part] = sum->columns[0];
        sum->scales[part] = sum->shifts[part] = 0;
    }
    if (sum->waiting > 0) {
        sum->compute->kernels->axpy_bundle(sum->length, sum->scales, sum->columns, sum->shifts,
                                           sum->vector);
    }
    sum->waiting = 0;
}

void zz_batch_add(zz_batch_sum *sum, double scale, zz_column column)
{
    const zz_affine affine = zz_affine_of(column);
    if (sum->waiting == ZZ_BUNDLE || (sum->waiting > 0 && affine.values == NULL)) {
        zz_batch_finish(sum);
    }
    if (affine.values == NULL || column.count == 0) {
        zz_axpy(sum->compute, scale, column, sum->vector);
        return;
    }
    sum->compute->entries += column.count;
    sum->length = column.count;
    sum->columns[sum->waiting] = affine.values;
    sum->shifts[sum->waiting] = affine.shift;
    sum->scales[sum->waiting++] = scale * affine.factor;
}

void zz_add_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                   const zz_index *listed, const double *scales, double *vector)
{
    const zz_index bundled = zz_is_affine(matrix) ? count - count % ZZ_BUNDLE : 0;
    for (zz_index a = 0; a < bundled; a += ZZ_BUNDLE) {
        zz_batch_sum sum;
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            const zz_affine affine = zz_affine_at(matrix, listed[a + part]);
            sum.columns[part] = affine.values;
            sum.shifts[part] = affine.shift;
            sum.scales[part] = scales[a + part] * affine.factor;
            if (count - a > part + ZZ_AHEAD) {
                zz_prefetch_dense(matrix, listed[a + part + ZZ_AHEAD]);
            }
        }
        compute->kernels->axpy_bundle(matrix->rows, sum.scales, sum.columns, sum.shifts, vector);
    }
    compute->entries += (int64_t)bundled * matrix->rows;
    const bool is_plain_and_sparse = matrix->starts != NULL && !matrix->is_encoded;
    for (zz_index a = bundled; is_plain_and_sparse && a < count; a++) {
        const int64_t start = matrix->starts[listed[a]];
        const zz_index length = (zz_index)(matrix->starts[listed[a] + 1] - start);
        zz_sparse_axpy(scales[a], length, matrix->indices + start,
                       matrix->values + (matrix->is_pattern ? 0 : start), vector);
        compute->entries += length;
    }
    for (zz_index a = bundled; !is_plain_and_sparse && a < count; a++) {
        zz_axpy(compute, scales[a], zz_matrix_column(matrix, listed[a]), vector);
    }
}

static zz_column column_at(const zz_column *columns, const zz_index *listed, zz_index a)
{
    return columns[listed != NULL ? listed[a] : a];
}

void zz_dot_each(zz_compute *compute, const zz_column *columns, zz_index count,
                 const zz_index *listed, const double *vector, double *products)
{
    for (zz_index a = 0; a < count;) {
        const zz_column first = column_at(columns, listed, a);
        zz_affine dense[ZZ_BUNDLE];
        int found = 0;
        for (; found < ZZ_BUNDLE && found < count - a; found++) {
            const zz_column column = column_at(columns, listed, a + found);
            dense[found] = zz_affine_of(column);
            if (dense[found].values == NULL || column.count != first.count) {
                break;
            }
        }
        if (found < ZZ_BUNDLE) {
            zz_prefetch_column(column_at(columns, listed, count - a > 2 ? a + 2 : a));
            products[a++] = zz_dot(compute, first, vector);
            continue;
        }
        zz_dot_affine(compute->kernels, first.count, dense, vector, products + a);
        compute->entries += (int64_t)ZZ_BUNDLE * first.count;
        a += ZZ_BUNDLE;
    }
}

/* Threads share out strips of rows, whose size is fixed so that the bits are too. */
enum {
    STRIP = 2048
};

typedef struct product_job {
    const zz_kernels *kernels;
    const zz_matrix *matrix;
    const double *vector;
    double *product;
} product_job;

static void multiply_strip(const void *context, int64_t part)
{
    const product_job *job = context;
    const int64_t rows = job->matrix->rows;
    const int64_t first = part * STRIP;
    const zz_index height = (zz_index)(rows - first < STRIP ? rows - first : STRIP);
    zz_batch_sum sum = {.compute = &(zz_compute){.kernels = job->kernels},
                        .vector = job->product + first};
    for (zz_index j = 0; j < job->matrix->columns; j++) {
        if (job->vector[j] != 0) {
            zz_batch_add(&sum, job->vector[j],
                         zz_dense_column(job->matrix->values + j * rows + first, height));
        }
    }
    zz_batch_finish(&sum);
}

static void multiply_dense(zz_compute *compute, const product_job *job)
{
    const int64_t rows = job->matrix->rows;
    int64_t entries = 0;
    for (zz_index j = 0; j < job->matrix->columns; j++) {
        entries += job->vector[j] != 0 ? rows : 0;
    }
    zz_share_out(zz_threads_for(compute, entries), (rows + STRIP - 1) / STRIP, multiply_strip, job);
    compute->entries += entries;
}

static void multiply_bare(zz_compute *compute, const zz_matrix *matrix, const double *x,
                          double *product)
{
    memset(product, 0, (size_t)matrix->rows * sizeof *product);
    if (matrix->starts == NULL && !matrix->is_encoded) {
        multiply_dense(compute, &(product_job){.kernels = compute->kernels,
                                               .matrix = matrix,
                                               .vector = x,
                                               .product = product});
        return;
    }
    zz_batch_sum sum = {.compute = compute, .vector = product};
    for (zz_index j = 0; j < matrix->columns; j++) {
        if (x[j] != 0) {
            zz_batch_add(&sum, x[j], zz_matrix_column(matrix, j));
        }
    }
    zz_batch_finish(&sum);
}

void zz_multiply(zz_compute *compute, const zz_matrix *matrix, const double *x, double *product)
{
    const zz_matrix bare = zz_without_row_factors(matrix);
    const double *factors = matrix->repeated == NULL ? matrix->view.row_factors : NULL;
    multiply_bare(compute, factors != NULL ? &bare : matrix, x, product);
    for (zz_index i = 0; factors != NULL && i < matrix->rows; i++) {
        product[i] *= factors[i];
    }
}
