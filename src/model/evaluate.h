/* A problem's quantities at a point, by full passes over the data. */
#ifndef ZZ_MODEL_EVALUATE_H
#define ZZ_MODEL_EVALUATE_H

#include "model/problem.h"

/* predictions = A x */
void zz_predict(const zz_problem *problem, zz_compute *compute, const double *x,
                double *predictions);

/* products = A' vector; for the loss's slopes, that is the gradient. */
void zz_correlate(const zz_problem *problem, zz_compute *compute, const double *vector,
                  double *products);

double zz_total_penalty(const zz_problem *problem, const double *x);

/* The two arrays, with an entry for each sample, are scratch. */
double zz_objective_at(const zz_problem *problem, zz_compute *compute, const double *x,
                       double *predictions, double *slopes);

/* Over the penalised blocks: the least lambda at which this gradient leaves them all at zero. */
double zz_largest_dual_norm(const zz_problem *problem, const double *gradient);

/* The best intercept for zero coefficients; 0 if the problem has none. */
double zz_null_intercept(const zz_problem *problem, const zz_compute *compute);

#endif
