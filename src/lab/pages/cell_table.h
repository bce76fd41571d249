/* An experiment's cells as CSV: a line for each value of each. */
#ifndef ZZ_LAB_PAGES_CELL_TABLE_H
#define ZZ_LAB_PAGES_CELL_TABLE_H

#include "lab/results.h"

zz_status zz_write_cell_table(const zz_results *results, const char *path, zz_error *error);

#endif
