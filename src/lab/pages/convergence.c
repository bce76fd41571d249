#include "lab/pages/convergence.h"

#include <stdlib.h>

typedef struct sample {
    double seconds;
    double objective;
    double gap;
} sample;

static void notify(void *context, const zz_event *event)
{
    zz_convergence *self = context;
    if (event->kind == ZZ_EVENT_BATCH && self->batches++ < self->next) {
        return;
    }
    self->next = self->batches + self->batches / 50;
    self->failed =
        self->failed || zz_array_reserve(&self->samples, 1, sizeof(sample), NULL) != ZZ_OK;
    if (!self->failed && zz_certify(&self->certificate, event->x, NULL) == ZZ_OK) {
        const double unit = self->certificate.problem->unit;
        ((sample *)self->samples.items)[self->samples.count++] = (sample){
            event->seconds, unit * self->certificate.objective, unit * self->certificate.gap};
    }
}

zz_status zz_follow_convergence(zz_convergence *self, const zz_problem *problem,
                                zz_observer *observer, zz_error *error)
{
    self->compute = (zz_compute){.kernels = zz_best_kernels(), .threads = 1};
    *observer = (zz_observer){.kinds = ZZ_EVENT_START | ZZ_EVENT_BATCH | ZZ_EVENT_FINISH,
                              .notify = notify,
                              .context = self};
    return zz_certificate_start(&self->certificate, problem, &self->compute, &self->pool, error);
}

zz_status zz_draw_convergence(const zz_convergence *self, const char *path, zz_error *error)
{
    const sample *samples = self->samples.items;
    zz_chart chart = {.x_label = "seconds",
                      .y_label = "distance from the optimum",
                      .y_is_logarithmic = true,
                      .failed = self->failed};
    double least = HUGE_VAL;
    for (int64_t k = 0; k < self->samples.count; k++) {
        least = fmin(least, samples[k].objective);
    }
    for (size_t line = 0; line < 2; line++) {
        zz_chart_add_line(
            &chart,
            (zz_chart_line){.title = line == 0 ? "at most: the duality gap"
                                               : "at least: the objective, less the run's best",
                            .colour = line,
                            .dashes = line});
        for (int64_t k = 0; k < self->samples.count; k++) {
            zz_chart_add_point(
                &chart,
                (zz_chart_point){.x = samples[k].seconds,
                                 .y = line == 0 ? samples[k].gap : samples[k].objective - least});
        }
    }
    const zz_status status = zz_draw_chart(&chart, path, error);
    zz_chart_release(&chart);
    return status;
}

void zz_convergence_release(zz_convergence *self)
{
    free(self->samples.items);
    zz_pool_release(&self->pool);
}
