/* Running a spec: the cells that are due, one at a time, and then its results file. */
#ifndef ZZ_LAB_EXPERIMENT_H
#define ZZ_LAB_EXPERIMENT_H

#include "extend/extensions.h"
#include "io/catalog/catalog.h"
#include "lab/cells/cell.h"
#include "lab/spec/spec.h"

typedef enum zz_lab_news {
    ZZ_CELL_DUE,    /* it is about to run; or would, in a dry run */
    ZZ_CELL_FAILED, /* the detail is why */
    ZZ_ROW_ABSENT   /* there is no run, and the detail is why or what to do */
} zz_lab_news;

typedef struct zz_lab_event {
    zz_lab_news news;
    const zz_spec *spec;
    const zz_spec_row *row;
    const zz_spec_run *run;
    int seed;
    const char *detail;
    int unit;           /* the number of its instance, among the spec's, from 0 */
    double bytes;       /* about what that needs */
    double max_seconds; /* of the cell */
} zz_lab_event;

typedef struct zz_lab {
    const char *folder;
    const zz_catalog *catalog;
    zz_scale scale;
    const char
        *rows; /* labels between commas; null for all. Other rows keep the cells they have. */
    const json_t *only; /* the cells to take, from zz_list_recorded; null for all */
    bool dry_run;
    bool no_cap;
    bool refresh; /* rerun stale cells at the full scale too */

    /* The cells of one instance are a unit, since they share its data, and some need another's
     * answer. If `shards` is not 0, only the units whose number leaves `shard` when divided by it
     * are run. */
    int shard;
    int shards;
    bool is_worker;    /* it leaves a unit that another process has, and writes no results */
    bool is_shared;    /* other cells may be running beside its own */
    bool only_gathers; /* it runs no cell */

    void (*notify)(void *context, const zz_lab_event *event);
    void *context;
} zz_lab;

typedef struct zz_lab_counts {
    int run; /* or due, in a dry run */
    int failed;
    int fresh;
    int stale; /* and kept */
    int absent_rows;
    int without_libsvm; /* cells left out, since that program is not installed */
    int missing;        /* cells that were only to be gathered */
    int units;
} zz_lab_counts;

/* Finds each run's method, and tests that every setting, generator and data set that the spec names
 * exists. It must come before a run. */
zz_status zz_bind_experiment(zz_spec *spec, const zz_catalog *catalog,
                             const zz_extensions *extensions, zz_error *error);

/* Fills in all but the task's data, identity and seed. `optimum` is the objective of the run that
 * gives it its target, or NaN. */
void zz_aim_task(const zz_lab *lab, const zz_spec *spec, size_t row, size_t run, double optimum,
                 zz_task *task);

bool zz_cell_is_due(const zz_lab *lab, const zz_cell *cell);

/* Gives the results' tree too, which the caller releases. */
zz_status zz_run_experiment(const zz_lab *lab, const zz_spec *spec, zz_lab_counts *counts,
                            json_t **results, zz_error *error);

#endif
