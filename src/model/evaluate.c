#include "model/evaluate.h"

#include "linalg/batch.h"
#include "model/coupling.h"

void zz_predict(const zz_problem *problem, zz_compute *compute, const double *x,
                double *predictions)
{
    zz_multiply(compute, problem->data, x, predictions);
    if (zz_has_intercept(problem)) {
        const zz_index last = problem->features;
        zz_axpy(compute, x[last], zz_column_of(problem, last), predictions);
    }
}

void zz_correlate(const zz_problem *problem, zz_compute *compute, const double *vector,
                  double *products)
{
    zz_multiply_transposed(compute, problem->data, vector, products);
    if (zz_has_intercept(problem)) {
        const zz_index last = problem->features;
        products[last] = zz_dot(compute, zz_column_of(problem, last), vector);
    }
}

double zz_total_penalty(const zz_problem *problem, const double *x)
{
    long double sum = 0;
    if (zz_has_groups(problem)) {
        for (zz_index g = 0; g < problem->groups.count; g++) {
            const zz_block block = zz_block_of(problem, g);
            sum += block.weight * zz_block_norm(block, x);
        }
        return (double)sum;
    }
    for (zz_index j = 0; j < problem->variables; j++) {
        if (x[j] != 0) {
            sum += zz_penalty_change(zz_penalty_of(problem, j), 0, x[j]);
        }
    }
    return (double)sum;
}

double zz_objective_at(const zz_problem *problem, zz_compute *compute, const double *x,
                       double *predictions, double *slopes)
{
    if (zz_is_coupled(problem)) {
        zz_find_image(problem, compute, x, predictions);
        return zz_coupled_objective(problem, compute, x, predictions);
    }
    zz_predict(problem, compute, x, predictions);
    return zz_total_penalty(problem, x) +
           problem->loss->value_and_slopes(zz_samples_of(problem, compute), predictions, slopes);
}

double zz_largest_dual_norm(const zz_problem *problem, const double *gradient)
{
    double largest = 0;
    for (zz_index q = 0; q < zz_block_count(problem) - zz_has_intercept(problem); q++) {
        const zz_block block = zz_block_of(problem, q);
        const double factor = zz_block_factor(problem, block);
        const double norm = factor > 0 ? zz_block_dual_norm(block, gradient) / factor : 0;
        largest = isnan(norm) ? HUGE_VAL : zz_larger(largest, norm);
    }
    return largest;
}

double zz_null_intercept(const zz_problem *problem, const zz_compute *compute)
{
    const zz_kernels *kernels = compute->kernels;
    if (!zz_has_intercept(problem)) {
        return 0;
    }
    if (problem->given.weights != NULL && problem->loss->is_squared) {
        return kernels->dot(problem->samples, problem->ones, problem->targets) /
               kernels->dot(problem->samples, problem->ones, problem->ones);
    }
    return problem->loss->best_constant(zz_samples_of(problem, compute));
}
