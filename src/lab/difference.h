/* What differs between two sets of results. */
#ifndef ZZ_LAB_DIFFERENCE_H
#define ZZ_LAB_DIFFERENCE_H

#include "lab/results.h"

/* Zeroed but for its list, it is empty. */
typedef struct zz_difference {
    json_t *changes; /* objects with a `kind`, and where it is; docs/experiments.md has the keys */
    int64_t same;    /* values that agree, but for rounding */
    int64_t noise; /* times, and values of runs that a clock cut short, that differ by no more than
                      that */
} zz_difference;

/* Either may be null, if only one set has that experiment. */
void zz_compare_results(const zz_results *before, const zz_results *after,
                        zz_difference *difference);

#endif
