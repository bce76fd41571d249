/* The whole road: a spec, its cells, and the report. */
#include "tests/support/program.h"

#define RUN "zigzag run trial.yaml --out out "

/* The optimum of the small lasso is 191/57 = 3.35088. */
static void write_experiment(void)
{
    output_of(0, "mkdir data");
    write_text("data/small", "3 1:1\n5 1:2 2:1\n-2 2:3\n2 1:1 2:1\n");
    write_text("manifest.yaml", "format: zigzag-datasets\nversion: 1\ndatasets:\n"
                                "- {name: small, credit: Us, rows: 4, data: {file: small}}\n"
                                "- {name: other, credit: Us, data: {file: other}}\n");
    write_text("trial.yaml",
               "format: zigzag-spec\nversion: 1\ntitle: A trial\n"
               "scales: {quick: {repeats: 2}, full: {repeats: 3, max-seconds: 100}}\n"
               "runs:\n"
               "- {name: best, tol: 1e-12, repeats: 1, problem: {name: lasso, lambda: 1}}\n"
               "- {name: \"it's `id`\", method: uniform, target: {from: best, digits: 3},\n"
               "   problem: {name: lasso, lambda: 1}}\n"
               "tables: [{run: best, columns: [{value: objective, rounding: up}]}]\n"
               "profiles: [{value: entries, runs: [best, \"it's `id`\"]}]\n"
               "rows:\n"
               "- {label: \"<b>|one\", data: small, printed: {best: {objective: 3.351}}}\n"
               "- {label: two, data: small, first-rows: 1, printed: {best: {objective: 7.500}},\n"
               "   causes: {best: A slip.}}\n"
               "- {label: three, data: other, printed: {best: {objective: 9.876}}}\n"
               "- {label: four, generator: planted, seed: 3}\n");
    setenv("ZIGZAG_MANIFEST", "manifest.yaml", 1);
    setenv("ZIGZAG_DATA", "data", 1);
}

static const char *report_page(void)
{
    return output_of(0, "bare_report out >log && cat out/index.html");
}

START_TEST(a_second_run_reruns_nothing_and_a_partial_one_resumes)
{
    write_experiment();
    ASSERT_CONTAINS(output_of(0, RUN "--dry-run"), "three is absent: zigzag data fetch other");
    ASSERT_CONTAINS(output_of(0, RUN "--dry-run && test ! -e out"), "9 cells due");
    ASSERT_CONTAINS(output_of(0, RUN "--rows four"), "3 cells run");
    ASSERT_CONTAINS(output_of(0, RUN), "6 cells run, 3 up to date; 1 rows lack data");
    ASSERT_CONTAINS(output_of(0, "cp -r out before && " RUN "&& diff -r out before"),
                    "0 cells run, 9 up");
    ASSERT_CONTAINS(output_of(0, RUN "--scale full"), "3 cells run, 9 up");
    ASSERT_CONTAINS(output_of(0, "for f in out/cells/*; do echo { >\"$f\"; done; " RUN),
                    "9 cells run");
}
END_TEST

START_TEST(changed_data_reruns_its_rows_alone)
{
    write_experiment();
    output_of(0, RUN);
    write_text("data/small", "4 1:1\n5 1:2 2:1\n-2 2:3\n2 1:1 2:1\n");
    ASSERT_CONTAINS(output_of(0, RUN), "6 cells run, 3 up to date");
}
END_TEST

#define AGE_CELLS "sed -i 's/\"sources\":\"/&old/; s/\"commit\":\"/&old/' out/cells/*; "

START_TEST(stale_cells_rerun_at_once_if_quick_and_on_request_if_full)
{
    write_experiment();
    output_of(0, RUN "--scale full");
    ASSERT_CONTAINS(output_of(0, AGE_CELLS RUN "--scale full"),
                    "0 cells run, 0 up to date, 12 kept");
    ASSERT_CONTAINS(report_page(), "commit old");
    ASSERT_CONTAINS(output_of(0, RUN "--scale full --refresh"), "12 cells run");
    ASSERT_CONTAINS(output_of(0, AGE_CELLS RUN), "9 cells run");
    assert_refused("sed -i 's/\"version\":1/\"version\":2/' out/cells/*; " RUN,
                   "needs a later zigzag");
}
END_TEST

START_TEST(a_capped_cell_is_inconclusive_until_the_cap_is_lifted)
{
    write_experiment();
    output_of(0, "sed -i 's/max-seconds: 100/max-seconds: 0/' trial.yaml && " RUN "--scale full");
    ASSERT_CONTAINS(report_page(), "stopped short");
    ASSERT_CONTAINS(output_of(0, RUN "--scale full"), "0 cells run");
    ASSERT_CONTAINS(output_of(0, RUN "--scale full --no-cap"), "12 cells run");
}
END_TEST

START_TEST(the_report_shows_each_verdict_and_keeps_names_as_text)
{
    write_experiment();
    output_of(0, RUN);
    const char *page = report_page();
    ASSERT_CONTAINS(page, "&lt;b&gt;|one</td>");
    ASSERT_CONTAINS(page, "<span class=\"reproduced\">reproduced</span>");
    ASSERT_CONTAINS(page, "<span class=\"differs\">2.500</span>"); /* x = 2: 1/2 + 2 */
    ASSERT_CONTAINS(page, "differs</span>. A slip.");
    ASSERT_CONTAINS(page, "<span class=\"not-run\">not run</span>");
    ASSERT_CONTAINS(page, "zigzag data fetch other");
    ASSERT_CONTAINS(page, "zigzag run trial --scale quick");
    ASSERT_CONTAINS(output_of(0, "zigzag run trial --scale quick --out out"), "9 up to date");
    ASSERT_CONTAINS(page, "It covers 3 of the 4 problems");
    ASSERT_CONTAINS(read_text("out/figures/run.trial.quick.1.svg"), "it's `id`");
}
END_TEST

START_TEST(a_problem_solved_at_the_start_is_left_out_of_a_profile)
{
    write_experiment();
    write_text("data/other", "1 1:0.5\n");
    output_of(0, RUN);
    ASSERT_CONTAINS(report_page(),
                    "It covers 3 of the 4 problems. It leaves out 1 where the start");
}
END_TEST

START_TEST(a_bad_file_fails_its_cells_and_no_others)
{
    write_experiment();
    write_text("data/other", "1 1:1\n1 1:oops\n");
    const outcome ran = shell(RUN);
    ck_assert_int_eq(ran.status, 3);
    ASSERT_CONTAINS(ran.out, "10 cells run, 0 up to date, 1 failed");
    ASSERT_CONTAINS(ran.err, "data/other: line 2");
    ASSERT_CONTAINS(report_page(), "failed</span>. data/other: line 2");
}
END_TEST

START_TEST(a_record_is_not_replaced_by_a_poorer_one)
{
    write_experiment();
    output_of(0,
              RUN "--scale full --record && cmp recorded/trial.json out/results/trial.full.json");
    const outcome ran = shell("cp recorded/trial.json before; ZIGZAG_DATA= " RUN
                              "--scale full --record && cmp before recorded/trial.json");
    ck_assert_int_eq(ran.status, 0);
    ASSERT_CONTAINS(ran.err, "not recorded");
}
END_TEST

START_TEST(a_record_is_remade_from_just_its_own_cells)
{
    write_experiment();
    ASSERT_CONTAINS(output_of(0, RUN "--scale full --as-recorded"), ": 0 cells run");
    ASSERT_CONTAINS(output_of(0, RUN "--scale full --rows four --record"), ": 4 cells run");
    ASSERT_CONTAINS(output_of(0, "mv out before && " RUN "--scale full --as-recorded"),
                    ": 4 cells run");
    const char *difference = output_of(0, "zigzag diff recorded out");
    ASSERT_CONTAINS(difference, "Numbers: 0 changed");
    ck_assert_ptr_null(strstr(difference, "new"));
    ASSERT_CONTAINS(shell(RUN "--as-recorded").err, "needs --scale full");
}
END_TEST

START_TEST(mistakes_show_before_any_work)
{
    write_experiment();
    assert_refused(RUN "--rows five", "no row has the label 'five'");
    assert_refused(RUN "--scale huge", "quick or full");
    assert_refused(RUN "nothing", "nothing: no such spec");
    assert_refused("sed -i s/uniform/even/ trial.yaml; " RUN,
                   "trial.yaml: runs[2]: no method 'even'");
    assert_refused("test ! -e out && zigzag report out", "out: holds no results");
}
END_TEST

START_TEST(our_own_report_builds_without_data)
{
    const char *counts = output_of(0, "zigzag run active_bcd --rows NN2,lasso-tall --out out");
    ASSERT_CONTAINS(counts, "active_bcd/table-1 (quick): 0 cells run");
    const char *page = output_of(0, "zigzag report out >log && cat out/active_bcd.html");
    ASSERT_CONTAINS(page, "<span class=\"printed\">1.771e7</span>");
    ASSERT_CONTAINS(page, "<math");
    ck_assert_ptr_null(strstr(page, "Fresh from this run"));
    ASSERT_CONTAINS(page, "is a misprint");
    ASSERT_CONTAINS(page, "Preprint of 20 June 2018");
    ASSERT_CONTAINS(read_text("out/book-active_bcd.html"), "zz_fit_move");
    ASSERT_CONTAINS(read_text("out/book-active_bcd.html"), "(23) has");
    ck_assert_int_eq(shell("grep -E '(src|href)=\"(http|//)' out/*.html").status, 1);
}
END_TEST

START_TEST(a_listing_that_is_not_in_the_source_fails_the_report)
{
    write_experiment();
    ck_assert_int_eq(shell("echo 'paper: p' >>trial.yaml && " RUN
                           "&& mkdir -p home/theory home/experiments/p && "
                           "cp trial.yaml home/experiments/p && cp -r '%s' home",
                           source_path("paper"))
                         .status,
                     0);
    write_text("home/code.c",
               "int gone(void);\n\n/* Why. */\nint here(void)\n{\n    return gone();\n}\n");
    write_text("home/theory/a.md", "% A\n\n```{.c file=\"code.c\" function=\"here\"}\n```\n");
    ASSERT_CONTAINS(output_of(0, "ZIGZAG_HOME=home zigzag report out && cat out/book-a.html"),
                    "/* Why. */");
    assert_refused("sed -i s/here/gone/ home/theory/a.md; ZIGZAG_HOME=home zigzag report out",
                   "0 definitions of gone");
}
END_TEST

START_TEST(a_copy_among_the_results_is_named)
{
    write_experiment();
    output_of(0, RUN "&& cp out/results/trial.quick.json out/results/twin.json");
    assert_refused("bare_report out",
                   "twin.json: another file there holds trial at the same scale");
}
END_TEST

TEST_SUITE(cli_run, a_second_run_reruns_nothing_and_a_partial_one_resumes,
           changed_data_reruns_its_rows_alone,
           stale_cells_rerun_at_once_if_quick_and_on_request_if_full,
           a_capped_cell_is_inconclusive_until_the_cap_is_lifted,
           the_report_shows_each_verdict_and_keeps_names_as_text,
           a_problem_solved_at_the_start_is_left_out_of_a_profile,
           a_bad_file_fails_its_cells_and_no_others, a_record_is_not_replaced_by_a_poorer_one,
           a_record_is_remade_from_just_its_own_cells, mistakes_show_before_any_work,
           our_own_report_builds_without_data, a_listing_that_is_not_in_the_source_fails_the_report,
           a_copy_among_the_results_is_named)
