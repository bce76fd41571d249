#include "proofs-checks/hunt/draw.h"

#include "base/number.h"

#include <float.h>

static bool one_in(zz_random *random, int32_t count)
{
    return zz_random_below(random, count) == 0;
}

static int between(zz_random *random, int least, int most)
{
    return least + zz_random_below(random, most - least + 1);
}

/* Without the dust of binary arithmetic. */
static double tidy(double value)
{
    return zz_round_digits(value, DBL_DIG - 2) + 0.0;
}

typedef struct dice {
    zz_random *random;
    bool awkward;
    int grain; /* whole numbers, tenths, or any */
    double column_size;
    double target_size;
} dice;

static double draw_number(const dice *self, double size)
{
    const double number = self->grain == 0   ? between(self->random, -3, 3)
                          : self->grain == 1 ? between(self->random, -30, 30) / 10.0
                                             : zz_random_normal(self->random);
    return tidy(size * number);
}

static double draw_positive(const dice *self, double size)
{
    return tidy(size * between(self->random, 1, 3) / (one_in(self->random, 3) ? 10 : 1));
}

static double draw_size(const dice *self)
{
    const int exponent =
        self->awkward ? between(self->random, -8, 8) : between(self->random, -3, 3);
    return !self->awkward && one_in(self->random, 2) ? 1 : pow(10, exponent);
}

static void draw_strand(const dice *self, zz_specimen *specimen, int j)
{
    zz_strand *strand = &specimen->strands[j];
    const zz_strand *other = &specimen->strands[zz_random_below(self->random, j > 0 ? j : 1)];
    const int shape = j > 0 ? zz_random_below(self->random, 10) : -1;
    for (int i = 0; i < specimen->height; i++) {
        const double fresh = draw_number(self, self->column_size);
        const double shapes[] = {0, other->column[i], -other->column[i],
                                 tidy(other->column[i] + fresh / 10),
                                 tidy(other->column[i] + fresh / 100)};
        strand->column[i] = shape >= 0 && shape < (int)ZZ_COUNT(shapes) ? shapes[shape] : fresh;
    }
    strand->linear = draw_number(self, self->target_size);
    for (int r = 0; r < specimen->equalities; r++) {
        strand->weights[r] = r == 0 && !one_in(self->random, 4) ? 1 : between(self->random, -2, 3);
    }
}

/* Perhaps exactly the size of some variable's slope at zero. */
static double draw_lambda(const dice *self, const zz_specimen *specimen, bool classifies)
{
    const zz_strand *strand = &specimen->strands[zz_random_below(self->random, specimen->width)];
    double slope = 0;
    for (int i = 0; i < specimen->height; i++) {
        slope += strand->column[i] *
                 (classifies ? (specimen->targets[i] > 0) - 0.5 : specimen->targets[i]);
    }
    if (slope != 0 && one_in(self->random, 5)) {
        return tidy(fabs(slope));
    }
    return draw_positive(self, self->column_size * (classifies ? 0.1 : self->target_size));
}

static void draw_terms(const dice *self, bool is_plain, double size, zz_specimen *specimen)
{
    zz_recipe *recipe = &specimen->recipe;
    const bool classifies = recipe->kind == ZZ_LOGISTIC || recipe->loss == ZZ_LOSS_LOGISTIC;
    const bool is_single = recipe->kind != ZZ_GROUP_LASSO && !zz_kind_is_dual(recipe->kind);
    if (recipe->kind == ZZ_SVM) {
        recipe->cost = one_in(self->random, 2) ? 1 : draw_positive(self, draw_size(self));
    } else if (recipe->kind == ZZ_QP) {
        recipe->lambda = one_in(self->random, 2) ? 0 : draw_positive(self, self->target_size);
    } else if (recipe->kind != ZZ_BALL && (classifies || !one_in(self->random, 6))) {
        recipe->lambda = draw_lambda(self, specimen, classifies);
    }
    if (recipe->kind == ZZ_QP || (is_single && !is_plain && one_in(self->random, 8))) {
        recipe->upper = recipe->kind == ZZ_QP ? 1 : draw_positive(self, size);
        recipe->lower = -recipe->upper;
    }
    if (is_single && !is_plain && one_in(self->random, 8)) {
        recipe->l2 = draw_positive(self, self->column_size * self->column_size);
    }
    recipe->intercept = !is_plain && !zz_kind_is_coupled(recipe->kind) && one_in(self->random, 8);
}

static void draw_start(const dice *self, double size, zz_specimen *specimen)
{
    const zz_recipe *recipe = &specimen->recipe;
    const double sizes[] = {0, size, size, size / 10, size / 100};
    const double chosen = sizes[zz_random_below(self->random, ZZ_COUNT(sizes))];
    for (int j = 0; j < specimen->width; j++) {
        specimen->start[j] = zz_kind_is_coupled(recipe->kind) ? between(self->random, -2, 2) / 2.0
                                                              : draw_number(self, chosen);
    }
}

static void draw_shape(const dice *self, const zz_recipe *like, zz_specimen *specimen)
{
    const int most = self->awkward ? ZZ_SPECIMEN_SIZE : 3;
    const bool is_coupled = zz_kind_is_coupled(like->kind);
    const bool classifies = like->kind == ZZ_LOGISTIC || like->loss == ZZ_LOSS_LOGISTIC;
    *specimen = (zz_specimen){.recipe = {.kind = like->kind,
                                         .bounded = true,
                                         .lower = -HUGE_VAL,
                                         .upper = HUGE_VAL,
                                         .loss = like->loss,
                                         .group_norm = like->group_norm},
                              .height = between(self->random, 1 + classifies, most)};
    if (like->kind == ZZ_QP) {
        specimen->equalities = one_in(self->random, 3) ? 2 : 1;
    }
    specimen->width = is_coupled
                          ? between(self->random, 2 + specimen->equalities / 2, most > 5 ? most : 5)
                          : between(self->random, 1, most);
    specimen->recipe.group_size = like->kind == ZZ_GROUP_LASSO ? between(self->random, 2, 3) : 0;
}

/* Classification needs both labels. */
static void mix_labels(double *first, double *second)
{
    *first = *first == 0 ? 1 : fabs(*first);
    *second = -fabs(*second) + 0.0;
}

bool zz_draw_problem(const zz_docket *docket, const zz_paper *paper, bool awkward,
                     zz_random *random, zz_specimen *specimen)
{
    zz_trial_problem like;
    int32_t count = 0;
    while (zz_docket_problem(docket, paper, (size_t)count, &like)) {
        count++;
    }
    if (count == 0) {
        return false;
    }
    zz_docket_problem(docket, paper, (size_t)zz_random_below(random, count), &like);
    dice self = {
        .random = random, .awkward = awkward, .grain = zz_random_below(random, 2 + awkward)};
    const bool classifies = like.recipe.kind == ZZ_LOGISTIC || like.recipe.loss == ZZ_LOSS_LOGISTIC;
    self.column_size = draw_size(&self);
    self.target_size = classifies ? 1 : draw_size(&self);
    draw_shape(&self, &like.recipe, specimen);
    for (int i = 0; i < specimen->height; i++) {
        specimen->targets[i] = draw_number(&self, self.target_size);
    }
    for (int j = 0; j < specimen->width; j++) {
        draw_strand(&self, specimen, j);
    }
    if (classifies) {
        mix_labels(&specimen->targets[0], &specimen->targets[1]);
    } else if (like.recipe.kind == ZZ_SVM) {
        mix_labels(&specimen->strands[0].linear, &specimen->strands[1].linear);
    }
    const double size = self.target_size / self.column_size; /* of a typical solution */
    draw_terms(&self, zz_docket_is_plain(docket, paper), size, specimen);
    draw_start(&self, size, specimen);
    return true;
}

/* A value outside the setting's range leaves it as it was. */
static void turn_knob(const zz_paper *paper, zz_random *random, zz_options *options)
{
    const zz_setting_table table = options->own.table;
    for (size_t k = 0; paper->knobs != NULL && k < table.count; k++) {
        const zz_setting *setting = &table.rows[k];
        if (zz_list_has(paper->knobs, setting->name) && one_in(random, 2)) {
            const double value =
                setting->type == ZZ_SETTING_WHOLE
                    ? between(random, 1, 3)
                    : tidy(between(random, 1, 9) * pow(10, between(random, -2, 0)));
            zz_options_set(options, setting->name, zz_spell(value).text, NULL);
        }
    }
}

zz_status zz_draw_method(const zz_docket *docket, const zz_paper *paper, zz_random *random,
                         zz_options *options, zz_error *error)
{
    const char *name = NULL;
    const int32_t count = (int32_t)zz_docket_method_count(docket, paper);
    ZZ_TRY(zz_docket_method(docket, paper, (size_t)zz_random_below(random, count), options, &name,
                            error));
    options->seed = (uint64_t)zz_random_below(random, 100);
    if (docket->options == NULL) {
        turn_knob(paper, random, options);
    }
    if (options->method->solve == NULL) {
        zz_limit_iterations(options, ZZ_SPECIMEN_ITERATIONS);
    }
    return ZZ_OK;
}

static void scale_part(zz_random *random, zz_specimen *specimen)
{
    const double factors[] = {0.1, 0.5, 2, 10};
    const double factor = factors[zz_random_below(random, ZZ_COUNT(factors))];
    const bool scales_start = one_in(random, 2);
    for (int j = 0; j < specimen->width; j++) {
        specimen->start[j] = tidy(specimen->start[j] * (scales_start ? factor : 1));
        for (int i = 0; !scales_start && i < specimen->height; i++) {
            specimen->strands[j].column[i] = tidy(specimen->strands[j].column[i] * factor);
        }
    }
}

static void change_number(zz_random *random, zz_specimen *specimen)
{
    double *numbers[ZZ_SPECIMEN_NUMBERS];
    const int32_t count = (int32_t)zz_specimen_numbers(specimen, numbers);
    double *number = numbers[zz_random_below(random, count)];
    const double other = *numbers[zz_random_below(random, count)];
    const double nudge = zz_random_normal(random) * pow(10, -between(random, 0, 2));
    const double choices[] = {0, -*number, other, other * nudge};
    const double changed = one_in(random, 3) || *number == 0
                               ? choices[zz_random_below(random, ZZ_COUNT(choices))]
                               : *number * (1 + nudge);
    *number = zz_round_digits(changed, 3) + 0.0;
}

void zz_mutate(const zz_paper *paper, zz_random *random, zz_specimen *specimen)
{
    const int choice = zz_random_below(random, 12);
    if (choice == 0) {
        specimen->options.seed = (uint64_t)zz_random_below(random, 100);
    } else if (choice == 1) {
        turn_knob(paper, random, &specimen->options);
    } else if (choice == 2) {
        scale_part(random, specimen);
    } else {
        change_number(random, specimen);
    }
}
