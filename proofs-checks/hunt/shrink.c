/* Greedy shrinking: a change is kept if it lessens the bulk, and the breach stays plain to see,
 * and exact if it was. */
#include "base/number.h"
#include "proofs-checks/hunt/quarry.h"

#include <string.h>

/* A breach may get slighter than it was, down to this margin or to half its own. */
#define CLEAR (-0.02)

typedef struct shrinker {
    zz_quarry *quarry;
    bool printed;
    zz_specimen *best;
    zz_breaches breaches; /* of the best */
    double margin;        /* the largest allowed */
    uint64_t seeds;       /* to try, after a change that upsets the draws */
} shrinker;

static double number_bulk(double value)
{
    if (value == 0 || !isfinite(value)) {
        return 0;
    }
    int digits = 1;
    while (digits < 17 && zz_round_digits(value, digits) != value) {
        digits++;
    }
    const double exponent = floor(log10(fabs(value)));
    const double leading = fabs(value) / pow(10, exponent);
    return digits + fabs(exponent) / 2 + leading / 25 + (value < 0 ? 0.1 : 0);
}

/* A setting at its default costs nothing. */
static double settings_bulk(const zz_settings *settings)
{
    double bulk = 0;
    for (size_t k = 0; k < settings->table.count; k++) {
        bulk += zz_setting_is_default(settings, k) ? 0 : 1 + number_bulk(settings->values[k]);
    }
    return bulk;
}

double zz_specimen_bulk(const zz_specimen *specimen)
{
    zz_specimen copy = *specimen;
    double *numbers[ZZ_SPECIMEN_NUMBERS];
    const size_t count = zz_specimen_numbers(&copy, numbers);
    const double iterations = specimen->options.common.values[ZZ_SET_MAX_ITERATIONS];
    double bulk = 10.0 * (specimen->width + specimen->height + specimen->equalities +
                          specimen->recipe.intercept) +
                  settings_bulk(&specimen->options.own) + (isnan(iterations) ? 0 : 2 * iterations);
    for (size_t k = 0; k < count; k++) {
        bulk += number_bulk(*numbers[k]);
    }
    return bulk;
}

static bool offer(shrinker *self, zz_specimen candidate, uint64_t seeds)
{
    for (uint64_t k = 0; k < seeds && zz_specimen_bulk(&candidate) < zz_specimen_bulk(self->best);
         candidate.options.seed = k++) {
        const bool is_exact = self->breaches.exact[0] != '\0';
        const zz_tally tally = zz_try_specimen(self->quarry, &candidate, is_exact);
        const zz_breaches *breaches = zz_breaches_of(&tally, self->printed);
        if (breaches->count > 0 && breaches->margin <= self->margin &&
            (!is_exact || breaches->exact[0] != '\0')) {
            *self->best = candidate;
            self->breaches = *breaches;
            return true;
        }
    }
    return false;
}

/* Ends the run at the first breach; and then starts it there, too. */
static void shorten_run(shrinker *self)
{
    zz_specimen candidate = *self->best;
    double *limit = &candidate.options.common.values[ZZ_SET_MAX_ITERATIONS];
    for (int more = 0; more < 2; more++) {
        *limit = fmax((double)self->breaches.work.iterations + more, 1);
        offer(self, candidate, 1);
    }
    *limit = 1;
    for (int digits = 1; digits <= 6; digits++) {
        for (int j = 0; j < candidate.width + candidate.recipe.intercept; j++) {
            candidate.start[j] = zz_round_digits(self->breaches.from[j], digits) + 0.0;
        }
        offer(self, candidate, self->seeds);
    }
}

static void remove_item(double *items, int count, int index)
{
    memmove(items + index, items + index + 1, (size_t)(count - index - 1) * sizeof *items);
}

static void drop_variables(shrinker *self)
{
    for (int j = self->best->width; j-- > 0 && self->best->width > 1;) {
        zz_specimen candidate = *self->best;
        remove_item(candidate.start, candidate.width + 1, j);
        memmove(candidate.strands + j, candidate.strands + j + 1,
                (size_t)(--candidate.width - j) * sizeof(zz_strand));
        offer(self, candidate, self->seeds);
    }
}

static void drop_rows(shrinker *self)
{
    for (int i = self->best->height; i-- > 0 && self->best->height > 1;) {
        zz_specimen candidate = *self->best;
        remove_item(candidate.targets, candidate.height, i);
        for (int j = 0; j < candidate.width; j++) {
            remove_item(candidate.strands[j].column, candidate.height, i);
        }
        candidate.height--;
        offer(self, candidate, 1);
    }
}

static void drop_extras(shrinker *self)
{
    zz_specimen candidate = *self->best;
    candidate.recipe.intercept = false;
    offer(self, candidate, self->seeds);
    candidate = *self->best;
    candidate.equalities -= candidate.equalities > 1;
    offer(self, candidate, self->seeds);
    candidate = *self->best;
    if (candidate.recipe.kind != ZZ_QP) {
        candidate.recipe.lower = -HUGE_VAL;
        candidate.recipe.upper = HUGE_VAL;
    }
    offer(self, candidate, 1);
}

/* A method that the user has set up stays as it is. */
static void simplify_settings(shrinker *self)
{
    const zz_settings defaults = zz_settings_defaults(self->best->options.own.table);
    const bool is_ours =
        self->quarry->docket->options == NULL && self->quarry->total->paper->kinds == 0;
    for (size_t k = 0; is_ours && k < defaults.table.count; k++) {
        zz_specimen candidate = *self->best;
        candidate.options.own.values[k] = defaults.values[k];
        offer(self, candidate, self->seeds);
    }
}

static void simplify_numbers(shrinker *self)
{
    double *numbers[ZZ_SPECIMEN_NUMBERS];
    zz_specimen candidate = *self->best;
    for (size_t k = zz_specimen_numbers(&candidate, numbers); k-- > 0;) {
        const double value = *numbers[k];
        const double unit = copysign(pow(10, round(log10(fabs(value)))), value);
        const double choices[] = {0,
                                  1,
                                  -1,
                                  unit,
                                  round(value),
                                  zz_round_digits(value, 1),
                                  -value,
                                  value * 10,
                                  value / 10,
                                  zz_round_digits(value, 2),
                                  zz_round_digits(value, 3)};
        bool changed = false;
        for (size_t c = 0; !changed && value != 0 && c < ZZ_COUNT(choices); c++) {
            *numbers[k] = zz_round_digits(choices[c], 12) + 0.0;
            changed = offer(self, candidate, 1);
        }
        *numbers[k] = changed ? *numbers[k] : value;
    }
}

/* Scales the columns by a, and the targets by b, and all else so that the problem stays the same.
 */
static zz_specimen rescaled(zz_specimen specimen, double a, double b)
{
    specimen.recipe.lambda *= a * b;
    specimen.recipe.l2 *= a * a;
    specimen.recipe.lower *= b / a;
    specimen.recipe.upper *= b / a;
    for (int j = 0; j < specimen.width; j++) {
        specimen.start[j] *= b / a;
        specimen.strands[j].linear *= a * b;
        for (int i = 0; i < specimen.height; i++) {
            specimen.strands[j].column[i] *= a;
            specimen.targets[i] *= j == 0 ? b : 1;
        }
    }
    double *numbers[ZZ_SPECIMEN_NUMBERS];
    for (size_t k = zz_specimen_numbers(&specimen, numbers); k-- > 0;) {
        *numbers[k] = zz_round_digits(*numbers[k], 12);
    }
    return specimen;
}

void zz_shrink(zz_quarry *quarry, bool printed, zz_specimen *specimen)
{
    const zz_tally first = zz_try_specimen(quarry, specimen, true);
    shrinker self = {.quarry = quarry,
                     .printed = printed,
                     .best = specimen,
                     .breaches = *zz_breaches_of(&first, printed),
                     .seeds = specimen->options.method->solve != NULL ? 1 : 4};
    self.margin = fmax(self.breaches.margin / 2, CLEAR);
    for (double bulk = HUGE_VAL; zz_specimen_bulk(specimen) < bulk;) {
        bulk = zz_specimen_bulk(specimen);
        shorten_run(&self);
        drop_extras(&self);
        drop_variables(&self);
        drop_rows(&self);
        simplify_settings(&self);
        for (int k = 0; k < 9; k++) {
            offer(&self, rescaled(*specimen, pow(10, k % 3 - 1), pow(10, (k - k % 3) / 3.0 - 1)),
                  1);
        }
        simplify_numbers(&self);
    }
}
