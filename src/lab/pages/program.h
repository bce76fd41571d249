/* Running Pandoc and gnuplot, with no shell between. */
#ifndef ZZ_LAB_PAGES_PROGRAM_H
#define ZZ_LAB_PAGES_PROGRAM_H

#include "zigzag.h"

/* Feeds the file `input` to the program, and makes what it prints the file `output`, if it
 * succeeds. `arguments` starts with its name and ends with a null. */
zz_status zz_filter_file(const char *const *arguments, const char *input, const char *output,
                         zz_error *error);

#endif
