/* What Algorithms 1 and 2 share, for blocks of one coordinate and B_i = 1. */
#ifndef ZZ_METHODS_ACTIVE_BCD_BCDM_H
#define ZZ_METHODS_ACTIVE_BCD_BCDM_H

#include "model/fit.h"
#include "solve/method.h"

#define ZZ_BCDM_PAPER "active_bcd"
#define ZZ_BCDM_FOLDER "src/methods/active_bcd"
#define ZZ_BCDM_PROBLEMS (ZZ_TAKES(ZZ_LASSO) | ZZ_TAKES(ZZ_NNLASSO) | ZZ_TAKES(ZZ_LOGISTIC))

/* The first row of each of these methods' tables. */
enum {
    ZZ_STEP_TOLERANCE_ROW
};

#define ZZ_BCDM_STEP_TOLERANCE                                                                     \
    {                                                                                              \
        .name = "step-tolerance", .type = ZZ_SETTING_REAL_INSIDE, .unset = "none",                 \
        .high = HUGE_VAL,                                                                          \
        .help = "stop when the blocks' latest steps have this norm (epsilon); can fire early"      \
    }

/* The first member of each of these methods' states. */
typedef struct zz_bcdm {
    zz_fit fit;
    double *lipschitz; /* L_i of (3), for each variable */
    double *latest;    /* v: each variable's latest step */
    zz_index *blocks;  /* the variables whose columns are not empty */
    zz_index count;
} zz_bcdm;

zz_status zz_bcdm_create(void *state, zz_run *run);
double zz_bcdm_objective(const void *state);

void zz_bcdm_update(zz_bcdm *bcdm, zz_run *run, zz_index i);

/* c_s, for a factor delta_F and `size` free blocks. */
zz_index zz_bcdm_cycle_length(const zz_bcdm *bcdm, const zz_run *run, double factor, zz_index size);

/* Counts the cycle, and tests |v| <= epsilon. */
void zz_bcdm_end_cycle(const zz_bcdm *bcdm, zz_run *run);

#endif
