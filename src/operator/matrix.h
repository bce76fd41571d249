/* A matrix by columns, dense or sparse, and perhaps a view of other numbers than it holds. */
#ifndef ZZ_OPERATOR_MATRIX_H
#define ZZ_OPERATOR_MATRIX_H

#include "linalg/index.h"
#include "zigzag.h"

/* Entry (i, j) is read as (stored - column shift - row shift) * column factor * row factor. Any
 * array may be null. Only stored entries are shifted, so a shifted column must have every row. A
 * view with row shifts has no column factors. */
typedef struct zz_view {
    const double *column_shifts;
    const double *row_shifts;
    const double *column_factors;
    const double *row_factors;
} zz_view;

struct zz_matrix {
    zz_index rows;
    zz_index columns;
    const int64_t *starts;   /* columns + 1 of them; null if dense */
    const zz_index *indices; /* increasing within a column; null if dense */
    const double *values;    /* finite */
    const float *singles;    /* in their place, if they are in single precision */
    void *owned[3];          /* those of the arrays that are freed with the matrix */

    /* The fields above describe the transpose of what the caller means. Such a matrix goes only to
     * the public functions, and to zz_matrix_orient. */
    bool is_transposed;

    /* It is sparse, and every value is 1. Then all columns share the first values, which stay in
     * the cache. False is always safe. */
    bool is_pattern;

    zz_view view;
    bool is_encoded; /* it has singles or a view, so its columns may need decoding */

    /* If not null, this matrix is that one several times along the diagonal. It then has no values
     * of its own, and `indices` holds those of one copy after another. */
    const zz_matrix *repeated;
};

/* A column is plain if its entries are the doubles at `values`. Any other is decoded as it is read,
 * a piece at a time. */
typedef struct zz_column {
    const double *values; /* null unless it is plain */
    const zz_index *rows; /* null if dense: entry k is in row k */
    zz_index count;
    zz_index index;         /* in `owner` */
    const zz_matrix *owner; /* null if it is plain */
} zz_column;

/* Where column j starts among the stored values. */
static inline int64_t zz_first_value(const zz_matrix *matrix, zz_index j)
{
    return matrix->starts == NULL ? (int64_t)j * matrix->rows
           : matrix->is_pattern   ? 0
                                  : matrix->starts[j];
}

static inline double zz_stored_value(const zz_matrix *matrix, int64_t place)
{
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): one of the two is always there. */
    return matrix->singles != NULL ? matrix->singles[place] : matrix->values[place];
}

/* A product can apply a view's row factors once, to its vector, and read the columns without them.
 */
zz_matrix zz_without_row_factors(const zz_matrix *matrix);

zz_column zz_encoded_column(const zz_matrix *matrix, zz_index j);

static inline zz_column zz_matrix_column(const zz_matrix *matrix, zz_index j)
{
    if (matrix->is_encoded) {
        return zz_encoded_column(matrix, j);
    }
    if (matrix->starts == NULL) {
        return (zz_column){.values = matrix->values + (int64_t)j * matrix->rows,
                           .count = matrix->rows};
    }
    const int64_t start = matrix->starts[j];
    return (zz_column){.values = matrix->values + (matrix->is_pattern ? 0 : start),
                       .rows = matrix->indices + start,
                       .count = (zz_index)(matrix->starts[j + 1] - start)};
}

double zz_decode_entry(zz_column column, zz_index k);

/* For code in which speed does not matter. */
static inline double zz_column_value(zz_column column, zz_index k)
{
    return column.owner == NULL ? column.values[k] : zz_decode_entry(column, k);
}

enum {
    ZZ_PIECE = 1024 /* entries, which stay in the first cache */
};

/* So many entries from `first` on, as a plain column. It may lie in `room`, which must have space
 * for them. If the column is dense, the piece's rows count from `first`. */
zz_column zz_decode(zz_column column, zz_index first, zz_index count, double *room);

/* The same, for as many as are left, up to ZZ_PIECE. */
static inline zz_column zz_piece_of(zz_column column, zz_index first, double room[ZZ_PIECE])
{
    return zz_decode(column, first,
                     column.count - first < ZZ_PIECE ? column.count - first : ZZ_PIECE, room);
}

static inline zz_index zz_column_row(zz_column column, zz_index k)
{
    return column.rows == NULL ? k : column.rows[k];
}

/* The stored entries, zeros included. */
static inline int64_t zz_matrix_entries(const zz_matrix *matrix)
{
    return matrix->starts == NULL ? (int64_t)matrix->rows * matrix->columns
                                  : matrix->starts[matrix->columns];
}

static inline int64_t zz_listed_entries(const zz_matrix *matrix, zz_index count,
                                        const zz_index *listed)
{
    int64_t entries = matrix->starts == NULL ? (int64_t)count * matrix->rows : 0;
    for (zz_index k = 0; matrix->starts != NULL && k < count; k++) {
        entries += matrix->starts[listed[k] + 1] - matrix->starts[listed[k]];
    }
    return entries;
}

/* Makes a matrix of allocated arrays that the caller has validated; dense if `starts` and
 * `indices` are null. It takes them over, and frees them if it fails. */
zz_status zz_matrix_adopt(zz_index rows, zz_index columns, int64_t *starts, zz_index *indices,
                          double *values, zz_matrix **matrix, zz_error *error);

/* The same, with values of either precision. */
zz_status zz_matrix_adopt_as(zz_precision precision, zz_index rows, zz_index columns,
                             int64_t *starts, zz_index *indices, void *values, zz_matrix **matrix,
                             zz_error *error);

static inline zz_precision zz_precision_of(const zz_matrix *matrix)
{
    return matrix->singles != NULL ? ZZ_FLOAT32 : ZZ_FLOAT64;
}

static inline size_t zz_value_size(zz_precision precision)
{
    return precision == ZZ_FLOAT32 ? sizeof(float) : sizeof(double);
}

static inline void zz_store_value(zz_precision precision, void *values, int64_t place, double value)
{
    if (precision == ZZ_FLOAT32) {
        ((float *)values)[place] = (float)value;
    } else {
        ((double *)values)[place] = value;
    }
}

/* Whether arrays from outside keep the promises above. The entries need sound starts. */
zz_status zz_matrix_check_starts(const zz_matrix *view, zz_error *error);
zz_status zz_matrix_check_entries(const zz_matrix *view, zz_error *error);

/* Arrays whose columns are the caller's rows, if `by_rows`, and else the caller's columns. `*copy`
 * is null if they lay that way already; if not, it is `*oriented`, and the caller destroys it. */
zz_status zz_matrix_orient(const zz_matrix *matrix, bool by_rows, const zz_matrix **oriented,
                           zz_matrix **copy, zz_error *error);

/* A transposed copy of the stored arrays. Its indices increase even if those of `matrix` are in no
 * order. */
zz_status zz_matrix_transpose(const zz_matrix *matrix, zz_matrix **transposed, zz_error *error);

#endif
