/* A user's claim, from Lua or from a plugin: an inequality over a zz_plugin_step. */
#ifndef ZZ_PROOFS_CHECKS_OWN_CLAIM_H
#define ZZ_PROOFS_CHECKS_OWN_CLAIM_H

#include "proofs-checks/papers.h"

typedef struct zz_sides {
    bool apply;
    double left;
    double right;
} zz_sides;

typedef struct zz_own_claim zz_own_claim;

struct zz_own_claim {
    zz_claim claim; /* first, so that a checker finds the rest from its tally */
    zz_paper paper;
    zz_trial_method method;

    /* `tally` says which hypotheses are waived; if it is null, none is tested. */
    zz_status (*evaluate)(const zz_own_claim *self, const zz_plugin_step *step,
                          const zz_tally *tally, zz_sides *sides, zz_error *error);
    void *context;

    int seeds; /* if not 0, the claim is of the means over so many */
    int steps; /* and is tested for k from 1 to this */
};

/* Completes a claim that has its statement and `evaluate`. Its id becomes own/NAME. */
zz_status zz_finish_own_claim(zz_own_claim *own, const char *name, zz_problem_kind kind,
                              zz_pool *pool, zz_error *error);

/* `own` borrows the table. */
zz_status zz_adapt_claim(const zz_plugin_claim *table, zz_pool *pool, zz_own_claim *own,
                         zz_error *error);

/* Lets the claim be one about means. */
void zz_check_over_seeds(zz_claim *claim);

/* A name for a user's claim, method, loss or hypothesis. */
zz_status zz_check_name(const char *name, zz_error *error);

#endif
