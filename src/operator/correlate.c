/* Many of a matrix's columns, each dotted with one vector. */
#include "operator/products.h"

#include "linalg/parallel.h"

#include <float.h>
#include <math.h>

/* Threads share out runs of columns, many a thread, since sparse columns differ in length. */
enum {
    RUNS = 256,
    STREAM = 8192 /* entries in a quarter of a dense run */
};

typedef struct product_job {
    const zz_kernels *kernels;
    const zz_matrix *matrix;
    const double *vector;
    double *product;
    zz_index count;
    const zz_index *listed; /* it may be null, and so may the norms */
    double *norms;
    bool follows_list;
} product_job;

/* A square that has underflowed must not pass for an empty column's. */
static double norm_from(double square, zz_index count)
{
    return sqrt(square + count * DBL_MIN);
}

static zz_index listed_at(const product_job *job, int64_t k)
{
    return job->listed != NULL ? job->listed[k] : (zz_index)k;
}

static double *place_for(const product_job *job, int64_t k)
{
    return job->product + (job->follows_list ? k : listed_at(job, k));
}

/* A bundle takes a column from each quarter of the run, so that the processor sees four long
 * streams even if the columns are short. One that overhangs the end repeats the last column. */
static inline void find_bundle(const product_job *job, int64_t k, int64_t quarter, int64_t end,
                               int64_t *places, zz_affine *columns)
{
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        places[part] = k + part * quarter < end ? k + part * quarter : end - 1;
        columns[part] = zz_affine_at(job->matrix, listed_at(job, places[part]));
        if (job->listed != NULL && places[part] + ZZ_AHEAD / 4 < end) {
            zz_prefetch_dense(job->matrix, job->listed[places[part] + ZZ_AHEAD / 4]);
        }
    }
}

static void correlate_dense(const product_job *shared, int64_t first, int64_t end)
{
    const product_job job = *shared; /* which the stores below cannot be thought to change */
    const int64_t quarter = (end - first + ZZ_BUNDLE - 1) / ZZ_BUNDLE;
    for (int64_t k = first; k < first + quarter; k++) {
        int64_t places[ZZ_BUNDLE];
        zz_affine columns[ZZ_BUNDLE];
        double dots[ZZ_BUNDLE];
        find_bundle(&job, k, quarter, end, places, columns);
        zz_dot_affine(job.kernels, job.matrix->rows, columns, job.vector, dots);
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            *place_for(&job, places[part]) = dots[part];
        }
    }
}

static void measure_dense(const product_job *job, int64_t first, int64_t end)
{
    const zz_index rows = job->matrix->rows;
    const int64_t quarter = (end - first + ZZ_BUNDLE - 1) / ZZ_BUNDLE;
    for (int64_t k = first; k < first + quarter; k++) {
        int64_t places[ZZ_BUNDLE];
        zz_affine columns[ZZ_BUNDLE];
        const double *values[ZZ_BUNDLE];
        double shifts[ZZ_BUNDLE];
        find_bundle(job, k, quarter, end, places, columns);
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            values[part] = columns[part].values;
            shifts[part] = columns[part].shift;
        }
        const zz_bundle bundle = job->kernels->dot_bundle(rows, values, shifts, job->vector);
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            const double factor = columns[part].factor;
            job->product[places[part]] = bundle.dots[part] * factor;
            job->norms[places[part]] = norm_from(bundle.squares[part] * factor * factor, rows);
        }
    }
}

static double sparse_square(const zz_kernels *kernels, zz_column column)
{
    double sum = column.count > 16 ? kernels->dot(column.count, column.values, column.values) : 0;
    for (zz_index k = 0; column.count <= 16 && k < column.count; k++) {
        sum += column.values[k] * column.values[k];
    }
    return sum;
}

static void correlate_sparse(const product_job *job, int64_t first, int64_t end)
{
    for (int64_t k = first; k < end; k++) {
        const zz_index j = listed_at(job, k);
        const zz_column column = zz_matrix_column(job->matrix, j);
        if (job->listed != NULL && k + 2 < end && job->listed[k + 2] - j > 4) {
            zz_prefetch_column(zz_matrix_column(job->matrix, job->listed[k + 2]));
        }
        *place_for(job, k) = zz_sparse_dot(column.count, column.rows, column.values, job->vector);
        if (job->norms != NULL) { /* while the column is in the cache */
            job->norms[j] = norm_from(sparse_square(job->kernels, column), column.count);
        }
    }
}

static void correlate_encoded(const product_job *job, int64_t first, int64_t end)
{
    for (int64_t k = first; k < end; k++) {
        const zz_index j = listed_at(job, k);
        const zz_column column = zz_matrix_column(job->matrix, j);
        double square = 0;
        *place_for(job, k) =
            zz_encoded_dot(job->kernels, column, job->vector, job->norms != NULL ? &square : NULL);
        if (job->norms != NULL) {
            job->norms[j] = norm_from(square, column.count);
        }
    }
}

static int64_t run_length(const product_job *job)
{
    const int64_t quarter = job->matrix->starts != NULL ? job->count / RUNS / ZZ_BUNDLE
                                                        : STREAM / (job->matrix->rows + 1);
    return ZZ_BUNDLE * (quarter + 1);
}

static void correlate_run(const void *context, int64_t part)
{
    const product_job *job = context;
    const int64_t first = part * run_length(job);
    const int64_t end = first + run_length(job) < job->count ? first + run_length(job) : job->count;
    const zz_matrix *matrix = job->matrix;
    (zz_is_affine(matrix) ? (job->norms != NULL ? measure_dense : correlate_dense)
     : matrix->is_encoded ? correlate_encoded
                          : correlate_sparse)(job, first, end);
}

static void correlate(zz_compute *compute, product_job job, int64_t entries)
{
    job.kernels = compute->kernels;
    const int threads = zz_threads_for(compute, entries);
    zz_share_out(threads, job.count / run_length(&job) + 1, correlate_run, &job);
    compute->entries += entries;
}

void zz_multiply_transposed(zz_compute *compute, const zz_matrix *matrix, const double *vector,
                            double *product)
{
    zz_multiply_and_measure(compute, matrix, vector, product, NULL);
}

void zz_multiply_and_measure(zz_compute *compute, const zz_matrix *matrix, const double *vector,
                             double *product, double *norms)
{
    correlate(compute,
              (product_job){.matrix = matrix,
                            .vector = vector,
                            .product = product,
                            .count = matrix->columns,
                            .norms = norms},
              zz_matrix_entries(matrix));
}

static void correlate_listed(zz_compute *compute, product_job job)
{
    correlate(compute, job, zz_listed_entries(job.matrix, job.count, job.listed));
}

void zz_multiply_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                        const zz_index *listed, const double *vector, double *product)
{
    correlate_listed(compute, (product_job){.matrix = matrix,
                                            .vector = vector,
                                            .product = product,
                                            .count = count,
                                            .listed = listed});
}

void zz_dot_listed(zz_compute *compute, const zz_matrix *matrix, zz_index count,
                   const zz_index *listed, const double *vector, double *products)
{
    correlate_listed(compute, (product_job){.matrix = matrix,
                                            .vector = vector,
                                            .product = products,
                                            .count = count,
                                            .listed = listed,
                                            .follows_list = true});
}
