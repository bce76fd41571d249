#include "lab/pages/collection.h"

#include "io/file.h"

#include <stdlib.h>
#include <string.h>

static int compare_items(const void *left, const void *right)
{
    const zz_results *a = &((const zz_collected *)left)->results;
    const zz_results *b = &((const zz_collected *)right)->results;
    const int papers = strcmp(a->spec.paper != NULL ? a->spec.paper : "",
                              b->spec.paper != NULL ? b->spec.paper : "");
    if (papers != 0 || a->spec.order != b->spec.order) {
        return papers != 0 ? papers : a->spec.order - b->spec.order;
    }
    const int names = strcmp(a->spec.name, b->spec.name);
    return names != 0 ? names : (int)a->scale - (int)b->scale;
}

const zz_results *zz_twin_in(const zz_collection *collection, const zz_results *like)
{
    for (size_t k = 0; k < collection->count; k++) {
        const zz_results *results = &collection->items[k].results;
        if (results->scale == like->scale && strcmp(results->spec.name, like->spec.name) == 0) {
            return results;
        }
    }
    return NULL;
}

zz_status zz_collect_file(zz_collection *collection, const char *path, zz_error *error)
{
    zz_collected *items =
        zz_resize(collection->items, (int64_t)collection->count + 1, sizeof *items);
    if (items == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    collection->items = items;
    zz_collected *item = &items[collection->count++];
    item->score = (zz_score){0};
    ZZ_TRY(zz_results_read(path, &item->results, error));
    if (zz_twin_in(collection, &item->results) != &item->results) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "%s: another file there holds %s at the same scale; move one away", path,
                       item->results.spec.name);
    }
    return ZZ_OK;
}

zz_status zz_collect(zz_collection *collection, const char *folder, zz_pool *pool, zz_error *error)
{
    const char *const *names = NULL;
    ZZ_TRY(zz_list_folder(folder, pool, &names, error));
    for (size_t k = 0; names[k] != NULL; k++) {
        if (zz_has_suffix(names[k], ".json")) {
            ZZ_TRY(zz_collect_file(collection, zz_pool_format(pool, "%s/%s", folder, names[k]),
                                   error));
        }
    }
    if (collection->count > 0) {
        qsort(collection->items, collection->count, sizeof *collection->items, compare_items);
    }
    return ZZ_OK;
}

void zz_collection_release(zz_collection *collection)
{
    for (size_t k = 0; k < collection->count; k++) {
        zz_results_release(&collection->items[k].results);
    }
    free(collection->items);
}
