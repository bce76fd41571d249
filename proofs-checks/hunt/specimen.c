#include "proofs-checks/hunt/specimen.h"

#include "base/number.h"
#include "proofs-checks/optimum.h"
#include "tasks/pose.h"

/* Those of a lasso in two variables. */
#define MOST_FACES 9

size_t zz_specimen_numbers(zz_specimen *specimen, double *numbers[ZZ_SPECIMEN_NUMBERS])
{
    zz_recipe *recipe = &specimen->recipe;
    size_t count = 0;
    for (int j = 0; j < specimen->width; j++) {
        zz_strand *strand = &specimen->strands[j];
        for (int i = 0; i < specimen->height; i++) {
            numbers[count++] = &strand->column[i];
        }
        for (int r = 0; r < specimen->equalities; r++) {
            numbers[count++] = &strand->weights[r];
        }
        numbers[count] = &strand->linear;
        count += recipe->kind == ZZ_QP || recipe->kind == ZZ_SVM;
    }
    for (int i = 0; !zz_kind_is_coupled(recipe->kind) && i < specimen->height; i++) {
        numbers[count++] = &specimen->targets[i];
    }
    for (int j = 0; j < specimen->width + recipe->intercept; j++) {
        numbers[count++] = &specimen->start[j];
    }
    double *const optional[] = {&recipe->lambda, &recipe->l2, &recipe->cost, &recipe->lower,
                                &recipe->upper};
    for (size_t k = 0; k < ZZ_COUNT(optional); k++) {
        numbers[count] = optional[k];
        count += *optional[k] != 0 && isfinite(*optional[k]);
    }
    return count;
}

static void lay_out(const zz_specimen *specimen, zz_mounted *mounted)
{
    const zz_recipe *recipe = &specimen->recipe;
    const bool classifies = recipe->kind == ZZ_LOGISTIC || recipe->loss == ZZ_LOSS_LOGISTIC;
    for (int i = 0; i < specimen->height; i++) {
        const double target = specimen->targets[i];
        mounted->targets[i] = !classifies ? target : target > 0 ? 1 : -1;
    }
    for (int j = 0; j < specimen->width; j++) {
        const zz_strand *strand = &specimen->strands[j];
        for (int i = 0; i < specimen->height; i++) {
            mounted->values[j * specimen->height + i] = strand->column[i];
        }
        for (int r = 0; r < specimen->equalities; r++) {
            mounted->weights[j * specimen->equalities + r] = strand->weights[r];
            mounted->sides[r] += strand->weights[r] * specimen->start[j];
        }
        mounted->linear[j] = strand->linear;
        if (recipe->kind == ZZ_SVM) {
            mounted->targets[j] = strand->linear > 0 ? 1 : -1;
        }
    }
    for (int r = 0; r < specimen->equalities; r++) {
        mounted->sides[r] = zz_round_digits(mounted->sides[r], 15); /* 0.1 + 0.2 is 0.3 */
    }
}

/* The doubles nearest to it must do, since a folder's reader will ask that of them. */
static void find_optimum(zz_mounted *mounted)
{
    zz_rationals e;
    zz_quadratic exact;
    zz_q_vector best;
    double objective = 0;
    double gap = 0;
    zz_rationals_start(&e);
    if (zz_quadratic_of(&e, mounted->problem, &exact) &&
        zz_quadratic_minimise(&exact, MOST_FACES, &best)) {
        for (int j = 0; j < exact.count; j++) {
            mounted->optimum[j] =
                mpz_get_d(mpq_numref(best.at[j])) / mpz_get_d(mpq_denref(best.at[j]));
        }
        mounted->has_optimum = zz_problem_certify(mounted->problem, mounted->optimum, &objective,
                                                  &gap, NULL) == ZZ_OK &&
                               gap <= ZZ_OPTIMUM_TOLERANCE * fabs(objective);
    }
    zz_rationals_release(&e);
}

zz_status zz_mount(const zz_specimen *specimen, zz_mounted *mounted, zz_error *error)
{
    *mounted = (zz_mounted){.recipe = specimen->recipe};
    lay_out(specimen, mounted);
    ZZ_TRY(zz_kind_is_dual(specimen->recipe.kind)
               ? zz_matrix_dense(specimen->width, specimen->height, ZZ_BY_ROWS, mounted->values,
                                 &mounted->matrix, error)
               : zz_matrix_dense(specimen->height, specimen->width, ZZ_BY_COLUMNS, mounted->values,
                                 &mounted->matrix, error));
    if (specimen->recipe.kind == ZZ_QP) {
        ZZ_TRY(zz_matrix_dense(specimen->equalities, specimen->width, ZZ_BY_COLUMNS,
                               mounted->weights, &mounted->equalities, error));
        mounted->recipe.qp = (zz_qp_arrays){mounted->linear, mounted->equalities, mounted->sides};
    }
    ZZ_TRY(zz_follow_recipe(&mounted->recipe, mounted->matrix, mounted->targets, &mounted->problem,
                            error));
    if (mounted->problem->variables <= 2) {
        find_optimum(mounted);
    }
    return ZZ_OK;
}

void zz_unmount(zz_mounted *mounted)
{
    zz_problem_destroy(mounted->problem);
    zz_matrix_destroy(mounted->matrix);
    zz_matrix_destroy(mounted->equalities);
}
