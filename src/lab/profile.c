#include "lab/profile.h"

#include <gsl/gsl_cdf.h>

/* Returns whether every run is complete on the row. */
static bool add_costs(const zz_results *results, zz_profile *profile, size_t row)
{
    const zz_spec_profile *spec = profile->spec;
    bool complete = true;
    for (size_t k = 0; k < spec->run_count; k++) {
        const zz_summary summary = zz_summarise(results, row, spec->runs[k], spec->value);
        profile->costs[profile->count * spec->run_count + k] =
            summary.finished == summary.done ? summary.mean : HUGE_VAL;
        complete = complete && summary.done > 0 && summary.done == summary.expected;
    }
    return complete;
}

/* Where the start already meets the goal, times would differ by noise alone. */
static bool is_idle(const zz_results *results, const zz_spec_profile *spec, size_t row)
{
    bool idle = true;
    for (size_t k = 0; k < spec->run_count; k++) {
        const zz_summary steps = zz_summarise(results, row, spec->runs[k], "iterations");
        idle = idle && steps.finished == steps.expected && steps.most == 0;
    }
    return idle;
}

zz_status zz_profile_compute(const zz_results *results, const zz_spec_profile *spec, zz_pool *pool,
                             zz_profile *profile, zz_error *error)
{
    const size_t rows = results->spec.row_count;
    *profile = (zz_profile){.spec = spec,
                            .rows = ZZ_TAKE(pool, size_t, (int64_t)rows),
                            .costs = ZZ_TAKE(pool, double, (int64_t)(rows * spec->run_count))};
    if (pool->failed) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (size_t row = 0; row < rows; row++) {
        if (is_idle(results, spec, row)) {
            profile->idle++;
        } else if (add_costs(results, profile, row)) {
            profile->rows[profile->count++] = row;
        }
        /* Any run counts, since a failed reference leaves those that need its target no cell. */
        for (size_t k = 0; k < results->spec.run_count && profile->failure == NULL; k++) {
            profile->failure = zz_summarise(results, row, k, spec->value).failure;
        }
    }
    return ZZ_OK;
}

double zz_profile_ratio(const zz_profile *profile, size_t problem, size_t run)
{
    const double cost = zz_profile_cost(profile, problem, run);
    double best = cost;
    for (size_t k = 0; k < profile->spec->run_count; k++) {
        best = fmin(best, zz_profile_cost(profile, problem, k));
    }
    if (isinf(cost)) {
        return HUGE_VAL;
    }
    return cost == best ? 1 : cost / best;
}

double zz_profile_share(const zz_profile *profile, size_t run, double factor)
{
    double within = 0;
    for (size_t problem = 0; problem < profile->count; problem++) {
        within += zz_profile_ratio(profile, problem, run) <= factor;
    }
    return within / (double)profile->count;
}

zz_duel zz_profile_duel(const zz_profile *profile, size_t other)
{
    zz_duel duel = {.high = HUGE_VAL};
    double mean = 0;
    double squares = 0; /* about the mean, by Welford's update */
    for (size_t problem = 0; problem < profile->count; problem++) {
        const double first = zz_profile_cost(profile, problem, 0);
        const double second = zz_profile_cost(profile, problem, other);
        const double gain = log(second / first);
        duel.wins += first < second;
        if (isfinite(gain)) {
            const double step = gain - mean;
            mean += step / (double)++duel.paired;
            squares += step * (gain - mean);
        }
    }
    duel.mean = exp(mean);
    if (duel.paired > 1) {
        const double count = (double)duel.paired;
        const double half =
            gsl_cdf_tdist_Pinv(0.975, count - 1) * sqrt(squares / (count - 1) / count);
        duel.low = exp(mean - half);
        duel.high = exp(mean + half);
    }
    return duel;
}

static zz_verdict judge_duel(const zz_profile *profile, zz_duel duel)
{
    if (duel.paired < profile->count) {
        return (zz_verdict){ZZ_INCONCLUSIVE, "On some problems a run was capped, or had no work."};
    }
    if (duel.high < 1) {
        return (zz_verdict){ZZ_DIFFERS, "The order is the reverse of the paper's."};
    }
    return duel.low > 1 ? (zz_verdict){ZZ_REPRODUCED, NULL}
                        : (zz_verdict){ZZ_INCONCLUSIVE, "The interval is too wide to tell."};
}

zz_verdict zz_judge_order(const zz_results *results, const zz_profile *profile)
{
    if (profile->failure != NULL) {
        return (zz_verdict){ZZ_FAILED, profile->failure};
    }
    if (profile->count == 0) {
        return (zz_verdict){ZZ_NOT_RUN, NULL};
    }
    if (profile->count + profile->idle < results->spec.row_count) {
        return (zz_verdict){ZZ_INCONCLUSIVE, "It covers only some of the problems."};
    }
    zz_verdict verdict = {ZZ_REPRODUCED, NULL};
    for (size_t other = 1; other < profile->spec->run_count; other++) {
        const zz_verdict each = judge_duel(profile, zz_profile_duel(profile, other));
        verdict = each.kind > verdict.kind ? each : verdict;
    }
    return zz_qualify(results, verdict);
}
