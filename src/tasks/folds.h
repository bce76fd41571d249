/* Dividing a problem's samples into folds. */
#ifndef ZZ_TASKS_FOLDS_H
#define ZZ_TASKS_FOLDS_H

#include "base/memory.h"
#include "model/problem.h"

/* Sets `*count`, having checked that each fold has some weight, and leaves both classes. */
zz_status zz_count_folds(const zz_problem *problem, const int32_t *folds, int32_t *count,
                         zz_error *error);

/* The samples outside one fold, as a problem; and those in it. Zeroed, it is empty. */
typedef struct zz_split {
    zz_problem *problem;
    zz_matrix *training;
    double share; /* of the whole problem's lambda and l2, that leaves them the same for a sample */

    zz_matrix *held;
    double *targets;
    double *weights;
    zz_pool pool;
} zz_split;

/* `split` may be released whether or not this succeeds. */
zz_status zz_split_problem(const zz_problem *whole, const int32_t *folds, int32_t fold,
                           zz_split *split, zz_error *error);
void zz_split_release(zz_split *split);

#endif
