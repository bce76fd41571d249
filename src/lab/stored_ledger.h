/* The outcome of zigzag check, kept in a folder of results for the report. */
#ifndef ZZ_LAB_STORED_LEDGER_H
#define ZZ_LAB_STORED_LEDGER_H

#include "zigzag.h"

#include <jansson.h>

/* A folder holds one of trials, and one of a hunt. */
zz_status zz_store_ledger(const char *folder, bool of_hunt, const char *command, json_t *claims,
                          zz_error *error);

/* An object with `command`, `provenance` and `claims`; null if there is none. */
zz_status zz_load_ledger(const char *folder, bool of_hunt, json_t **ledger, zz_error *error);

#endif
