#include "extend/group_memory.h"

#include "io/stream/file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define USABLE 0.8

/* Of /proc/PID/stat, counted from the one after the program's name. */
enum {
    GROUP_FIELD = 2,
    PAGES_FIELD = 21
};

double zz_program_memory_limit(void)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_RSS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY
               ? (double)limit.rlim_cur
               : USABLE * zz_memory_limit();
}

/* A line that lacks the field gives 0. The name may hold spaces, and ends at the last bracket. */
static long long field_of(const char *line, int number)
{
    const char *field = strrchr(line, ')');
    for (int k = 0; field != NULL && k <= number; k++) {
        field = strchr(field + 1, ' ');
    }
    return field != NULL ? strtoll(field, NULL, 10) : 0;
}

/* A process of another group, or one that has ended meanwhile, counts for nothing. */
static double pages_of(const char *path, pid_t group)
{
    FILE *stream = fopen(path, "r");
    if (stream == NULL) {
        return 0;
    }
    char line[1024];
    const bool is_read = fgets(line, sizeof line, stream) != NULL;
    fclose(stream);
    return is_read && field_of(line, GROUP_FIELD) == group ? (double)field_of(line, PAGES_FIELD)
                                                           : 0;
}

double zz_group_bytes(pid_t group)
{
    zz_pool pool = {0};
    const char *const *names = NULL;
    double pages = 0;
    zz_list_folder("/proc", &pool, &names, NULL);
    for (; names != NULL && *names != NULL; names++) {
        if (**names >= '0' && **names <= '9') {
            pages += pages_of(zz_pool_format(&pool, "/proc/%s/stat", *names), group);
        }
    }
    zz_pool_release(&pool);
    return pages * (double)sysconf(_SC_PAGESIZE);
}
