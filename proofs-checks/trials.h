/* Putting claims on trial, on generated problems. */
#ifndef ZZ_PROOFS_CHECKS_TRIALS_H
#define ZZ_PROOFS_CHECKS_TRIALS_H

#include "proofs-checks/ledger.h"

/* Runs the trials of each paper that has a claim in the ledger, once for each of `seeds` seeds
 * from `first_seed`. */
zz_status zz_run_trials(const zz_ledger *ledger, uint64_t first_seed, uint64_t seeds,
                        zz_error *error);

#endif
