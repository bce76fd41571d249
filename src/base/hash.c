#include "base/hash.h"

#include <string.h>

uint64_t zz_hash_bytes(uint64_t hash, const void *bytes, size_t length)
{
    const unsigned char *byte = bytes;
    for (size_t k = 0; k < length; k++) {
        hash = (hash ^ byte[k]) * UINT64_C(0x100000001b3);
    }
    return hash;
}

uint64_t zz_hash_text(uint64_t hash, const char *text)
{
    return zz_hash_bytes(hash, text, strlen(text) + 1);
}
