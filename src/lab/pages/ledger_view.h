/* The page of claims. */
#ifndef ZZ_LAB_PAGES_LEDGER_VIEW_H
#define ZZ_LAB_PAGES_LEDGER_VIEW_H

#include "lab/pages/page.h"

/* `trials` and `hunt` are stored ledgers; either may be null. */
void zz_write_ledger(const zz_page *page, const json_t *trials, const json_t *hunt);

#endif
