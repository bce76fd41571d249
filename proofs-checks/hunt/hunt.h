/* Searching small problems for the one that a claim finds hardest. */
#ifndef ZZ_PROOFS_CHECKS_HUNT_HUNT_H
#define ZZ_PROOFS_CHECKS_HUNT_HUNT_H

#include "proofs-checks/hunt/quarry.h"

typedef enum zz_find_kind {
    ZZ_FOUND_NOTHING, /* the claim never applied */
    ZZ_FOUND_TIGHTEST,
    ZZ_FOUND_ERRATUM, /* a breach of the printed form */
    ZZ_FOUND_FAILURE
} zz_find_kind;

typedef struct zz_find {
    zz_find_kind kind;
    zz_specimen specimen;
    zz_breaches breaches; /* on that specimen, of the form concerned */
    uint64_t tries;
} zz_find;

/* Tries about `tries` specimens; and up to twenty times as many while a breach that is expected, of
 * a printed form or for want of a hypothesis, has not been found. All are added to the tally. */
zz_status zz_hunt(const zz_docket *docket, zz_tally *tally, uint64_t tries, zz_find *find,
                  zz_error *error);

#endif
