#include "base/clock.h"
#include "cli/claim_flags.h"
#include "cli/ledger_view.h"
#include "cli/method_flags.h"
#include "cli/methods_view.h"
#include "cli/solution_view.h"
#include "cli/terminal.h"
#include "io/coefficients.h"
#include "io/start_file.h"
#include "io/trace.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const zz_flag flags[] = {
    {.name = "--start",
     .value = "FILE",
     .help = "what --coef wrote, a .npy vector, or one number a line"},
    {.name = "--max-seconds",
     .value = "S",
     .help = "stop after this long, with the best point so far"},
    {.name = "--threads", .value = "N", .help = "for full passes over the data (default 1)"},
    {.name = "--check", .help = "test the papers' claims on this run"},
    ZZ_CLAIM_FLAG,
    ZZ_WITHOUT_FLAG,
    {.name = "--coef", .value = "FILE", .help = "write the nonzero coefficients as CSV"},
    {.name = "--trace", .value = "FILE", .help = "write every step, as lines of JSON"},
    {.name = "--json", .help = "print one JSON object"},
    {0}};

static bool show_progress(const zz_progress *progress, void *context)
{
    (void)context;
    zz_show_progress("%.1f s  iteration %" PRId64 "  objective %.10g  gap %.2g", progress->seconds,
                     progress->work->iterations, progress->objective, progress->gap);
    return !zz_was_interrupted();
}

static zz_status parse_options(zz_call *call, const zz_folder_run *stored, zz_options *options)
{
    ZZ_TRY(zz_parse_method(call, stored, options));
    double seconds = options->max_seconds;
    uint64_t threads = (uint64_t)options->threads;
    ZZ_TRY(zz_flag_number(call, "--max-seconds", &seconds));
    ZZ_TRY(zz_flag_whole(call, "--threads", &threads));
    ZZ_TRY(zz_options_set_max_seconds(options, seconds, call->error));
    zz_options_set_monitor(options, show_progress, NULL);
    return zz_options_set_threads(options, threads < INT_MAX ? (int)threads : INT_MAX, call->error);
}

/* A path that cannot be written should fail before the work, not after it. */
static zz_status check_writable(zz_call *call, const char *path)
{
    ZZ_TRY(zz_check_not_input(call, path));
    const bool is_stream = access(path, F_OK) == 0 && !zz_is_file(path) && !zz_is_folder(path);
    if (!is_stream) { /* closing a pipe would end it */
        zz_output output;
        ZZ_TRY(zz_output_open(&output, path, call->error));
        zz_output_abandon(&output);
    }
    return ZZ_OK;
}

static zz_status load_start(zz_call *call, const char *path, zz_solution *solution)
{
    zz_loaded_problem *loaded = &solution->loaded;
    const double started = zz_now();
    double *point = ZZ_TAKE(&call->pool, double, loaded->problem->variables);
    if (point == NULL) {
        return ZZ_OUT_OF_MEMORY(call->error);
    }
    ZZ_TRY(zz_read_start(path, loaded->dataset, loaded->problem, point, call->error));
    loaded->read_seconds += zz_now() - started;
    return zz_options_set_start(solution->options, point, loaded->problem->variables, call->error);
}

static bool is_piped(const char *path)
{
    return path != NULL && strcmp(path, "-") == 0;
}

static zz_status load_inputs(zz_call *call, const zz_folder_index *index, zz_solution *solution)
{
    const char *start = zz_flag_text(call, "--start");
    if (start == NULL && index->files[ZZ_FOLDER_START] != NULL) {
        start = zz_path_in(call->words[0], index->files[ZZ_FOLDER_START], &call->pool);
    }
    if (is_piped(start) && ((call->word_count > 0 && is_piped(call->words[0])) ||
                            is_piped(zz_flag_text(call, "--target-file")))) {
        return ZZ_FAIL(call->error, ZZ_INVALID, "standard input cannot hold both data and a start");
    }
    ZZ_TRY(zz_load_problem(call, &solution->loaded));
    return start != NULL ? load_start(call, start, solution) : ZZ_OK;
}

static zz_status solve_watched(zz_call *call, zz_solution *solution, const zz_options *options,
                               const zz_ledger *ledger)
{
    const zz_checked_run run = {
        .problem = solution->loaded.problem,
        .options = options,
        .label = options->method->name,
        .optimum = ledger->count > 0 ? zz_trusted_optimum(call, &solution->loaded) : NULL,
        .confirms = true};
    zz_catch_interrupts();
    const zz_status status = zz_solve_checked(&run, ledger, &solution->result, call->error);
    zz_clear_progress();
    if (solution->result == NULL) {
        zz_error_prefix(call->error, "%s", call->words[0]);
    }
    return status;
}

static zz_status find_solution(zz_call *call, zz_solution *solution, const zz_ledger *ledger)
{
    const char *path = zz_flag_text(call, "--trace");
    zz_options options = *solution->options;
    if (path == NULL) {
        return solve_watched(call, solution, &options, ledger);
    }
    zz_trace_writer writer;
    ZZ_TRY(zz_trace_open(&writer, path, options.method->name, solution->loaded.problem->variables,
                         call->error));
    const zz_observer observer = zz_trace_writing(&writer);
    options.observers = &observer;
    options.observer_count = 1;
    const zz_status status = solve_watched(call, solution, &options, ledger);
    if (status != ZZ_OK) {
        zz_output_abandon(&writer.output);
        return status;
    }
    return zz_output_commit(&writer.output, call->error);
}

static zz_status print_outcome(const zz_call *call, const zz_solution *solution,
                               const zz_ledger *ledger)
{
    if (zz_has_flag(call, "--json")) {
        json_t *object = zz_solution_json(solution);
        if (ledger->count > 0) {
            json_object_set_new(object, "claims", zz_ledger_json(ledger));
        }
        return zz_print_json(object, call->error);
    }
    zz_print_solution(solution);
    if (ledger->count > 0) {
        putchar('\n');
        zz_print_ledger(ledger, true);
    }
    return ZZ_OK;
}

static zz_status prepare(zz_call *call, zz_solution *solution, zz_ledger *ledger)
{
    static const char *const outputs[] = {"--coef", "--trace"};
    zz_folder_index index;
    ZZ_TRY(zz_index_of_data(call, &index));
    ZZ_TRY(parse_options(call, index.run, solution->options));
    for (size_t k = 0; k < ZZ_COUNT(outputs); k++) {
        ZZ_TRY(zz_has_flag(call, outputs[k]) ? check_writable(call, zz_flag_text(call, outputs[k]))
                                             : ZZ_OK);
    }
    if (zz_has_flag(call, "--check")) {
        ZZ_TRY(zz_ledger_open(ledger, NULL, 0, &call->pool, call->error));
    }
    if (zz_has_flag(call, "--check") || zz_has_flag(call, "--claim") ||
        zz_has_flag(call, "--without")) {
        ZZ_TRY(zz_complete_ledger(call, index.run, ledger));
    }
    return load_inputs(call, &index, solution);
}

static zz_status solve_into(zz_call *call, zz_solution *solution)
{
    const char *coefficients = zz_flag_text(call, "--coef");
    zz_ledger ledger = {0};
    ZZ_TRY(prepare(call, solution, &ledger));
    ZZ_TRY(find_solution(call, solution, &ledger));
    if (solution->result == NULL) { /* it broke a claim, and then failed */
        fprintf(stderr, "zigzag: %s\n", call->error->message);
        return zz_show_ledger(call, &ledger, json_object());
    }
    if (zz_ledger_failures(&ledger) > 0) {
        call->exit = ZZ_EXIT_CLAIM_FAILED;
    } else if (solution->result->outcome != ZZ_CONVERGED) {
        call->exit = ZZ_EXIT_STOPPED_SHORT;
    }
    ZZ_TRY(print_outcome(call, solution, &ledger));
    fflush(stdout); /* the coefficients may go there too */
    return coefficients == NULL
               ? ZZ_OK
               : zz_write_coefficients(coefficients, solution->loaded.dataset,
                                       zz_result_coefficients(solution->result),
                                       zz_reports_intercept(solution->loaded.problem)
                                           ? &solution->result->intercept
                                           : NULL,
                                       call->error);
}

static zz_status solve(zz_call *call)
{
    zz_options options = {0};
    zz_solution solution = {.options = &options};
    const zz_status status = solve_into(call, &solution);
    zz_result_destroy(solution.result);
    free(options.start);
    zz_loaded_problem_release(&solution.loaded);
    return status;
}

static void print_methods(void)
{
    printf("\nMethods; the default is auto, or a plugin's first:\n\n");
    zz_print_methods(&(zz_extensions){0});
}

const zz_command zz_solve_command = {
    .name = "solve",
    .usage = "DATA --problem NAME [--lambda X | --lambda-ratio R | --cost C] [OPTION]...\n"
             "       zigzag solve FOLDER [OPTION]...",
    .summary = "Solve a problem, and certify the answer by a duality gap.\n"
               "DATA is a LIBSVM, CSV, Matrix Market, Harwell-Boeing, MATLAB or .npy file, plain\n"
               "or compressed, with one sample a row; - is standard input. A FOLDER, as from\n"
               "zigzag generate, brings its own problem, which the options may change.",
    .flags = {zz_problem_flags, zz_method_flags, flags},
    .print_more_help = print_methods,
    .run = solve};
