/* Running an experiment in parts, beside others, or through crashes; and comparing results. */
#include "io/stored/stored.h"
#include "tests/support/program.h"

#define SAME "Numbers: 0 changed"

static void write_spec(const char *method)
{
    write_text(
        "s.yaml",
        zz_pool_format(
            &test_pool,
            "format: zigzag-spec\nversion: 1\ntitle: T\nscales: {quick: {repeats: 3}, "
            "full: {max-seconds: 30}}\nruns:\n"
            "  - {name: best, method: auto, tol: 1e-12}\n"
            "  - {name: '=A1 <b>&_%%', method: %s, tol: 0, target: {from: best, within: "
            "1e-6}, trace: true}\n"
            "rows:\n  - {label: a, generator: p1, set: {features: 256}, redraw: true, "
            "problem: {name: lasso, lambda-ratio: 0.1}}\n"
            "  - {label: b, generator: planted, problem: {name: lasso, lambda: 1}}\n"
            "tables: [{runs: [best, '=A1 <b>&_%%'], columns: [{title: F, value: objective}]}]\n"
            "traces: [{title: P, value: updates, runs: ['=A1 <b>&_%%'], optimum: best}]\n",
            method));
}

START_TEST(shards_jobs_and_two_runs_give_the_same_numbers)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out one");
    ASSERT_CONTAINS(output_of(0, "zigzag run s.yaml --out jobs --jobs 3 && zigzag diff one jobs"),
                    SAME);
    ASSERT_CONTAINS(output_of(0, "bare_report jobs && cat jobs/index.html"), "side by side");
    ASSERT_CONTAINS(output_of(0, "for k in 1 2 3; do zigzag run s.yaml --out parts --shard $k/3; "
                                 "done >log && zigzag run s.yaml --out parts"),
                    ": 0 cells run, 12 up");
    ASSERT_CONTAINS(output_of(0, "zigzag diff one parts"), SAME);
    ck_assert_str_eq(output_of(0, "{ zigzag run s.yaml --out two & zigzag run s.yaml --out two; "
                                  "wait; } | awk '{n += $3} END {print n}'"),
                     "12\n");
    assert_refused("zigzag run s.yaml --shard 0/2", "K from 1 to N");
}
END_TEST

START_TEST(a_killed_run_or_a_full_disk_loses_nothing)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out one");
    output_of(0, "for t in 0.005 0.01 0.015 0.02; do timeout -s KILL $t zigzag run s.yaml --out "
                 "cut; done >log 2>&1; :");
    ASSERT_CONTAINS(output_of(0, "zigzag run s.yaml --out cut && zigzag diff one cut"), SAME);
    ASSERT_CONTAINS(
        shell("(trap '' XFSZ; ulimit -f 0; zigzag run s.yaml --out full 2>&1) | cat").out,
        "File too large");
    ck_assert_str_eq(output_of(0, "find full -type f ! -name .locks"), "");
}
END_TEST

START_TEST(a_cell_that_crashes_leaves_the_others)
{
    write_text(
        "p.c",
        "#include <stdlib.h>\n#include <zigzag_plugin.h>\nstatic void go(zz_plugin_run *run) { "
        "abort(); }\n"
        "static const zz_plugin_method m = {.name = \"bad\", .problems = 1, .iterate = go};\n"
        "static const zz_plugin_method *const all[] = {&m, 0};\nconst zz_plugin zigzag_plugin = "
        "{1, all};\n");
    ck_assert_int_eq(shell("${CC:-cc} -shared -fPIC -I'%s' p.c -o p.so", source_path("src")).status,
                     0);
    write_spec("bad");
    ASSERT_CONTAINS(output_of(3, "ulimit -c 0; zigzag run s.yaml --plugin p.so --out o"),
                    "12 cells run, 0 up to date, 6 failed");
    ASSERT_CONTAINS(output_of(0, "bare_report o && cat o/index.html"), "it crashed");
}
END_TEST

START_TEST(diff_tells_numbers_from_noise_and_names_unlike_processors)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out one && cp -r one slow && sed -i "
                 "'s/\"seconds\":[0-9.e-]*/\"seconds\":9/' slow/results/*");
    const json_t *slow = json_of(0, "zigzag diff one slow --json");
    ASSERT_NEAR(zz_member_number(slow, "changed"), 0, 0);
    ASSERT_NEAR(zz_member_number(slow, "times_changed"), 4, 0);
    write_spec("cyclic");
    ASSERT_CONTAINS(output_of(0, "zigzag run s.yaml --out other && zigzag diff one other"),
                    "seed 0: updates was");
    ASSERT_CONTAINS(shell("sed -i 's/\"processor\":\"/&old /' \"$(ls other/cells/* | head -n 1)\" "
                          "&& zigzag run s.yaml --out other")
                        .err,
                    "unlike processors");
}
END_TEST

START_TEST(diff_names_the_processor_of_any_one_cell)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out one");
    ASSERT_CONTAINS(output_of(0,
                              "for cell in $(ls one/cells | sed -n '1p;$p'); do rm -rf two && "
                              "cp -r one two && sed -i 's/\"processor\":\"/&old /' two/cells/$cell "
                              "&& zigzag run s.yaml --out two >log && zigzag diff one two | "
                              "grep -c '^processor .* and is old '; done"),
                    "1\n1\n");
}
END_TEST

START_TEST(diff_compares_the_last_point_number_by_number)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out one && for n in 7 7.0000000000001 8; do cp -r one $n && "
                 "sed -i 's/\"values\":{/&\"last\":{\"nonzeros\":'$n'},/' $n/results/*; done");
    ASSERT_CONTAINS(output_of(0, "zigzag diff 7 7.0000000000001"), SAME);
    ASSERT_CONTAINS(output_of(0, "zigzag diff 7 8"), "seed 0: last-nonzeros was 7, and is 8");
    const char *lost = output_of(0, "zigzag diff 7 one");
    ASSERT_CONTAINS(lost, "seed 0: last-nonzeros was 7, and is ");
    ck_assert_ptr_null(strstr(lost, "none"));
    ASSERT_CONTAINS(output_of(0, "zigzag diff one 8"), ", and is 8");
}
END_TEST

START_TEST(names_stay_text_in_every_export)
{
    write_spec("uniform");
    output_of(0, "zigzag run s.yaml --out o && bare_report o");
    ASSERT_CONTAINS(read_text("o/index.html"), "=A1 &lt;b&gt;&amp;_%");
    ASSERT_CONTAINS(read_text("o/tables/run.s.quick.1.tex"), "=A1 $<$b$>$\\&\\_\\%");
    ASSERT_CONTAINS(read_text("o/tables/run.s.quick.1.csv"), "a,'=A1 <b>&_%,");
    ASSERT_CONTAINS(read_text("o/tables/run.s.quick.csv"), "a,'=A1 <b>&_%,0,objective,");
    ASSERT_CONTAINS(read_text("o/figures/run.s.quick.trace-1-1.svg"), "=A1 &lt;b>&amp;_%");
    ASSERT_CONTAINS(read_text("o/figures/run.s.quick.trace-1-1.pdf"), "%PDF");
}
END_TEST

START_TEST(a_reviewer_gets_a_plan_and_then_one_page)
{
    write_spec("uniform");
    const char *plan = output_of(0, "zigzag run s.yaml --scale full --dry-run --out o");
    ASSERT_CONTAINS(plan, "downloads: none");
    ASSERT_CONTAINS(plan, "at most 2.0, by the caps");
    ASSERT_CONTAINS(output_of(0, "zigzag run s.yaml --scale full --out o"), "o/s.full.html");
    const char *page = read_text("o/s.full.html");
    ASSERT_CONTAINS(page, "src=\"data:image/svg+xml,");
    ck_assert_ptr_null(strstr(page, "figures/"));
}
END_TEST

TEST_SUITE(cli_division, shards_jobs_and_two_runs_give_the_same_numbers,
           a_killed_run_or_a_full_disk_loses_nothing, a_cell_that_crashes_leaves_the_others,
           diff_tells_numbers_from_noise_and_names_unlike_processors,
           diff_names_the_processor_of_any_one_cell, diff_compares_the_last_point_number_by_number,
           names_stay_text_in_every_export, a_reviewer_gets_a_plan_and_then_one_page)
