#include "proofs-checks/plain.h"

#include "model/coupling.h"

#include <float.h>
#include <string.h>

static bool is_logistic(const zz_problem *problem)
{
    return problem->loss == zz_logistic_loss();
}

long double zz_plain_max_curvature(const zz_problem *problem)
{
    if (problem->loss->plugin != NULL) {
        return problem->loss->plugin->max_curvature;
    }
    return is_logistic(problem) ? 0.25L : zz_is_coupled(problem) ? problem->coupling.scale : 1;
}

void zz_plain_start(zz_plain *plain, zz_scene *scene)
{
    const zz_problem *problem = scene->problem;
    *plain =
        (zz_plain){.scene = scene,
                   .lambda = problem->common.weight,
                   .gamma = (problem->samples + 100.0L * problem->variables + 64) * DBL_EPSILON,
                   .predictions = ZZ_TAKE(scene->pool, long double, problem->samples),
                   .slopes = ZZ_TAKE(scene->pool, long double, problem->samples),
                   .sizes = ZZ_TAKE(scene->pool, long double, problem->samples),
                   .peaks = ZZ_TAKE(scene->pool, long double, problem->samples)};
}

static void predict(const zz_plain *plain, const double *x)
{
    const zz_problem *problem = plain->scene->problem;
    for (zz_index i = 0; i < problem->samples; i++) {
        plain->predictions[i] = 0;
        plain->sizes[i] = fabs(problem->targets[i]);
    }
    for (zz_index j = 0; j < problem->variables; j++) {
        const zz_column column = zz_column_of(problem, j);
        for (zz_index k = 0; x[j] != 0 && k < column.count; k++) {
            const long double term = (long double)column.values[k] * x[j] * zz_sign_of(problem, j);
            plain->predictions[zz_column_row(column, k)] += term;
            plain->sizes[zz_column_row(column, k)] += fabsl(term);
        }
        plain->scene->spent += x[j] != 0 ? 2.0 * column.count : 2;
    }
}

static long double sample_loss(const zz_problem *problem, long double z, double b,
                               long double *slope)
{
    const zz_plugin_loss *plugin = problem->loss->plugin;
    if (plugin != NULL) {
        *slope = plugin->slope((double)z, b);
        return plugin->value((double)z, b);
    }
    if (!is_logistic(problem)) {
        *slope = zz_plain_max_curvature(problem) * (z - b);
        return *slope * (z - b) / 2;
    }
    *slope = -b / (1 + expl(copysign(1, b) * z));
    return fmaxl(-b * z, 0) + fabs(b) * log1pl(expl(-fabsl(z)));
}

long double zz_plain_norm(zz_block block, const double *x)
{
    long double square = 0;
    double largest = 0;
    for (zz_index k = 0; k < block.count; k++) {
        const double size = fabs(x[zz_block_member(block, k)]);
        square += (long double)size * size;
        largest = size > largest ? size : largest;
    }
    return block.norm == ZZ_NORM_L2 ? sqrtl(square) : largest;
}

static long double total_penalty(const zz_plain *plain, const double *x)
{
    const zz_problem *problem = plain->scene->problem;
    long double sum = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        if (!(penalty.lower <= x[j] && x[j] <= penalty.upper)) {
            return HUGE_VALL;
        }
        sum += (long double)penalty.ridge * x[j] * x[j] / 2;
    }
    for (zz_index q = 0; q < zz_block_count(problem); q++) {
        const zz_block block = zz_block_of(problem, q);
        sum += plain->lambda * zz_block_factor(problem, block) * zz_plain_norm(block, x);
    }
    return sum;
}

/* The equalities keep the rounding of earlier points, and the linear terms put a price on that.
 * Several equalities are solved only to the rounding of a hundredth of the box. */
static void note_linear_size(zz_plain *plain, const double *x)
{
    const zz_problem *problem = plain->scene->problem;
    long double size = 0;
    for (zz_index j = 0; zz_is_coupled(problem) && j < problem->variables; j++) {
        const zz_penalty penalty = zz_penalty_of(problem, j);
        const double range =
            problem->coupling.count > 1 ? fmin(penalty.upper - penalty.lower, 1) : 0;
        size += (fabs(zz_linear_of(problem, j)) + plain->lambda) * (fabs(x[j]) + range / 100);
    }
    plain->linear_peak = fmaxl(plain->linear_peak, size);
}

void zz_plain_evaluate(zz_plain *plain, const double *x)
{
    const zz_problem *problem = plain->scene->problem;
    if (!plain->has_peaks && plain->scene->start != NULL) {
        predict(plain, plain->scene->start);
        memcpy(plain->peaks, plain->sizes, (size_t)problem->samples * sizeof *plain->peaks);
        note_linear_size(plain, plain->scene->start);
    }
    plain->has_peaks = true;
    predict(plain, x);
    long double value = total_penalty(plain, x);
    long double sensitivity = 0; /* to relative errors of gamma in the predictions' terms */
    for (zz_index i = 0; i < problem->samples; i++) {
        value +=
            sample_loss(problem, plain->predictions[i], problem->targets[i], &plain->slopes[i]);
        const long double peak =
            plain->sizes[i] > plain->peaks[i] ? plain->sizes[i] : plain->peaks[i];
        plain->peaks[i] = peak;
        sensitivity += peak * (fabsl(plain->slopes[i]) +
                               zz_plain_max_curvature(problem) * plain->gamma * peak);
    }
    long double scale = isfinite(value) ? value + sensitivity : 0;
    for (zz_index j = 0; zz_is_coupled(problem) && j < problem->variables; j++) {
        value += (long double)zz_linear_of(problem, j) * x[j];
        scale += fabs(zz_linear_of(problem, j) * x[j]);
    }
    const long double terms = 8.0L + problem->samples + problem->variables;
    const long double epsilon = problem->loss->plugin != NULL ? 8 * DBL_EPSILON : LDBL_EPSILON;
    plain->objective = (zz_bounded){.value = value, .error = terms * epsilon * scale};
    note_linear_size(plain, x);
    plain->noise = plain->gamma * (scale + plain->linear_peak);
    plain->scene->spent += (is_logistic(problem) ? 100.0 : 5.0) * problem->samples;
}

zz_bounded zz_plain_partial(const zz_plain *plain, zz_index j)
{
    const zz_problem *problem = plain->scene->problem;
    const zz_column column = zz_column_of(problem, j);
    zz_bounded partial = {zz_linear_of(problem, j), plain->gamma * fabs(zz_linear_of(problem, j))};
    for (zz_index k = 0; k < column.count; k++) {
        const zz_index i = zz_column_row(column, k);
        partial.value += zz_sign_of(problem, j) * column.values[k] * plain->slopes[i];
        partial.error +=
            plain->gamma * fabs(column.values[k]) *
            (fabsl(plain->slopes[i]) + zz_plain_max_curvature(problem) * plain->peaks[i]);
    }
    plain->scene->spent += column.count;
    return partial;
}

long double zz_plain_height(const zz_plain *plain, zz_index i, long double shift)
{
    const zz_problem *problem = plain->scene->problem;
    const long double slope = plain->slopes[i];
    const long double z = plain->predictions[i];
    const double b = problem->targets[i];
    long double unused = 0;
    if (problem->loss->is_squared) {
        return zz_plain_max_curvature(problem) * shift * shift / 2;
    }
    const long double change =
        is_logistic(problem) && fabsl(shift) <= 1 && b != 0
            ? fabs(b) * log1pl(fabsl(slope / b) * expm1l(-copysign(1, b) * shift))
            : sample_loss(problem, z + shift, b, &unused) - sample_loss(problem, z, b, &unused);
    return change - slope * shift;
}

long double zz_plain_lipschitz(const zz_plain *plain, zz_index j)
{
    const zz_column column = zz_column_of(plain->scene->problem, j);
    long double square = 0;
    for (zz_index k = 0; k < column.count; k++) {
        square += (long double)column.values[k] * column.values[k];
    }
    return zz_plain_max_curvature(plain->scene->problem) * square;
}

long double zz_plain_step(zz_penalty penalty, double x, long double slope, long double curvature)
{
    const long double whole = curvature + penalty.ridge;
    const long double aim = x - (slope + (long double)penalty.ridge * x) / whole;
    const long double soft = copysignl(fmaxl(fabsl(aim) - penalty.weight / whole, 0), aim);
    return fminl(fmaxl(soft, penalty.lower), penalty.upper) - x;
}
