/* What a coupled problem has besides its penalties: f(x) = scale |Zx|^2 / 2 + c'x, and Ex = d.
 * Column j of Z is that of the data, times its sign.
 *
 * A user's function may have equalities too. Then Z is the identity, the scale is the Lipschitz
 * constant, and the image is the gradient over the scale. Slopes follow from it as for a quadratic,
 * but it must be found anew after each move. */
#ifndef ZZ_PROBLEM_COUPLING_H
#define ZZ_PROBLEM_COUPLING_H

#include "problem/problem.h"

/* For a new problem, which has its data and any targets. */
zz_status zz_start_coupling(zz_problem *problem, zz_error *error);

static inline double zz_sign_of(const zz_problem *problem, zz_index j)
{
    return problem->coupling.signs != NULL ? problem->coupling.signs[j] : 1;
}

static inline double zz_linear_of(const zz_problem *problem, zz_index j)
{
    return problem->coupling.linear != NULL ? problem->coupling.linear[j]
                                            : problem->coupling.constant;
}

/* Column j of E. */
static inline const double *zz_weights_of(const zz_problem *problem, zz_index j)
{
    static const double one = 1;
    const zz_coupling *coupling = &problem->coupling;
    return coupling->weights != NULL ? coupling->weights + (int64_t)j * coupling->count : &one;
}

/* Entry j of E' multipliers. */
static inline double zz_weigh(const zz_problem *problem, zz_index j, const double *multipliers)
{
    double sum = 0;
    for (zz_index r = 0; r < problem->coupling.count; r++) {
        sum += zz_weights_of(problem, j)[r] * multipliers[r];
    }
    return sum;
}

/* Entry j of f's gradient, where `image` is Zx. */
static inline double zz_coupled_slope(const zz_problem *problem, zz_compute *compute, zz_index j,
                                      const double *image)
{
    return problem->coupling.scale * zz_sign_of(problem, j) *
               zz_dot(compute, zz_matrix_column(problem->data, j), image) +
           zz_linear_of(problem, j);
}

/* image += step times column j of Z */
static inline void zz_add_to_image(const zz_problem *problem, zz_compute *compute, zz_index j,
                                   double step, double *image)
{
    zz_axpy(compute, step * zz_sign_of(problem, j), zz_matrix_column(problem->data, j), image);
}

/* image += Z (to - from); a null `from` stands for zeros. */
void zz_add_move_to_image(const zz_problem *problem, zz_compute *compute, const double *from,
                          const double *to, double *image);

/* image = Zx */
void zz_find_image(const zz_problem *problem, zz_compute *compute, const double *x, double *image);

/* product = scale Z' image */
void zz_pull_back(const zz_problem *problem, zz_compute *compute, const double *image,
                  double *product);

/* owed = d - Ex, with 0 for an entry that is only rounding. Returns whether any is left. */
bool zz_find_owed(const zz_problem *problem, const double *x, double *owed);

#endif
