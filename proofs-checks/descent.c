#include "proofs-checks/descent.h"

#include <stdio.h>

/* Each point is compared with the last one seen, so steps that were passed over, or never
 * announced, still count in the total. */
void zz_check_descent(zz_plain *plain, zz_scene *scene, const zz_event *event)
{
    if (!zz_assumes(scene, "monotone-method", scene->options->method->monotone) ||
        (event->kind == ZZ_EVENT_STEP && !zz_can_afford(scene, event))) {
        return;
    }
    const zz_bounded before = {.value = plain->objective.value, .error = plain->noise};
    zz_plain_evaluate(plain, event->x);
    const zz_bounded after = {.value = plain->objective.value, .error = plain->noise};
    const bool moved = event->kind == ZZ_EVENT_STEP ||
                       (event->kind == ZZ_EVENT_FINISH && after.value != before.value);
    if (moved && isfinite(before.value) && isfinite(after.value)) { /* else it is infeasible */
        zz_claim_at_most(scene, event, after, before, "objective after <= objective before");
    }
}

void zz_check_bounds(zz_scene *scene, const zz_event *event)
{
    const bool is_step = event->kind == ZZ_EVENT_STEP;
    for (zz_index k = 0; k < (is_step ? event->count : scene->problem->variables); k++) {
        const zz_index j = is_step ? event->variables[k] : k;
        const zz_penalty penalty = zz_penalty_of(scene->problem, j);
        const double x = event->x[j];
        const bool is_low = x - penalty.lower < penalty.upper - x;
        char sides[64] = "a variable within its bounds";
        if (!(penalty.lower <= x && x <= penalty.upper && isfinite(x))) {
            snprintf(sides, sizeof sides,
                     is_low ? "lower bound <= variable %d" : "variable %d <= upper bound", j + 1);
        }
        zz_claim_at_most(scene, event, (zz_bounded){.value = is_low ? penalty.lower : x},
                         (zz_bounded){.value = is_low ? x : penalty.upper}, sides);
    }
}
