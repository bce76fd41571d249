#include "methods/auto/wide_step.h"

#include "linalg/blas.h"
#include "linalg/cholesky.h"
#include "methods/auto/costs.h"
#include "methods/auto/settings.h"
#include "operator/batch.h"

#include <string.h>

enum {
    PANEL = 128 /* columns */
};

typedef struct face {
    zz_index *members; /* positions in the model */
    zz_index size;
    double *residual; /* minus the face's gradient */
    double *direction;
    double *trial;
    zz_pool pool;
} face;

static face open_face(const zz_quadratic *model)
{
    face on = {0};
    on.members = ZZ_TAKE(&on.pool, zz_index, model->size);
    on.residual = ZZ_TAKE(&on.pool, double, model->size);
    on.direction = ZZ_TAKE(&on.pool, double, model->size);
    on.trial = ZZ_TAKE(&on.pool, double, model->size);
    for (zz_index k = 0; k < model->size && !on.pool.failed; k++) {
        if (zz_is_on_face(model, model->point, k)) {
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
static void move_along(zz_quadratic *model, const face *on)
{
    double room = 1;
    for (zz_index a = 0; a < on->size; a++) {
        double corner = 0;
        room = zz_smaller(room, room_for(model, on, a, &corner));
    }
    for (int halvings = 0; halvings < 6 && ldexp(1, -halvings) > room; halvings++) {
        if (try_length(model, on, ldexp(1, -halvings))) {
            return;
        }
    }
    try_length(model, on, room);
}

double zz_wide_face_step_cost(const zz_quadratic *model)
{
    const zz_problem *problem = model->run->problem;
    const double size = zz_face_size(model, model->point);
    return zz_auto_uses(model->run, ZZ_WIDE_STEPS) && problem->penalty.common.ridge > 0 &&
                   size > problem->rows && zz_hessian_fits(problem->data, problem->rows)
               ? zz_rows_factor_cost(problem->rows, size)
               : HUGE_VAL;
}

/* E. An intercept has no ridge, and is lent a little. */
static double ridge_of(const zz_quadratic *model, zz_index k)
{
    return zz_larger(model->left_out[k], 1e-9 * model->diagonal[k]);
}

/* I + C E^-1 C', on the face. */
static void form_rows_matrix(const zz_quadratic *model, const face *on, double *panel,
                             double *matrix)
{
    const zz_index rows = model->run->problem->rows;
    for (zz_index first = 0; first < on->size; first += PANEL) {
        const zz_index count = on->size - first < PANEL ? on->size - first : PANEL;
        memset(panel, 0, (size_t)count * (size_t)rows * sizeof *panel);
        for (int64_t a = 0; a < count; a++) {
            const zz_index k = on->members[first + a];
            zz_axpy(&model->run->compute, 1 / sqrt(ridge_of(model, k)), model->columns[k],
                    panel + a * rows);
        }
        zz_add_outer_products((zz_panel){panel, count, rows, rows}, 1, matrix);
    }
    for (int64_t i = 0; i < rows; i++) {
        matrix[i * rows + i] += 1;
    }
}

/* By Woodbury's identity, (C'C + E)^-1 r = E^-1 (r - C'u), where (I + C E^-1 C') u = C E^-1 r. */
zz_status zz_wide_face_step(zz_quadratic *model)
{
    zz_compute *compute = &model->run->compute;
    const int64_t rows = model->run->problem->rows;
    face on = open_face(model);
    double *matrix = ZZ_TAKE(&on.pool, double, (rows * rows));
    double *panel = ZZ_TAKE(&on.pool, double, (rows * PANEL));
    zz_batch_sum sum = {.compute = compute, .vector = ZZ_TAKE(&on.pool, double, rows)};
    if (on.pool.failed) {
        return close_face(model, &on);
    }
    form_rows_matrix(model, &on, panel, matrix);
    for (zz_index a = 0; a < on.size; a++) {
        zz_batch_add(&sum, on.residual[a] / ridge_of(model, on.members[a]),
                     model->columns[on.members[a]]);
    }
    zz_batch_finish(&sum);
    if (zz_cholesky_solve((zz_index)rows, matrix, sum.vector)) {
        zz_dot_each(compute, model->columns, on.size, on.members, sum.vector, on.direction);
        for (zz_index a = 0; a < on.size; a++) {
            on.direction[a] = (on.residual[a] - on.direction[a]) / ridge_of(model, on.members[a]);
        }
        move_along(model, &on);
    }
    return close_face(model, &on);
}
