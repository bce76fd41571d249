#include "proofs-checks/exact/decrease.h"

static void note_step(zz_proof *proof)
{
    zz_note_point(proof, "before", proof->problem.count, &proof->before);
    zz_note_point(proof, "after", proof->problem.count, &proof->x);
}

bool zz_confirm_descent(void *state, const zz_event *event, zz_proof *proof)
{
    (void)state;
    (void)event;
    note_step(proof);
    return zz_refutes(proof, "F(after)", zz_quadratic_value(&proof->problem, &proof->x),
                      "F(before)", zz_quadratic_value(&proof->problem, &proof->before));
}

bool zz_confirm_coordinate_decrease(void *state, const zz_event *event, zz_proof *proof)
{
    (void)state;
    if (event->count != 1) {
        return false;
    }
    const zz_index j = event->variables[0];
    note_step(proof);
    const zz_q promised = zz_formula(proof->e, "L * (to - from)^2 / 2",
                                     zz_note(proof, "L", proof->problem.h.at[j][j]), proof->x.at[j],
                                     proof->before.at[j]);
    return zz_refutes(proof, "L h^2 / 2", promised, "the decrease",
                      zz_quadratic_fall(&proof->problem, &proof->before, &proof->x));
}
