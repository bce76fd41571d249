/* A page, standing alone, that steps through runs on a problem in two or three variables. */
#ifndef ZZ_LAB_WALK_WALK_H
#define ZZ_LAB_WALK_WALK_H

#include "solve/options.h"
#include "zigzag_io.h"

zz_status zz_check_walkable(const zz_problem *problem, zz_error *error);

/* It shows the run of these options first; then every other method that takes the problem, from the
 * same start. `dataset` names the axes. */
zz_status zz_write_walk(const zz_problem *problem, const zz_dataset *dataset,
                        const zz_options *options, const char *home, const char *path,
                        zz_error *error);

#endif
