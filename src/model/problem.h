/* Minimise loss(Ax, b) + sum of penalty_j(x_j), or with groups + lambda * sum of |x_g|. The
 * operator A has a column for each variable: the data's, then a column of ones if there is an
 * intercept.
 *
 * A coupled problem has linear equalities, and the smooth part scale |Ax|^2 / 2 + c'x. For the SVM
 * and the ball, A is the transpose of the caller's data; so there `samples` counts the caller's
 * features, and `features` the caller's samples. */
#ifndef ZZ_MODEL_PROBLEM_H
#define ZZ_MODEL_PROBLEM_H

#include "linalg/products.h"
#include "model/block.h"
#include "model/loss.h"
#include "model/penalty.h"

/* Group g holds the features members[starts[g]] to members[starts[g + 1] - 1]. */
typedef struct zz_groups {
    zz_index count;
    zz_index *starts;
    zz_index *members;
    zz_group_norm norm;
} zz_groups;

/* See model/coupling.h. */
typedef struct zz_coupling {
    double scale;
    const double *signs;  /* the SVM's labels, which multiply their columns; else null */
    const double *linear; /* c; null if every entry is `constant` */
    double constant;
    zz_index count;        /* of equalities */
    const double *weights; /* E, dense by columns; null for one row of ones */
    double sides[ZZ_MAX_EQUALITIES];
    double *owned; /* whichever array above is the problem's own */
} zz_coupling;

/* What the caller has said. model/restate.c turns it into the problem that methods see. */
typedef struct zz_given {
    const zz_matrix *data; /* lying as the problem needs */
    double *targets;       /* classes as -1 and +1; zeros for a coupled problem */
    double labels[2];      /* the caller's values for those classes */
    double *weights;       /* null for ones, like the next */
    double *penalty_weights;
    double lambda;
    double l2;
    bool mean_loss;
    bool standardize;
} zz_given;

/* The arrays that this has taken, if it differs from what was given. Any may be null. */
typedef struct zz_restated {
    zz_matrix *data; /* it shares the given indices */
    double *targets;
    double *factors;    /* of lambda and of l2, in turn for each feature */
    double *deviations; /* by which the features in `data` have been divided */
} zz_restated;

struct zz_problem {
    zz_problem_kind kind;
    const zz_loss *loss;
    const zz_matrix *data;
    zz_matrix *copy; /* the data, if the problem had to turn it */
    zz_index samples;
    zz_index features;
    zz_index variables;
    const double *targets; /* for classes, their sizes are the weights */
    double *ones;          /* the intercept's column */
    double unit;           /* the caller's objective, over ours */
    zz_given given;
    zz_restated restated;

    zz_penalty common;    /* lambda, l2, and the bounds unless each feature has its own */
    double *bounds;       /* null, or a lower and an upper one for each feature */
    zz_groups groups;     /* zeroed, unless it is a group lasso */
    zz_coupling coupling; /* zeroed, unless it is coupled */
};

/* The name that --problem takes; null past the last kind. */
const char *zz_problem_kind_name(zz_problem_kind kind);
zz_status zz_problem_kind_named(const char *name, zz_problem_kind *kind, zz_error *error);

static inline bool zz_has_intercept(const zz_problem *problem)
{
    return problem->variables > problem->features;
}

/* The SVM's is a multiplier, and no variable. */
static inline bool zz_reports_intercept(const zz_problem *problem)
{
    return zz_has_intercept(problem) || problem->kind == ZZ_SVM;
}

static inline bool zz_has_groups(const zz_problem *problem)
{
    return problem->kind == ZZ_GROUP_LASSO;
}

static inline bool zz_kind_is_coupled(zz_problem_kind kind)
{
    return kind == ZZ_SVM || kind == ZZ_BALL || kind == ZZ_QP;
}

static inline bool zz_is_coupled(const zz_problem *problem)
{
    return zz_kind_is_coupled(problem->kind);
}

/* Whether its variables are the samples. */
static inline bool zz_kind_is_dual(zz_problem_kind kind)
{
    return kind == ZZ_SVM || kind == ZZ_BALL;
}

static inline bool zz_kind_needs_targets(zz_problem_kind kind)
{
    return kind != ZZ_BALL && kind != ZZ_QP;
}

static inline zz_column zz_column_of(const zz_problem *problem, zz_index j)
{
    return j < problem->features ? zz_matrix_column(problem->data, j)
                                 : zz_dense_column(problem->ones, problem->samples);
}

static inline double zz_factor_of(const zz_problem *problem, zz_index j)
{
    return j >= problem->features              ? 0
           : problem->restated.factors != NULL ? problem->restated.factors[2 * (int64_t)j]
                                               : 1;
}

/* Whether a variable is the caller's coefficient times its feature's deviation. */
static inline bool zz_is_stretched(const zz_problem *problem)
{
    return zz_has_groups(problem) && problem->restated.deviations != NULL;
}

/* With groups, this tells only whether the variable is penalised. */
static inline zz_penalty zz_penalty_of(const zz_problem *problem, zz_index j)
{
    if (j >= problem->features) {
        return (zz_penalty){.lower = -HUGE_VAL, .upper = HUGE_VAL};
    }
    zz_penalty penalty = problem->common;
    if (problem->restated.factors != NULL) {
        penalty.weight *= problem->restated.factors[2 * (int64_t)j];
        penalty.ridge *= problem->restated.factors[2 * (int64_t)j + 1];
    }
    if (problem->bounds != NULL) {
        penalty.lower = problem->bounds[2 * (int64_t)j];
        penalty.upper = problem->bounds[2 * (int64_t)j + 1];
    }
    return penalty;
}

/* The blocks are the groups, or else the single features; and then the intercept. */
static inline zz_index zz_block_count(const zz_problem *problem)
{
    return zz_has_groups(problem) ? problem->groups.count + zz_has_intercept(problem)
                                  : problem->variables;
}

static inline zz_block zz_block_of(const zz_problem *problem, zz_index q)
{
    const zz_groups *groups = &problem->groups;
    if (q < groups->count) {
        const zz_index count = groups->starts[q + 1] - groups->starts[q];
        return (zz_block){.members = groups->members + groups->starts[q],
                          .count = count,
                          .norm = count > 1 ? groups->norm : ZZ_NORM_LINF,
                          .weight = problem->common.weight *
                                    zz_factor_of(problem, groups->members[groups->starts[q]])};
    }
    const zz_index j = zz_has_groups(problem) ? problem->features : q;
    return (zz_block){.only = j,
                      .count = 1,
                      .norm = ZZ_NORM_LINF,
                      .weight = problem->common.weight * zz_factor_of(problem, j)};
}

static inline double zz_block_factor(const zz_problem *problem, zz_block block)
{
    return zz_factor_of(problem, zz_block_member(block, 0));
}

static inline zz_samples zz_samples_of(const zz_problem *problem, const zz_compute *compute)
{
    return (zz_samples){.kernels = compute->kernels,
                        .plugin = problem->loss->plugin,
                        .count = problem->samples,
                        .targets = problem->targets};
}

#endif
