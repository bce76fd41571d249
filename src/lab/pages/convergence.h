/* A chart of one run's duality gap and objective against its time. */
#ifndef ZZ_LAB_PAGES_CONVERGENCE_H
#define ZZ_LAB_PAGES_CONVERGENCE_H

#include "lab/pages/chart.h"
#include "solve/events.h"
#include "solve/result.h"

/* Zeroed, it may be released. */
typedef struct zz_convergence {
    zz_compute compute;
    zz_certificate certificate;
    zz_array samples;
    int64_t batches;
    int64_t next; /* batch to be sampled */
    bool failed;
    zz_pool pool;
} zz_convergence;

/* It certifies a thinning sample of the iterates, off the run's clock. */
zz_status zz_follow_convergence(zz_convergence *self, const zz_problem *problem,
                                zz_observer *observer, zz_error *error);

zz_status zz_draw_convergence(const zz_convergence *self, const char *path, zz_error *error);
void zz_convergence_release(zz_convergence *self);

#endif
