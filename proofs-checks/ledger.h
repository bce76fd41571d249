/* Some claims with their tallies, and solving under their checkers' eyes. */
#ifndef ZZ_PROOFS_CHECKS_LEDGER_H
#define ZZ_PROOFS_CHECKS_LEDGER_H

#include "proofs-checks/papers.h"

typedef struct zz_ledger {
    zz_tally *tallies;
    size_t count;
} zz_ledger;

/* The claims that the words name, each a paper or a claim's id; with no words, all claims. */
zz_status zz_ledger_open(zz_ledger *ledger, const char *const *words, size_t word_count,
                         zz_pool *pool, zz_error *error);

bool zz_ledger_has_failures(const zz_ledger *ledger);

typedef struct zz_checked_run {
    const zz_problem *problem;
    const zz_options *options;
    const char *label;
    const double *optimum; /* may be null */
    const zz_paper *paper; /* whose claims to check; null for all in the ledger */
} zz_checked_run;

/* zz_solve, adding to the tallies. */
zz_status zz_solve_checked(const zz_checked_run *run, const zz_ledger *ledger, zz_result **result,
                           zz_error *error);

#endif
