/* The words and flags that describe a problem, for every command that takes one. */
#ifndef ZZ_CLI_PROBLEM_FLAGS_H
#define ZZ_CLI_PROBLEM_FLAGS_H

#include "cli/command.h"
#include "io/folder.h"

extern const zz_flag zz_problem_flags[];

typedef struct zz_loaded_problem {
    zz_dataset *dataset;
    zz_problem *problem;
    const double *optimum; /* as a folder states it; null unless this is the folder's own problem */
    double read_seconds;
    double setup_seconds; /* everything after the data was in memory */
} zz_loaded_problem;

/* `loaded` starts zeroed, and may be released whether or not this succeeds. */
zz_status zz_load_problem(zz_call *call, zz_loaded_problem *loaded);
void zz_loaded_problem_release(zz_loaded_problem *loaded);

/* Left empty unless the data is a folder. */
zz_status zz_index_of_data(zz_call *call, zz_folder_index *index);

/* The folder's, if the duality gap confirms it; else null. It says which, on standard error. */
const double *zz_trusted_optimum(const zz_call *call, const zz_loaded_problem *loaded);

/* Refuses a file to be written if it is one of those that the problem is read from. */
zz_status zz_check_not_input(zz_call *call, const char *path);

#endif
