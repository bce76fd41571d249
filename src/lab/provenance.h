/* What made a result: the sources, the build and the machine. */
#ifndef ZZ_LAB_PROVENANCE_H
#define ZZ_LAB_PROVENANCE_H

#include <jansson.h>
#include <stdint.h>

/* An object of strings: version, commit, date, compiler, libraries, processor, kernels. */
json_t *zz_provenance(void);

/* Continues `hash` over the checksum that a source folder had when the program was built. */
uint64_t zz_hash_sources(uint64_t hash, const char *folder);

const char *zz_install_prefix(void);

#endif
