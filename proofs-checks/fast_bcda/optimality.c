/* Proposition 1: x is optimal just if conditions (2) hold, that is, if the measure (23) is zero.
 * A run meets neither exactly, so each direction is tested in a form that has sizes. */
#include "proofs-checks/fast_bcda/claims.h"
#include "proofs-checks/fast_bcda/quantities.h"
#include "proofs-checks/optimum.h"

typedef struct checker {
    zz_plain plain;
    zz_optimum optimum;
} checker;

static void start(void *state, zz_scene *scene)
{
    checker *self = state;
    zz_plain_start(&self->plain, scene);
    zz_optimum_start(&self->optimum, scene);
}

/* With the announced measures v: if one is positive, x lies above the optimum by at least what
 * that variable can gain; and by convexity it lies above by at most the sum of v |x - x*|. */
static void check_optimality(void *state, zz_scene *scene, const zz_event *event)
{
    checker *self = state;
    zz_plain *plain = &self->plain;
    if (!zz_event_is(event, ZZ_TOPIC_PLAN) || !zz_knows_optimum(&self->optimum, scene) ||
        !zz_can_afford(scene, event)) {
        return;
    }
    const zz_bcda_plan *plan = event->detail;
    zz_plain_evaluate(plain, event->x);
    const zz_bounded excess = {.value = plain->objective.value - self->optimum.objective.value,
                               .error = plain->objective.error + self->optimum.objective.error};
    zz_bounded at_least = {0};
    zz_bounded at_most = {0};
    for (zz_index j = 0; j < scene->problem->variables; j++) {
        const long double error = zz_plain_violation(plain, event->x, j).error;
        const long double distance = fabsl((long double)event->x[j] - self->optimum.x[j]);
        at_least.value = fmaxl(at_least.value,
                               zz_sure_decrease(plain, event->x, j, plan->violations[j] - error));
        at_most.value += plan->violations[j] * distance;
        at_most.error += error * distance;
    }
    zz_claim_at_most(scene, event, at_least, excess, "one variable's gain <= f(x) - f*");
    zz_claim_at_most(scene, event, excess, at_most, "f(x) - f* <= sum of measure times distance");
}

const zz_claim *zz_bcda_optimality_claim(void)
{
    static const zz_claim claim = {
        .id = "fast_bcda/proposition-1",
        .statement = "A point is optimal just if each variable's measure of violation is zero.",
        .hypotheses = "The problem is a lasso.",
        .needs = "an iteration of fast-1cda or fast-2cda",
        .kinds = ZZ_EVENT_NOTE,
        .state_size = sizeof(checker),
        .start = start,
        .observe = check_optimality};
    return &claim;
}
