/* A breach worked out again in rational numbers, with its working in words. */
#ifndef ZZ_PROOFS_CHECKS_EXACT_PROOF_H
#define ZZ_PROOFS_CHECKS_EXACT_PROOF_H

#include "proofs-checks/exact/quadratic.h"

/* Some seconds' worth. */
#define ZZ_MOST_FACES 20000

typedef struct zz_proof {
    zz_scene *scene;
    bool is_printed; /* the breach is of the form that the paper prints */
    zz_rationals *e;
    zz_quadratic problem;
    zz_q_vector x;      /* the event's */
    zz_q_vector before; /* where a step began; else x */
    char words[ZZ_MESSAGE_SIZE];
} zz_proof;

/* Calls the claim's `confirm`. If the breach stands, its working goes to `words`. */
void zz_confirm(void *state, zz_scene *scene, const zz_event *event, bool is_printed,
                char words[ZZ_MESSAGE_SIZE]);

/* Each adds "name = value" to the working, and the first returns the value. */
zz_q zz_note(zz_proof *proof, const char *name, zz_q value);
void zz_note_point(zz_proof *proof, const char *name, int count, const zz_q_vector *point);

/* Finds and notes x*. */
bool zz_note_optimum(zz_proof *proof, zz_q_vector *optimum);

/* Ends the working. Returns whether left <= right is false. */
bool zz_refutes(zz_proof *proof, const char *left_name, zz_q left, const char *right_name,
                zz_q right);

#endif
