/* One claim, put to one specimen after another. */
#ifndef ZZ_PROOFS_CHECKS_HUNT_QUARRY_H
#define ZZ_PROOFS_CHECKS_HUNT_QUARRY_H

#include "proofs-checks/docket.h"
#include "proofs-checks/hunt/specimen.h"

typedef struct zz_quarry {
    const zz_docket *docket;
    zz_tally *total; /* the ledger's */
    zz_error *error;
    zz_status status; /* after a failure, no run is made */
} zz_quarry;

/* Runs the specimen under the claim's checker. One that is no valid problem, or that its method
 * does not take, tests nothing. */
zz_tally zz_try_specimen(zz_quarry *quarry, const zz_specimen *specimen, bool confirms);

static inline const zz_breaches *zz_breaches_of(const zz_tally *tally, bool printed)
{
    return printed ? &tally->refuted : &tally->broken;
}

/* Makes a specimen smaller and simpler, for as long as it goes on breaking that form. */
void zz_shrink(zz_quarry *quarry, bool printed, zz_specimen *specimen);

/* How much there is to write down; the digits, mostly. */
double zz_specimen_bulk(const zz_specimen *specimen);

#endif
