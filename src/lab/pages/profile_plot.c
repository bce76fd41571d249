#include "lab/pages/profile_plot.h"

#include "lab/pages/plot.h"

static double largest_ratio(const zz_profile *profile)
{
    double largest = 2;
    for (size_t problem = 0; problem < profile->count; problem++) {
        for (size_t run = 0; run < profile->scope->run_count; run++) {
            const double ratio = zz_profile_ratio(profile, problem, run);
            largest = isfinite(ratio) ? fmax(largest, ratio) : largest;
        }
    }
    return largest;
}

/* The corners of the run's staircase, from factor 1 to `end`. */
static void add_steps(zz_chart *chart, const zz_profile *profile, size_t run, double end)
{
    double factor = 1;
    while (factor < end) {
        zz_chart_add_point(
            chart, (zz_chart_point){.x = factor, .y = zz_profile_share(profile, run, factor)});
        double next = end;
        for (size_t problem = 0; problem < profile->count; problem++) {
            const double ratio = zz_profile_ratio(profile, problem, run);
            next = ratio > factor ? fmin(next, ratio) : next;
        }
        factor = next;
    }
    zz_chart_add_point(chart, (zz_chart_point){.x = end, .y = zz_profile_share(profile, run, end)});
}

zz_status zz_plot_profile(const zz_page *page, const zz_results *results, const zz_profile *profile,
                          const char *tag)
{
    const zz_spec_scope *scope = profile->scope;
    const double end = 1.2 * largest_ratio(profile);
    zz_chart chart = {
        .x_label = zz_pool_format(page->pool, "factor over the best method, in %s", scope->value),
        .y_label = "share of problems within it",
        .more = zz_pool_format(
            page->pool, "set logscale x 2\nset xrange [1:%.9g]\nset yrange [-0.02:1.02]\n", end)};
    for (size_t run = 0; run < scope->run_count; run++) {
        zz_chart_line line = zz_line_of_run(&results->spec, scope, run);
        line.shape = ZZ_STEPS;
        zz_chart_add_line(&chart, line);
        add_steps(&chart, profile, run, end);
    }
    return zz_show_chart(
        page, results, tag, &chart,
        zz_pool_format(page->pool, "Performance profile in %s. Higher is better.", scope->value));
}
