#include "cli/claim_flags.h"

#include <string.h>

zz_status zz_complete_ledger(zz_call *call, const zz_folder_run *stored, zz_ledger *ledger)
{
    for (size_t k = 0; zz_own_claim_at(&call->extensions, k) != NULL; k++) {
        const zz_own_claim *own = zz_own_claim_at(&call->extensions, k);
        ZZ_TRY(zz_ledger_add(ledger, &own->claim, &own->paper, &call->pool, call->error));
    }
    for (size_t k = 0; stored != NULL && stored->claim != NULL && k < ledger->count; k++) {
        if (strcmp(ledger->tallies[k].claim->id, stored->claim) == 0) {
            ledger->tallies[k].is_named = true;
            ledger->tallies[k].waived = stored->without;
        }
    }
    for (size_t k = 0; zz_nth_flag(call, "--without", k) != NULL; k++) {
        ZZ_TRY(
            zz_ledger_waive(ledger, zz_nth_flag(call, "--without", k), &call->pool, call->error));
    }
    return ZZ_OK;
}

zz_status zz_open_basic_ledger(zz_call *call, unsigned kinds, zz_ledger *ledger)
{
    static const char *const ids[] = {"active_bcd/feasibility", "active_bcd/monotone-decrease",
                                      "coupled_rcd/feasibility", "coupled_rcd/monotone-decrease"};
    const size_t first = (kinds & ~ZZ_TAKES_COUPLED) != 0 ? 0 : 2;
    const size_t end = (kinds & ZZ_TAKES_COUPLED) != 0 ? 4 : 2;
    return zz_ledger_open(ledger, ids + first, end - first, &call->pool, call->error);
}
