/* zigzag: coordinate descent with certified answers. The public interface of libzigzag.
 *
 * Conventions
 * - A function that can fail returns a zz_status and, if `error` is not null, describes the
 *   failure there. It leaves its output handle null and its other arguments as they were.
 * - Handles are opaque. Each `_destroy` accepts null.
 * - The library never prints, exits or aborts, and has no mutable global state. Several threads
 *   may share any handle that they pass as const.
 * - Enumerations may gain values, and structs that the library hands out may gain fields at
 *   their end. */
#ifndef ZIGZAG_H
#define ZIGZAG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define ZZ_API __attribute__((visibility("default")))
#else
#define ZZ_API
#endif

#define ZZ_VERSION "0.2.0"

/* The version of the library that is linked, which may be later than ZZ_VERSION. */
ZZ_API const char *zz_version(void);

/* ---- Errors ---- */

typedef enum zz_status {
    ZZ_OK = 0,
    ZZ_INVALID = 1,     /* a bad argument or bad data */
    ZZ_UNSUPPORTED = 2, /* valid, but beyond this method or this version */
    ZZ_NO_MEMORY = 3,
    ZZ_NOT_FOUND = 4, /* no such file, method or data set */
    ZZ_SYSTEM = 5,    /* reading, writing, the network or another program failed */
    ZZ_STOPPED = 6    /* a limit or the monitor ended the work before there was anything to give */
} zz_status;

#define ZZ_MESSAGE_SIZE 1024

typedef struct zz_error {
    zz_status status;
    char message[ZZ_MESSAGE_SIZE];
} zz_error;

/* ---- Matrices: one sample a row, one feature a column ---- */

/* The most rows, and the most columns. The count of entries is limited by memory alone. */
#define ZZ_MAX_DIMENSION (INT32_MAX - 1)

typedef struct zz_matrix zz_matrix;

/* Arrays that lie by columns are borrowed: they must outlive the matrix and stay unchanged.
 * Arrays that lie by rows are copied, unless the layout says otherwise. */
typedef enum zz_layout {
    ZZ_BY_COLUMNS = 0,
    ZZ_BY_ROWS = 1,

    /* ZZ_SVM and ZZ_BALL work on these arrays in place. Any other problem copies them. */
    ZZ_BY_ROWS_BORROWED = 2
} zz_layout;

/* `values` holds rows * columns finite numbers. */
ZZ_API zz_status zz_matrix_dense(int64_t rows, int64_t columns, zz_layout layout,
                                 const double *values, zz_matrix **matrix, zz_error *error);

/* Compressed sparse columns (or rows): line k holds the entries starts[k] to starts[k + 1] - 1,
 * whose indices count from 0 and increase. */
ZZ_API zz_status zz_matrix_sparse(int64_t rows, int64_t columns, zz_layout layout,
                                  const int64_t *starts, const int32_t *indices,
                                  const double *values, zz_matrix **matrix, zz_error *error);

typedef enum zz_precision {
    ZZ_FLOAT64 = 0,
    ZZ_FLOAT32 = 1 /* the values stay so, but all arithmetic on them is in double precision */
} zz_precision;

/* The same two, for values that are doubles or floats. `index_bits` is 32 or 64. Indices of 64 bits
 * are always copied, into half the space. */
ZZ_API zz_status zz_matrix_dense_as(zz_precision precision, int64_t rows, int64_t columns,
                                    zz_layout layout, const void *values, zz_matrix **matrix,
                                    zz_error *error);
ZZ_API zz_status zz_matrix_sparse_as(zz_precision precision, int index_bits, int64_t rows,
                                     int64_t columns, zz_layout layout, const int64_t *starts,
                                     const void *indices, const void *values, zz_matrix **matrix,
                                     zz_error *error);

ZZ_API void zz_matrix_destroy(zz_matrix *matrix);
ZZ_API int64_t zz_matrix_rows(const zz_matrix *matrix);
ZZ_API int64_t zz_matrix_columns(const zz_matrix *matrix);

/* Counts the entries that are not zero, by a pass over them. */
ZZ_API int64_t zz_matrix_nonzeros(const zz_matrix *matrix);

/* ---- Problems ---- */

typedef struct zz_problem zz_problem;

typedef enum zz_problem_kind {
    ZZ_LASSO = 0,       /* |Ax - b|^2 / 2 + lambda |x|_1 */
    ZZ_NNLASSO = 1,     /* the same, with x >= 0 */
    ZZ_LOGISTIC = 2,    /* sum of log(1 + exp(-b_i a_i'x)), + lambda |x|_1 */
    ZZ_GROUP_LASSO = 3, /* either loss, + lambda times the sum of the groups' norms */

    /* Problems with linear equalities. The first two are duals, with a variable for each sample. */
    ZZ_SVM = 4,  /* |sum of b_i x_i a_i|^2 / 2 - sum of x_i, for 0 <= x <= C and b'x = 0 */
    ZZ_BALL = 5, /* |sum of x_i a_i|^2 - sum of x_i |a_i|^2, for x >= 0 and sum of x_i = 1 */
    ZZ_QP = 6,   /* |Ax|^2 / 2 + c'x + lambda |x|_1, for Ex = d; it needs finite bounds, or l2 */

    ZZ_FUNCTION = 7, /* your own smooth f(x), + lambda |x|_1; see zz_problem_create_function */

    /* These are penalised as ZZ_LASSO is. Below, z is a sample's prediction, and r = z - b. */
    ZZ_HUBER = 8,         /* sum of r^2 / 2 up to delta, and delta (|r| - delta / 2) beyond */
    ZZ_POISSON = 9,       /* sum of exp(z) - b z - b + b log b */
    ZZ_MULTINOMIAL = 10,  /* sum of log(sum of exp(z_k) over the classes) - z of the true class */
    ZZ_SQUARED_HINGE = 11 /* sum of max(0, 1 - b z)^2, for two classes */
} zz_problem_kind;

/* By the name that --problem takes. */
ZZ_API zz_status zz_problem_kind_named(const char *name, zz_problem_kind *kind, zz_error *error);

typedef enum zz_loss_kind {
    ZZ_LOSS_SQUARED = 0,
    ZZ_LOSS_LOGISTIC = 1,
    ZZ_LOSS_HUBER = 2,
    ZZ_LOSS_POISSON = 3
} zz_loss_kind;

typedef enum zz_group_norm {
    ZZ_NORM_L2 = 0,
    ZZ_NORM_LINF = 1
} zz_group_norm;

/* Borrows `data`, which must outlive the problem, and copies `targets`, one for each row.
 * ZZ_LOGISTIC and ZZ_SVM take any two values, of which the larger is +1. ZZ_MULTINOMIAL has a class
 * for each value. ZZ_BALL and ZZ_QP read no targets. Lambda starts at 0. If the data does not lie
 * as the problem needs, it is copied. */
ZZ_API zz_status zz_problem_create(zz_problem_kind kind, const zz_matrix *data,
                                   const double *targets, zz_problem **problem, zz_error *error);
ZZ_API void zz_problem_destroy(zz_problem *problem);

#define ZZ_MAX_FUNCTION_VARIABLES 1000

/* A smooth function, convex or not. Only the first two members are needed; the rest may be zero. */
typedef struct zz_function {
    int64_t variables;

    /* Returns f(x), and fills in its gradient. Outside its domain it returns NaN or infinity. */
    double (*evaluate)(void *context, const double *x, double *gradient);

    /* product = the Hessian at x, times `vector`. Without it, gradients are differenced. */
    void (*hessian_times)(void *context, const double *x, const double *vector, double *product);

    /* Words for why it has returned NaN, or null. They go into the error's message. */
    const char *(*fault)(void *context);

    void *context;
    const double *start; /* a point of its domain, where solves begin; else they begin at 0 */
    double lipschitz;    /* of the gradient, which some methods need; 0 if none is known */
    bool is_convex;      /* which some methods need too */

    /* A local minimiser, for the claims that speak of one. It is used only if it is stationary. */
    const double *optimum;
} zz_function;

/* Copies `function` and its points; the context must outlive the problem. Near that start, all that
 * it declares is tested against differences. The problem takes lambda, l2, bounds and
 * equalities. It has no duality gap, so a solve ends as ZZ_STATIONARY at best. */
ZZ_API zz_status zz_problem_create_function(const zz_function *function, zz_problem **problem,
                                            zz_error *error);

ZZ_API zz_status zz_problem_set_lambda(zz_problem *problem, double lambda, zz_error *error);

/* Adds l2 |x|^2 / 2 over the coefficients: the elastic net, or at lambda 0 ridge regression.
 * It starts at 0. */
ZZ_API zz_status zz_problem_set_l2(zz_problem *problem, double l2, zz_error *error);

/* Makes the penalty lambda (ratio |x|_1 + (1 - ratio) |x|^2 / 2), so that both terms follow lambda
 * along a path. With groups, their norms take the place of |x|_1. It starts at 1. */
ZZ_API zz_status zz_problem_set_l1_ratio(zz_problem *problem, double ratio, zz_error *error);

/* Where Huber's loss turns linear. It starts at 1. */
ZZ_API zz_status zz_problem_set_delta(zz_problem *problem, double delta, zz_error *error);

/* Makes the class with this label +1, under the logistic loss or for ZZ_SVM. */
ZZ_API zz_status zz_problem_set_positive(zz_problem *problem, double label, zz_error *error);

/* The classes' labels: those of -1 and +1, or for ZZ_MULTINOMIAL all, in rising order. Null, with a
 * count of 0, if the targets are no classes. */
ZZ_API const double *zz_problem_labels(const zz_problem *problem, int64_t *count);

/* The predictions that a sample has: the classes of ZZ_MULTINOMIAL, and otherwise 1. Each output
 * has its own coefficients and intercept. Arrays hold all that is the first output's, then the
 * next's. */
ZZ_API int64_t zz_problem_outputs(const zz_problem *problem);

/* A number to add to each prediction. They are copied. Default, and for null: 0. A problem with
 * equalities takes none. */
ZZ_API zz_status zz_problem_set_offsets(zz_problem *problem, const double *offsets, int64_t length,
                                        zz_error *error);

/* The C of ZZ_SVM, which starts at 1. That problem and ZZ_BALL take no lambda, l2 or bounds. */
ZZ_API zz_status zz_problem_set_cost(zz_problem *problem, double cost, zz_error *error);

/* The c of ZZ_QP, with an entry for each feature. It is borrowed. Default, and for null: zero. */
ZZ_API zz_status zz_problem_set_linear(zz_problem *problem, const double *linear, zz_error *error);

#define ZZ_MAX_EQUALITIES 100

/* The E and d of ZZ_QP or ZZ_FUNCTION: a row of `matrix` and one of `sides` for each equality. The
 * matrix must outlive the problem; the sides are copied. Default, and for a null matrix: no
 * equalities. */
ZZ_API zz_status zz_problem_set_equalities(zz_problem *problem, const zz_matrix *matrix,
                                           const double *sides, zz_error *error);

/* ZZ_GROUP_LASSO with a choice of loss; zz_problem_create gives it the squared one. Either way it
 * starts with the l2 norm, and with each feature a group of its own. */
ZZ_API zz_status zz_problem_create_group_lasso(zz_loss_kind loss, const zz_matrix *data,
                                               const double *targets, zz_problem **problem,
                                               zz_error *error);

/* Takes a label for each feature. Those with equal labels form a group, wherever they stand. */
ZZ_API zz_status zz_problem_set_groups(zz_problem *problem, const int64_t *labels, int64_t length,
                                       zz_error *error);

/* Groups of `size` consecutive features; the last may have fewer. */
ZZ_API zz_status zz_problem_set_group_size(zz_problem *problem, int64_t size, zz_error *error);

ZZ_API zz_status zz_problem_set_group_norm(zz_problem *problem, zz_group_norm norm,
                                           zz_error *error);

/* Multiplies each group's norm by a weight above 0, in the order of the groups' labels. Null gives
 * each the root of its size. Setting the groups sets these back to 1. */
ZZ_API zz_status zz_problem_set_group_weights(zz_problem *problem, const double *weights,
                                              int64_t length, zz_error *error);

/* The sparse-group lasso: this share of lambda, below 1, goes to |x|_1, and the rest to the groups.
 * It starts at 0. Like bounds and l2, it needs ZZ_NORM_L2. */
ZZ_API zz_status zz_problem_set_sparse_share(zz_problem *problem, double share, zz_error *error);

/* The same bounds for every coefficient; either may be infinite. */
ZZ_API zz_status zz_problem_set_bounds(zz_problem *problem, double lower, double upper,
                                       zz_error *error);

/* Bounds for each coefficient, copied. A null array leaves that side unbounded. */
ZZ_API zz_status zz_problem_set_each_bound(zz_problem *problem, const double *lower,
                                           const double *upper, zz_error *error);

/* An intercept is neither penalised nor bounded. ZZ_SVM always has one, its bias, which is no
 * variable; the other problems with equalities take none. */
ZZ_API zz_status zz_problem_set_intercept(zz_problem *problem, bool intercept, zz_error *error);

/* Each sample's loss is multiplied by its weight, which is at least 0; for ZZ_SVM, its cost is.
 * They are copied. Default, and for null: 1. ZZ_BALL and ZZ_QP take none. */
ZZ_API zz_status zz_problem_set_weights(zz_problem *problem, const double *weights, int64_t length,
                                        zz_error *error);

/* Each feature's lambda and l2 are multiplied by its weight, which is at least 0. Those in one
 * group must be equal. They are copied. Default, and for null: 1. A problem with equalities takes
 * none. */
ZZ_API zz_status zz_problem_set_penalty_weights(zz_problem *problem, const double *weights,
                                                int64_t length, zz_error *error);

/* Divides the loss by the sum of the samples' weights. A problem with equalities cannot. */
ZZ_API zz_status zz_problem_set_mean_loss(zz_problem *problem, bool mean_loss, zz_error *error);

/* Penalises each coefficient times its feature's standard deviation, or 1 for a constant feature.
 * Points, bounds and coefficients stay on the data's scale. ZZ_BALL and ZZ_QP cannot. */
ZZ_API zz_status zz_problem_set_standardize(zz_problem *problem, bool standardize, zz_error *error);

/* The largest entry, in size and over its penalty weight, of the loss's gradient at the null model:
 * the best point whose penalised coefficients are zero. With groups, it is the largest dual norm of
 * a group. From this lambda up, that point is optimal if the bounds allow it. A problem with
 * equalities has none. It is divided by the l1 ratio, or by 0.001 if that is less. */
ZZ_API zz_status zz_problem_lambda_max(const zz_problem *problem, double *lambda_max,
                                       zz_error *error);

/* The length of a point: the coefficients, then any intercepts. For ZZ_SVM and
 * ZZ_BALL it is the number of samples. */
ZZ_API int64_t zz_problem_variables(const zz_problem *problem);

/* The objective at any point, and a duality gap: the optimum is at least objective - gap.
 * A point outside the bounds, or off the equalities by more than rounding, is ZZ_INVALID. */
ZZ_API zz_status zz_problem_certify(const zz_problem *problem, const double *point,
                                    double *objective, double *gap, zz_error *error);

/* ---- Options ---- */

typedef struct zz_options zz_options;

/* Machine-independent effort. */
typedef struct zz_work {
    int64_t iterations; /* passes of the method's outer loop */
    int64_t updates;    /* coordinate updates tried, idle ones included */
    int64_t entries;    /* entries of the data, or of a matrix made from it, that were read */
} zz_work;

typedef struct zz_progress {
    double seconds;
    double objective; /* at the latest certificate; NaN before the first */
    double gap;
    const zz_work *work;
} zz_progress;

/* Called on the solving thread, up to about 20 times a second, off the clock.
 * Returning false interrupts the solve, which then returns its best point. */
typedef bool (*zz_monitor)(const zz_progress *progress, void *context);

/* Options for the named method ("auto" if null), with its default settings. */
ZZ_API zz_status zz_options_create(const char *method, zz_options **options, zz_error *error);
ZZ_API void zz_options_destroy(zz_options *options);

/* One of the method's settings, or of those that all methods share, as `--set` takes it. */
ZZ_API zz_status zz_options_set(zz_options *options, const char *name, const char *value,
                                zz_error *error);

/* Stop at gap <= tolerance * |objective|. Default 1e-6. */
ZZ_API zz_status zz_options_set_tolerance(zz_options *options, double tolerance, zz_error *error);

/* Default: no limit. */
ZZ_API zz_status zz_options_set_max_seconds(zz_options *options, double seconds, zz_error *error);

/* Threads for full passes over the data. Default 1. */
ZZ_API zz_status zz_options_set_threads(zz_options *options, int threads, zz_error *error);

/* Default 0. */
ZZ_API void zz_options_set_seed(zz_options *options, uint64_t seed);

/* Copies a starting point, which a solve moves to the nearest that is feasible. Default, and for
 * null: the null model, or with equalities zero. */
ZZ_API zz_status zz_options_set_start(zz_options *options, const double *point, int64_t length,
                                      zz_error *error);

ZZ_API void zz_options_set_monitor(zz_options *options, zz_monitor monitor, void *context);

/* The names of the methods, from index 0; null past the last. */
ZZ_API const char *zz_method_name(size_t index);

/* ---- Solving ---- */

typedef struct zz_result zz_result;

typedef enum zz_outcome {
    ZZ_CONVERGED = 0,    /* the gap meets the tolerance, or the rounding floor */
    ZZ_LIMIT = 1,        /* a limit or a stopping rule of the settings came first */
    ZZ_STALLED = 2,      /* neither the objective nor the gap improves any more */
    ZZ_INTERRUPTED = 3,  /* the monitor said so */
    ZZ_NO_MINIMISER = 4, /* the objective falls for ever along the ray through the point */
    ZZ_STATIONARY = 5    /* for ZZ_FUNCTION: the stationarity is at most the tolerance */
} zz_outcome;

/* Null `options` mean the defaults. ZZ_OK means that there is a result: see its outcome. */
ZZ_API zz_status zz_solve(const zz_problem *problem, const zz_options *options, zz_result **result,
                          zz_error *error);
ZZ_API void zz_result_destroy(zz_result *result);

ZZ_API zz_outcome zz_result_outcome(const zz_result *result);

/* "converged", "limit", "stalled", "interrupted", "no-minimiser" or "stationary". */
ZZ_API const char *zz_outcome_name(zz_outcome outcome);

/* For ZZ_LIMIT, the name of the limit or setting that ended the run; otherwise null. */
ZZ_API const char *zz_result_limit(const zz_result *result);

/* zz_problem_variables numbers, owned by the result. */
ZZ_API const double *zz_result_point(const zz_result *result);

/* One for each feature and output: the start of the point, or the weights of ZZ_SVM, or the centre
 * of ZZ_BALL.
 */
ZZ_API const double *zz_result_coefficients(const zz_result *result);

/* For ZZ_BALL, the distance from that centre to the furthest sample; else 0. */
ZZ_API double zz_result_radius(const zz_result *result);

/* For ZZ_SVM, the bias. 0 if the problem has none. With several outputs, the first's. */
ZZ_API double zz_result_intercept(const zz_result *result);

/* Among the entries of the point; the intercept is not counted. */
ZZ_API int64_t zz_result_nonzeros(const zz_result *result);

ZZ_API double zz_result_objective(const zz_result *result);
ZZ_API double zz_result_gap(const zz_result *result); /* infinite for ZZ_FUNCTION */

/* For ZZ_FUNCTION, the length of the objective's shortest subgradient; else NaN. It is 0 at a
 * minimum, but also at a saddle, and it bounds no error. */
ZZ_API double zz_result_stationarity(const zz_result *result);
ZZ_API double zz_result_seconds(const zz_result *result);
ZZ_API const zz_work *zz_result_work(const zz_result *result);

/* ---- Paths ---- */

/* Fills `lambdas` with `count` values, evenly spaced in the logarithm, from that at which the first
 * feature enters down to `last_ratio` times that. For 0, the ratio is 1e-4 if there are more
 * samples than features, and else 0.01. */
ZZ_API zz_status zz_problem_grid(const zz_problem *problem, int64_t count, double last_ratio,
                                 double *lambdas, zz_error *error);

/* The same, within the time and under the monitor of `limits`. Unpenalised features have to be
 * fitted first, and if that is cut short it is ZZ_STOPPED. */
ZZ_API zz_status zz_problem_grid_within(const zz_problem *problem, const zz_options *limits,
                                        int64_t count, double last_ratio, double *lambdas,
                                        zz_error *error);

typedef struct zz_path zz_path;

typedef struct zz_path_step {
    double lambda;
    double objective;
    double gap;
    int64_t nonzeros;
    zz_outcome outcome;
    double seconds;
    zz_work work;
} zz_path_step;

/* Solves at each of the falling `lambdas`, from the answers before. The problem's own lambda is not
 * used. The limit on seconds is for the whole path; that, or an interruption, cuts it short.
 * For ZZ_SVM, the lambdas are costs, and rise. */
ZZ_API zz_status zz_solve_path(const zz_problem *problem, const zz_options *options,
                               const double *lambdas, int64_t count, zz_path **path,
                               zz_error *error);
ZZ_API void zz_path_destroy(zz_path *path);

ZZ_API int64_t zz_path_length(const zz_path *path);

/* From index 0; null past the last. */
ZZ_API const zz_path_step *zz_path_at(const zz_path *path, int64_t index);

/* Fills in zz_problem_variables numbers. */
ZZ_API zz_status zz_path_point(const zz_path *path, int64_t index, double *point, zz_error *error);

/* ---- Cross-validation ---- */

/* Deals the samples into `count` folds at random, class by class if there are classes. `folds` gets
 * a number from 0 for each sample. */
ZZ_API zz_status zz_problem_deal_folds(const zz_problem *problem, int32_t count, uint64_t seed,
                                       int32_t *folds, zz_error *error);

typedef enum zz_measure {
    ZZ_MEASURE_LOSS = 0, /* the mean squared error, the mean hinge, or the mean of any other loss */
    ZZ_MEASURE_MISTAKES = 1, /* the share of samples in the wrong class */
    ZZ_MEASURE_AUC = 2 /* the chance that a sample of +1 ranks above one of -1; more is better */
} zz_measure;

typedef struct zz_validation zz_validation;

/* Runs the path on all samples, and without each fold in turn. The options' threads take folds side
 * by side; the monitor may then be called on any of them, though never on two at once. A limit on
 * seconds is shared out among the folds. */
ZZ_API zz_status zz_cross_validate(const zz_problem *problem, const zz_options *options,
                                   const double *lambdas, int64_t count, const int32_t *folds,
                                   zz_measure measure, zz_validation **validation, zz_error *error);
ZZ_API void zz_validation_destroy(zz_validation *validation);

/* On all samples. It holds just the lambdas that every fold has reached. If some fold has been
 * stopped before its first, that is the first lambda alone, with a mean of NaN. */
ZZ_API const zz_path *zz_validation_path(const zz_validation *validation);

/* One for each step of that path: the mean over the folds, and its standard error. */
ZZ_API const double *zz_validation_means(const zz_validation *validation);
ZZ_API const double *zz_validation_errors(const zz_validation *validation);

/* The first index of the best mean; and the first whose mean is within one standard error of it.
 */
ZZ_API int64_t zz_validation_best(const zz_validation *validation);
ZZ_API int64_t zz_validation_one_error(const zz_validation *validation);

/* ZZ_CONVERGED if every solve has; else the outcome of one that has not. */
ZZ_API zz_outcome zz_validation_outcome(const zz_validation *validation);

/* ---- Models: what is needed to predict, apart from the data ---- */

typedef struct zz_model zz_model;

/* From any feasible point, such as that of a result or a path. It is certified anew. */
ZZ_API zz_status zz_model_create(const zz_problem *problem, const double *point, zz_model **model,
                                 zz_error *error);
ZZ_API void zz_model_destroy(zz_model *model);

ZZ_API int64_t zz_model_features(const zz_model *model);
ZZ_API int64_t zz_model_outputs(const zz_model *model);
ZZ_API const double *zz_model_coefficients(const zz_model *model);
ZZ_API double zz_model_intercept(const zz_model *model);

/* The point that it was made from, which can start a solve. */
ZZ_API const double *zz_model_point(const zz_model *model, int64_t *length);

typedef enum zz_prediction {
    ZZ_PREDICT_VALUE = 0, /* a'x + intercept; for ZZ_BALL, the distance from the centre */
    ZZ_PREDICT_LABEL = 1, /* that of +1 if the value is above 0; or that of the largest value */
    ZZ_PREDICT_PROBABILITY = 2, /* of +1, under the logistic loss; or of each class */
    ZZ_PREDICT_MEAN = 3         /* the target that is expected: for ZZ_POISSON, exp of the value */
} zz_prediction;

/* Fills in a number for each row of `data`, which has a column for each feature. Values and
 * probabilities come for each output. A model that was fitted with offsets needs the next function.
 */
ZZ_API zz_status zz_model_predict(const zz_model *model, const zz_matrix *data, zz_prediction what,
                                  double *predictions, zz_error *error);

/* The same, with an offset for each row and output. They may be null if the model had none. */
ZZ_API zz_status zz_model_predict_with_offsets(const zz_model *model, const zz_matrix *data,
                                               const double *offsets, zz_prediction what,
                                               double *predictions, zz_error *error);

#ifdef __cplusplus
}
#endif

#endif
