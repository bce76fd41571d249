/* Where a claim or a method stands in the source, and in the book. */
#ifndef ZZ_LAB_SOURCE_MAP_H
#define ZZ_LAB_SOURCE_MAP_H

#include "base/memory.h"

typedef struct zz_mention {
    const char *path; /* from the home folder; null if there is none */
    int line;
    const char *heading; /* the latest one of Markdown before it */
} zz_mention;

/* The first line that holds `text`, in the files of `home`/`folder` whose names end in `suffix`. */
zz_mention zz_find_mention(const char *home, const char *folder, const char *suffix,
                           const char *text, zz_pool *pool);

zz_mention zz_find_checker(const char *home, const char *id, zz_pool *pool);

/* A line for each claim: its id, its checker's file and the line there, between tabs. */
zz_status zz_write_source_map(const char *home, const char *path, zz_error *error);

#endif
