/* The active-set estimate, and the step that it licenses. */
#include "methods/fast_bcda/bcda.h"

#include <float.h>

/* Equation (17). */
static bool is_non_active(double x, double slope, double tau, double epsilon)
{
    return zz_larger(0, x) > epsilon * (tau + slope) || zz_larger(0, -x) > epsilon * (tau - slope);
}

static void split_variables(zz_bcda *self, const zz_run *run)
{
    self->non_active[0] = 0;
    for (zz_index i = 0; i < run->problem->variables; i++) {
        const double tau = zz_penalty_of(run->problem, i).weight;
        self->plan.active[i] =
            !is_non_active(run->x[i], self->gradient[i], tau, self->plan.threshold);
        self->non_active[0] += !self->plan.active[i];
    }
}

/* Lists the step from x to y^0, and returns the number of variables in it. */
static zz_index list_zeroing(const zz_bcda *self, const zz_run *run)
{
    zz_index count = 0;
    for (zz_index i = 0; i < run->problem->variables; i++) {
        if (self->plan.active[i] && run->x[i] != 0) {
            self->scratch.variables[count] = i;
            self->scratch.values[count++] = 0;
        }
    }
    return count;
}

/* Condition (57). */
static bool zeroing_pays(const zz_bcda *self, zz_run *run)
{
    const zz_index count = list_zeroing(self, run);
    double square = 0;
    for (zz_index k = 0; k < count; k++) {
        square += run->x[self->scratch.variables[k]] * run->x[self->scratch.variables[k]];
    }
    return count == 0 || zz_bcda_change(self, run, count) <= -self->plan.decrease * square;
}

/* Line 3 of Algorithm 1; or lines 3 to 5 of Algorithm 2, which shrink epsilon until (57) holds. */
void zz_bcda_estimate(zz_bcda *self, zz_run *run)
{
    zz_bcda_plan *plan = &self->plan;
    plan->threshold = self->first_threshold;
    plan->rejected = 0;
    split_variables(self, run);
    while (plan->adaptive && plan->threshold > DBL_MIN && !zeroing_pays(self, run)) {
        plan->rejected = plan->threshold;
        plan->threshold *= run->settings[ZZ_BCDA_SHRINK];
        split_variables(self, run);
    }
}

void zz_bcda_zero_active(zz_bcda *self, zz_run *run)
{
    zz_bcda_move(self, run, list_zeroing(self, run), ZZ_TOPIC_ZEROING);
}
