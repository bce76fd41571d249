#include "io/labels.h"

#include <stdlib.h>
#include <string.h>

/* A slip such as "1,5" or "3..2" is a bad number, not the name of a class. */
static bool is_word(zz_span text)
{
    const char *at = text.begin;
    bool digits = false;
    for (; at < text.end && strchr("0123456789+-.,", *at) != NULL; at++) {
        digits = digits || (*at >= '0' && *at <= '9');
    }
    return !(at == text.end && digits) && !zz_span_is_number(text) && !zz_span_is_missing(text);
}

static zz_status find_class(zz_labels *labels, zz_span word, double *value, zz_error *error)
{
    for (int k = 0; k < 2; k++) {
        *value = k == 0 ? -1 : 1;
        if (labels->words[k] == NULL) {
            labels->words[k] = ZZ_NEW(char, (int64_t)zz_span_length(word) + 1);
            if (labels->words[k] == NULL) {
                return ZZ_OUT_OF_MEMORY(error);
            }
            memcpy(labels->words[k], word.begin, zz_span_length(word));
        }
        if (zz_span_equals(word, labels->words[k])) {
            return ZZ_OK;
        }
    }
    return ZZ_FAIL(error, ZZ_INVALID,
                   "'%.*s' is a third class, after '%.60s' and '%.60s'; targets that are words "
                   "must be of two classes",
                   ZZ_SHOW(word), labels->words[0], labels->words[1]);
}

zz_status zz_labels_add(zz_labels *labels, zz_span text, zz_error *error)
{
    const bool in_words = labels->words[0] != NULL;
    double value = 0;
    if ((in_words || labels->values.count == 0) && is_word(text)) {
        ZZ_TRY(find_class(labels, text, &value, error));
    } else {
        ZZ_TRY(zz_span_to_finite(text, &value, error));
        if (in_words) {
            return ZZ_FAIL(error, ZZ_INVALID,
                           "'%.*s' is a number, but the first target is the word '%.60s'",
                           ZZ_SHOW(text), labels->words[0]);
        }
    }
    ZZ_PUSH(&labels->values, double, value, error);
    return ZZ_OK;
}

static zz_status name_classes(zz_labels *labels, zz_dataset *dataset, zz_error *error)
{
    if (labels->words[1] == NULL && labels->allows_one_class) {
        dataset->classes[0] = zz_pool_format(&dataset->pool, "%s", labels->words[0]);
        return dataset->pool.failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
    }
    if (labels->words[1] == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "every target is '%.60s'; there must be two classes",
                       labels->words[0]);
    }
    const bool reversed = strcmp(labels->words[0], labels->words[1]) > 0;
    double *values = labels->values.items;
    for (int64_t i = 0; reversed && i < labels->values.count; i++) {
        values[i] = -values[i];
    }
    dataset->classes[0] = zz_pool_format(&dataset->pool, "%s", labels->words[reversed]);
    dataset->classes[1] = zz_pool_format(&dataset->pool, "%s", labels->words[!reversed]);
    return dataset->pool.failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
}

zz_status zz_labels_give(zz_labels *labels, zz_dataset *dataset, zz_error *error)
{
    dataset->classes[0] = dataset->classes[1] = NULL;
    if (labels->words[0] != NULL) {
        ZZ_TRY(name_classes(labels, dataset, error));
    }
    free(dataset->targets);
    dataset->targets = zz_array_take(&labels->values, sizeof(double));
    return ZZ_OK;
}

void zz_labels_release(zz_labels *labels)
{
    free(labels->values.items);
    free(labels->words[0]);
    free(labels->words[1]);
    *labels = (zz_labels){0};
}
