/* A run's clock and its audience: the monitor and the observers. */
#ifndef ZZ_SOLVE_WATCH_H
#define ZZ_SOLVE_WATCH_H

#include "solve/options.h"

typedef struct zz_watch {
    const zz_options *options;
    double origin; /* moves later by whatever time the audience takes */
    double next_monitor;
    bool interrupted;
    bool out_of_time;
} zz_watch;

/* Starts the clock, and ties `watch` to `run`. */
void zz_watch_start(zz_watch *watch, const zz_options *options, zz_run *run);

double zz_run_seconds(const zz_run *run);
zz_work zz_run_work(const zz_run *run);

#endif
