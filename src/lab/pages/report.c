#include "lab/pages/report.h"

#include "io/file.h"
#include "lab/pages/collection.h"
#include "lab/pages/ledger_view.h"
#include "lab/pages/section.h"
#include "lab/program.h"
#include "lab/stored_ledger.h"

#include <stdlib.h>
#include <string.h>

typedef struct report {
    const char *folder;
    const char *home;
    zz_collection fresh;
    zz_collection recorded;
    json_t *trials; /* stored ledgers; either may be null */
    json_t *hunt;
    zz_pool pool;
    zz_error *error;
} report;

static zz_status render(report *self, const char *source, const char *name)
{
    zz_pool *pool = &self->pool;
    const char *const arguments[] = {
        "pandoc",
        /* With fancy lists, an equation's number at the start of a line would open one. */
        "--from=markdown-raw_html-raw_tex-raw_attribute-native_divs-native_spans-fancy_lists",
        "--to=html5", "--mathml", "--fail-if-warnings", "--wrap=none", "--toc", "--toc-depth=2",
        zz_pool_format(pool, "--template=%s/paper/template.html", self->home),
        zz_pool_format(pool, "--metadata=home:%s", self->home),
        zz_pool_format(pool, "--lua-filter=%s/paper/listings.lua", self->home),
        zz_pool_format(pool, "--lua-filter=%s/paper/layout.lua", self->home),
        zz_pool_format(pool, "--bibliography=%s/paper/references.bib", self->home), "--citeproc",
        NULL};
    const char *target = zz_pool_format(pool, "%s/%s.html", self->folder, name);
    return pool->failed ? ZZ_OUT_OF_MEMORY(self->error)
                        : zz_filter_file(arguments, source, target, self->error);
}

/* The sections come last on a page, but are written first, since the scores come from them. */
static zz_status write_sections(zz_page page, const zz_collection *collection, char **text)
{
    size_t length = 0;
    page.stream = open_memstream(text, &length);
    if (page.stream == NULL) {
        return ZZ_OUT_OF_MEMORY(page.error);
    }
    zz_status status = ZZ_OK;
    for (size_t k = 0; status == ZZ_OK && k < collection->count; k++) {
        status =
            zz_write_section(&page, &collection->items[k].results, &collection->items[k].score);
    }
    return fclose(page.stream) != 0 && status == ZZ_OK ? ZZ_OUT_OF_MEMORY(page.error) : status;
}

static void write_scorecard(const zz_page *page, const zz_collection *collection, const char *file)
{
    static const zz_verdict_kind order[] = {ZZ_REPRODUCED, ZZ_DIFFERS, ZZ_INCONCLUSIVE, ZZ_NOT_RUN,
                                            ZZ_FAILED};
    fputs("| Paper | Experiment | Scale |", page->stream);
    for (size_t v = 0; v < ZZ_COUNT(order); v++) {
        fprintf(page->stream, " %s |", zz_verdict_name(order[v]));
    }
    fputs("\n|:-|:-|:-|-:|-:|-:|-:|-:|\n", page->stream);
    for (size_t k = 0; k < collection->count; k++) {
        const zz_results *results = &collection->items[k].results;
        const zz_spec *spec = &results->spec;
        fprintf(page->stream, "| %s | [%s](%s#e-%s) | %s |",
                zz_plain_text(page, spec->paper != NULL ? spec->paper : ""),
                zz_one_line(page, spec->title), file,
                zz_results_slug(spec, results->scale, page->pool), zz_scale_names[results->scale]);
        for (size_t v = 0; v < ZZ_COUNT(order); v++) {
            const int count = collection->items[k].score.counts[order[v]];
            const char *number = zz_pool_format(page->pool, "%d", count);
            fprintf(page->stream, " %s |", count > 0 ? zz_marked(page, order[v], number) : "");
        }
        fputc('\n', page->stream);
    }
    fputc('\n', page->stream);
}

/* Copies paper/NAME.md, which holds a page's title and standing text. */
static zz_status write_opening(const report *self, const zz_page *page, const char *name)
{
    const char *path = zz_pool_format(page->pool, "%s/paper/%s.md", self->home, name);
    FILE *source = fopen(path, "r");
    if (source == NULL) {
        return zz_file_failure(path, "read it", self->error);
    }
    for (int c = fgetc(source); c != EOF; c = fgetc(source)) {
        fputc(c, page->stream);
    }
    fclose(source);
    fputc('\n', page->stream);
    return ZZ_OK;
}

static zz_status write_markdown(const report *self, const zz_page *page, const char *name,
                                const zz_collection *collection)
{
    if (collection == NULL) {
        ZZ_TRY(write_opening(self, page, name));
        zz_write_ledger(page, self->trials, self->hunt);
        return ZZ_OK;
    }
    char *sections = NULL;
    zz_status status = write_sections(*page, collection, &sections);
    if (status == ZZ_OK) {
        status = write_opening(self, page, name);
    }
    if (status == ZZ_OK) {
        write_scorecard(page, collection, "");
        if (collection != &self->recorded && self->recorded.count > 0) {
            fputs("Beside them, the [full-scale results that were recorded](recorded.html) with "
                  "the source:\n\n",
                  page->stream);
            write_scorecard(page, &self->recorded, "recorded.html");
        }
        fputs(sections, page->stream);
    }
    free(sections);
    return status;
}

/* Without a collection, it is the page of claims. */
static zz_status write_page(report *self, const char *name, const zz_collection *collection)
{
    const char *source = zz_pool_format(&self->pool, "%s/markdown/%s.md", self->folder, name);
    zz_output output;
    ZZ_TRY(zz_output_open(&output, source, self->error));
    const zz_page page = {.stream = output.stream,
                          .folder = self->folder,
                          .prefix = collection == &self->recorded ? "recorded." : "run.",
                          .pool = &self->pool,
                          .error = self->error};
    const zz_status status = write_markdown(self, &page, name, collection);
    if (status != ZZ_OK) {
        zz_output_abandon(&output);
        return status;
    }
    ZZ_TRY(zz_output_commit(&output, self->error));
    return render(self, source, name);
}

static zz_status collect_recorded(report *self)
{
    const char *experiments = zz_pool_format(&self->pool, "%s/experiments", self->home);
    const char *const *papers = NULL;
    ZZ_TRY(zz_list_folder(experiments, &self->pool, &papers, self->error));
    for (size_t k = 0; papers[k] != NULL; k++) {
        const char *folder = zz_pool_format(&self->pool, "%s/%s/recorded", experiments, papers[k]);
        if (zz_is_folder(folder)) {
            ZZ_TRY(zz_collect(&self->recorded, folder, &self->pool, self->error));
        }
    }
    return ZZ_OK;
}

/* theory/NAME.md becomes book-NAME.html. */
static zz_status write_book(report *self)
{
    const char *folder = zz_pool_format(&self->pool, "%s/theory", self->home);
    const char *const *names = NULL;
    ZZ_TRY(zz_list_folder(folder, &self->pool, &names, self->error));
    for (size_t k = 0; names[k] != NULL; k++) {
        if (zz_has_suffix(names[k], ".md")) {
            const int stem = (int)(strlen(names[k]) - strlen(".md"));
            ZZ_TRY(render(self, zz_pool_format(&self->pool, "%s/%s", folder, names[k]),
                          zz_pool_format(&self->pool, "book-%.*s", stem, names[k])));
        }
    }
    return ZZ_OK;
}

static zz_status write_site(report *self)
{
    zz_pool *pool = &self->pool;
    ZZ_TRY(zz_collect(&self->fresh, zz_pool_format(pool, "%s/results", self->folder), pool,
                      self->error));
    ZZ_TRY(zz_load_ledger(self->folder, false, &self->trials, self->error));
    ZZ_TRY(zz_load_ledger(self->folder, true, &self->hunt, self->error));
    if (self->fresh.count == 0 && self->trials == NULL && self->hunt == NULL) {
        return ZZ_FAIL(self->error, ZZ_NOT_FOUND, "%s: holds no results; make some with zigzag run",
                       self->folder);
    }
    ZZ_TRY(collect_recorded(self));
    ZZ_TRY(zz_make_folders(zz_pool_format(pool, "%s/markdown", self->folder), self->error));
    ZZ_TRY(zz_make_folders(zz_pool_format(pool, "%s/figures", self->folder), self->error));
    ZZ_TRY(write_page(self, "recorded", &self->recorded));
    ZZ_TRY(write_page(self, "index", &self->fresh));
    ZZ_TRY(write_page(self, "ledger", NULL));
    return write_book(self);
}

zz_status zz_write_report(const char *folder, const char *home, zz_error *error)
{
    report self = {.folder = folder, .home = home, .error = error};
    const zz_status status = write_site(&self);
    zz_collection_release(&self.fresh);
    zz_collection_release(&self.recorded);
    json_decref(self.trials);
    json_decref(self.hunt);
    zz_pool_release(&self.pool);
    return status;
}
