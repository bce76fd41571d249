/* The results that one page shows, in the order of their papers and specs. */
#ifndef ZZ_LAB_PAGES_COLLECTION_H
#define ZZ_LAB_PAGES_COLLECTION_H

#include "lab/pages/page.h"

typedef struct zz_collected {
    zz_results results;
    zz_score score;
} zz_collected;

/* Zeroed, it is empty. */
typedef struct zz_collection {
    zz_collected *items;
    size_t count;
} zz_collection;

/* The first of the same spec and scale; null if there is none. */
const zz_results *zz_twin_in(const zz_collection *collection, const zz_results *like);

zz_status zz_collect_file(zz_collection *collection, const char *path, zz_error *error);

/* Adds each .json file of the folder, which need not exist. */
zz_status zz_collect(zz_collection *collection, const char *folder, zz_pool *pool, zz_error *error);

void zz_collection_release(zz_collection *collection);

#endif
