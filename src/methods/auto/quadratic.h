/* The objective on a working set, with the loss replaced by its second-order model at `base`:
 *
 *     gradient'd + d'Hd / 2 + penalty(base + d),   H = C'C + E,
 *
 * where C is the weighted columns and E is the diagonal that weighting.h leaves out of them.
 * A ridge counts as part of the loss, and so of E. For the squared loss the model is exact, unless
 * C is only a sample of the rows. Coordinates move either with the columns, keeping C d, or with H
 * once it is formed, keeping H d. */
#ifndef ZZ_METHODS_AUTO_QUADRATIC_H
#define ZZ_METHODS_AUTO_QUADRATIC_H

#include "methods/auto/cache.h"
#include "methods/auto/sample.h"
#include "methods/auto/working_set.h"

typedef struct zz_quadratic {
    zz_run *run;
    zz_cache *cache;
    zz_index *members;
    zz_index size;
    zz_penalty *penalties; /* without their ridge */
    double *base;
    double *point; /* base + d */
    double *gradient;
    double *diagonal; /* of H */
    double *scales;   /* of the violations, which undo the penalty weights */

    zz_index *order; /* of the latest sweep; those that it has set aside come last */
    zz_index awake;  /* how many it has not */
    double firmness; /* a variable that is held in its corner more firmly is set aside */

    zz_index rows;   /* of C */
    zz_index wanted; /* about how many rows C is to sample; 0 for all */
    zz_sample sample;
    int slow_steps;       /* that it has given */
    zz_column *originals; /* unweighted */
    zz_column *columns;   /* C */
    zz_matrix *views;     /* one for each output, if C is no copy; else null */
    double *roots;        /* of the curvatures */
    double *left_out;     /* E */
    double *hessian;      /* null until first needed */
    bool decodes;         /* C is a plain copy, though the loss is the squared one */
    bool image_is_whole;  /* C leaves out no entry, and no root is near 0 */
    bool is_frozen;       /* H is that of an earlier point; see frozen.h */
    bool is_exact;        /* the model is the objective itself */
    bool has_curvature;   /* which may do for the next step too */
    bool has_hessian;
    double *image; /* C d, or H d */
    double *spare; /* of the same length */

    double data_sweep_cost; /* with the unweighted columns */
    double column_sweep_cost;
    double delay; /* the factor in that for waiting on memory */
    zz_pool pool;
} zz_quadratic;

/* `model` is zeroed or has been started before. */
zz_status zz_quadratic_start(zz_quadratic *model, zz_run *run, zz_cache *cache,
                             const zz_working_set *set);
void zz_quadratic_release(zz_quadratic *model);

/* Moves the base to the run's x, where the loss has these slopes. Returns the worst violation of
 * optimality there. */
double zz_quadratic_set_gradient(zz_quadratic *model, const double *slopes);

/* Completes the model, with d = 0. */
zz_status zz_quadratic_set_curvature(zz_quadratic *model, const double *slopes);

/* After a step that gained little, the next gets fresh curvatures. Returns whether the model should
 * be started again instead, with a larger sample. */
bool zz_quadratic_was_slow(zz_quadratic *model, bool has_moved);

zz_status zz_quadratic_form_hessian(zz_quadratic *model);

/* Of the smooth part, at `point`. */
double zz_quadratic_partial(const zz_quadratic *model, zz_index k);

/* The same, from column k dotted with the image C d. */
static inline double zz_quadratic_partial_from(const zz_quadratic *model, zz_index k,
                                               double product)
{
    return model->gradient[k] + (product + model->left_out[k] * (model->point[k] - model->base[k]));
}

/* The face is the variables that are off their corners, each kept on its side of zero. */
static inline bool zz_is_on_face(const zz_quadratic *model, const double *point, zz_index k)
{
    return zz_slack(model->penalties[k], point[k]) > 0 && model->diagonal[k] > 0;
}

zz_index zz_face_size(const zz_quadratic *model, const double *point);

static inline zz_index zz_quadratic_image_length(const zz_quadratic *model)
{
    return model->has_hessian ? model->size : model->rows;
}

/* What moving coordinate k by 1 adds to the image. */
static inline zz_column zz_quadratic_mover(const zz_quadratic *model, zz_index k)
{
    return model->has_hessian
               ? zz_dense_column(model->hessian + (int64_t)k * model->size, model->size)
               : model->columns[k];
}

/* Moves to `trial`, which is within the bounds, if the model is lower there. */
bool zz_quadratic_try(zz_quadratic *model, const double *trial);

/* gradient'd + penalty(point) - penalty(base) */
double zz_quadratic_linear_part(const zz_quadratic *model, const double *point);

/* In the units of zz_column_cost. */
double zz_quadratic_sweep_cost(const zz_quadratic *model);
double zz_quadratic_hessian_sweep_cost(const zz_quadratic *model);
double zz_quadratic_hessian_cost(const zz_quadratic *model);

#endif
