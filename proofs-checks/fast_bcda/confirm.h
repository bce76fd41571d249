/* Breaches of this paper's claims, in rational numbers. Each is a claim's `confirm`. */
#ifndef ZZ_PROOFS_CHECKS_FAST_BCDA_CONFIRM_H
#define ZZ_PROOFS_CHECKS_FAST_BCDA_CONFIRM_H

#include "proofs-checks/exact/proof.h"

bool zz_confirm_degenerate_zero(void *state, const zz_event *event, zz_proof *proof);
bool zz_confirm_zeroing(void *state, const zz_event *event, zz_proof *proof);

#endif
