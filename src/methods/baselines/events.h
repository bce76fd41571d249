/* What the rivals announce. */
#ifndef ZZ_METHODS_BASELINES_EVENTS_H
#define ZZ_METHODS_BASELINES_EVENTS_H

#include <stdbool.h>

/* A step: the listed variables have moved to a shrinkage point, or for FPC-AS towards one. */
#define ZZ_TOPIC_SHRINKAGE "baselines/shrinkage"

typedef struct zz_shrinkage_step {
    double curvature;   /* of the model: L, alpha or 1 / tau */
    double lambda;      /* of the stage of continuation */
    const double *base; /* of the model, if that is not where the step began */
    bool may_stop_short;
} zz_shrinkage_step;

/* A step: FPC-AS has minimised over its estimate of the support. It has no detail. */
#define ZZ_TOPIC_SUBSPACE "baselines/subspace"

#endif
