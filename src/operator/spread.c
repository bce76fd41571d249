#include "operator/spread.h"

#include "base/memory.h"
#include "linalg/kernels.h"

#include <math.h>
#include <stdlib.h>

typedef struct population {
    const double *weights;
    double total;
    zz_index count; /* of rows with a weight */
} population;

/* Of entry k in the piece that starts at `first`. */
static double weight_of(population all, zz_column piece, int64_t first, zz_index k)
{
    return all.weights != NULL ? all.weights[piece.rows != NULL ? piece.rows[k] : first + k] : 1;
}

/* Comparing the entries tells a constant column, whose variance might round above 0. */
static double deviation_of(population all, zz_column column)
{
    double sum = 0;
    double covered = 0;
    double some = 0;
    zz_index count = 0;
    double room[ZZ_PIECE];
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        for (zz_index k = 0; k < piece.count; k++) {
            const double weight = weight_of(all, piece, first, k);
            sum += weight * piece.values[k];
            covered += weight;
            count += weight > 0;
            some = weight > 0 ? piece.values[k] : some;
        }
    }
    const double mean = sum / all.total;
    const bool has_gaps = count < all.count;
    bool varies = has_gaps && some != 0;
    double square = has_gaps ? fmax(all.total - covered, 0) * mean * mean : 0;
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        for (zz_index k = 0; k < piece.count; k++) {
            const double weight = weight_of(all, piece, first, k);
            square += weight * (piece.values[k] - mean) * (piece.values[k] - mean);
            varies |= weight > 0 && piece.values[k] != some;
        }
    }
    return varies && square > 0 ? sqrt(square / all.total) : 1;
}

static population population_of(zz_index count, const double *weights)
{
    population all = {.weights = weights};
    for (zz_index i = 0; i < count; i++) {
        all.total += weights != NULL ? weights[i] : 1;
        all.count += weights == NULL || weights[i] > 0;
    }
    return all;
}

void zz_find_deviations(const zz_matrix *matrix, const double *weights, double *deviations)
{
    const population all = population_of(matrix->rows, weights);
    for (zz_index j = 0; j < matrix->columns; j++) {
        deviations[j] = deviation_of(all, zz_matrix_column(matrix, j));
    }
}

/* By West's update, over the stored entries of one row. */
typedef struct moments {
    double weight;
    double mean;
    double square;
    zz_index count;
} moments;

static void add_to(moments *self, double value, double weight)
{
    const double step = value - self->mean;
    self->weight += weight;
    self->mean += step * (weight / self->weight);
    self->square += weight * step * (value - self->mean);
    self->count++;
}

bool zz_find_row_deviations(const zz_matrix *matrix, const double *weights, double *deviations)
{
    const population all = population_of(matrix->columns, weights);
    moments *rows = ZZ_NEW(moments, matrix->rows);
    for (zz_index j = 0; rows != NULL && j < matrix->columns; j++) {
        const zz_column column = zz_matrix_column(matrix, j);
        const double weight = weights != NULL ? weights[j] : 1;
        for (zz_index k = 0; weight > 0 && k < column.count; k++) {
            add_to(&rows[zz_column_row(column, k)], zz_column_value(column, k), weight);
        }
    }
    for (zz_index i = 0; rows != NULL && i < matrix->rows; i++) {
        if (rows[i].count < all.count && all.total > rows[i].weight) {
            add_to(&rows[i], 0, all.total - rows[i].weight);
        }
        deviations[i] = rows[i].square > 0 ? sqrt(rows[i].square / all.total) : 1;
    }
    const bool found = rows != NULL;
    free(rows);
    return found;
}

enum {
    GLANCE = 8,   /* entries of a column */
    SAMPLED = 256 /* columns */
};

/* Whether the mean's square is above that many variances. */
static bool is_far(moments found, double variances)
{
    return found.mean * found.mean * found.weight > variances * found.square;
}

/* From sums about the first entry, which cancel little if the column is far from zero. */
static moments moments_of(zz_column column, const double *weights)
{
    const zz_kernels *kernels = zz_portable_kernels();
    const double origin = zz_column_value(column, 0);
    double room[ZZ_PIECE];
    double weighted[ZZ_PIECE];
    double sums[3] = {0};
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        for (zz_index k = 0; k < piece.count; k++) {
            room[k] = piece.values[k] - origin;
        }
        for (zz_index k = 0; weights != NULL && k < piece.count; k++) {
            weighted[k] = weights[first + k] * room[k];
        }
        sums[0] += weights != NULL ? zz_sum(piece.count, weights + first) : piece.count;
        sums[1] += zz_sum(piece.count, weights != NULL ? weighted : room);
        sums[2] += kernels->dot(piece.count, weights != NULL ? weighted : room, room);
    }
    return (moments){.weight = sums[0],
                     .mean = origin + sums[1] / sums[0],
                     .square = sums[2] - sums[1] / sums[0] * sums[1]};
}

bool zz_find_far_means(const zz_matrix *matrix, const double *weights, double *means)
{
    bool any = false;
    bool was_far = false;
    for (zz_index j = 0; j < matrix->columns; j++) {
        const zz_column column = zz_matrix_column(matrix, j);
        zz_column head = column;
        head.count = column.count < GLANCE ? column.count : GLANCE;
        const moments found =
            column.count == matrix->rows && (was_far || is_far(moments_of(head, NULL), 1))
                ? moments_of(column, weights)
                : (moments){0};
        was_far = is_far(found, 2);
        means[j] = was_far ? found.mean : 0;
        any = any || means[j] != 0;
    }
    return any;
}

/* Where entry (i, j) is stored; -1 if it is not. */
static int64_t place_of(const zz_matrix *matrix, zz_index i, zz_index j)
{
    if (matrix->starts == NULL) {
        return (int64_t)j * matrix->rows + i;
    }
    int64_t at = matrix->starts[j];
    while (at < matrix->starts[j + 1] && matrix->indices[at] < i) {
        at++;
    }
    return at < matrix->starts[j + 1] && matrix->indices[at] == i ? at : -1;
}

/* Of row i, in every so many columns. They are zeroed if one of those entries is not stored. */
static moments moments_of_row(const zz_matrix *matrix, zz_index i, zz_index stride)
{
    moments found = {0};
    for (int64_t j = 0; j < matrix->columns; j += stride) {
        const int64_t at = place_of(matrix, i, (zz_index)j);
        if (at < 0) {
            return (moments){0};
        }
        add_to(&found, zz_stored_value(matrix, at), 1);
    }
    return found;
}

/* Shifting one row makes every column slower to read, so that takes a greater distance. In sparse
 * data the mean must also be a good part of a column, as that of a common word is not. */
bool zz_find_far_row_means(const zz_matrix *matrix, double *means)
{
    const zz_column first = zz_matrix_column(matrix, 0);
    double least = 0;
    bool any = false;
    for (zz_index k = 0; matrix->starts != NULL && k < first.count; k++) {
        least += zz_column_value(first, k) * zz_column_value(first, k) / 10;
    }
    for (zz_index k = 0; !matrix->is_pattern && k < first.count; k++) {
        const zz_index i = zz_column_row(first, k);
        moments found = moments_of_row(
            matrix, i, matrix->columns / (matrix->starts != NULL ? SAMPLED : SAMPLED / 8) + 1);
        if (matrix->starts != NULL) {
            found = is_far(found, 25) ? moments_of_row(matrix, i, 1) : (moments){0};
        }
        means[i] = found.mean;
        any = any || (is_far(found, 25) && found.mean * found.mean > least);
    }
    return any;
}
