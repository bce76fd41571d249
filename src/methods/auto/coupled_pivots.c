#include "methods/auto/coupled_pivots.h"

#include "methods/auto/costs.h"
#include "methods/auto/pivots.h"
#include "methods/auto/settings.h"
#include "problem/coupling.h"

#include <float.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

enum {
    FEWEST_MEMBERS = 300
};

/* Infinite for a free variable, and above 0 for one that wants to move. */
static double keenness(const zz_run *run, zz_index j)
{
    const zz_penalty penalty = zz_penalty_of(run->problem, j);
    return zz_slack(penalty, run->x[j]) > 0
               ? HUGE_VAL
               : zz_violation(penalty, run->x[j], run->certificate->correlations[j]);
}

static void choose(zz_coupled_pivots *self, const zz_run *run, zz_index size, double *scratch)
{
    const zz_index variables = run->problem->variables;
    const double cut = gsl_stats_select(scratch, 1, (size_t)variables, (size_t)(variables - size));
    zz_index ties = size;
    self->members = ZZ_TAKE(&self->pool, zz_index, size);
    self->columns = ZZ_TAKE(&self->pool, zz_column, size);
    for (zz_index j = 0; j < variables; j++) {
        ties -= scratch[j] > cut;
    }
    for (zz_index j = 0; !self->pool.failed && j < variables && self->size < size; j++) {
        if (keenness(run, j) > cut || (keenness(run, j) == cut && ties-- > 0)) {
            self->columns[self->size] = zz_column_of(run->problem, j);
            self->members[self->size++] = j;
        }
    }
}

static zz_columns columns_of(const zz_coupled_pivots *self, const zz_problem *problem)
{
    return (zz_columns){.each = self->columns, .count = self->size, .rows = problem->rows};
}

/* Each variable that wants to move takes about one pivot. The basis ends within the rank, and the
 * way down to that is slower. */
double zz_plan_coupled_pivots(zz_coupled_pivots *self, const zz_run *run, double *scratch)
{
    const zz_problem *problem = run->problem;
    double keen = 0;
    double free = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        scratch[j] = keenness(run, j);
        keen += scratch[j] > 0;
        free += scratch[j] == HUGE_VAL;
    }
    const double size =
        fmin(keen + fmin(keen, 2 * (keen - free)) + FEWEST_MEMBERS, problem->variables);
    const double basis = fmin(keen, problem->rows + 1.0);
    const double pivots =
        zz_factor_cost(free) + zz_pivots_cost((free > basis ? 3 : 1) * (keen - fmin(free, basis)),
                                              fmax(basis, free), size);
    if (self->hessian != NULL && self->size == problem->variables) {
        return pivots;
    }
    zz_pool_release(&self->pool);
    *self = (zz_coupled_pivots){0};
    if (!zz_auto_uses(run, ZZ_PIVOTS) || problem->coupling.count > 1 ||
        !zz_hessian_fits(problem->data, size)) {
        return HUGE_VAL;
    }
    choose(self, run, (zz_index)size, scratch);
    return self->pool.failed ? HUGE_VAL : pivots + zz_gram_cost(columns_of(self, problem));
}

/* With as much of the equality's outer product as makes its trace that of the rest. */
static zz_status form_hessian(zz_coupled_pivots *self, zz_run *run, const double *equality)
{
    const zz_problem *problem = run->problem;
    const int64_t size = self->size;
    double *hessian = ZZ_TAKE(&self->pool, double, (size * size));
    double *signs = ZZ_TAKE(&self->pool, double, size);
    double traces[2] = {0, DBL_MIN};
    ZZ_TRY(self->pool.failed
               ? ZZ_OUT_OF_MEMORY(run->error)
               : zz_gram(&run->compute, columns_of(self, problem), hessian, run->error));
    for (int64_t k = 0; k < size; k++) {
        signs[k] = zz_sign_of(problem, self->members[k]);
        traces[0] += problem->coupling.scale * hessian[k * size + k];
        traces[1] += equality[k] * equality[k];
    }
    const double stiffness = traces[1] > DBL_MIN ? traces[0] / traces[1] : 0;
    for (int64_t a = 0; a < size; a++) {
        for (int64_t b = 0; b < size; b++) {
            hessian[a * size + b] =
                problem->coupling.scale * signs[a] * signs[b] * hessian[a * size + b] +
                stiffness * equality[a] * equality[b];
        }
        hessian[a * size + a] += zz_penalty_of(problem, self->members[a]).ridge;
    }
    self->hessian = hessian;
    return ZZ_OK;
}

static zz_status pivot(zz_coupled_pivots *self, zz_run *run, double budget, zz_pool *pool,
                       double *y)
{
    const zz_problem *problem = run->problem;
    zz_penalty *penalties = ZZ_TAKE(pool, zz_penalty, self->size);
    double *equality = ZZ_TAKE(pool, double, self->size);
    zz_pivot_task task = {.run = run,
                          .size = self->size,
                          .budget = budget,
                          .most = self->size,
                          .penalties = penalties,
                          .equality = problem->coupling.count > 0 ? equality : NULL,
                          .room = ZZ_TAKE(pool, double, ((int64_t)self->size * self->size)),
                          .point = ZZ_TAKE(pool, double, self->size),
                          .slopes = ZZ_TAKE(pool, double, self->size)};
    double cost = 0;
    for (zz_index k = 0; !pool->failed && k < self->size; k++) {
        const zz_index j = self->members[k];
        penalties[k] = zz_penalty_of(problem, j);
        task.enough =
            zz_larger(task.enough,
                      1e-10 * zz_violation(penalties[k], y[j], run->certificate->correlations[j]));
        task.point[k] = y[j];
        task.slopes[k] = run->certificate->correlations[j] + penalties[k].ridge * y[j];
        penalties[k].ridge = 0;
        equality[k] = task.equality != NULL ? zz_weights_of(problem, j)[0] : 0;
    }
    ZZ_TRY(pool->failed            ? ZZ_OUT_OF_MEMORY(run->error)
           : self->hessian == NULL ? form_hessian(self, run, equality)
                                   : ZZ_OK);
    task.curvature =
        (zz_curvature){.compute = &run->compute, .size = self->size, .hessian = self->hessian};
    ZZ_TRY(zz_pivot(&task, &cost));
    for (zz_index k = 0; k < self->size; k++) {
        y[self->members[k]] = task.point[k];
    }
    return ZZ_OK;
}

zz_status zz_take_coupled_pivots(zz_coupled_pivots *self, zz_run *run, double budget, double *y)
{
    zz_pool pool = {0};
    memcpy(y, run->x, (size_t)run->problem->variables * sizeof *y);
    const zz_status status = pivot(self, run, budget, &pool, y);
    zz_pool_release(&pool);
    return status;
}
