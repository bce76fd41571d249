/* What `auto` keeps from one working set to the next, and along a path: its experience, and the
 * products of the columns that it has met, as they are or under frozen curvatures. */
#ifndef ZZ_METHODS_AUTO_CACHE_H
#define ZZ_METHODS_AUTO_CACHE_H

#include "methods/auto/frozen.h"
#include "operator/gram.h"
#include "solve/method.h"

/* Room for the weighted columns. */
typedef struct zz_column_copy {
    double *values;
    zz_index *rows;
    int64_t capacity;
    zz_pool pool;
} zz_column_copy;

/* An array that is used again and again, since fresh pages are dear. */
typedef struct zz_room {
    double *values;
    int64_t capacity;
} zz_room;

/* So many numbers, which may be anything; null for want of memory. */
double *zz_room_for(zz_room *room, int64_t count);

typedef struct zz_cache {
    double spent;   /* by the minimisations on one working set, in the units of zz_column_cost */
    double forgone; /* what a Hessian would have saved, since the last was formed */
    double sweep_share; /* the cost of the latest sweep, over that of a whole one */
    double crawl;  /* if sweeps have needed pivots to finish, what pivots alone may cost instead */
    int doublings; /* of the sample, each after a step that it made poor */
    bool keeps_faint_rows; /* see weighting.h */
    int sweeps;            /* that the latest minimisation needed to get far enough */

    zz_index *places; /* of each variable among the columns, from 1; 0 if it is not there */
    zz_index *listed; /* scratch */
    double spent_on_gram;
    zz_column *columns;
    zz_index count;
    zz_index capacity;
    double *gram; /* its lines are `capacity` apart */
    bool is_pattern;
    zz_frozen frozen;

    zz_column_copy copy;
    zz_room hessian;
    zz_room factor;
    zz_room trail;
} zz_cache;

/* Those in the run's memory, or new ones; null for want of memory. */
zz_cache *zz_cache_of(zz_run *run);

void zz_forget_gram(zz_cache *cache, const zz_problem *problem);

/* Of zz_recall_gram, in the units of zz_column_cost. */
double zz_recall_cost(zz_cache *cache, const zz_run *run, zz_index size, const zz_index *members);

/* The Gram matrix of these variables' columns. Only new products are computed. */
zz_status zz_recall_gram(zz_cache *cache, zz_run *run, zz_index size, const zz_index *members,
                         double *gram);

#endif
