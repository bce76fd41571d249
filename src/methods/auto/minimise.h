/* Minimising the quadratic model, as far as is worth while. */
#ifndef ZZ_METHODS_AUTO_MINIMISE_H
#define ZZ_METHODS_AUTO_MINIMISE_H

#include "methods/auto/quadratic.h"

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

zz_status zz_minimise_quadratic(zz_quadratic *model, zz_goal goal);

#endif
