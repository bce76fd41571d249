/* 64-bit FNV-1a: it names things and notices changes, and is no defence against forgery. */
#ifndef ZZ_BASE_HASH_H
#define ZZ_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

#define ZZ_HASH_START UINT64_C(0xcbf29ce484222325)

uint64_t zz_hash_bytes(uint64_t hash, const void *bytes, size_t length);

/* Includes the terminator, so that "ab", "c" and "a", "bc" differ. */
uint64_t zz_hash_text(uint64_t hash, const char *text);

#endif
