/* A problem as a command line, a spec or a trial describes it, apart from its data. */
#ifndef ZZ_MODEL_RECIPE_H
#define ZZ_MODEL_RECIPE_H

#include "model/problem.h"

/* Borrowed, and each may be null. */
typedef struct zz_qp_arrays {
    const double *linear;
    const zz_matrix *equalities;
    const double *sides;
} zz_qp_arrays;

/* Borrowed; null if there are none. */
typedef struct zz_numbers {
    const double *values;
    int64_t count;
} zz_numbers;

/* Zeroed, it is the lasso at lambda 0, without bounds or an intercept. */
typedef struct zz_recipe {
    zz_problem_kind kind;
    double lambda;
    bool lambda_is_ratio;         /* of lambda_max */
    bool ratio_at_zero_intercept; /* lambda_max is taken there, and not at the best one */
    double l2;
    const char *own_loss_name; /* a plugin's, in place of the squared one; else null */
    const zz_loss *own_loss;   /* that loss, once it has been found */
    bool intercept;
    bool mean_loss;
    bool standardize;
    zz_numbers weights;
    zz_numbers penalty_weights;
    bool bounded;
    double lower;
    double upper;

    /* For the group lasso only. Its groups are given by labels, if there are any; else by size. */
    zz_loss_kind loss;
    zz_group_norm group_norm;
    int64_t group_size;
    const int64_t *group_labels; /* borrowed */
    int64_t group_label_count;

    double cost;     /* for the SVM only; 0 for its default */
    zz_qp_arrays qp; /* for the quadratic programme only; they come with the data */
} zz_recipe;

static inline bool zz_takes_own_loss(zz_problem_kind kind)
{
    return kind == ZZ_LASSO || kind == ZZ_NNLASSO || kind == ZZ_GROUP_LASSO;
}

/* The words for a zz_loss_kind and a zz_group_norm, in their order, and then a null. */
extern const char *const zz_loss_names[];
extern const char *const zz_group_norm_names[];

#endif
