#include "methods/auto/face.h"

#include "linalg/cholesky.h"

#include <string.h>

/* Dependent columns make H singular. With this share added to its diagonal, the step along a flat
 * direction is long but finite, and ends at a corner. */
#define RIDGE 1e-12

enum {
    MAX_CONJUGATE_STEPS = 50
};

typedef struct face {
    zz_index *members; /* positions in the model */
    zz_index size;
    double *residual; /* minus the face's gradient */
    double *direction;
    double *trial;
    zz_pool pool;
} face;

static bool is_on_face(const zz_quadratic *model, zz_index k)
{
    return zz_slack(model->penalties[k], model->point[k]) > 0 && model->diagonal[k] > 0;
}

static zz_index face_size(const zz_quadratic *model)
{
    zz_index size = 0;
    for (zz_index k = 0; k < model->size; k++) {
        size += is_on_face(model, k);
    }
    return size;
}

static face open_face(const zz_quadratic *model)
{
    face on = {0};
    on.members = ZZ_TAKE(&on.pool, zz_index, model->size);
    on.residual = ZZ_TAKE(&on.pool, double, model->size);
    on.direction = ZZ_TAKE(&on.pool, double, model->size);
    on.trial = ZZ_TAKE(&on.pool, double, model->size);
    for (zz_index k = 0; k < model->size && !on.pool.failed; k++) {
        if (is_on_face(model, k)) {
            on.members[on.size] = k;
            on.residual[on.size++] = -zz_quadratic_partial(model, k) -
                                     copysign(model->penalties[k].weight, model->point[k]);
        }
    }
    return on;
}

static zz_status close_face(const zz_quadratic *model, face *on)
{
    const bool failed = on->pool.failed;
    zz_pool_release(&on->pool);
    return failed ? ZZ_OUT_OF_MEMORY(model->run->error) : ZZ_OK;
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
    for (int halvings = 0; halvings < 6 && ldexp(1, -halvings) > room; halvings++) {
        if (try_length(model, on, ldexp(1, -halvings))) {
            return true;
        }
    }
    return try_length(model, on, room) && room < 1;
}

static bool solve_by_cholesky(const zz_quadratic *model, const face *on, double *matrix)
{
    for (int64_t a = 0; a < on->size; a++) {
        const double *line = model->hessian + (int64_t)on->members[a] * model->size;
        for (int64_t b = a; b < on->size; b++) {
            matrix[a * on->size + b] = line[on->members[b]];
        }
        matrix[a * on->size + a] *= 1 + RIDGE;
        on->direction[a] = on->residual[a];
    }
    model->run->compute.entries += (int64_t)on->size * on->size * (on->size + 3) / 6;
    return zz_cholesky_solve(on->size, matrix, on->direction);
}

zz_status zz_exact_face_step(zz_quadratic *model, bool *blocked)
{
    face on = open_face(model);
    double *matrix = ZZ_TAKE(&on.pool, double, ((int64_t)on.size * on.size));
    *blocked = !on.pool.failed && solve_by_cholesky(model, &on, matrix) && move_along(model, &on);
    return close_face(model, &on);
}

double zz_exact_face_step_cost(const zz_quadratic *model)
{
    const double size = face_size(model);
    return size * size * (8 + size / 30);
}

/* Whether the direction so far is worth improving. Once it takes more than a few variables past
 * their corners, it belongs to the wrong face. */
static bool wants_more(const zz_quadratic *model, const face *on, double enough)
{
    zz_index crossed = 0;
    double worst = 0;
    for (zz_index a = 0; a < on->size; a++) {
        double corner = 0;
        crossed += room_for(model, on, a, &corner) < 1;
        worst = zz_larger(worst, fabs(on->residual[a]));
    }
    return worst > enough && crossed <= on->size / 50;
}

/* Preconditioned by the diagonal. Returns the number of products with H. */
static int solve_by_conjugate_gradients(const zz_quadratic *model, const face *on, double enough,
                                        double *search, double *product)
{
    const zz_kernels *kernels = model->run->compute.kernels;
    double previous = HUGE_VAL;
    int steps = 0;
    while (steps < MAX_CONJUGATE_STEPS && wants_more(model, on, enough) &&
           !zz_must_stop(model->run)) {
        double square = 0;
        for (zz_index a = 0; a < on->size; a++) {
            square += on->residual[a] / model->diagonal[on->members[a]] * on->residual[a];
        }
        for (zz_index a = 0; a < on->size; a++) {
            search[a] =
                on->residual[a] / model->diagonal[on->members[a]] + square / previous * search[a];
        }
        zz_quadratic_multiply(model, on->size, on->members, search, product);
        steps++;
        const double length = square / kernels->dot(on->size, search, product);
        if (!(length > 0 && isfinite(length))) {
            break;
        }
        kernels->axpy(on->size, length, search, on->direction);
        kernels->axpy(on->size, -length, product, on->residual);
        previous = square;
    }
    return steps;
}

zz_status zz_rough_face_step(zz_quadratic *model, double enough, int *sweeps)
{
    face on = open_face(model);
    double *search = ZZ_TAKE(&on.pool, double, on.size);
    double *product = ZZ_TAKE(&on.pool, double, on.size);
    if (!on.pool.failed) {
        *sweeps = 1 + solve_by_conjugate_gradients(model, &on, enough, search, product);
        move_along(model, &on);
    }
    return close_face(model, &on);
}
