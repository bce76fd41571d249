/* The samples near an SVM's margin, as a problem of their own. The others stay in their corners,
 * and need not be looked at in each Newton step. */
#ifndef ZZ_METHODS_AUTO_MARGIN_H
#define ZZ_METHODS_AUTO_MARGIN_H

#include "solve/method.h"

/* What a proximal step works on. Zeroed, it may be released. */
typedef struct zz_margin_set {
    const zz_problem *problem; /* the run's, or `part` */
    const double *x;
    const double *slopes;    /* of the Lagrangian at x */
    const zz_index *members; /* null for all variables */
    zz_problem part;
    zz_matrix matrix;
    zz_pool pool;
} zz_margin_set;

void zz_take_all_samples(zz_margin_set *set, const zz_run *run);

/* It takes all, unless the problem is an SVM and few samples will do. `scratch` has a place for
 * each variable. */
zz_status zz_take_margin(zz_margin_set *set, const zz_run *run, double *scratch);

#endif
