#include "base/number.h"

#include <float.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NUMBER = 400, /* the largest double, written without an exponent, has 309 digits */
    EXACT_DIGITS = 15     /* any integer of this many digits is a double */
};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Most numbers in data files are short and have no exponent. Their digits and their power of ten
 * are then both exact, so one division rounds correctly. */
static bool parse_short(const char *at, const char *end, double *value)
{
    static const double powers[EXACT_DIGITS + 1] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = *at == '-';
    at += negative || *at == '+';
    const char *point = NULL;
    int64_t digits = 0;
    int count = 0;
    for (; at < end; at++) {
        if (is_digit(*at) && count < EXACT_DIGITS) {
            digits = 10 * digits + (*at - '0');
            count++;
        } else if (*at == '.' && point == NULL) {
            point = at;
        } else {
            return false;
        }
    }
    const double size = point == NULL ? (double)digits : (double)digits / powers[end - point - 1];
    *value = negative ? -size : size;
    return count > 0;
}

static bool parse_in_c_locale(const char *text, size_t length, double *value)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0) {
        return false;
    }
    const locale_t host = uselocale(plain);
    char *stop = NULL;
    *value = strtod(text, &stop);
    uselocale(host);
    freelocale(plain);
    return stop == text + length;
}

bool zz_parse_double(const char *begin, const char *end, double *value)
{
    if (begin >= end || end - begin > LONGEST_NUMBER) {
        return false;
    }
    if (parse_short(begin, end, value)) {
        return true;
    }
    char text[LONGEST_NUMBER + 1];
    const size_t length = (size_t)(end - begin);
    memcpy(text, begin, length);
    text[length] = '\0';

    /* strtod would also take leading blanks and hexadecimal. */
    return (unsigned char)text[0] > ' ' && strpbrk(text, "xX") == NULL &&
           parse_in_c_locale(text, length, value);
}

bool zz_parse_unsigned(const char *begin, const char *end, uint64_t *value)
{
    uint64_t number = 0;
    for (const char *at = begin; at < end; at++) {
        const uint64_t digit = (uint64_t)(*at - '0');
        if (!is_digit(*at) || number > (UINT64_MAX - digit) / 10) {
            return false;
        }
        number = 10 * number + digit;
    }
    *value = number;
    return begin < end;
}

bool zz_text_to_double(const char *text, double *value)
{
    return zz_parse_double(text, text + strlen(text), value);
}

/* The host program's locale may have a decimal comma. */
static zz_number_text spell_in(double value, int digits)
{
    zz_number_text spelt;
    snprintf(spelt.text, sizeof spelt.text, "%.*g", digits, value);
    char *comma = strchr(spelt.text, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    return spelt;
}

double zz_round_digits(double value, int digits)
{
    const zz_number_text spelt = spell_in(value, digits);
    zz_text_to_double(spelt.text, &value);
    return value;
}

zz_number_text zz_spell(double value)
{
    int digits = DBL_DIG;
    while (digits < DBL_DECIMAL_DIG && zz_round_digits(value, digits) != value) {
        digits++;
    }
    return spell_in(value, digits);
}
