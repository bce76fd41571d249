/* Theorem 3, in numbers: its conditions fail by the same amount, or by amounts in a fixed order. */
#include "proofs-checks/flexible_cd/claims.h"
#include "proofs-checks/flexible_cd/model.h"

static void check_stationarity(void *state, zz_scene *scene, const zz_event *event)
{
    zz_fcd_view *view = state;
    if (!zz_fcd_sees(view, event)) {
        return;
    }
    long double moved = 0;
    long double subgradient = 0;
    for (zz_index k = 0; k < view->move->size; k++) {
        const zz_penalty penalty = view->penalties[k];
        const long double trial = view->x[k] - view->gradient[k].value;
        const long double prox =
            copysignl(fmaxl(fabsl(trial) - penalty.weight, 0), trial) / (1.0L + penalty.ridge);
        moved = hypotl(moved, view->x[k] - prox);
        subgradient =
            hypotl(subgradient, zz_fcd_distance(penalty, view->x[k], view->gradient[k].value, 0));
    }
    const zz_bounded announced = {.value = view->move->residual};
    zz_claim_equal(scene, event, announced, view->residual, "the method's |g| = the left of (iii)");
    zz_claim_equal(scene, event, (zz_bounded){.value = moved}, view->residual,
                   "|x - prox(x - gradient)| = the left of (iii)");
    zz_claim_at_most(scene, event, view->residual, (zz_bounded){.value = subgradient},
                     "|g| <= the shortest subgradient");
}

const zz_claim *zz_fcd_stationarity_claim(void)
{
    static const zz_claim claim = {
        .id = "flexible_cd/theorem-3",
        .statement = "The measure g(x; 0) equals x - prox(x - gradient), and is no longer than any "
                     "subgradient; so it vanishes just where x is optimal.",
        .hypotheses = "f is smooth, and f and the penalty are convex.",
        .needs = ZZ_FCD_NEEDS,
        .kinds = ZZ_EVENT_NOTE,
        .state_size = sizeof(zz_fcd_view),
        .start = zz_fcd_view_start,
        .observe = check_stationarity};
    return &claim;
}
