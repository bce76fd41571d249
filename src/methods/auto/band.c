#include "methods/auto/band.h"

#include "operator/batch.h"
#include "problem/coupling.h"

enum {
    MOST_TRIALS = 40,
    CHUNK = 256
};

/* A line search ends where the slope is this share of the first, and the primal has fallen. */
#define FLATNESS 0.1

static double clip(double aim, double cost)
{
    return zz_smaller(cost, zz_larger(0, aim));
}

/* The listed samples have just changed their y, by the turns. */
static void update_gradient(const zz_band *band, zz_index count)
{
    const zz_problem *problem = band->run->problem;
    double bias = 0;
    for (zz_index a = 0; a < count; a++) {
        band->turns[a] *= -problem->coupling.signs[band->listed[a]];
        bias += band->turns[a];
    }
    zz_add_listed(&band->run->compute, problem->data, count, band->listed, band->turns,
                  band->gradient);
    band->gradient[problem->rows] += bias;
}

void zz_band_open(zz_band *band, double reach)
{
    const zz_problem *problem = band->run->problem;
    const double give = 1 / band->curvature;
    zz_index count = 0;
    zz_index moved = 0;
    for (zz_index j = 0; j < problem->variables; j++) {
        const double x = band->centre[j];
        const double cost = zz_penalty_of(problem, j).upper;
        const double aim = x - give * band->aims[j];
        const double y = clip(aim, cost);
        band->members[count] = j;
        band->aims[count] = aim;
        band->costs[count] = cost;
        band->listed[moved] = j;
        band->turns[moved] = y - x;
        moved += y != x;
        count += (y != x) | (fabs(aim - y) <= give * reach);
    }
    band->count = count;
    update_gradient(band, moved);
}

double zz_band_turn(zz_band *band, const double *direction)
{
    const zz_problem *problem = band->run->problem;
    const double give = 1 / band->curvature;
    const double bias = direction[problem->rows];
    zz_dot_listed(&band->run->compute, problem->data, band->count, band->members, direction,
                  band->turns);
    for (zz_index k = 0; k < band->count; k++) {
        band->turns[k] = give * problem->coupling.signs[band->members[k]] * (band->turns[k] + bias);
    }
    band->run->updates += band->count;
    const double square = band->run->compute.kernels->dot(band->count, band->turns, band->turns);
    return band->curvature * sqrt(square / fmax(band->count, 1));
}

typedef struct rise {
    double value;
    double slope;
    double curvature;
} rise;

/* What the members have added to the value and the slope at this length, and the curvature there;
 * all over c. */
static rise rise_at(const zz_band *band, double length)
{
    const zz_kernels *kernels = band->run->compute.kernels;
    rise sum = {0};
    for (int64_t first = 0; first < band->count; first += CHUNK) {
        const int64_t count = band->count - first < CHUNK ? band->count - first : CHUNK;
        const double *aims = band->aims + first;
        const double *costs = band->costs + first;
        const double *turns = band->turns + first;
        double falls[CHUNK];
        double rates[CHUNK];
        double heights[CHUNK];
        for (int64_t k = 0; k < count; k++) {
            const double aim = aims[k] - length * turns[k];
            const double y = clip(aim, costs[k]);
            falls[k] = clip(aims[k], costs[k]) - y;
            heights[k] = y + falls[k] / 2 - aim;
            rates[k] = turns[k] * (y == aim ? 1 : 0);
        }
        sum.value += kernels->dot(count, heights, falls);
        sum.slope += kernels->dot(count, turns, falls);
        sum.curvature += kernels->dot(count, turns, rates);
    }
    return sum;
}

/* The slope is piecewise linear and rises. Newton's method seeks its root, within a bracket. */
double zz_band_search(const zz_band *band, const double *direction)
{
    const zz_kernels *kernels = band->run->compute.kernels;
    const zz_index rows = band->run->problem->rows;
    const double first = kernels->dot(rows + 1, band->gradient, direction);
    const double square = kernels->dot(rows, direction, direction);
    double ends[2] = {0, HUGE_VAL};
    double slopes[2] = {first, 0};
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
        const rise found = rise_at(band, length);
        const double slope = first + length * square + band->curvature * found.slope;
        const double change =
            length * (first + length * square / 2) + band->curvature * found.value;
        if (fabs(slope) <= -FLATNESS * first && (slope <= 0 || change <= length * first / 4)) {
            return length;
        }
        ends[slope > 0] = length;
        slopes[slope > 0] = slope;
        length -= slope / (square + band->curvature * found.curvature);
        if (!(ends[0] < length && length < ends[1])) {
            const double share = fmin(fmax(slopes[0] / (slopes[0] - slopes[1]), 0.05), 0.5);
            length = isfinite(ends[1]) ? ends[0] + share * (ends[1] - ends[0]) : 10 * ends[0];
        }
    }
    return ends[0];
}

void zz_band_move(zz_band *band, const double *direction, double length)
{
    const zz_kernels *kernels = band->run->compute.kernels;
    zz_index moved = 0;
    for (zz_index k = 0; k < band->count; k++) {
        const double before = clip(band->aims[k], band->costs[k]);
        band->aims[k] -= length * band->turns[k];
        const double change = clip(band->aims[k], band->costs[k]) - before;
        band->listed[moved] = band->members[k];
        band->turns[moved] = change;
        moved += change != 0;
    }
    kernels->axpy(band->run->problem->rows, length, direction, band->gradient);
    update_gradient(band, moved);
}

void zz_band_narrow(zz_band *band, double reach)
{
    const double furthest = reach / band->curvature;
    zz_index kept = 0;
    for (zz_index k = 0; k < band->count; k++) {
        const zz_index j = band->members[k];
        const double y = clip(band->aims[k], band->costs[k]);
        const bool stays = fabs(band->aims[k] - y) <= furthest;
        const double centres[2] = {y, band->centre[j]};
        band->centre[j] = centres[stays];
        band->members[kept] = j;
        band->aims[kept] = band->aims[k];
        band->costs[kept] = band->costs[k];
        kept += stays;
    }
    band->count = kept;
}

zz_index zz_band_list_free(const zz_band *band, zz_index *list, double *gap)
{
    zz_index count = 0;
    double sum = 0;
    for (zz_index k = 0; k < band->count; k++) {
        const double y = clip(band->aims[k], band->costs[k]);
        const double slope = band->centre[band->members[k]] - band->aims[k];
        sum += zz_larger(slope * y, slope * (y - band->costs[k]));
        list[count] = band->members[k];
        count += (y > 0) & (y < band->costs[k]);
    }
    *gap = band->curvature * sum;
    return count;
}

void zz_band_close(zz_band *band)
{
    for (zz_index k = 0; k < band->count; k++) {
        band->centre[band->members[k]] = clip(band->aims[k], band->costs[k]);
    }
}
