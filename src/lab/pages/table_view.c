#include "lab/pages/table_view.h"

#include <string.h>

typedef struct table_view {
    const zz_page *page;
    const zz_results *results;
    const zz_spec_table *table;
} table_view;

static bool is_shown(const table_view *view, size_t row)
{
    return view->results->spec.rows[row].entries[view->table->run].wanted;
}

static zz_comparison compare(const table_view *view, size_t row, const zz_spec_column *column,
                             zz_rounding rounding)
{
    zz_comparison comparison =
        zz_compare_digits(view->results, row, view->table->run, column->value, rounding);
    comparison.printed = column->compared ? comparison.printed : NULL;
    return comparison;
}

/* Returns whether the row has a verdict: one with nothing printed has none, if it ran. */
static bool judge_row(const table_view *view, size_t row, zz_verdict *verdict)
{
    const size_t run = view->table->run;
    *verdict = zz_completeness(view->results, row, run,
                               zz_summarise(view->results, row, run, "objective"));
    bool judged = verdict->kind != ZZ_REPRODUCED;
    for (size_t k = 0; k < view->table->column_count; k++) {
        const zz_spec_column *column = &view->table->columns[k];
        const zz_comparison each = compare(view, row, column, column->rounding);
        if (each.printed != NULL) {
            judged = true;
            *verdict = each.verdict.kind > verdict->kind ? each.verdict : *verdict;
        }
    }
    return judged;
}

static void write_header(const table_view *view)
{
    FILE *stream = view->page->stream;
    fputs("| Row | Data |", stream);
    for (size_t k = 0; k < view->table->column_count; k++) {
        const char *title = zz_one_line(view->page, view->table->columns[k].title);
        if (view->table->columns[k].compared) {
            fprintf(stream, " %s [paper]{.whose} | %s [ours]{.whose} |", title, title);
        } else {
            fprintf(stream, " %s [ours]{.whose} |", title);
        }
    }
    fputs(" Verdict |\n|:-|:-|", stream);
    for (size_t k = 0; k < view->table->column_count; k++) {
        fputs(view->table->columns[k].compared ? "-:|-:|" : "-:|", stream);
    }
    fputs(":-|\n", stream);
}

static void write_value(const table_view *view, size_t row, const zz_spec_column *column)
{
    const zz_page *page = view->page;
    const zz_comparison each = compare(view, row, column, column->rounding);
    if (column->compared) {
        fprintf(page->stream, " [%s]{.printed} |", each.printed != NULL ? each.printed : "");
    }
    const zz_summary summary = zz_summarise(view->results, row, view->table->run, column->value);
    if (summary.done == 0) {
        fputs(" |", page->stream);
    } else if (each.printed == NULL) {
        const bool is_rough =
            strcmp(column->value, "seconds") == 0 || strcmp(column->value, "gap") == 0;
        fprintf(page->stream, " %.*g |", is_rough ? 2 : 9, summary.mean);
    } else {
        const bool differs = each.verdict.kind == ZZ_DIFFERS;
        fprintf(page->stream, " %s |",
                differs ? zz_marked(page, ZZ_DIFFERS, each.ours) : each.ours);
    }
}

static void write_row(const table_view *view, size_t row, zz_score *score)
{
    const zz_page *page = view->page;
    const zz_spec_row *described = &view->results->spec.rows[row];
    fprintf(page->stream, "| %s | %s |", zz_plain_text(page, described->label),
            zz_row_source(page, described));
    for (size_t k = 0; k < view->table->column_count; k++) {
        write_value(view, row, &view->table->columns[k]);
    }
    zz_verdict verdict;
    if (judge_row(view, row, &verdict)) {
        score->counts[verdict.kind]++;
        fprintf(page->stream, " %s", zz_marked(page, verdict.kind, zz_verdict_name(verdict.kind)));
    }
    fputs(" |\n", page->stream);
}

static bool has_reason(const table_view *view, size_t row, zz_verdict *verdict)
{
    return is_shown(view, row) && judge_row(view, row, verdict) && verdict->reason != NULL &&
           verdict->kind != ZZ_NOT_RUN;
}

/* Rows with one reason share an item. Those not run are listed for the whole experiment. */
static void write_reasons(const table_view *view)
{
    const zz_page *page = view->page;
    const zz_spec *spec = &view->results->spec;
    bool *told = ZZ_TAKE(page->pool, bool, (int64_t)spec->row_count);
    for (size_t row = 0; told != NULL && row < spec->row_count; row++) {
        zz_verdict verdict;
        if (told[row] || !has_reason(view, row, &verdict)) {
            continue;
        }
        for (size_t other = row; other < spec->row_count; other++) {
            zz_verdict same;
            if (has_reason(view, other, &same) && strcmp(same.reason, verdict.reason) == 0) {
                told[other] = true;
                fprintf(page->stream, "%s**%s**", other == row ? "- " : ", ",
                        zz_plain_text(page, spec->rows[other].label));
            }
        }
        fprintf(page->stream, ": %s. %s\n",
                zz_marked(page, verdict.kind, zz_verdict_name(verdict.kind)),
                zz_reason_text(page, verdict));
    }
}

static void write_other_reading(const table_view *view, const zz_spec_column *column)
{
    int decided = 0;
    int agree = 0;
    int agree_otherwise = 0;
    for (size_t row = 0; row < view->results->spec.row_count; row++) {
        const zz_comparison ours = compare(view, row, column, column->rounding);
        const zz_comparison other = compare(view, row, column, column->other_rounding);
        if (ours.printed != NULL &&
            (ours.verdict.kind == ZZ_REPRODUCED || ours.verdict.kind == ZZ_DIFFERS)) {
            decided++;
            agree += ours.verdict.kind == ZZ_REPRODUCED;
            agree_otherwise += other.verdict.kind == ZZ_REPRODUCED;
        }
    }
    if (decided > 0) {
        fprintf(view->page->stream,
                "- %s: %d of %d values agree when rounded *%s*, the rule here; %d would with "
                "*%s*.\n",
                zz_one_line(view->page, column->title), agree, decided,
                zz_rounding_names[column->rounding], agree_otherwise,
                zz_rounding_names[column->other_rounding]);
    }
}

void zz_write_table(const zz_page *page, const zz_results *results, const zz_spec_table *table,
                    zz_score *score)
{
    const table_view view = {.page = page, .results = results, .table = table};
    if (table->title != NULL) {
        fprintf(page->stream, "### %s\n\n", zz_one_line(page, table->title));
    }
    write_header(&view);
    for (size_t row = 0; row < results->spec.row_count; row++) {
        if (is_shown(&view, row)) {
            write_row(&view, row, score);
        }
    }
    fputs("\n::: notes\n", page->stream);
    write_reasons(&view);
    for (size_t k = 0; k < table->column_count; k++) {
        if (table->columns[k].other_rounding != table->columns[k].rounding) {
            write_other_reading(&view, &table->columns[k]);
        }
    }
    fputs(":::\n\n", page->stream);
}
