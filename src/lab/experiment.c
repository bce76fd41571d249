#include "lab/experiment.h"

#include "base/hash.h"
#include "io/stored/stored.h"
#include "io/stream/file.h"
#include "lab/cells/row_memory.h"
#include "lab/judging/summary.h"
#include "lab/record.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

typedef struct experiment {
    const zz_lab *lab;
    const zz_spec *spec;
    const char *cell_folder;
    int locks; /* a descriptor, or -1 */
    json_t *results;
    zz_lab_counts *counts;
    double *optima; /* for the current instance, each run's certified objective; else NaN */
    zz_error *error;
} experiment;

static bool is_selected(const experiment *self, const zz_spec_row *row)
{
    return self->lab->rows == NULL || zz_list_has(self->lab->rows, row->label);
}

static void tell(const experiment *self, zz_lab_news news, const zz_task *task, const char *detail)
{
    const zz_lab_event event = {.news = news,
                                .spec = self->spec,
                                .row = task->data->row,
                                .run = task->run,
                                .seed = task->seed,
                                .detail = detail,
                                .unit = self->counts->units - 1,
                                .bytes = zz_cell_bytes(task->data, task->run),
                                .max_seconds = task->max_seconds};
    self->lab->notify(self->lab->context, &event);
}

bool zz_cell_is_due(const zz_lab *lab, const zz_cell *cell)
{
    const bool keeps_stale = lab->scale == ZZ_FULL && !lab->refresh;
    return cell->state == ZZ_CELL_MISSING || (cell->state == ZZ_CELL_STALE && !keeps_stale);
}

static zz_status settle_cell(const experiment *self, const zz_task *task, zz_cell *cell)
{
    const zz_lab *lab = self->lab;
    if (!zz_cell_is_due(lab, cell) || !is_selected(self, task->data->row)) {
        self->counts->fresh += cell->state == ZZ_CELL_FRESH;
        self->counts->stale += cell->state == ZZ_CELL_STALE;
        return ZZ_OK;
    }
    if (lab->only_gathers && cell->state == ZZ_CELL_STALE) {
        json_decref(cell->content);
        cell->content = NULL;
    }
    self->counts->missing += lab->only_gathers && cell->content == NULL;
    if (!lab->only_gathers) {
        self->counts->run++;
        tell(self, ZZ_CELL_DUE, task, NULL);
        ZZ_TRY(lab->dry_run ? ZZ_OK : zz_cell_compute(cell, task, self->error));
    }
    const char *failure = zz_member_text(cell->content, "error", NULL);
    if (failure != NULL) {
        self->counts->failed++;
        tell(self, ZZ_CELL_FAILED, task, failure);
    }
    return ZZ_OK;
}

static zz_status run_cell(const experiment *self, const zz_task *task)
{
    zz_cell cell;
    zz_status status =
        zz_cell_open(&cell, self->cell_folder, task, self->lab->only_gathers, self->error);
    if (status == ZZ_OK) {
        status = settle_cell(self, task, &cell);
    }
    if (status == ZZ_OK && cell.content != NULL) {
        const json_t *values = json_object_get(cell.content, "values");
        zz_results_add_cell(self->results, self->spec, task->data->row, task->run, task->seed,
                            cell.content);
        if ((task->seed == 0 || task->data->row->redraw) && zz_has_converged(values)) {
            self->optima[task->run - self->spec->runs] = zz_member_number(values, "objective");
        }
    }
    zz_cell_release(&cell);
    return status;
}

static double target_of(const zz_spec_run *run, double optimum)
{
    if (run->target_digits > 0 && !isnan(optimum)) {
        return zz_printed_value(zz_round_significant(optimum, run->target_digits, ZZ_ROUND_UP));
    }
    return optimum + run->target_share * fabs(optimum) + run->target_plus;
}

void zz_aim_task(const zz_lab *lab, const zz_spec *spec, size_t row, size_t run, double optimum,
                 zz_task *task)
{
    task->run = &spec->runs[run];
    task->settings = spec->rows[row].entries[run].settings;
    task->max_seconds =
        lab->no_cap || task->run->is_uncapped ? HUGE_VAL : spec->scales[lab->scale].max_seconds;
    task->target = target_of(task->run, optimum);
    task->is_shared = lab->is_shared;
}

/* Rivals take turns seed by seed, so that a change in the machine's speed meets them alike. */
static zz_status run_repeat(const experiment *self, size_t row, zz_task task)
{
    const zz_spec *spec = self->spec;
    for (size_t k = 0; k < spec->run_count; k++) {
        const zz_spec_run *earlier = spec->runs[k].target;
        zz_aim_task(self->lab, spec, row, k,
                    earlier != NULL ? self->optima[earlier - spec->runs] : NAN, &task);
        if (task.seed >= zz_repeats_of(spec, self->lab->scale, row, k) ||
            (self->lab->only != NULL &&
             !zz_is_listed(self->lab->only, spec->rows[row].label, task.run->name, task.seed))) {
            continue;
        }
        if (!zz_run_is_possible(task.run)) {
            self->counts->without_libsvm += is_selected(self, task.data->row);
        } else if (earlier == NULL || !isnan(task.target)) {
            ZZ_TRY(run_cell(self, &task));
        } else if (self->lab->dry_run && is_selected(self, task.data->row)) {
            self->counts->run++;
            tell(self, ZZ_CELL_DUE, &task, NULL);
        }
    }
    return ZZ_OK;
}

static zz_status take_up_instance(const experiment *self, zz_task *task)
{
    if (task->seed > 0) {
        zz_row_data_redraw(task->data, task->seed);
    }
    for (size_t k = 0; k < self->spec->run_count; k++) {
        self->optima[k] = NAN;
    }
    json_decref(task->identity);
    task->identity = NULL;
    return zz_row_data_identity(task->data, &task->identity, self->error);
}

/* A lock on one byte of a file, which ends with its process. Where there are no locks, two runs may
 * do the same work, and no harm. False if a worker finds it taken. */
static bool lock_unit(const experiment *self, short kind)
{
    const uint64_t hash =
        zz_hash_text(ZZ_HASH_START, self->spec->name) + (uint64_t)self->counts->units;
    struct flock lock = {
        .l_type = kind, .l_whence = SEEK_SET, .l_start = (off_t)(hash % INT32_MAX), .l_len = 1};
    return fcntl(self->locks, self->lab->is_worker ? F_SETLK : F_SETLKW, &lock) == 0 ||
           (errno != EAGAIN && errno != EACCES);
}

static zz_status run_unit(const experiment *self, size_t row, zz_task *task, int end)
{
    const zz_lab *lab = self->lab;
    const int unit = self->counts->units++;
    if ((lab->shards > 0 && unit % lab->shards != lab->shard) || !lock_unit(self, F_WRLCK)) {
        return ZZ_OK;
    }
    zz_status status = take_up_instance(self, task);
    for (; status == ZZ_OK && task->seed < end; task->seed++) {
        status = run_repeat(self, row, *task);
    }
    lock_unit(self, F_UNLCK);
    return status;
}

static zz_status run_repeats(const experiment *self, size_t row, zz_task *task)
{
    int repeats = 0;
    for (size_t k = 0; k < self->spec->run_count; k++) {
        const int own = zz_repeats_of(self->spec, self->lab->scale, row, k);
        repeats = own > repeats ? own : repeats;
    }
    const int length = task->data->row->redraw ? 1 : repeats;
    for (int first = 0; first < repeats; first += length) {
        task->seed = first;
        ZZ_TRY(run_unit(self, row, task, first + length));
    }
    return ZZ_OK;
}

static zz_status run_row(const experiment *self, size_t row, zz_row_data *data)
{
    const zz_lab *lab = self->lab;
    zz_task task = {.data = data};
    if (data->row->is_only_full && lab->scale != ZZ_FULL) {
        zz_results_add_absence(self->results, data->row,
                               json_pack("{s:s}", "reason", "It runs only at the full scale."));
        return ZZ_OK;
    }
    json_t *absence = zz_row_data_absence(data);
    if (absence != NULL) {
        if (is_selected(self, data->row)) {
            self->counts->absent_rows++;
            tell(self, ZZ_ROW_ABSENT, &task,
                 zz_member_text(absence, "command", zz_member_text(absence, "reason", "")));
        }
        zz_results_add_absence(self->results, data->row, absence);
        return ZZ_OK;
    }
    const zz_status status = run_repeats(self, row, &task);
    json_decref(task.identity);
    return status;
}

static zz_status run_rows(const experiment *self)
{
    for (size_t row = 0; row < self->spec->row_count; row++) {
        zz_row_data data;
        zz_status status =
            zz_row_data_open(&data, &self->spec->rows[row], &self->spec->scales[self->lab->scale],
                             self->lab->catalog, self->error);
        if (status == ZZ_OK) {
            status = run_row(self, row, &data);
        }
        zz_row_data_release(&data);
        ZZ_TRY(status);
    }
    return ZZ_OK;
}

static zz_status run_and_store(experiment *self, zz_pool *pool)
{
    const char *folder = zz_pool_format(pool, "%s/results", self->lab->folder);
    const char *path = zz_pool_format(pool, "%s/%s.json", folder,
                                      zz_results_slug(self->spec, self->lab->scale, pool));
    if (pool->failed || self->results == NULL) {
        return ZZ_OUT_OF_MEMORY(self->error);
    }
    if (self->lab->dry_run) {
        return run_rows(self);
    }
    ZZ_TRY(zz_make_folders(self->cell_folder, self->error));
    ZZ_TRY(zz_make_folders(folder, self->error));
    self->locks = open(zz_pool_format(pool, "%s/.locks", self->lab->folder),
                       O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    const zz_status status = run_rows(self);
    if (self->locks >= 0) {
        close(self->locks);
    }
    return status != ZZ_OK || self->lab->is_worker || self->lab->shards > 0
               ? status
               : zz_stored_write(path, self->results, self->error);
}

zz_status zz_run_experiment(const zz_lab *lab, const zz_spec *spec, zz_lab_counts *counts,
                            json_t **results, zz_error *error)
{
    zz_pool pool = {0};
    experiment self = {.lab = lab,
                       .locks = -1,
                       .spec = spec,
                       .cell_folder = zz_pool_format(&pool, "%s/cells", lab->folder),
                       .results = zz_results_new(spec, lab->scale),
                       .counts = counts,
                       .optima = ZZ_TAKE(&pool, double, (int64_t)spec->run_count),
                       .error = error};
    *counts = (zz_lab_counts){0};
    *results = self.results;
    const zz_status status = run_and_store(&self, &pool);
    zz_pool_release(&pool);
    return status;
}
