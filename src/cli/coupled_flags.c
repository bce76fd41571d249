#include "cli/coupled_flags.h"

static zz_status refuse_flags(const zz_call *call, zz_problem_kind kind)
{
    const struct {
        const char *name;
        bool belongs;
    } flags[] = {{"--cost", kind == ZZ_SVM},
                 {"--lambda", !zz_kind_is_dual(kind)},
                 {"--lambda-ratio", !zz_kind_is_coupled(kind)},
                 {"--l2", !zz_kind_is_dual(kind)},
                 {"--lower", !zz_kind_is_dual(kind)},
                 {"--upper", !zz_kind_is_dual(kind)},
                 {"--mean-loss", !zz_kind_is_coupled(kind)},
                 {"--penalty-weights", !zz_kind_is_coupled(kind)},
                 {"--weights", zz_kind_needs_targets(kind)},
                 {"--standardize", zz_kind_needs_targets(kind)},
                 {"--intercept", zz_kind_needs_targets(kind)},
                 {"--target-file", zz_kind_needs_targets(kind)}};
    for (size_t k = 0; k < ZZ_COUNT(flags); k++) {
        if (!flags[k].belongs && zz_has_flag(call, flags[k].name)) {
            return ZZ_FAIL(call->error, ZZ_INVALID, "%s takes no %s%s", zz_problem_kind_name(kind),
                           flags[k].name, kind == ZZ_SVM ? "; it has --cost" : "");
        }
    }
    return ZZ_OK;
}

zz_status zz_parse_coupled_flags(const zz_call *call, const zz_recipe *stored, zz_recipe *recipe)
{
    ZZ_TRY(refuse_flags(call, recipe->kind));
    if (recipe->kind == ZZ_QP && (stored == NULL || stored->kind != ZZ_QP)) {
        return ZZ_FAIL(
            call->error, ZZ_INVALID,
            "qp needs a problem folder that names it, for its linear term and equalities; "
            "zigzag generate l1qp writes an example");
    }
    const double cost = recipe->kind == ZZ_SVM ? recipe->cost : 0;
    if (zz_kind_is_dual(recipe->kind)) {
        *recipe = (zz_recipe){
            .kind = recipe->kind, .bounded = true, .lower = -HUGE_VAL, .upper = HUGE_VAL};
    }
    recipe->cost = cost;
    ZZ_TRY(zz_flag_number(call, "--cost", &recipe->cost));
    if (zz_has_flag(call, "--cost") && !(recipe->cost > 0 && isfinite(recipe->cost))) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "--cost must be finite and above 0, not %s",
                       zz_flag_text(call, "--cost"));
    }
    return ZZ_OK;
}
