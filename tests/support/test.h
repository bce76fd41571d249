/* What every test file includes. Each test runs in its own process, in an empty folder. */
#ifndef ZZ_TESTS_SUPPORT_TEST_H
#define ZZ_TESTS_SUPPORT_TEST_H

#include "base/memory.h"

#include <check.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Ends a test file: tests/io/test_csv.c says TEST_SUITE(io_csv, first_test, second_test). */
#define TEST_SUITE(name, ...)                                                                      \
    void add_##name(TCase *tests);                                                                 \
    void add_##name(TCase *tests)                                                                  \
    {                                                                                              \
        const TTest *const all[] = {__VA_ARGS__, NULL};                                            \
        for (size_t k = 0; all[k] != NULL; k++) {                                                  \
            tcase_add_test(tests, all[k]);                                                         \
        }                                                                                          \
    }

/* Pass this to the call inside ASSERT_OK and ASSERT_FAILS. */
extern zz_error test_error;

void expect_status(zz_status status, zz_status expected, const char *words, const char *file,
                   int line);
void expect_near(double value, double expected, double tolerance, const char *file, int line);
void expect_contains(const char *text, const char *words, const char *file, int line);

#define ASSERT_OK(call) expect_status(call, ZZ_OK, "", __FILE__, __LINE__)
#define ASSERT_FAILS(call, status, words) expect_status(call, status, words, __FILE__, __LINE__)
#define ASSERT_NEAR(value, expected, tolerance)                                                    \
    expect_near(value, expected, tolerance, __FILE__, __LINE__)
#define ASSERT_CONTAINS(text, words) expect_contains(text, words, __FILE__, __LINE__)

/* Memory that lasts until the test ends. */
extern zz_pool test_pool;

/* Returns `object`, and passes it to `release` when the test ends. */
void *until_the_end(void *object, void (*release)(void *));

/* Both return `path`. */
const char *write_bytes(const char *path, const void *bytes, size_t length);
const char *write_text(const char *path, const char *text);

const char *read_text(const char *path);

/* Copies the file into the folder ZIGZAG_SEEDS, if there is one, for the fuzzer to start from. */
void keep_as_seed(const char *path);

/* The absolute path of a file of the source tree. */
const char *source_path(const char *relative);

/* The runner calls these around each test. */
void enter_test(void);
void leave_test(void);

#endif
