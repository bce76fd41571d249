#include "lab/pages/scorecard.h"

#include "io/stored.h"
#include "lab/pages/ledger_view.h"
#include "proofs-checks/papers.h"

#include <string.h>

static const zz_verdict_kind order[] = {ZZ_REPRODUCED, ZZ_DIFFERS, ZZ_INCONCLUSIVE, ZZ_NOT_RUN,
                                        ZZ_FAILED};

static const char *paper_of(const zz_collection *collection, size_t index)
{
    const char *paper = collection->items[index].results.spec.paper;
    return paper != NULL ? paper : "your own";
}

static bool opens_paper(const zz_collection *collection, size_t index)
{
    return index == 0 || strcmp(paper_of(collection, index), paper_of(collection, index - 1)) != 0;
}

static void write_counts(const zz_page *page, const zz_score *score, const char *link)
{
    for (size_t v = 0; v < ZZ_COUNT(order); v++) {
        const int count = score->counts[order[v]];
        fprintf(page->stream, " %s |",
                count > 0
                    ? zz_marked(page, order[v], zz_pool_format(page->pool, "[%d](%s)", count, link))
                    : "");
    }
}

static void write_header(const zz_page *page, const char *first, const char *last, const char *rule)
{
    fprintf(page->stream, "| %s | Scale |", first);
    for (size_t v = 0; v < ZZ_COUNT(order); v++) {
        fprintf(page->stream, " %s |", zz_verdict_name(order[v]));
    }
    fprintf(page->stream, "%s\n|:-|:-|-:|-:|-:|-:|-:|%s\n", last, rule);
}

/* Returns false if the collection has nothing of that paper. */
static bool write_total(const zz_page *page, const zz_collection *collection, const char *paper,
                        const char *label, const char *file)
{
    zz_score total = {0};
    size_t first = collection->count;
    for (size_t k = collection->count; k-- > 0;) {
        for (size_t v = 0; strcmp(paper_of(collection, k), paper) == 0 && v < ZZ_VERDICT_KINDS;
             v++) {
            total.counts[v] += collection->items[k].score.counts[v];
            first = k;
        }
    }
    if (first < collection->count) {
        const char *link = zz_pool_format(page->pool, "%s#p-%zu", file, first + 1);
        fprintf(page->stream, "| %s | [%s](%s) |", label,
                file[0] != '\0' ? "full, as recorded" : "this run", link);
        write_counts(page, &total, link);
    }
    return first < collection->count;
}

static void write_claims(const zz_page *page, const json_t *ledger, const char *paper)
{
    const json_t *claims = json_object_get(ledger, "claims");
    for (size_t s = 0; zz_status_look_at(s) != NULL; s++) {
        const zz_status_look *look = zz_status_look_at(s);
        int count = 0;
        const char *first = NULL;
        for (size_t k = 0; k < json_array_size(claims); k++) {
            const json_t *claim = json_array_get(claims, k);
            if (strcmp(zz_member_text(claim, "paper", ""), paper) == 0 &&
                strcmp(zz_member_text(claim, "status", ""), look->status) == 0) {
                first = count++ == 0 ? zz_member_text(claim, "id", "") : first;
            }
        }
        if (first != NULL) {
            fprintf(page->stream, " %s",
                    zz_marked(page, look->colour,
                              zz_pool_format(page->pool, "[%s: %d](ledger.html#%s)", look->of_many,
                                             count, zz_claim_anchor(page, first))));
        }
    }
    fputs(" |\n", page->stream);
}

static bool has_paper(const zz_collection *collection, const char *paper)
{
    bool found = false;
    for (size_t k = 0; k < collection->count; k++) {
        found = found || strcmp(paper_of(collection, k), paper) == 0;
    }
    return found;
}

static const char *paper_label(const zz_page *page, const char *name)
{
    for (size_t k = 0; zz_paper_at(k) != NULL; k++) {
        if (strcmp(zz_paper_at(k)->name, name) == 0) {
            return zz_pool_format(page->pool, "%s (`%s`)", zz_paper_at(k)->authors, name);
        }
    }
    return zz_plain_text(page, name);
}

static void write_paper(const zz_page *page, const zz_collection *fresh,
                        const zz_collection *recorded, const json_t *ledger, const char *paper)
{
    const char *label = zz_pool_format(page->pool, "**%s**", paper_label(page, paper));
    if (write_total(page, recorded, paper, label, "recorded.html")) {
        write_claims(page, ledger, paper);
        label = "";
        ledger = NULL;
    }
    if (write_total(page, fresh, paper, label, "")) {
        write_claims(page, ledger, paper);
    }
}

void zz_write_scorecard(const zz_page *page, const zz_collection *fresh,
                        const zz_collection *recorded, const json_t *ledger)
{
    fputs("::: scorecard\n", page->stream);
    write_header(page, "Paper", " Claims |", ":-|");
    for (size_t k = 0; k < fresh->count; k++) {
        if (opens_paper(fresh, k) && !has_paper(recorded, paper_of(fresh, k))) {
            write_paper(page, fresh, recorded, ledger, paper_of(fresh, k));
        }
    }
    for (size_t k = 0; k < recorded->count; k++) {
        if (opens_paper(recorded, k)) {
            write_paper(page, fresh, recorded, ledger, paper_of(recorded, k));
        }
    }
    fputs("\n:::\n\n", page->stream);
}

void zz_write_contents(const zz_page *page, const zz_collection *collection)
{
    for (size_t k = 0; k < collection->count; k++) {
        const zz_results *results = &collection->items[k].results;
        const char *link = zz_pool_format(
            page->pool, "#e-%s", zz_results_slug(&results->spec, results->scale, page->pool));
        if (opens_paper(collection, k)) {
            fprintf(page->stream, "\n### %s {#p-%zu}\n\n::: contents-table\n",
                    paper_label(page, paper_of(collection, k)), k + 1);
            write_header(page, "Experiment", "", "");
        }
        fprintf(page->stream, "| [%s](%s) | %s |", zz_one_line(page, results->spec.title), link,
                zz_scale_names[results->scale]);
        write_counts(page, &collection->items[k].score, link);
        fputs(k + 1 == collection->count || opens_paper(collection, k + 1) ? "\n\n:::\n\n" : "\n",
              page->stream);
    }
}

/* Whether the line is new to `seen`. */
static bool is_new(json_t *seen, const char *line)
{
    return json_object_get(seen, line) == NULL &&
           json_object_set_new_nocheck(seen, line, json_true()) == 0;
}

static void write_data_sets(const zz_page *page, const zz_results *results, json_t *seen)
{
    json_t *instances = json_object_get(results->tree, "instances");
    for (void *at = json_object_iter(instances); at != NULL;
         at = json_object_iter_next(instances, at)) {
        const json_t *instance = json_object_iter_value(at);
        const char *line = zz_pool_format(page->pool, "The data set %s had the checksum %s.",
                                          zz_member_text(instance, "data", ""),
                                          zz_member_text(instance, "checksum", ""));
        if (json_object_get(instance, "data") != NULL && is_new(seen, line)) {
            fprintf(page->stream, "- %s\n", zz_plain_text(page, line));
        }
    }
}

void zz_write_origins(const zz_page *page, const zz_collection *collection)
{
    json_t *seen = json_object();
    fputs("## Provenance\n\nSeeds count from 0, and each section tells how many it has. A "
          "generated problem follows from its "
          "spec and seed. Checksums are 64-bit FNV-1a, of the files as stored.\n\n::: notes\n",
          page->stream);
    for (size_t k = 0; k < collection->count; k++) {
        const json_t *list = json_object_get(collection->items[k].results.tree, "provenance");
        for (size_t at = 0; at < json_array_size(list); at++) {
            const char *line = zz_provenance_text(page, "Computed", json_array_get(list, at));
            if (is_new(seen, line)) {
                fprintf(page->stream, "- %s\n", line);
            }
        }
    }
    for (size_t k = 0; k < collection->count; k++) {
        write_data_sets(page, &collection->items[k].results, seen);
    }
    fputs(":::\n\n", page->stream);
    json_decref(seen);
}
