#include "steps/knapsack_box.h"

#include "base/random.h"

#include <string.h>

enum {
    CHUNK = 128
};

bool zz_is_box(const zz_knapsack *knapsack)
{
    const zz_problem *problem = knapsack->problem;
    return zz_is_dual(problem) && problem->penalty.bounds == NULL && knapsack->variables == NULL &&
           knapsack->gradient != NULL && knapsack->curvatures == NULL &&
           knapsack->least_curvature == 0;
}

typedef struct chunk {
    double weights[CHUNK]; /* each is 1 or -1 */
    double y[CHUNK];
    double excess[CHUNK];
    double free[CHUNK];
    double size[CHUNK];
    double noise[CHUNK];
} chunk;

static void respond(chunk *restrict part, int count, const double *restrict x,
                    const double *restrict gradient, double multiplier, double give, double upper)
{
    for (int k = 0; k < count; k++) {
        const double aim = x[k] - (gradient[k] + multiplier * part->weights[k]) * give;
        const double y = zz_smaller(upper, zz_larger(0, aim));
        part->y[k] = y;
        part->excess[k] = part->weights[k] * (y - x[k]);
        part->free[k] = aim == y ? 1 : 0;
        part->size[k] = y != x[k] ? y + x[k] : 0;
    }
    for (int k = 0; k < count; k++) {
        part->noise[k] = part->free[k] * fabs(gradient[k]);
    }
}

zz_balance zz_box_balance(const zz_knapsack *knapsack, double multiplier, double *y)
{
    const double *weights = knapsack->problem->coupling.weights;
    const double give = 1 / knapsack->curvature;
    zz_balance sum = {0};
    chunk part;
    for (int64_t first = 0; first < knapsack->count; first += CHUNK) {
        const int count = (int)(knapsack->count - first < CHUNK ? knapsack->count - first : CHUNK);
        if (count < CHUNK) {
            memset(&part, 0, sizeof part);
        }
        for (int k = 0; k < count; k++) {
            part.weights[k] = weights != NULL ? weights[first + k] : 1;
        }
        respond(&part, count, knapsack->x + first, knapsack->gradient + first, multiplier, give,
                knapsack->problem->penalty.common.upper);
        sum.excess += zz_sum(CHUNK, part.excess);
        sum.fall += give * zz_sum(CHUNK, part.free);
        sum.size += zz_sum(CHUNK, part.size);
        sum.noise += give * zz_sum(CHUNK, part.noise);
        if (y != NULL) {
            memcpy(y + first, part.y, (size_t)count * sizeof *y);
        }
    }
    return sum;
}

static double breakpoint(const zz_knapsack *knapsack, zz_index j)
{
    return -knapsack->gradient[j] * zz_weights_of(knapsack->problem, j)[0];
}

/* The breakpoint of this rank, from 0, and then the next; as in quickselect. */
static void find_ranked(const zz_knapsack *knapsack, zz_index rank, zz_index *open, double found[2])
{
    zz_random random = zz_random_stream(0, "knapsack");
    found[1] = HUGE_VAL;
    for (zz_index count = knapsack->count;;) {
        const double pivot = breakpoint(knapsack, open[zz_random_below(&random, count)]);
        zz_index below = 0;
        zz_index above = 0;
        double next = found[1];
        for (zz_index k = 0; k < count; k++) {
            const double key = breakpoint(knapsack, open[k]);
            below += key < pivot;
            above += key > pivot;
            next = zz_smaller(next, key > pivot ? key : HUGE_VAL);
        }
        if (below <= rank && rank < count - above) {
            found[0] = pivot;
            found[1] = rank + 1 < count - above ? pivot : next;
            return;
        }
        const double side = rank < below ? -1 : 1;
        zz_index kept = 0;
        for (zz_index k = 0; k < count; k++) {
            open[kept] = open[k];
            kept += side * breakpoint(knapsack, open[k]) > side * pivot;
        }
        found[1] = side < 0 ? pivot : found[1];
        rank -= side < 0 ? 0 : count - above;
        count = kept;
    }
}

/* Far to the left, the excess is a whole number of boxes, if x meets the equality; each breakpoint
 * takes one away. Where it is 0 on an interval, the middle is taken. */
double zz_box_median(const zz_knapsack *knapsack, double owed, zz_index *open)
{
    const double upper = knapsack->problem->penalty.common.upper;
    long double excess = -owed;
    for (zz_index j = 0; j < knapsack->count; j++) {
        const double weight = zz_weights_of(knapsack->problem, j)[0];
        excess += (1 + weight) / 2 * upper - weight * knapsack->x[j];
        open[j] = j;
    }
    const double boxes = (double)(excess / upper);
    const bool is_whole = fabs(boxes - round(boxes)) < 1e-6;
    const double rank = (is_whole ? round(boxes) : ceil(boxes)) - 1;
    double found[2];
    find_ranked(knapsack, (zz_index)fmin(fmax(rank, 0), knapsack->count - 1), open, found);
    return is_whole && rank >= 0 && isfinite(found[1]) ? found[0] / 2 + found[1] / 2 : found[0];
}
