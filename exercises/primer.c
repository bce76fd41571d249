/* Cyclic coordinate descent on a lasso, as a plugin.
 *
 * Mend the one function that is marked, and then: sh grade.sh primer c */
#include <math.h>
#include <zigzag_plugin.h>

/* The y that minimises slope (y - x) + curvature (y - x)^2 / 2 + lambda |y|. */
static double minimise(double x, double slope, double curvature, double lambda)
{
    const double aim = x - slope / curvature;
    return copysign(fmax(fabs(aim) - lambda, 0), aim); /* MEND THIS */
}

static void iterate(zz_plugin_run *run)
{
    for (int32_t j = 0; j < run->variables; j++) {
        const double curvature = run->lipschitz(run, j);
        const double lambda = run->penalty(run, j).weight;
        run->move(run, j,
                  curvature > 0 ? minimise(run->x[j], run->partial(run, j), curvature, lambda) : 0);
    }
}

static const zz_plugin_method method = {.name = "primer",
                                        .problems = ZZ_TAKES(ZZ_LASSO),
                                        .monotone = true,
                                        .refuses_bounds = true,
                                        .refuses_l2 = true,
                                        .iterate = iterate};
static const zz_plugin_method *const methods[] = {&method, NULL};
const zz_plugin zigzag_plugin = {.version = ZZ_PLUGIN_VERSION, .methods = methods};
