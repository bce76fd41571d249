#include "methods/auto/coupled_newton.h"

#include "linalg/blas.h"
#include "linalg/cholesky.h"
#include "methods/auto/costs.h"
#include "problem/coupling.h"

#include <string.h>

enum {
    LARGEST_MATRIX = 2000,
    PANEL = 64,
    USUAL_CG_STEPS = 100,
    MOST_CG_STEPS = 1000
};

/* Nash's rule: conjugate gradients end once a step gains this share of the mean gain so far. */
#define CG_TOLERANCE 0.1

/* Of the diagonal, on the rows of E, which may be dependent. */
#define DAMPING 1e-12

zz_coupled_newton zz_coupled_newton_for(zz_run *run)
{
    const int64_t size = (int64_t)run->problem->rows + run->problem->coupling.count;
    return (zz_coupled_newton){
        .run = run,
        .size = (zz_index)size,
        .matrix = size <= LARGEST_MATRIX ? ZZ_TAKE(&run->pool, double, (size * size)) : NULL,
        .sum = size <= LARGEST_MATRIX ? ZZ_TAKE(&run->pool, double, (size * size)) : NULL,
        .included =
            size <= LARGEST_MATRIX ? ZZ_TAKE(&run->pool, zz_index, run->problem->variables) : NULL,
        .panel = size <= LARGEST_MATRIX ? ZZ_TAKE(&run->pool, double, (size * PANEL)) : NULL,
        .diagonal = ZZ_TAKE(&run->pool, double, size),
        .residual = ZZ_TAKE(&run->pool, double, size),
        .search = ZZ_TAKE(&run->pool, double, size),
        .product = ZZ_TAKE(&run->pool, double, size)};
}

static void empty_panel(zz_coupled_newton *self, double sign)
{
    zz_add_outer_products((zz_panel){self->panel, self->waiting, self->size, self->size}, sign,
                          self->sum);
    self->run->compute.entries += (int64_t)self->waiting * self->size * (2 + self->size / 16);
    self->waiting = 0;
}

static void add_sparse_product(const zz_coupled_newton *self, zz_column column,
                               const double *weights, double sign)
{
    const int64_t size = self->size;
    const zz_index rows = self->run->problem->rows;
    const zz_index *places = column.rows;
    const double *values = column.values;
    zz_index k = column.count % 2;
    if (k == 1) {
        zz_sparse_axpy(sign * values[0], column.count, places, values,
                       self->sum + places[0] * size);
    }
    for (; k < column.count; k += 2) { /* two lines at once; one entry falls below the diagonal */
        double *restrict upper = self->sum + places[k] * size;
        double *restrict lower = self->sum + places[k + 1] * size;
        const double scales[2] = {sign * values[k], sign * values[k + 1]};
        for (zz_index other = k; other < column.count; other++) {
            upper[places[other]] += scales[0] * values[other];
            lower[places[other]] += scales[1] * values[other];
        }
    }
    for (zz_index r = 0; rows + r < size; r++) {
        double *last = self->sum + rows + r;
        for (k = 0; k < column.count; k++) {
            last[places[k] * size] += sign * weights[r] * values[k];
        }
        for (zz_index other = 0; other <= r; other++) {
            last[(rows + other) * size] += sign * weights[r] * weights[other];
        }
    }
}

/* To the upper triangle of the sum. A column's sign goes to its weights, which is the same. */
static void add_outer_product(zz_coupled_newton *self, zz_index j, double sign)
{
    const zz_problem *problem = self->run->problem;
    const zz_column stored = zz_column_of(problem, j);
    const zz_index rows = problem->coupling.count;
    double *place = self->panel + (int64_t)self->waiting * self->size;
    const zz_column column = zz_decode(stored, 0, stored.count, place);
    double *weights = place + problem->rows;
    for (zz_index r = 0; r < rows; r++) {
        weights[r] = zz_sign_of(problem, j) * zz_weights_of(problem, j)[r];
    }
    if (column.rows == NULL) {
        memmove(place, column.values, (size_t)column.count * sizeof *place);
        if (++self->waiting == PANEL) {
            empty_panel(self, sign);
        }
        return;
    }
    add_sparse_product(self, column, weights, sign);
    self->run->compute.entries += (int64_t)column.count * (column.count + 1) / 2;
}

/* For each variable of the first increasing list that the second lacks, adds its outer product with
 * this sign, unless that is 0. Returns their number. */
static zz_index add_difference(zz_coupled_newton *self, const zz_index *first, zz_index count,
                               const zz_index *second, zz_index second_count, double sign)
{
    zz_index found = 0;
    for (zz_index a = 0, b = 0; a < count; a++) {
        while (b < second_count && second[b] < first[a]) {
            b++;
        }
        const bool lacks = b == second_count || second[b] != first[a];
        if (lacks && sign != 0) {
            if (count - a > ZZ_AHEAD / 3 && zz_is_affine(self->run->problem->data)) {
                zz_prefetch_dense(self->run->problem->data, first[a + ZZ_AHEAD / 3]);
            }
            add_outer_product(self, first[a], sign);
        }
        found += lacks;
    }
    if (self->waiting > 0) {
        empty_panel(self, sign);
    }
    return found;
}

/* From one step to the next few variables come or go. The sum starts afresh where that is cheaper,
 * or before the rounding of many subtractions could matter. */
static void update_sum(zz_coupled_newton *self)
{
    const zz_index leaving =
        add_difference(self, self->included, self->included_count, self->free, self->count, 0);
    if (self->changes > 10 * (int64_t)self->count || 2 * (int64_t)leaving >= self->included_count) {
        memset(self->sum, 0, (size_t)self->size * (size_t)self->size * sizeof(double));
        self->included_count = 0;
        self->changes = 0;
    }
    self->changes +=
        add_difference(self, self->included, self->included_count, self->free, self->count, -1);
    self->changes +=
        add_difference(self, self->free, self->count, self->included, self->included_count, 1);
    memcpy(self->included, self->free, (size_t)self->count * sizeof *self->free);
    self->included_count = self->count;
}

static bool solve_directly(zz_coupled_newton *self, double *vector)
{
    const int64_t size = self->size;
    update_sum(self);
    for (int64_t k = 0; k < size * size; k++) {
        self->matrix[k] = self->kappa * self->sum[k];
    }
    for (int64_t i = 0; i < size; i++) {
        double *entry = &self->matrix[i * size + i];
        *entry += i < self->run->problem->rows || *entry == 0 ? 1 : DAMPING * *entry;
    }
    self->run->compute.entries += (int64_t)zz_factor_cost(self->size) / 2;
    return zz_cholesky_solve(self->size, self->matrix, vector);
}

static void multiply(const zz_coupled_newton *self, const double *vector, double *product)
{
    const zz_problem *problem = self->run->problem;
    zz_compute *compute = &self->run->compute;
    for (zz_index i = 0; i < self->size; i++) {
        product[i] = (i < problem->rows ? 1 : DAMPING * self->diagonal[i]) * vector[i];
    }
    for (zz_index k = 0; k < self->count; k++) {
        const zz_index j = self->free[k];
        const double along = self->kappa * (zz_sign_of(problem, j) *
                                                zz_dot(compute, zz_column_of(problem, j), vector) +
                                            zz_weigh(problem, j, vector + problem->rows));
        zz_add_to_image(problem, compute, j, along, product);
        for (zz_index r = 0; r < problem->coupling.count; r++) {
            product[problem->rows + r] += along * zz_weights_of(problem, j)[r];
        }
    }
}

/* With few free variables, most eigenvalues are 1, and scaling Z's rows would only spread them. */
static void find_diagonal(const zz_coupled_newton *self)
{
    const zz_problem *problem = self->run->problem;
    for (zz_index i = 0; i < self->size; i++) {
        self->diagonal[i] = 1;
    }
    for (zz_index k = 0; k < self->count; k++) {
        const zz_column column = zz_column_of(problem, self->free[k]);
        const double *weights = zz_weights_of(problem, self->free[k]);
        for (zz_index at = 0; self->count > problem->rows && at < column.count; at++) {
            self->diagonal[zz_column_row(column, at)] +=
                self->kappa * zz_column_value(column, at) * zz_column_value(column, at);
        }
        for (zz_index r = 0; r < problem->coupling.count; r++) {
            self->diagonal[problem->rows + r] += self->kappa * weights[r] * weights[r];
        }
    }
}

static double scaled_square(const zz_coupled_newton *self)
{
    double sum = 0;
    for (zz_index i = 0; i < self->size; i++) {
        sum += self->residual[i] * self->residual[i] / self->diagonal[i];
    }
    return sum;
}

/* The right side is in the residual. */
static void solve_by_conjugate_gradients(const zz_coupled_newton *self, double *solution)
{
    const zz_kernels *kernels = self->run->compute.kernels;
    find_diagonal(self);
    memset(solution, 0, (size_t)self->size * sizeof *solution);
    memset(self->search, 0, (size_t)self->size * sizeof *solution);
    double square = scaled_square(self);
    double before = square;
    double gained = 0;
    for (int step = 1; step <= MOST_CG_STEPS && !zz_must_stop(self->run); step++) {
        for (zz_index i = 0; i < self->size; i++) {
            self->search[i] =
                self->residual[i] / self->diagonal[i] + square / before * self->search[i];
        }
        multiply(self, self->search, self->product);
        const double length = square / kernels->dot(self->size, self->search, self->product);
        if (!(length > 0 && isfinite(length))) {
            return;
        }
        kernels->axpy(self->size, length, self->search, solution);
        kernels->axpy(self->size, -length, self->product, self->residual);
        gained += length * square;
        if (step * length * square <= CG_TOLERANCE * gained) {
            return;
        }
        before = square;
        square = scaled_square(self);
    }
}

bool zz_coupled_newton_is_cheap(const zz_coupled_newton *self)
{
    const zz_matrix *data = self->run->problem->data;
    return self->matrix != NULL &&
           30 * zz_factor_cost(self->size) + data->columns * zz_outer_product_cost(data) <=
               100 * zz_pass_cost(data);
}

/* About a third of the free variables are new to the sum. */
static bool prefers_factoring(const zz_coupled_newton *self)
{
    const zz_matrix *data = self->run->problem->data;
    const double direct =
        zz_factor_cost(self->size) + self->count * zz_outer_product_cost(data) / 3;
    const double iterative = 4.0 * self->size + self->count * zz_pass_cost(data) / data->columns;
    return self->matrix != NULL && direct <= USUAL_CG_STEPS * iterative;
}

void zz_solve_coupled_newton(zz_coupled_newton *self, double *vector)
{
    memcpy(self->residual, vector, (size_t)self->size * sizeof *vector);
    if (!prefers_factoring(self) || !solve_directly(self, vector)) {
        solve_by_conjugate_gradients(self, vector);
    }
}
