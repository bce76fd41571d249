#include "methods/auto/sweep.h"

#include <float.h>

/* Of the worst violation of the sweep before. */
#define FIRMNESS 0.5

/* Of the penalty's weight. */
#define ROOM_TO_SPARE 0.1

static void swap_turns(const zz_quadratic *model, zz_index one, zz_index other)
{
    const zz_index kept = model->order[one];
    model->order[one] = model->order[other];
    model->order[other] = kept;
}

static double step_cost(const zz_quadratic *model, zz_index k)
{
    return model->has_hessian ? zz_quadratic_hessian_sweep_cost(model) / model->size
                              : model->delay * zz_column_cost(model->columns[k]);
}

/* Adds the step of this turn to the image, and returns the partial derivative for the next. */
static double hand_over(const zz_quadratic *model, zz_index turn, zz_index k, double step)
{
    zz_compute *compute = &model->run->compute;
    const zz_index next = model->order[turn > 0 ? turn - 1 : 0];
    if (turn >= 3 && !model->has_hessian) {
        __builtin_prefetch(&model->columns[model->order[turn - 3]]);
        zz_prefetch_column(model->columns[model->order[turn - 2]]);
    }
    if (step != 0 && turn > 0 && !model->has_hessian) {
        return zz_quadratic_partial_from(
            model, next,
            zz_axpy_dot(compute, step, model->columns[k], model->image, model->columns[next]));
    }
    if (step != 0) {
        zz_axpy(compute, step, zz_quadratic_mover(model, k), model->image);
    }
    return turn > 0 ? zz_quadratic_partial(model, next) : 0;
}

double zz_quadratic_sweep(zz_quadratic *model, double *cost)
{
    double worst = 0;
    /* A fixed order crawls when the columns share a common part, as counts and pixels do. */
    zz_random_shuffle(&model->run->random, model->awake, model->order);
    model->run->updates += model->awake;
    double slope = hand_over(model, model->awake, 0, 0);
    for (zz_index turn = model->awake; turn-- > 0;) {
        const zz_index k = model->order[turn];
        const double from = model->point[k];
        const double violation = model->scales[k] * zz_violation(model->penalties[k], from, slope);
        const double to =
            zz_minimise_coordinate(model->penalties[k], from, slope, model->diagonal[k]);
        *cost += step_cost(model, k) * (to != from ? 1 : 0.5);
        model->point[k] = to;
        slope = hand_over(model, turn, k, to - from);
        if (to == from && violation < -model->firmness && !model->has_hessian) {
            swap_turns(model, turn, --model->awake);
        }
        /* A move in the last bits is rounding, and would never end. */
        if (fabs(to - from) > 2 * DBL_EPSILON * fabs(from)) {
            worst = zz_larger(worst, violation);
        }
    }
    model->firmness = FIRMNESS * worst;
    return worst;
}

double zz_quadratic_wake(zz_quadratic *model, double *cost)
{
    double worst = 0;
    for (zz_index turn = model->awake; turn < model->size; turn++) {
        const zz_index k = model->order[turn];
        const double violation =
            zz_violation(model->penalties[k], model->point[k], zz_quadratic_partial(model, k));
        *cost += step_cost(model, k) / 2;
        if (violation > 0) {
            worst = zz_larger(worst, model->scales[k] * violation);
            swap_turns(model, turn, model->awake++);
        }
    }
    return worst;
}

static bool is_idle(const zz_quadratic *model, zz_index k)
{
    const zz_penalty penalty = model->penalties[k];
    const double x = model->point[k];
    return x == model->base[k] && zz_slack(penalty, x) <= 0 &&
           zz_violation(penalty, x, zz_quadratic_partial(model, k)) <
               -ROOM_TO_SPARE * penalty.weight;
}

void zz_quadratic_narrow(zz_quadratic *model)
{
    double *const arrays[] = {model->base,     model->point,  model->gradient,
                              model->diagonal, model->scales, model->left_out};
    zz_index size = 0;
    for (zz_index k = 0; k < model->size; k++) {
        if (is_idle(model, k)) {
            model->column_sweep_cost -= model->delay * zz_column_cost(model->columns[k]);
            model->data_sweep_cost -= zz_column_cost(model->originals[k]);
            continue;
        }
        for (size_t a = 0; a < ZZ_COUNT(arrays); a++) {
            arrays[a][size] = arrays[a][k];
        }
        model->members[size] = model->members[k];
        model->penalties[size] = model->penalties[k];
        model->originals[size] = model->originals[k];
        model->columns[size] = model->columns[k];
        model->order[size] = size;
        size++;
    }
    model->size = model->awake = size;
}
