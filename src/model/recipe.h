/* A problem as a command line, a spec or a trial describes it, apart from its data. */
#ifndef ZZ_MODEL_RECIPE_H
#define ZZ_MODEL_RECIPE_H

#include "model/problem.h"

/* Zeroed, it is the lasso at lambda 0, without bounds or an intercept. */
typedef struct zz_recipe {
    zz_problem_kind kind;
    double lambda;
    bool lambda_is_ratio; /* of lambda_max */
    bool intercept;
    bool bounded;
    double lower;
    double upper;
} zz_recipe;

zz_status zz_follow_recipe(const zz_recipe *recipe, const zz_matrix *data, const double *targets,
                           zz_problem **problem, zz_error *error);

#endif
