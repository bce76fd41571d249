#include "model/recipe.h"

#include "base/error.h"

static zz_status apply(const zz_recipe *recipe, zz_problem *problem, zz_error *error)
{
    ZZ_TRY(zz_problem_set_intercept(problem, recipe->intercept, error));
    if (recipe->bounded) {
        ZZ_TRY(zz_problem_set_bounds(problem, recipe->lower, recipe->upper, error));
    }
    double unit = 1;
    if (recipe->lambda_is_ratio) {
        ZZ_TRY(zz_problem_lambda_max(problem, &unit, error));
    }
    return zz_problem_set_lambda(problem, recipe->lambda * unit, error);
}

zz_status zz_follow_recipe(const zz_recipe *recipe, const zz_matrix *data, const double *targets,
                           zz_problem **problem, zz_error *error)
{
    ZZ_TRY(zz_problem_create(recipe->kind, data, targets, problem, error));
    const zz_status status = apply(recipe, *problem, error);
    if (status != ZZ_OK) {
        zz_problem_destroy(*problem);
        *problem = NULL;
    }
    return status;
}
