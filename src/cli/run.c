#include "cli/command.h"
#include "cli/terminal.h"
#include "lab/experiment.h"
#include "lab/home.h"
#include "lab/record.h"
#include "lab/spec/library.h"

#include <stdio.h>
#include <string.h>

static const zz_flag flags[] = {
    {.name = "--scale", .value = "NAME", .help = "quick (the default) or full"},
    {.name = "--rows", .value = "A,B", .help = "run only the rows with these labels"},
    {.name = "--dry-run", .help = "list the cells that are due and the data that is absent"},
    {.name = "--no-cap", .help = "lift the time cap on each cell"},
    {.name = "--refresh", .help = "rerun full-scale cells that other sources made"},
    {.name = "--record", .help = "also keep full-scale results beside their spec"},
    {.name = "--out", .value = "DIR", .help = "where results go (default " ZZ_DEFAULT_RESULTS ")"},
    ZZ_PLUGIN_FLAG,
    {0}};

static void show_running(const zz_lab_event *event)
{
    if (event->news == ZZ_CELL_DUE) {
        zz_show_progress("%s: %s, %s, seed %d", event->spec->name, event->row->label,
                         event->run->name, event->seed);
    } else if (event->news == ZZ_CELL_FAILED) {
        zz_clear_progress();
        fprintf(stderr, "zigzag: %s: %s, %s: %s\n", event->spec->name, event->row->label,
                event->run->name, event->detail);
    }
}

static void show_plan(const zz_lab_event *event)
{
    if (event->news == ZZ_ROW_ABSENT) {
        printf("%s: %s is absent: %s\n", event->spec->name, event->row->label, event->detail);
    } else {
        printf("%s: %s, %s, seed %d is due\n", event->spec->name, event->row->label,
               event->run->name, event->seed);
    }
}

static zz_status parse_lab(const zz_call *call, zz_lab *lab)
{
    const char *scale = zz_flag_text(call, "--scale");
    *lab = (zz_lab){.folder = zz_has_flag(call, "--out") ? zz_flag_text(call, "--out")
                                                         : ZZ_DEFAULT_RESULTS,
                    .scale = scale != NULL && strcmp(scale, "full") == 0 ? ZZ_FULL : ZZ_QUICK,
                    .rows = zz_flag_text(call, "--rows"),
                    .dry_run = zz_has_flag(call, "--dry-run"),
                    .no_cap = zz_has_flag(call, "--no-cap"),
                    .refresh = zz_has_flag(call, "--refresh"),
                    .notify = zz_has_flag(call, "--dry-run") ? show_plan : show_running};
    if (call->word_count == 0) {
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

static void print_counts(const zz_lab *lab, const zz_spec *spec, const zz_lab_counts *counts)
{
    printf("%s (%s): %d cells %s, %d up to date", spec->name, zz_scale_names[lab->scale],
           counts->run, lab->dry_run ? "due" : "run", counts->fresh);
    if (counts->failed > 0) {
        printf(", %d failed", counts->failed);
    }
    if (counts->stale > 0) {
        printf(", %d kept from other sources", counts->stale);
    }
    if (counts->absent_rows > 0) {
        printf("; %d rows lack data", counts->absent_rows);
    }
    putchar('\n');
    fflush(stdout);
}

static zz_status run_spec(zz_call *call, const zz_lab *lab, const zz_found_spec *found)
{
    zz_lab_counts counts;
    json_t *results = NULL;
    bool recorded = true;
    zz_status status = zz_run_experiment(lab, &found->spec, &counts, &results, call->error);
    zz_clear_progress();
    if (status == ZZ_OK && zz_has_flag(call, "--record")) {
        status = zz_record_results(found->path, results, &call->pool, &recorded, call->error);
    }
    json_decref(results);
    ZZ_TRY(status);
    print_counts(lab, &found->spec, &counts);
    if (!recorded) {
        fprintf(stderr, "zigzag: %s: not recorded, since the present record has more cells\n",
                found->spec.name);
    }
    if (counts.failed > 0) {
        call->exit = ZZ_EXIT_STOPPED_SHORT;
    }
    return ZZ_OK;
}

static zz_status run_all(zz_call *call, zz_catalog *catalog, zz_spec_list *specs)
{
    zz_lab lab;
    const char *home = NULL;
    ZZ_TRY(parse_lab(call, &lab));
    ZZ_TRY(zz_find_home(&call->pool, &home, call->error));
    ZZ_TRY(zz_open_catalog(&call->pool, catalog, call->error));
    lab.catalog = catalog;
    for (size_t k = 0; k < call->word_count; k++) {
        ZZ_TRY(zz_find_specs(specs, call->words[k], home, call->error));
    }
    ZZ_TRY(check_plan(call, &lab, specs));
    for (size_t k = 0; k < specs->count; k++) {
        ZZ_TRY(run_spec(call, &lab, &specs->items[k]));
    }
    return ZZ_OK;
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
        "SPEC is a YAML file, or a name such as active_bcd/table-1; PAPER is all of a paper's.",
    .flags = {flags},
    .run = run};
