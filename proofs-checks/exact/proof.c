#include "proofs-checks/exact/proof.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

ZZ_PRINTF(2, 3) static void say(zz_proof *proof, const char *format, ...)
{
    const size_t length = strlen(proof->words);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(proof->words + length, sizeof proof->words - length, format, arguments);
    va_end(arguments);
}

zz_q zz_note(zz_proof *proof, const char *name, zz_q value)
{
    say(proof, "%s = %s; ", name, zz_q_spell(value).text);
    return value;
}

void zz_note_point(zz_proof *proof, const char *name, int count, const zz_q_vector *point)
{
    say(proof, "%s = %s", name, count > 1 ? "(" : "");
    for (int j = 0; j < count; j++) {
        say(proof, "%s%s", j > 0 ? ", " : "", zz_q_spell(point->at[j]).text);
    }
    say(proof, "%s; ", count > 1 ? ")" : "");
}

bool zz_note_optimum(zz_proof *proof, zz_q_vector *optimum)
{
    if (!zz_quadratic_minimise(&proof->problem, ZZ_MOST_FACES, optimum)) {
        return false;
    }
    zz_note_point(proof, "x*", proof->problem.count, optimum);
    return true;
}

bool zz_refutes(zz_proof *proof, const char *left_name, zz_q left, const char *right_name,
                zz_q right)
{
    say(proof, "so %s = %s, which is above %s = %s", left_name, zz_q_spell(left).text, right_name,
        zz_q_spell(right).text);
    return zz_q_less(right, left);
}

void zz_confirm(void *state, zz_scene *scene, const zz_event *event, bool is_printed,
                char words[ZZ_MESSAGE_SIZE])
{
    zz_rationals e;
    zz_rationals_start(&e);
    zz_proof proof = {.scene = scene, .is_printed = is_printed, .e = &e};
    if (zz_quadratic_of(&e, scene->problem, &proof.problem)) {
        double origin[ZZ_SMALL];
        zz_step_origin(scene->problem, event, origin);
        proof.x = zz_q_point(&e, proof.problem.count, event->x);
        proof.before = zz_q_point(&e, proof.problem.count, origin);
        if (scene->tally->claim->confirm(state, event, &proof) && !e.failed) {
            memcpy(words, proof.words, sizeof proof.words);
        }
    }
    scene->pool->failed = scene->pool->failed || e.lacked_memory;
    zz_rationals_release(&e);
}
