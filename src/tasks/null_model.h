/* The best point whose penalised coefficients are all zero. */
#ifndef ZZ_TASKS_NULL_MODEL_H
#define ZZ_TASKS_NULL_MODEL_H

#include "solve/options.h"

/* Besides the intercept. */
bool zz_has_free_features(const zz_problem *problem);

/* On our scale. `x` starts zeroed. */
zz_status zz_fit_null_model(const zz_problem *problem, double *x, zz_error *error);

/* Fails for a problem with equalities. `what` names the thing that it lacks. */
zz_status zz_check_has_lambda(const zz_problem *problem, const char *what, zz_error *error);

#endif
