/* Weights, the mean loss and standardization, as an equivalent problem that has none of them.
 *
 * - Under the squared loss, a row and its target are multiplied by the root of its weight.
 * - Under the logistic, a target's size is its weight over the largest, which keeps the bounds on
 *   the loss's derivatives true. For the SVM, a weight multiplies its variable's upper bound.
 * - A factor on the whole loss goes to `unit`, and divides lambda and l2.
 * - A feature's deviation becomes a factor of its penalty. The norms of groups and of the SVM have
 *   no such factors, so there it divides a copy of the feature. */
#ifndef ZZ_MODEL_RESTATE_H
#define ZZ_MODEL_RESTATE_H

#include "model/problem.h"

/* After a change of lambda, l2 or the cost. */
void zz_restate_numbers(zz_problem *problem);

void zz_restate_ones(zz_problem *problem);
void zz_restated_release(zz_restated *restated);

/* Of the caller's samples. */
static inline double zz_given_weight(const zz_problem *problem, zz_index i)
{
    return problem->given.weights != NULL ? problem->given.weights[i] : 1;
}

double zz_total_weight(const zz_problem *problem);

/* The caller's point as ours, and ours as the caller's; in place. */
void zz_stretch(const zz_problem *problem, double *point);
void zz_unstretch(const zz_problem *problem, double *point);

/* Fails unless the features of each group have one penalty weight. */
zz_status zz_check_group_weights(const zz_problem *problem, zz_error *error);

#endif
