#!/bin/sh
# Packs the sources as build/zigzag-$1.tar.gz.
set -eu
name=zigzag-$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
sh scripts/copy-tree.sh "$scratch/$name"
if [ -e .git ]; then
    git describe --always --abbrev=10 --exclude='*' --dirty=-modified >"$scratch/$name/COMMIT"
fi
tar -C "$scratch" --sort=name --owner=0 --group=0 --numeric-owner -czf "build/$name.tar.gz" "$name"
echo "build/$name.tar.gz"
