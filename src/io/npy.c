/* NumPy's .npy: a magic string, a version, a Python dictionary as text, then the numbers. */
#include "io/dense.h"
#include "io/formats.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MAGIC "\x93NUMPY"

enum {
    MAGIC_SIZE = sizeof MAGIC - 1,
    LONGEST_HEADER = 4096,
    CHUNK = 8192 /* numbers read at a time */
};

typedef struct npy_header {
    size_t size; /* the bytes before the numbers */
    zz_element element;
    zz_layout layout;
    int64_t shape[2];
} npy_header;

bool zz_is_npy(zz_span head)
{
    return zz_span_length(head) >= MAGIC_SIZE && memcmp(head.begin, MAGIC, MAGIC_SIZE) == 0;
}

static zz_status read_header_bytes(zz_source *source, void *bytes, size_t count, npy_header *header,
                                   zz_error *error)
{
    size_t got = 0;
    ZZ_TRY(zz_source_read(source, bytes, count, &got, error));
    header->size += got;
    return got == count ? ZZ_OK : ZZ_FAIL(error, ZZ_INVALID, "it ends within the header");
}

static zz_status read_dictionary(zz_source *source, char text[LONGEST_HEADER + 1],
                                 npy_header *header, zz_error *error)
{
    unsigned char start[MAGIC_SIZE + 2];
    ZZ_TRY(read_header_bytes(source, start, sizeof start, header, error));
    const int version = start[MAGIC_SIZE];
    if (version < 1 || version > 3) {
        return ZZ_FAIL(error, ZZ_UNSUPPORTED, "it is .npy version %d, not 1 to 3", version);
    }
    unsigned char bytes[4] = {0};
    ZZ_TRY(read_header_bytes(source, bytes, version == 1 ? 2 : 4, header, error));
    const size_t length =
        bytes[0] | (size_t)bytes[1] << 8 | (size_t)bytes[2] << 16 | (size_t)bytes[3] << 24;
    if (length > LONGEST_HEADER) {
        return ZZ_FAIL(error, ZZ_INVALID, "the header claims %zu bytes; the limit is %d", length,
                       LONGEST_HEADER);
    }
    text[length] = '\0';
    return read_header_bytes(source, text, length, header, error);
}

/* All that follows the key's colon. */
static zz_status find_value(const char *text, const char *key, zz_span *value, zz_error *error)
{
    const char *found = strstr(text, key);
    const char *colon = found != NULL ? strchr(found, ':') : NULL;
    if (colon == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "the header has no '%s'", key);
    }
    *value = zz_span_trim((zz_span){colon + 1, colon + strlen(colon)});
    return ZZ_OK;
}

static zz_status parse_type(zz_span value, zz_element *element, zz_error *error)
{
    static const char *const types[] = {"f8", "f4", "i8", "i4", "i2", "i1",
                                        "u8", "u4", "u2", "u1", "b1"};
    const uint16_t one = 1;
    const char foreign = *(const char *)&one == 1 ? '>' : '<';
    const char *text = value.begin;
    for (size_t k = 0; k < ZZ_COUNT(types) && zz_span_length(value) >= 5; k++) {
        if (text[0] == text[4] && memcmp(text + 2, types[k], 2) == 0) {
            *element = (zz_element){.kind = (char)(text[2] == 'b' ? 'u' : text[2]),
                                    .size = (size_t)(text[3] - '0'),
                                    .swapped = text[1] == foreign};
            return ZZ_OK;
        }
    }
    return ZZ_FAIL(error, ZZ_UNSUPPORTED,
                   "the header's type is %.*s, not float64, float32, an integer or a boolean",
                   ZZ_SHOW(zz_span_before(value, ',')));
}

static zz_status parse_shape(zz_span value, int64_t shape[2], zz_error *error)
{
    const zz_span tuple = zz_span_before(value, ')');
    zz_span rest = {tuple.begin + (*tuple.begin == '('), tuple.end};
    int count = 0;
    shape[1] = 1;
    for (; count < 2 && zz_span_length(zz_span_trim(rest)) > 0; count++) {
        const zz_span item = zz_span_before(rest, ',');
        /* Python 2 wrote an L after each. */
        ZZ_TRY(zz_span_to_count(zz_span_trim(zz_span_before(item, 'L')),
                                "a dimension in the header", 1, ZZ_MAX_DIMENSION, &shape[count],
                                error));
        rest.begin = item.end + (item.end < rest.end);
    }
    if (count == 0 || zz_span_length(zz_span_trim(rest)) > 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "the shape is %.*s), not that of a vector or a matrix",
                       ZZ_SHOW(tuple));
    }
    return ZZ_OK;
}

static zz_status parse_order(zz_span value, zz_layout *layout, zz_error *error)
{
    const zz_span word = zz_span_trim(zz_span_before(zz_span_before(value, ','), '}'));
    if (!zz_span_equals(word, "True") && !zz_span_equals(word, "False")) {
        return ZZ_FAIL(error, ZZ_INVALID, "the header's fortran_order is '%.*s'", ZZ_SHOW(word));
    }
    *layout = zz_span_equals(word, "True") ? ZZ_BY_COLUMNS : ZZ_BY_ROWS;
    return ZZ_OK;
}

static zz_status read_header(zz_source *source, npy_header *header, zz_error *error)
{
    char text[LONGEST_HEADER + 1];
    zz_span value;
    ZZ_TRY(read_dictionary(source, text, header, error));
    ZZ_TRY(find_value(text, "descr", &value, error));
    ZZ_TRY(parse_type(value, &header->element, error));
    ZZ_TRY(find_value(text, "fortran_order", &value, error));
    ZZ_TRY(parse_order(value, &header->layout, error));
    ZZ_TRY(find_value(text, "shape", &value, error));
    return parse_shape(value, header->shape, error);
}

static zz_status too_few(const npy_header *header, int64_t held, zz_error *error)
{
    return ZZ_FAIL(error, ZZ_INVALID,
                   "the header promises %" PRId64 " by %" PRId64 " numbers, but it holds %" PRId64,
                   header->shape[0], header->shape[1], held);
}

/* The bytes land in the final array. Narrower numbers are widened there, from the last back, so
 * that none is written over before it is read. */
static zz_status read_chunk(zz_source *source, const npy_header *header, int64_t count,
                            zz_array *values, zz_error *error)
{
    const zz_element element = header->element;
    ZZ_TRY(zz_array_reserve(values, count, sizeof(double), error));
    double *chunk = (double *)values->items + values->count;
    size_t got = 0;
    ZZ_TRY(zz_source_read(source, chunk, (size_t)count * element.size, &got, error));
    if (got < (size_t)count * element.size) {
        return too_few(header, values->count + (int64_t)(got / element.size), error);
    }
    const bool ready = element.kind == 'f' && element.size == sizeof(double) && !element.swapped;
    for (int64_t k = count - 1; !ready && k >= 0; k--) {
        chunk[k] = zz_element_value(element, chunk, k);
    }
    values->count += count;
    return ZZ_OK;
}

static zz_status read_values(zz_source *source, const npy_header *header, zz_array *values,
                             zz_error *error)
{
    const int64_t total = header->shape[0] * header->shape[1];
    if (source->plain_size >= 0) {
        const int64_t held =
            (source->plain_size - (int64_t)header->size) / (int64_t)header->element.size;
        ZZ_TRY(held < total ? too_few(header, held, error)
                            : zz_array_reserve(values, total, sizeof(double), error));
    }
    while (values->count < total) {
        const int64_t left = total - values->count;
        ZZ_TRY(read_chunk(source, header, left < CHUNK ? left : CHUNK, values, error));
    }
    char extra = 0;
    size_t got = 0;
    ZZ_TRY(zz_source_read(source, &extra, 1, &got, error));
    if (got > 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "it goes on after the %" PRId64 " numbers of its shape",
                       total);
    }
    return ZZ_OK;
}

zz_status zz_read_npy_matrix(zz_source *source, zz_matrix **matrix, zz_error *error)
{
    npy_header header = {0};
    ZZ_TRY(read_header(source, &header, error));
    zz_array values = {0};
    zz_status status = read_values(source, &header, &values, error);
    if (status == ZZ_OK) {
        status = zz_dense_build(&values, (zz_index)header.shape[0], (zz_index)header.shape[1],
                                header.layout, matrix, error);
    }
    free(values.items);
    return status;
}

zz_status zz_read_npy(zz_reading *reading, zz_error *error)
{
    return zz_read_npy_matrix(&reading->source, &reading->dataset->matrix, error);
}
