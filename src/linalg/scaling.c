#include "linalg/scaling.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

typedef struct population {
    const double *weights;
    double total;
    zz_index count; /* of rows with a weight */
} population;

static double weight_of(population all, zz_column column, zz_index k)
{
    return all.weights != NULL ? all.weights[zz_column_row(column, k)] : 1;
}

/* Comparing the entries tells a constant column, whose variance might round above 0. */
static double deviation_of(population all, zz_column column)
{
    double sum = 0;
    double covered = 0;
    double some = 0;
    zz_index count = 0;
    for (zz_index k = 0; k < column.count; k++) {
        const double weight = weight_of(all, column, k);
        sum += weight * column.values[k];
        covered += weight;
        count += weight > 0;
        some = weight > 0 ? column.values[k] : some;
    }
    const double mean = sum / all.total;
    const bool has_gaps = count < all.count;
    bool varies = has_gaps && some != 0;
    double square = has_gaps ? fmax(all.total - covered, 0) * mean * mean : 0;
    for (zz_index k = 0; k < column.count; k++) {
        const double weight = weight_of(all, column, k);
        square += weight * (column.values[k] - mean) * (column.values[k] - mean);
        varies |= weight > 0 && column.values[k] != some;
    }
    return varies && square > 0 ? sqrt(square / all.total) : 1;
}

void zz_find_deviations(const zz_matrix *matrix, const double *weights, double *deviations)
{
    population all = {.weights = weights};
    for (zz_index i = 0; i < matrix->rows; i++) {
        all.total += weights != NULL ? weights[i] : 1;
        all.count += weights == NULL || weights[i] > 0;
    }
    for (zz_index j = 0; j < matrix->columns; j++) {
        deviations[j] = deviation_of(all, zz_matrix_column(matrix, j));
    }
}

zz_matrix *zz_scaled_copy(const zz_matrix *matrix, const double *factors, const double *divisors)
{
    double *values = ZZ_NEW(double, zz_matrix_entries(matrix));
    zz_matrix *copy = NULL;
    if (values == NULL) {
        return NULL;
    }
    double *next = values;
    for (zz_index j = 0; j < matrix->columns; j++) {
        const zz_column column = zz_matrix_column(matrix, j);
        const double shared = divisors != NULL ? 1 / divisors[j] : 1;
        for (zz_index k = 0; k < column.count; k++) {
            *next++ = column.values[k] * shared * factors[zz_column_row(column, k)];
        }
    }
    if (zz_matrix_adopt(matrix->rows, matrix->columns, NULL, NULL, values, &copy, NULL) == ZZ_OK) {
        copy->starts = matrix->starts;
        copy->indices = matrix->indices;
        copy->is_transposed = matrix->is_transposed;
    }
    return copy;
}

zz_status zz_copy_rows(const zz_matrix *matrix, const zz_index *places, zz_index rows,
                       zz_matrix **copy, zz_error *error)
{
    const bool is_sparse = matrix->starts != NULL;
    int64_t entries = is_sparse ? 0 : (int64_t)rows * matrix->columns;
    for (int64_t k = 0; is_sparse && k < zz_matrix_entries(matrix); k++) {
        entries += places[matrix->indices[k]] >= 0;
    }
    /* Every entry is written, and those left out are written over; so there is room for one more.
     */
    int64_t *starts = is_sparse ? ZZ_NEW(int64_t, (int64_t)matrix->columns + 1) : NULL;
    zz_index *indices = is_sparse ? ZZ_NEW(zz_index, entries + 1) : NULL;
    double *values = ZZ_NEW(double, entries + 1);
    if (values == NULL || (is_sparse && (starts == NULL || indices == NULL))) {
        free(starts);
        free(indices);
        free(values);
        return ZZ_OUT_OF_MEMORY(error);
    }
    int64_t used = 0;
    for (zz_index j = 0; j < matrix->columns; j++) {
        const zz_column column = zz_matrix_column(matrix, j);
        for (zz_index k = 0; k < column.count; k++) {
            const zz_index place = places[zz_column_row(column, k)];
            values[used] = column.values[k];
            if (is_sparse) {
                indices[used] = place;
            }
            used += place >= 0;
        }
        if (is_sparse) {
            starts[j + 1] = used;
        }
    }
    return zz_matrix_adopt(rows, matrix->columns, starts, indices, values, copy, error);
}
