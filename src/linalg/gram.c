/* A strip of rows at a time, so that its entries stay in the cache. Nearly full columns go
 * through the dense tile kernel; sparse ones are turned into rows, whose outer products add up. */
#include "linalg/gram.h"

#include "base/memory.h"
#include "linalg/parallel.h"

#include <math.h>
#include <string.h>

enum {
    STRIP = 256
};

typedef struct strip {
    zz_columns columns;
    zz_index first; /* row */
    zz_index height;
    zz_index *cursors;    /* each column's first entry that is not yet used */
    double *values;       /* room for STRIP numbers a column */
    const double **dense; /* by tiles: each column's part, spread out */
    zz_index *indices;    /* by rows: the column of each value */
} strip;

static double count_entries(zz_columns columns)
{
    double entries = 0;
    for (zz_index j = 0; j < columns.count; j++) {
        entries += columns.each[j].count;
    }
    return entries;
}

static double cost_by_tiles(zz_columns columns)
{
    const double count = columns.count;
    return (double)columns.rows * count * (1 + count / 12) + 8 * count * count;
}

static double cost_by_rows(zz_columns columns)
{
    const double entries = count_entries(columns);
    const double count = columns.count;
    return entries * (20 + 2 * entries / columns.rows) + 8 * count * count;
}

double zz_gram_cost(zz_columns columns)
{
    return fmin(cost_by_tiles(columns), cost_by_rows(columns));
}

/* The strip's part of column j. A dense column has no cursor to advance. */
static const double *spread_column(const strip *part, zz_index j)
{
    const zz_column column = part->columns.each[j];
    if (column.rows == NULL) {
        return column.values + part->first;
    }
    double *dense = part->values + (int64_t)j * STRIP;
    memset(dense, 0, STRIP * sizeof *dense);
    zz_index k = part->cursors[j];
    for (; k < column.count && column.rows[k] - part->first < part->height; k++) {
        dense[column.rows[k] - part->first] = column.values[k];
    }
    part->cursors[j] = k;
    return dense;
}

/* Tiles that overhang the matrix repeat its last column, and their surplus is dropped. */
static void add_tile(const zz_kernels *kernels, const strip *part, int64_t i, int64_t j,
                     double *gram)
{
    const int64_t count = part->columns.count;
    const zz_tile tile = kernels->dot_tile(part->height, part->dense + i, part->dense + j);
    for (int64_t a = 0; a < ZZ_TILE_ROWS && i + a < count; a++) {
        for (int64_t b = 0; b < ZZ_TILE_COLUMNS && j + b < count; b++) {
            gram[(i + a) * count + j + b] += tile.at[a][b];
        }
    }
}

typedef struct tile_job {
    const zz_kernels *kernels;
    const strip *part;
    double *gram;
} tile_job;

static void add_band(const void *context, int64_t band)
{
    const tile_job *job = context;
    const int64_t i = band * ZZ_TILE_ROWS;
    for (int64_t j = 0; j < i + ZZ_TILE_ROWS && j < job->part->columns.count;
         j += ZZ_TILE_COLUMNS) {
        add_tile(job->kernels, job->part, i, j, job->gram);
    }
}

static void add_by_tiles(const zz_compute *compute, const strip *part, double *gram)
{
    const int64_t count = part->columns.count;
    for (zz_index j = 0; j < count + ZZ_TILE_ROWS; j++) {
        part->dense[j] = j < count ? spread_column(part, j) : part->dense[count - 1];
    }
    zz_share_out(zz_threads_for(compute, count * count * 16),
                 (count + ZZ_TILE_ROWS - 1) / ZZ_TILE_ROWS, add_band,
                 &(tile_job){compute->kernels, part, gram});
}

/* Each entry meets the earlier ones of its row as it joins them. That keeps the sums within one
 * line of the Gram matrix at a time. */
static void add_by_rows(const strip *part, double *gram)
{
    const int64_t count = part->columns.count;
    zz_index lengths[STRIP] = {0};
    for (zz_index j = 0; j < count; j++) {
        const zz_column column = part->columns.each[j];
        double *line = gram + j * count;
        zz_index k = part->cursors[j];
        for (; k < column.count && zz_column_row(column, k) - part->first < part->height; k++) {
            const zz_index row = zz_column_row(column, k) - part->first;
            const zz_index last = lengths[row]++;
            const double value = column.values[k];
            zz_index *indices = part->indices + row * count;
            double *values = part->values + row * count;
            indices[last] = j;
            values[last] = value;
            for (zz_index other = 0; other <= last; other++) {
                line[indices[other]] += value * values[other];
            }
        }
        part->cursors[j] = k;
    }
}

static void mirror_lower_triangle(int64_t count, double *gram)
{
    for (int64_t i = 0; i < count; i++) {
        for (int64_t j = 0; j < i; j++) {
            gram[j * count + i] = gram[i * count + j];
        }
    }
}

zz_status zz_gram(zz_compute *compute, zz_columns columns, double *gram, zz_error *error)
{
    const int64_t count = columns.count;
    const bool by_tiles = cost_by_tiles(columns) < cost_by_rows(columns);
    zz_pool pool = {0};
    strip part = {.columns = columns,
                  .cursors = ZZ_TAKE(&pool, zz_index, count),
                  .values = ZZ_TAKE(&pool, double, (count * STRIP)),
                  .dense = ZZ_TAKE(&pool, const double *, count + ZZ_TILE_ROWS),
                  .indices = ZZ_TAKE(&pool, zz_index, by_tiles ? 0 : count * STRIP)};
    if (pool.failed) {
        zz_pool_release(&pool);
        return ZZ_OUT_OF_MEMORY(error);
    }
    memset(gram, 0, (size_t)(count * count) * sizeof *gram);
    for (; part.first < columns.rows; part.first += part.height) {
        part.height = columns.rows - part.first < STRIP ? columns.rows - part.first : STRIP;
        if (by_tiles) {
            add_by_tiles(compute, &part, gram);
        } else {
            add_by_rows(&part, gram);
        }
    }
    mirror_lower_triangle(count, gram);

    /* One entry read for each product, at the columns' mean density. */
    const double entries = count_entries(columns);
    compute->entries += (int64_t)(entries * (1 + entries / columns.rows) / 2);
    zz_pool_release(&pool);
    return ZZ_OK;
}
