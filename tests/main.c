/* Runs every suite, from the root of the source tree. CK_RUN_SUITE=io_csv picks one. */
#include "tests/support/test.h"

#define SUITE(name) void add_##name(TCase *tests);
#include "suites.h"
#undef SUITE

/* The time-out only ends a test that hangs. */
static void add_suite(SRunner *runner, const char *name, void (*add_tests)(TCase *))
{
    Suite *suite = suite_create(name);
    TCase *tests = tcase_create(name);
    tcase_add_checked_fixture(tests, enter_test, leave_test);
    tcase_set_timeout(tests, 300);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    srunner_add_suite(runner, suite);
}

int main(void)
{
    SRunner *runner = srunner_create(NULL);
#define SUITE(name) add_suite(runner, #name, add_##name);
#include "suites.h"
#undef SUITE
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
