/* What the cells of one run on one row gave. */
#ifndef ZZ_LAB_JUDGING_SUMMARY_H
#define ZZ_LAB_JUDGING_SUMMARY_H

#include "lab/results.h"

enum {
    ZZ_ALL_SEEDS = -1
};

typedef struct zz_place {
    size_t row;
    size_t run;
    int seed;    /* or ZZ_ALL_SEEDS */
    int reading; /* of a gauge, from 1; or 0 for the value at the end */
} zz_place;

static inline zz_place zz_all_seeds(size_t row, size_t run)
{
    return (zz_place){.row = row, .run = run, .seed = ZZ_ALL_SEEDS};
}

/* Of one cell's values. */
bool zz_has_converged(const json_t *values);
bool zz_is_capped(const json_t *values);

/* The values at a run's last point. A cell has `last` only if that is not the point returned. */
const json_t *zz_last_point(const json_t *values);

/* The first cell there; null if there is none. */
const json_t *zz_cell_at(const zz_results *results, zz_place place);

typedef struct zz_summary {
    int expected;
    int done;
    int finished;        /* those done that reached their goal */
    int capped;          /* those that did not, for want of time */
    int recorded;        /* those done that come from the record, among others that do not */
    const char *failure; /* the first error; null if there is none */
    double mean;         /* of the value asked for, over those done */
    double squares;      /* about the mean */
    double least; /* for an objective, less its gap; unless the run's goal is a rule of its own */
    double most;
} zz_summary;

zz_summary zz_summarise(const zz_results *results, zz_place place, const char *value);

/* The level on that place's instance; NaN if there is none, or its run missed its goal. */
double zz_level_at(const zz_results *results, zz_place place, zz_spec_level level);

#endif
