#include "lab/digits.h"

#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

const char *const zz_rounding_names[] = {[ZZ_ROUND_NEAREST] = "nearest",
                                         [ZZ_ROUND_UP] = "up",
                                         [ZZ_ROUND_DOWN] = "down",
                                         [ZZ_ROUND_NEAREST_PLUS_ONE] = "nearest-plus-one",
                                         NULL};

/* value * 10^power. Dividing by an exact power of ten beats multiplying by an inexact one. */
static double shift(double value, int power)
{
    return power >= 0 ? value * pow(10, power) : value / pow(10, -power);
}

static double round_units(double units, zz_rounding rounding)
{
    /* 95.12 is not a double, and must not be cut to 95.11 for that. */
    const double nearest = round(units);
    if (rounding == ZZ_ROUND_NEAREST_PLUS_ONE) {
        return nearest + 1;
    }
    if (rounding == ZZ_ROUND_NEAREST || fabs(units - nearest) <= 4 * DBL_EPSILON * fabs(units)) {
        return nearest;
    }
    return rounding == ZZ_ROUND_UP ? ceil(units) : floor(units);
}

bool zz_parse_printed(const char *text, zz_printed *printed)
{
    double value = 0;
    double exponent = 0;
    const size_t mantissa = strcspn(text, "eE");
    const char *point = memchr(text, '.', mantissa);
    const bool scientific = text[mantissa] != '\0';
    if (!zz_text_to_double(text, &value) || !isfinite(value) || mantissa > DBL_DIG + 2 ||
        (scientific &&
         (!zz_text_to_double(text + mantissa + 1, &exponent) || fabs(exponent) > 280))) {
        return false;
    }
    const int decimals = point != NULL ? (int)(text + mantissa - point) - 1 : 0;
    const int place = (int)exponent - decimals;
    *printed = (zz_printed){.units = round(shift(value, -place)),
                            .place = place,
                            .scientific = scientific,
                            .decimals = decimals};
    return true;
}

zz_printed zz_round_significant(double value, int digits, zz_rounding rounding)
{
    const int place = (value != 0 ? (int)floor(log10(fabs(value))) : 0) - (digits - 1);
    zz_printed printed = {.units = round_units(shift(value, -place), rounding),
                          .place = place,
                          .scientific = true,
                          .decimals = digits - 1};
    if (fabs(printed.units) == pow(10, digits)) {
        printed.units /= 10;
        printed.place++;
    }
    return printed;
}

zz_printed zz_round_like(double value, zz_printed model, zz_rounding rounding)
{
    if (model.scientific) {
        const int digits = model.units != 0 ? (int)floor(log10(fabs(model.units))) + 1 : 1;
        return zz_round_significant(value, digits, rounding);
    }
    model.units = round_units(shift(value, -model.place), rounding);
    return model;
}

bool zz_same_printed(zz_printed a, zz_printed b)
{
    return a.units == b.units && (a.place == b.place || a.units == 0);
}

double zz_printed_value(zz_printed printed)
{
    return shift(printed.units, printed.place);
}

void zz_format_printed(zz_printed printed, char *text, size_t size)
{
    const double mantissa = shift(printed.units, -printed.decimals);
    if (printed.scientific) {
        snprintf(text, size, "%.*fe%d", printed.decimals, mantissa,
                 printed.place + printed.decimals);
    } else {
        snprintf(text, size, "%.*f", printed.decimals, mantissa);
    }
}
