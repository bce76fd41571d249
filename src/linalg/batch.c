#include "linalg/batch.h"

void zz_batch_finish(zz_batch_sum *sum)
{
    const zz_kernels *kernels = sum->compute->kernels;
    if (sum->waiting == ZZ_BUNDLE) {
        kernels->axpy_bundle(sum->length, sum->scales, sum->columns, sum->vector);
    }
    for (int part = 0; part < sum->waiting % ZZ_BUNDLE; part++) {
        kernels->axpy(sum->length, sum->scales[part], sum->columns[part], sum->vector);
    }
    sum->waiting = 0;
}

void zz_batch_add(zz_batch_sum *sum, double scale, zz_column column)
{
    if (sum->waiting == ZZ_BUNDLE || (sum->waiting > 0 && column.rows != NULL)) {
        zz_batch_finish(sum);
    }
    if (column.rows != NULL || column.count == 0) {
        zz_axpy(sum->compute, scale, column, sum->vector);
        return;
    }
    sum->compute->entries += column.count;
    sum->length = column.count;
    sum->columns[sum->waiting] = column.values;
    sum->scales[sum->waiting++] = scale;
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
        const double *dense[ZZ_BUNDLE];
        int found = 0;
        for (; found < ZZ_BUNDLE && found < count - a; found++) {
            const zz_column column = column_at(columns, listed, a + found);
            if (column.rows != NULL || column.count != first.count) {
                break;
            }
            dense[found] = column.values;
        }
        if (found < ZZ_BUNDLE) {
            zz_prefetch_column(column_at(columns, listed, count - a > 2 ? a + 2 : a));
            products[a++] = zz_dot(compute, first, vector);
            continue;
        }
        const zz_bundle bundle = compute->kernels->dot_bundle(first.count, dense, vector);
        compute->entries += (int64_t)ZZ_BUNDLE * first.count;
        for (int part = 0; part < ZZ_BUNDLE; part++) {
            products[a++] = bundle.dots[part];
        }
    }
}
