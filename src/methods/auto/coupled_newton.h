/* Newton's system for the proximal steps of a coupled problem. With J the free variables,
 *
 *     (I + kappa Z_J P Z_J') direction = right side,
 *
 * where P projects on the null space of E_J. We leave P implicit, by giving E's rows unknowns too.
 */
#ifndef ZZ_METHODS_AUTO_COUPLED_NEWTON_H
#define ZZ_METHODS_AUTO_COUPLED_NEWTON_H

#include "solve/method.h"

typedef struct zz_coupled_newton {
    zz_run *run;
    zz_index size;        /* the rows of Z, then those of E */
    const zz_index *free; /* increasing */
    zz_index count;
    double kappa;
    double *matrix; /* null if it would be too large; so are the next three */
    double *sum;    /* of the outer products of the columns of Z and E that are `included` */
    zz_index *included;
    double *panel; /* dense columns that wait to join the sum */
    zz_index waiting;
    zz_index included_count;
    int64_t changes; /* to the sum, since it was cleared */
    double *diagonal;
    double *residual;
    double *search;
    double *product;
} zz_coupled_newton;

/* Takes arrays from the run's pool, whose `failed` the caller tests. */
zz_coupled_newton zz_coupled_newton_for(zz_run *run);

/* Whether a few dozen systems cost no more than the sweeps would, even if all variables are free.
 */
bool zz_coupled_newton_is_cheap(const zz_coupled_newton *self);

/* `vector` has `size` places. It holds the right side, and then a direction of descent. */
void zz_solve_coupled_newton(zz_coupled_newton *self, double *vector);

#endif
