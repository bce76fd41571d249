#include "lab/pages/program.h"

#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* Returns an errno value. */
static int spawn(const char *const *arguments, const char *input, int output, pid_t *child)
{
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause != 0) {
        return cause;
    }
    cause = posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input, O_RDONLY, 0);
    if (cause == 0) {
        cause = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    }
    if (cause == 0) {
        cause =
            posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    }
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

static zz_status run_program(const char *const *arguments, const char *input, int output,
                             zz_error *error)
{
    pid_t child = 0;
    const int cause = spawn(arguments, input, output, &child);
    if (cause != 0) {
        return ZZ_FAIL(error, ZZ_SYSTEM, "cannot run %s, which the report needs: %s", arguments[0],
                       strerror(cause));
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0) {
        if (errno != EINTR) {
            return ZZ_FAIL(error, ZZ_SYSTEM, "lost track of %s: %s", arguments[0], strerror(errno));
        }
    }
    if (!WIFEXITED(status) || WEXITSTATUS(status) != 0) {
        return ZZ_FAIL(error, ZZ_SYSTEM, "%s: %s failed on it, for the reason above", input,
                       arguments[0]);
    }
    return ZZ_OK;
}

zz_status zz_filter_file(const char *const *arguments, const char *input, const char *output,
                         zz_error *error)
{
    zz_output file;
    ZZ_TRY(zz_output_open(&file, output, error));
    const zz_status status = run_program(arguments, input, fileno(file.stream), error);
    if (status != ZZ_OK) {
        zz_output_abandon(&file);
        return status;
    }
    return zz_output_commit(&file, error);
}
