/* A ledger of claims, for people and for programs. */
#ifndef ZZ_CLI_LEDGER_VIEW_H
#define ZZ_CLI_LEDGER_VIEW_H

#include "proofs-checks/ledger.h"

#include <jansson.h>

void zz_print_ledger(const zz_ledger *ledger);

/* A list of objects. */
json_t *zz_ledger_json(const zz_ledger *ledger);

#endif
