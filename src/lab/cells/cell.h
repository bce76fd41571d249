/* A cell's file: named by a hash of its inputs, and stamped with a hash of the sources it used. */
#ifndef ZZ_LAB_CELLS_CELL_H
#define ZZ_LAB_CELLS_CELL_H

#include "lab/cells/measure.h"

typedef enum zz_cell_state {
    ZZ_CELL_MISSING, /* or failed, or cut short by a cap that has since been raised */
    ZZ_CELL_STALE,   /* made by other sources */
    ZZ_CELL_FRESH
} zz_cell_state;

typedef struct zz_cell {
    zz_cell_state state;
    json_t *content; /* with `provenance`, and `values` or `error`; null if missing */
    json_t *inputs;
    const char *path;
    char sources[17];
    zz_pool pool;
} zz_cell;

/* Finds the task's cell in `folder`. One that failed counts as missing, and has content only if
 * `keeps_failure`. `cell` may be released in any case. */
zz_status zz_cell_open(zz_cell *cell, const char *folder, const zz_task *task, bool keeps_failure,
                       zz_error *error);

/* Measures and stores it. A task that fails or crashes is stored as failed, which is no error here.
 */
zz_status zz_cell_compute(zz_cell *cell, const zz_task *task, zz_error *error);

void zz_cell_release(zz_cell *cell);

#endif
