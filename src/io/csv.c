/* Tables: a sample a record, with or without a header. */
#include "io/columns.h"
#include "io/csv_header.h"
#include "io/dense.h"
#include "io/formats.h"
#include "io/labels.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct table {
    zz_record first;
    zz_record latest;
    zz_table_layout layout;
    zz_role *roles;
    zz_index rows;
    zz_index features;
    zz_array values; /* of the features, by rows */
    zz_labels labels;
} table;

static zz_status add_field(table *self, zz_span field, zz_index j, zz_error *error)
{
    if (self->roles[j] == ZZ_TARGET) {
        return zz_labels_add(&self->labels, field, error);
    }
    if (self->roles[j] == ZZ_FEATURE) {
        double value = 0;
        ZZ_TRY(zz_span_to_finite(field, &value, error));
        ZZ_PUSH(&self->values, double, value, error);
    }
    return ZZ_OK;
}

static void name_column(const table *self, zz_span field, zz_index j, zz_error *error)
{
    if (error != NULL && self->roles[j] == ZZ_FEATURE && self->rows == 0 &&
        !zz_span_is_number(field)) {
        const zz_error cause = *error;
        zz_error_set(error, cause.status,
                     "%s; --drop %d leaves the column out, and --target %d makes it the target",
                     cause.message, j + 1, j + 1);
    }
    if (self->layout.names != NULL && self->layout.names[j] != NULL) {
        zz_error_prefix(error, "column %d (%.60s)", j + 1, self->layout.names[j]);
    } else {
        zz_error_prefix(error, "column %d", j + 1);
    }
}

static zz_status add_sample(table *self, const zz_record *record, zz_error *error)
{
    const zz_index width = self->layout.width;
    if (record->ends.count < width || record->width > width) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "the count of fields is %" PRId64 ", but line %" PRId64 " sets it at %d",
                       record->ends.count, self->first.line, width);
    }
    if (self->rows == ZZ_MAX_DIMENSION) {
        return ZZ_FAIL(error, ZZ_INVALID, "there are more than %d rows", ZZ_MAX_DIMENSION);
    }
    for (zz_index j = 0; j < width; j++) {
        const zz_span field = zz_record_field(record, j);
        const zz_status status = add_field(self, field, j, error);
        if (status != ZZ_OK) {
            name_column(self, field, j, error);
            return status;
        }
    }
    self->rows++;
    return ZZ_OK;
}

static zz_status choose_columns(table *self, zz_reading *reading, zz_error *error)
{
    zz_table_layout *layout = &self->layout;
    ZZ_TRY(zz_find_layout(&self->first, &self->latest, &reading->selection, &reading->dataset->pool,
                          layout, error));
    self->roles = ZZ_NEW(zz_role, layout->width);
    if (self->roles == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    self->roles[0] = layout->indexed ? ZZ_DROPPED : ZZ_FEATURE;
    ZZ_TRY(zz_assign_roles(&reading->selection, layout->names, layout->width, self->roles,
                           reading->dataset, &self->features, error));
    reading->selection = (zz_selection){0};
    return ZZ_OK;
}

static zz_status read_samples(table *self, zz_reading *reading, zz_error *error)
{
    zz_source *source = &reading->source;
    const char separator = zz_find_separator(zz_source_head(source));
    ZZ_TRY(zz_record_read(&self->first, source, separator, error));
    if (self->first.width == 0) {
        return ZZ_FAIL(error, ZZ_INVALID, "it is empty");
    }
    ZZ_TRY(zz_record_read(&self->latest, source, separator, error));
    ZZ_TRY(zz_at_line(self->first.line, choose_columns(self, reading, error), error));
    if (self->layout.names == NULL) {
        ZZ_TRY(zz_at_line(self->first.line, add_sample(self, &self->first, error), error));
    }
    while (self->latest.width > 0) {
        ZZ_TRY(zz_at_line(self->latest.line, add_sample(self, &self->latest, error), error));
        ZZ_TRY(zz_record_read(&self->latest, source, separator, error));
    }
    return ZZ_OK;
}

static zz_status read_table(table *self, zz_reading *reading, zz_error *error)
{
    ZZ_TRY(read_samples(self, reading, error));
    if (self->rows == 0) {
        return ZZ_FAIL(error, ZZ_INVALID,
                       "line %" PRId64 " reads as a header, and no sample follows",
                       self->first.line);
    }
    if (self->labels.values.count > 0) {
        ZZ_TRY(zz_labels_give(&self->labels, reading->dataset, error));
    }
    return zz_dense_build(&self->values, self->rows, self->features, ZZ_BY_ROWS,
                          &reading->dataset->matrix, error);
}

zz_status zz_read_csv(zz_reading *reading, zz_error *error)
{
    table self = {0};
    const zz_status status = read_table(&self, reading, error);
    zz_record_release(&self.first);
    zz_record_release(&self.latest);
    free(self.roles);
    free(self.values.items);
    zz_labels_release(&self.labels);
    return status;
}
