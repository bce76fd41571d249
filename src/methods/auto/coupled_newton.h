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
    const zz_problem *problem; /* the run's, or a part of it */
    zz_index size;             /* the rows of Z, then those of E */
    const zz_index *free;      /* increasing */
    zz_index count;
    double kappa;
    double *matrix; /* null if it would be too large; so are the next two */
    double *sum;    /* of the outer products of the columns of Z and E that are `included` */
    bool *included;
    int64_t changes; /* to that sum, since it was cleared; negative if it must be */
    double *diagonal;
    double *residual;
    double *search;
    double *product;
} zz_coupled_newton;

/* Takes arrays from the run's pool, whose `failed` the caller tests. */
zz_coupled_newton zz_coupled_newton_for(zz_run *run);

/* `vector` has `size` places. Its first hold the right side, and then a direction of descent. */
void zz_solve_coupled_newton(zz_coupled_newton *self, double *vector);

#endif
