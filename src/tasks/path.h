/* A path keeps only the nonzeros of each point. */
#ifndef ZZ_TASKS_PATH_H
#define ZZ_TASKS_PATH_H

#include "base/memory.h"
#include "linalg/matrix.h"

typedef struct zz_path_stop {
    zz_path_step step;
    zz_index count;
    zz_index *variables; /* increasing */
    double *values;
} zz_path_stop;

struct zz_path {
    zz_index variables;
    int64_t length;
    zz_path_stop *stops;
    zz_outcome ending; /* what cut it short; ZZ_CONVERGED if nothing did */
    zz_pool pool;
};

zz_status zz_check_lambdas(const double *lambdas, int64_t count, zz_error *error);

/* ZZ_CONVERGED if it is whole and every solve has; else what went otherwise. */
zz_outcome zz_path_outcome(const zz_path *path);

#endif
