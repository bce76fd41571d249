#include "lab/record.h"

#include "io/file.h"
#include "io/stored.h"
#include "lab/results.h"

const char *zz_record_path(const char *spec_path, const char *name, zz_pool *pool)
{
    return zz_pool_format(pool, "%.*srecorded/%s.json", zz_folder_length(spec_path), spec_path,
                          zz_file_name(name));
}

zz_status zz_record_results(const char *spec_path, json_t *results, zz_pool *pool, bool *written,
                            zz_error *error)
{
    const char *path = zz_record_path(spec_path, zz_member_text(results, "name", ""), pool);
    const char *folder = zz_pool_format(pool, "%.*s", zz_folder_length(path), path);
    *written = true;
    if (zz_is_file(path)) {
        zz_results earlier;
        const zz_status status = zz_results_read(path, &earlier, error);
        *written = zz_results_done(earlier.tree) <= zz_results_done(results);
        zz_results_release(&earlier);
        ZZ_TRY(status);
    }
    if (*written) {
        ZZ_TRY(zz_make_folders(folder, error));
        ZZ_TRY(zz_stored_write(path, results, error));
    }
    return ZZ_OK;
}
