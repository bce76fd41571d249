/* Proposition 3: the announced radius -rho has the four properties of Definition 3. Each speaks of
 * a limit or of an exact zero, so we test an inequality that implies it. Below, r =
 * (-rho)^(1/alpha).
 */
#include "proofs-checks/active_bcd/claims.h"
#include "proofs-checks/active_bcd/view.h"

static void check_continuity(void *state, zz_scene *scene, const zz_event *event)
{
    zz_estimate_view *view = state;
    if (!zz_see_estimate(view, scene, event) || view->sightings == 1) {
        return;
    }
    const zz_bounded change = {fabsl(view->now.rooted.value - view->before.rooted.value),
                               view->now.rooted.error + view->before.rooted.error};
    const zz_bounded distance = zz_distance_between(view, view->now.x, view->before.x);
    zz_claim_at_most(scene, event, change, zz_times(1 + view->zeta, distance),
                     "|r(x) - r(y)| <= (1 + zeta) |x - y|");
}

/* The subdifferential at x + h holds grad f(x + h) - grad f(x) - B h. */
static void check_certifying(void *state, zz_scene *scene, const zz_event *event)
{
    zz_estimate_view *view = state;
    if (!zz_see_estimate(view, scene, event)) {
        return;
    }
    long double square = 0;
    zz_plain_evaluate(&view->plain, view->now.aim);
    for (zz_index k = 0; k < view->metric->count; k++) {
        const zz_index j = view->metric->variables[k];
        const long double violation =
            zz_steepest_fall(zz_penalty_of(scene->problem, j), view->now.aim[j],
                             zz_plain_partial(&view->plain, j).value);
        square += powl(fmaxl(violation, 0), 2);
    }
    zz_claim_at_most(scene, event, (zz_bounded){.value = sqrtl(square)},
                     zz_times(view->lipschitz + view->spectrum[1], view->now.rooted),
                     "|least subgradient at x + h| <= (c + |B|) r(x)");
}

static void check_vanishing(void *state, zz_scene *scene, const zz_event *event)
{
    zz_estimate_view *view = state;
    if (!zz_see_estimate(view, scene, event) || !zz_knows_optimum(&view->optimum, scene)) {
        return;
    }
    zz_bounded bound =
        zz_times(1 + view->zeta, zz_distance_between(view, view->now.x, view->optimum.x));
    bound.error += zz_optimum_defect(view, scene->problem) / view->spectrum[0];
    zz_claim_at_most(scene, event, view->now.rooted, bound, "r(x) <= (1 + zeta) |x - x*|");
}

/* Then -rho / |x - x*| is at least r^(alpha - 1) / delta, which grows without bound. */
static void check_dominating(void *state, zz_scene *scene, const zz_event *event)
{
    zz_estimate_view *view = state;
    if (!zz_see_estimate(view, scene, event) || view->convexity == 0 ||
        !zz_knows_optimum(&view->optimum, scene)) {
        return;
    }
    const long double delta = (view->lipschitz + view->spectrum[1]) / view->convexity;
    zz_bounded distance = zz_distance_between(view, view->now.x, view->optimum.x);
    distance.error += zz_optimum_defect(view, scene->problem) / view->convexity;
    zz_claim_at_most(scene, event, distance, zz_times(delta, view->now.rooted),
                     "|x - x*| <= delta r(x)");
}

const zz_claim *zz_radius_is_continuous_claim(void)
{
    static const zz_claim claim = {.id = "active_bcd/proposition-3-i",
                                   .statement = "The identification function is continuous.",
                                   .hypotheses = "Those of Proposition 2, and 0 < alpha < 1.",
                                   .needs =
                                       "a third cycle of active-bcd, with blocks of at most 100",
                                   .kinds = ZZ_EVENT_NOTE,
                                   .state_size = sizeof(zz_estimate_view),
                                   .start = zz_estimate_view_start,
                                   .observe = check_continuity};
    return &claim;
}

const zz_claim *zz_radius_certifies_claim(void)
{
    static const zz_claim claim = {.id = "active_bcd/proposition-3-ii",
                                   .statement = "It is zero only at stationary points.",
                                   .hypotheses = "Those of Proposition 2, and 0 < alpha < 1.",
                                   .needs = ZZ_NEEDS_AN_ESTIMATE,
                                   .kinds = ZZ_EVENT_NOTE,
                                   .state_size = sizeof(zz_estimate_view),
                                   .start = zz_estimate_view_start,
                                   .observe = check_certifying};
    return &claim;
}

const zz_claim *zz_radius_vanishes_claim(void)
{
    static const zz_claim claim = {.id = "active_bcd/proposition-3-iii",
                                   .statement = "It is zero at the optimum.",
                                   .hypotheses = "Those of Proposition 2, and 0 < alpha < 1.",
                                   .needs = ZZ_NEEDS_AN_ESTIMATE,
                                   .kinds = ZZ_EVENT_NOTE,
                                   .state_size = sizeof(zz_estimate_view),
                                   .start = zz_estimate_view_start,
                                   .observe = check_vanishing};
    return &claim;
}

const zz_claim *zz_radius_dominates_claim(void)
{
    static const zz_claim claim = {
        .id = "active_bcd/proposition-3-iv",
        .statement = "It tends to zero more slowly than the distance to the optimum.",
        .hypotheses = "Those of Proposition 2, with (17), and 0 < alpha < 1.",
        .needs = "a second cycle of active-bcd, on a lasso of full column rank with at most "
                 "100 variables",
        .kinds = ZZ_EVENT_NOTE,
        .state_size = sizeof(zz_estimate_view),
        .start = zz_estimate_view_start,
        .observe = check_dominating};
    return &claim;
}
