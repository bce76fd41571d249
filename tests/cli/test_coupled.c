/* The SVM, the ball and the QP, from the command line and in experiments. */
#include "io/stored/stored.h"
#include "tests/support/program.h"

#define LINE_OF_FOUR "-1 1:0\n-1 1:1\n1 1:3\n1 1:7\n"

START_TEST(an_svm_writes_its_primal_weights_and_bias)
{
    write_text("d.svm", LINE_OF_FOUR);
    const json_t *answer =
        json_of(0, "zigzag solve d.svm --problem svm --cost 2 --tol 1e-12 --coef w.csv --json");
    ASSERT_NEAR(zz_member_number(answer, "objective"), -0.5, 1e-12);
    ck_assert(zz_member_number(answer, "samples") == 4 &&
              zz_member_number(answer, "features") == 1);
    ck_assert(zz_member_number(answer, "cost") == 2 && zz_member_number(answer, "nonzeros") == 2);
    ASSERT_CONTAINS(output_of(0, "awk -F, 'NR > 1 { printf \"%s %.6f;\", $1, $2 }' w.csv"),
                    "1 1.000000;(intercept) -2.000000;");

    write_text("x.txt", "0\n0.5\n0.5\n0\n");
    ASSERT_CONTAINS(output_of(0, "zigzag solve d.svm --problem svm --start x.txt"), "0 iterations");
    assert_refused("zigzag solve d.svm --problem svm --start w.csv", "a number for each sample");
    assert_refused("zigzag solve d.svm --problem svm --lambda 1",
                   "svm takes no --lambda; it has a cost");
    assert_refused("zigzag solve d.svm --problem svm --cost 0",
                   "--cost must be finite and above 0");
    assert_refused("zigzag solve d.svm --problem lasso --lambda 1 --cost 1",
                   "lasso takes no --cost");
    assert_refused("zigzag solve d.svm --problem qp", "qp needs a problem folder");
}
END_TEST

START_TEST(a_ball_needs_no_targets)
{
    write_text("p.csv", "x,y\n0,0\n6,0\n0,8\n1,2\n");
    const json_t *answer =
        json_of(0, "zigzag solve p.csv --problem ball --tol 1e-12 --coef c.csv --check --json");
    ASSERT_NEAR(zz_member_number(answer, "radius"), 5, 1e-11);
    ASSERT_CONTAINS(output_of(0, "awk -F, 'NR > 1 { printf \"%s %.6f;\", $1, $2 }' c.csv"),
                    "x 3.000000;y 4.000000;");
}
END_TEST

START_TEST(a_folder_gives_the_instance_that_a_spec_does)
{
    const char *const cases[][3] = {
        {"svm", "samples", "{name: svm}"},
        {"ball", "samples", "{name: ball}"},
        {"l1qp", "features", "{name: qp, lambda: 0.1, lower: -1, upper: 1}"}};
    for (size_t k = 0; k < ZZ_COUNT(cases); k++) {
        write_text(
            "s.yaml",
            zz_pool_format(&test_pool,
                           "format: zigzag-spec\nversion: 1\ntitle: T\nruns: [{tol: 1e-10}]\nrows: "
                           "[{label: r, generator: %s, set: {%s: 50}, problem: %s}]\n",
                           cases[k][0], cases[k][1], cases[k][2]));
        const json_t *cell = json_array_get(
            json_object_get(json_of(0, "zigzag run s.yaml --out o >log && cat o/results/*"),
                            "cells"),
            0);
        const json_t *direct =
            json_of(0, zz_pool_format(&test_pool,
                                      "rm -rf d; zigzag generate %s --set %s=50 --seed 0 --out d "
                                      ">log && zigzag solve d --tol 1e-10 --json",
                                      cases[k][0], cases[k][1]));
        ASSERT_NEAR(zz_member_number(direct, "objective"),
                    zz_member_number(json_object_get(cell, "values"), "objective"), 0);
        ck_assert(zz_member_number(direct, cases[k][1]) == 50);
    }
    output_of(0, "zigzag solve d --lambda 10 --method rcd --check --tol 1e-3");
    assert_refused("zigzag solve d --drop 1", "no column can be taken out");
    assert_refused("zigzag solve d --upper 0.01", "no point within the bounds");
    assert_refused("cp d/c.npy d/d.npy; zigzag solve d", "d.npy");
    output_of(0, "zigzag generate svm --seed 0 --out e && zigzag solve e --drop 1 --problem "
                 "logistic --lambda 1");
    assert_refused("zigzag solve e --problem logistic", "give either --lambda");
}
END_TEST

/* The stand-in for LIBSVM answers in its formats, whatever it is asked. */
#define MOCK                                                                                       \
    "#!/bin/sh\nfor last; do :; done\necho 'optimization finished, #iter = 7'\n"                   \
    "printf 'svm_type c_svc\\nrho -2\\nSV\\n0.5 1:3 \\n-0.5 1:1 \\n' > \"$last\"\n"

#define RUN                                                                                        \
    "program=$(command -v zigzag); chmod +x svm-train; rm -rf o; ZIGZAG_DATA=. "                   \
    "ZIGZAG_MANIFEST=m.yaml PATH=%s $program run s.yaml --out o >log && cat o/results/*"

START_TEST(libsvms_point_is_certified_and_its_absence_is_no_failure)
{
    write_text("m.yaml", "format: zigzag-datasets\nversion: 1\ndatasets: [{name: d, credit: c, "
                         "data: {file: d.svm}}]\n");
    write_text("d.svm", LINE_OF_FOUR);
    write_text("s.yaml",
               "format: zigzag-spec\nversion: 1\ntitle: T\nscales: {quick: {max-seconds: 1}}\n"
               "runs: [{method: libsvm}]\nrows: [{label: r, data: d, problem: {name: svm}}]\n");
    write_text("svm-train", MOCK);
    const json_t *values = json_object_get(
        json_array_get(json_object_get(json_of(0, zz_pool_format(&test_pool, RUN, ".")), "cells"),
                       0),
        "values");
    ck_assert(zz_member_number(values, "objective") == -0.5 &&
              zz_member_number(values, "gap") == 0);
    ck_assert(zz_member_number(values, "iterations") == 7);
    ck_assert_uint_eq(json_array_size(json_object_get(
                          json_of(0, zz_pool_format(&test_pool, RUN, "/nowhere")), "cells")),
                      0);
    ASSERT_CONTAINS(output_of(0, "cat log"), "1 cells need the program svm-train");
    write_text("svm-train", "#!/bin/sh\nexec sleep 100\n");
    ASSERT_CONTAINS(output_of(0, zz_pool_format(&test_pool, RUN, ".:$PATH")), "\"max-seconds\"");
}
END_TEST

#define GROWTH                                                                                     \
    "format: zigzag-spec\nversion: 1\ntitle: T\nruns: [{method: gm, tol: 0, until: "               \
    "max-iterations, set: {max-iterations: 1}}]\n"                                                 \
    "rows:\n- {label: a, generator: ball, set: {samples: 100}, problem: {name: ball}}\n"           \
    "- {label: b, generator: ball, set: {samples: 200}, problem: {name: ball}, set-for: {gm: "     \
    "{max-iterations: 2}}}\n"                                                                      \
    "- {label: c, generator: ball, set: {samples: 400}, problem: {name: ball}, set-for: {gm: "     \
    "{max-iterations: 4}}}\n"                                                                      \
    "tables: [{run: gm, columns: [], conclusions: [{says: s, test: grows-at-most, value: "         \
    "updates, against: samples, power: %d}]}]\n"

START_TEST(a_fitted_power_is_judged_against_the_stated_one)
{
    for (int power = 1; power <= 2; power++) {
        write_text("s.yaml", zz_pool_format(&test_pool, GROWTH, power));
        const char *finding = output_of(
            0,
            "zigzag run s.yaml --out o >log && bare_report o >log && tr '\\n' ' ' <o/index.html");
        ASSERT_CONTAINS(finding, "gm: 2.00 (2.00 to 2.00)");
        ASSERT_CONTAINS(finding, power == 1 ? "differs</span> <strong>The claim"
                                            : "reproduced</span> <strong>The claim");
    }
}
END_TEST

TEST_SUITE(cli_coupled, an_svm_writes_its_primal_weights_and_bias, a_ball_needs_no_targets,
           a_folder_gives_the_instance_that_a_spec_does,
           libsvms_point_is_certified_and_its_absence_is_no_failure,
           a_fitted_power_is_judged_against_the_stated_one)
