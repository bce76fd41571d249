/* The outcome of a solve, for people and for programs. */
#ifndef ZZ_CLI_SOLUTION_VIEW_H
#define ZZ_CLI_SOLUTION_VIEW_H

#include "cli/problem_flags.h"
#include "solve/options.h"
#include "solve/result.h"

#include <jansson.h>

typedef struct zz_solution {
    zz_loaded_problem loaded;
    zz_options *options;
    zz_result *result;
} zz_solution;

void zz_print_solution(const zz_solution *solution);
json_t *zz_solution_json(const zz_solution *solution);

#endif
