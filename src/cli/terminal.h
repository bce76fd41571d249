/* The progress line, Ctrl-C, and JSON on standard output. */
#ifndef ZZ_CLI_TERMINAL_H
#define ZZ_CLI_TERMINAL_H

#include "base/error.h"

#include <jansson.h>

/* Rewrites one line of standard error, if that is a terminal. */
void zz_show_progress(const char *format, ...) ZZ_PRINTF(1, 2);
void zz_clear_progress(void);

/* From now on the first SIGINT or SIGTERM only sets a flag. A second ends the program. */
void zz_catch_interrupts(void);
bool zz_was_interrupted(void);

/* A member that Jansson had no memory for looks like one that is rightly null or absent. From the
 * first call on, the second tells whether that may have happened. */
void zz_watch_json(void);
bool zz_json_lacked_memory(void);

/* Prints and releases `value`, which is null if it could not be built. */
zz_status zz_print_json(json_t *value, zz_error *error);

#endif
