#include "solve/driver.h"

#include "problem/evaluate.h"
#include "solve/best.h"
#include "solve/watch.h"
#include "steps/feasible.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct driver {
    const zz_options *options;
    zz_result *result;
    zz_run run;
    zz_watch watch;
    zz_certificate *certificate;
    zz_best best; /* unused if the method is monotone */
    void *state;
    bool diverged; /* the latest point, or its certificate, is not finite */

    double certified_at;        /* the effort when the latest certificate was done */
    double certificate_cost;    /* of the latest */
    double certificate_entries; /* of all */
    double best_objective;
    double best_gap;
    double record_at;
    int64_t record_updates;
    int since_record;
} driver;

/* Certificates are scheduled by counts, never by the clock, so that runs repeat exactly. */
static double effort(const driver *self)
{
    return (double)self->run.compute.entries + (double)self->run.updates +
           (double)self->run.iterations;
}

static void note_records(driver *self)
{
    const zz_certificate *certificate = self->certificate;
    self->since_record++;
    if (certificate->objective < self->best_objective ||
        zz_shortfall(certificate) < self->best_gap) {
        self->best_objective = fmin(self->best_objective, certificate->objective);
        self->best_gap = fmin(self->best_gap, zz_shortfall(certificate));
        self->record_at = effort(self);
        self->record_updates = self->run.updates;
        self->since_record = 0;
    }
}

/* At lambda = 0 a projection can cost as much as the whole solve. It gets a few passes and what
 * the method has spent; and more, once the method has nothing left to gain. */
static double projection_budget(const driver *self)
{
    const double passes = 1e7 + 4 * (double)zz_matrix_entries(self->run.problem->data);
    return ldexp(passes + effort(self) - self->certificate_entries, self->since_record);
}

/* Only a method that may climb can overflow by its own fault. At the start, the data are to blame;
 * and a finite point outside the bounds is an error in any case. */
static bool has_diverged(const driver *self, const double *x)
{
    bool finite = isfinite(self->certificate->objective + zz_shortfall(self->certificate));
    for (zz_index j = 0; j < self->run.problem->variables; j++) {
        finite = finite && isfinite(x[j]);
    }
    return !finite && !self->options->method->monotone && isfinite(self->best_objective);
}

static zz_status certify_or_diverge(driver *self, const double *x)
{
    zz_error error;
    const zz_status status = zz_certify(self->certificate, x, &error);
    self->diverged = status != ZZ_OK && has_diverged(self, x);
    if (self->diverged) {
        self->certificate->objective = self->certificate->gap = HUGE_VAL;
        return ZZ_OK;
    }
    if (status != ZZ_OK && self->run.error != NULL) {
        *self->run.error = error;
    }
    return status;
}

static zz_status certify(driver *self, const double *x)
{
    zz_run *run = &self->run;
    const double seconds = zz_run_seconds(run);
    const int64_t entries = run->compute.entries;
    self->certificate->tolerance = run->tolerance;
    self->certificate->projection.budget = projection_budget(self);
    ZZ_TRY(certify_or_diverge(self, x));
    self->certificate_entries += (double)(run->compute.entries - entries);
    if (!self->options->method->reads_certificate) {
        self->result->audit_seconds += zz_run_seconds(run) - seconds;
        self->result->audit_entries += run->compute.entries - entries;
    }
    self->certificate_cost =
        (double)(run->compute.entries - entries) + run->problem->rows + run->problem->variables;
    self->certified_at = effort(self);
    note_records(self);
    if (!self->options->method->monotone) {
        zz_keep_if_better(&self->best.certified, run, x, self->certificate->objective,
                          self->certificate->gap);
    }
    return ZZ_OK;
}

/* An interval of sqrt(2 * effort * cost) balances the certificates' cost against the work done
 * after the tolerance is already met. */
static bool certificate_is_due(const driver *self)
{
    const double cost = self->certificate_cost;
    const double interval = fmax(4 * cost, sqrt(2 * effort(self) * cost));
    return self->options->method->reads_certificate ||
           (!self->run.on_detour && effort(self) - self->certified_at >= interval);
}

/* The name of a limit that the counts have reached, or null. An unset limit is NaN. */
static const char *count_reached(const driver *self)
{
    const zz_settings *common = &self->options->common;
    if ((double)self->run.iterations >= self->run.max_iterations) {
        return common->table.rows[ZZ_SET_MAX_ITERATIONS].name;
    }
    if ((double)self->run.updates >= self->run.max_updates) {
        return common->table.rows[ZZ_SET_MAX_UPDATES].name;
    }
    return self->run.rule_met;
}

/* The method's own objective only prompts a certificate, which then decides. */
static bool claim_needs_certificate(driver *self)
{
    const zz_method *method = self->options->method;
    const double target = self->options->common.values[ZZ_SET_TARGET];
    if (method->objective == NULL || (method->monotone && isnan(target))) {
        return false;
    }
    const double claimed = method->objective(self->state);
    if (!method->monotone) {
        zz_keep_if_better(&self->best.claimed, &self->run, self->run.x, claimed, NAN);
    }
    return claimed <= target || !isfinite(claimed);
}

static bool steps_on(driver *self)
{
    return !claim_needs_certificate(self) && !certificate_is_due(self) &&
           count_reached(self) == NULL && !zz_must_stop(&self->run);
}

static const char *limit_reached(const driver *self)
{
    const zz_settings *common = &self->options->common;
    if (self->certificate->objective <= common->values[ZZ_SET_TARGET]) {
        return common->table.rows[ZZ_SET_TARGET].name;
    }
    return self->watch.out_of_time ? "max-seconds" : count_reached(self);
}

/* Many certificates in a row have set no record, and they span much of the effort. A method that
 * may climb sets its records more fitfully, so it gets longer. */
static bool has_stalled(const driver *self)
{
    const bool monotone = self->options->method->monotone;
    return self->since_record >= (monotone ? 10 : 30) &&
           (double)(self->run.updates - self->record_updates) >= self->run.patience &&
           self->record_at <= (monotone ? 0.8 : 0.5) * effort(self);
}

/* Judges a fresh certificate. Returns whether the run ends, and if so sets the outcome. */
static bool ends_here(driver *self)
{
    const zz_certificate *certificate = self->certificate;
    zz_result *result = self->result;
    if (self->diverged) {
        result->outcome = ZZ_STALLED;
        return true;
    }
    if (certificate->no_minimiser) {
        result->outcome = ZZ_NO_MINIMISER;
    } else if (certificate->gap <= zz_gap_goal(certificate, self->options->tolerance)) {
        result->outcome = ZZ_CONVERGED;
    } else if (certificate->stationarity <= self->options->tolerance) {
        result->outcome = ZZ_STATIONARY;
    } else if (zz_must_stop(&self->run) && self->watch.interrupted) {
        result->outcome = ZZ_INTERRUPTED;
    } else if (limit_reached(self) != NULL) {
        result->outcome = ZZ_LIMIT;
        result->limit = limit_reached(self);
    } else if (has_stalled(self)) {
        result->outcome = ZZ_STALLED;
    } else {
        return false;
    }
    return true;
}

static void report_point(const driver *self, double objective, double gap)
{
    self->result->objective = objective;
    self->result->gap = gap;
}

static zz_status keep_last_point(const driver *self)
{
    const zz_index variables = self->run.problem->variables;
    self->result->last_x = ZZ_NEW(double, variables);
    if (self->result->last_x == NULL) {
        return ZZ_OUT_OF_MEMORY(self->run.error);
    }
    memcpy(self->result->last_x, self->run.x, (size_t)variables * sizeof(double));
    return ZZ_OK;
}

/* The last point stands unless another is better by more than rounding. */
static zz_status settle_on_best(driver *self)
{
    const zz_best *best = &self->best;
    const double rounding = 64 * DBL_EPSILON * fabs(best->certified.objective);
    if (best->claimed.objective < best->certified.objective - rounding) {
        ZZ_TRY(certify(self, best->claimed.x));
    }
    if (best->certified.objective < self->result->objective - rounding) {
        ZZ_TRY(keep_last_point(self));
        zz_return_to_best(best, &self->run);
        report_point(self, best->certified.objective, best->certified.gap);
        if (self->result->gap <= self->options->tolerance * fabs(self->result->objective)) {
            self->result->outcome = ZZ_CONVERGED;
            self->result->limit = NULL;
        }
    }
    return ZZ_OK;
}

static zz_status iterate(driver *self)
{
    const zz_method *method = self->options->method;
    bool (*const must_stop)(void *) = self->run.compute.must_stop;
    self->run.compute.must_stop = NULL; /* a method cannot be left half made */
    ZZ_TRY(method->create(self->state, &self->run));
    self->run.compute.must_stop = must_stop;
    do {
        do {
            const zz_status status = method->step(self->state, &self->run);
            if (status == ZZ_STOPPED) { /* at a feasible point, which is certified below */
                break;
            }
            ZZ_TRY(status);
            ZZ_EMIT(&self->run, ZZ_EVENT_BATCH,
                    .value = zz_run_seconds(&self->run) - self->result->audit_seconds);
        } while (steps_on(self));
        ZZ_TRY(certify(self, self->run.x));
    } while (!ends_here(self));
    report_point(self, self->certificate->objective, self->certificate->gap);
    const zz_outcome outcome = self->result->outcome;
    const bool stopped_short = !zz_is_done(outcome) && outcome != ZZ_NO_MINIMISER;
    return stopped_short && !method->monotone ? settle_on_best(self) : ZZ_OK;
}

static zz_status place_start(const driver *self)
{
    const zz_options *options = self->options;
    const zz_problem *problem = self->run.problem;
    double *x = self->run.x;
    if (options->start != NULL && options->start_length != problem->variables) {
        return ZZ_FAIL(self->run.error, ZZ_INVALID,
                       "the start has %" PRId64 " entries, but the problem has %d variables",
                       options->start_length, problem->variables);
    }
    x[0] = options->common.values[ZZ_SET_START] == ZZ_START_AT_FIRST;
    const double *start = options->start == NULL && x[0] == 0 && zz_is_function(problem)
                              ? problem->loss->function->start
                              : options->start;
    if (start != NULL) {
        memcpy(x, start, (size_t)problem->variables * sizeof *x);
    }
    if (zz_is_coupled(problem)) {
        return zz_make_feasible(problem, x, self->run.error);
    }
    for (zz_index j = 0; j < problem->variables; j++) {
        x[j] = zz_clip(zz_penalty_of(problem, j), x[j]);
    }
    if (options->start == NULL) {
        zz_set_null_intercepts(problem, &self->run.compute, x);
    }
    return ZZ_OK;
}

static zz_status take_up_certificate(driver *self)
{
    zz_run *run = &self->run;
    zz_certificate *certificate = self->certificate;
    if (certificate->problem != NULL) {
        certificate->compute = certificate->projection.compute = &run->compute;
        return ZZ_OK;
    }
    ZZ_TRY(zz_certificate_start(certificate, run->problem, &run->compute, &run->memory->pool,
                                run->error));
    ZZ_TRY(self->options->method->reads_certificate
               ? zz_certificate_screen(certificate, &run->memory->pool, run->error)
               : ZZ_OK);
    certificate->screen.is_of_a_path = run->memory->is_of_a_path;
    return ZZ_OK;
}

/* Along a path the start is a guess, which seldom ends the solve. A glance is then enough to begin
 * from; but only a true certificate may end it. */
static zz_status certify_start(driver *self)
{
    zz_screen *screen = &self->certificate->screen;
    screen->glances = screen->has_norms;
    const zz_status status = certify(self, self->run.x);
    const bool has_glanced = screen->glances;
    screen->glances = false;
    ZZ_TRY(status);
    if (has_glanced) {
        self->best_gap = HUGE_VAL;
    }
    return has_glanced && ends_here(self) ? certify(self, self->run.x) : ZZ_OK;
}

static zz_status drive(driver *self)
{
    zz_run *run = &self->run;
    self->result->x = run->x = ZZ_NEW(double, run->problem->variables);
    self->state = zz_pool_take(&run->pool, 1, self->options->method->state_size);
    if (run->x == NULL || self->state == NULL) {
        return ZZ_OUT_OF_MEMORY(run->error);
    }
    ZZ_TRY(place_start(self));
    ZZ_TRY(take_up_certificate(self));
    if (!self->options->method->monotone) {
        ZZ_TRY(zz_best_start(&self->best, run));
    }
    ZZ_EMIT(run, ZZ_EVENT_START, .count = 0);
    ZZ_TRY(certify_start(self));
    report_point(self, self->certificate->objective, self->certificate->gap);
    if (!ends_here(self)) {
        ZZ_TRY(iterate(self));
    }
    if (self->options->method->finish != NULL) {
        self->options->method->finish(self->state, run);
    }
    ZZ_EMIT(run, ZZ_EVENT_FINISH, .detail = &self->result->outcome);
    self->result->work = zz_run_work(run);
    self->result->seconds = zz_run_seconds(run);
    if ((zz_is_dual(run->problem) || zz_is_function(run->problem)) &&
        self->result->last_x != NULL) {
        ZZ_TRY(certify(self, run->x)); /* the latest was of the point that has been left */
    }
    return zz_describe_point(self->result, self->certificate, run->error);
}

zz_status zz_drive(const zz_problem *problem, const zz_options *options, zz_result **result,
                   zz_error *error)
{
    zz_memory own = {0};
    zz_memory *memory = options->memory != NULL ? options->memory : &own;
    driver self = {
        .options = options,
        .certificate = &memory->certificate,
        .result = ZZ_NEW(zz_result, 1),
        .run = {.method = options->method,
                .problem = problem,
                .settings = options->own.values,
                .tolerance = options->tolerance,
                .certificate = &memory->certificate,
                .memory = memory,
                .max_iterations = options->common.values[ZZ_SET_MAX_ITERATIONS],
                .max_updates = options->common.values[ZZ_SET_MAX_UPDATES],
                .random = zz_random_stream(options->seed, "method"),
                .compute = {.kernels = zz_options_kernels(options), .threads = options->threads},
                .error = error},
        .best_objective = HUGE_VAL,
        .best_gap = HUGE_VAL};
    zz_watch_start(&self.watch, options, &self.run);
    const zz_status status = self.result != NULL ? drive(&self) : ZZ_OUT_OF_MEMORY(error);
    if (self.state != NULL && options->method->destroy != NULL) {
        options->method->destroy(self.state);
    }
    zz_pool_release(&self.run.pool);
    zz_memory_release(&own);
    if (status != ZZ_OK) {
        zz_result_destroy(self.result);
    }
    *result = status == ZZ_OK ? self.result : NULL;
    return status;
}
