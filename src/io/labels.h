/* Targets written as text: all numbers, or all one of two words. */
#ifndef ZZ_IO_LABELS_H
#define ZZ_IO_LABELS_H

#include "io/dataset.h"
#include "io/span.h"

/* Zeroed, it is empty. */
typedef struct zz_labels {
    zz_array values; /* of double; for words, -1 stands for the first that was met */
    char *words[2];
    bool allows_one_class;
} zz_labels;

zz_status zz_labels_add(zz_labels *labels, zz_span text, zz_error *error);

/* Makes them the data set's targets and classes, in place of any that it had. */
zz_status zz_labels_give(zz_labels *labels, zz_dataset *dataset, zz_error *error);

void zz_labels_release(zz_labels *labels);

#endif
