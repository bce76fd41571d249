#include "cli/plan_view.h"

#include "io/stored/stored.h"
#include "lab/cells/libsvm.h"
#include "lab/record.h"
#include "lab/results.h"

#include <stdio.h>
#include <string.h>

void zz_show_due(void *context, const zz_lab_event *event)
{
    (void)context;
    if (event->news == ZZ_ROW_ABSENT) {
        printf("%s: %s is absent: %s\n", event->spec->name, event->row->label, event->detail);
    } else {
        printf("%s: %s, %s, seed %d is due\n", event->spec->name, event->row->label,
               event->run->name, event->seed);
    }
}

void zz_print_counts(const zz_lab *lab, const zz_spec *spec, const zz_lab_counts *counts)
{
    printf("%s (%s): %d cells %s, %d up to date", spec->name, zz_scale_names[lab->scale],
           counts->run, lab->dry_run ? "due" : "run", counts->fresh);
    if (counts->failed > 0) {
        printf(", %d failed", counts->failed);
    }
    if (counts->missing > 0) {
        printf(", %d missing (see %s/slurm)", counts->missing, lab->folder);
    }
    if (counts->stale > 0) {
        printf(", %d kept from other sources", counts->stale);
    }
    if (counts->absent_rows > 0) {
        printf("; %d rows lack data", counts->absent_rows);
    }
    if (counts->without_libsvm > 0) {
        printf("; %d cells need the program " ZZ_LIBSVM_PROGRAM ", which is not installed",
               counts->without_libsvm);
    }
    putchar('\n');
    fflush(stdout);
}

static bool is_first_to_name(const zz_spec *spec, size_t row)
{
    size_t first = 0;
    while (spec->rows[first].data == NULL ||
           strcmp(spec->rows[first].data, spec->rows[row].data) != 0) {
        first++;
    }
    return first == row;
}

static void print_downloads(const zz_lab *lab, const zz_spec *spec)
{
    const char *opening = "  downloads:";
    for (size_t k = 0; k < spec->row_count; k++) {
        const zz_spec_row *row = &spec->rows[k];
        const zz_catalog_entry *entry =
            row->data != NULL ? zz_catalog_find(lab->catalog, row->data) : NULL;
        if (entry != NULL && is_first_to_name(spec, k) && !zz_catalog_is_present(entry) &&
            (lab->scale == ZZ_FULL || !row->is_only_full) &&
            (lab->rows == NULL || zz_list_has(lab->rows, row->label))) {
            printf("%s %s", opening, entry->name);
            if (entry->nonzeros > 0) {
                printf(" (about %.0f MB of matrix)", ceil(12e-6 * (double)entry->nonzeros));
            }
            opening = ",";
        }
    }
    puts(opening[0] == ',' ? "; without them their rows are left out" : "  downloads: none");
}

static void print_recorded_time(const zz_found_spec *found)
{
    zz_pool pool = {0};
    zz_results results;
    if (zz_results_read(zz_record_path(found->path, found->spec.name, &pool), &results, NULL) ==
        ZZ_OK) {
        const json_t *cells = json_object_get(results.tree, "cells");
        double seconds = 0;
        for (size_t k = 0; k < json_array_size(cells); k++) {
            seconds += fmax(
                zz_member_number(json_object_get(json_array_get(cells, k), "values"), "seconds"),
                0);
        }
        printf("; the %zu solves of the recorded run took %.1f", json_array_size(cells),
               ceil(seconds / 6) / 10);
    }
    zz_results_release(&results);
    zz_pool_release(&pool);
}

void zz_print_plan(const zz_lab *lab, const zz_found_spec *found, const zz_plan *plan)
{
    zz_print_counts(lab, &found->spec, &plan->counts);
    print_downloads(lab, &found->spec);
    if (plan->units.count > 0) {
        printf("  memory: about %.2f GB, for the largest row that is here\n", plan->bytes / 1e9);
        printf(isfinite(plan->seconds) ? "  time, in minutes: at most %.1f, by the caps"
                                       : "  time, in minutes: not all cells have a cap",
               plan->seconds / 60);
        if (lab->scale == ZZ_FULL) {
            print_recorded_time(found);
        }
        putchar('\n');
    }
}
