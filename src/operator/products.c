#include "operator/products.h"

#include <math.h>
#include <string.h>

/* Sparse entries go two at a time, which saves loads and stores. Wider gathers are no faster. */
typedef double pair __attribute__((vector_size(16)));

typedef struct two_rows {
    uint32_t first;
    uint32_t second;
} two_rows;

static two_rows rows_at(const zz_index *rows)
{
    uint64_t both = 0;
    memcpy(&both, rows, sizeof both);
    const int shift = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? 0 : 32;
    return (two_rows){(uint32_t)(both >> shift), (uint32_t)(both >> (32 - shift))};
}

static pair pair_at(const double *values)
{
    pair both;
    memcpy(&both, values, sizeof both);
    return both;
}

static pair gather(const double *vector, two_rows rows)
{
    return (pair){vector[rows.first], vector[rows.second]};
}

double zz_sparse_dot(zz_index count, const zz_index *row, const double *value, const double *vector)
{
    pair sums[4] = {{0}};
    int64_t k = 0;
    for (; k + 8 <= count; k += 8) {
        for (int64_t lane = 0; lane < 4; lane++) {
            sums[lane] +=
                pair_at(value + k + 2 * lane) * gather(vector, rows_at(row + k + 2 * lane));
        }
    }
    const pair total = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    double rest = 0;
    for (; k < count; k++) {
        rest += value[k] * vector[row[k]];
    }
    return (total[0] + total[1]) + rest;
}

void zz_sparse_axpy(double scale, zz_index count, const zz_index *row, const double *value,
                    double *vector)
{
    int64_t k = 0;
    for (; k + 4 <= count; k += 4) {
        const two_rows near = rows_at(row + k);
        const two_rows far = rows_at(row + k + 2);
        const pair low = gather(vector, near) + scale * pair_at(value + k);
        const pair high = gather(vector, far) + scale * pair_at(value + k + 2);
        vector[near.first] = low[0];
        vector[near.second] = low[1];
        vector[far.first] = high[0];
        vector[far.second] = high[1];
    }
    for (; k < count; k++) {
        vector[row[k]] += scale * value[k];
    }
}

static double plain_dot(const zz_kernels *kernels, zz_column column, const double *vector)
{
    return column.rows == NULL ? kernels->dot(column.count, column.values, vector)
                               : zz_sparse_dot(column.count, column.rows, column.values, vector);
}

double zz_encoded_dot(const zz_kernels *kernels, zz_column column, const double *vector,
                      double *square)
{
    double room[ZZ_PIECE];
    double sum = 0;
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        sum += vector != NULL ? plain_dot(kernels, piece, vector + (piece.rows == NULL ? first : 0))
                              : 0;
        if (square != NULL) {
            *square += kernels->dot(piece.count, piece.values, piece.values);
        }
    }
    return sum;
}

static double column_dot(const zz_kernels *kernels, zz_column column, const double *vector)
{
    return column.owner == NULL ? plain_dot(kernels, column, vector)
                                : zz_encoded_dot(kernels, column, vector, NULL);
}

double zz_any_dot(zz_compute *compute, zz_column column, const double *vector)
{
    compute->entries += column.count;
    return column_dot(compute->kernels, column, vector);
}

static void plain_axpy(const zz_kernels *kernels, double scale, zz_column column, double *vector)
{
    if (column.rows == NULL) {
        kernels->axpy(column.count, scale, column.values, vector);
    } else {
        zz_sparse_axpy(scale, column.count, column.rows, column.values, vector);
    }
}

static void encoded_axpy(const zz_kernels *kernels, double scale, zz_column column, double *vector)
{
    double room[ZZ_PIECE];
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        plain_axpy(kernels, scale, zz_piece_of(column, (zz_index)first, room),
                   vector + (column.rows == NULL ? first : 0));
    }
}

void zz_any_axpy(zz_compute *compute, double scale, zz_column column, double *vector)
{
    compute->entries += column.count;
    if (column.owner == NULL) {
        plain_axpy(compute->kernels, scale, column, vector);
    } else {
        encoded_axpy(compute->kernels, scale, column, vector);
    }
}

double zz_axpy_dot(zz_compute *compute, double scale, zz_column column, double *vector,
                   zz_column next)
{
    if (!zz_is_plain_and_dense(column) || !zz_is_plain_and_dense(next) ||
        column.count != next.count) {
        zz_axpy(compute, scale, column, vector);
        return zz_dot(compute, next, vector);
    }
    compute->entries += 2 * (int64_t)column.count;
    return compute->kernels->axpy_dot(column.count, scale, column.values, vector, next.values);
}

void zz_weighted_axpy(zz_compute *compute, double scale, zz_column column, const double *weights,
                      double *vector)
{
    double room[ZZ_PIECE];
    compute->entries += column.count;
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        for (zz_index k = 0; k < piece.count; k++) {
            const int64_t i = piece.rows != NULL ? piece.rows[k] : first + k;
            vector[i] += scale * piece.values[k] * weights[i];
        }
    }
}

double zz_squared_norm(zz_compute *compute, zz_column column)
{
    compute->entries += column.count;
    if (column.owner == NULL) {
        return compute->kernels->dot(column.count, column.values, column.values);
    }
    double square = 0;
    zz_encoded_dot(compute->kernels, column, NULL, &square);
    return square;
}

double zz_weighted_square(zz_compute *compute, zz_column column, const double *weights)
{
    double sum = 0;
    double room[ZZ_PIECE];
    for (int64_t first = 0; first < column.count; first += ZZ_PIECE) {
        const zz_column piece = zz_piece_of(column, (zz_index)first, room);
        for (zz_index k = 0; k < piece.count; k++) {
            sum += weights[piece.rows != NULL ? piece.rows[k] : first + k] * piece.values[k] *
                   piece.values[k];
        }
    }
    compute->entries += column.count;
    return sum;
}

double zz_column_product(zz_compute *compute, zz_column left, zz_column right)
{
    compute->entries += (int64_t)left.count + right.count;
    if (zz_is_plain_and_dense(left) || zz_is_plain_and_dense(right)) {
        return zz_is_plain_and_dense(left) ? column_dot(compute->kernels, right, left.values)
                                           : column_dot(compute->kernels, left, right.values);
    }
    /* A merge without branches, which could not be predicted. */
    double sum = 0;
    for (zz_index a = 0, b = 0; a < left.count && b < right.count;) {
        const zz_index left_row = zz_column_row(left, a);
        const zz_index right_row = zz_column_row(right, b);
        sum +=
            (double)(left_row == right_row) * zz_column_value(left, a) * zz_column_value(right, b);
        a += left_row <= right_row;
        b += right_row <= left_row;
    }
    return sum;
}
