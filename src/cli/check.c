#include "cli/command.h"
#include "cli/ledger_view.h"
#include "cli/terminal.h"
#include "proofs-checks/trials.h"

static const zz_flag flags[] = {
    {.name = "--seed", .value = "S", .help = "the first seed (default 0)"},
    {.name = "--seeds", .value = "N", .help = "how many seeds (default 5)"},
    {.name = "--json", .help = "print one JSON object"},
    {0}};

static zz_status check(zz_call *call)
{
    uint64_t first_seed = 0;
    uint64_t seeds = 5;
    zz_ledger ledger;
    ZZ_TRY(zz_flag_whole(call, "--seed", &first_seed));
    ZZ_TRY(zz_flag_whole(call, "--seeds", &seeds));
    if (seeds == 0) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--seeds must be at least 1");
    }
    ZZ_TRY(zz_ledger_open(&ledger, call->words, call->word_count, &call->pool, call->error));
    ZZ_TRY(zz_run_trials(&ledger, first_seed, seeds, call->error));
    call->exit = zz_ledger_has_failures(&ledger) ? ZZ_EXIT_CLAIM_FAILED : ZZ_EXIT_DONE;
    if (zz_has_flag(call, "--json")) {
        return zz_print_json(json_pack("{s:o}", "claims", zz_ledger_json(&ledger)), call->error);
    }
    zz_print_ledger(&ledger);
    return ZZ_OK;
}

const zz_command zz_check_command = {
    .name = "check",
    .usage = "[PAPER|CLAIM]... [OPTION]...",
    .summary = "Test the papers' claims on live runs over generated problems.\n"
               "A margin of 0 is tight, and below 0 is broken. For your own data: solve --check.",
    .flags = {flags},
    .run = check};
