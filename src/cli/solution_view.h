/* The outcome of a solve, for people and for programs. */
#ifndef ZZ_CLI_SOLUTION_VIEW_H
#define ZZ_CLI_SOLUTION_VIEW_H

#include "cli/job.h"
#include "solve/result.h"

#include <jansson.h>

/* What is solved, and by what. For a path it leaves lambda out. */
void zz_print_job(const zz_job *job);

/* The same as members of an object. `seconds` are those after the problem was set up. */
json_t *zz_job_json(const zz_job *job, double seconds);

json_t *zz_work_json(const zz_work *work);

void zz_print_solution(const zz_job *job, const zz_result *result);
json_t *zz_solution_json(const zz_job *job, const zz_result *result);

#endif
