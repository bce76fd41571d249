#!/bin/sh
# Runs every paper's experiments and builds the report in build/report.
# Arguments go to zigzag run: for instance --scale full.
set -eu
cd "$(dirname "$0")/.."

status=0
for folder in experiments/*/; do
    build/zigzag run "$(basename "$folder")" --out build/report "$@" || status=$?
    # With status 3 some cell failed, which the report should show.
    [ $status -eq 0 ] || [ $status -eq 3 ] || exit $status
done

# With status 1 some claim failed, which the report should show too.
build/zigzag check errata --hunt --record --out build/report >/dev/null &
hunt=$!
build/zigzag check --record --out build/report >/dev/null || status=$?
wait $hunt || status=$?
[ $status -ne 2 ] || exit $status
build/zigzag report build/report
exit $status
