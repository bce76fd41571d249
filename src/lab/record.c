#include "lab/record.h"

#include "base/number.h"
#include "io/stored/stored.h"
#include "io/stream/file.h"
#include "lab/results.h"

const char *zz_record_folder(const char *spec_path, zz_pool *pool)
{
    return zz_pool_format(pool, "%.*srecorded", zz_folder_length(spec_path), spec_path);
}

const char *zz_record_path(const char *spec_path, const char *name, zz_pool *pool)
{
    return zz_pool_format(pool, "%s/%s.json", zz_record_folder(spec_path, pool),
                          zz_file_name(name));
}

static zz_status write_record(const char *spec_path, json_t *results, zz_pool *pool,
                              zz_error *error)
{
    ZZ_TRY(zz_make_folders(zz_record_folder(spec_path, pool), error));
    return zz_stored_write(zz_record_path(spec_path, zz_member_text(results, "name", ""), pool),
                           results, error);
}

zz_status zz_replace_record(const char *spec_path, json_t *results, zz_pool *pool, zz_error *error)
{
    const json_t *cells = json_object_get(results, "cells");
    for (size_t k = 0; k < json_array_size(cells); k++) {
        json_object_del(json_array_get(cells, k), "recorded");
    }
    return json_array_size(cells) > 0 ? write_record(spec_path, results, pool, error) : ZZ_OK;
}

zz_status zz_record_results(const char *spec_path, json_t *results, zz_pool *pool, bool *written,
                            zz_error *error)
{
    const char *path = zz_record_path(spec_path, zz_member_text(results, "name", ""), pool);
    *written = true;
    if (zz_is_file(path)) {
        zz_results earlier;
        const zz_status status = zz_results_read(path, &earlier, error);
        *written = zz_results_done(earlier.tree) <= zz_results_done(results);
        zz_results_release(&earlier);
        ZZ_TRY(status);
    }
    return *written ? write_record(spec_path, results, pool, error) : ZZ_OK;
}

/* That member of the tree, which is made if need be; null for want of memory. */
static json_t *branch_of(json_t *tree, const char *key)
{
    if (json_object_get(tree, key) == NULL) {
        json_object_set_new(tree, key, json_object());
    }
    return json_object_get(tree, key);
}

zz_status zz_list_recorded(const char *spec_path, const char *name, json_t **cells, zz_error *error)
{
    zz_pool pool = {0};
    zz_results record = {0};
    const char *path = zz_record_path(spec_path, name, &pool);
    const zz_status status = zz_is_file(path) ? zz_results_read(path, &record, error) : ZZ_OK;
    const json_t *list = json_object_get(record.tree, "cells");
    *cells = json_object();
    bool failed = *cells == NULL;
    for (size_t k = 0; status == ZZ_OK && k < json_array_size(list); k++) {
        const json_t *cell = json_array_get(list, k);
        json_t *row = branch_of(*cells, zz_member_text(cell, "row", ""));
        json_t *run = branch_of(row, zz_member_text(cell, "run", ""));
        failed = failed || branch_of(run, zz_spell(zz_member_number(cell, "seed")).text) == NULL;
    }
    failed = failed || pool.failed;
    zz_results_release(&record);
    zz_pool_release(&pool);
    return status == ZZ_OK && failed ? ZZ_OUT_OF_MEMORY(error) : status;
}

bool zz_is_listed(const json_t *cells, const char *row, const char *run, int seed)
{
    return json_object_get(json_object_get(json_object_get(cells, row), run),
                           zz_spell(seed).text) != NULL;
}
