#include "tests/support/problems.h"

static double gap_at(const zz_problem *problem, const double *x, double *objective)
{
    double gap = NAN;
    ASSERT_OK(zz_problem_certify(problem, x, objective, &gap, &test_error));
    return gap;
}

/* Points at every distance from the optimum, since a false bound may show only close to it. */
START_TEST(the_gap_bounds_the_error_at_any_point)
{
    zz_random random = zz_random_stream(1, "test");
    for (uint64_t seed = 0; seed < 180; seed++) {
        zz_problem *problem = varied_problem(seed);
        ASSERT_OK(zz_problem_set_l2(problem, seed < 120 ? 0 : pow(10, (double)(seed % 7) - 4),
                                    &test_error));
        const double optimum = oracle_optimum(problem);
        const double *best = solved(problem, options_of("auto", ""))->x;
        for (int round = 0; round < 24; round++) {
            double x[5];
            for (zz_index j = 0; j < problem->variables; j++) {
                const double shift = zz_random_normal(&random) * pow(10, 1 - round % 8);
                x[j] = zz_clip(zz_penalty_of(problem, j),
                               best[j] + (zz_random_below(&random, 2) ? shift : 0));
            }
            double objective = NAN;
            const double gap = gap_at(problem, x, &objective);
            ASSERT_NEAR(objective, oracle_objective(problem, x), 1e-14 * objective);
            ck_assert_msg(gap >= 0 && objective - gap <= optimum + 1e-13 * objective,
                          "seed %d: %.17g - %g is above %.17g", (int)seed, objective, gap, optimum);
        }
    }
}
END_TEST

START_TEST(a_wrong_intercept_shows_in_the_gap)
{
    const zz_problem *problem = small_lasso((zz_description){.lambda = 1, .intercept = true});
    double objective = NAN;
    const double gap = gap_at(problem, (const double[]){148.0 / 57, -10.0 / 19, 0}, &objective);
    ASSERT_NEAR(objective, 191.0 / 57, 1e-14);
    ck_assert_double_ge(gap, 191.0 / 57 - 36.0 / 11);
    ASSERT_NEAR(gap_at(problem, (const double[]){25.0 / 11, -8.0 / 11, 7.0 / 11}, &objective), 0,
                1e-13);
}
END_TEST

START_TEST(for_least_squares_the_gap_is_the_error)
{
    double objective = NAN;
    const double gap = gap_at(small_lasso((zz_description){0}), (const double[]){1, 1}, &objective);
    ASSERT_NEAR(objective - gap, 1.0 / 38, 1e-13);
}
END_TEST

/* The floor scales with the targets, and must not pass a poor point because they are large. */
START_TEST(large_targets_do_not_excuse_a_large_gap)
{
    const zz_matrix *matrix = dense_matrix(4, 2, (const double[]){1, 0, 2, 1, 0, 3, 1, 1});
    const double targets[] = {1e11 + 3, 1e11 + 5, 1e11 - 2, 1e11 + 2};
    const zz_problem *problem =
        problem_of((zz_description){.lambda = 1, .intercept = true}, matrix, targets);
    const zz_result *result = solved(problem, options_of("cyclic", ""));
    ck_assert(result->outcome != ZZ_CONVERGED || result->gap < 1e-5);
    ASSERT_NEAR(result->objective, 36.0 / 11, 1e-4);
}
END_TEST

START_TEST(points_outside_the_bounds_and_overflows_are_errors)
{
    const zz_problem *problem = small_lasso((zz_description){.kind = ZZ_NNLASSO, .lambda = 1});
    double objective = 0;
    double gap = 0;
    ASSERT_FAILS(
        zz_problem_certify(problem, (const double[]){1, -1}, &objective, &gap, &test_error),
        ZZ_INVALID, "variable 2 is -1");
    ASSERT_FAILS(
        zz_problem_certify(problem, (const double[]){1e200, 0}, &objective, &gap, &test_error),
        ZZ_INVALID, "overflows");
}
END_TEST

/* In sorted data with many equal samples, the errors of a long sum all lean the same way. */
START_TEST(many_equal_residuals_leave_the_intercept_its_gap)
{
    const int64_t rows = 300000;
    double *values = ZZ_TAKE(&test_pool, double, rows);
    double *targets = ZZ_TAKE(&test_pool, double, rows);
    for (int variant = 0; variant < 6; variant++) {
        const int64_t few = rows / (3 + variant);
        for (int64_t i = 0; i < rows; i++) {
            values[i] = i % 1000 == 0;
            targets[i] = i < few ? 0.1 : 0.7;
        }
        const zz_description description = {
            .kind = variant % 2 ? ZZ_LOGISTIC : ZZ_LASSO, .lambda = 100, .intercept = true};
        zz_options *options = options_of("auto", "");
        options->tolerance = 1e-9;
        const zz_problem *problem = problem_of(description, dense_matrix(rows, 1, values), targets);
        const zz_result *result = solved(problem, options);
        const double share = (double)few / (double)rows;
        ck_assert_int_eq(result->outcome, ZZ_CONVERGED);
        ASSERT_NEAR(result->intercept, variant % 2 ? log(1 / share - 1) : 0.7 - 0.6 * share, 1e-9);
    }
}
END_TEST

TEST_SUITE(certificate_certificate, many_equal_residuals_leave_the_intercept_its_gap,
           the_gap_bounds_the_error_at_any_point, a_wrong_intercept_shows_in_the_gap,
           for_least_squares_the_gap_is_the_error, large_targets_do_not_excuse_a_large_gap,
           points_outside_the_bounds_and_overflows_are_errors)
