/* A page of the report while its Markdown is being written. */
#ifndef ZZ_LAB_PAGES_PAGE_H
#define ZZ_LAB_PAGES_PAGE_H

#include "lab/judging/verdict.h"

#include <stdio.h>

typedef struct zz_page {
    FILE *stream;
    const char *folder; /* the report's */
    const char *prefix; /* of its figures' names, which sets them apart from other pages' */
    zz_pool *pool;
    zz_error *error;
} zz_page;

/* How many of an experiment's rows and conclusions got each verdict. */
typedef struct zz_score {
    int counts[ZZ_VERDICT_KINDS];
} zz_score;

/* `text` as Markdown that shows just that text, on one line. It lives in the page's pool. */
const char *zz_plain_text(const zz_page *page, const char *text);

/* `markdown` on one line, fit for a list or a table's cell. */
const char *zz_one_line(const zz_page *page, const char *markdown);

/* `markdown` in the verdict's colour. */
const char *zz_marked(const zz_page *page, zz_verdict_kind kind, const char *markdown);

/* A verdict's reason as Markdown; empty if there is none. */
const char *zz_reason_text(const zz_page *page, zz_verdict verdict);

/* To so many significant digits, but with all those before the point. */
const char *zz_rough_number(const zz_page *page, double value, int digits);

/* A row's data set or generator, as Markdown. */
const char *zz_row_source(const zz_page *page, const zz_spec_row *row);

/* A sentence that starts with `opening`, as Markdown. */
const char *zz_provenance_text(const zz_page *page, const char *opening, const json_t *provenance);

/* Of its entry in the ledger: letters, digits and dashes, whatever the id holds. */
const char *zz_claim_anchor(const zz_page *page, const char *id);

#endif
