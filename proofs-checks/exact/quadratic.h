/* A small problem with the squared loss, or a model of one, in rational numbers:
 * constant + g'y + y'Hy / 2 + the sum of weight |y| + ridge y^2 / 2, within bounds, on Ey = d. */
#ifndef ZZ_PROOFS_CHECKS_EXACT_QUADRATIC_H
#define ZZ_PROOFS_CHECKS_EXACT_QUADRATIC_H

#include "proofs-checks/claim.h"
#include "proofs-checks/exact/rational.h"

enum {
    ZZ_EXACT_EQUALITIES = 3
};

typedef struct zz_q_vector {
    zz_q at[ZZ_SMALL];
} zz_q_vector;

typedef struct zz_q_matrix {
    zz_q at[ZZ_SMALL][ZZ_SMALL];
} zz_q_matrix;

typedef struct zz_q_penalty {
    zz_q weight;
    zz_q ridge;
    zz_q lower; /* null if there is none, like the next */
    zz_q upper;
} zz_q_penalty;

typedef struct zz_quadratic {
    zz_rationals *e;
    int count;
    zz_q constant;
    zz_q_vector g;
    zz_q_matrix h;
    zz_q_penalty penalties[ZZ_SMALL];
    int equalities;
    zz_q_vector rows[ZZ_EXACT_EQUALITIES];
    zz_q sides[ZZ_EXACT_EQUALITIES];
} zz_quadratic;

/* False if the problem is too large, or has groups or another loss. */
bool zz_quadratic_of(zz_rationals *e, const zz_problem *problem, zz_quadratic *quadratic);

/* The model around x, in these variables and with this matrix. Its own are numbered from 0. */
zz_quadratic zz_quadratic_model(const zz_quadratic *whole, const zz_q_vector *x, int count,
                                const zz_index *variables, const zz_q_matrix *h);

zz_q_vector zz_q_point(zz_rationals *e, int count, const double *values);
zz_q_matrix zz_q_diagonal(zz_rationals *e, int count, const zz_q_vector *entries);

/* |x - y|^2 */
zz_q zz_q_distance(zz_rationals *e, int count, const zz_q_vector *x, const zz_q_vector *y);

zz_q zz_quadratic_value(const zz_quadratic *self, const zz_q_vector *y);

/* The value at `from` less that at `to`. */
zz_q zz_quadratic_fall(const zz_quadratic *self, const zz_q_vector *from, const zz_q_vector *to);

/* Of the part without the penalties. */
zz_q zz_quadratic_slope(const zz_quadratic *self, const zz_q_vector *y, int j);

bool zz_quadratic_allows(const zz_quadratic *self, const zz_q_vector *y);

/* Whether sign (H - shift I) is positive definite. */
bool zz_q_is_definite(zz_rationals *e, int count, const zz_q_matrix *h, zz_q shift, int sign);

/* By trying every face: each variable at a bound, at zero, or free on one side of zero. False if
 * there are over `most_faces`. */
bool zz_quadratic_minimise(const zz_quadratic *self, double most_faces, zz_q_vector *best);

#endif
