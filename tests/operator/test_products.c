#include "base/random.h"
#include "linalg/cholesky.h"
#include "operator/batch.h"
#include "operator/gram.h"
#include "operator/sketch.h"
#include "tests/support/problems.h"

static double *spread(zz_column column, zz_index rows)
{
    double *dense = ZZ_TAKE(&test_pool, double, rows);
    for (zz_index k = 0; k < column.count; k++) {
        dense[zz_column_row(column, k)] = column.values[k];
    }
    return dense;
}

static double plain_dot(const double *x, const double *y, zz_index count)
{
    double sum = 0;
    for (zz_index i = 0; i < count; i++) {
        sum += x[i] * y[i];
    }
    return sum;
}

static const zz_instance *of_density(const char *density)
{
    return generated("sparse-model",
                     zz_pool_format(&test_pool, "samples=4501 features=53 density=%s", density), 1);
}

START_TEST(full_passes_match_plain_loops_and_count_their_entries)
{
    for (int sparse = 0; sparse < 2; sparse++) {
        const zz_instance *instance = of_density(sparse ? "0.5" : "1");
        const zz_matrix *matrix = instance->matrix;
        zz_compute compute = {.kernels = zz_best_kernels(), .threads = 2};
        double *x = ZZ_TAKE(&test_pool, double, matrix->columns);
        double *product = ZZ_TAKE(&test_pool, double, matrix->rows);
        zz_multiply_transposed(&compute, matrix, instance->targets, x);
        zz_multiply(&compute, matrix, x, product);
        ck_assert_int_eq(compute.entries, 2 * zz_matrix_entries(matrix));
        for (zz_index j = 0; j < matrix->columns; j++) {
            const double *column = spread(zz_matrix_column(matrix, j), matrix->rows);
            ASSERT_NEAR(x[j], plain_dot(column, instance->targets, matrix->rows), 1e-9);
            for (zz_index i = 0; i < matrix->rows; i++) {
                product[i] -= x[j] * column[i];
            }
        }
        ASSERT_NEAR(plain_dot(product, product, matrix->rows), 0, 1e-16);
    }
}
END_TEST

START_TEST(two_columns_of_any_storage_multiply_as_plain_loops_do)
{
    const zz_matrix *matrices[] = {of_density("1")->matrix, of_density("0.3")->matrix};
    const zz_index rows = matrices[0]->rows;
    zz_compute compute = {.kernels = zz_best_kernels(), .threads = 1};
    for (int k = 0; k < 4; k++) {
        const zz_column left = zz_matrix_column(matrices[k / 2], 1);
        const zz_column right = zz_matrix_column(matrices[k % 2], 2);
        ASSERT_NEAR(zz_column_product(&compute, left, right),
                    plain_dot(spread(left, rows), spread(right, rows), rows), 1e-10);
    }
}
END_TEST

/* The densities lead to dense tiles, spread tiles and outer products of rows. */
START_TEST(gram_matrices_match_plain_loops)
{
    const char *const densities[] = {"1", "0.7", "0.02"};
    for (size_t d = 0; d < ZZ_COUNT(densities); d++) {
        const zz_instance *instance = of_density(densities[d]);
        const zz_index rows = instance->matrix->rows;
        zz_column each[53];
        const double *dense[53];
        double gram[53][53];
        for (zz_index j = 0; j < 53; j++) {
            each[j] = j == 7 ? zz_dense_column(instance->targets, rows)
                             : zz_matrix_column(instance->matrix, 52 - j);
            dense[j] = spread(each[j], rows);
        }
        zz_compute compute = {.kernels = zz_best_kernels(), .threads = 2};
        ASSERT_OK(zz_gram(&compute, (zz_columns){.each = each, .count = 53, .rows = rows},
                          &gram[0][0], &test_error));
        for (int k = 0; k < 53 * 53; k++) {
            ASSERT_NEAR(gram[k / 53][k % 53], plain_dot(dense[k / 53], dense[k % 53], rows), 1e-8);
        }
    }
}
END_TEST

START_TEST(cholesky_solves_or_declines)
{
    double definite[] = {4, 2, NAN, 3};
    double singular[] = {1, 1, 1, 1};
    double vector[] = {8, 8};
    ck_assert(zz_cholesky_solve(2, definite, vector));
    ASSERT_NEAR(vector[0], 1, 1e-15);
    ASSERT_NEAR(vector[1], 2, 1e-15);
    ck_assert(!zz_cholesky_solve(2, singular, vector));
}
END_TEST

static double plain_product(const double *x, const double *y, int count)
{
    long double sum = 0;
    for (int i = 0; i < count; i++) {
        sum += (long double)x[i] * y[i];
    }
    return (double)sum;
}

/* Each of the four ways is the cheapest for some of these shapes. */
START_TEST(a_gram_matrix_grows_by_any_number_of_columns)
{
    enum {
        ROWS = 700,
        COUNT = 30
    };
    static double values[COUNT * ROWS];
    double gram[COUNT][COUNT];
    zz_column each[COUNT];
    zz_compute compute = {.kernels = zz_best_kernels(), .threads = 1};
    zz_random random = zz_random_stream(1, "gram");
    for (int shape = 0; shape < 12; shape++) {
        const bool is_pattern = shape % 2 == 0;
        for (int k = 0; k < COUNT * ROWS; k++) {
            values[k] = zz_random_uniform(&random) > (shape % 4 < 2 ? 0.03 : 0.9) ? 0
                        : is_pattern                                              ? 1
                                     : zz_random_normal(&random);
        }
        const zz_matrix *sparse =
            sparse_twin(&(zz_matrix){.rows = ROWS, .columns = COUNT, .values = values});
        for (int j = 0; j < COUNT; j++) {
            each[j] = zz_matrix_column(sparse, j);
        }
        zz_columns columns = {.each = each,
                              .count = shape < 4   ? 0
                                       : shape < 8 ? 11
                                                   : COUNT - 1,
                              .rows = ROWS,
                              .is_pattern = is_pattern};
        ASSERT_OK(zz_extend_gram(&compute, columns, COUNT, &gram[0][0], &test_error));
        columns.known = columns.count;
        columns.count = COUNT;
        ASSERT_OK(zz_extend_gram(&compute, columns, COUNT, &gram[0][0], &test_error));
        for (int64_t k = 0; k < (int64_t)COUNT * COUNT; k++) {
            ASSERT_NEAR(gram[k / COUNT][k % COUNT],
                        plain_product(values + k / COUNT * ROWS, values + k % COUNT * ROWS, ROWS),
                        1e-10);
        }
    }
}
END_TEST

START_TEST(a_sketch_bounds_its_own_error_closely)
{
    enum {
        ROWS = 4111,
        COUNT = 260
    };
    double *values = ZZ_TAKE(&test_pool, double, (int64_t)ROWS *(COUNT + 1));
    double found[4][COUNT];
    zz_index listed[COUNT];
    zz_random random = zz_random_stream(2, "sketch");
    for (int k = 0; k < ROWS * (COUNT + 1); k++) {
        values[k] =
            k / ROWS % 5 == 0 ? -1 : zz_random_normal(&random) * pow(10, k / ROWS % 50 - 20);
        listed[k % COUNT] = k % COUNT;
    }
    const zz_matrix matrix = {.rows = ROWS, .columns = COUNT, .values = values};
    for (int kind = 0; kind < 4; kind++) {
        const double *vector =
            values + (int64_t)ROWS * (kind / 2); /* the first makes the largest sums */
        zz_compute compute = {.kernels = kind % 2 ? zz_best_kernels() : zz_portable_kernels(),
                              .threads = 2};
        zz_multiply_and_measure(&compute, &matrix, vector, found[0], found[1]);
        const zz_sketch sketch = zz_draw_sketch(&matrix, found[1], &compute, &test_pool);
        zz_multiply_sketch(&sketch, &compute, COUNT, listed, vector, found[2], found[3]);
        for (int64_t j = 0; j < COUNT; j++) {
            ASSERT_NEAR(found[2][j], plain_product(values + j * ROWS, vector, ROWS), found[3][j]);
            ck_assert_double_lt(found[3][j],
                                0.03 * found[1][j] * sqrt(plain_product(vector, vector, ROWS)));
        }
    }
}
END_TEST

START_TEST(a_batch_of_dense_and_sparse_columns_matches_plain_loops)
{
    const zz_instance *instances[] = {of_density("1"), of_density("0.3")};
    const double *targets = instances[0]->targets;
    const zz_index rows = instances[0]->matrix->rows;
    zz_compute compute = {.kernels = zz_best_kernels(), .threads = 1};
    zz_batch_sum sum = {.compute = &compute, .vector = ZZ_TAKE(&test_pool, double, rows)};
    zz_column columns[23];
    zz_index backwards[23];
    double products[23];
    int64_t entries = 0;
    for (zz_index j = 0; j < 23; j++) {
        columns[j] = zz_matrix_column(instances[j % 10 == 6]->matrix, j);
        backwards[j] = 22 - j;
        entries += columns[j].count;
        zz_batch_add(&sum, j + 1, columns[j]);
    }
    zz_batch_finish(&sum);
    zz_dot_each(&compute, columns, 23, backwards, targets, products);
    ck_assert_int_eq(compute.entries, 2 * entries);
    for (zz_index j = 0; j < 23; j++) {
        const double *column = spread(columns[j], rows);
        ASSERT_NEAR(products[22 - j], plain_dot(column, targets, rows), 1e-9);
        for (zz_index i = 0; i < rows; i++) {
            sum.vector[i] -= (j + 1) * column[i];
        }
    }
    ASSERT_NEAR(plain_dot(sum.vector, sum.vector, rows), 0, 1e-18);
}
END_TEST

START_TEST(listed_columns_match_plain_loops)
{
    for (int sparse = 0; sparse < 2; sparse++) {
        const zz_instance *instance = of_density(sparse ? "0.5" : "1");
        const zz_matrix *matrix = instance->matrix;
        zz_compute compute = {.kernels = zz_best_kernels(), .threads = 2};
        double *sum = ZZ_TAKE(&test_pool, double, matrix->rows);
        zz_index listed[35];
        double dots[35];
        for (zz_index a = 0; a < 35; a++) {
            listed[a] = 3 * a / 2;
        }
        zz_dot_listed(&compute, matrix, 35, listed, instance->targets, dots);
        zz_add_listed(&compute, matrix, 35, listed, dots, sum);
        for (zz_index a = 0; a < 35; a++) {
            const double *column = spread(zz_matrix_column(matrix, listed[a]), matrix->rows);
            ASSERT_NEAR(dots[a], plain_dot(column, instance->targets, matrix->rows), 1e-9);
            for (zz_index i = 0; i < matrix->rows; i++) {
                sum[i] -= dots[a] * column[i];
            }
        }
        ASSERT_NEAR(plain_dot(sum, sum, matrix->rows), 0, 1e-16);
    }
}
END_TEST

TEST_SUITE(operator_products, listed_columns_match_plain_loops,
           full_passes_match_plain_loops_and_count_their_entries,
           two_columns_of_any_storage_multiply_as_plain_loops_do, gram_matrices_match_plain_loops,
           cholesky_solves_or_declines, a_gram_matrix_grows_by_any_number_of_columns,
           a_sketch_bounds_its_own_error_closely,
           a_batch_of_dense_and_sparse_columns_matches_plain_loops)
