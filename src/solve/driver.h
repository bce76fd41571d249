/* The one loop that runs every method. It owns stopping, timing, counting and interruption. */
#ifndef ZZ_SOLVE_DRIVER_H
#define ZZ_SOLVE_DRIVER_H

#include "solve/options.h"
#include "solve/result.h"

/* The method must take this kind of problem; zz_solve sees to that. */
zz_status zz_drive(const zz_problem *problem, const zz_options *options, zz_result **result,
                   zz_error *error);

#endif
