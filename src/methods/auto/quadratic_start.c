/* What a model keeps of the columns, and the room for it. */
#include "methods/auto/quadratic.h"

#include "methods/auto/settings.h"

/* Of a sample. With so many, each Newton step gains about one digit of the objective. */
#define ROWS_A_VARIABLE 32.0
#define FEWEST_ROWS 2000.0

/* Of the rows. A larger sample saves too little. */
#define LARGEST_SHARE 0.35

/* The Newton steps that a sample takes cost about so many sweeps. */
#define SWEEPS_FOR_A_SAMPLE 6

void zz_quadratic_release(zz_quadratic *model)
{
    zz_pool_release(&model->pool);
}

/* Fresh pages are dear, and those that are never touched cost nothing. */
static void make_room(zz_column_copy *copy, const zz_problem *problem, int64_t entries)
{
    if (entries > copy->capacity) {
        const int64_t all = zz_matrix_entries(problem->data) + problem->rows;
        zz_pool_release(&copy->pool);
        copy->capacity = entries < all / 8 ? 8 * entries : all;
        copy->values = ZZ_TAKE(&copy->pool, double, copy->capacity);
        copy->rows =
            ZZ_TAKE(&copy->pool, zz_index, problem->data->starts == NULL ? 0 : copy->capacity);
    }
}

static void take_arrays(zz_quadratic *model)
{
    const zz_problem *problem = model->run->problem;
    const zz_index size = model->size;
    const zz_index longer = size > problem->rows ? size : problem->rows;
    zz_pool *pool = &model->pool;
    model->penalties = ZZ_TAKE(pool, zz_penalty, size);
    model->base = ZZ_TAKE(pool, double, size);
    model->point = ZZ_TAKE(pool, double, size);
    model->gradient = ZZ_TAKE(pool, double, size);
    model->diagonal = ZZ_TAKE(pool, double, size);
    model->scales = ZZ_TAKE(pool, double, size);
    model->order = ZZ_TAKE(pool, zz_index, size);
    model->originals = ZZ_TAKE(pool, zz_column, size);
    model->columns = ZZ_TAKE(pool, zz_column, size);
    model->left_out = ZZ_TAKE(pool, double, size);
    model->image = ZZ_TAKE(pool, double, longer);
    model->spare = ZZ_TAKE(pool, double, longer);
}

/* One who keeps data in single precision is short of memory. A copy may then take a twentieth of
 * that, or 2 MB. */
static bool copy_is_too_large(const zz_problem *problem, int64_t entries)
{
    const zz_matrix *data = problem->given.data;
    return data->singles != NULL && !problem->loss->is_squared &&
           (double)entries > fmax(0x1p18, (double)zz_matrix_entries(data) / 40);
}

/* Under the squared loss, a view's columns are copied if they are few; or if they are sparse, and
 * so slow to decode, and of doubles. */
static bool is_worth_decoding(const zz_problem *problem, int64_t entries)
{
    return problem->data->is_encoded &&
           ((problem->data->starts != NULL && problem->data->singles == NULL) ||
            (double)entries <= fmax(0x1p18, (double)zz_matrix_entries(problem->data) / 40));
}

/* How many rows to draw; 0 for all. Under the squared loss, an exact Hessian is better if it is
 * cheap or if a path will use it again, and the copy must stay small. */
static zz_index sample_size(const zz_quadratic *model, int64_t entries)
{
    zz_run *run = model->run;
    const zz_problem *problem = run->problem;
    const double wanted =
        ldexp(fmax(ROWS_A_VARIABLE * model->size, FEWEST_ROWS), model->cache->doublings);
    const double share = wanted / problem->rows;
    if (share > LARGEST_SHARE || model->views != NULL || !zz_auto_uses(run, ZZ_SAMPLING)) {
        return 0;
    }
    const bool suits = !problem->loss->is_squared ||
                       (!run->memory->is_of_a_path && problem->data->singles == NULL &&
                        share * (double)entries * (problem->data->starts != NULL ? 6 : 32) <=
                            (double)zz_matrix_entries(problem->data) &&
                        zz_recall_cost(model->cache, run, model->size, model->members) >
                            SWEEPS_FOR_A_SAMPLE * model->data_sweep_cost);
    return suits ? (zz_index)wanted : 0;
}

static void choose_rows(zz_quadratic *model, int64_t entries)
{
    const zz_run *run = model->run;
    model->wanted = sample_size(model, entries);
    model->is_exact = run->problem->loss->is_squared && model->wanted == 0;
    model->roots = ZZ_TAKE(&model->pool, double, model->is_exact ? 0 : run->problem->rows);
    if (model->wanted > 0) {
        model->sample = (zz_sample){.rows = ZZ_TAKE(&model->pool, zz_index, (2LL * model->wanted)),
                                    .roots = ZZ_TAKE(&model->pool, double, (2LL * model->wanted)),
                                    .places = ZZ_TAKE(&model->pool, zz_index, run->problem->rows)};
    }
}

zz_status zz_quadratic_start(zz_quadratic *model, zz_run *run, zz_cache *cache,
                             const zz_working_set *set)
{
    zz_quadratic_release(model);
    *model = (zz_quadratic){.run = run, .cache = cache, .members = set->members, .size = set->size};
    int64_t entries = 0;
    for (zz_index k = 0; k < set->size; k++) {
        entries += zz_column_of(run->problem, set->members[k]).count;
        model->data_sweep_cost += zz_column_cost(zz_column_of(run->problem, set->members[k]));
    }
    take_arrays(model);
    if (copy_is_too_large(run->problem, entries)) {
        model->views = ZZ_TAKE(&model->pool, zz_matrix, run->problem->given.outputs);
        entries = run->problem->rows; /* of the intercepts */
    }
    choose_rows(model, entries);
    model->decodes = model->is_exact && is_worth_decoding(run->problem, entries);
    make_room(&model->cache->copy, run->problem, !model->is_exact || model->decodes ? entries : 0);
    if (model->pool.failed || model->cache->copy.pool.failed) {
        return ZZ_OUT_OF_MEMORY(run->error);
    }
    for (zz_index k = 0; k < set->size; k++) {
        model->penalties[k] = zz_penalty_of(run->problem, set->members[k]);
        model->penalties[k].ridge = 0;
        model->order[k] = k;
        model->scales[k] = zz_violation_scale(run->problem, set->members[k]);
        model->originals[k] = zz_column_of(run->problem, set->members[k]);
    }
    return ZZ_OK;
}
