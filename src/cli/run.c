#include "base/number.h"
#include "cli/budget_flags.h"
#include "cli/command.h"
#include "cli/plan_view.h"
#include "cli/terminal.h"
#include "extend/program.h"
#include "lab/experiment.h"
#include "lab/home.h"
#include "lab/own_paper.h"
#include "lab/pages/report.h"
#include "lab/record.h"
#include "lab/results.h"
#include "lab/slurm/slurm.h"
#include "lab/spec/library.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const zz_flag flags[] = {
    {.name = "--scale", .value = "NAME", .help = "quick (the default) or full"},
    {.name = "--rows", .value = "A,B", .help = "run only the rows with these labels"},
    {.name = "--dry-run", .help = "tell what is due, and the downloads, memory and time for it"},
    {.name = "--no-cap", .help = "lift the time cap on each cell"},
    {.name = "--refresh", .help = "rerun full-scale cells that other sources made"},
    {.name = "--record", .help = "also keep full-scale results beside their spec"},
    {.name = "--as-recorded", .help = "take only the full-scale cells that the record has"},
    {.name = "--jobs",
     .value = "N",
     .help = "run so many cells at a time, within the memory; it disturbs their times"},
    {.name = "--slurm",
     .help = "submit the cells that are due as job arrays, wait, and gather them"},
    {.name = "--shard",
     .value = "K/N",
     .help = "run only part K of N; a plain run then gathers all"},
    {.name = "--out", .value = "DIR", .help = "where results go (default " ZZ_DEFAULT_RESULTS ")"},
    ZZ_PLUGIN_FLAG,
    {0}};

static void show_running(void *context, const zz_lab_event *event)
{
    (void)context;
    if (event->news == ZZ_CELL_DUE) {
        zz_show_progress("%s: %s, %s, seed %d", event->spec->name, event->row->label,
                         event->run->name, event->seed);
    } else if (event->news == ZZ_CELL_FAILED) {
        zz_clear_progress();
        fprintf(stderr, "zigzag: %s: %s, %s: %s\n", event->spec->name, event->row->label,
                event->run->name, event->detail);
    }
}

static zz_status parse_division(const zz_call *call, zz_lab *lab, uint64_t *jobs)
{
    const char *shard = zz_flag_text(call, "--shard");
    const int ways = zz_has_flag(call, "--jobs") + zz_has_flag(call, "--slurm") + (shard != NULL);
    ZZ_TRY(zz_flag_whole(call, "--jobs", jobs));
    if (ways > 1 || *jobs < 1 || (shard != NULL && zz_has_flag(call, "--record"))) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "give one of --slurm, --shard and --jobs, which is at least 1; and no "
                       "--record with --shard");
    }
    if (shard == NULL) {
        return ZZ_OK;
    }
    const char *slash = shard + strcspn(shard, "/");
    uint64_t part = 0;
    uint64_t parts = 0;
    if (*slash == '\0' || !zz_parse_unsigned(shard, slash, &part) ||
        !zz_parse_unsigned(slash + 1, slash + strlen(slash), &parts) || part < 1 || part > parts ||
        parts > INT32_MAX) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--shard must be K/N, with K from 1 to N, not '%s'",
                       shard);
    }
    lab->shard = (int)part - 1;
    lab->shards = (int)parts;
    lab->is_shared = parts > 1;
    return ZZ_OK;
}

static const char *folder_for(zz_call *call)
{
    return zz_has_flag(call, "--out") ? zz_flag_text(call, "--out")
           : call->word_count == 1 && zz_is_own_paper(call->words[0])
               ? zz_report_of_paper(call->words[0], &call->pool)
               : ZZ_DEFAULT_RESULTS;
}

static zz_status parse_lab(zz_call *call, zz_lab *lab)
{
    const char *scale = zz_flag_text(call, "--scale");
    const bool has_budget = zz_has_flag(call, "--budget");
    *lab = (zz_lab){.folder = folder_for(call),
                    .scale = has_budget || (scale != NULL && strcmp(scale, "full") == 0) ? ZZ_FULL
                                                                                         : ZZ_QUICK,
                    .rows = zz_flag_text(call, "--rows"),
                    .dry_run = zz_has_flag(call, "--dry-run"),
                    .no_cap = zz_has_flag(call, "--no-cap"),
                    .refresh = zz_has_flag(call, "--refresh"),
                    .notify = zz_has_flag(call, "--dry-run") ? zz_show_due : show_running};
    if (has_budget ? scale != NULL && strcmp(scale, "quick") == 0 : zz_has_flag(call, "--memory")) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "--budget needs the full scale, and --memory a budget");
    }
    if (call->word_count == 0 && !has_budget) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "name a spec or a paper, such as active_bcd");
    }
    if (lab->folder[0] == '\0') {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--out needs a folder's name");
    }
    if (scale != NULL && strcmp(scale, zz_scale_names[lab->scale]) != 0) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--scale must be quick or full, not '%s'", scale);
    }
    if (zz_has_flag(call, "--record") && (lab->scale != ZZ_FULL || lab->dry_run)) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--record needs --scale full, and no --dry-run");
    }
    if (zz_has_flag(call, "--as-recorded") && (lab->scale != ZZ_FULL || has_budget)) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "--as-recorded needs --scale full, and no --budget");
    }
    return ZZ_OK;
}

static bool has_row(const zz_spec_list *specs, const char *label)
{
    for (size_t k = 0; k < specs->count; k++) {
        for (size_t row = 0; row < specs->items[k].spec.row_count; row++) {
            if (strcmp(specs->items[k].spec.rows[row].label, label) == 0) {
                return true;
            }
        }
    }
    return false;
}

/* Every mistake should show before hours of work, not after. */
static zz_status check_plan(zz_call *call, const zz_lab *lab, const zz_spec_list *specs)
{
    for (size_t k = 0; k < specs->count; k++) {
        if (zz_bind_experiment(&specs->items[k].spec, lab->catalog, &call->extensions,
                               call->error) != ZZ_OK) {
            zz_error_prefix(call->error, "%s", specs->items[k].path);
            return ZZ_INVALID;
        }
    }
    for (const char *at = lab->rows; at != NULL && *at != '\0'; at += strspn(at, ", ")) {
        const char *label = zz_pool_format(&call->pool, "%.*s", (int)strcspn(at, ","), at);
        if (!has_row(specs, label)) {
            return ZZ_FAIL(call->error, ZZ_NOT_FOUND, "--rows: no row has the label '%s'", label);
        }
        at += strcspn(at, ",");
    }
    return ZZ_OK;
}

static void tell(const char *news)
{
    fprintf(stderr, "zigzag: %s\n", news);
}

static zz_status run_on_cluster(zz_call *call, const zz_lab *lab, const zz_found_spec *found,
                                zz_plan *plan)
{
    const char *start =
        zz_pool_format(&call->pool, "%s run %s --out %s", zz_quoted(call, zz_own_path(&call->pool)),
                       zz_quoted(call, found->path), zz_quoted(call, lab->folder));
    const zz_cluster_run run = {
        zz_with_flags(call, start, "--scale, --rows, --no-cap, --refresh, --as-recorded, --plugin"),
        zz_was_interrupted, tell};
    zz_catch_interrupts();
    return zz_run_on_slurm(lab, &found->spec, run, plan, call->error);
}

/* Runs what is due by the way that the flags ask for, short of a plain run. */
static zz_status divide_work(zz_call *call, const zz_lab *lab, const zz_found_spec *found,
                             uint64_t jobs, zz_lab_counts *due)
{
    const bool submits = zz_has_flag(call, "--slurm") && !lab->dry_run;
    zz_plan plan = {0};
    zz_status status = submits ? run_on_cluster(call, lab, found, &plan)
                               : zz_make_plan(lab, &found->spec, &plan, call->error);
    if (status == ZZ_OK && lab->dry_run) {
        zz_print_plan(lab, found, &plan);
    } else if (status == ZZ_OK && !submits) {
        status = zz_run_side_by_side(lab, &found->spec, &plan,
                                     (int)(jobs < INT32_MAX ? jobs : INT32_MAX), call->error);
    }
    *due = plan.counts;
    free(plan.units.items);
    return status;
}

static zz_status keep_results(zz_call *call, const zz_lab *lab, const zz_found_spec *found,
                              json_t *results)
{
    bool recorded = true;
    if (zz_has_flag(call, "--record")) {
        ZZ_TRY(zz_record_results(found->path, results, &call->pool, &recorded, call->error));
    }
    if (!recorded) {
        fprintf(stderr, "zigzag: %s: not recorded, since the present record has more cells\n",
                found->spec.name);
    }
    if (zz_timing_caveat(results) != NULL && lab->shards == 0) {
        fprintf(stderr, "zigzag: %s: mind the times: %s\n", found->spec.name,
                zz_timing_caveat(results));
    }
    return ZZ_OK;
}

static zz_status run_spec(zz_call *call, zz_lab lab, const zz_found_spec *found, uint64_t jobs)
{
    const bool is_divided = jobs > 1 || zz_has_flag(call, "--slurm");
    zz_lab_counts due = {0};
    zz_lab_counts counts;
    json_t *results = NULL;
    ZZ_TRY(lab.dry_run || is_divided ? divide_work(call, &lab, found, jobs, &due) : ZZ_OK);
    if (lab.dry_run) {
        return ZZ_OK;
    }
    lab.only_gathers = zz_has_flag(call, "--slurm");
    zz_status status = zz_run_experiment(&lab, &found->spec, &counts, &results, call->error);
    zz_clear_progress();
    status = status == ZZ_OK ? keep_results(call, &lab, found, results) : status;
    json_decref(results);
    ZZ_TRY(status);
    if (is_divided) {
        counts.run += counts.fresh - due.fresh + (lab.only_gathers ? counts.failed : 0);
        counts.fresh = due.fresh;
    }
    zz_print_counts(&lab, &found->spec, &counts);
    if (counts.failed + counts.missing > 0) {
        call->exit = ZZ_EXIT_STOPPED_SHORT;
    }
    return ZZ_OK;
}

static zz_status run_chosen_cells(zz_call *call, zz_lab lab, const zz_found_spec *found,
                                  uint64_t jobs)
{
    json_t *only = NULL;
    zz_status status = zz_has_flag(call, "--as-recorded")
                           ? zz_list_recorded(found->path, found->spec.name, &only, call->error)
                           : ZZ_OK;
    lab.only = only;
    status = status == ZZ_OK ? run_spec(call, lab, found, jobs) : status;
    json_decref(only);
    return status;
}

/* One experiment at the full scale is what a reviewer runs, and wants to attach. */
static zz_status offer_page(zz_call *call, const zz_lab *lab, const char *home,
                            const zz_spec_list *specs)
{
    if (specs->count != 1 || lab->scale != ZZ_FULL || lab->dry_run || lab->shards > 0 ||
        !zz_is_installed("pandoc") || !zz_is_installed("gnuplot")) {
        return ZZ_OK;
    }
    const char *slug = zz_results_slug(&specs->items[0].spec, lab->scale, &call->pool);
    ZZ_TRY(zz_write_lone_page(lab->folder, home, slug, call->error));
    printf("%s/%s.html\n", lab->folder, slug);
    return ZZ_OK;
}

static zz_status run_all(zz_call *call, zz_catalog *catalog, zz_spec_list *specs)
{
    zz_lab lab;
    const char *home = NULL;
    uint64_t jobs = 1;
    ZZ_TRY(parse_lab(call, &lab));
    ZZ_TRY(parse_division(call, &lab, &jobs));
    ZZ_TRY(zz_find_home(&call->pool, &home, call->error));
    ZZ_TRY(zz_open_catalog(&call->pool, catalog, call->error));
    lab.catalog = catalog;
    for (size_t k = 0; k < call->word_count; k++) {
        ZZ_TRY(zz_find_specs(specs, call->words[k], home, call->error));
    }
    ZZ_TRY(call->word_count == 0 ? zz_find_all_specs(specs, home, call->error) : ZZ_OK);
    ZZ_TRY(check_plan(call, &lab, specs));
    if (zz_has_flag(call, "--budget")) {
        return zz_run_within_budget(call, &lab, specs, jobs);
    }
    for (size_t k = 0; k < specs->count; k++) {
        ZZ_TRY(run_chosen_cells(call, lab, &specs->items[k], jobs));
    }
    return offer_page(call, &lab, home, specs);
}

static zz_status run(zz_call *call)
{
    zz_catalog catalog = {0};
    zz_spec_list specs = {0};
    const zz_status status = run_all(call, &catalog, &specs);
    zz_spec_list_release(&specs);
    zz_catalog_release(&catalog);
    return status;
}

const zz_command zz_run_command = {
    .name = "run",
    .usage = "SPEC|PAPER... [OPTION]...",
    .summary =
        "Run experiments, going on from the cells that are already done.\n"
        "SPEC is a YAML file, or a name such as active_bcd/table-1; PAPER is all of a paper's.\n"
        "For the folder of a paper of your own, the results go to its report/.\n"
        "With --budget, no name means all the papers.",
    .example = "active_bcd/table-1",
    .flags = {flags, zz_budget_flags},
    .run = run};
