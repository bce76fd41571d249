/* Performance profiles (Dolan and Moré), and the verdict on which method is ahead. */
#ifndef ZZ_LAB_PROFILE_H
#define ZZ_LAB_PROFILE_H

#include "lab/verdict.h"

typedef struct zz_profile {
    const zz_spec_profile *spec;
    size_t count; /* of the rows that are compared */
    size_t idle;  /* complete rows that are left out, since no run had to take a step */
    size_t *rows;
    double *costs; /* for each of those, each run's mean; infinite if a repeat fell short */
    const char *failure;
} zz_profile;

zz_status zz_profile_compute(const zz_results *results, const zz_spec_profile *spec, zz_pool *pool,
                             zz_profile *profile, zz_error *error);

static inline double zz_profile_cost(const zz_profile *profile, size_t problem, size_t run)
{
    return profile->costs[problem * profile->spec->run_count + run];
}

/* The run's cost over the best run's, on one problem. */
double zz_profile_ratio(const zz_profile *profile, size_t problem, size_t run);

/* The share of problems on which that ratio is at most `factor`. */
double zz_profile_share(const zz_profile *profile, size_t run, double factor);

/* The first run against another. */
typedef struct zz_duel {
    size_t wins;   /* problems where the first costs less */
    size_t paired; /* problems that both finished at a cost above 0 */
    double mean;   /* over those, the geometric mean of the other's cost over the first's */
    double low;    /* its 95% interval by Student's t; 0 and infinity for fewer than two */
    double high;
} zz_duel;

zz_duel zz_profile_duel(const zz_profile *profile, size_t other);

/* On the claim that the first run is ahead of all others. */
zz_verdict zz_judge_order(const zz_results *results, const zz_profile *profile);

#endif
