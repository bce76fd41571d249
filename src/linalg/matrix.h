/* A matrix by columns, dense or sparse. */
#ifndef ZZ_LINALG_MATRIX_H
#define ZZ_LINALG_MATRIX_H

#include "zigzag.h"

/* A row or a column. Positions among the entries are int64_t. */
typedef int32_t zz_index;

struct zz_matrix {
    zz_index rows;
    zz_index columns;
    const int64_t *starts;   /* columns + 1 of them; null if dense */
    const zz_index *indices; /* increasing within a column; null if dense */
    const double *values;    /* finite */
    void *owned[3];          /* those of the arrays that are freed with the matrix */

    /* The fields above describe the transpose of what the caller means. Such a matrix goes only to
     * the public functions, and to zz_matrix_orient. */
    bool is_transposed;

    /* It is sparse, and every value is 1. Then all columns share the first values, which stay in
     * the cache. False is always safe. */
    bool is_pattern;
};

typedef struct zz_column {
    const double *values;
    const zz_index *rows; /* null if dense: entry k is in row k */
    zz_index count;
} zz_column;

static inline zz_column zz_matrix_column(const zz_matrix *matrix, zz_index j)
{
    if (matrix->starts == NULL) {
        return (zz_column){.values = matrix->values + (int64_t)j * matrix->rows,
                           .count = matrix->rows};
    }
    const int64_t start = matrix->starts[j];
    return (zz_column){.values = matrix->values + (matrix->is_pattern ? 0 : start),
                       .rows = matrix->indices + start,
                       .count = (zz_index)(matrix->starts[j + 1] - start)};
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

/* Makes a matrix of allocated arrays that the caller has validated; dense if `starts` and
 * `indices` are null. It takes them over, and frees them if it fails. */
zz_status zz_matrix_adopt(zz_index rows, zz_index columns, int64_t *starts, zz_index *indices,
                          double *values, zz_matrix **matrix, zz_error *error);

/* Whether arrays from outside keep the promises above. The entries need sound starts. */
zz_status zz_matrix_check_starts(const zz_matrix *view, zz_error *error);
zz_status zz_matrix_check_entries(const zz_matrix *view, zz_error *error);

/* Arrays whose columns are the caller's rows, if `by_rows`, and else the caller's columns. `*copy`
 * is null if they lay that way already; if not, it is `*oriented`, and the caller destroys it. */
zz_status zz_matrix_orient(const zz_matrix *matrix, bool by_rows, const zz_matrix **oriented,
                           zz_matrix **copy, zz_error *error);

/* A transposed copy of the arrays. Its indices increase even if those of `matrix` are in no order.
 */
zz_status zz_matrix_transpose(const zz_matrix *matrix, zz_matrix **transposed, zz_error *error);

#endif
