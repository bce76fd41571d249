/* The duality gap at a point, from the data and that point alone. */
#ifndef ZZ_CERTIFICATE_CERTIFICATE_H
#define ZZ_CERTIFICATE_CERTIFICATE_H

#include "certificate/projection.h"
#include "certificate/screen.h"
#include "steps/knapsack.h"

/* Nearly is within this share. */
#define ZZ_NEARLY 0.1

/* A method may read a certificate; nothing flows the other way. */
typedef struct zz_certificate {
    double objective;
    double gap;          /* infinite for a function, which has the next in its place */
    double stationarity; /* the length of the shortest subgradient; NaN if there is a gap */
    double floor;        /* a smaller gap than this cannot be told from rounding */
    bool no_minimiser;   /* the point separates the classes, and nothing stops it from growing */

    double loss;
    double *predictions;
    double *slopes;
    double *dual;         /* the slopes, or their projection if some variable is unpenalised */
    double *correlations; /* A' dual; with a screen, only estimates for some variables at zero */

    /* For a coupled problem the predictions are Zx, and the correlations the gradient of the
     * Lagrangian, at the room's multipliers. */
    zz_knapsack_room room;
    double owed[ZZ_MAX_EQUALITIES];
    double *primal;   /* Zx, unless polish.h has better weights; and then the SVM's bias, or 0 */
    double tolerance; /* a gap within it is not worth polishing; the caller may set it */
    double radius;    /* of a ball */

    const zz_problem *problem;
    zz_compute *compute;
    /* The variables that are not zero, or whose correlation is at least nearly their weight. No
     * other adds to the gap. It is not kept with groups or equalities. */
    zz_index *live;
    zz_index live_count;

    double *scaled; /* scratch, for groups, like the next */
    double *best;

    zz_projection projection;
    zz_screen screen;
    double *point; /* with a screen, the x of the latest predictions */
} zz_certificate;

zz_status zz_certificate_start(zz_certificate *certificate, const zz_problem *problem,
                               zz_compute *compute, zz_pool *pool, zz_error *error);

/* From now on, it reads only the columns that may matter. That changes no gap. Problems with
 * equalities are left as they are. */
zz_status zz_certificate_screen(zz_certificate *certificate, zz_pool *pool, zz_error *error);

static inline bool zz_correlation_is_exact(const zz_certificate *certificate, zz_index j)
{
    return certificate->screen.doubts == NULL || certificate->screen.doubts[j] == 0;
}

/* Fails if x is not feasible, or the arithmetic overflows. */
zz_status zz_certify(zz_certificate *certificate, const double *x, zz_error *error);

/* Starts a certificate, and makes it that of a point on the caller's scale. */
zz_status zz_certify_given(zz_certificate *certificate, const zz_problem *problem,
                           const double *point, zz_pool *pool, zz_error *error);

/* For a dual problem: the weights of the SVM, on the caller's scale, or the centre of the ball.
 * Returns the SVM's bias, or 0. */
double zz_find_primal(const zz_certificate *certificate, double *primal);

/* For zz_certify, once x is known to be within its bounds. */
zz_status zz_certify_coupled(zz_certificate *certificate, const double *x, zz_error *error);

/* For zz_certify, likewise. */
zz_status zz_measure_stationarity(zz_certificate *certificate, const double *x, zz_error *error);

/* g(x) + g*(v) - v x, for the penalty g. */
double zz_penalty_gap(zz_penalty penalty, double x, double v);

/* The largest gap that counts as converged. */
static inline double zz_gap_goal(const zz_certificate *certificate, double tolerance)
{
    return zz_larger(tolerance * fabs(certificate->objective), certificate->floor);
}

/* Whichever of the two tells how far the point is from being done. */
static inline double zz_shortfall(const zz_certificate *certificate)
{
    return zz_is_function(certificate->problem) ? certificate->stationarity : certificate->gap;
}

#endif
