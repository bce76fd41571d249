/* A run's first steps on a tiny problem, each with the tests that the checkers made of it. */
#ifndef ZZ_LAB_WALK_STEPS_H
#define ZZ_LAB_WALK_STEPS_H

#include "solve/options.h"

#include <jansson.h>

/* An object with the method's `name` and `summary`, and its `steps`. Each of those has `x`,
 * `objective`, `topic`, and for each claim its tightest test, in `tests`. */
zz_status zz_record_steps(const zz_problem *problem, const zz_options *options, json_t **walk,
                          zz_error *error);

#endif
