/* Lemma 3. */
#include "methods/active_bcd/events.h"
#include "proofs-checks/active_bcd/claims.h"
#include "proofs-checks/plain.h"

#include <float.h>
#include <string.h>

typedef struct checker {
    zz_plain plain;
    double *before;
} checker;

static void start(void *state, zz_scene *scene)
{
    checker *self = state;
    zz_plain_start(&self->plain, scene);
    self->before = ZZ_TAKE(scene->pool, double, scene->problem->variables);
}

/* A step h from a feasible point lowers F by at least L_i h^2 / 2. */
static void check_sufficient_decrease(void *state, zz_scene *scene, const zz_event *event)
{
    checker *self = state;
    if (!zz_event_is(event, ZZ_TOPIC_BLOCK_STEP) || !zz_can_afford(scene, event)) {
        return;
    }
    const zz_index i = event->variables[0];
    memcpy(self->before, event->x, (size_t)scene->problem->variables * sizeof(double));
    self->before[i] = event->from[0];
    zz_plain_evaluate(&self->plain, self->before);
    const zz_bounded before = self->plain.objective;
    if (!isfinite(before.value)) {
        return;
    }
    /* The lasso attains equality, so the method's rounding matters: an error in its slope, or in
     * the last bit of x_i, costs that error times the step. */
    const long double lipschitz = zz_plain_lipschitz(&self->plain, i);
    const long double h = (long double)event->x[i] - event->from[0];
    const long double slope_error = zz_plain_partial(&self->plain, i).error +
                                    lipschitz * DBL_EPSILON * fabs(event->x[i]) +
                                    lipschitz * self->plain.gamma * fabsl(h);
    const zz_bounded promised = {.value = lipschitz * h * h / 2, .error = slope_error * fabsl(h)};

    zz_plain_evaluate(&self->plain, event->x);
    const zz_bounded after = self->plain.objective;
    const zz_bounded achieved = {.value = before.value - after.value,
                                 .error = before.error + after.error};
    zz_claim_at_most(scene, event, promised, achieved, "L h^2 / 2 <= decrease");
}

const zz_claim *zz_sufficient_decrease_claim(void)
{
    static const zz_claim claim = {
        .id = "active_bcd/lemma-3",
        .statement = "A coordinate step h from a feasible point lowers the objective by at least "
                     "L h^2 / 2.",
        .needs = "a step by cyclic, uniform or active-bcd",
        .kinds = ZZ_EVENT_STEP,
        .state_size = sizeof(checker),
        .start = start,
        .observe = check_sufficient_decrease};
    return &claim;
}
