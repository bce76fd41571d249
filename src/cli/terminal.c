#include "cli/terminal.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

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

zz_status zz_print_json(json_t *value, zz_error *error)
{
    if (value == NULL) {
        return ZZ_OUT_OF_MEMORY(error);
    }
    json_dumpf(value, stdout, JSON_REAL_PRECISION(17));
    putchar('\n');
    json_decref(value);
    return ZZ_OK;
}
