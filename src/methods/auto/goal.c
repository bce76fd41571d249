#include "methods/auto/goal.h"

#include <float.h>

/* If the worst violation is a share u of lambda, the dual point shrinks by about as much. That adds
 * u times the penalty to the gap, and u^2 times the loss. This violation gives half the goal. */
static double bearable_violation(const zz_run *run)
{
    const zz_certificate *certificate = run->certificate;
    const double goal = zz_gap_goal(certificate, run->tolerance);
    const double penalty = fabs(certificate->objective - certificate->loss);
    return run->problem->penalty.common.weight * goal /
           (penalty + sqrt(penalty * penalty + 2 * fabs(certificate->loss) * goal) + DBL_MIN);
}

/* The gap is roughly proportional to the worst violation, or under a ridge alone to its square.
 * That tells how small it must become. Short of that, a model deserves a part of the cost of the
 * pass that will follow it. A gap that is lost in rounding fixes only half the point's digits, so a
 * tolerance of 0 goes all the way. */
zz_goal zz_goal_for(const zz_run *run, const zz_working_set *set, double violation)
{
    const zz_certificate *certificate = run->certificate;
    const zz_penalty penalty = run->problem->penalty.common;
    const bool is_ridge = penalty.weight == 0 && penalty.ridge > 0 && run->tolerance > 0;
    const double share = zz_gap_goal(certificate, run->tolerance) / certificate->gap;
    const double step = !set->complete ? 0.3 : run->tolerance > 0 ? 0.03 : fmax(0.2 * share, 1e-12);
    const double pass =
        zz_pass_cost(run->problem->data) / (certificate->screen.sketch.bytes != NULL ? 3 : 1);
    return (zz_goal){.enough = step * violation,
                     .final = fmax((is_ridge ? 0.3 * sqrt(share) : 0.2 * share) * violation,
                                   fmin(bearable_violation(run), 0.3 * violation)),
                     .budget = (set->complete ? 0.5 : 0.3) * pass};
}
