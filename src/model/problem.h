/* Minimise loss(Ax, b) + sum of penalty_j(x_j). The operator A has a column for each variable:
 * the data's columns, then a column of ones if there is an intercept. */
#ifndef ZZ_MODEL_PROBLEM_H
#define ZZ_MODEL_PROBLEM_H

#include "linalg/products.h"
#include "model/loss.h"
#include "model/penalty.h"

struct zz_problem {
    zz_problem_kind kind;
    const zz_loss *loss;
    const zz_matrix *data;
    zz_index samples;
    zz_index features;
    zz_index variables;
    double *targets;
    double *ones; /* the intercept's column */

    zz_penalty common; /* lambda, and the bounds unless each feature has its own */
    double *bounds;    /* null, or a lower and an upper one for each feature */
};

/* The name that --problem takes; null past the last kind. */
const char *zz_problem_kind_name(zz_problem_kind kind);
zz_status zz_problem_kind_named(const char *name, zz_problem_kind *kind, zz_error *error);

static inline bool zz_has_intercept(const zz_problem *problem)
{
    return problem->variables > problem->features;
}

static inline zz_column zz_column_of(const zz_problem *problem, zz_index j)
{
    return j < problem->features ? zz_matrix_column(problem->data, j)
                                 : zz_dense_column(problem->ones, problem->samples);
}

static inline zz_penalty zz_penalty_of(const zz_problem *problem, zz_index j)
{
    if (j >= problem->features) {
        return (zz_penalty){.lower = -HUGE_VAL, .upper = HUGE_VAL};
    }
    zz_penalty penalty = problem->common;
    if (problem->bounds != NULL) {
        penalty.lower = problem->bounds[2 * (int64_t)j];
        penalty.upper = problem->bounds[2 * (int64_t)j + 1];
    }
    return penalty;
}

static inline zz_samples zz_samples_of(const zz_problem *problem, const zz_compute *compute)
{
    return (zz_samples){
        .kernels = compute->kernels, .count = problem->samples, .targets = problem->targets};
}

#endif
