#ifndef ZZ_PROOFS_CHECKS_ACTIVE_BCD_CLAIMS_H
#define ZZ_PROOFS_CHECKS_ACTIVE_BCD_CLAIMS_H

#include "proofs-checks/claim.h"

const zz_claim *zz_monotone_decrease_claim(void);
const zz_claim *zz_sufficient_decrease_claim(void);
const zz_claim *zz_identification_claim(void);

#endif
