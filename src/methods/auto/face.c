#include "methods/auto/face.h"

#include "linalg/cholesky.h"

#include <string.h>

/* Dependent columns make H singular. With this share added to its diagonal, the step along a flat
 * direction is long but finite, and ends at a corner. */
#define RIDGE 1e-12

typedef struct face {
    zz_index *members; /* positions in the model */
    zz_index size;
    double *matrix;
    double *direction;
    double *trial;
} face;

static zz_index list_face(const zz_quadratic *model, zz_index *members)
{
    zz_index size = 0;
    for (zz_index k = 0; k < model->size; k++) {
        if (zz_slack(model->penalties[k], model->point[k]) > 0 && model->diagonal[k] > 0) {
            if (members != NULL) {
                members[size] = k;
            }
            size++;
        }
    }
    return size;
}

double zz_face_step_cost(const zz_quadratic *model)
{
    const double size = list_face(model, NULL);
    return size * size * (6 + size / 36) + 2 * zz_quadratic_sweep_cost(model);
}

static bool find_direction(const zz_quadratic *model, const face *on)
{
    for (int64_t a = 0; a < on->size; a++) {
        const zz_index k = on->members[a];
        const double *line = model->hessian + (int64_t)k * model->size;
        for (int64_t b = a; b < on->size; b++) {
            on->matrix[a * on->size + b] = line[on->members[b]];
        }
        on->matrix[a * on->size + a] *= 1 + RIDGE;
        on->direction[a] =
            -zz_quadratic_partial(model, k) - copysign(model->penalties[k].weight, model->point[k]);
    }
    model->run->compute.entries += (int64_t)on->size * on->size * (on->size + 3) / 6;
    return zz_cholesky_solve(on->size, on->matrix, on->direction);
}

/* The share of the direction after which member a is in a corner, and that corner. */
static double room_for(const zz_quadratic *model, const face *on, zz_index a, double *corner)
{
    const double x = model->point[on->members[a]];
    const zz_penalty side = zz_face_of(model->penalties[on->members[a]], x);
    *corner = on->direction[a] > 0 ? side.upper : side.lower;
    return on->direction[a] != 0 ? (*corner - x) / on->direction[a] : HUGE_VAL;
}

/* Goes `length` along the direction; a variable that meets a corner stays exactly there. */
static bool try_length(zz_quadratic *model, const face *on, double length)
{
    memcpy(on->trial, model->point, (size_t)model->size * sizeof *on->trial);
    for (zz_index a = 0; a < on->size; a++) {
        const zz_index k = on->members[a];
        double corner = 0;
        const bool stops = room_for(model, on, a, &corner) <= length;
        on->trial[k] =
            stops ? corner : zz_clip(model->penalties[k], on->trial[k] + length * on->direction[a]);
    }
    return zz_quadratic_try(model, on->trial);
}

/* Longer steps that bend at the corners can shed many variables at once. The step to the first
 * corner sheds one, but is sure to descend. */
static bool move_along(zz_quadratic *model, const face *on)
{
    double room = 1;
    for (zz_index a = 0; a < on->size; a++) {
        double corner = 0;
        room = zz_smaller(room, room_for(model, on, a, &corner));
    }
    for (int halvings = 0; halvings < 6 && ldexp(1, -halvings) > room; halvings += 1) {
        if (try_length(model, on, ldexp(1, -halvings))) {
            return true;
        }
    }
    return try_length(model, on, room) && room < 1;
}

zz_status zz_face_step(zz_quadratic *model, bool *blocked)
{
    zz_pool pool = {0};
    const zz_index size = list_face(model, NULL);
    const face on = {.members = ZZ_TAKE(&pool, zz_index, size),
                     .size = size,
                     .matrix = ZZ_TAKE(&pool, double, ((int64_t)size * size)),
                     .direction = ZZ_TAKE(&pool, double, size),
                     .trial = ZZ_TAKE(&pool, double, model->size)};
    const zz_status status = pool.failed ? ZZ_OUT_OF_MEMORY(model->run->error) : ZZ_OK;
    if (status == ZZ_OK) {
        list_face(model, on.members);
        *blocked = find_direction(model, &on) && move_along(model, &on);
    }
    zz_pool_release(&pool);
    return status;
}
