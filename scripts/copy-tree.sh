#!/bin/sh
# Copies the sources into the folder $1. Their times are kept, so that a build there can go on.
set -eu
mkdir -p "$1"
if [ -e .git ]; then
    git ls-files -z --cached --others --exclude-standard
else
    find . -path ./build -prune -o -type f -print0
fi | xargs -0 cp --parents --preserve=mode,timestamps -t "$1"
