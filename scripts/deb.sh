#!/bin/sh
# Packs the build as build/zigzag_$1_ARCHITECTURE.deb.
set -eu
umask 022
command -v dpkg-shlibdeps >/dev/null || {
    echo 'deb: dpkg-shlibdeps is missing; install dpkg-dev' >&2
    exit 2
}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
root=$scratch/debian/zigzag
architecture=$(dpkg --print-architecture)

DESTDIR=$root sh scripts/install.sh /usr "$1" >/dev/null
strip --strip-unneeded "$root/usr/bin/zigzag" "$root"/usr/lib/*.so.0
strip --strip-debug "$root"/usr/lib/*.a
gzip -9n "$root"/usr/share/man/man1/*
mv "$root/usr/share/doc/zigzag/LICENSE" "$root/usr/share/doc/zigzag/copyright"

mkdir "$root/DEBIAN"
echo 'Source: zigzag' >"$scratch/debian/control"
# Not just any build of OpenBLAS will do, so it is named below.
libraries=$(cd "$scratch" &&
    dpkg-shlibdeps -O -xlibopenblas0 "$root/usr/bin/zigzag" "$root"/usr/lib/*.so.0)
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
cat >"$root/DEBIAN/control" <<END
Package: zigzag
Version: $1
Architecture: $architecture
Maintainer: The zigzag authors
Section: science
Priority: optional
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: ${libraries#*=}, libopenblas0-openmp, pandoc, gnuplot-nox | gnuplot
Recommends: libsvm-tools, python3-numpy, python3-yaml
Description: laboratory for coordinate descent
 Certified solvers for the lasso and its kin, checkers for the theorems of
 five papers, and a report that rebuilds their tables.
END
dpkg-deb --root-owner-group --build "$root" "build/zigzag_$1_$architecture.deb"
