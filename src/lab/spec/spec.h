/* An experiment: each of its runs solves each of its rows, and its tables and profiles say how to
 * show and judge the outcome. docs/experiments.md describes the file. */
#ifndef ZZ_LAB_SPEC_SPEC_H
#define ZZ_LAB_SPEC_SPEC_H

#include "base/memory.h"
#include "lab/digits.h"
#include "model/recipe.h"

#include <jansson.h>

typedef enum zz_scale {
    ZZ_QUICK,
    ZZ_FULL
} zz_scale;

/* In the order of zz_scale, then a null. */
extern const char *const zz_scale_names[];

/* The numbers that a cell measures, then a null. */
extern const char *const zz_value_names[];

typedef struct zz_spec_scale {
    int repeats;
    double max_seconds; /* for each cell */
    const char *shrunk; /* how it falls short of the paper's; null if it does not */
} zz_spec_scale;

typedef struct zz_spec_run {
    const char *name;
    const char *method;
    json_t *settings;
    double tolerance;
    int repeats;              /* 0 for the scale's */
    const zz_recipe *problem; /* null for the row's */

    /* If not null, the run stops at this earlier run's objective, rounded up to so many digits. */
    const struct zz_spec_run *target;
    int target_digits;
} zz_spec_run;

/* What a row says about one run. */
typedef struct zz_spec_entry {
    bool wanted;
    json_t *printed;         /* the paper's values, as text, by name */
    const char *cause;       /* shown if they differ from ours */
    const char *unspecified; /* why the paper's instance cannot be rebuilt */
} zz_spec_entry;

typedef struct zz_spec_row {
    const char *label;
    const char *note;
    const zz_recipe *problem;
    zz_spec_entry *entries; /* one for each run */

    const char *data;        /* a data set's name */
    const char *unavailable; /* why it is not in the manifest */
    int first_rows;          /* 0 for all */

    const char *generator; /* if there is no data set */
    json_t *settings;
    int seed;
} zz_spec_row;

typedef struct zz_spec_column {
    const char *title;
    const char *value;
    bool compared; /* with a printed value */
    zz_rounding rounding;
    zz_rounding other_rounding; /* another reading, whose score is reported; else the same */
} zz_spec_column;

typedef struct zz_spec_table {
    const char *title;
    size_t run;
    zz_spec_column *columns;
    size_t column_count;
} zz_spec_table;

typedef struct zz_spec_profile {
    const char *title;
    const char *value;
    size_t *runs;
    size_t run_count;
    bool claims_order; /* the paper says that the first run is ahead of each other one */
} zz_spec_profile;

/* Its strings point into the tree. */
typedef struct zz_spec {
    json_t *tree;
    zz_pool pool;
    const char *name; /* such as active_bcd/table-1 */
    const char *paper;
    const char *title;
    const char *about;
    const char *stand_in; /* why the rows are not the paper's; null if they are */
    int order;
    zz_spec_scale scales[2];
    zz_spec_run *runs;
    size_t run_count;
    zz_spec_row *rows;
    size_t row_count;
    zz_spec_table *tables;
    size_t table_count;
    zz_spec_profile *profiles;
    size_t profile_count;
} zz_spec;

/* With either, `spec` may be released whether or not it succeeds. */
zz_status zz_spec_read(const char *path, zz_spec *spec, zz_error *error);
zz_status zz_spec_parse(json_t *tree, const char *name, zz_spec *spec, zz_error *error);

void zz_spec_release(zz_spec *spec);

/* How often the run solves the row; 0 if it does not. */
int zz_repeats_of(const zz_spec *spec, zz_scale scale, size_t row, size_t run);

#endif
