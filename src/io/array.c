#include "io/array.h"

zz_status zz_array_reserve(zz_array *array, int64_t more, size_t size, zz_error *error)
{
    const int64_t needed = array->count + more;
    if (needed <= array->capacity && array->items != NULL) {
        return ZZ_OK;
    }
    const int64_t capacity = needed > 2 * array->capacity ? needed : 2 * array->capacity;
    void *items = zz_resize(array->items, capacity, size);
    if (items == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    array->items = items;
    array->capacity = capacity;
    return ZZ_OK;
}

void *zz_array_take(zz_array *array, size_t size)
{
    void *trimmed = zz_resize(array->items, array->count, size);
    void *items = trimmed != NULL ? trimmed : array->items;
    *array = (zz_array){0};
    return items;
}
