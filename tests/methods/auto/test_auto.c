#include "tests/support/problems.h"

/* Besides its certificate, the answer must be one that
 * plain coordinate descent cannot improve. */
static void assert_optimal(const zz_problem *problem, const char *settings)
{
    zz_options *options = options_of("auto", settings);
    options->tolerance = 1e-9;
    const zz_result *result = solved(problem, options);
    ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
    ASSERT_NEAR(result->objective, oracle_objective(problem, result->x), 1e-11 * result->objective);

    zz_options *polish = options_of("cyclic", "max-iterations=50");
    ASSERT_OK(zz_options_set_start(polish, result->x, problem->variables, &test_error));
    ck_assert_double_ge(solved(problem, polish)->objective, result->objective * (1 - 1e-9));
}

/* These reach the working set's growth, leaps and pivots, and both ways to move. */
START_TEST(hard_shapes_converge)
{
    const char *const shapes[] = {"samples=60 features=600 support=40",
                                  "samples=900 features=40 correlation=0.999",
                                  "samples=200 features=500 correlation=0.9",
                                  "samples=500 features=3000 support=300 density=0.01"};
    for (uint64_t k = 0; k < 3 * ZZ_COUNT(shapes); k++) {
        const zz_description description = {.kind = (zz_problem_kind)(k % 3),
                                            .lambda = 0.003,
                                            .lambda_is_ratio = true,
                                            .intercept = k % 2};
        const char *settings =
            zz_pool_format(&test_pool, "%s noise=0.5 targets=%s", shapes[k / 3],
                           description.kind == ZZ_LOGISTIC ? "classes" : "values");
        const zz_instance *instance = generated("sparse-model", settings, k);
        assert_optimal(problem_of(description, instance->matrix, instance->targets),
                       k % 4 ? "" : "working-set=1 kernels=portable");
    }
}
END_TEST

START_TEST(no_accelerator_is_needed_for_the_answer)
{
    const char *const names[] = {"nothing",    "hessian", "pivots",  "conjugate-gradients",
                                 "wide-steps", "leaps",   "sampling"};
    const zz_instance *instance =
        generated("sparse-model", "samples=30 features=200 correlation=0.9 noise=0.5", 1);
    for (size_t k = 0; k < 4 * ZZ_COUNT(names); k++) {
        const zz_description description = {.kind = k % 2 ? ZZ_HUBER : ZZ_LASSO,
                                            .lambda = k % 4 < 2 ? 0.01 : 1e-4,
                                            .lambda_is_ratio = true,
                                            .l2 = k % 4 < 2 ? 0 : 0.5,
                                            .intercept = true};
        const zz_problem *problem = problem_of(description, instance->matrix, instance->targets);
        const zz_result *result = solved(
            problem, options_of("auto", zz_pool_format(&test_pool, "without=%s", names[k / 4])));
        ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
        ASSERT_NEAR(result->objective, solved(problem, options_of("auto", ""))->objective,
                    2e-6 * result->objective);
    }
}
END_TEST

START_TEST(leaps_save_most_sweeps_where_the_support_nearly_fills_the_rows)
{
    const zz_instance *instance =
        generated("sparse-model", "samples=300 features=1500 support=80 noise=1", 1);
    const zz_description description = {.lambda = 0.01, .lambda_is_ratio = true};
    const zz_problem *problem = problem_of(description, instance->matrix, instance->targets);
    zz_options *with = options_of("auto", "without=pivots");
    zz_options *plain = options_of("cyclic", "");
    with->tolerance = plain->tolerance = 1e-8;
    const zz_result *result = solved(problem, with);
    ASSERT_NEAR(result->objective / certified_optimum(problem), 1, 2e-8);
    ck_assert_int_lt(5 * result->work.updates, solved(problem, plain)->work.updates);
}
END_TEST

/* Sweeps alone need many thousands of iterations for each. */
START_TEST(pivots_finish_nearly_singular_problems_at_once)
{
    for (uint64_t seed = 0; seed < 12; seed++) {
        const bool is_svm = seed % 3 == 2;
        const zz_instance *instance = generated(
            "sparse-model",
            zz_pool_format(&test_pool,
                           "samples=40 features=300 correlation=0.9999 noise=0.5 targets=%s",
                           is_svm ? "classes" : "values"),
            seed);
        const zz_description lasso = {.kind = (zz_problem_kind)(seed % 3),
                                      .lambda = 1e-5,
                                      .lambda_is_ratio = true,
                                      .intercept = seed % 2};
        const zz_description svm = {.kind = ZZ_SVM, .cost = 1000};
        zz_options *options = options_of("auto", "max-iterations=15");
        options->tolerance = 1e-8;
        const zz_result *result =
            solved(problem_of(is_svm ? svm : lasso, instance->matrix, instance->targets), options);
        ck_assert_msg(result->outcome == ZZ_CONVERGED, "seed %d: a gap of %g", (int)seed,
                      result->gap);
    }
}
END_TEST

/* Rare positives leave most samples with almost no curvature, which the model then thins out. */
START_TEST(imbalanced_sparse_classes_converge)
{
    const zz_instance *instance =
        generated("sparse-model", "samples=4000 features=100 support=40 density=0.1", 1);
    for (zz_index i = 0; i < 4000; i++) {
        instance->targets[i] = instance->targets[i] > 3;
    }
    const zz_description description = {.kind = ZZ_LOGISTIC, .lambda = 0.3, .intercept = true};
    assert_optimal(problem_of(description, instance->matrix, instance->targets), "");
}
END_TEST

START_TEST(columns_far_from_centred_converge_with_an_intercept)
{
    const zz_instance *instance = generated("sparse-model", "samples=80 features=10", 1);
    double values[80][10];
    for (zz_index k = 0; k < 800; k++) {
        values[k % 80][k / 80] = (instance->matrix->values[k] + 300) * pow(3, k / 80 % 5);
    }
    const zz_description description = {
        .lambda = 0.001, .lambda_is_ratio = true, .intercept = true};
    assert_optimal(problem_of(description, dense_matrix(80, 10, &values[0][0]), instance->targets),
                   "");
}
END_TEST

START_TEST(a_sparse_answer_costs_few_passes_over_wide_data)
{
    const zz_instance *instance = generated("sparse-model", "samples=200 features=20000", 1);
    const zz_description description = {.lambda = 0.2, .lambda_is_ratio = true};
    const zz_result *result =
        solved(problem_of(description, instance->matrix, instance->targets), NULL);
    ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
    ck_assert_int_lt(result->work.entries, 8 * zz_matrix_entries(instance->matrix));
}
END_TEST

TEST_SUITE(methods_auto_auto, leaps_save_most_sweeps_where_the_support_nearly_fills_the_rows,
           no_accelerator_is_needed_for_the_answer, pivots_finish_nearly_singular_problems_at_once,
           hard_shapes_converge, imbalanced_sparse_classes_converge,
           columns_far_from_centred_converge_with_an_intercept,
           a_sparse_answer_costs_few_passes_over_wide_data)
