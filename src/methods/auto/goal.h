/* How closely a model is worth minimising. */
#ifndef ZZ_METHODS_AUTO_GOAL_H
#define ZZ_METHODS_AUTO_GOAL_H

#include "methods/auto/working_set.h"

/* Work goes on until the worst violation is at most `enough`, and then for as long as it has cost
 * less than `budget`; but never beyond `final`. */
typedef struct zz_goal {
    double enough;
    double final;
    double budget;
} zz_goal;

static inline bool zz_goal_is_met(zz_goal goal, double violation, double spent)
{
    return violation <= goal.final || (violation <= goal.enough && spent >= goal.budget);
}

/* For a working set whose worst violation is this, at the run's certificate. */
zz_goal zz_goal_for(const zz_run *run, const zz_working_set *set, double violation);

#endif
