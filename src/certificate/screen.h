/* A'dual, without reading the columns that cannot matter.
 *
 * For any number c, a'new = c a'old + a'(new - c old), and the last term is at most
 * |a| |new - c old| in size. If a variable is zero, and would stay so anywhere in that interval,
 * its term of the gap is exactly 0 whatever its correlation is. Then the estimate c a'old is kept.
 * Failing that, a sketch of the column may give an interval that will do. A group is treated alike.
 */
#ifndef ZZ_CERTIFICATE_SCREEN_H
#define ZZ_CERTIFICATE_SCREEN_H

#include "operator/sketch.h"
#include "problem/problem.h"

/* Zeroed, it is not in use. */
typedef struct zz_screen {
    double *norms;    /* of the features' columns */
    double *doubts;   /* how far each correlation may be from the truth */
    double *previous; /* dual point */
    double *utmost;   /* scratch, for groups */
    zz_index *due;
    zz_sketch sketch; /* drawn once enough has been read again to pay for it */
    double reread;    /* columns of variables at zero */
    zz_pool *pool;
    bool has_norms;
    bool is_of_a_path;
    bool glances; /* it trusts its estimates, so the gap is only a guess */
} zz_screen;

/* The caller tests the pool. */
zz_screen zz_screen_for(const zz_problem *problem, zz_pool *pool);

/* `correlations` holds what the call before left. */
void zz_correlate_screened(zz_screen *screen, const zz_problem *problem, zz_compute *compute,
                           const double *x, const double *dual, double *correlations);

#endif
