/* The tables of counts that open a page, and the provenance that closes it. */
#ifndef ZZ_LAB_PAGES_SCORECARD_H
#define ZZ_LAB_PAGES_SCORECARD_H

#include "lab/pages/collection.h"

/* A line for each paper: its verdicts here and as recorded, and its claims. `ledger` may be null.
 */
void zz_write_scorecard(const zz_page *page, const zz_collection *fresh,
                        const zz_collection *recorded, const json_t *ledger);

/* For each paper, a line for each experiment. */
void zz_write_contents(const zz_page *page, const zz_collection *collection);

void zz_write_origins(const zz_page *page, const zz_collection *collection);

#endif
