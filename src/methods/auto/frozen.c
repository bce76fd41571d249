#include "methods/auto/frozen.h"

#include <string.h>

/* Curvatures are near while their changes add up to less than this share of their sum. */
#define NEAR 0.15

bool zz_may_freeze(const zz_run *run)
{
    const zz_problem *problem = run->problem;
    return run->memory->is_of_a_path && !problem->loss->is_squared && problem->given.outputs == 1 &&
           problem->data->view.row_factors == NULL;
}

bool zz_curvatures_are_near(zz_index rows, const double *curvatures, const double *roots)
{
    double changes[ZZ_PIECE];
    double change = 0;
    for (int64_t first = 0; first < rows; first += ZZ_PIECE) {
        const int64_t count = rows - first < ZZ_PIECE ? rows - first : ZZ_PIECE;
        for (int64_t i = 0; i < count; i++) {
            changes[i] = fabs(curvatures[first + i] - roots[first + i] * roots[first + i]);
        }
        change += zz_sum(count, changes);
    }
    return change < NEAR * zz_sum(rows, curvatures);
}

bool zz_frozen_holds(zz_frozen *frozen, const zz_problem *problem, const double *curvatures,
                     const double *roots)
{
    if (frozen->is_set && zz_curvatures_are_near(problem->rows, curvatures, frozen->roots)) {
        return true;
    }
    *frozen = (zz_frozen){.roots = frozen->roots, .data = *problem->data, .is_set = true};
    memcpy(frozen->roots, roots, (size_t)problem->rows * sizeof *roots);
    frozen->data.view.row_factors = frozen->roots;
    frozen->data.is_encoded = true;
    return false;
}

zz_column zz_frozen_column(const zz_frozen *frozen, const zz_problem *problem, zz_index j)
{
    return j < problem->columns ? zz_matrix_column(&frozen->data, j)
                                : zz_dense_column(frozen->roots, problem->rows);
}
