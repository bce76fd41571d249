/* Whether our own parser of numbers pays, beside the C library's strtod. It prints Markdown. */
#include "base/clock.h"
#include "base/number.h"
#include "base/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    COUNT = 1000000,
    LONGEST = 32,
    REPEATS = 5
};

typedef const char *(*parser)(const char *at, const char *end, double *value);

static const char *parse_as_the_readers_do(const char *at, const char *end, double *value)
{
    const char *after = zz_scan_double(at, end, value);
    if (after == NULL) {
        after = memchr(at, ' ', (size_t)(end - at));
        zz_parse_double(at, after, value);
    }
    return after;
}

static const char *parse_by_strtod(const char *at, const char *end, double *value)
{
    char *after = NULL;
    (void)end;
    *value = strtod(at, &after);
    return after;
}

static double nanoseconds_each(parser parse, const char *text, const char *end, double *sum)
{
    double least = HUGE_VAL;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        const double started = zz_now();
        *sum = 0;
        for (const char *at = text; at < end; at++) {
            double value = 0;
            at = parse(at, end, &value);
            *sum += value;
        }
        least = fmin(least, zz_now() - started);
    }
    return 1e9 * least / COUNT;
}

int main(void)
{
    static const int digits[] = {1, 7, 17};
    char *text = malloc((size_t)COUNT * LONGEST);
    bool agree = text != NULL;
    puts("| digits | `strtod`, ns | ours, ns | speed-up |\n|--:|--:|--:|--:|");
    for (size_t k = 0; agree && k < sizeof digits / sizeof *digits; k++) {
        zz_random random = zz_random_stream(1, "numbers");
        char *end = text;
        for (int written = 0; written < COUNT; written++) {
            end += snprintf(end, LONGEST, "%.*g ", digits[k], zz_random_normal(&random));
        }
        double sums[2];
        const double theirs = nanoseconds_each(parse_by_strtod, text, end, &sums[0]);
        const double ours = nanoseconds_each(parse_as_the_readers_do, text, end, &sums[1]);
        printf("| %d | %.0f | %.0f | %.1f |\n", digits[k], theirs, ours, theirs / ours);
        agree = sums[0] == sums[1];
    }
    free(text);
    return agree ? EXIT_SUCCESS : EXIT_FAILURE;
}
