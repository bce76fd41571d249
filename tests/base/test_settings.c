#include "base/settings.h"
#include "tests/support/test.h"

static const char *const colours[] = {"red", "blue", NULL};

static const zz_setting rows[] = {
    {.name = "share", .type = ZZ_SETTING_REAL_INSIDE, .initial = 0.5, .high = 1},
    {.name = "count", .type = ZZ_SETTING_WHOLE, .unset = "none", .low = 1, .high = HUGE_VAL},
    {.name = "colour", .type = ZZ_SETTING_CHOICE, .choices = colours}};

static const zz_setting_table table = {.rows = rows, .count = ZZ_COUNT(rows)};

START_TEST(values_start_at_their_defaults_and_can_be_set)
{
    zz_settings settings = zz_settings_defaults(table);
    ck_assert(settings.values[0] == 0.5 && isnan(settings.values[1]) && settings.values[2] == 0);
    ASSERT_OK(zz_settings_set(&settings, "count", "1e3", &test_error));
    ASSERT_OK(zz_settings_set(&settings, "colour", "blue", &test_error));
    ck_assert(settings.values[1] == 1000 && settings.values[2] == 1);
}
END_TEST

START_TEST(a_bad_value_is_refused_with_the_range_and_changes_nothing)
{
    const char *const cases[][3] = {{"share", "1", "strictly between 0 and 1, not '1'"},
                                    {"share", "nan", "not 'nan'"},
                                    {"count", "1.5", "a whole number of at least 1"},
                                    {"colour", "green", "one of red, blue"}};
    zz_settings settings = zz_settings_defaults(table);
    for (size_t k = 0; k < ZZ_COUNT(cases); k++) {
        ASSERT_FAILS(zz_settings_set(&settings, cases[k][0], cases[k][1], &test_error), ZZ_INVALID,
                     cases[k][2]);
    }
    ASSERT_FAILS(zz_settings_set(&settings, "size", "1", &test_error), ZZ_NOT_FOUND,
                 "share, count, colour");
    ASSERT_NEAR(settings.values[0], 0.5, 0);
}
END_TEST

TEST_SUITE(base_settings, values_start_at_their_defaults_and_can_be_set,
           a_bad_value_is_refused_with_the_range_and_changes_nothing)
