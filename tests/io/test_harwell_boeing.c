#include "tests/io/expect.h"

/* A 3 by 2 matrix of four entries. Its row indices touch. */
#define START "A test matrix\n 6 1 1 2 1\nRRA 3 2 4 0\n(3I2) (4I1) (1P,2D10.3) (3F4.1)\nF    1 0\n"
#define PLACES " 1 3 5\n1323\n"
#define VALUES " 1.500D 00-2.500D-01\n 0.000D+00 1.000+100\n"

START_TEST(fields_are_read_as_fortran_reads_them)
{
    ASSERT_OK(load_text(START PLACES VALUES " 1.0-2.0  35\n", ""));
    ASSERT_MATRIX("1.5 0; 0 0; -0.25 1e100");
    ASSERT_TARGETS("1 -2 3.5");
    ck_assert_str_eq(zz_dataset_format(loaded), "harwell-boeing");

    /* 1P divides only a field that has no exponent. */
    ASSERT_OK(
        load_text(START PLACES "    25.000   2.5e+00\n       1.0       2.0\n 1.0 2.0 3.0\n", ""));
    ASSERT_MATRIX("2.5 0; 0 0.1; 2.5 0.2");
}
END_TEST

START_TEST(rutherford_boeing_has_types_and_symmetries)
{
    ASSERT_OK(
        load_text("t\n3 1 1 1\nisa 2 2 3 0\n(3i2) (3i2) (3i3)\n 1 3 4\n 1 2 2\n  2 -1  3\n", ""));
    ASSERT_MATRIX("2 -1; -1 3");
    ASSERT_TARGETS(NULL);
    ASSERT_OK(
        load_text("t\n3 1 1 1\nrza 2 2 1 0\n(3i2) (3i2) (3e9.2)\n 1 2 2\n 2\n  4.0E+00\n", ""));
    ASSERT_MATRIX("0 -4; 4 0");
    ASSERT_OK(load_text("t\r\n2 1 1 0\r\npua 2 3 2 0\r\n(4i2) (3i2)\r\n 1 1 3 3\r\n 2 1\r\n", ""));
    ASSERT_MATRIX("0 1 0; 0 1 0");
}
END_TEST

START_TEST(separated_fields_need_not_keep_their_width)
{
    ASSERT_OK(
        load_text("t\n3 1 1 1\nRUA 2 1 2 0\n(9I5) (9I5) (3E25.16)\n1 3\n1 2\n1.5E0 -2.5E0\n", ""));
    ASSERT_MATRIX("1.5; -2.5");
}
END_TEST

START_TEST(only_one_full_right_hand_side_is_the_targets)
{
    const char *const headers[] = {"2\nRRA 1 1 1 0\n(2I2) (1I2) (1F4.1) (1F4.1)\nF  1\n",
                                   "2\nRRA 1 1 1 0\n(2I2) (1I2) (1F4.1) (1F4.1)\nF  2\n",
                                   "2\nRRA 1 1 1 0\n(2I2) (1I2) (1F4.1) (1F4.1)\nF X 1\n"};
    for (size_t k = 0; k < ZZ_COUNT(headers); k++) {
        ASSERT_OK(load_text(
            zz_pool_format(&test_pool, "t\n5 1 1 1 %s 1 2\n 1\n 7.0\n 8.0\n 9.0\n", headers[k]),
            ""));
        ASSERT_MATRIX("7");
        ASSERT_TARGETS(k == 2 ? "8" : NULL);
    }
}
END_TEST

START_TEST(bad_files_are_explained)
{
    ASSERT_REFUSED(START, "", "data: it ends at line 5, after 0 of 3 column pointers");
    ASSERT_REFUSED(START PLACES VALUES " 1.0-2.0 3.", "",
                   "it ends at line 10, after 0 of 3 values");
    ASSERT_REFUSED(START " 1 3 4\n", "", "line 6: a column pointer is '4'");
    ASSERT_REFUSED(START " 1 3 5\n1423\n", "", "line 7: a row index is '4'");
    ASSERT_REFUSED(START " 1 3 5\n1123\n" VALUES " 1.0 2.0 3.0\n", "",
                   "row 1, column 1 is given twice");
    ASSERT_REFUSED(START PLACES " 1.500D+00       NaN\n", "", "line 8: 'NaN' is not a finite");
    ASSERT_REFUSED(START PLACES " 1.500D+00\n", "", "line 8: '' is not a finite");
    ASSERT_REFUSED("t\n1 1 1 1\nRUA 1 1 1\n(2I2) (A2) (F4.1)\n", "", "line 4: expected a format");
    ASSERT_REFUSED("t\n1 1 1 1\nRUA 2000000 2000000 900000000000\n(1I2) (1I2) (F4.1)\n 1\n", "",
                   "after 1 of 2000001 column pointers");
    ASSERT_FAILS(load_text("t\n1 1 1 1\nCUA 1 1 1\n(2I2) (2I2) (F4.1)\n", ""), ZZ_UNSUPPORTED,
                 "line 3: the type is CUA");
}
END_TEST

TEST_SUITE(io_harwell_boeing, fields_are_read_as_fortran_reads_them,
           rutherford_boeing_has_types_and_symmetries, separated_fields_need_not_keep_their_width,
           only_one_full_right_hand_side_is_the_targets, bad_files_are_explained)
