#include "methods/auto/cache.h"

#include "methods/auto/costs.h"

#include <stdlib.h>
#include <string.h>

/* So many entries of a column tell, for an estimate, whether all are 0 or 1. */
enum {
    GLANCE = 32
};

static void forget(void *context)
{
    zz_cache *cache = context;
    zz_pool_release(&cache->copy.pool);
    free(cache->gram);
    free(cache->hessian.values);
    free(cache->factor.values);
    free(cache->trail.values);
}

double *zz_room_for(zz_room *room, int64_t count)
{
    if (room->values == NULL || count > room->capacity) {
        free(room->values);
        room->capacity = 2 * count + 1; /* what is never touched costs nothing */
        room->values = ZZ_NEW(double, room->capacity);
    }
    return room->values;
}

zz_cache *zz_cache_of(zz_run *run)
{
    zz_memory *memory = run->memory;
    if (memory->cache == NULL) {
        const zz_index variables =
            run->problem->loss->is_squared || zz_may_freeze(run) ? run->problem->variables : 0;
        zz_cache *cache = ZZ_TAKE(&memory->pool, zz_cache, 1);
        const zz_cache blank = {
            .places = ZZ_TAKE(&memory->pool, zz_index, variables),
            .listed = ZZ_TAKE(&memory->pool, zz_index, variables),
            .columns = ZZ_TAKE(&memory->pool, zz_column, variables),
            .frozen.roots =
                ZZ_TAKE(&memory->pool, double, zz_may_freeze(run) ? run->problem->rows : 0),
            .is_pattern = run->problem->loss->is_squared};
        if (!memory->pool.failed) {
            *cache = blank;
            memory->cache = cache;
            memory->forget = forget;
        }
    }
    return memory->cache;
}

void zz_forget_gram(zz_cache *cache, const zz_problem *problem)
{
    if (cache->count > 0) {
        memset(cache->places, 0, (size_t)problem->variables * sizeof *cache->places);
    }
    cache->count = 0;
    cache->spent_on_gram = 0;
}

/* Puts the new columns after the known ones. Once most of those are of no more use, they go. */
static zz_columns line_up(zz_cache *cache, const zz_problem *problem, zz_index size,
                          const zz_index *members)
{
    if (cache->count > 2 * size + 200 && cache->count < problem->variables) {
        zz_forget_gram(cache, problem);
    }
    zz_columns columns = {.each = cache->columns,
                          .count = cache->count,
                          .rows = problem->rows,
                          .known = cache->count,
                          .is_pattern = cache->is_pattern};
    for (zz_index k = 0; k < size; k++) {
        if (cache->places[members[k]] == 0) {
            zz_column column = cache->frozen.is_set
                                   ? zz_frozen_column(&cache->frozen, problem, members[k])
                                   : zz_column_of(problem, members[k]);
            cache->columns[columns.count++] = column;
            column.count = column.count < GLANCE ? column.count : GLANCE;
            columns.is_pattern = columns.is_pattern && zz_is_pattern(column);
        }
    }
    return columns;
}

double zz_recall_cost(zz_cache *cache, const zz_run *run, zz_index size, const zz_index *members)
{
    return zz_gram_cost(line_up(cache, run->problem, size, members)) + 2.0 * size * size;
}

static zz_status make_room(zz_cache *cache, zz_index count, zz_error *error)
{
    if (count <= cache->capacity) {
        return ZZ_OK;
    }
    const int64_t capacity = count + count / 4;
    double *gram = ZZ_NEW(double, (capacity * capacity));
    if (gram == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    for (int64_t i = 0; i < cache->count; i++) {
        memcpy(gram + i * capacity, cache->gram + i * cache->capacity,
               (size_t)cache->count * sizeof *gram);
    }
    free(cache->gram);
    cache->gram = gram;
    cache->capacity = (zz_index)capacity;
    return ZZ_OK;
}

static zz_status learn(zz_cache *cache, zz_run *run, zz_index size, const zz_index *members)
{
    zz_columns columns = line_up(cache, run->problem, size, members);
    for (zz_index k = columns.known; k < columns.count; k++) {
        columns.is_pattern = columns.is_pattern && zz_is_pattern(columns.each[k]);
    }
    ZZ_TRY(make_room(cache, columns.count, run->error));
    ZZ_TRY(zz_extend_gram(&run->compute, columns, cache->capacity, cache->gram, run->error));
    cache->is_pattern = columns.is_pattern;
    for (zz_index k = 0; k < size; k++) {
        cache->places[members[k]] =
            cache->places[members[k]] > 0 ? cache->places[members[k]] : ++cache->count;
    }
    cache->spent_on_gram += zz_gram_cost(columns);
    return ZZ_OK;
}

/* Each addition reads all the known columns again. Once that has cost a good share of what the rest
 * of the products would, they are taken at one go. */
static zz_status learn_all_if_due(zz_cache *cache, zz_run *run)
{
    zz_index *listed = cache->listed;
    const zz_index variables = run->problem->variables;
    if (cache->count == variables || !zz_hessian_fits(run->problem->data, variables) ||
        run->problem->rows < variables || !run->memory->is_of_a_path) {
        return ZZ_OK;
    }
    for (zz_index j = 0; j < variables; j++) {
        listed[j] = j;
    }
    return zz_gram_cost(line_up(cache, run->problem, variables, listed)) < 8 * cache->spent_on_gram
               ? learn(cache, run, variables, listed)
               : ZZ_OK;
}

zz_status zz_recall_gram(zz_cache *cache, zz_run *run, zz_index size, const zz_index *members,
                         double *gram)
{
    zz_index *places = cache->listed;
    ZZ_TRY(learn_all_if_due(cache, run));
    ZZ_TRY(learn(cache, run, size, members));
    for (zz_index a = 0; a < size; a++) {
        places[a] = cache->places[members[a]] - 1;
    }
    for (int64_t a = 0; a < size; a++) {
        const double *restrict line = cache->gram + (int64_t)places[a] * cache->capacity;
        double *restrict to = gram + a * size;
        for (int64_t b = 0; b < size; b++) {
            to[b] = line[places[b]];
        }
    }
    return ZZ_OK;
}
