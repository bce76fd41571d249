/* Rounding a number as a paper prints it. */
#ifndef ZZ_LAB_DIGITS_H
#define ZZ_LAB_DIGITS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum zz_rounding {
    ZZ_ROUND_NEAREST,
    ZZ_ROUND_UP,
    ZZ_ROUND_DOWN,
    ZZ_ROUND_NEAREST_PLUS_ONE /* then one more in the last place */
} zz_rounding;

/* In the order of zz_rounding, then a null. */
extern const char *const zz_rounding_names[];

/* A number as it is printed: a whole number of units, each of 10^place. */
typedef struct zz_printed {
    double units;
    int place;
    bool scientific;
    int decimals; /* after the point */
} zz_printed;

/* Takes text such as 88.12 or 1.098e7. */
bool zz_parse_printed(const char *text, zz_printed *printed);

/* `value` to as many decimals as `model` has: of the mantissa, if that is scientific. */
zz_printed zz_round_like(double value, zz_printed model, zz_rounding rounding);

zz_printed zz_round_significant(double value, int digits, zz_rounding rounding);

bool zz_same_printed(zz_printed a, zz_printed b);
double zz_printed_value(zz_printed printed);
void zz_format_printed(zz_printed printed, char *text, size_t size);

#endif
