/* The variables that the next subproblem may move. */
#ifndef ZZ_METHODS_AUTO_WORKING_SET_H
#define ZZ_METHODS_AUTO_WORKING_SET_H

#include "solve/method.h"

typedef struct zz_working_set {
    zz_index *members; /* in increasing order */
    zz_index size;
    bool complete; /* no variable that wants to move was left out */
    double *scores;
    double *scratch;
} zz_working_set;

zz_status zz_working_set_start(zz_working_set *set, zz_run *run);

/* What counts is a violation's share of its variable's lambda. */
static inline double zz_violation_scale(const zz_problem *problem, zz_index j)
{
    const double factor = zz_factor_of(problem, j);
    return factor > 0 ? 1 / factor : 1;
}

/* Takes every variable that is unpenalised or off its corners. From the rest it adds as many
 * again, but at least `fewest`: those that the run's certificate shows keenest to move. It adds
 * more where they cost little, beside those or beside a pass. */
void zz_working_set_choose(zz_working_set *set, const zz_run *run, zz_index fewest,
                           double pass_cost);

#endif
