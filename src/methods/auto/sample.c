#include "methods/auto/sample.h"

#include "penalty/penalty.h"

/* 2^32 over the golden ratio. Its multiples spread evenly, and follow no period of the data. */
#define GOLDEN 0x9e3779b9U

/* A sum of this many entries can be trusted. */
enum {
    ENOUGH_ENTRIES = 100
};

/* A column is mostly missed below this share of its weight. */
#define MISSED 0.6

/* Of the diagonal. Columns that differ may be equal in the sample, and the step must stay finite.
 */
#define RIDGE 1e-7

void zz_draw_sample(zz_sample *sample, zz_index rows, const double *roots, zz_index wanted)
{
    const double sure = zz_portable_kernels()->dot(rows, roots, roots) / wanted;
    zz_index count = 0;
    for (zz_index i = 0; i < rows; i++) {
        const double luck = (double)((uint32_t)i * GOLDEN) * 0x1p-32;
        const bool is_drawn = (luck * sure < roots[i] * roots[i]) & (count < 2 * wanted - 1);
        sample->rows[count] = i;
        sample->places[i] = (count + 1) * is_drawn - 1;
        count += is_drawn;
    }
    for (zz_index a = 0; a < count; a++) {
        sample->roots[a] = zz_larger(roots[sample->rows[a]], sqrt(sure));
    }
    sample->count = count;
}

static zz_column sample_sparse(const zz_sample *sample, const zz_weighting *weighting,
                               zz_column column)
{
    zz_index *restrict kept = weighting->rows;
    zz_index count = 0;
    for (zz_index k = 0; k < column.count; k++) {
        kept[count] = k;
        count += sample->places[column.rows[k]] >= 0;
    }
    for (zz_index a = 0; a < count; a++) {
        const zz_index place = sample->places[column.rows[kept[a]]];
        weighting->values[a] = sample->roots[place] * zz_column_value(column, kept[a]);
        kept[a] = place;
    }
    return (zz_column){.values = weighting->values, .rows = kept, .count = count};
}

static zz_column sample_dense(const zz_sample *sample, const zz_weighting *weighting,
                              zz_column column)
{
    for (zz_index a = 0; a < sample->count; a++) {
        weighting->values[a] = sample->roots[a] * zz_column_value(column, sample->rows[a]);
    }
    return zz_dense_column(weighting->values, sample->count);
}

static double whole_square(const double *roots, zz_column column)
{
    double sum = 0;
    for (zz_index k = 0; k < column.count; k++) {
        const double value = roots[zz_column_row(column, k)] * zz_column_value(column, k);
        sum += value * value;
    }
    return sum;
}

zz_weighted zz_sample_column(const zz_sample *sample, zz_weighting *weighting, zz_compute *compute,
                             zz_column column)
{
    const zz_column drawn =
        (column.rows != NULL ? sample_sparse : sample_dense)(sample, weighting, column);
    const double square = zz_squared_norm(compute, drawn);
    const double largest = compute->kernels->largest(drawn.count, drawn.values);
    const double whole = square > ENOUGH_ENTRIES * largest * largest / 4
                             ? square
                             : whole_square(weighting->roots, column);
    const double left_out = square < MISSED * whole ? whole - square : RIDGE * square;
    compute->entries += column.rows != NULL ? column.count : 0;
    weighting->values += drawn.count;
    weighting->rows += drawn.rows != NULL ? drawn.count : 0;
    return (zz_weighted){.column = drawn, .square = square + left_out, .left_out = left_out};
}
