/* Judging results by the rules that their spec states. */
#ifndef ZZ_LAB_VERDICT_H
#define ZZ_LAB_VERDICT_H

#include "lab/results.h"

/* A row's verdict is the latest in this list among those of its values. */
typedef enum zz_verdict_kind {
    ZZ_REPRODUCED,
    ZZ_INCONCLUSIVE,
    ZZ_DIFFERS,
    ZZ_NOT_RUN,
    ZZ_FAILED,
    ZZ_VERDICT_KINDS
} zz_verdict_kind;

typedef struct zz_verdict {
    zz_verdict_kind kind;
    const char *reason; /* null if there is none to give */
} zz_verdict;

const char *zz_verdict_name(zz_verdict_kind kind);

/* A measured value against a printed one, digit for digit. */
typedef struct zz_comparison {
    zz_verdict verdict;
    const char *printed; /* null if the paper has no such value, and then there is no verdict */
    char ours[32];       /* rounded alike; empty if not measured */
} zz_comparison;

zz_comparison zz_compare_digits(const zz_results *results, size_t row, size_t run,
                                const char *value, zz_rounding rounding);

/* The verdict on a run of a row that was not, or could not be, completed; else ZZ_REPRODUCED. */
zz_verdict zz_completeness(const zz_results *results, size_t row, size_t run, zz_summary summary);

/* Results at a shrunk scale, or on stand-ins, cannot decide for or against the paper. */
zz_verdict zz_qualify(const zz_results *results, zz_verdict verdict);

#endif
