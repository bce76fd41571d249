#include "base/random.h"
#include "tests/io/expect.h"

#include <stdio.h>

START_TEST(spellings_of_one_file_read_alike)
{
    const char *const spellings[] = {
        "3 1:1\n5 1:2 2:1\n-2 2:3\n2 1:1 2:1\n",
        "3 0:1\n5 0:2 1:1\n-2 1:3\n2 0:1 1:1",
        "\xef\xbb\xbf+3 1:1 \r\n5\t2:1 1:2\r\n\r\n-2 1:0 2:3e0\r\n2 1:1. 2:1\r\n",
        "# note\n3 qid:1 1:1 # a, b\n5 qid:1 1:2 2:1\n#\n-2 qid:2 2:3\n2 qid:2 1:1 2:1\n",
        "3 1:1\r5 1:2 2:1\r-2 2:3\r2 1:1 2:1\r",
        "3  1: 1\n5  1: 2  2: 1\n-2  2: 3\n2  1: 1  2: 1\n"};
    for (size_t k = 0; k < ZZ_COUNT(spellings); k++) {
        ASSERT_OK(load_text(spellings[k], ""));
        ASSERT_MATRIX("1 0; 2 1; 0 3; 1 1");
        ASSERT_TARGETS("3 5 -2 2");
        ck_assert_str_eq(zz_dataset_format(loaded), "libsvm");
    }
}
END_TEST

START_TEST(empty_rows_and_stored_zeros_keep_the_shape)
{
    ASSERT_OK(load_text("-1 \n1 2:.5 3:0\n-1\n", ""));
    ASSERT_MATRIX("0 0 0; 0 0.5 0; 0 0 0");
    ASSERT_TARGETS("-1 1 -1");
}
END_TEST

START_TEST(without_labels_a_blank_line_is_a_row)
{
    write_text("labels", "1\n-1\n1\n-1\n1\n");
    ASSERT_OK(load_text("\n2:7 3:8 \n\n1:9\n\n\n", "--target-file labels"));
    ASSERT_MATRIX("0 0 0; 0 7 8; 0 0 0; 9 0 0; 0 0 0");
    ASSERT_TARGETS("1 -1 1 -1 1");
    ASSERT_OK(load_text("2:7\n\n", ""));
    ASSERT_MATRIX("0 7");
    ASSERT_TARGETS(NULL);
}
END_TEST

START_TEST(bare_indices_are_ones_unless_they_could_be_a_table)
{
    write_text("labels", "1\n-1\n");
    ASSERT_OK(load_text("1 3 4 \n2 \n", "--target-file labels"));
    ASSERT_MATRIX("1 0 1 1; 0 1 0 0");
    ASSERT_REFUSED("1 3\n2 4\n", "--target-file labels", "may be values or indices");
    ASSERT_OK(load_text("1 3\n2 4\n", "--target 1"));
    ASSERT_MATRIX("3; 4");
}
END_TEST

START_TEST(bad_lines_are_named)
{
    ASSERT_REFUSED(
        "1 1:1\n1 4294967297:1\n", "",
        "data: line 2: an index is '4294967297', not a whole number from 0 to 2147483646");
    ASSERT_REFUSED("1 2147483647:1\n", "", "line 1: an index is '2147483647'");
    ASSERT_REFUSED("1 0:1 2147483646:1\n", "", "indices from 0 must be below 2147483646");
    ASSERT_REFUSED("1 -1:1\n", "", "line 1: an index is '-1'");
    ASSERT_REFUSED("1 1:1\n\n1 2:nan\n", "", "line 3: index 2: 'nan' is not a finite number");
    ASSERT_REFUSED("1 1:1e999\n", "", "line 1: index 1: '1e999' is not a finite number");
    ASSERT_REFUSED("inf 1:1\n", "", "line 1: 'inf' is not a finite number");
    ASSERT_REFUSED("1 1:1\n1 2:", "", "line 2: index 2: a value is missing");
    ASSERT_REFUSED("1 1: 2:3\n", "", "line 1: index 1: '2:3' is not a number");
    ASSERT_REFUSED("1 1:0,5\n", "", "with a point");
    ASSERT_REFUSED("1 1:1\n1 1:1 7\n", "", "line 2: '7' is not index:value");
    ASSERT_REFUSED("1 3:1 1:1 3:0\n", "", "line 1: index 3 is given twice");
    ASSERT_REFUSED("1 1:1\n2:1\n", "", "line 2: it has no label");
    ASSERT_REFUSED("1 qid:1\n", "", "no sample has a feature");
}
END_TEST

/* Each line is longer than the reader's buffer. */
START_TEST(long_random_lines_come_back_exactly)
{
    enum {
        ROWS = 3,
        COLUMNS = 20000
    };
    zz_random random = zz_random_stream(1, "test");
    double *values = ZZ_TAKE(&test_pool, double, (int64_t)ROWS *COLUMNS);
    FILE *file = fopen("data", "w");
    for (int i = 0; i < ROWS; i++) {
        fprintf(file, "%d", i);
        for (int j = COLUMNS - 1; j >= 0; j--) {
            values[j * ROWS + i] = zz_random_normal(&random);
            fprintf(file, " %d:%.17g", j + 1, values[j * ROWS + i]);
        }
        fprintf(file, "\n");
    }
    fclose(file);
    ASSERT_OK(load("data", ""));
    ASSERT_TARGETS("0 1 2");
    ck_assert_int_eq(zz_matrix_entries(zz_dataset_matrix(loaded)), (int64_t)ROWS * COLUMNS);
    for (int k = 0; k < ROWS * COLUMNS; k++) {
        ASSERT_NEAR(zz_dataset_matrix(loaded)->values[k], values[k], 0);
    }
}
END_TEST

TEST_SUITE(io_libsvm, spellings_of_one_file_read_alike, empty_rows_and_stored_zeros_keep_the_shape,
           without_labels_a_blank_line_is_a_row, bare_indices_are_ones_unless_they_could_be_a_table,
           bad_lines_are_named, long_random_lines_come_back_exactly)
