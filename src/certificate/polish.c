#include "certificate/polish.h"

#include "operator/batch.h"

#include <float.h>
#include <string.h>

enum {
    MEASURED = 16, /* free samples */
    ROUNDS = 3,    /* each starts from fresh margins */
    STEPS = 10
};

double zz_rounding_in_margins(const zz_problem *problem, const zz_kernels *kernels, const double *x)
{
    double costs = 0;
    double square = 0;
    int measured = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const double cost = zz_penalty_of(problem, j).upper;
        const bool is_free = (x[j] > 0) & (x[j] < cost);
        costs += is_free * cost;
        if (measured < MEASURED && is_free) {
            square = zz_larger(square, zz_squared_norm(&(zz_compute){.kernels = kernels},
                                                       zz_column_of(problem, j)));
            measured++;
        }
    }
    return DBL_EPSILON * zz_sum(problem->variables, x) * square * costs;
}

/* The unknowns are the changes in the weights and then in the bias. */
typedef struct fit {
    const zz_problem *problem;
    zz_compute *compute;
    zz_index count;
    zz_index *free;
    double *residual; /* for each of those, its class less its prediction */
    double *image;
    double *gradient;
    double *search;
} fit;

static void predict(const fit *self, const double *unknowns)
{
    zz_dot_listed(self->compute, self->problem->data, self->count, self->free, unknowns,
                  self->image);
    for (zz_index a = 0; a < self->count; a++) {
        self->image[a] += unknowns[self->problem->rows];
    }
}

/* By conjugate gradients on the normal equations, which from zero give the shortest solution. */
static void improve(const fit *self, double *unknowns)
{
    const zz_kernels *kernels = self->compute->kernels;
    const zz_index rows = self->problem->rows;
    double previous = HUGE_VAL;
    for (int step = 0; step < STEPS; step++) {
        memset(self->gradient, 0, (size_t)rows * sizeof(double));
        zz_add_listed(self->compute, self->problem->data, self->count, self->free, self->residual,
                      self->gradient);
        self->gradient[rows] = zz_sum(self->count, self->residual);
        const double square = kernels->dot(rows + 1LL, self->gradient, self->gradient);
        for (int64_t i = 0; i <= rows; i++) {
            self->search[i] = self->gradient[i] + square / previous * self->search[i];
        }
        predict(self, self->search);
        const double length = kernels->dot(self->count, self->image, self->residual) /
                              kernels->dot(self->count, self->image, self->image);
        if (!(isfinite(length) && square > 0)) {
            return;
        }
        kernels->axpy(rows + 1LL, length, self->search, unknowns);
        kernels->axpy(self->count, -length, self->image, self->residual);
        previous = square;
    }
}

static void polish(fit *self, const double *x, double *unknowns)
{
    const zz_problem *problem = self->problem;
    for (zz_index j = 0; j < problem->variables; j++) {
        self->free[self->count] = j;
        self->count += zz_slack(zz_penalty_of(problem, j), x[j]) > 0;
    }
    for (int round = 0; round < ROUNDS; round++) {
        predict(self, unknowns);
        for (zz_index a = 0; a < self->count; a++) {
            self->residual[a] = problem->coupling.signs[self->free[a]] - self->image[a];
        }
        improve(self, unknowns);
    }
}

zz_status zz_polish_weights(const zz_problem *problem, zz_compute *compute, const double *x,
                            double *weights, zz_error *error)
{
    zz_pool pool = {0};
    fit self = {.problem = problem,
                .compute = compute,
                .free = ZZ_TAKE(&pool, zz_index, problem->variables),
                .residual = ZZ_TAKE(&pool, double, problem->variables),
                .image = ZZ_TAKE(&pool, double, problem->variables),
                .gradient = ZZ_TAKE(&pool, double, (problem->rows + 1LL)),
                .search = ZZ_TAKE(&pool, double, (problem->rows + 1LL))};
    const bool failed = pool.failed;
    if (!failed) {
        polish(&self, x, weights);
    }
    zz_pool_release(&pool);
    return failed ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
}
