/* Following every path of a random method at once. */
#ifndef ZZ_PROOFS_CHECKS_EXACT_CHAIN_H
#define ZZ_PROOFS_CHECKS_EXACT_CHAIN_H

#include "proofs-checks/exact/proof.h"

typedef struct zz_chain {
    int draws; /* equally likely */

    /* Moves x by the step for one draw. False if that cannot be worked out. */
    bool (*step)(zz_proof *proof, const void *context, int draw, zz_q_vector *x);
    const void *context;
} zz_chain;

/* Whether, after `steps` steps from the proof's x, the chance that F - F* is still over the share
 * ZZ_ACCURACY of its first value is above ZZ_RHO. False if there are too many paths to tell. */
bool zz_refutes_probability(zz_proof *proof, const zz_chain *chain, double steps);

#endif
