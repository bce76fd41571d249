/* YAML files, read into Jansson's trees. */
#ifndef ZZ_IO_YAML_H
#define ZZ_IO_YAML_H

#include "zigzag.h"

#include <jansson.h>

/* Every scalar becomes a string, so that a printed 1.880e4 keeps its digits. Mappings keep their
 * order. A repeated key, an alias and deep nesting are errors. */
zz_status zz_yaml_read(const char *path, json_t **tree, zz_error *error);

#endif
