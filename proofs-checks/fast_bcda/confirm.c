#include "proofs-checks/fast_bcda/confirm.h"

#include "methods/fast_bcda/events.h"

static zz_q threshold_of(const zz_event *event, zz_proof *proof)
{
    const zz_bcda_plan *plan = event->detail;
    return zz_note(proof, "epsilon", zz_rational(proof->e, plan->threshold));
}

/* The two sides of one half of (17). `side` is 1 for the half about positive values, or -1. */
static void half_of_17(const zz_proof *proof, const zz_q_vector *x, int j, zz_q epsilon, int side,
                       zz_q sides[2])
{
    sides[0] = zz_q_sign(x->at[j]) == side ? zz_q_abs(proof->e, x->at[j]) : proof->e->zero;
    sides[1] =
        zz_formula(proof->e, side > 0 ? "epsilon * (tau + g)" : "epsilon * (tau - g)", epsilon,
                   proof->problem.penalties[j].weight, zz_quadratic_slope(&proof->problem, x, j));
}

bool zz_confirm_degenerate_zero(void *state, const zz_event *event, zz_proof *proof)
{
    (void)state;
    zz_q_vector optimum;
    const zz_q epsilon = threshold_of(event, proof);
    zz_note_point(proof, "x", proof->problem.count, &proof->x);
    for (int j = 0, known = zz_note_optimum(proof, &optimum); known && j < proof->problem.count;
         j++) {
        const zz_q slope = zz_quadratic_slope(&proof->problem, &optimum, j);
        const int side = zz_q_sign(slope) < 0 ? 1 : -1;
        zz_q sides[2];
        half_of_17(proof, &proof->x, j, epsilon, side, sides);
        if (zz_q_sign(optimum.at[j]) == 0 && zz_q_less(sides[1], sides[0]) &&
            mpq_equal(zz_q_abs(proof->e, slope), proof->problem.penalties[j].weight)) {
            zz_note(proof, "the degenerate zero i", zz_rational(proof->e, j + 1));
            zz_note(proof, "g_i(x*)", slope);
            return zz_refutes(proof, side > 0 ? "max(0, x_i)" : "max(0, -x_i)", sides[0],
                              side > 0 ? "epsilon (tau + g_i(x))" : "epsilon (tau - g_i(x))",
                              sides[1]);
        }
    }
    return false;
}

/* Whether the step has zeroed all that (17) calls active, and nothing else. */
static bool follows_17(const zz_proof *proof, zz_q epsilon)
{
    bool follows = true;
    for (int j = 0; follows && j < proof->problem.count; j++) {
        bool active = true;
        for (int side = -1; side <= 1; side += 2) {
            zz_q sides[2];
            half_of_17(proof, &proof->before, j, epsilon, side, sides);
            active = active && !zz_q_less(sides[1], sides[0]);
        }
        follows = mpq_equal(proof->x.at[j], active ? proof->e->zero : proof->before.at[j]) != 0;
    }
    return follows;
}

static zz_q promise(const zz_proof *proof, const zz_q_vector *from, zz_q epsilon)
{
    return zz_formula(proof->e, "square / (2 * epsilon)",
                      zz_q_distance(proof->e, proof->problem.count, from, &proof->x), epsilon);
}

bool zz_confirm_zeroing(void *state, const zz_event *event, zz_proof *proof)
{
    (void)state;
    const zz_quadratic *problem = &proof->problem;
    const zz_q epsilon = threshold_of(event, proof);
    const zz_q limit = zz_formula(proof->e, "1 / epsilon", epsilon);
    const bool is_small = zz_q_is_definite(proof->e, problem->count, &problem->h, limit, -1);
    if (!follows_17(proof, epsilon) || !zz_assumes(proof->scene, "small-threshold", is_small)) {
        return false;
    }
    zz_note_point(proof, "x", problem->count, &proof->before);
    zz_note_point(proof, "y", problem->count, &proof->x);
    if (!proof->is_printed) {
        return zz_refutes(proof, "|y - x|^2 / (2 epsilon)", promise(proof, &proof->before, epsilon),
                          "f(x) - f(y)", zz_quadratic_fall(problem, &proof->before, &proof->x));
    }
    for (zz_index k = 0; k < event->count; k++) {
        zz_q_vector z = proof->x;
        z.at[event->variables[k]] = proof->before.at[event->variables[k]];
        const zz_q fall = zz_quadratic_fall(problem, &z, &proof->x);
        if (zz_q_less(fall, promise(proof, &z, epsilon))) {
            zz_note_point(proof, "z", problem->count, &z);
            return zz_refutes(proof, "|y - z|^2 / (2 epsilon)", promise(proof, &z, epsilon),
                              "f(z) - f(y)", fall);
        }
    }
    return false;
}
