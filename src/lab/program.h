/* Running other programs. */
#ifndef ZZ_LAB_PROGRAM_H
#define ZZ_LAB_PROGRAM_H

#include "zigzag.h"

/* Feeds the file `input` to the program, and makes what it prints the file `output`, if it
 * succeeds. `arguments` starts with its name and ends with a null. */
zz_status zz_filter_file(const char *const *arguments, const char *input, const char *output,
                         zz_error *error);

/* The same, but the program is ended after `max_seconds`. `*seconds` is how long it ran, or
 * infinity if it was ended; there is then no output. */
zz_status zz_time_program(const char *const *arguments, const char *input, const char *output,
                          double max_seconds, double *seconds, zz_error *error);

/* With no input, and with all that it prints on our standard error. */
zz_status zz_run_program(const char *const *arguments, double max_seconds, zz_error *error);

/* Whether a folder of PATH holds it. */
bool zz_is_installed(const char *program);

#endif
