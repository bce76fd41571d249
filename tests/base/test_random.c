#include "base/random.h"
#include "tests/support/test.h"

#include <gsl/gsl_cdf.h>

START_TEST(every_bit_of_a_seed_and_the_purpose_matter)
{
    zz_random first = zz_random_stream(0, "a");
    const uint64_t bits = zz_random_bits(&first);
    for (int bit = 0; bit < 64; bit++) {
        zz_random other = zz_random_stream(UINT64_C(1) << bit, "a");
        ck_assert_uint_ne(zz_random_bits(&other), bits);
    }
    zz_random same = zz_random_stream(0, "a");
    zz_random another = zz_random_stream(0, "b");
    ck_assert_uint_eq(zz_random_bits(&same), bits);
    ck_assert_uint_ne(zz_random_bits(&another), bits);
}
END_TEST

/* Pearson's test, at a level that a sound generator fails once in a million. */
static void assert_even(const int *counts, int bins, int draws)
{
    double statistic = 0;
    for (int k = 0; k < bins; k++) {
        statistic += pow(counts[k] - (double)draws / bins, 2) * bins / draws;
    }
    ck_assert_double_lt(statistic, gsl_cdf_chisq_Qinv(1e-6, bins - 1));
}

START_TEST(draws_follow_their_distributions)
{
    const int draws = 60000;
    int below[3] = {0};
    int normal[10] = {0};
    int orders[6] = {0};
    zz_random random = zz_random_stream(1, "test");
    for (int k = 0; k < draws; k++) {
        /* Without redrawing, this range would favour two residues in three. */
        below[zz_random_below(&random, 3 << 29) % 3]++;
        normal[(int)(10 * gsl_cdf_ugaussian_P(zz_random_normal(&random)))]++;
        int32_t items[] = {0, 1, 2};
        zz_random_shuffle(&random, 3, items);
        orders[2 * items[0] + (items[1] > items[2])]++;
    }
    assert_even(below, 3, draws);
    assert_even(normal, 10, draws);
    assert_even(orders, 6, draws);
}
END_TEST

TEST_SUITE(base_random, every_bit_of_a_seed_and_the_purpose_matter,
           draws_follow_their_distributions)
