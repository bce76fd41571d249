#include "io/coefficients.h"

#include "io/file.h"

#include <inttypes.h>
#include <string.h>

void zz_write_csv_text(FILE *stream, const char *name)
{
    if (strpbrk(name, ",\"\r\n") == NULL) {
        fputs(name, stream);
        return;
    }
    fputc('"', stream);
    for (const char *at = name; *at != '\0'; at++) {
        if (*at == '"') {
            fputc('"', stream);
        }
        fputc(*at, stream);
    }
    fputc('"', stream);
}

void zz_write_feature(FILE *stream, const zz_dataset *dataset, int64_t column)
{
    const char *name = column < zz_matrix_columns(zz_dataset_matrix(dataset))
                           ? zz_dataset_feature_name(dataset, column)
                           : ZZ_INTERCEPT_NAME;
    if (name != NULL) {
        zz_write_csv_text(stream, name);
    } else {
        fprintf(stream, "%" PRId64, zz_dataset_feature_number(dataset, column));
    }
}

zz_status zz_write_coefficients(const char *path, const zz_dataset *dataset, const double *point,
                                const double *intercept, zz_error *error)
{
    const int64_t features = zz_matrix_columns(zz_dataset_matrix(dataset));
    zz_output output;
    ZZ_TRY(zz_output_open(&output, path, error));
    fputs("feature,coefficient\n", output.stream);
    for (int64_t j = 0; j < features; j++) {
        if (point[j] == 0) {
            continue;
        }
        zz_write_feature(output.stream, dataset, j);
        fprintf(output.stream, ",%.17g\n", point[j]);
    }
    if (intercept != NULL) {
        fprintf(output.stream, ZZ_INTERCEPT_NAME ",%.17g\n", *intercept);
    }
    return zz_output_commit(&output, error);
}
