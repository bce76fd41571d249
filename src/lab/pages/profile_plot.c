#include "lab/pages/profile_plot.h"

#include "io/file.h"
#include "lab/pages/program.h"

#include <ctype.h>

/* Okabe and Ito's colours, which colour-blind readers can tell apart. */
static const char *const colours[] = {"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                      "#E69F00", "#56B4E9", "#000000"};

/* Within single quotes, gnuplot substitutes nothing and runs nothing. */
static void write_quoted(FILE *stream, const char *text)
{
    fputc('\'', stream);
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '\'') {
            fputc('\'', stream);
        }
        fputc(iscntrl((unsigned char)*at) ? ' ' : *at, stream);
    }
    fputc('\'', stream);
}

static double largest_ratio(const zz_profile *profile)
{
    double largest = 2;
    for (size_t problem = 0; problem < profile->count; problem++) {
        for (size_t run = 0; run < profile->spec->run_count; run++) {
            const double ratio = zz_profile_ratio(profile, problem, run);
            largest = isfinite(ratio) ? fmax(largest, ratio) : largest;
        }
    }
    return largest;
}

/* The corners of the run's staircase, from factor 1 to `end`. */
static void write_steps(FILE *stream, const zz_profile *profile, size_t run, double end)
{
    fprintf(stream, "$run%zu << END\n", run);
    double factor = 1;
    while (factor < end) {
        fprintf(stream, "%.9g %.9g\n", factor, zz_profile_share(profile, run, factor));
        double next = end;
        for (size_t problem = 0; problem < profile->count; problem++) {
            const double ratio = zz_profile_ratio(profile, problem, run);
            next = ratio > factor ? fmin(next, ratio) : next;
        }
        factor = next;
    }
    fprintf(stream, "%.9g %.9g\nEND\n", end, zz_profile_share(profile, run, end));
}

static void write_script(FILE *stream, const zz_spec *spec, const zz_profile *profile)
{
    const double end = 1.2 * largest_ratio(profile);
    for (size_t run = 0; run < profile->spec->run_count; run++) {
        write_steps(stream, profile, run, end);
    }
    fprintf(stream,
            "set terminal svg size 640,380 dynamic noenhanced font 'sans-serif,14' "
            "background 'white'\n"
            "set encoding utf8\n"
            "set logscale x 2\n"
            "set xrange [1:%.9g]\n"
            "set yrange [-0.02:1.02]\n"
            "set border 3\n"
            "set tics nomirror\n"
            "set grid linetype 1 linecolor '#e4e4e4'\n"
            "set key above\n"
            "set xlabel 'factor over the best method, in %s'\n"
            "set ylabel 'share of problems within it'\n"
            "plot",
            end, profile->spec->value);
    for (size_t run = 0; run < profile->spec->run_count; run++) {
        fprintf(stream, "%s $run%zu with steps linewidth 2.5 dashtype %zu linecolor '%s' title ",
                run > 0 ? "," : "", run, run + 1, colours[run % ZZ_COUNT(colours)]);
        write_quoted(stream, spec->runs[profile->spec->runs[run]].name);
    }
    fputc('\n', stream);
}

zz_status zz_plot_profile(const zz_page *page, const zz_spec *spec, const zz_profile *profile,
                          const char *name)
{
    const char *script = zz_pool_format(page->pool, "%s/figures/%s.gnuplot", page->folder, name);
    const char *picture = zz_pool_format(page->pool, "%s/figures/%s.svg", page->folder, name);
    zz_output output;
    ZZ_TRY(zz_output_open(&output, script, page->error));
    write_script(output.stream, spec, profile);
    ZZ_TRY(zz_output_commit(&output, page->error));
    const char *const arguments[] = {"gnuplot", "--default-settings", NULL};
    return zz_filter_file(arguments, script, picture, page->error);
}
