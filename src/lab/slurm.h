/* Running a plan's units as Slurm's job arrays. */
#ifndef ZZ_LAB_SLURM_H
#define ZZ_LAB_SLURM_H

#include "lab/plan.h"

/* Writes the scripts and their logs in the lab's folder, submits them, and waits. `command` is a
 * line for the shell that runs the spec; each task adds its --shard. */
zz_status zz_run_on_slurm(const zz_lab *lab, const zz_spec *spec, const zz_plan *plan,
                          const char *command, zz_error *error);

#endif
