/* One solve of the lab, and the numbers that it yields. */
#ifndef ZZ_LAB_CELLS_MEASURE_H
#define ZZ_LAB_CELLS_MEASURE_H

#include "lab/cells/row_data.h"
#include "solve/options.h"

/* A cell: one instance, problem, method, settings and seed. */
typedef struct zz_task {
    zz_row_data *data;
    json_t *identity; /* of the data */
    const zz_spec_run *run;
    int seed;
    double target; /* NaN if there is none */
    double max_seconds;
} zz_task;

const zz_recipe *zz_task_problem(const zz_task *task);

/* The run's method, settings and tolerance. They own nothing. */
zz_status zz_options_of_run(const zz_spec_run *run, zz_options *options, zz_error *error);

/* Solves, and gives each of zz_value_names, `status`, `limit`, and `target` if there is one. */
zz_status zz_measure(const zz_task *task, json_t **values, zz_error *error);

#endif
