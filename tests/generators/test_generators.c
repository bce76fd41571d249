#include "tests/support/problems.h"

static double mean_product(const zz_matrix *matrix, zz_index j, zz_index k)
{
    return zz_portable_kernels()->dot(matrix->rows, zz_matrix_column(matrix, j).values,
                                      zz_matrix_column(matrix, k).values) /
           matrix->rows;
}

START_TEST(a_sparse_model_has_the_stated_statistics)
{
    const zz_instance *dense =
        generated("sparse-model", "samples=20000 features=10 correlation=0.6", 1);
    ASSERT_NEAR(mean_product(dense->matrix, 3, 3), 1, 0.05);
    ASSERT_NEAR(mean_product(dense->matrix, 3, 4), 0.6, 0.05);

    const zz_instance *sparse = generated("sparse-model", "density=0.25 targets=classes", 1);
    ck_assert_int_eq(zz_matrix_nonzeros(sparse->matrix), 1250);
    for (zz_index i = 0; i < 100; i++) {
        ASSERT_NEAR(fabs(sparse->targets[i]), 1, 0);
    }
}
END_TEST

START_TEST(without_noise_least_squares_finds_the_support)
{
    const zz_instance *instance = generated("sparse-model", "noise=0 support=7", 2);
    const double *x =
        solved(problem_of((zz_recipe){0}, instance->matrix, instance->targets), NULL)->x;
    int support = 0;
    for (zz_index j = 0; j < 50; j++) {
        support += fabs(x[j]) > 1e-8;
    }
    ck_assert_int_eq(support, 7);
}
END_TEST

START_TEST(a_planted_optimum_meets_the_optimality_conditions)
{
    const zz_instance *instance = generated("planted", "support=6 degenerate=4 negative=0.5", 3);
    const zz_matrix *matrix = instance->matrix;
    zz_compute compute = {.kernels = zz_portable_kernels(), .threads = 1};
    double residual[100];
    zz_multiply(&compute, matrix, instance->optimum, residual);
    zz_axpy(&compute, -1, zz_dense_column(instance->targets, 100), residual);
    int support = 0;
    int degenerate = 0;
    for (zz_index j = 0; j < matrix->columns; j++) {
        const double slope = zz_dot(&compute, zz_matrix_column(matrix, j), residual);
        if (instance->optimum[j] != 0) {
            ASSERT_NEAR(slope, -copysign(1, instance->optimum[j]), 1e-13);
            support++;
        } else if (fabs(slope) > 0.9) {
            ASSERT_NEAR(slope, -1, 1e-13);
            degenerate++;
        }
    }
    ck_assert(support == 6 && degenerate == 4);
}
END_TEST

START_TEST(the_seed_decides_the_instance)
{
    const double first = generated("planted", "", 5)->targets[0];
    ASSERT_NEAR(generated("planted", "", 5)->targets[0], first, 0);
    ck_assert(generated("planted", "", 6)->targets[0] != first);
}
END_TEST

TEST_SUITE(generators_generators, a_sparse_model_has_the_stated_statistics,
           without_noise_least_squares_finds_the_support,
           a_planted_optimum_meets_the_optimality_conditions, the_seed_decides_the_instance)
