#include "base/random.h"
#include "linalg/kernels.h"
#include "tests/support/test.h"

#include <float.h>

/* Exactly as long as asked, so that a sanitizer sees any overrun. */
static double *normals(zz_random *random, int64_t count)
{
    double *values = ZZ_TAKE(&test_pool, double, count);
    for (int64_t k = 0; k < count; k++) {
        values[k] = zz_random_normal(random);
    }
    return values;
}

static double exact_dot(int64_t count, const double *x, const double *y)
{
    long double sum = 0;
    for (int64_t k = 0; k < count; k++) {
        sum += (long double)x[k] * y[k];
    }
    return (double)sum;
}

static void check_products(const zz_kernels *kernels, zz_random *random, int64_t count)
{
    const double *vectors[ZZ_BUNDLE];
    const double *shifts = normals(random, ZZ_BUNDLE);
    const double *y = normals(random, count);
    for (size_t k = 0; k < ZZ_BUNDLE; k++) {
        vectors[k] = normals(random, count);
    }
    const zz_bundle bundle = kernels->dot_bundle(count, vectors, shifts, y);
    double *sum = normals(random, count);
    double dots[ZZ_BUNDLE];
    kernels->dots(count, vectors, shifts, y, dots);
    for (int part = 0; part < ZZ_BUNDLE; part++) {
        for (int64_t k = 0; k < count; k++) {
            sum[k] = vectors[part][k] - shifts[part];
        }
        ASSERT_NEAR(bundle.dots[part], exact_dot(count, sum, y), 1e-13);
        ASSERT_NEAR(dots[part], exact_dot(count, sum, y), 1e-13);
        ASSERT_NEAR(bundle.squares[part], exact_dot(count, sum, sum), 1e-12);
        ASSERT_NEAR(kernels->dot(count, sum, y), exact_dot(count, sum, y), 1e-13);
    }
    memcpy(sum, vectors[1], (size_t)count * sizeof *sum);
    kernels->axpy(count, -0.3, vectors[0], sum);
    for (int64_t k = 0; k < count; k++) {
        ASSERT_NEAR(sum[k], vectors[1][k] - 0.3 * vectors[0][k], 1e-15);
    }
}

static void check_joint_steps(const zz_kernels *kernels, zz_random *random, int64_t count)
{
    const double *scales = normals(random, ZZ_BUNDLE);
    const double *vectors[ZZ_BUNDLE];
    double *jointly = normals(random, count);
    double *singly = memcpy(normals(random, count), jointly, (size_t)count * sizeof *jointly);
    for (int k = 0; k < ZZ_BUNDLE; k++) {
        vectors[k] = normals(random, count);
        kernels->axpy(count, scales[k], vectors[k], singly);
    }
    kernels->axpy_bundle(count, scales, vectors, (const double[ZZ_BUNDLE]){0}, jointly);
    kernels->axpy(count, 0.7, vectors[0], singly);
    ASSERT_NEAR(kernels->axpy_dot(count, 0.7, vectors[0], jointly, vectors[1]),
                exact_dot(count, vectors[1], singly), 1e-12);
    for (int64_t k = 0; k < count; k++) {
        ASSERT_NEAR(jointly[k], singly[k], 1e-14);
    }
}

START_TEST(both_tables_give_the_exact_products_at_every_length)
{
    zz_random random = zz_random_stream(1, "test");
    for (int64_t count = 0; count < 70; count++) {
        check_products(zz_portable_kernels(), &random, count);
        check_products(zz_best_kernels(), &random, count);
        check_joint_steps(zz_portable_kernels(), &random, count);
        check_joint_steps(zz_best_kernels(), &random, count);
    }
}
END_TEST

START_TEST(exp_and_log_agree_with_the_portable_ones_over_their_range)
{
    zz_random random = zz_random_stream(2, "test");
    for (int round = 0; round < 20000; round++) {
        const int64_t count = 1 + round % 11;
        double fast[11];
        double plain[11];
        for (int64_t k = 0; k < count; k++) {
            fast[k] = plain[k] = ldexp(1400 * zz_random_uniform(&random) - 700, -(round % 40));
        }
        zz_best_kernels()->exp(count, fast);
        zz_portable_kernels()->exp(count, plain);
        for (int64_t k = 0; k < count; k++) {
            ASSERT_NEAR(fast[k], plain[k], 2 * DBL_EPSILON * plain[k]);
            fast[k] = plain[k];
        }
        zz_best_kernels()->log(count, fast);
        zz_portable_kernels()->log(count, plain);
        for (int64_t k = 0; k < count; k++) {
            ASSERT_NEAR(fast[k], plain[k], 3 * DBL_EPSILON * fabs(plain[k]));
        }
    }
}
END_TEST

START_TEST(exp_and_log_are_right_at_the_ends)
{
    double powers[] = {0, -HUGE_VAL, -1e300, 1e300, -740, NAN};
    double logs[] = {1, DBL_MIN, DBL_MAX};
    zz_best_kernels()->exp(6, powers);
    zz_best_kernels()->log(3, logs);
    ck_assert(powers[0] == 1 && powers[1] == 0 && powers[2] == 0 && powers[3] == HUGE_VAL);
    ASSERT_NEAR(powers[4], exp(-740), DBL_TRUE_MIN);
    ck_assert(isnan(powers[5]) && logs[0] == 0);
    ASSERT_NEAR(logs[1], log(DBL_MIN), 1e-12);
    ASSERT_NEAR(logs[2], log(DBL_MAX), 1e-12);
}
END_TEST

TEST_SUITE(linalg_kernels, both_tables_give_the_exact_products_at_every_length,
           exp_and_log_agree_with_the_portable_ones_over_their_range,
           exp_and_log_are_right_at_the_ends)
