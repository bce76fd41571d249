/* The points of a run, from a table with one in each row, or from a trace. */
#ifndef ZZ_IO_ITERATES_H
#define ZZ_IO_ITERATES_H

#include "io/array.h"
#include "linalg/matrix.h"

typedef struct zz_change {
    zz_index variable;
    double value;
} zz_change;

typedef struct zz_stride {
    int64_t end;    /* of its changes */
    double seconds; /* NaN if the file does not say */
} zz_stride;

/* Each point is held as its changes from the one before; the first, from zero. */
typedef struct zz_iterates {
    zz_index variables;
    zz_array changes; /* of zz_change */
    zz_array strides; /* of zz_stride, one for each point */
    bool is_rounded;  /* every number looks as if it had lost digits on the way */
} zz_iterates;

/* `iterates` may be released whether or not this succeeds. */
zz_status zz_read_iterates(const char *path, zz_iterates *iterates, zz_error *error);

/* A .npy vector, or one number a line: the time of each point. */
zz_status zz_read_seconds(const char *path, const zz_iterates *iterates, zz_error *error);

void zz_iterates_release(zz_iterates *iterates);

#endif
