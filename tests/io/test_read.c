#include "tests/io/expect.h"
#include "tests/support/program.h"

#include <stdio.h>
#include <unistd.h>

static const char sample[] = "3 1:1\n5 1:2 3:4\n-2 2:3\n";
static const char *const filters[] = {"gzip", "bzip2", "xz", "zstd"};

START_TEST(compression_is_told_from_the_content)
{
    write_text("plain", sample);
    for (size_t k = 0; k < ZZ_COUNT(filters); k++) {
        ASSERT_OK(load(compress_file("plain", filters[k], "misnamed.csv"), ""));
        ASSERT_MATRIX("1 0 0; 2 0 4; 0 3 0");
    }
}
END_TEST

START_TEST(a_zip_archive_must_hold_one_file)
{
    ASSERT_OK(load(
        write_zip("a", (const char *[]){"d/", "", "d/set", sample, "__MACOSX/d/._set", "x", NULL}),
        ""));
    ASSERT_TARGETS("3 5 -2");
    ASSERT_FAILS(load(write_zip("a", (const char *[]){"set", sample, "other", sample, NULL}), ""),
                 ZZ_INVALID, "a: the archive holds several files, such as other");
    ASSERT_FAILS(load(write_zip("a", (const char *[]){"README", "Hello", "set", sample, NULL}), ""),
                 ZZ_INVALID, "several files");
}
END_TEST

START_TEST(cut_compressed_data_is_an_error)
{
    FILE *file = fopen("plain", "w");
    for (int k = 0; k < 40000; k++) {
        fprintf(file, "%d 1:%d\n", k, k * 7919 % 10007);
    }
    fclose(file);
    for (size_t k = 0; k < ZZ_COUNT(filters); k++) {
        const long size = file_size(compress_file("plain", filters[k], "cut"));
        const long lengths[] = {size - 1, size - 6, size / 2, 30};
        for (size_t n = 0; n < ZZ_COUNT(lengths); n++) {
            ck_assert_int_eq(truncate("cut", lengths[n]), 0);
            ASSERT_FAILS(load("cut", ""), ZZ_INVALID, "cut: it is cut short or damaged");
        }
    }
}
END_TEST

START_TEST(a_wrong_gzip_checksum_is_an_error)
{
    spoil_byte(compress_file(write_text("plain", sample), "gzip", "a"), 8);
    ASSERT_FAILS(load("a", ""), ZZ_INVALID, "a: it is cut short or damaged");
    ck_assert_ptr_nonnull(freopen("a", "r", stdin));
    ASSERT_FAILS(load("-", ""), ZZ_INVALID, "standard input: it is cut short or damaged");
}
END_TEST

START_TEST(a_dash_is_standard_input)
{
    ck_assert_ptr_nonnull(
        freopen(compress_file(write_text("plain", sample), "gzip", "a"), "r", stdin));
    ASSERT_OK(load("-", ""));
    ASSERT_TARGETS("3 5 -2");
    ck_assert_ptr_nonnull(freopen(write_text("a", "1 1:x\n"), "r", stdin));
    ASSERT_FAILS(load("-", ""), ZZ_INVALID, "standard input: line 1");
    ASSERT_FAILS(load("-", "--target-file -"), ZZ_INVALID, "cannot hold both");
}
END_TEST

START_TEST(what_is_no_data_file_is_named)
{
    ASSERT_FAILS(load("absent", ""), ZZ_NOT_FOUND, "absent: ");
    ASSERT_FAILS(load(".", ""), ZZ_INVALID, ".: it is a folder");
    ASSERT_FAILS(load(write_bytes("a", "ab\0c", 4), ""), ZZ_INVALID, "a: byte 3 is zero");
    ASSERT_REFUSED("", "", "data: it is empty");
    zz_dataset *dataset = NULL;
    ck_assert_int_eq(zz_dataset_read("data", NULL, &dataset, NULL), ZZ_INVALID);
}
END_TEST

START_TEST(a_target_file_replaces_the_labels)
{
    write_text("y", "\xef\xbb\xbfspam\r\n\"ham\"\r\n spam\r\n\r\n");
    ASSERT_OK(load_text(sample, "--target-file y"));
    ASSERT_TARGETS("1 -1 1");
    ck_assert_str_eq(zz_dataset_class_name(loaded, true), "spam");
    write_text("y", "1\n2\n");
    ASSERT_REFUSED(sample, "--target-file y", "y has 2 targets, but data has 3 rows");
    write_text("y", "1\nnan\n3\n");
    ASSERT_REFUSED(sample, "--target-file y", "y: line 2: 'nan' is not a finite number");
    write_text("y", "");
    ASSERT_REFUSED(sample, "--target-file y", "y: it holds no targets");
}
END_TEST

START_TEST(columns_leave_a_sparse_matrix)
{
    ASSERT_OK(load_text("0 1:1 4:5\n0 1:2 3:4\n0 2:3 4:6\n", "--target 3 --drop 1"));
    ASSERT_MATRIX("0 5; 0 0; 3 6");
    ASSERT_TARGETS("0 4 0");
    ck_assert_ptr_null(zz_dataset_class_name(loaded, true));
    ck_assert_int_eq(zz_dataset_feature_number(loaded, 0), 2);
    ck_assert_int_eq(zz_dataset_feature_number(loaded, 1), 4);
}
END_TEST

START_TEST(targets_have_one_source)
{
    zz_read_options *options = NULL;
    ASSERT_OK(zz_read_options_create(&options, &test_error));
    ASSERT_FAILS(zz_read_options_drop(options, "", &test_error), ZZ_INVALID,
                 "--drop needs a value");
    ASSERT_OK(zz_read_options_set_target(options, "y", &test_error));
    ASSERT_FAILS(zz_read_options_set_target_file(options, "y", &test_error), ZZ_INVALID,
                 "not both");
    zz_read_options_destroy(options);
}
END_TEST

START_TEST(a_bomb_and_a_promise_beyond_the_memory_are_refused)
{
    ck_assert_int_eq(shell("head -c 20000000 /dev/zero | tr '\\0' ' ' | gzip -9 >part && "
                           "{ echo '1 1:1' | gzip; for k in $(seq 12); do cat part; done; } >bomb")
                         .status,
                     0);
    ASSERT_FAILS(load("bomb", ""), ZZ_INVALID, "compression bomb");
    ASSERT_FAILS(
        load_text("%%MatrixMarket matrix array real general\n2000000000 2000000000\n1\n", ""),
        ZZ_NO_MEMORY, "data: line 2: ");
}
END_TEST

TEST_SUITE(io_read, a_wrong_gzip_checksum_is_an_error, compression_is_told_from_the_content,
           a_zip_archive_must_hold_one_file, cut_compressed_data_is_an_error,
           a_dash_is_standard_input, what_is_no_data_file_is_named,
           a_target_file_replaces_the_labels, columns_leave_a_sparse_matrix,
           targets_have_one_source, a_bomb_and_a_promise_beyond_the_memory_are_refused)
