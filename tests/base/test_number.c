#include "base/number.h"
#include "base/random.h"
#include "tests/support/test.h"

#include <stdio.h>

START_TEST(doubles_round_as_the_c_library_rounds_them)
{
    zz_random random = zz_random_stream(1, "test");
    for (int k = 0; k < 20000; k++) {
        char text[64];
        const double drawn = zz_random_normal(&random) * pow(10, zz_random_below(&random, 16) - 6);
        snprintf(text, sizeof text, k % 2 ? "%.*f" : "%.*g", zz_random_below(&random, 18), drawn);
        double value = NAN;
        ASSERT_NEAR(zz_text_to_double(text, &value), true, 0);
        ASSERT_NEAR(value, strtod(text, NULL), 0);
    }
}
END_TEST

START_TEST(only_whole_decimal_numbers_are_taken)
{
    const char *const bad[] = {"", "-", ".", "1.2.3", "1e", " 1", "1 ", "0x10", "1,5", "--1"};
    for (size_t k = 0; k < ZZ_COUNT(bad); k++) {
        double value = 0;
        ck_assert_msg(!zz_text_to_double(bad[k], &value), "took '%s'", bad[k]);
    }
}
END_TEST

START_TEST(unsigned_numbers_stop_at_their_limit)
{
    const char *largest = "18446744073709551615";
    const char *beyond = "18446744073709551616";
    uint64_t value = 0;
    ck_assert(zz_parse_unsigned(largest, largest + 20, &value));
    ck_assert_uint_eq(value, UINT64_MAX);
    ck_assert(!zz_parse_unsigned(beyond, beyond + 20, &value));
    ck_assert(!zz_parse_unsigned(beyond, beyond, &value));
}
END_TEST

/* Halfway cases first; then what programs print, at every length. */
START_TEST(the_quick_way_agrees_with_the_c_library)
{
    const char *const cases[] = {"9007199254740993",
                                 "9007199254740993.001",
                                 "4503599627370496.5",
                                 "4503599627370497.5",
                                 "4503599627370496.501",
                                 "9999999999999999999e-1",
                                 "1e-27",
                                 "0.500000000000000166",
                                 "1.00000000000000011",
                                 "-0.0",
                                 "1e23",
                                 "0.000000000000000000001234567890123456789",
                                 "9999999999999999999",
                                 "5.e-1"};
    zz_random random = zz_random_stream(0, "numbers");
    for (size_t k = 0; k < 200000; k++) {
        char text[64];
        double value = 0;
        snprintf(text, sizeof text, k % 2 ? "%.*e" : "%.*g", (int)(k / 2 % 21),
                 zz_random_normal(&random) * pow(10, zz_random_below(&random, 50) - 25));
        const char *own = k < ZZ_COUNT(cases) ? cases[k] : text;
        if (!zz_text_to_double(own, &value) || value != strtod(own, NULL) ||
            !signbit(value) != (own[0] != '-')) {
            ck_abort_msg("%s", own);
        }
    }
}
END_TEST

TEST_SUITE(base_number, doubles_round_as_the_c_library_rounds_them,
           only_whole_decimal_numbers_are_taken, unsigned_numbers_stop_at_their_limit,
           the_quick_way_agrees_with_the_c_library)
