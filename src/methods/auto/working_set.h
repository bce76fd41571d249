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

/* Takes every variable that is unpenalised or off its corners. From the rest it adds as many
 * again, but at least `fewest`: those that the run's certificate shows keenest to move. */
void zz_working_set_choose(zz_working_set *set, const zz_run *run, zz_index fewest);

#endif
