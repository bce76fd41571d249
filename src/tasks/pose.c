#include "tasks/pose.h"

#include "base/error.h"

static zz_status apply_groups(const zz_recipe *recipe, zz_problem *problem, zz_error *error)
{
    ZZ_TRY(zz_problem_set_group_norm(problem, recipe->group_norm, error));
    return recipe->group_labels != NULL
               ? zz_problem_set_groups(problem, recipe->group_labels, recipe->group_label_count,
                                       error)
               : zz_problem_set_group_size(problem, recipe->group_size, error);
}

static zz_status apply_weights(const zz_recipe *recipe, zz_problem *problem, zz_error *error)
{
    ZZ_TRY(zz_problem_set_weights(problem, recipe->weights.values, recipe->weights.count, error));
    if (recipe->penalty_weights.values != NULL) {
        ZZ_TRY(zz_problem_set_penalty_weights(problem, recipe->penalty_weights.values,
                                              recipe->penalty_weights.count, error));
    }
    ZZ_TRY(zz_problem_set_mean_loss(problem, recipe->mean_loss, error));
    return zz_problem_set_standardize(problem, recipe->standardize, error);
}

static zz_status apply(const zz_recipe *recipe, zz_problem *problem, zz_error *error)
{
    problem->loss = recipe->own_loss != NULL ? recipe->own_loss : problem->loss;
    if (zz_has_groups(problem)) {
        ZZ_TRY(apply_groups(recipe, problem, error));
    }
    ZZ_TRY(zz_problem_set_intercept(problem, recipe->intercept && !recipe->ratio_at_zero_intercept,
                                    error));
    if (recipe->kind == ZZ_QP) {
        ZZ_TRY(zz_problem_set_linear(problem, recipe->qp.linear, error));
        ZZ_TRY(zz_problem_set_equalities(problem, recipe->qp.equalities, recipe->qp.sides, error));
    }
    if (recipe->cost != 0) {
        ZZ_TRY(zz_problem_set_cost(problem, recipe->cost, error));
    }
    if (recipe->bounded && (isfinite(recipe->lower) || isfinite(recipe->upper))) {
        ZZ_TRY(zz_problem_set_bounds(problem, recipe->lower, recipe->upper, error));
    }
    ZZ_TRY(apply_weights(recipe, problem, error));
    ZZ_TRY(zz_problem_set_l2(problem, recipe->l2, error));
    double unit = 1;
    if (recipe->lambda_is_ratio) {
        ZZ_TRY(zz_problem_lambda_max(problem, &unit, error));
    }
    ZZ_TRY(zz_problem_set_intercept(problem, recipe->intercept, error));
    return zz_problem_set_lambda(problem, recipe->lambda * unit, error);
}

zz_status zz_follow_recipe(const zz_recipe *recipe, const zz_matrix *data, const double *targets,
                           zz_problem **problem, zz_error *error)
{
    if (recipe->own_loss_name != NULL && recipe->own_loss == NULL) {
        return ZZ_FAIL(error, ZZ_NOT_FOUND, "the loss '%s' needs its plugin",
                       recipe->own_loss_name);
    }
    ZZ_TRY(recipe->kind == ZZ_GROUP_LASSO
               ? zz_problem_create_group_lasso(recipe->loss, data, targets, problem, error)
               : zz_problem_create(recipe->kind, data, targets, problem, error));
    const zz_status status = apply(recipe, *problem, error);
    if (status != ZZ_OK) {
        zz_problem_destroy(*problem);
        *problem = NULL;
    }
    return status;
}
