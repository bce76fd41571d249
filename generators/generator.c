#include "generators/generator.h"

#include <string.h>

zz_status zz_generator_named(const char *name, const zz_generator **generator, zz_error *error)
{
    const zz_generator *const all[] = {zz_sparse_model_generator(), zz_planted_generator()};
    char names[256] = "";
    for (size_t k = 0; k < sizeof all / sizeof(const zz_generator *); k++) {
        if (strcmp(all[k]->name, name) == 0) {
            *generator = all[k];
            return ZZ_OK;
        }
        zz_list_word(names, sizeof names, all[k]->name);
    }
    return ZZ_FAIL(error, ZZ_NOT_FOUND, "no generator '%s'; the generators are: %s", name, names);
}

zz_status zz_generate(const zz_generator *generator, const zz_settings *settings, uint64_t seed,
                      zz_instance *instance, zz_error *error)
{
    zz_random random = zz_random_stream(seed, generator->name);
    *instance = (zz_instance){0};
    return generator->make(settings->values, &random, instance, error);
}

void zz_instance_release(zz_instance *instance)
{
    zz_matrix_destroy(instance->matrix);
    zz_pool_release(&instance->pool);
    *instance = (zz_instance){0};
}

bool zz_pick(zz_random *random, zz_index *wanted, zz_index left)
{
    const bool picked = zz_random_below(random, left) < *wanted;
    *wanted -= picked;
    return picked;
}
