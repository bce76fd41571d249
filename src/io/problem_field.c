#include "io/problem_field.h"

#include "io/vector_file.h"
#include "io/yaml.h"

#include <inttypes.h>
#include <math.h>

static const char *const intercepts[] = {"best-intercept", "zero-intercept", NULL};

static void parse_labels(zz_field list, zz_recipe *recipe)
{
    const size_t count = zz_as_list(list);
    int64_t *labels = ZZ_TAKE(list.reader->pool, int64_t, (int64_t)count);
    for (size_t k = 0; labels != NULL && k < count; k++) {
        const zz_field item = zz_field_item(list, k);
        const double label = zz_as_number(item, -HUGE_VAL, 0);
        if (zz_is_group_label(label)) {
            labels[k] = (int64_t)label;
        } else {
            zz_field_fault(item, "must be a whole number of at most 15 digits");
        }
    }
    recipe->group_labels = labels;
    recipe->group_label_count = (int64_t)count;
}

static void parse_groups(zz_field field, zz_recipe *recipe)
{
    const zz_field loss = zz_field_at(field, "loss");
    const zz_field norm = zz_field_at(field, "group-norm");
    const zz_field size = zz_field_at(field, "group-size");
    const zz_field labels = zz_field_at(field, "groups");
    if (zz_takes_own_loss(recipe->kind) &&
        !zz_list_has("squared, logistic", zz_as_text(loss, "squared"))) {
        recipe->own_loss_name = zz_as_kept_text(loss);
    }
    if (recipe->kind != ZZ_GROUP_LASSO) {
        if ((loss.value != NULL && recipe->own_loss_name == NULL) || norm.value != NULL ||
            size.value != NULL || labels.value != NULL) {
            zz_field_fault(field,
                           "takes loss, group-norm, group-size and groups only for group-lasso");
        }
        return;
    }
    if ((size.value == NULL) == (labels.value == NULL)) {
        zz_field_fault(field, "needs either group-size or groups");
    }
    if (isfinite(recipe->lower) || isfinite(recipe->upper)) {
        zz_field_fault(field, "takes no bounds for group-lasso");
    }
    if (recipe->l2 > 0) {
        zz_field_fault(field, "takes no l2 for group-lasso");
    }
    if (recipe->own_loss_name == NULL) {
        recipe->loss = (zz_loss_kind)zz_as_choice(loss, zz_loss_names, ZZ_LOSS_SQUARED);
    }
    recipe->group_norm = (zz_group_norm)zz_as_choice(norm, zz_group_norm_names, ZZ_NORM_L2);
    recipe->group_size = zz_as_count(size, ZZ_MAX_DIMENSION);
    if (labels.value != NULL) {
        parse_labels(labels, recipe);
    }
}

/* The SVM has a cost in place of lambda, and the ball has neither. */
static void parse_weight(zz_field field, zz_recipe *recipe)
{
    const zz_field lambda = zz_field_at(field, "lambda");
    const zz_field ratio = zz_field_at(field, "lambda-ratio");
    const zz_field cost = zz_field_at(field, "cost");
    if (zz_kind_is_coupled(recipe->kind)) {
        zz_as_mapping(field, recipe->kind == ZZ_SVM    ? "name, cost"
                             : recipe->kind == ZZ_BALL ? "name"
                                                       : "name, lambda, l2, lower, upper");
    } else if ((lambda.value == NULL) == (ratio.value == NULL)) {
        zz_field_fault(field, "needs either lambda or lambda-ratio");
    }
    recipe->cost = zz_as_number(cost, 0, 0);
    if (cost.value != NULL && (recipe->kind != ZZ_SVM || recipe->cost == 0)) {
        zz_field_fault(cost, "must be above 0, and belongs to svm");
    }
    recipe->lambda_is_ratio = ratio.value != NULL;
    recipe->lambda = zz_as_number(recipe->lambda_is_ratio ? ratio : lambda, 0, 0);
    const zz_field taken_at = zz_field_at(field, "lambda-max-at");
    if (taken_at.value != NULL && !recipe->lambda_is_ratio) {
        zz_field_fault(taken_at, "goes with lambda-ratio");
    }
    recipe->ratio_at_zero_intercept = zz_as_choice(taken_at, intercepts, 0) != 0;
}

const zz_recipe *zz_as_problem(zz_field field)
{
    zz_as_mapping(field,
                  "name, lambda, lambda-ratio, lambda-max-at, l2, lower, upper, intercept, loss, "
                  "group-norm, group-size, groups, cost");
    zz_recipe *recipe = field.value != NULL ? ZZ_TAKE(field.reader->pool, zz_recipe, 1) : NULL;
    if (recipe == NULL) {
        return NULL;
    }
    const zz_field name = zz_required(zz_field_at(field, "name"));
    zz_error error;
    if (zz_problem_kind_named(zz_as_text(name, ""), &recipe->kind, &error) != ZZ_OK) {
        zz_field_fault(name, "%s", error.message);
    }
    parse_weight(field, recipe);
    recipe->l2 = zz_as_number(zz_field_at(field, "l2"), 0, 0);
    recipe->intercept = zz_as_boolean(zz_field_at(field, "intercept"));
    recipe->bounded = true;
    recipe->lower = zz_as_number(zz_field_at(field, "lower"), -HUGE_VAL, -HUGE_VAL);
    recipe->upper = zz_as_number(zz_field_at(field, "upper"), recipe->lower, HUGE_VAL);
    parse_groups(field, recipe);
    return recipe;
}

static void write_groups(FILE *stream, const zz_recipe *recipe)
{
    if (recipe->loss != ZZ_LOSS_SQUARED) {
        fprintf(stream, "  loss: %s\n", zz_loss_names[recipe->loss]);
    }
    if (recipe->group_norm != ZZ_NORM_L2) {
        fprintf(stream, "  group-norm: %s\n", zz_group_norm_names[recipe->group_norm]);
    }
    if (recipe->group_labels == NULL) {
        fprintf(stream, "  group-size: %" PRId64 "\n", recipe->group_size);
        return;
    }
    fputs("  groups: [", stream);
    for (int64_t j = 0; j < recipe->group_label_count; j++) {
        fprintf(stream, "%s%" PRId64, j > 0 ? ", " : "", recipe->group_labels[j]);
    }
    fputs("]\n", stream);
}

void zz_write_problem(FILE *stream, const zz_recipe *recipe)
{
    fprintf(stream, "problem:\n  name: %s\n", zz_problem_kind_name(recipe->kind));
    if (recipe->cost > 0) {
        zz_yaml_write_number(stream, "  cost", recipe->cost);
    }
    if (zz_kind_is_dual(recipe->kind)) {
        return;
    }
    zz_yaml_write_number(stream, recipe->lambda_is_ratio ? "  lambda-ratio" : "  lambda",
                         recipe->lambda);
    if (recipe->lambda_is_ratio && recipe->ratio_at_zero_intercept) {
        fprintf(stream, "  lambda-max-at: %s\n", intercepts[1]);
    }
    if (recipe->l2 > 0) {
        zz_yaml_write_number(stream, "  l2", recipe->l2);
    }
    if (recipe->bounded && isfinite(recipe->lower)) {
        zz_yaml_write_number(stream, "  lower", recipe->lower);
    }
    if (recipe->bounded && isfinite(recipe->upper)) {
        zz_yaml_write_number(stream, "  upper", recipe->upper);
    }
    if (recipe->intercept) {
        fputs("  intercept: true\n", stream);
    }
    if (recipe->kind == ZZ_GROUP_LASSO) {
        write_groups(stream, recipe);
    }
}
