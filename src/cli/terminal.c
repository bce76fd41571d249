#include "cli/terminal.h"

#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;
static atomic_bool json_lacked_memory;

void zz_show_progress(const char *format, ...)
{
    if (!isatty(STDERR_FILENO)) {
        return;
    }
    char line[80]; /* a longer line might wrap, and could not be rewritten */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\r%s\033[K", line);
}

void zz_clear_progress(void)
{
    zz_show_progress("%s", "");
}

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = 1;
}

void zz_catch_interrupts(void)
{
    struct sigaction action = {.sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    action.sa_handler = note_interrupt;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

bool zz_was_interrupted(void)
{
    return interrupted != 0;
}

static void *allocate_for_json(size_t bytes)
{
    void *block = malloc(bytes);
    if (block == NULL) {
        json_lacked_memory = true;
    }
    return block;
}

void zz_watch_json(void)
{
    json_set_alloc_funcs(allocate_for_json, free);
}

bool zz_json_lacked_memory(void)
{
    return json_lacked_memory;
}

zz_status zz_print_json(json_t *value, zz_error *error)
{
    if (value != NULL && !json_lacked_memory) {
        json_dumpf(value, stdout, JSON_REAL_PRECISION(17));
        putchar('\n');
    }
    const zz_status status = value == NULL || json_lacked_memory ? ZZ_OUT_OF_MEMORY(error) : ZZ_OK;
    json_decref(value);
    return status;
}
