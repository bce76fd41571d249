#include "model/patch.h"

zz_patch zz_patch_for(zz_fit *fit, zz_pool *pool)
{
    const zz_index samples = fit->problem->samples;
    const zz_index packed = fit->problem->loss->is_squared ? 0 : samples;
    return (zz_patch){.fit = fit,
                      .shift = ZZ_TAKE(pool, double, samples),
                      .rows = ZZ_TAKE(pool, zz_index, samples + 1),
                      .listed = ZZ_TAKE(pool, bool, samples),
                      .targets = ZZ_TAKE(pool, double, packed),
                      .predictions = ZZ_TAKE(pool, double, packed),
                      .slopes = ZZ_TAKE(pool, double, packed)};
}

/* Listing rows costs about as much as visiting all, once they may be half of them. */
static bool touches_most(const zz_problem *problem, zz_index size, const zz_index *variables,
                         const double *step)
{
    int64_t entries = 0;
    for (zz_index k = 0; k < size && 2 * entries < problem->samples; k++) {
        entries += step[k] != 0 ? zz_column_of(problem, variables[k]).count : 0;
    }
    return 2 * entries >= problem->samples;
}

/* Without a branch, which could not be predicted; so `rows` has one place to spare. */
static void list_rows(zz_patch *patch, zz_column column)
{
    zz_index count = patch->count;
    for (zz_index k = 0; k < column.count; k++) {
        const zz_index i = zz_column_row(column, k);
        patch->rows[count] = i;
        count += !patch->listed[i];
        patch->listed[i] = true;
    }
    patch->count = count;
}

static void clear(zz_patch *patch, bool whole)
{
    for (zz_index k = 0; k < patch->count; k++) {
        patch->shift[patch->rows[k]] = 0;
    }
    for (zz_index k = 0; !patch->whole && k < patch->count; k++) {
        patch->listed[patch->rows[k]] = false;
    }
    patch->count = whole ? patch->fit->problem->samples : 0;
    for (zz_index k = 0; !patch->whole && k < patch->count; k++) {
        patch->rows[k] = k;
    }
    patch->whole = whole;
}

void zz_patch_set(zz_patch *patch, zz_index size, const zz_index *variables, const double *step)
{
    const zz_fit *fit = patch->fit;
    clear(patch, touches_most(fit->problem, size, variables, step));
    for (zz_index k = 0; k < size; k++) {
        if (step[k] == 0) {
            continue;
        }
        const zz_column column = zz_column_of(fit->problem, variables[k]);
        zz_fit_look_ahead(fit, variables + k, size - k);
        zz_axpy(fit->compute, step[k], column, patch->shift);
        if (!patch->whole) {
            list_rows(patch, column);
        }
    }
}

double zz_patch_square(const zz_patch *patch, const double *weights)
{
    if (patch->whole && weights == NULL) {
        return patch->fit->compute->kernels->dot(patch->count, patch->shift, patch->shift);
    }
    double sum = 0;
    for (zz_index k = 0; k < patch->count; k++) {
        const zz_index i = patch->rows[k];
        sum += (weights != NULL ? weights[i] : 1) * patch->shift[i] * patch->shift[i];
    }
    return sum;
}

static zz_samples samples_of(const zz_patch *patch)
{
    zz_samples samples = zz_samples_of(patch->fit->problem, patch->fit->compute);
    samples.count = patch->count;
    samples.targets = patch->targets;
    return samples;
}

static zz_samples pack(const zz_patch *patch, double length)
{
    const zz_fit *fit = patch->fit;
    for (zz_index k = 0; k < patch->count; k++) {
        const zz_index i = patch->rows[k];
        patch->targets[k] = fit->problem->targets[i];
        patch->predictions[k] = fit->predictions[i] + length * patch->shift[i];
    }
    return samples_of(patch);
}

static double loss_at(const zz_patch *patch, double length)
{
    return patch->fit->problem->loss->value_and_slopes(pack(patch, length), patch->predictions,
                                                       patch->slopes);
}

/* The trapezoid rule on the slopes gives the height, to within a twelfth of the third derivative
 * times |shift|^3. Only if that leaves the answer open are two losses subtracted. */
bool zz_patch_stays_within(const zz_patch *patch, double length, double height)
{
    const zz_fit *fit = patch->fit;
    const zz_loss *loss = fit->problem->loss;
    if (loss->is_squared) {
        return length * length * zz_patch_square(patch, NULL) / 2 <= height;
    }
    loss->slopes(pack(patch, length), patch->predictions, patch->slopes);
    double rise = 0;
    double trapezoid = 0;
    double cubes = 0;
    for (zz_index k = 0; k < patch->count; k++) {
        const zz_index i = patch->rows[k];
        const double shift = length * patch->shift[i];
        rise += shift * fit->slopes[i];
        trapezoid += shift * (patch->slopes[k] - fit->slopes[i]) / 2;
        cubes += fabs(shift) * shift * shift;
    }
    const double doubt = zz_smaller(loss->max_third_derivative / 12 * cubes, trapezoid);
    if (trapezoid + doubt <= height || !(trapezoid - doubt <= height)) {
        return trapezoid <= height;
    }
    const double before = loss_at(patch, 0);
    return loss_at(patch, length) - before - rise <= height;
}

void zz_patch_apply(const zz_patch *patch, double length, double *curvatures)
{
    const zz_fit *fit = patch->fit;
    const zz_loss *loss = fit->problem->loss;
    if (loss->is_squared) {
        for (zz_index k = 0; k < patch->count; k++) {
            fit->slopes[patch->rows[k]] += length * patch->shift[patch->rows[k]];
        }
        return;
    }
    for (zz_index k = 0; k < patch->count; k++) {
        fit->predictions[patch->rows[k]] = patch->predictions[k];
        fit->slopes[patch->rows[k]] = patch->slopes[k];
    }
    if (curvatures != NULL) {
        loss->curvatures(samples_of(patch), patch->slopes, fit->scratch);
        for (zz_index k = 0; k < patch->count; k++) {
            curvatures[patch->rows[k]] = fit->scratch[k];
        }
    }
}
