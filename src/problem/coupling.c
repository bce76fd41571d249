#include "problem/coupling.h"

#include "base/memory.h"
#include "operator/batch.h"
#include "problem/rescale.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The ball's upper bound of 1 follows from its equality; stating it keeps every gap finite. */
zz_status zz_start_coupling(zz_problem *problem, zz_error *error)
{
    const zz_given *given = &problem->given;
    zz_coupling *coupling = &problem->coupling;
    coupling->scale = 1;
    if (!zz_is_dual(problem)) {
        return ZZ_OK;
    }
    problem->penalty.common.upper = 1;
    coupling->count = 1;
    if (given->targets != NULL) {
        coupling->weights = coupling->signs = given->targets;
        coupling->constant = -1;
        return ZZ_OK;
    }
    zz_compute compute = {.kernels = zz_portable_kernels(), .threads = 1};
    coupling->scale = 2;
    coupling->sides[0] = 1;
    coupling->linear = coupling->owned = ZZ_NEW(double, given->data->columns);
    for (zz_index j = 0; coupling->owned != NULL && j < given->data->columns; j++) {
        coupling->owned[j] = -zz_squared_norm(&compute, zz_matrix_column(given->data, j));
    }
    return coupling->owned != NULL ? ZZ_OK : ZZ_OUT_OF_MEMORY(error);
}

static zz_status check_finite(const double *vector, int64_t length, const char *name,
                              zz_error *error)
{
    for (int64_t k = 0; k < length; k++) {
        if (!isfinite(vector[k])) {
            return ZZ_FAIL(error, ZZ_INVALID, "%s[%" PRId64 "] is not finite", name, k);
        }
    }
    return ZZ_OK;
}

zz_status zz_problem_set_cost(zz_problem *problem, double cost, zz_error *error)
{
    ZZ_TRY(zz_check_option(problem->kind, ZZ_OPTION_COST, "cost", error));
    if (!(cost > 0 && isfinite(cost))) {
        return ZZ_FAIL(error, ZZ_INVALID, "the cost must be finite and above 0, not %g", cost);
    }
    problem->penalty.common.upper = cost;
    zz_rescale_numbers(problem);
    return ZZ_OK;
}

zz_status zz_problem_set_linear(zz_problem *problem, const double *linear, zz_error *error)
{
    ZZ_TRY(zz_check_option(problem->kind, ZZ_OPTION_LINEAR, "linear term", error));
    ZZ_TRY(check_finite(linear, linear != NULL ? problem->variables : 0, "linear", error));
    problem->coupling.linear = linear;
    return ZZ_OK;
}

/* Null for want of memory. */
static double *dense_by_columns(const zz_matrix *matrix)
{
    const int64_t rows = zz_matrix_rows(matrix);
    double *dense = ZZ_NEW(double, (rows * zz_matrix_columns(matrix)));
    for (int64_t line = 0; dense != NULL && line < matrix->columns; line++) {
        const zz_column entries = zz_matrix_column(matrix, (zz_index)line);
        for (zz_index k = 0; k < entries.count; k++) {
            const int64_t at = zz_column_row(entries, k);
            dense[matrix->is_transposed ? at * rows + line : line * rows + at] =
                zz_column_value(entries, k);
        }
    }
    return dense;
}

static zz_status check_equalities(const zz_problem *problem, const zz_matrix *matrix,
                                  const double *sides, zz_error *error)
{
    if (zz_matrix_columns(matrix) != problem->variables) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "the equalities have %" PRId64 " columns, but the data has %d",
                       zz_matrix_columns(matrix), problem->variables);
    }
    if (zz_matrix_rows(matrix) > ZZ_MAX_EQUALITIES) {
        return ZZ_FAIL(error, ZZ_UNSUPPORTED, "there are %" PRId64 " equalities; the most is %d",
                       zz_matrix_rows(matrix), ZZ_MAX_EQUALITIES);
    }
    return sides != NULL ? check_finite(sides, zz_matrix_rows(matrix), "sides", error)
                         : ZZ_FAIL(error, ZZ_INVALID, "the equalities need their sides");
}

zz_status zz_problem_set_equalities(zz_problem *problem, const zz_matrix *matrix,
                                    const double *sides, zz_error *error)
{
    zz_coupling *coupling = &problem->coupling;
    double *copy = NULL;
    ZZ_TRY(zz_check_option(problem->kind, ZZ_OPTION_EQUALITIES, "equalities", error));
    if (matrix != NULL) {
        ZZ_TRY(check_equalities(problem, matrix, sides, error));
        if (matrix->starts != NULL || matrix->is_transposed || matrix->is_encoded) {
            copy = dense_by_columns(matrix);
            if (copy == NULL) {
                return ZZ_OUT_OF_MEMORY(error);
            }
        }
        memcpy(coupling->sides, sides, (size_t)zz_matrix_rows(matrix) * sizeof *sides);
    }
    free(coupling->owned);
    coupling->owned = copy;
    coupling->count = matrix != NULL ? (zz_index)zz_matrix_rows(matrix) : 0;
    coupling->weights = matrix != NULL && copy == NULL ? matrix->values : copy;
    if (zz_is_function(problem)) {
        const double lipschitz = problem->loss->function->lipschitz;
        coupling->scale = coupling->count == 0 ? 0 : lipschitz > 0 ? lipschitz : 1;
    }
    return ZZ_OK;
}

void zz_add_move_to_image(const zz_problem *problem, zz_compute *compute, const double *from,
                          const double *to, double *image)
{
    zz_index listed[ZZ_PIECE];
    double steps[ZZ_PIECE];
    for (zz_index j = 0; j < problem->variables;) {
        zz_index count = 0;
        for (; j < problem->variables && count < ZZ_PIECE; j++) {
            listed[count] = j;
            steps[count] = zz_sign_of(problem, j) * (to[j] - (from != NULL ? from[j] : 0));
            count += steps[count] != 0;
        }
        zz_add_listed(compute, problem->data, count, listed, steps, image);
    }
}

void zz_find_image(const zz_problem *problem, zz_compute *compute, const double *x, double *image)
{
    if (zz_is_function(problem)) {
        problem->loss->slopes(zz_samples_of(problem, compute), x, image);
        for (zz_index j = 0; j < problem->variables; j++) {
            image[j] /= problem->coupling.scale;
        }
        return;
    }
    memset(image, 0, (size_t)problem->rows * sizeof *image);
    zz_add_move_to_image(problem, compute, NULL, x, image);
}

void zz_pull_back(const zz_problem *problem, zz_compute *compute, const double *image,
                  double *product)
{
    zz_multiply_transposed(compute, problem->data, image, product);
    for (zz_index j = 0; j < problem->variables; j++) {
        product[j] *= problem->coupling.scale * zz_sign_of(problem, j);
    }
}

bool zz_find_owed(const zz_problem *problem, const double *x, double *owed)
{
    bool any = false;
    for (zz_index r = 0; r < problem->coupling.count; r++) {
        long double left = problem->coupling.sides[r];
        double size = 0;
        for (zz_index j = 0; j < problem->variables; j++) {
            const double term = zz_weights_of(problem, j)[r] * x[j];
            left -= term;
            size += fabs(term);
        }
        owed[r] = fabsl(left) <= 8 * DBL_EPSILON * size ? 0 : (double)left;
        any = any || owed[r] != 0;
    }
    return any;
}
