#include "proofs-checks/hunt/quarry.h"

#include "methods/methods.h"

#include <string.h>

/* Independent, and fewer than the variables, as the papers assume. There are at most two. */
static bool has_proper_equalities(const zz_specimen *specimen)
{
    const double *first = specimen->strands[0].weights;
    bool independent = false;
    for (int j = 0; j < specimen->width; j++) {
        const double *own = specimen->strands[j].weights;
        first = first[0] == 0 && first[1] == 0 ? own : first;
        independent =
            independent ||
            (specimen->equalities == 1 ? own[0] != 0 : first[0] * own[1] != first[1] * own[0]);
    }
    return independent && specimen->equalities < specimen->width;
}

/* A quadratic programme's sides come from its start, which must thus be within the bounds. */
static bool is_sound(const zz_specimen *specimen)
{
    const zz_recipe *recipe = &specimen->recipe;
    bool sound = true;
    for (int j = 0; recipe->kind == ZZ_QP && j < specimen->width; j++) {
        sound = sound && recipe->lower <= specimen->start[j] && specimen->start[j] <= recipe->upper;
    }
    return sound && (recipe->kind != ZZ_QP ||
                     (recipe->lower < recipe->upper && has_proper_equalities(specimen)));
}

zz_tally zz_try_specimen(zz_quarry *quarry, const zz_specimen *specimen, bool confirms)
{
    zz_tally tally = zz_blank_tally(quarry->total);
    zz_mounted mounted = {0};
    if (quarry->status == ZZ_OK && is_sound(specimen) &&
        zz_mount(specimen, &mounted, NULL) == ZZ_OK &&
        zz_method_takes(specimen->options.method, mounted.problem)) {
        double start[ZZ_COUNT(specimen->start)];
        memcpy(start, specimen->start, sizeof start);
        zz_options options = specimen->options;
        options.start = start;
        options.start_length = mounted.problem->variables;
        const zz_checked_run run = {.problem = mounted.problem,
                                    .options = &options,
                                    .label = options.method->name,
                                    .optimum = mounted.has_optimum ? mounted.optimum : NULL,
                                    .is_hurried = true,
                                    .confirms = confirms};
        zz_result *result = NULL;
        quarry->status = zz_solve_checked(&run, &(zz_ledger){&tally, 1}, &result, quarry->error);
        zz_result_destroy(result);
    }
    zz_unmount(&mounted);
    return tally;
}
