/* Sweeps are cheap, and may be many. Forming the Hessian, and a Newton step with it, are dear
 * and make the rest short. Each is bought once the sweeps have cost as much as it will, which is
 * never worse than twice the better choice. */
#include "methods/auto/minimise.h"

#include "methods/auto/extrapolate.h"
#include "methods/auto/face.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_SWEEPS = 2000,
    MAX_FACE_STEPS = 8 /* in a row */
};

typedef struct minimiser {
    zz_quadratic *model;
    zz_goal goal;
    double hessian_cost;
    double spent;
    double credit; /* what sweeps have cost since the last purchase */
    double *history;
    int remembered;
} minimiser;

static zz_status buy_hessian(minimiser *self)
{
    /* A dear model is worth solving more closely before it is replaced. */
    self->goal.budget += 1.5 * self->hessian_cost;
    self->spent += self->hessian_cost;
    self->credit = 0;
    return zz_quadratic_form_hessian(self->model);
}

static zz_status buy_face_steps(minimiser *self)
{
    bool blocked = true;
    for (int k = 0; blocked && k < MAX_FACE_STEPS && !zz_must_stop(self->model->run); k++) {
        const double cost = zz_face_step_cost(self->model);
        self->spent += cost;
        self->credit -= cost;
        ZZ_TRY(zz_face_step(self->model, &blocked));
    }
    self->remembered = 0;
    return ZZ_OK;
}

static zz_status buy_what_is_due(minimiser *self)
{
    zz_quadratic *model = self->model;
    if (!model->has_hessian) {
        return self->credit >= self->hessian_cost ? buy_hessian(self) : ZZ_OK;
    }
    return self->remembered == 0 && self->credit >= zz_face_step_cost(model) ? buy_face_steps(self)
                                                                             : ZZ_OK;
}

static void remember_point(minimiser *self)
{
    const zz_quadratic *model = self->model;
    memcpy(self->history + (int64_t)self->remembered * model->size, model->point,
           (size_t)model->size * sizeof *model->point);
    if (++self->remembered == ZZ_HISTORY) {
        zz_extrapolate(self->model, self->history);
        self->remembered = 0;
    }
}

static zz_status minimise(minimiser *self, zz_experience *experience)
{
    zz_quadratic *model = self->model;
    if (experience->sweeps * zz_quadratic_sweep_cost(model) >= self->hessian_cost) {
        ZZ_TRY(buy_hessian(self));
    }
    experience->sweeps = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
        const double violation = zz_quadratic_sweep(model);
        self->spent += zz_quadratic_sweep_cost(model);
        self->credit += zz_quadratic_sweep_cost(model);
        experience->sweeps += violation > self->goal.enough;
        if (zz_goal_is_met(self->goal, violation, self->spent) || zz_must_stop(model->run)) {
            break;
        }
        remember_point(self);
        ZZ_TRY(buy_what_is_due(self));
    }
    experience->spent += self->spent;
    return ZZ_OK;
}

zz_status zz_minimise_quadratic(zz_quadratic *model, zz_goal goal, zz_experience *experience)
{
    minimiser self = {.model = model,
                      .goal = goal,
                      .hessian_cost = zz_quadratic_hessian_cost(model),
                      .history = ZZ_NEW(double, (int64_t)ZZ_HISTORY * model->size)};
    if (self.history == NULL) {
        return ZZ_OUT_OF_MEMORY(model->run->error);
    }
    const zz_status status = minimise(&self, experience);
    free(self.history);
    return status;
}
