#!/bin/sh
# Writes the header $1: the commit, the install prefix $2, and a checksum of each source folder,
# by which the lab knows a stale result. An unchanged header keeps its time, so nothing rebuilds.
set -eu
LC_ALL=C
export LC_ALL

commit=$(cat COMMIT 2>/dev/null || echo unknown) # a source archive has that file
if [ -e .git ]; then
    commit=$(git describe --always --abbrev=10 --exclude='*' 2>/dev/null || echo unknown)
    git diff --quiet HEAD -- src generators proofs-checks 2>/dev/null || commit=$commit-modified
fi

{
    echo "#define ZZ_BUILD_COMMIT \"$commit\""
    echo "#define ZZ_BUILD_PREFIX \"$2\""
    printf '#define ZZ_BUILD_SOURCES'
    for folder in $(find src generators -type d | sort); do
        sum=$(find "$folder" -name '*.[ch]' | sort | xargs cat | cksum)
        printf ' {"%s", "%s"},' "$folder" "$sum"
    done
    echo
} >"$1.new"
cmp -s "$1.new" "$1" || cp "$1.new" "$1"
rm "$1.new"
