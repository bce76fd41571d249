/* The latest few moves of the sweeps, and a step within their span, which we call a leap.
 *
 * What sweeps remove slowly, they remove in much the same direction each time. So the model's
 * minimiser along their latest moves lies far ahead. The moves' images are differences of the
 * model's own, so the step reads no column, but for those of variables that meet a corner. */
#ifndef ZZ_METHODS_AUTO_TRAIL_H
#define ZZ_METHODS_AUTO_TRAIL_H

#include "methods/auto/quadratic.h"

enum {
    ZZ_TRAIL = ZZ_BUNDLE
};

/* Set the model, and leave the rest zero. */
typedef struct zz_trail {
    zz_quadratic *model;
    int count;               /* of moves */
    double swept;            /* the cost of the newest, while it is under way; else 0 */
    double *moves[ZZ_TRAIL]; /* the newest first */
    double *images[ZZ_TRAIL];
    double *step;
} zz_trail;

/* Before a sweep. */
zz_status zz_trail_mark(zz_trail *trail);

/* After a sweep of this cost. Once the sweeps since the last leap have cost as much as one, it ends
 * their move, and takes the step if that lowers the model. Returns its own cost. */
double zz_trail_leap(zz_trail *trail, double sweep_cost);

/* For when the model has changed its form. */
static inline void zz_trail_forget(zz_trail *trail)
{
    *trail = (zz_trail){.model = trail->model};
}

#endif
