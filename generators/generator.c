#include "generators/generator.h"

#include <math.h>
#include <string.h>

const zz_generator *zz_generator_at(size_t index)
{
    static const zz_generator *(*const generators[])(void) = {
        zz_sparse_model_generator, zz_planted_generator, zz_p1_generator,
        zz_p2_generator,           zz_lps_generator,     zz_nesterov_generator,
        zz_svm_generator,          zz_ball_generator,    zz_l1qp_generator};
    return index < ZZ_COUNT(generators) ? generators[index]() : NULL;
}

zz_status zz_generator_named(const char *name, const zz_generator **generator, zz_error *error)
{
    char names[256] = "";
    for (size_t k = 0; zz_generator_at(k) != NULL; k++) {
        if (strcmp(zz_generator_at(k)->name, name) == 0) {
            *generator = zz_generator_at(k);
            return ZZ_OK;
        }
        zz_list_word(names, sizeof names, zz_generator_at(k)->name);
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
    zz_matrix_destroy(instance->equalities);
    zz_pool_release(&instance->pool);
    *instance = (zz_instance){0};
}

bool zz_pick(zz_random *random, zz_index *wanted, zz_index left)
{
    const bool picked = zz_random_below(random, left) < *wanted;
    *wanted -= picked;
    return picked;
}

/* A few are drawn and sorted; many are picked on one walk through all. */
void zz_pick_sorted(zz_random *random, zz_index count, zz_index range, zz_index *picked)
{
    if ((double)count * count > 16.0 * range || count > range / 2) {
        zz_index wanted = count;
        for (zz_index i = 0; wanted > 0; i++) {
            if (zz_pick(random, &wanted, range - i)) {
                *picked++ = i;
            }
        }
        return;
    }
    for (zz_index done = 0; done < count;) {
        const zz_index next = zz_random_below(random, range);
        zz_index place = done;
        while (place > 0 && picked[place - 1] > next) {
            place--;
        }
        if (place == 0 || picked[place - 1] != next) {
            memmove(picked + place + 1, picked + place, (size_t)(done++ - place) * sizeof next);
            picked[place] = next;
        }
    }
}

double *zz_uniform_array(zz_random *random, int64_t count, double width, zz_pool *pool)
{
    double *array = ZZ_TAKE(pool, double, count);
    for (int64_t k = 0; array != NULL && k < count; k++) {
        array[k] = width * zz_random_uniform(random);
    }
    return array;
}

static double setting_or(const zz_settings *settings, const char *name, double otherwise)
{
    for (size_t k = 0; k < settings->table.count; k++) {
        if (strcmp(settings->table.rows[k].name, name) == 0 && !isnan(settings->values[k])) {
            return settings->values[k];
        }
    }
    return otherwise;
}

/* A sparse matrix stores half as much again for each entry; a preset's are about 10^8 at most. */
double zz_expected_entries(const zz_settings *settings)
{
    const double features = setting_or(settings, "features", 1e4);
    const double samples =
        setting_or(settings, "samples", zz_settings_have(settings, "preset") ? 1e4 : features / 4);
    const double dense = samples * features;
    const double sparse = fmin(samples * setting_or(settings, "row-nonzeros", features),
                               features * setting_or(settings, "column-nonzeros", samples));
    return fmin(dense, 1.5 * fmin(sparse, dense * setting_or(settings, "density", 1))) +
           10 * (samples + features);
}
