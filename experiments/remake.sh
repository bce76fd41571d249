#!/bin/sh
# Runs each cell of the record again, one at a time, in build/record. Once all are done it writes
# what has changed to build/record/changes, and replaces the record. It resumes if it is stopped.
set -eu
cd "$(dirname "$0")/.."
out=build/record

git diff --quiet HEAD -- . ':!experiments/*/recorded/*' || {
    echo "Commit your changes first, so that the record can name its commit." >&2
    exit 2
}
mkdir -p $out/before
[ -e $out/commit ] || {
    for paper in experiments/*/recorded; do
        for file in "$paper"/*.json; do
            cp "$file" "$out/before/$(echo "$file" | tr / -)"
        done
    done
    git rev-parse HEAD >$out/commit
}
[ "$(git rev-parse HEAD)" = "$(cat $out/commit)" ] || {
    echo "$out was begun at $(cat $out/commit). Check that commit out, or delete the folder." >&2
    exit 2
}

papers=$(for folder in experiments/*/; do basename "$folder"; done)
# shellcheck disable=SC2086 # a list of papers
build/zigzag run $papers --scale full --as-recorded --out $out
build/zigzag diff $out/before $out >$out/changes
# shellcheck disable=SC2086
build/zigzag run $papers --scale full --as-recorded --out $out --record >/dev/null
tail -n 3 $out/changes
