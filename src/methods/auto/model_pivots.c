#include "methods/auto/model_pivots.h"

#include "methods/auto/costs.h"
#include "methods/auto/pivots.h"
#include "methods/auto/settings.h"

/* Without a ridge, some minimiser has at most as many free variables as there are rows. */
static double largest_basis(const zz_quadratic *model)
{
    const zz_problem *problem = model->run->problem;
    return problem->penalty.common.ridge > 0 ? model->size : 1.2 * problem->rows + 5;
}

static zz_index room_for_basis(const zz_quadratic *model)
{
    return (zz_index)fmin(1.25 * largest_basis(model) + 10, model->size);
}

double zz_pivot_model_cost(const zz_quadratic *model)
{
    const double size = zz_face_size(model, model->point);
    const bool starts_anew = size > largest_basis(model);
    const double basis = fmin(size, largest_basis(model));
    const zz_columns some = {.each = model->columns, .count = (zz_index)basis, .rows = model->rows};
    if (!zz_auto_uses(model->run, ZZ_PIVOTS) ||
        !zz_hessian_fits(model->run->problem->data, fmin(room_for_basis(model), 1.3 * size))) {
        return HUGE_VAL;
    }
    const double products = model->has_hessian ? 0 : zz_gram_cost(some);
    const double round = model->has_hessian ? 0 : model->column_sweep_cost;
    return products + (starts_anew ? zz_fresh_pivots_cost(basis, model->size, round)
                                   : zz_factor_cost(size) + ZZ_USUAL_ROUNDS * round);
}

static zz_curvature curvature_of(const zz_quadratic *model)
{
    return (zz_curvature){.compute = &model->run->compute,
                          .size = model->size,
                          .hessian = model->has_hessian ? model->hessian : NULL,
                          .columns = model->columns,
                          .rows = model->rows,
                          .left_out = model->left_out,
                          .diagonal = model->diagonal,
                          .image = model->spare};
}

/* Sweeps may leave far too many variables free. Then it is quicker to begin with few. Returns
 * whether it begins with none. */
static bool choose_start(const zz_quadratic *model, double *start)
{
    const double *from = zz_face_size(model, model->point) <= largest_basis(model)  ? model->point
                         : zz_face_size(model, model->base) <= largest_basis(model) ? model->base
                                                                                    : NULL;
    for (zz_index k = 0; k < model->size; k++) {
        start[k] = from != NULL                     ? from[k]
                   : model->penalties[k].weight > 0 ? zz_clip(model->penalties[k], 0)
                                                    : model->point[k];
    }
    return from == NULL;
}

zz_status zz_pivot_model(zz_quadratic *model, double enough, double *cost)
{
    zz_pool pool = {0};
    double *start = ZZ_TAKE(&pool, double, model->size);
    const zz_index most =
        (zz_index)fmin(room_for_basis(model), zz_largest_hessian(model->run->problem->data));
    zz_pivot_task task = {.run = model->run,
                          .size = model->size,
                          .curvature = curvature_of(model),
                          .budget = HUGE_VAL,
                          .most = most,
                          .penalties = model->penalties,
                          .scales = model->scales,
                          .enough = enough,
                          .room = zz_room_for(&model->cache->factor, (int64_t)most * most),
                          .start = start,
                          .point = ZZ_TAKE(&pool, double, model->size),
                          .slopes = ZZ_TAKE(&pool, double, model->size)};
    zz_status status =
        pool.failed || task.room == NULL ? ZZ_OUT_OF_MEMORY(model->run->error) : ZZ_OK;
    for (zz_index k = 0; status == ZZ_OK && k < model->size; k++) {
        task.point[k] = model->point[k];
        task.slopes[k] = zz_quadratic_partial(model, k);
    }
    if (status == ZZ_OK) {
        task.eases_in = choose_start(model, start);
        status = zz_pivot(&task, cost);
    }
    if (status == ZZ_OK) {
        zz_quadratic_try(model, task.point);
    }
    zz_pool_release(&pool);
    return status;
}
