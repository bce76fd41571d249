#include "lab/experiment.h"

#include "io/file.h"
#include "io/stored.h"
#include "lab/cells/cell.h"
#include "lab/cells/libsvm.h"
#include "lab/foreign/command.h"
#include "lab/judging/summary.h"

#include <string.h>

typedef struct experiment {
    const zz_lab *lab;
    const zz_spec *spec;
    const char *cell_folder;
    json_t *results;
    zz_lab_counts *counts;
    double *optima; /* for the current instance, each run's certified objective; else NaN */
    zz_error *error;
} experiment;

static zz_status bind_run(zz_spec_run *run, const zz_extensions *extensions, zz_pool *pool,
                          zz_error *error)
{
    if (run->command != NULL) {
        return zz_command_method(run->name, run->command, true, pool, &run->bound, error);
    }
    run->bound = zz_libsvm_method();
    return strcmp(run->method, run->bound->name) == 0
               ? ZZ_OK
               : zz_any_method_named(extensions, run->method, &run->bound, error);
}

/* The spec owns its problems. */
static zz_status bind_loss(const zz_recipe *problem, const zz_extensions *extensions,
                           zz_error *error)
{
    if (problem == NULL || problem->own_loss_name == NULL) {
        return ZZ_OK;
    }
    ((zz_recipe *)problem)->own_loss = zz_loss_named(extensions, problem->own_loss_name);
    return problem->own_loss != NULL
               ? ZZ_OK
               : ZZ_FAIL(error, ZZ_NOT_FOUND,
                         "problem.loss: '%s' is not squared, logistic or a plugin's",
                         problem->own_loss_name);
}

static zz_status check_run(const zz_spec_run *run, zz_error *error)
{
    zz_options options;
    ZZ_TRY(zz_options_of_run(run, &options, error));
    if (run->until != NULL && json_object_get(run->settings, run->until) == NULL) {
        return ZZ_FAIL(error, ZZ_INVALID, "until: '%s' is not among the run's settings",
                       run->until);
    }
    return zz_set_multiples(run, 1, &options, error);
}

static zz_status check_row_settings(const zz_spec *spec, const zz_spec_row *row, zz_error *error)
{
    for (size_t k = 0; k < spec->run_count; k++) {
        zz_options options;
        ZZ_TRY(zz_options_of_run(&spec->runs[k], &options, error));
        ZZ_TRY(zz_apply_settings(row->entries[k].settings, &options, error));
    }
    return ZZ_OK;
}

zz_status zz_bind_experiment(zz_spec *spec, const zz_catalog *catalog,
                             const zz_extensions *extensions, zz_error *error)
{
    for (size_t k = 0; k < spec->run_count; k++) {
        if (bind_run(&spec->runs[k], extensions, &spec->pool, error) != ZZ_OK ||
            bind_loss(spec->runs[k].problem, extensions, error) != ZZ_OK ||
            check_run(&spec->runs[k], error) != ZZ_OK) {
            zz_error_prefix(error, "runs[%zu]", k + 1);
            return ZZ_INVALID;
        }
    }
    for (size_t k = 0; k < spec->row_count * ZZ_COUNT(spec->scales); k++) {
        const size_t row = k % spec->row_count;
        zz_row_data data;
        zz_status status = zz_row_data_open(&data, &spec->rows[row],
                                            &spec->scales[k / spec->row_count], catalog, error);
        zz_row_data_release(&data);
        status = status == ZZ_OK ? check_row_settings(spec, &spec->rows[row], error) : status;
        status = status == ZZ_OK ? bind_loss(spec->rows[row].problem, extensions, error) : status;
        if (status != ZZ_OK) {
            zz_error_prefix(error, "rows[%zu]", row + 1);
            return status;
        }
    }
    return ZZ_OK;
}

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
                                .detail = detail};
    self->lab->notify(&event);
}

static zz_status settle_cell(const experiment *self, const zz_task *task, zz_cell *cell)
{
    const zz_lab *lab = self->lab;
    const bool keeps_stale = lab->scale == ZZ_FULL && !lab->refresh;
    const bool due =
        cell->state == ZZ_CELL_MISSING || (cell->state == ZZ_CELL_STALE && !keeps_stale);
    if (!due || !is_selected(self, task->data->row)) {
        self->counts->fresh += cell->state == ZZ_CELL_FRESH;
        self->counts->stale += cell->state == ZZ_CELL_STALE;
        return ZZ_OK;
    }
    self->counts->run++;
    tell(self, ZZ_CELL_DUE, task, NULL);
    if (!lab->dry_run) {
        ZZ_TRY(zz_cell_compute(cell, task, self->error));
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
    zz_status status = zz_cell_open(&cell, self->cell_folder, task, self->error);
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

/* Returns false if the run needs a target that cannot be had. */
static bool set_target(const experiment *self, zz_task *task)
{
    task->target = NAN;
    if (task->run->target == NULL) {
        return true;
    }
    const double optimum = self->optima[task->run->target - self->spec->runs];
    const int digits = task->run->target_digits;
    if (!isnan(optimum)) {
        task->target =
            digits > 0 ? zz_printed_value(zz_round_significant(optimum, digits, ZZ_ROUND_UP))
                       : optimum + task->run->target_share * fabs(optimum) + task->run->target_plus;
    }
    return !isnan(optimum);
}

/* Rivals take turns seed by seed, so that a change in the machine's speed meets them alike. */
static zz_status run_repeat(const experiment *self, size_t row, zz_task task)
{
    const zz_spec *spec = self->spec;
    for (size_t k = 0; k < spec->run_count; k++) {
        task.run = &spec->runs[k];
        task.settings = spec->rows[row].entries[k].settings;
        task.max_seconds = self->lab->no_cap || task.run->is_uncapped
                               ? HUGE_VAL
                               : spec->scales[self->lab->scale].max_seconds;
        if (task.seed >= zz_repeats_of(spec, self->lab->scale, row, k) ||
            !zz_run_is_possible(task.run)) {
            continue;
        }
        if (set_target(self, &task)) {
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

static zz_status run_repeats(const experiment *self, size_t row, zz_task *task)
{
    int repeats = 0;
    for (size_t k = 0; k < self->spec->run_count; k++) {
        const int own = zz_repeats_of(self->spec, self->lab->scale, row, k);
        repeats = own > repeats ? own : repeats;
    }
    for (; task->seed < repeats; task->seed++) {
        if (task->seed == 0 || task->data->row->redraw) {
            ZZ_TRY(take_up_instance(self, task));
        }
        ZZ_TRY(run_repeat(self, row, *task));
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

static zz_status run_and_store(const experiment *self, zz_pool *pool)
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
    ZZ_TRY(run_rows(self));
    return zz_stored_write(path, self->results, self->error);
}

zz_status zz_run_experiment(const zz_lab *lab, const zz_spec *spec, zz_lab_counts *counts,
                            json_t **results, zz_error *error)
{
    zz_pool pool = {0};
    const experiment self = {.lab = lab,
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
