/* Coefficients as CSV. */
#ifndef ZZ_IO_COEFFICIENTS_H
#define ZZ_IO_COEFFICIENTS_H

#include "zigzag_io.h"

#include <stdio.h>

#define ZZ_INTERCEPT_NAME "(intercept)"

/* One field, in quotes if it needs them. */
void zz_write_csv_text(FILE *stream, const char *name);

/* Its name, or its number. The one past the last is the intercept. */
void zz_write_feature(FILE *stream, const zz_dataset *dataset, int64_t column);

/* A header, then a row for each nonzero: its column's name or number, and 17 digits. `point` has
 * an entry for each of the data set's features. `intercept` may be null. */
zz_status zz_write_coefficients(const char *path, const zz_dataset *dataset, const double *point,
                                const double *intercept, zz_error *error);

#endif
