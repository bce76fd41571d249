#include "methods/auto/curvature.h"

#include "base/memory.h"
#include "operator/batch.h"

#include <stdlib.h>
#include <string.h>

static const double *line_of(const zz_curvature *curvature, int64_t k)
{
    return curvature->hessian + k * curvature->size;
}

static zz_status find_products(const zz_curvature *curvature, zz_index count,
                               const zz_index *listed, int64_t stride, double *entries,
                               zz_error *error)
{
    zz_column *columns = ZZ_NEW(zz_column, count);
    if (columns == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index a = 0; a < count; a++) {
        columns[a] = curvature->columns[listed[a]];
    }
    const zz_status status = zz_extend_gram(
        curvature->compute, (zz_columns){.each = columns, .count = count, .rows = curvature->rows},
        stride, entries, error);
    for (int64_t a = 0; a < count; a++) {
        entries[a * stride + a] += curvature->left_out[listed[a]];
    }
    free(columns);
    return status;
}

zz_status zz_curvature_among(const zz_curvature *curvature, zz_index count, const zz_index *listed,
                             int64_t stride, double *entries, zz_error *error)
{
    if (curvature->hessian == NULL) {
        return find_products(curvature, count, listed, stride, entries, error);
    }
    for (zz_index a = 0; a < count; a++) {
        zz_curvature_between(curvature, listed[a], count - a, listed + a, entries + a * stride + a);
    }
    return ZZ_OK;
}

void zz_curvature_between(const zz_curvature *curvature, zz_index k, zz_index count,
                          const zz_index *listed, double *entries)
{
    if (curvature->hessian != NULL) {
        for (zz_index a = 0; a < count; a++) {
            entries[a] = line_of(curvature, k)[listed[a]];
        }
        return;
    }
    memset(curvature->image, 0, (size_t)curvature->rows * sizeof(double));
    zz_axpy(curvature->compute, 1, curvature->columns[k], curvature->image);
    zz_dot_each(curvature->compute, curvature->columns, count, listed, curvature->image, entries);
}

void zz_add_curvature(const zz_curvature *curvature, double *steps, double *slopes)
{
    const bool has_entries = curvature->hessian != NULL;
    zz_batch_sum sum = {.compute = curvature->compute,
                        .vector = has_entries ? slopes : curvature->image};
    if (!has_entries) {
        memset(curvature->image, 0, (size_t)curvature->rows * sizeof(double));
    }
    for (zz_index k = 0; k < curvature->size; k++) {
        if (steps[k] != 0) {
            zz_batch_add(&sum, steps[k],
                         has_entries ? zz_dense_column(line_of(curvature, k), curvature->size)
                                     : curvature->columns[k]);
            slopes[k] += has_entries ? 0 : curvature->left_out[k] * steps[k];
        }
    }
    zz_batch_finish(&sum);
    if (!has_entries) {
        zz_dot_each(curvature->compute, curvature->columns, curvature->size, NULL, curvature->image,
                    steps);
        curvature->compute->kernels->axpy(curvature->size, 1, steps, slopes);
    }
}
