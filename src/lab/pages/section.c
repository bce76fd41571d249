#include "lab/pages/section.h"

#include "io/stored.h"
#include "lab/pages/cell_table.h"
#include "lab/pages/curve_view.h"
#include "lab/pages/profile_view.h"
#include "lab/pages/table_view.h"
#include "lab/pages/trace_view.h"

#include <string.h>

static void write_heading(const zz_page *page, const zz_results *results)
{
    const zz_spec *spec = &results->spec;
    const zz_spec_scale *scale = &spec->scales[results->scale];
    fprintf(page->stream, "## %s {#e-%s}\n\n%s\n\n", zz_one_line(page, spec->title),
            zz_results_slug(spec, results->scale, page->pool), spec->about);
    fprintf(page->stream, "Scale: **%s**", zz_scale_names[results->scale]);
    if (scale->repeats > 1) {
        fprintf(page->stream, ", seeds 0 to %d", scale->repeats - 1);
    }
    if (isfinite(scale->max_seconds)) {
        fprintf(page->stream, ", with a cap of %g s on each solve unless `--no-cap` was given",
                scale->max_seconds);
    }
    fprintf(page->stream, ". %s %s Command: [zigzag run %s \\-\\-scale %s]{.command}\n\n",
            zz_one_line(page, scale->shrunk != NULL ? scale->shrunk : ""),
            zz_one_line(page, spec->stand_in != NULL ? spec->stand_in : ""),
            zz_plain_text(page, spec->name), zz_scale_names[results->scale]);
}

static void write_notes(const zz_page *page, const zz_spec *spec)
{
    fputs("::: notes\n", page->stream);
    for (size_t run = 0; run < spec->run_count; run++) {
        if (strcmp(spec->runs[run].method, "libsvm") == 0) {
            fprintf(page->stream,
                    "- **%s**: The original program, whose time includes reading its file. It is "
                    "not run unless `svm-train` is installed; Debian has it in `libsvm-tools`.\n",
                    zz_plain_text(page, spec->runs[run].name));
        }
        if (spec->runs[run].stand_in != NULL) {
            fprintf(page->stream, "- **%s**: %s\n", zz_plain_text(page, spec->runs[run].name),
                    zz_one_line(page, spec->runs[run].stand_in));
        }
    }
    for (size_t row = 0; row < spec->row_count; row++) {
        if (spec->rows[row].note != NULL) {
            fprintf(page->stream, "- **%s**: %s\n", zz_plain_text(page, spec->rows[row].label),
                    zz_one_line(page, spec->rows[row].note));
        }
    }
    fputs(":::\n\n", page->stream);
}

static void write_absences(const zz_page *page, const zz_results *results)
{
    const size_t count = json_object_size(json_object_get(results->tree, "absent"));
    if (count == 0) {
        return;
    }
    fprintf(page->stream, "::: {.fold summary=\"Rows not run: %zu\"}\n", count);
    for (size_t row = 0; row < results->spec.row_count; row++) {
        const json_t *absence = zz_absence_of(results, row);
        const char *command = zz_member_text(absence, "command", NULL);
        if (absence != NULL) {
            fprintf(page->stream, "- **%s**: ", zz_plain_text(page, results->spec.rows[row].label));
            if (command != NULL) {
                fprintf(page->stream, "[%s]{.command}\n", zz_plain_text(page, command));
            } else {
                fprintf(page->stream, "%s\n",
                        zz_one_line(page, zz_member_text(absence, "reason", "")));
            }
        }
    }
    fputs(":::\n\n", page->stream);
}

static void write_provenance(const zz_page *page, const zz_results *results)
{
    const json_t *list = json_object_get(results->tree, "provenance");
    for (size_t k = 0; k < json_array_size(list); k++) {
        fprintf(page->stream, "[%s]{.provenance}\n\n",
                zz_provenance_text(page, json_array_size(list) > 1 ? "Partly computed" : "Computed",
                                   json_array_get(list, k)));
    }
}

zz_status zz_write_section(const zz_page *page, const zz_results *results, zz_score *score)
{
    const zz_spec *spec = &results->spec;
    const char *data = zz_pool_format(page->pool, "tables/%s%s.csv", page->prefix,
                                      zz_results_slug(spec, results->scale, page->pool));
    write_heading(page, results);
    fprintf(page->stream, "[[Every run's numbers, as CSV](%s)]{.exports}\n\n", data);
    ZZ_TRY(zz_write_cell_table(results, zz_pool_format(page->pool, "%s/%s", page->folder, data),
                               page->error));
    if (zz_timing_caveat(results->tree) != NULL) {
        fprintf(page->stream, "%s %s.\n\n", zz_marked(page, ZZ_DIFFERS, "Mind the times:"),
                zz_timing_caveat(results->tree));
    }
    for (size_t k = 0; k < spec->table_count; k++) {
        zz_write_table(page, results, &spec->tables[k], score);
    }
    for (size_t k = 0; k < spec->profile_count; k++) {
        ZZ_TRY(zz_write_profile(page, results, k, score));
    }
    for (size_t k = 0; k < spec->curve_count; k++) {
        ZZ_TRY(zz_write_curves(page, results, k, score));
    }
    for (size_t k = 0; k < spec->trace_count; k++) {
        ZZ_TRY(zz_write_traces(page, results, k, score));
    }
    write_notes(page, spec);
    write_absences(page, results);
    write_provenance(page, results);
    return page->pool->failed ? ZZ_OUT_OF_MEMORY(page->error) : ZZ_OK;
}
