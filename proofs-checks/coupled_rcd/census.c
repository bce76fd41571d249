#include "proofs-checks/coupled_rcd/census.h"

#include "proofs-checks/subsets.h"

/* The excess must be so many times its own error. */
#define CLEARANCE 1e4

void zz_rcd_census_start(void *census, zz_scene *scene)
{
    zz_rcd_census *self = census;
    zz_rcd_view_start(&self->view, scene);
    zz_optimum_start(&self->optimum, scene);
}

bool zz_rcd_take_census(zz_rcd_census *census, const zz_event *event)
{
    zz_rcd_view *view = &census->view;
    if (!zz_rcd_is_milestone(view, event)) {
        return false;
    }
    const zz_rcd_rules *rules = ((const zz_rcd_note *)event->detail)->rules;
    census->draws = zz_count_subsets(rules->blocks, rules->drawn);
    if (census->draws > ZZ_MOST_SUBSETS || !zz_rcd_look(view, event)) {
        return false;
    }
    zz_index blocks[ZZ_RCD_LARGEST];
    for (zz_index b = 0; b < rules->drawn; b++) {
        blocks[b] = b;
    }
    census->joint = zz_rcd_largest_joint(view);
    census->decrease = (zz_bounded){.error = view->plain.noise}; /* a step may round to none */
    do {
        const zz_bounded decrease = zz_rcd_decrease(view, rules->rehearse(rules->method, blocks));
        census->decrease.value += decrease.value / census->draws;
        census->decrease.error += decrease.error / census->draws;
    } while (zz_next_subset(blocks, rules->drawn, rules->blocks));
    return true;
}

/* The level set lies in the box, and by (12) in a ball. */
bool zz_rcd_locate(zz_rcd_census *census)
{
    const zz_rcd_view *view = &census->view;
    const zz_problem *problem = view->scene->problem;
    if (!zz_knows_optimum(&census->optimum, view->scene)) {
        return false;
    }
    double heaviest = 0;
    long double steepness = 0;
    double range[2];
    census->excess = (zz_bounded){view->plain.objective.value - census->optimum.objective.value,
                                  view->plain.noise + census->optimum.objective.error};
    census->distance = census->radius = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        const double weight = zz_rcd_norm_weight(view, j);
        census->distance += weight * powl((long double)view->x[j] - census->optimum.x[j], 2);
        census->radius += weight * powl(penalty.upper - penalty.lower, 2);
        heaviest = fmax(heaviest, weight);
        census->largest = fmax(census->largest, fabs(view->x[j]));
        steepness += fabsl(census->optimum.slopes[j].value) + penalty.weight;
    }
    /* The equalities keep the rounding of all earlier steps. */
    census->excess.error += view->plain.gamma * census->largest * steepness;
    zz_gram_range(&view->spectra, problem->variables, NULL, range);
    census->convexity =
        (problem->coupling.scale * fmax(range[0], 0) + problem->common.ridge) / heaviest;
    census->radius = fminl(census->radius, 2 * census->excess.value / census->convexity);
    return census->excess.value > CLEARANCE * census->excess.error;
}
