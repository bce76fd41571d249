/* Reading the catalog from its YAML file. */
#include "io/catalog.h"
#include "io/span.h"
#include "io/yaml.h"

#include <inttypes.h>
#include <string.h>

#define FORMAT "zigzag-datasets"

enum {
    VERSION = 1
};

/* `keys` lists the allowed ones as "one, two". */
static zz_status check_mapping(json_t *node, const char *keys, zz_error *error)
{
    if (!json_is_object(node)) {
        return ZZ_FAIL(error, ZZ_INVALID, "expected a mapping with the keys %s", keys);
    }
    for (void *at = json_object_iter(node); at != NULL; at = json_object_iter_next(node, at)) {
        if (!zz_list_has(keys, json_object_iter_key(at))) {
            return ZZ_FAIL(error, ZZ_INVALID, "unknown key '%s'; the keys are %s",
                           json_object_iter_key(at), keys);
        }
    }
    return ZZ_OK;
}

/* Null if the key is absent. */
static zz_status optional_text(const json_t *node, const char *key, zz_pool *pool,
                               const char **text, zz_error *error)
{
    const json_t *value = json_object_get(node, key);
    *text = NULL;
    if (value != NULL && json_string_length(value) == 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "'%s' must be a single value", key);
    }
    *text = value != NULL ? zz_pool_format(pool, "%s", json_string_value(value)) : NULL;
    return pool->failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
}

static zz_status required_text(const json_t *node, const char *key, zz_pool *pool,
                               const char **text, zz_error *error)
{
    ZZ_TRY(optional_text(node, key, pool, text, error));
    return *text != NULL ? ZZ_OK : ZZ_FAIL(error, ZZ_INVALID, "'%s' is missing", key);
}

/* 0 if the key is absent. */
static zz_status optional_count(const json_t *node, const char *key, zz_pool *pool, int64_t *count,
                                zz_error *error)
{
    const char *text = NULL;
    *count = 0;
    ZZ_TRY(optional_text(node, key, pool, &text, error));
    return text == NULL ? ZZ_OK
                        : zz_span_to_count((zz_span){text, text + strlen(text)}, key, 1, INT64_MAX,
                                           count, error);
}

/* Names become parts of paths in the cache, and must not lead out of it. */
static zz_status plain_name(const json_t *node, const char *key, zz_pool *pool, const char **name,
                            zz_error *error)
{
    ZZ_TRY(required_text(node, key, pool, name, error));
    if (**name == '.' || strchr(*name, '/') != NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "%s '%s' must have no slash and no leading dot", key,
                       *name);
    }
    return ZZ_OK;
}

static zz_status read_file_keys(json_t *node, zz_pool *pool, zz_catalog_file *file, zz_error *error)
{
    const char *const keys = "file, url, member";
    ZZ_TRY(check_mapping(node, keys, error));
    ZZ_TRY(plain_name(node, "file", pool, &file->name, error));
    ZZ_TRY(optional_text(node, "url", pool, &file->url, error));
    ZZ_TRY(optional_text(node, "member", pool, &file->member, error));
    if (file->url != NULL && strncmp(file->url, "http://", 7) != 0 &&
        strncmp(file->url, "https://", 8) != 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "url '%s' must start with http:// or https://",
                       file->url);
    }
    return ZZ_OK;
}

static zz_status read_file(const json_t *entry, const char *key, zz_pool *pool,
                           zz_catalog_file *file, zz_error *error)
{
    const zz_status status = read_file_keys(json_object_get(entry, key), pool, file, error);
    if (status != ZZ_OK) {
        zz_error_prefix(error, "%s", key);
    }
    return status;
}

static zz_status read_entry(json_t *node, zz_catalog *catalog, zz_catalog_entry *entry,
                            zz_error *error)
{
    const char *const keys = "name, credit, page, rows, columns, nonzeros, data, labels";
    zz_pool *pool = &catalog->pool;
    ZZ_TRY(check_mapping(node, keys, error));
    ZZ_TRY(plain_name(node, "name", pool, &entry->name, error));
    if (zz_catalog_find(catalog, entry->name) != NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "an earlier data set has the same name");
    }
    ZZ_TRY(required_text(node, "credit", pool, &entry->credit, error));
    ZZ_TRY(optional_text(node, "page", pool, &entry->page, error));
    ZZ_TRY(optional_count(node, "rows", pool, &entry->rows, error));
    ZZ_TRY(optional_count(node, "columns", pool, &entry->columns, error));
    ZZ_TRY(optional_count(node, "nonzeros", pool, &entry->nonzeros, error));
    ZZ_TRY(read_file(node, "data", pool, &entry->data, error));
    return json_object_get(node, "labels") != NULL
               ? read_file(node, "labels", pool, &entry->labels, error)
               : ZZ_OK;
}

static zz_status read_entries(const json_t *list, zz_catalog *catalog, zz_error *error)
{
    if (!json_is_array(list)) {
        return ZZ_FAIL(error, ZZ_INVALID, "'datasets' must be a list");
    }
    zz_catalog_entry *entries =
        ZZ_TAKE(&catalog->pool, zz_catalog_entry, (int64_t)json_array_size(list));
    if (entries == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    catalog->entries = entries;
    for (; catalog->count < json_array_size(list); catalog->count++) {
        json_t *node = json_array_get(list, catalog->count);
        const zz_status status = read_entry(node, catalog, &entries[catalog->count], error);
        if (status != ZZ_OK) {
            const char *name = json_string_value(json_object_get(node, "name"));
            zz_error_prefix(error, "data set %zu (%s)", catalog->count + 1,
                            name != NULL ? name : "unnamed");
            return status;
        }
    }
    return ZZ_OK;
}

/* The version is checked before the keys, since a newer one may have others. */
static zz_status read_manifest(json_t *tree, zz_catalog *catalog, zz_error *error)
{
    const char *const keys = "format, version, datasets";
    const char *format = json_string_value(json_object_get(tree, "format"));
    if (format == NULL || strcmp(format, FORMAT) != 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "a manifest of data sets says 'format: " FORMAT "'");
    }
    int64_t version = 0;
    ZZ_TRY(optional_count(tree, "version", &catalog->pool, &version, error));
    if (version == 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "'version' is missing");
    }
    if (version > VERSION) {
        return ZZ_FAIL(error, ZZ_UNSUPPORTED,
                       "version %" PRId64 " needs a newer zigzag; this one reads version %d",
                       version, VERSION);
    }
    ZZ_TRY(check_mapping(tree, keys, error));
    return read_entries(json_object_get(tree, "datasets"), catalog, error);
}

zz_status zz_catalog_read(const char *path, zz_catalog *catalog, zz_error *error)
{
    *catalog = (zz_catalog){0};
    json_t *tree = NULL;
    ZZ_TRY(zz_yaml_read(path, &tree, error));
    const zz_status status = read_manifest(tree, catalog, error);
    json_decref(tree);
    if (status != ZZ_OK) {
        zz_error_prefix(error, "%s", path);
        zz_catalog_release(catalog);
    }
    return status;
}

void zz_catalog_release(zz_catalog *catalog)
{
    zz_pool_release(&catalog->pool);
    *catalog = (zz_catalog){0};
}

const zz_catalog_entry *zz_catalog_find(const zz_catalog *catalog, const char *name)
{
    for (size_t k = 0; k < catalog->count; k++) {
        if (strcmp(catalog->entries[k].name, name) == 0) {
            return &catalog->entries[k];
        }
    }
    return NULL;
}
