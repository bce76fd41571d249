#include "methods/auto/quadratic.h"

#include "methods/auto/costs.h"
#include "methods/auto/settings.h"
#include "operator/batch.h"

#include <string.h>

double zz_quadratic_set_gradient(zz_quadratic *model, const double *slopes)
{
    zz_run *run = model->run;
    const bool known = slopes == run->certificate->dual;
    double worst = 0;
    if (!known) {
        zz_dot_each(&run->compute, model->originals, model->size, NULL, slopes, model->gradient);
    }
    for (zz_index k = 0; k < model->size; k++) {
        const zz_index j = model->members[k];
        model->base[k] = model->point[k] = run->x[j];
        if (known) {
            model->gradient[k] = zz_correlation_is_exact(run->certificate, j)
                                     ? run->certificate->correlations[j]
                                     : zz_dot(&run->compute, model->originals[k], slopes);
        }
        model->gradient[k] += zz_penalty_of(run->problem, j).ridge * run->x[j];
        worst = zz_larger(worst, model->scales[k] * zz_violation(model->penalties[k], run->x[j],
                                                                 model->gradient[k]));
    }
    return worst;
}

static void compute_image(const zz_quadratic *model, const double *point, double *image)
{
    memset(image, 0, (size_t)zz_quadratic_image_length(model) * sizeof *image);
    zz_batch_sum sum = {.compute = &model->run->compute, .vector = image};
    for (zz_index k = 0; k < model->size; k++) {
        if (point[k] != model->base[k]) {
            zz_batch_add(&sum, point[k] - model->base[k], zz_quadratic_mover(model, k));
        }
    }
    zz_batch_finish(&sum);
}

static zz_columns columns_of(const zz_quadratic *model)
{
    return (zz_columns){.each = model->columns, .count = model->size, .rows = model->rows};
}

double zz_quadratic_hessian_sweep_cost(const zz_quadratic *model)
{
    return zz_hessian_sweep_cost(model->size);
}

zz_status zz_quadratic_form_hessian(zz_quadratic *model)
{
    if (model->hessian == NULL) {
        model->hessian = zz_room_for(&model->cache->hessian, (int64_t)model->size * model->size);
    }
    if (model->hessian == NULL) {
        return ZZ_OUT_OF_MEMORY(model->run->error);
    }
    ZZ_TRY(
        model->is_exact || model->is_frozen
            ? zz_recall_gram(model->cache, model->run, model->size, model->members, model->hessian)
            : zz_gram(&model->run->compute, columns_of(model), model->hessian, model->run->error));
    for (int64_t k = 0; k < model->size; k++) {
        model->hessian[k * model->size + k] += model->left_out[k];
    }
    model->has_hessian = true;
    compute_image(model, model->point, model->image);
    return ZZ_OK;
}

double zz_quadratic_sweep_cost(const zz_quadratic *model)
{
    return model->has_hessian ? zz_quadratic_hessian_sweep_cost(model) : model->column_sweep_cost;
}

double zz_quadratic_hessian_cost(const zz_quadratic *model)
{
    if (!zz_auto_uses(model->run, ZZ_HESSIAN) ||
        !zz_hessian_fits(model->run->problem->data, model->size)) {
        return HUGE_VAL;
    }
    return model->is_exact || model->is_frozen
               ? zz_recall_cost(model->cache, model->run, model->size, model->members)
               : zz_gram_cost(columns_of(model));
}

double zz_quadratic_partial(const zz_quadratic *model, zz_index k)
{
    return model->has_hessian
               ? model->gradient[k] + model->image[k]
               : zz_quadratic_partial_from(
                     model, k, zz_dot(&model->run->compute, model->columns[k], model->image));
}

zz_index zz_face_size(const zz_quadratic *model, const double *point)
{
    zz_index size = 0;
    for (zz_index k = 0; k < model->size; k++) {
        size += zz_is_on_face(model, point, k);
    }
    return size;
}

double zz_quadratic_linear_part(const zz_quadratic *model, const double *point)
{
    double sum = 0;
    for (zz_index k = 0; k < model->size; k++) {
        sum += model->gradient[k] * (point[k] - model->base[k]) +
               model->penalties[k].weight * (fabs(point[k]) - fabs(model->base[k]));
    }
    return sum;
}

static double value_at(const zz_quadratic *model, const double *point, const double *image)
{
    const zz_kernels *kernels = model->run->compute.kernels;
    double curved =
        model->has_hessian ? 0 : kernels->dot(zz_quadratic_image_length(model), image, image);
    for (zz_index k = 0; k < model->size; k++) {
        const double step = point[k] - model->base[k];
        curved += step * (model->has_hessian ? image[k] : model->left_out[k] * step);
    }
    return zz_quadratic_linear_part(model, point) + curved / 2;
}

bool zz_quadratic_try(zz_quadratic *model, const double *trial)
{
    double *image = model->spare;
    compute_image(model, trial, image);
    if (!(value_at(model, trial, image) < value_at(model, model->point, model->image))) {
        return false;
    }
    memcpy(model->point, trial, (size_t)model->size * sizeof *trial);
    model->spare = model->image;
    model->image = image;
    return true;
}
