#include "cli/group_flags.h"

#include "io/vector_file.h"

static zz_status parse_groups(zz_call *call, zz_recipe *recipe)
{
    const char *path = zz_flag_text(call, "--groups");
    if (path != NULL && zz_has_flag(call, "--group-size")) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "give --groups FILE or --group-size N, not both");
    }
    if (path != NULL) {
        return zz_read_label_file(path, "group", &call->pool, &recipe->group_labels,
                                  &recipe->group_label_count, call->error);
    }
    if (zz_has_flag(call, "--group-size")) {
        uint64_t size = 0;
        ZZ_TRY(zz_flag_whole(call, "--group-size", &size));
        if (size == 0) {
            return ZZ_FAIL(call->error, ZZ_INVALID, "--group-size must be at least 1");
        }
        recipe->group_size = size < ZZ_MAX_DIMENSION ? (int64_t)size : ZZ_MAX_DIMENSION;
        recipe->group_labels = NULL;
    }
    return recipe->group_size > 0 || recipe->group_labels != NULL
               ? ZZ_OK
               : ZZ_FAIL(call->error, ZZ_INVALID,
                         "group-lasso needs --groups FILE or --group-size N");
}

zz_status zz_parse_group_flags(zz_call *call, zz_recipe *recipe)
{
    static const char *const flags[] = {"--groups", "--group-size", "--group-norm", "--loss"};
    const char *loss_name =
        zz_has_flag(call, "--loss") ? zz_flag_text(call, "--loss") : recipe->own_loss_name;
    recipe->own_loss = loss_name != NULL ? zz_loss_named(&call->extensions, loss_name) : NULL;
    recipe->own_loss_name =
        zz_has_flag(call, "--loss") && recipe->own_loss == NULL ? NULL : loss_name;
    if (recipe->own_loss_name != NULL && !zz_takes_own_loss(recipe->kind)) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "a plugin's loss goes with --problem lasso, nnlasso or group-lasso");
    }
    if (recipe->kind != ZZ_GROUP_LASSO) {
        for (size_t k = 0; k < ZZ_COUNT(flags) - (recipe->own_loss != NULL); k++) {
            if (zz_has_flag(call, flags[k])) {
                return ZZ_FAIL(call->error, ZZ_INVALID, "%s belongs to --problem group-lasso%s",
                               flags[k],
                               k + 1 == ZZ_COUNT(flags) ? ", unless a --plugin has that loss" : "");
            }
        }
        return ZZ_OK;
    }
    if (recipe->bounded && (isfinite(recipe->lower) || isfinite(recipe->upper))) {
        return ZZ_FAIL(call->error, ZZ_INVALID,
                       "group-lasso takes no bounds: leave out --lower and --upper");
    }
    if (recipe->l2 > 0) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "group-lasso takes no l2 term: leave out --l2");
    }
    int loss = recipe->own_loss == NULL ? (int)recipe->loss : ZZ_LOSS_SQUARED;
    int norm = (int)recipe->group_norm;
    ZZ_TRY(recipe->own_loss == NULL ? zz_flag_either(call, "--loss", zz_loss_names, &loss) : ZZ_OK);
    ZZ_TRY(zz_flag_either(call, "--group-norm", zz_group_norm_names, &norm));
    recipe->loss = (zz_loss_kind)loss;
    recipe->group_norm = (zz_group_norm)norm;
    return parse_groups(call, recipe);
}
