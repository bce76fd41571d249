/* Keeping full-scale results beside their spec, to be committed with it. */
#ifndef ZZ_LAB_RECORD_H
#define ZZ_LAB_RECORD_H

#include "base/memory.h"

#include <jansson.h>

/* Writes recorded/NAME.json in the spec's folder. A record that has more cells is left as it is,
 * and `written` is then false: a machine without the data must not wipe it. */
zz_status zz_record_results(const char *spec_path, json_t *results, zz_pool *pool, bool *written,
                            zz_error *error);

/* Writes it whatever it held, unless the results have no cell. Their cells lose the mark
 * `recorded`. */
zz_status zz_replace_record(const char *spec_path, json_t *results, zz_pool *pool, zz_error *error);

/* Where that is; and the file there for the spec of this name. */
/* The set of the cells that a spec's record has, which the caller releases. It is empty if there is
 * no record. */
zz_status zz_list_recorded(const char *spec_path, const char *name, json_t **cells,
                           zz_error *error);
bool zz_is_listed(const json_t *cells, const char *row, const char *run, int seed);

const char *zz_record_folder(const char *spec_path, zz_pool *pool);
const char *zz_record_path(const char *spec_path, const char *name, zz_pool *pool);

#endif
