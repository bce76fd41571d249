/* What the dear steps cost, in rough processor cycles, as zz_column_cost and zz_gram_cost count
 * them. `auto` chooses among its steps by these, and never by the clock. */
#ifndef ZZ_METHODS_AUTO_COSTS_H
#define ZZ_METHODS_AUTO_COSTS_H

#include "operator/gram.h"

#include <math.h>

/* What weighing the columns, and then minimising their model, usually costs in sweeps. */
#define ZZ_SWEEPS_A_MODEL 6.0

/* Copying a matrix of that size, and its Cholesky factor. */
static inline double zz_factor_cost(double size)
{
    return size * size * (8 + size / 30);
}

/* A solve with that factor, or one change to it. */
static inline double zz_solve_cost(double size)
{
    return size * (80 + 0.6 * size);
}

/* So many pivots, each with its look at all `size` variables. */
static inline double zz_pivots_cost(double count, double basis, double size)
{
    return count * (zz_solve_cost(basis) + size * (10 + 0.1 * basis));
}

/* The rounds of pivots that follow the sweeps, each with a product with the Hessian. */
#define ZZ_USUAL_ROUNDS 20.0

/* Pivots from an empty basis, where `round` is that product's cost. Sweeps that leave more free
 * variables than rows seldom finish at all, so this counts only a part of what they may take. */
static inline double zz_fresh_pivots_cost(double basis, double size, double round)
{
    return 0.2 * zz_pivots_cost(basis, basis, size) + 0.1 * basis * round;
}

/* A leap along the latest moves, whose images have this length; see trail.h. */
static inline double zz_leap_cost(double size, double length)
{
    return 1000 + 40 * size + 10 * length;
}

/* The outer product of a column of the mean length. */
static inline double zz_outer_product_cost(const zz_matrix *data)
{
    const double length = (double)zz_matrix_entries(data) / data->columns;
    return 30 + length * (data->starts == NULL ? 2 + length / 12 : 3 + length);
}

/* A sweep over so many variables, with their Hessian, which may not fit in the second cache. */
static inline double zz_hessian_sweep_cost(double size)
{
    return size * (30 + (size > 600 ? 1 : 0.5) * size);
}

/* Dense columns that do not fit in the second cache take this many times their cost. */
static inline double zz_memory_delay(const zz_matrix *data, double sweep_cost)
{
    return data->starts == NULL && sweep_cost > 2e5 ? 2 : 1;
}

/* The outer products of so many columns, their Cholesky factor, and three passes over them. */
static inline double zz_rows_factor_cost(double rows, double columns)
{
    return columns * rows * (6 + rows / 18) + zz_factor_cost(rows);
}

/* A Hessian, its factor and the cache may each take a sixteenth of the data's memory, or 32 MB. */
static inline double zz_largest_hessian(const zz_matrix *data)
{
    return fmax(0x1p11, sqrt((double)zz_matrix_entries(data)) / 4);
}

static inline bool zz_hessian_fits(const zz_matrix *data, double size)
{
    return size <= zz_largest_hessian(data);
}

#endif
