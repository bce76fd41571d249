/* Far more samples than features: sampled Hessians, and the SVM through its primal. */
#include "problem/coupling.h"
#include "tests/support/problems.h"

static const zz_instance *tall(const char *settings, bool has_classes, uint64_t seed)
{
    return generated("sparse-model",
                     zz_pool_format(&test_pool, "samples=9000 support=5 noise=1 targets=%s %s",
                                    has_classes ? "classes" : "values", settings),
                     seed);
}

START_TEST(a_sample_of_the_rows_gives_the_answer_of_them_all)
{
    const char *const shapes[] = {"features=12 correlation=0.95", "features=40 density=0.02"};
    for (uint64_t k = 0; k < 4; k++) {
        const zz_description description = {.kind = k % 2 ? ZZ_HUBER : ZZ_LOGISTIC,
                                            .lambda = 0.01,
                                            .lambda_is_ratio = true,
                                            .intercept = true};
        const zz_instance *instance = tall(shapes[k / 2], k % 2 == 0, k);
        const zz_problem *problem = problem_of(description, instance->matrix, instance->targets);
        const zz_result *sampled = solved(problem, options_of("auto", ""));
        const zz_result *whole = solved(problem, options_of("auto", "without=sampling"));
        ck_assert_int_eq(sampled->outcome, ZZ_CONVERGED);
        ck_assert_int_ne(sampled->work.entries, whole->work.entries);
        ASSERT_NEAR(sampled->objective / whole->objective, 1, 1e-10);
    }
}
END_TEST

/* The first two columns differ only in outliers, which have almost no chance to be drawn. */
START_TEST(columns_that_are_equal_in_the_sample_do_no_harm)
{
    double *values = ZZ_TAKE(&test_pool, double, 2LL * 9000);
    double *targets = ZZ_TAKE(&test_pool, double, 9000);
    for (int64_t i = 0; i < 9000; i++) {
        values[2 * i] = i % 3 != 0;
        values[2 * i + 1] = i % 3 != 1;
        targets[i] = i % 3 == 0 ? 5 : i % 3 == 1 ? -5 : 0;
    }
    const zz_problem *problem = problem_of((zz_description){.kind = ZZ_HUBER, .lambda = 30},
                                           dense_matrix(9000, 2, values), targets);
    const zz_result *result = solved(problem, options_of("auto", ""));
    ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
    ASSERT_NEAR(result->x[0], -4.99, 1e-6);
    ASSERT_NEAR(result->x[1], 4.99, 1e-6);
}
END_TEST

/* From the classifier as the caller gets it. It is at least minus any dual objective. */
static double primal_objective(const zz_matrix *data, const zz_problem *problem,
                               const zz_result *result)
{
    const double *w = zz_result_coefficients(result);
    double *values = ZZ_TAKE(&test_pool, double, data->rows);
    double sum = 0;
    for (zz_index j = 0; j < data->columns; j++) {
        const zz_column column = zz_matrix_column(data, j);
        for (zz_index k = 0; k < column.count; k++) {
            values[zz_column_row(column, k)] += column.values[k] * w[j];
        }
        sum += w[j] * w[j] / 2;
    }
    for (zz_index i = 0; i < data->rows; i++) {
        const double margin = zz_sign_of(problem, i) * (values[i] + zz_result_intercept(result));
        sum += zz_penalty_of(problem, i).upper * fmax(1 - margin, 0);
    }
    return sum;
}

static void assert_svm_solved(zz_description description, const zz_matrix *data,
                              const double *targets, const char *settings)
{
    const zz_problem *problem = problem_of(description, data, targets);
    zz_options *options = options_of("auto", settings);
    options->tolerance = 1e-7;
    const zz_result *result = solved(problem, options);
    ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
    ASSERT_NEAR(primal_objective(data, problem, result) / result->objective, -1, 2e-7);
}

/* Sweeps alone need thousands of passes at the larger cost. */
START_TEST(an_svm_on_few_features_takes_few_iterations)
{
    const char *const shapes[] = {"features=6", "features=30 correlation=0.9",
                                  "features=50 density=0.1"};
    double *weights = ZZ_TAKE(&test_pool, double, 9000);
    for (int i = 0; i < 9000; i++) {
        weights[i] = i % 3;
    }
    for (uint64_t k = 0; k < 9; k++) {
        const zz_instance *instance = tall(shapes[k / 3], true, k);
        const zz_description description = {.kind = ZZ_SVM,
                                            .cost = k % 3 == 0 ? 0.01 : 100,
                                            .weights = {k % 3 == 2 ? weights : NULL, 9000}};
        assert_svm_solved(description, instance->matrix, instance->targets,
                          k % 2 ? "max-iterations=10" : "max-iterations=10 without=pivots");
    }
}
END_TEST

/* The best weights are nearly 0, so that nearly every sample lies on the margin. */
START_TEST(an_svm_with_a_rare_class_that_nothing_predicts_converges)
{
    for (uint64_t seed = 0; seed < 4; seed++) {
        const zz_instance *instance = tall("features=6", true, seed);
        double *values = ZZ_TAKE(&test_pool, double, 6LL * 3000);
        for (int k = 0; k < 6 * 3000; k++) {
            values[k] = exp(2 * instance->matrix->values[k]);
            instance->targets[k / 6] = k / 6 % 20 == 0;
        }
        assert_svm_solved((zz_description){.kind = ZZ_SVM, .cost = 80},
                          dense_matrix(3000, 6, values), instance->targets, "max-iterations=40");
    }
}
END_TEST

/* The rounding in that feature's weight would move each margin by hundreds. */
START_TEST(a_huge_feature_spoils_neither_the_gap_nor_the_classifier)
{
    for (uint64_t seed = 0; seed < 6; seed++) {
        const zz_instance *instance = generated(
            "sparse-model", "samples=200 features=5 support=5 noise=1 targets=classes", seed);
        double values[200][5];
        for (int k = 0; k < 1000; k++) {
            const double value = instance->matrix->values[k];
            values[k % 200][k / 200] = k < 200 ? round(1e7 * exp(value)) : value;
        }
        assert_svm_solved((zz_description){.kind = ZZ_SVM, .cost = seed % 2 ? 1000 : 1},
                          dense_matrix(200, 5, &values[0][0]), instance->targets, "");
    }
}
END_TEST

TEST_SUITE(methods_auto_tall, columns_that_are_equal_in_the_sample_do_no_harm,
           an_svm_with_a_rare_class_that_nothing_predicts_converges,
           a_sample_of_the_rows_gives_the_answer_of_them_all,
           an_svm_on_few_features_takes_few_iterations,
           a_huge_feature_spoils_neither_the_gap_nor_the_classifier)
