/* Numbers from text, whatever the host program's locale. */
#ifndef ZZ_BASE_NUMBER_H
#define ZZ_BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* True if all of [begin, end) is a decimal number, which is rounded correctly. "inf" and "nan"
 * are numbers here, and an overflow gives infinity: the caller decides what to allow. */
bool zz_parse_double(const char *begin, const char *end, double *value);

/* The quick way to most of those: returns where the finite number at `at` ends. Null if there is
 * none, or it has more than 19 digits or a large exponent; zz_parse_double then tells. */
const char *zz_scan_double(const char *at, const char *end, double *value);

/* True if all of [begin, end) is digits, and the number fits. */
bool zz_parse_unsigned(const char *begin, const char *end, uint64_t *value);

/* zz_parse_double for a whole string. */
bool zz_text_to_double(const char *text, double *value);

typedef struct zz_number_text {
    char text[32];
} zz_number_text;

/* In the fewest digits, from 15, that read back as the same finite number. */
zz_number_text zz_spell(double value);

/* Rounded to so many significant digits. */
double zz_round_digits(double value, int digits);

#endif
