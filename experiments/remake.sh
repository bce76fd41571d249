#!/bin/sh
# Runs the cells of the record again, one at a time: those of the papers or experiments that are
# named, or else all. Each experiment replaces its record once it is whole, and what has changed is
# listed in build/record/COMMIT/changes. One whose record is from this commit already is left alone.
set -eu
cd "$(dirname "$0")/.."

git diff --quiet HEAD -- . ':!experiments/*/recorded/*' || {
    echo "Commit your changes first, so that the record can name its commit." >&2
    exit 2
}
commit=$(git rev-parse --short=10 HEAD)
out=build/record/$commit
mkdir -p "$out/changes"
left=''

is_old() {
    grep -o '"commit":"[^"]*"' "$1" | grep -qv "\"$commit\""
}

remake() {
    paper=$(echo "$1" | cut -d / -f 2)
    experiment=$(basename "$1" .json)
    is_old "$1" || return 0
    build/zigzag run "$paper/$experiment" --scale full --as-recorded --out "$out" --record
    if is_old "$1"; then
        left="$left $paper/$experiment"
        return 0
    fi
    git show "HEAD:$1" >"$out/before.json"
    build/zigzag diff "$out/before.json" "$1" >"$out/changes/$paper.$experiment"
    tail -n 1 "$out/changes/$paper.$experiment"
}

[ $# -gt 0 ] || set -- '*'
for name; do
    case $name in
    */*) pattern=${name%/*}/recorded/${name#*/} ;;
    *) pattern=$name/recorded/'*' ;;
    esac
    # The largest go first, so that the rivals that several experiments share take turns.
    # shellcheck disable=SC2086 # the pattern is meant to expand
    files=$(ls -S experiments/$pattern.json)
    for file in $files; do
        remake "$file"
    done
done
[ -z "$left" ] || {
    echo "Not made again, for want of data or a program (see above):$left" >&2
    exit 1
}
