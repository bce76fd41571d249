#!/bin/sh
# Installs into a scratch folder, and there runs the commands of docs/your-own.md. $1 is the version.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
sh scripts/install.sh "$scratch/usr" "$1"
# shellcheck disable=SC2016 # Markdown's backquotes
sed -n '/^```sh$/,/^```$/{/^```/!p;}' docs/your-own.md |
    sed 's/|| test \$? = 1$/\&\& exit 9 || test $? = 1/' >"$scratch/page.sh"

# Debian's NumPy is for Debian's Python, which another may hide.
python3 -c 'import numpy, yaml' 2>/dev/null || PATH=/usr/bin:$PATH
mkdir "$scratch/work"
cd "$scratch/work"
unset ZIGZAG_HOME
PATH=$scratch/usr/bin:$PATH PKG_CONFIG_PATH=$scratch/usr/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH} \
    sh -ex ../page.sh >../log 2>&1 || { tail -n 40 ../log; exit 1; }
grep -q 'In exact arithmetic' ../log
grep -q greedy results/figures/run.*.svg
echo "examples: all ran as the manual says"
