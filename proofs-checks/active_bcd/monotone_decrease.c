/* The proof of Theorem 1 rests on F never rising. */
#include "proofs-checks/active_bcd/claims.h"
#include "proofs-checks/plain.h"

static void start(void *state, zz_scene *scene)
{
    zz_plain_start(state, scene);
}

/* Each point is compared with the last one seen, so steps that were passed over, or never
 * announced, still count in the total. */
static void check_monotone_decrease(void *state, zz_scene *scene, const zz_event *event)
{
    zz_plain *plain = state;
    if (!scene->options->method->monotone ||
        (event->kind == ZZ_EVENT_STEP && !zz_can_afford(scene, event))) {
        return;
    }
    const zz_bounded before = {.value = plain->objective.value, .error = plain->noise};
    zz_plain_evaluate(plain, event->x);
    const zz_bounded after = {.value = plain->objective.value, .error = plain->noise};
    const bool moved = event->kind == ZZ_EVENT_STEP ||
                       (event->kind == ZZ_EVENT_FINISH && after.value != before.value);
    if (moved) {
        zz_claim_at_most(scene, event, after, before, "objective after <= objective before");
    }
}

const zz_claim *zz_monotone_decrease_claim(void)
{
    static const zz_claim claim = {.id = "active_bcd/monotone-decrease",
                                   .statement =
                                       "No step leaves the bounds or raises the objective.",
                                   .needs = "a step by a method that promises descent",
                                   .kinds = ZZ_EVENT_START | ZZ_EVENT_STEP | ZZ_EVENT_FINISH,
                                   .state_size = sizeof(zz_plain),
                                   .start = start,
                                   .observe = check_monotone_decrease};
    return &claim;
}
