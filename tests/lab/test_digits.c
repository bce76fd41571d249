#include "lab/digits.h"
#include "tests/support/test.h"

static void assert_rounds(double value, const char *model, zz_rounding rounding,
                          const char *expected)
{
    zz_printed like;
    zz_printed wanted;
    char text[32];
    ck_assert(zz_parse_printed(model, &like) && zz_parse_printed(expected, &wanted));
    const zz_printed rounded = zz_round_like(value, like, rounding);
    zz_format_printed(rounded, text, sizeof text);
    ck_assert_str_eq(text, expected);
    ck_assert(zz_same_printed(rounded, wanted));
    ASSERT_NEAR(zz_printed_value(rounded), strtod(expected, NULL), 0);
}

START_TEST(each_rule_rounds_to_the_models_digits)
{
    assert_rounds(10608.16, "1.061e4", ZZ_ROUND_UP, "1.061e4");
    assert_rounds(10608.16, "1.061e4", ZZ_ROUND_DOWN, "1.060e4");
    assert_rounds(10608.16, "1.061e4", ZZ_ROUND_NEAREST_PLUS_ONE, "1.062e4");
    assert_rounds(32.778, "1.00", ZZ_ROUND_DOWN, "32.77");
    assert_rounds(32.778, "1.00", ZZ_ROUND_NEAREST, "32.78");
    assert_rounds(-0.01234, "5.0e0", ZZ_ROUND_UP, "-1.2e-2");
    assert_rounds(2833, "10", ZZ_ROUND_NEAREST, "2833");
}
END_TEST

START_TEST(carries_and_exact_decimals_come_out_right)
{
    assert_rounds(9999.2, "1.000e0", ZZ_ROUND_UP, "1.000e4");
    assert_rounds(1000, "1.000e0", ZZ_ROUND_UP, "1.000e3");
    assert_rounds(0, "1.0e0", ZZ_ROUND_UP, "0.0e0");
    for (int hundredths = 0; hundredths <= 10000; hundredths++) {
        const char *text =
            zz_pool_format(&test_pool, "%d.%02d", hundredths / 100, hundredths % 100);
        assert_rounds(100.0 * hundredths / 10000, "1.00", ZZ_ROUND_DOWN, text);
    }
}
END_TEST

START_TEST(words_are_not_printed_numbers)
{
    zz_printed printed;
    ck_assert(!zz_parse_printed("n/a", &printed) && !zz_parse_printed("inf", &printed));
}
END_TEST

TEST_SUITE(lab_digits, each_rule_rounds_to_the_models_digits,
           carries_and_exact_decimals_come_out_right, words_are_not_printed_numbers)
