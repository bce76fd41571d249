/* The model's second-order part: the weighted columns, a sample of them, or a frozen Hessian. */
#include "methods/auto/quadratic.h"

#include "methods/auto/costs.h"
#include "methods/auto/settings.h"

#include <string.h>

/* After so many, the rows that sparse columns leave out are to blame. */
enum {
    MANY_SLOW_STEPS = 6
};

/* The certificate has measured the features. */
static double square_of(zz_run *run, zz_index j)
{
    const double *norms = run->certificate->screen.norms;
    return j < run->problem->columns
               ? norms[j] * norms[j]
               : zz_squared_norm(&run->compute, zz_column_of(run->problem, j));
}

static zz_weighted weigh(const zz_quadratic *model, zz_weighting *weighting, zz_index k)
{
    zz_run *run = model->run;
    const zz_column column = model->originals[k];
    if (model->wanted > 0) {
        return zz_sample_column(&model->sample, weighting, &run->compute, column);
    }
    if (model->is_exact) {
        const zz_weighted same = {
            .column =
                model->decodes ? zz_decode(column, 0, column.count, weighting->values) : column,
            .square = square_of(run, model->members[k])};
        weighting->values = model->decodes ? weighting->values + column.count : NULL;
        return same;
    }
    if (model->views == NULL || column.owner == NULL) {
        return zz_weigh_column(weighting, &run->compute, column);
    }
    const int64_t output = model->members[k] / zz_feature_count(run->problem);
    return zz_weigh_in_place(weighting, &run->compute, column,
                             output * zz_sample_count(run->problem), &model->views[output]);
}

/* Frozen curvatures pay once the models since they were set have cost as much as their Hessian. */
static bool can_stay_frozen(const zz_quadratic *model)
{
    zz_run *run = model->run;
    zz_cache *cache = model->cache;
    if (!zz_may_freeze(run) || !zz_auto_uses(run, ZZ_HESSIAN) ||
        !zz_hessian_fits(run->problem->data, model->size) ||
        4 * zz_hessian_sweep_cost(model->size) > model->data_sweep_cost) {
        return false;
    }
    if (!zz_frozen_holds(&cache->frozen, run->problem, model->spare, model->roots)) {
        zz_forget_gram(cache, run->problem);
    }
    const double cost = zz_recall_cost(cache, run, model->size, model->members);
    cache->frozen.credit += ZZ_SWEEPS_A_MODEL * model->data_sweep_cost *
                            zz_memory_delay(run->problem->data, model->data_sweep_cost);
    const bool pays = cost <= cache->frozen.credit;
    cache->frozen.credit -= pays ? cost : 0;
    return pays;
}

static zz_status take_frozen_hessian(zz_quadratic *model)
{
    const zz_problem *problem = model->run->problem;
    model->column_sweep_cost = model->data_sweep_cost;
    for (zz_index k = 0; k < model->size; k++) {
        model->columns[k] = zz_frozen_column(&model->cache->frozen, problem, model->members[k]);
        model->left_out[k] = zz_penalty_of(problem, model->members[k]).ridge;
    }
    ZZ_TRY(zz_quadratic_form_hessian(model));
    for (int64_t k = 0; k < model->size; k++) {
        model->diagonal[k] = model->hessian[k * model->size + k];
    }
    return ZZ_OK;
}

static void weigh_columns(zz_quadratic *model, zz_weighting *weighting)
{
    const zz_problem *problem = model->run->problem;
    if (model->wanted > 0) {
        zz_draw_sample(&model->sample, model->rows, model->roots, model->wanted);
        model->rows = model->sample.count;
    }
    model->column_sweep_cost = 0;
    for (zz_index k = 0; k < model->size; k++) {
        const zz_weighted weighted = weigh(model, weighting, k);
        const double ridge = zz_penalty_of(problem, model->members[k]).ridge;
        model->columns[k] = weighted.column;
        model->diagonal[k] = weighted.square + ridge;
        model->left_out[k] = weighted.left_out + ridge;
        model->column_sweep_cost += zz_column_cost(weighted.column);
    }
    model->delay = zz_memory_delay(problem->data, model->column_sweep_cost);
    model->column_sweep_cost *= model->delay;
}

/* From the curvatures in the spare. */
static zz_status take_curvatures(zz_quadratic *model)
{
    const zz_problem *problem = model->run->problem;
    zz_weighting weighting = {.values = model->cache->copy.values, .rows = model->cache->copy.rows};
    model->rows = problem->rows;
    if (!model->is_exact) {
        memcpy(model->roots, model->spare, (size_t)problem->rows * sizeof *model->roots);
        zz_weighting_start(&weighting, problem->rows, model->roots);
        weighting.faint = model->cache->keeps_faint_rows ? 0 : weighting.faint;
        model->image_is_whole = weighting.least > 1e-100 && model->wanted == 0 &&
                                (weighting.faint == 0 || problem->data->starts == NULL);
    }
    model->has_hessian = false;
    model->has_curvature = true;
    model->is_frozen = can_stay_frozen(model);
    if (model->is_frozen) {
        return take_frozen_hessian(model);
    }
    weigh_columns(model, &weighting);
    return ZZ_OK;
}

zz_status zz_quadratic_set_curvature(zz_quadratic *model, const double *slopes)
{
    const zz_samples samples = zz_samples_of(model->run->problem, &model->run->compute);
    if (!model->is_exact) {
        samples.loss->curvatures(samples, slopes, model->spare);
    }
    const bool still_holds =
        model->has_curvature && zz_curvatures_are_near(samples.count, model->spare, model->roots);
    ZZ_TRY(still_holds ? ZZ_OK : take_curvatures(model));
    model->awake = model->size;
    model->firmness = HUGE_VAL;
    memset(model->image, 0, (size_t)zz_quadratic_image_length(model) * sizeof *model->image);
    return ZZ_OK;
}

bool zz_quadratic_was_slow(zz_quadratic *model, bool has_moved)
{
    zz_cache *cache = model->cache;
    model->slow_steps++;
    const bool is_too_small =
        model->wanted > 0 && !model->is_frozen && (model->slow_steps >= 2 || !has_moved);
    cache->keeps_faint_rows = cache->keeps_faint_rows || model->slow_steps >= MANY_SLOW_STEPS;
    model->has_curvature = false;
    cache->frozen.is_set = cache->frozen.is_set && !model->is_frozen;
    cache->doublings += is_too_small;
    return is_too_small;
}
