#include "model/restate.h"

#include "base/memory.h"
#include "linalg/scaling.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static zz_index sample_count(const zz_problem *problem)
{
    return zz_kind_is_dual(problem->kind) ? problem->features : problem->samples;
}

double zz_total_weight(const zz_problem *problem)
{
    long double sum = problem->given.weights != NULL ? 0 : sample_count(problem);
    for (zz_index i = 0; problem->given.weights != NULL && i < sample_count(problem); i++) {
        sum += problem->given.weights[i];
    }
    return (double)sum;
}

static bool scales_rows(const zz_problem *problem)
{
    return problem->given.weights != NULL && !problem->loss->classifies && !zz_is_coupled(problem);
}

static double largest_weight(const zz_problem *problem)
{
    double largest = problem->given.weights != NULL ? 0 : 1;
    for (zz_index i = 0; problem->given.weights != NULL && i < problem->samples; i++) {
        largest = zz_larger(largest, problem->given.weights[i]);
    }
    return largest;
}

void zz_restate_numbers(zz_problem *problem)
{
    problem->common.weight = problem->given.lambda / problem->unit;
    problem->common.ridge = problem->given.l2 / problem->unit;
    for (zz_index j = 0;
         problem->kind == ZZ_SVM && problem->bounds != NULL && j < problem->variables; j++) {
        problem->bounds[2 * (int64_t)j + 1] = problem->common.upper * zz_given_weight(problem, j);
    }
}

static void restate_unit(zz_problem *problem)
{
    problem->unit = (problem->loss->classifies ? largest_weight(problem) : 1) /
                    (problem->given.mean_loss ? zz_total_weight(problem) : 1);
    zz_restate_numbers(problem);
}

void zz_restate_ones(zz_problem *problem)
{
    for (zz_index i = 0; problem->ones != NULL && i < problem->samples; i++) {
        problem->ones[i] = scales_rows(problem) ? sqrt(problem->given.weights[i]) : 1;
    }
}

void zz_restated_release(zz_restated *restated)
{
    zz_matrix_destroy(restated->data);
    free(restated->targets);
    free(restated->factors);
    free(restated->deviations);
}

static bool find_deviations(const zz_problem *problem, zz_restated *made)
{
    const zz_given *given = &problem->given;
    const bool by_rows = zz_kind_is_dual(problem->kind);
    zz_matrix *turned = NULL;
    made->deviations = ZZ_NEW(double, by_rows ? problem->samples : problem->features);
    if (made->deviations == NULL ||
        (by_rows && zz_matrix_transpose(given->data, &turned, NULL) != ZZ_OK)) {
        return false;
    }
    zz_find_deviations(by_rows ? turned : given->data, given->weights, made->deviations);
    zz_matrix_destroy(turned);
    return true;
}

/* It uses up the deviations, unless there are groups. */
static bool find_factors(const zz_problem *problem, zz_restated *made)
{
    const double *weights = problem->given.penalty_weights;
    const bool takes_deviations = made->deviations != NULL && !zz_has_groups(problem);
    if (zz_is_coupled(problem) || (weights == NULL && !takes_deviations)) {
        return true;
    }
    made->factors = ZZ_NEW(double, 2 * (int64_t)problem->features);
    for (int64_t j = 0; made->factors != NULL && j < problem->features; j++) {
        const double deviation = takes_deviations ? made->deviations[j] : 1;
        made->factors[2 * j] = (weights != NULL ? weights[j] : 1) * deviation;
        made->factors[2 * j + 1] = made->factors[2 * j] * deviation;
    }
    if (takes_deviations) {
        free(made->deviations);
        made->deviations = NULL;
    }
    return made->factors != NULL;
}

static bool scale_data(const zz_problem *problem, zz_restated *made)
{
    const bool is_dual = zz_kind_is_dual(problem->kind);
    if (!scales_rows(problem) && made->deviations == NULL) {
        return true;
    }
    double *rows = ZZ_NEW(double, problem->samples);
    for (zz_index i = 0; rows != NULL && i < problem->samples; i++) {
        rows[i] = is_dual                ? 1 / made->deviations[i]
                  : scales_rows(problem) ? sqrt(problem->given.weights[i])
                                         : 1;
    }
    made->data = rows != NULL
                     ? zz_scaled_copy(problem->given.data, rows, is_dual ? NULL : made->deviations)
                     : NULL;
    free(rows);
    return made->data != NULL;
}

static bool weigh_targets(const zz_problem *problem, zz_restated *made)
{
    const zz_given *given = &problem->given;
    if (given->weights == NULL || zz_is_coupled(problem)) {
        return true;
    }
    const double largest = largest_weight(problem);
    made->targets = ZZ_NEW(double, problem->samples);
    for (zz_index i = 0; made->targets != NULL && i < problem->samples; i++) {
        made->targets[i] = given->targets[i] * (scales_rows(problem) ? sqrt(given->weights[i])
                                                                     : given->weights[i] / largest);
    }
    return made->targets != NULL;
}

static bool make_room_for_costs(zz_problem *problem)
{
    if (problem->kind != ZZ_SVM || problem->given.weights == NULL || problem->bounds != NULL) {
        return true;
    }
    problem->bounds = ZZ_NEW(double, 2 * (int64_t)problem->variables);
    return problem->bounds != NULL;
}

/* Makes `given` the problem's. If that fails, the problem stays as it was. */
static zz_status restate(zz_problem *problem, zz_given given, zz_error *error)
{
    zz_problem next = *problem;
    zz_restated made = {0};
    next.given = given;
    if ((given.standardize && !find_deviations(&next, &made)) || !find_factors(&next, &made) ||
        !scale_data(&next, &made) || !weigh_targets(&next, &made) || !make_room_for_costs(&next)) {
        zz_restated_release(&made);
        return ZZ_OUT_OF_MEMORY(error);
    }
    zz_restated_release(&problem->restated);
    *problem = next;
    problem->restated = made;
    problem->data = made.data != NULL ? made.data : given.data;
    problem->targets = made.targets != NULL ? made.targets : given.targets;
    restate_unit(problem);
    zz_restate_ones(problem);
    return ZZ_OK;
}

static zz_status check_weights(const double *weights, int64_t length, zz_index wanted,
                               const char *owner, zz_error *error)
{
    if (length != wanted) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "there are %" PRId64 " weights, but %d %ss; each needs one", length, wanted,
                       owner);
    }
    double sum = 0;
    for (zz_index k = 0; k < wanted; k++) {
        sum += weights[k];
        if (!(weights[k] >= 0 && isfinite(sum))) {
            return ZZ_FAIL(
                error, ZZ_INVALID,
                "the weight of %s %d is %g; each must be at least 0, and their sum finite", owner,
                k + 1, weights[k]);
        }
    }
    return ZZ_OK;
}

static zz_status check_some_count(const zz_problem *problem, const double *weights, zz_error *error)
{
    const bool classifies = problem->loss->classifies || problem->kind == ZZ_SVM;
    const double *signs =
        problem->kind == ZZ_SVM ? problem->coupling.signs : problem->given.targets;
    bool counts[2] = {false, !classifies};
    for (zz_index i = 0; i < sample_count(problem); i++) {
        counts[classifies && signs[i] > 0] |= weights[i] > 0;
    }
    if (counts[0] && counts[1]) {
        return ZZ_OK;
    }
    return classifies ? ZZ_FAIL(error, ZZ_INVALID,
                                "every sample with the label %.15g has the weight 0; "
                                "classification needs two classes",
                                problem->given.labels[counts[0]])
                      : ZZ_FAIL(error, ZZ_INVALID, "every sample has the weight 0");
}

/* `*place` is one of the two arrays of `given`. */
static zz_status replace_weights(zz_problem *problem, const zz_given *given, double **place,
                                 const double *weights, int64_t length, zz_error *error)
{
    double *old = *place;
    *place = weights != NULL ? ZZ_NEW(double, length) : NULL;
    if (weights != NULL && *place == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    if (weights != NULL) {
        memcpy(*place, weights, (size_t)length * sizeof *weights);
    }
    const zz_status status = restate(problem, *given, error);
    free(status == ZZ_OK ? old : *place);
    return status;
}

static zz_status allow(const zz_problem *problem, bool allowed, const char *what, zz_error *error)
{
    return allowed ? ZZ_OK
                   : ZZ_FAIL(error, ZZ_UNSUPPORTED, "%s takes no %s",
                             problem->loss->plugin != NULL ? "a plugin's loss"
                                                           : zz_problem_kind_name(problem->kind),
                             what);
}

zz_status zz_problem_set_weights(zz_problem *problem, const double *weights, int64_t length,
                                 zz_error *error)
{
    zz_given given = problem->given;
    if (weights != NULL) {
        ZZ_TRY(allow(problem, zz_kind_needs_targets(problem->kind) && problem->loss->plugin == NULL,
                     "weights", error));
        ZZ_TRY(check_weights(weights, length, sample_count(problem), "sample", error));
        ZZ_TRY(check_some_count(problem, weights, error));
    }
    return replace_weights(problem, &given, &given.weights, weights, length, error);
}

zz_status zz_problem_set_penalty_weights(zz_problem *problem, const double *weights, int64_t length,
                                         zz_error *error)
{
    zz_given given = problem->given;
    if (weights != NULL) {
        ZZ_TRY(allow(problem, !zz_is_coupled(problem), "penalty weights", error));
        ZZ_TRY(check_weights(weights, length, problem->features, "feature", error));
    }
    return replace_weights(problem, &given, &given.penalty_weights, weights, length, error);
}

zz_status zz_problem_set_mean_loss(zz_problem *problem, bool mean_loss, zz_error *error)
{
    ZZ_TRY(allow(problem, !mean_loss || !zz_is_coupled(problem), "mean loss", error));
    problem->given.mean_loss = mean_loss;
    restate_unit(problem);
    return ZZ_OK;
}

zz_status zz_problem_set_standardize(zz_problem *problem, bool standardize, zz_error *error)
{
    zz_given given = problem->given;
    ZZ_TRY(allow(problem, !standardize || zz_kind_needs_targets(problem->kind), "standardization",
                 error));
    given.standardize = standardize;
    return standardize == problem->given.standardize ? ZZ_OK : restate(problem, given, error);
}

void zz_stretch(const zz_problem *problem, double *point)
{
    for (zz_index j = 0; zz_is_stretched(problem) && j < problem->features; j++) {
        point[j] *= problem->restated.deviations[j];
    }
}

void zz_unstretch(const zz_problem *problem, double *point)
{
    for (zz_index j = 0; zz_is_stretched(problem) && j < problem->features; j++) {
        point[j] /= problem->restated.deviations[j];
    }
}

zz_status zz_check_group_weights(const zz_problem *problem, zz_error *error)
{
    const double *weights = problem->given.penalty_weights;
    for (zz_index g = 0; weights != NULL && g < problem->groups.count; g++) {
        const zz_block block = zz_block_of(problem, g);
        for (zz_index k = 1; k < block.count; k++) {
            if (weights[block.members[k]] != weights[block.members[0]]) {
                return ZZ_FAIL(
                    error, ZZ_INVALID,
                    "features %d and %d are in one group, so their penalty weights must be equal",
                    block.members[0] + 1, block.members[k] + 1);
            }
        }
    }
    return ZZ_OK;
}
