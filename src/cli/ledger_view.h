/* A ledger of claims, for people and for programs. */
#ifndef ZZ_CLI_LEDGER_VIEW_H
#define ZZ_CLI_LEDGER_VIEW_H

#include "cli/command.h"
#include "proofs-checks/ledger.h"

#include <jansson.h>

/* If it is `brief`, the claims that never applied are only counted. */
void zz_print_ledger(const zz_ledger *ledger, bool brief);
void zz_print_tally(const zz_tally *tally);
void zz_print_ledger_heading(void);

/* A list of objects. */
json_t *zz_ledger_json(const zz_ledger *ledger);

/* Prints it, as --json asks, and sets the exit status. It takes over `object`, which holds the
 * other members of the JSON. */
zz_status zz_show_ledger(zz_call *call, const zz_ledger *ledger, json_t *object);

#endif
