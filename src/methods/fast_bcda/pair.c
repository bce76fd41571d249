#include "methods/fast_bcda/pair.h"

/* Columns count as parallel if the squared sine of their angle is below this. Dot products in
 * doubles leave few correct digits in a smaller one. */
#define PARALLEL 1e-10

/* Puts variable `held` at `value`, and the other at its best. Returns the slope in `held` there. */
static double minimise_other(const zz_pair *pair, int held, double value, double to[2])
{
    const int other = 1 - held;
    const double step = value - pair->from[held];
    to[held] = value;
    to[other] = zz_minimise_coordinate(pair->penalties[other], pair->from[other],
                                       pair->slopes[other] + pair->coupling * step,
                                       pair->curvatures[other]);
    return pair->slopes[held] + pair->curvatures[held] * step +
           pair->coupling * (to[other] - pair->from[other]);
}

/* With the signs known the problem is smooth: H (w - y) = -(g + pulls), solved by elimination. */
static void solve_with_signs(const zz_pair *pair, const double pulls[2], double to[2])
{
    const double ratio = pair->coupling / pair->curvatures[0];
    const double pivot = pair->curvatures[1] - ratio * pair->coupling;
    const double first = pair->slopes[0] + pulls[0];
    if (pivot <= PARALLEL * pair->curvatures[1]) {
        /* Assumption (40) fails. One variable after the other is still a descent. */
        const double best = zz_minimise_coordinate(pair->penalties[0], pair->from[0],
                                                   pair->slopes[0], pair->curvatures[0]);
        minimise_other(pair, 0, best, to);
        return;
    }
    const double second_step = (ratio * first - (pair->slopes[1] + pulls[1])) / pivot;
    to[1] = pair->from[1] + second_step;
    to[0] = pair->from[0] - first / pair->curvatures[0] - ratio * second_step;
    for (int k = 0; k < 2; k++) {
        if (to[k] * pulls[k] < 0) { /* at a tie, rounding may cross zero */
            minimise_other(pair, k, 0, to);
            return;
        }
    }
}

/* Hold one variable at zero, and minimise over the other. If the held one's slope is then within
 * its weight, that is the solution. If not, the slope tells on which side of zero it ends, since
 * the minimum over the other is convex in it. */
void zz_minimise_pair(const zz_pair *pair, double to[2])
{
    double pulls[2];
    for (int held = 1; held >= 0; held--) {
        const double slope = minimise_other(pair, held, 0, to);
        if (fabs(slope) <= pair->penalties[held].weight) {
            return;
        }
        pulls[held] = copysign(pair->penalties[held].weight, -slope);
    }
    solve_with_signs(pair, pulls, to);
}
