#include "methods/auto/trail.h"

#include "linalg/cholesky.h"
#include "methods/auto/costs.h"
#include "methods/auto/settings.h"

#include <float.h>
#include <string.h>

/* Of the diagonal, since the moves may be nearly dependent. */
#define RIDGE 1e-9

/* Each is a quarter as long as the one before. */
enum {
    MOST_TRIES = 3
};

static const double no_shifts[ZZ_BUNDLE];

static zz_status make_room(zz_trail *trail)
{
    const zz_quadratic *model = trail->model;
    const int64_t size = model->size;
    const int64_t length = zz_quadratic_image_length(model);
    double *room = zz_room_for(&model->cache->trail, ZZ_TRAIL * (size + length) + size);
    for (int64_t i = 0; room != NULL && i < ZZ_TRAIL; i++) {
        trail->images[i] = room + i * length;
        trail->moves[i] = room + ZZ_TRAIL * length + i * size;
    }
    trail->step = room != NULL ? room + ZZ_TRAIL * (size + length) : NULL;
    return room != NULL ? ZZ_OK : ZZ_OUT_OF_MEMORY(model->run->error);
}

static void put_first(double **vectors, int place)
{
    double *moved = vectors[place];
    memmove(vectors + 1, vectors, (size_t)place * sizeof *vectors);
    vectors[0] = moved;
}

zz_status zz_trail_mark(zz_trail *trail)
{
    const zz_quadratic *model = trail->model;
    if (trail->swept > 0 || !zz_auto_uses(model->run, ZZ_LEAPS)) {
        return ZZ_OK;
    }
    ZZ_TRY(trail->count == 0 ? make_room(trail) : ZZ_OK);
    trail->count += trail->count < ZZ_TRAIL;
    put_first(trail->moves, trail->count - 1);
    put_first(trail->images, trail->count - 1);
    memcpy(trail->moves[0], model->point, (size_t)model->size * sizeof(double));
    memcpy(trail->images[0], model->image,
           (size_t)zz_quadratic_image_length(model) * sizeof(double));
    return ZZ_OK;
}

static void subtract_from(int64_t count, const double *restrict end, double *restrict start)
{
    for (int64_t k = 0; k < count; k++) {
        start[k] = end[k] - start[k];
    }
}

/* A variable that has come to a corner must stay there. The step gets the others' partial
 * derivatives, less what comes through the columns. */
static void keep_to_face(const zz_trail *trail)
{
    const zz_quadratic *model = trail->model;
    for (zz_index k = 0; k < model->size; k++) {
        const double x = model->point[k];
        trail->step[k] = copysign(model->penalties[k].weight, x) +
                         (model->has_hessian ? zz_quadratic_partial(model, k)
                                             : zz_quadratic_partial_from(model, k, 0));
        for (int i = 0; zz_slack(model->penalties[k], x) <= 0 && i < trail->count; i++) {
            if (trail->moves[i][k] != 0) {
                zz_axpy(&model->run->compute, -trail->moves[i][k], zz_quadratic_mover(model, k),
                        trail->images[i]);
                trail->moves[i][k] = 0;
            }
        }
    }
}

/* A trail that is not yet full repeats its first vector. */
static void dot_each(const zz_trail *trail, double *const *vectors, zz_index length,
                     const double *other, double *sums)
{
    const double *bundle[ZZ_BUNDLE];
    double dots[ZZ_BUNDLE];
    for (int i = 0; i < ZZ_BUNDLE; i++) {
        bundle[i] = vectors[i < trail->count ? i : 0];
    }
    trail->model->run->compute.kernels->dots(length, bundle, no_shifts, other, dots);
    for (int i = 0; i < trail->count; i++) {
        sums[i] += dots[i];
    }
}

static void combine(const zz_trail *trail, double *const *vectors, zz_index length,
                    const double *shares, double *sum)
{
    const double *bundle[ZZ_BUNDLE];
    for (int i = 0; i < ZZ_BUNDLE; i++) {
        bundle[i] = vectors[i < trail->count ? i : 0];
    }
    memset(sum, 0, (size_t)length * sizeof *sum);
    trail->model->run->compute.kernels->axpy_bundle(length, shares, bundle, no_shifts, sum);
}

/* Of each move, in the minimiser over their span. */
static bool find_shares(const zz_trail *trail, double *shares)
{
    const zz_quadratic *model = trail->model;
    const zz_index length = zz_quadratic_image_length(model);
    double curvatures[ZZ_TRAIL * ZZ_TRAIL] = {0};
    dot_each(trail, trail->moves, model->size, trail->step, shares);
    if (!model->has_hessian) {
        dot_each(trail, trail->images, length, model->image, shares);
    }
    for (int i = 0; i < trail->count; i++) {
        double *line = curvatures + (ptrdiff_t)i * trail->count;
        for (zz_index k = 0; k < model->size; k++) {
            trail->step[k] =
                model->has_hessian ? trail->images[i][k] : model->left_out[k] * trail->moves[i][k];
        }
        dot_each(trail, trail->moves, model->size, trail->step, line);
        if (!model->has_hessian) {
            dot_each(trail, trail->images, length, trail->images[i], line);
        }
        line[i] = line[i] * (1 + RIDGE) + DBL_MIN;
        shares[i] = -shares[i];
    }
    return zz_cholesky_solve(trail->count, curvatures, shares);
}

/* Where variable k ends: a step that would take it past a corner leaves it there. */
static double end_of(const zz_trail *trail, zz_index k)
{
    const double x = trail->model->point[k];
    return zz_clip(zz_face_of(trail->model->penalties[k], x), x + trail->step[k]);
}

/* Sets the step and, in the model's spare, its image. Returns the change in the model. */
static double bend_step(const zz_trail *trail, const double *shares)
{
    const zz_quadratic *model = trail->model;
    zz_compute *compute = &model->run->compute;
    const zz_index length = zz_quadratic_image_length(model);
    double change = 0;
    combine(trail, trail->moves, model->size, shares, trail->step);
    combine(trail, trail->images, length, shares, model->spare);
    for (zz_index k = 0; k < model->size; k++) {
        const double end = end_of(trail, k);
        if (end != model->point[k] + trail->step[k]) {
            zz_axpy(compute, end - model->point[k] - trail->step[k], zz_quadratic_mover(model, k),
                    model->spare);
        }
    }
    for (zz_index k = 0; k < model->size; k++) {
        const double step = end_of(trail, k) - model->point[k];
        change +=
            step * (copysign(model->penalties[k].weight, model->point[k]) +
                    (model->has_hessian
                         ? zz_quadratic_partial(model, k) + model->spare[k] / 2
                         : zz_quadratic_partial_from(model, k, model->left_out[k] * step / 2)));
    }
    return model->has_hessian ? change
                              : change + compute->kernels->dot(length, model->spare, model->image) +
                                    compute->kernels->dot(length, model->spare, model->spare) / 2;
}

static void take_step(const zz_trail *trail)
{
    const zz_quadratic *model = trail->model;
    const zz_kernels *kernels = model->run->compute.kernels;
    for (zz_index k = 0; k < model->size; k++) {
        const double end = end_of(trail, k);
        trail->moves[0][k] += end - model->point[k];
        model->point[k] = end;
    }
    kernels->axpy(zz_quadratic_image_length(model), 1, model->spare, model->image);
    kernels->axpy(zz_quadratic_image_length(model), 1, model->spare, trail->images[0]);
}

double zz_trail_leap(zz_trail *trail, double sweep_cost)
{
    const zz_quadratic *model = trail->model;
    const int64_t before = model->run->compute.entries;
    double shares[ZZ_TRAIL] = {0};
    const double cost = zz_leap_cost(model->size, zz_quadratic_image_length(model));
    trail->swept += trail->count > 0 ? sweep_cost : 0;
    if (trail->swept <= cost) {
        return 0;
    }
    trail->swept = 0;
    subtract_from(model->size, model->point, trail->moves[0]);
    subtract_from(zz_quadratic_image_length(model), model->image, trail->images[0]);
    if (trail->count < 2) {
        return 0;
    }
    keep_to_face(trail);
    for (int tries = find_shares(trail, shares) ? MOST_TRIES : 0; tries > 0; tries--) {
        if (bend_step(trail, shares) < 0) {
            take_step(trail);
            break;
        }
        for (int i = 0; i < ZZ_TRAIL; i++) {
            shares[i] /= 4;
        }
    }
    return cost + (double)(model->run->compute.entries - before);
}
