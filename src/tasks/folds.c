#include "tasks/folds.h"

#include "base/random.h"
#include "linalg/scaling.h"
#include "model/restate.h"
#include "tasks/null_model.h"

#include <stdlib.h>
#include <string.h>

/* Samples without weight count for nothing, and are dealt last. */
enum {
    WEIGHTLESS = 2,
    STRATA
};

static int stratum_of(const zz_problem *problem, zz_index i)
{
    return zz_given_weight(problem, i) == 0
               ? WEIGHTLESS
               : problem->loss->classifies && problem->given.targets[i] > 0;
}

static zz_status check_enough(const zz_problem *problem, int32_t count, zz_error *error)
{
    zz_index sizes[STRATA] = {0};
    for (zz_index i = 0; i < problem->samples; i++) {
        sizes[stratum_of(problem, i)]++;
    }
    for (int k = 0; problem->loss->classifies && k < 2; k++) {
        if (sizes[k] < 2) {
            return ZZ_FAIL(error, ZZ_INVALID,
                           "the class %.15g has only %d sample; cross-validation needs 2 of each",
                           problem->given.labels[k], sizes[k]);
        }
    }
    if (count < 2 || count > sizes[0] + sizes[1]) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "there must be at least 2 folds, and no more than the %d samples; not %d",
                       sizes[0] + sizes[1], count);
    }
    return ZZ_OK;
}

zz_status zz_problem_deal_folds(const zz_problem *problem, int32_t count, uint64_t seed,
                                int32_t *folds, zz_error *error)
{
    ZZ_TRY(zz_check_has_lambda(problem, "path to validate", error));
    ZZ_TRY(check_enough(problem, count, error));
    zz_index *order = ZZ_NEW(zz_index, problem->samples);
    if (order == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index i = 0; i < problem->samples; i++) {
        order[i] = i;
    }
    zz_random random = zz_random_stream(seed, "folds");
    zz_random_shuffle(&random, problem->samples, order);
    int32_t dealt = 0;
    for (int stratum = 0; stratum < STRATA; stratum++) {
        for (zz_index k = 0; k < problem->samples; k++) {
            if (stratum_of(problem, order[k]) == stratum) {
                folds[order[k]] = dealt++ % count;
            }
        }
    }
    free(order);
    return ZZ_OK;
}

/* sizes[STRATA * fold + stratum], and then the totals. */
static zz_status check_sizes(const zz_problem *problem, const zz_index *sizes, int32_t count,
                             zz_error *error)
{
    const zz_index *totals = sizes + (int64_t)STRATA * count;
    for (int32_t fold = 0; fold < count; fold++, sizes += STRATA) {
        if (sizes[0] + sizes[1] == 0) {
            return ZZ_FAIL(error, ZZ_INVALID, "fold %d of %d has no sample with a weight", fold + 1,
                           count);
        }
        for (int k = 0; problem->loss->classifies && k < 2; k++) {
            if (sizes[k] == totals[k]) {
                return ZZ_FAIL(
                    error, ZZ_INVALID,
                    "fold %d holds all %d samples of the class %.15g, and leaves none to fit",
                    fold + 1, totals[k], problem->given.labels[k]);
            }
        }
    }
    return count >= 2 ? ZZ_OK : ZZ_FAIL(error, ZZ_INVALID, "there must be at least 2 folds");
}

zz_status zz_count_folds(const zz_problem *problem, const int32_t *folds, int32_t *count,
                         zz_error *error)
{
    *count = 0;
    for (zz_index i = 0; i < problem->samples; i++) {
        if (folds == NULL || folds[i] < 0 || folds[i] >= problem->samples) {
            return ZZ_FAIL(error, ZZ_INVALID, "sample %d needs a fold from 0 to %d", i + 1,
                           problem->samples - 1);
        }
        *count = folds[i] < *count ? *count : folds[i] + 1;
    }
    zz_index *sizes = ZZ_NEW(zz_index, STRATA * ((int64_t)*count + 1));
    if (sizes == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (zz_index i = 0; i < problem->samples; i++) {
        sizes[(int64_t)STRATA * folds[i] + stratum_of(problem, i)]++;
        sizes[(int64_t)STRATA * *count + stratum_of(problem, i)]++;
    }
    const zz_status status = check_sizes(problem, sizes, *count, error);
    free(sizes);
    return status;
}

/* The samples in the fold, or those outside it. */
static zz_status take_part(const zz_problem *whole, const int32_t *folds, int32_t fold, bool inside,
                           zz_split *split, zz_error *error)
{
    zz_index *places = ZZ_TAKE(&split->pool, zz_index, whole->samples);
    split->targets = ZZ_TAKE(&split->pool, double, whole->samples);
    split->weights = ZZ_TAKE(&split->pool, double, whole->samples);
    if (split->pool.failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    zz_index count = 0;
    for (zz_index i = 0; i < whole->samples; i++) {
        places[i] = (folds[i] == fold) == inside ? count++ : -1;
        if (places[i] >= 0) {
            split->targets[places[i]] = whole->given.targets[i];
            split->weights[places[i]] = zz_given_weight(whole, i);
        }
    }
    return zz_copy_rows(whole->given.data, places, count, inside ? &split->held : &split->training,
                        error);
}

static zz_status copy_penalty(const zz_problem *whole, zz_problem *part, zz_error *error)
{
    const size_t features = (size_t)whole->features;
    part->common = whole->common;
    if (zz_has_groups(whole)) {
        part->groups.count = whole->groups.count;
        part->groups.norm = whole->groups.norm;
        memcpy(part->groups.starts, whole->groups.starts, (features + 1) * sizeof(zz_index));
        memcpy(part->groups.members, whole->groups.members, features * sizeof(zz_index));
    }
    if (whole->bounds != NULL) {
        part->bounds = ZZ_NEW(double, 2 * (int64_t)features);
        if (part->bounds == NULL) {
            return ZZ_OUT_OF_MEMORY(error);
        }
        memcpy(part->bounds, whole->bounds, 2 * features * sizeof(double));
    }
    return zz_problem_set_penalty_weights(part, whole->given.penalty_weights, whole->features,
                                          error);
}

/* The split holds the training samples' targets and weights just now. */
static zz_status pose_part(const zz_problem *whole, zz_split *split, zz_error *error)
{
    const zz_given *given = &whole->given;
    ZZ_TRY(zz_has_groups(whole) ? zz_problem_create_group_lasso(
                                      whole->loss->classifies ? ZZ_LOSS_LOGISTIC : ZZ_LOSS_SQUARED,
                                      split->training, split->targets, &split->problem, error)
                                : zz_problem_create(whole->kind, split->training, split->targets,
                                                    &split->problem, error));
    zz_problem *part = split->problem;
    part->loss = whole->loss;
    ZZ_TRY(copy_penalty(whole, part, error));
    ZZ_TRY(zz_problem_set_intercept(part, zz_has_intercept(whole), error));
    ZZ_TRY(zz_problem_set_weights(part, given->weights != NULL ? split->weights : NULL,
                                  part->samples, error));
    ZZ_TRY(zz_problem_set_standardize(part, given->standardize, error));
    ZZ_TRY(zz_problem_set_mean_loss(part, given->mean_loss, error));
    split->share = given->mean_loss ? 1 : zz_total_weight(part) / zz_total_weight(whole);
    return zz_problem_set_l2(part, split->share * given->l2, error);
}

zz_status zz_split_problem(const zz_problem *whole, const int32_t *folds, int32_t fold,
                           zz_split *split, zz_error *error)
{
    ZZ_TRY(take_part(whole, folds, fold, false, split, error));
    ZZ_TRY(pose_part(whole, split, error));
    return take_part(whole, folds, fold, true, split, error);
}

void zz_split_release(zz_split *split)
{
    zz_problem_destroy(split->problem);
    zz_matrix_destroy(split->training);
    zz_matrix_destroy(split->held);
    zz_pool_release(&split->pool);
}
