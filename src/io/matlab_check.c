#include "io/matlab_check.h"

#include "base/error.h"

#include <errno.h>
#include <inttypes.h>
#include <matio.h>
#include <string.h>
#include <zlib.h>

enum {
    TAG_SIZE = 8, /* a variable's type, then its length */
    BLOCK = 1 << 14
};

static int64_t tag_word(const unsigned char *bytes, bool little_endian)
{
    int64_t word = 0;
    for (int k = 0; k < 4; k++) {
        word = word << 8 | bytes[little_endian ? 3 - k : k];
    }
    return word;
}

/* Inflates the next `length` bytes and discards them. The result is zlib's. */
static int inflate_to_end(FILE *stream, int64_t length)
{
    unsigned char packed[BLOCK];
    unsigned char unpacked[BLOCK];
    z_stream inflater = {0};
    int result = inflateInit(&inflater);
    while (result == Z_OK) {
        if (inflater.avail_in == 0) {
            inflater.next_in = packed;
            inflater.avail_in =
                (uInt)fread(packed, 1, length < BLOCK ? (size_t)length : BLOCK, stream);
            length -= inflater.avail_in;
        }
        inflater.next_out = unpacked;
        inflater.avail_out = BLOCK;
        result = inflate(&inflater, Z_NO_FLUSH);
    }
    inflateEnd(&inflater);
    return result;
}

static zz_status check_variables(FILE *stream, int64_t size, bool little_endian, zz_error *error)
{
    for (int64_t start = ZZ_MATLAB_HEADER_SIZE; start < size;) {
        unsigned char tag[TAG_SIZE] = {0};
        const bool tagged =
            fseeko(stream, start, SEEK_SET) == 0 && fread(tag, TAG_SIZE, 1, stream) == 1;
        const int64_t length = tag_word(tag + 4, little_endian);
        if (!tagged || start + TAG_SIZE + length > size) {
            return ZZ_FAIL(error, ZZ_INVALID, "the variable at byte %" PRId64 " is cut short",
                           start);
        }
        const bool compressed = tag_word(tag, little_endian) == MAT_T_COMPRESSED;
        const int result = compressed ? inflate_to_end(stream, length) : Z_STREAM_END;
        if (result == Z_MEM_ERROR) {
            return ZZ_OUT_OF_MEMORY(error);
        }
        if (result != Z_STREAM_END) {
            return ZZ_FAIL(error, ZZ_INVALID, "the variable at byte %" PRId64 " is damaged", start);
        }
        start += TAG_SIZE + length;
    }
    return ZZ_OK;
}

zz_status zz_matlab_check(const char *path, int64_t size, bool little_endian, zz_error *error)
{
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return ZZ_FAIL(error, ZZ_SYSTEM, "%s", strerror(errno));
    }
    const zz_status status = check_variables(stream, size, little_endian, error);
    fclose(stream);
    return status;
}
