#include "lab/pages/profile_view.h"

#include "lab/pages/profile_plot.h"

typedef struct profile_view {
    const zz_page *page;
    const zz_results *results;
    zz_profile profile;
} profile_view;

static const char *run_name(const profile_view *view, size_t run)
{
    return zz_plain_text(view->page, view->results->spec.runs[view->profile.spec->runs[run]].name);
}

static void write_duel(const profile_view *view, size_t other)
{
    FILE *stream = view->page->stream;
    const zz_duel duel = zz_profile_duel(&view->profile, other);
    fprintf(stream, "%s needs fewer %s than %s on %zu of the %zu. ", run_name(view, 0),
            view->profile.spec->value, run_name(view, other), duel.wins, view->profile.count);
    if (duel.paired > 1) {
        fprintf(stream,
                "In the geometric mean over the %zu that both finished, %s needs %.2f times as "
                "many (95%% interval %.2f to %.2f). ",
                duel.paired, run_name(view, other), duel.mean, duel.low, duel.high);
    }
}

static void write_verdict(const profile_view *view, zz_score *score)
{
    const zz_page *page = view->page;
    const zz_verdict verdict = zz_judge_order(view->results, &view->profile);
    if (view->profile.spec->claims_order) {
        score->counts[verdict.kind]++;
        fprintf(page->stream,
                "The paper finds %s ahead. That is reproduced if the interval lies above 1, on all "
                "the paper's problems and at its scale. Verdict: %s. %s\n\n",
                run_name(view, 0), zz_marked(page, verdict.kind, zz_verdict_name(verdict.kind)),
                zz_reason_text(page, verdict));
    } else if (verdict.kind == ZZ_FAILED) {
        fprintf(page->stream, "A run %s: %s\n\n", zz_marked(page, ZZ_FAILED, "failed"),
                zz_reason_text(page, verdict));
    }
}

static void write_cost(const profile_view *view, size_t problem, size_t run)
{
    const zz_spec_profile *spec = view->profile.spec;
    const zz_summary summary =
        zz_summarise(view->results, view->profile.rows[problem], spec->runs[run], spec->value);
    if (summary.finished < summary.done) {
        fprintf(view->page->stream, " %d of %d fell short | |", summary.done - summary.finished,
                summary.done);
    } else {
        fprintf(view->page->stream, " %.3g | [%.3g to %.3g]{.printed} |", summary.mean,
                summary.least, summary.most);
    }
}

static void write_costs(const profile_view *view)
{
    FILE *stream = view->page->stream;
    const size_t runs = view->profile.spec->run_count;
    fputs("::: {.fold summary=\"The numbers behind the plot\"}\n| Row | Data |", stream);
    for (size_t run = 0; run < runs; run++) {
        fprintf(stream, " %s [mean]{.whose} | %s [range over seeds]{.whose} |", run_name(view, run),
                run_name(view, run));
    }
    fputs("\n|:-|:-|", stream);
    for (size_t run = 0; run < runs; run++) {
        fputs("-:|-:|", stream);
    }
    for (size_t problem = 0; problem < view->profile.count; problem++) {
        const zz_spec_row *row = &view->results->spec.rows[view->profile.rows[problem]];
        fprintf(stream, "\n| %s | %s |", zz_plain_text(view->page, row->label),
                zz_row_source(view->page, row));
        for (size_t run = 0; run < runs; run++) {
            write_cost(view, problem, run);
        }
    }
    fputs("\n\n:::\n\n", stream);
}

zz_status zz_write_profile(const zz_page *page, const zz_results *results, size_t index,
                           zz_score *score)
{
    const zz_spec_profile *spec = &results->spec.profiles[index];
    profile_view view = {.page = page, .results = results};
    ZZ_TRY(zz_profile_compute(results, spec, page->pool, &view.profile, page->error));
    fprintf(page->stream, "### %s\n\n", zz_one_line(page, spec->title));
    if (view.profile.count == 0) {
        fputs("No problem has results to compare, so there is no plot.\n\n", page->stream);
        write_verdict(&view, score);
        return ZZ_OK;
    }
    const char *name =
        zz_pool_format(page->pool, "%s%s.%zu", page->prefix,
                       zz_results_slug(&results->spec, results->scale, page->pool), index + 1);
    ZZ_TRY(zz_plot_profile(page, &results->spec, &view.profile, name));
    fprintf(page->stream,
            "![Performance profile in %s. Higher is better.](figures/%s.svg)\n\n"
            "It covers %zu of the %zu problems. ",
            spec->value, name, view.profile.count, results->spec.row_count);
    if (view.profile.idle > 0) {
        fprintf(page->stream, "It leaves out %zu where the start already meets the goal. ",
                view.profile.idle);
    }
    for (size_t other = 1; other < spec->run_count; other++) {
        write_duel(&view, other);
    }
    fputs("\n\n", page->stream);
    write_verdict(&view, score);
    write_costs(&view);
    return ZZ_OK;
}
