/* What the methods of Lopes, Santos and Silva announce. */
#ifndef ZZ_METHODS_ACTIVE_BCD_EVENTS_H
#define ZZ_METHODS_ACTIVE_BCD_EVENTS_H

#include <stdbool.h>

/* A step: one variable has moved by h_i(x), the solution of (6). It has no detail. */
#define ZZ_TOPIC_BLOCK_STEP "active_bcd/block-step"

/* A note: step 9 of Algorithm 2 has estimated the active set at x. */
#define ZZ_TOPIC_ESTIMATE "active_bcd/estimate"

typedef struct zz_active_estimate {
    double exponent;    /* alpha */
    double radius;      /* -rho_alpha(x) */
    const bool *active; /* for each variable, whether it is in C(x) */
} zz_active_estimate;

#endif
