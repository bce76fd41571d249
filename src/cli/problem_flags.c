#include "cli/problem_flags.h"

#include "base/clock.h"
#include "cli/coupled_flags.h"
#include "cli/group_flags.h"
#include "cli/terminal.h"
#include "io/file.h"
#include "io/vector_file.h"
#include "proofs-checks/optimum.h"
#include "tasks/pose.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

const zz_flag zz_problem_flags[] = {
    {.name = "--problem",
     .value = "NAME",
     .help = "lasso, nnlasso, logistic, group-lasso, svm, ball or qp"},
    {.name = "--lambda", .value = "X", .help = "the weight of the penalty"},
    {.name = "--lambda-ratio", .value = "R", .help = "the same, as a share of lambda_max"},
    {.name = "--cost", .value = "C", .help = "for svm, the weight of the hinge loss (default 1)"},
    {.name = "--l2", .value = "X", .help = "add X |x|^2 / 2, for the elastic net"},
    {.name = "--lower", .value = "X", .help = "a lower bound on every coefficient"},
    {.name = "--upper", .value = "X", .help = "an upper bound on every coefficient"},
    {.name = "--groups", .value = "FILE", .help = "each feature's group: a whole number a line"},
    {.name = "--group-size", .value = "N", .help = "or, groups of N consecutive features"},
    {.name = "--group-norm", .value = "NAME", .help = "l2 (the default) or linf"},
    {.name = "--loss",
     .value = "NAME",
     .help = "for group-lasso: squared (the default) or logistic; or a plugin's"},
    {.name = "--intercept", .help = "add an intercept, neither penalised nor bounded"},
    {.name = "--mean-loss", .help = "divide the loss by the number of samples, or their weight"},
    {.name = "--standardize", .help = "penalise as if each feature had the variance 1"},
    {.name = "--weights",
     .value = "FILE",
     .help = "each sample's weight: a .npy vector, or one a line"},
    {.name = "--penalty-weights", .value = "FILE", .help = "likewise, of each feature's penalty"},
    ZZ_DATA_FLAGS,
    {0}};

static zz_status parse_weight(const zz_call *call, const char *name, double *weight)
{
    ZZ_TRY(zz_flag_number(call, name, weight));
    if (*weight < 0 || isinf(*weight)) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "%s must be finite and at least 0, not %s", name,
                       zz_flag_text(call, name));
    }
    return ZZ_OK;
}

static zz_status parse_lambda(const zz_call *call, bool has_default, zz_recipe *recipe)
{
    if (has_default && !zz_has_flag(call, "--lambda") && !zz_has_flag(call, "--lambda-ratio")) {
        return ZZ_OK;
    }
    recipe->ratio_at_zero_intercept = false;
    recipe->lambda_is_ratio = zz_has_flag(call, "--lambda-ratio");
    if (recipe->lambda_is_ratio == zz_has_flag(call, "--lambda")) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "give either --lambda X or --lambda-ratio R");
    }
    return parse_weight(call, recipe->lambda_is_ratio ? "--lambda-ratio" : "--lambda",
                        &recipe->lambda);
}

static zz_status parse_weights(zz_call *call, zz_recipe *recipe)
{
    const char *samples = zz_flag_text(call, "--weights");
    const char *features = zz_flag_text(call, "--penalty-weights");
    recipe->mean_loss = zz_has_flag(call, "--mean-loss");
    recipe->standardize = zz_has_flag(call, "--standardize");
    ZZ_TRY(samples != NULL
               ? zz_read_weight_file(samples, &call->pool, &recipe->weights, call->error)
               : ZZ_OK);
    return features != NULL
               ? zz_read_weight_file(features, &call->pool, &recipe->penalty_weights, call->error)
               : ZZ_OK;
}

static zz_status check_lengths(const zz_call *call, const zz_recipe *recipe, const zz_matrix *data)
{
    ZZ_TRY(zz_check_length(call, "--weights", recipe->weights.count, "weights",
                           zz_matrix_rows(data), "samples"));
    ZZ_TRY(zz_check_length(call, "--penalty-weights", recipe->penalty_weights.count, "weights",
                           zz_matrix_columns(data), "features"));
    return zz_check_length(call, "--groups", recipe->group_label_count, "group labels",
                           zz_matrix_columns(data), "features");
}

zz_status zz_check_length(const zz_call *call, const char *flag, int64_t length, const char *items,
                          int64_t wanted, const char *owners)
{
    if (zz_has_flag(call, flag) && length != wanted) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "%s: it has %" PRId64 " %s, but %" PRId64 " %s need one each",
                       zz_flag_text(call, flag), length, items, wanted, owners);
    }
    return ZZ_OK;
}

/* Each flag replaces its own part of `stored`, which is a folder's problem or null. */
static zz_status parse_recipe(zz_call *call, const zz_recipe *stored, bool needs_lambda,
                              zz_recipe *recipe)
{
    *recipe = stored != NULL ? *stored
                             : (zz_recipe){.bounded = true, .lower = -HUGE_VAL, .upper = HUGE_VAL};
    recipe->intercept = recipe->intercept || zz_has_flag(call, "--intercept");
    if (zz_has_flag(call, "--problem")) {
        ZZ_TRY(zz_problem_kind_named(zz_flag_text(call, "--problem"), &recipe->kind, call->error));
    } else if (stored == NULL) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "give --problem: %s", zz_problem_flags[0].help);
    }
    ZZ_TRY(zz_flag_number(call, "--lower", &recipe->lower));
    ZZ_TRY(zz_flag_number(call, "--upper", &recipe->upper));
    if (recipe->lower > recipe->upper) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--lower %g is above --upper %g", recipe->lower,
                       recipe->upper);
    }
    ZZ_TRY(parse_weight(call, "--l2", &recipe->l2));
    ZZ_TRY(zz_parse_group_flags(call, recipe));
    ZZ_TRY(zz_parse_coupled_flags(call, stored, recipe));
    ZZ_TRY(parse_weights(call, recipe));
    return parse_lambda(call,
                        !needs_lambda || zz_kind_is_coupled(recipe->kind) ||
                            (stored != NULL && !zz_kind_is_dual(stored->kind)),
                        recipe);
}

static bool is_same_problem(const zz_recipe *one, const zz_recipe *other)
{
    return other != NULL && !one->mean_loss && !one->standardize && one->weights.values == NULL &&
           one->penalty_weights.values == NULL && one->kind == other->kind &&
           one->lambda == other->lambda && one->lambda_is_ratio == other->lambda_is_ratio &&
           one->intercept == other->intercept && one->l2 == other->l2 && one->cost == other->cost &&
           one->lower == other->lower && one->upper == other->upper &&
           one->ratio_at_zero_intercept == other->ratio_at_zero_intercept &&
           one->loss == other->loss && one->own_loss == other->own_loss &&
           one->group_norm == other->group_norm && one->group_size == other->group_size &&
           one->group_labels == other->group_labels;
}

zz_status zz_index_of_data(zz_call *call, zz_folder_index *index)
{
    *index = (zz_folder_index){0};
    return call->word_count == 1 && zz_names_a_folder(call->words[0])
               ? zz_folder_read_index(call->words[0], &call->pool, index, call->error)
               : ZZ_OK;
}

static zz_status read_with(const zz_call *call, const char *path, zz_read_options *options,
                           zz_dataset **dataset)
{
    const char *target = zz_flag_text(call, "--target");
    const char *target_file = zz_flag_text(call, "--target-file");
    if (target != NULL) {
        ZZ_TRY(zz_read_options_set_target(options, target, call->error));
    }
    if (target_file != NULL) {
        ZZ_TRY(zz_read_options_set_target_file(options, target_file, call->error));
    }
    for (size_t k = 0; zz_nth_flag(call, "--drop", k) != NULL; k++) {
        ZZ_TRY(zz_read_options_drop(options, zz_nth_flag(call, "--drop", k), call->error));
    }
    return zz_dataset_read(path, options, dataset, call->error);
}

zz_status zz_read_data(const zz_call *call, const char *path, const zz_model *model, bool by_rows,
                       zz_dataset **dataset)
{
    zz_read_options *options = NULL;
    ZZ_TRY(zz_read_options_create(&options, call->error));
    zz_read_options_set_model(options, model);
    zz_read_options_set_layout(options, by_rows ? ZZ_BY_ROWS : ZZ_BY_COLUMNS);
    zz_show_progress("reading %s", path);
    const zz_status status = read_with(call, path, options, dataset);
    zz_clear_progress();
    zz_read_options_destroy(options);
    return status;
}

static zz_status read_dataset(const zz_call *call, zz_problem_kind kind, zz_dataset **dataset)
{
    const zz_status status =
        zz_read_data(call, call->words[0], NULL, zz_kind_is_dual(kind), dataset);
    if (status == ZZ_OK && zz_kind_needs_targets(kind) && zz_dataset_targets(*dataset) == NULL) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "%s: this %s%s marks no targets; give --target COLUMN or "
                       "--target-file FILE",
                       call->words[0], zz_dataset_format(*dataset),
                       zz_names_a_folder(call->words[0]) ? "" : " file");
    }
    return status;
}

zz_status zz_load_problem(zz_call *call, zz_loaded_problem *loaded)
{
    if (call->word_count != 1) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "give one data file or folder, not %zu",
                       call->word_count);
    }
    zz_recipe recipe;
    zz_folder_index index;
    ZZ_TRY(zz_index_of_data(call, &index));
    if (!zz_has_flag(call, "--problem") && strcmp(call->words[0], "-") != 0 &&
        access(call->words[0], F_OK) != 0) { /* a mistyped folder needs no --problem */
        return zz_file_failure(call->words[0], "read it", call->error);
    }
    ZZ_TRY(parse_recipe(call, index.recipe, !loaded->is_for_a_path, &recipe));
    const double started = zz_now();
    ZZ_TRY(read_dataset(call, recipe.kind, &loaded->dataset));
    const double read = zz_now();
    ZZ_TRY(check_lengths(call, &recipe, zz_dataset_matrix(loaded->dataset)));
    recipe.qp = (zz_qp_arrays){loaded->dataset->linear, loaded->dataset->equalities,
                               loaded->dataset->sides};
    loaded->optimum = is_same_problem(&recipe, index.recipe) ? loaded->dataset->optimum : NULL;
    const zz_status status =
        zz_follow_recipe(&recipe, zz_dataset_matrix(loaded->dataset),
                         zz_dataset_targets(loaded->dataset), &loaded->problem, call->error);
    if (status != ZZ_OK) {
        zz_error_prefix(call->error, "%s", call->words[0]);
    }
    loaded->read_seconds = read - started;
    loaded->setup_seconds = zz_now() - read;
    return status;
}

/* A folder can be edited, and a wrong optimum would make a true claim fail. */
const double *zz_trusted_optimum(const zz_call *call, const zz_loaded_problem *loaded)
{
    if (loaded->optimum == NULL) {
        return NULL;
    }
    double objective = 0;
    double gap = 0;
    const bool certified =
        zz_problem_certify(loaded->problem, loaded->optimum, &objective, &gap, NULL) == ZZ_OK &&
        gap <= ZZ_OPTIMUM_TOLERANCE * fabs(objective);
    fprintf(stderr, "zigzag: %s: %s\n", call->words[0],
            certified ? "the checkers use its known optimum"
                      : "the duality gap does not confirm its optimum, so the checkers ignore it");
    return certified ? loaded->optimum : NULL;
}

void zz_loaded_problem_release(zz_loaded_problem *loaded)
{
    zz_problem_destroy(loaded->problem);
    zz_dataset_destroy(loaded->dataset);
}
