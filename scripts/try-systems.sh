#!/bin/sh
# Builds and tests a copy of the tree as other systems would. $1 is one of:
#   bare     a new and empty Debian 12, with the README's command; it needs root
#   conda    environment.yml, with no library or compiler of the system's
#   clang    Clang and lld, no OpenMP, and the reference BLAS and LAPACK
#   narrow   a long double that is only a double, as on Apple's processors; x86-64 only
set -eu
folder=$PWD/build/systems/$1
sh scripts/copy-tree.sh "$folder/tree"
cd "$folder/tree"

case $1 in
bare)
    debootstrap --variant=minbase bookworm "$folder/root" >"$folder/debootstrap.log"
    cp -R . "$folder/root/zigzag"
    cp /etc/hosts "$folder/root/etc"
    # The mounts end with their namespace.
    # shellcheck disable=SC2016 # for the inner shell
    unshare --mount sh -ec 'mount -t proc proc "$1/proc" && mount --rbind /dev "$1/dev" &&
        env -i HOME=/root PATH=/usr/sbin:/usr/bin chroot "$1" \
            sh -ec "cd /zigzag && ./configure --install-deps && ninja test"' sh "$folder/root"
    ;;
conda)
    [ -d "$folder/env" ] ||
        micromamba create --quiet --yes --no-rc --prefix "$folder/env" --file environment.yml
    PKG_CONFIG_LIBDIR=$folder/env/lib/pkgconfig micromamba run --prefix "$folder/env" \
        sh -ec './configure --werror && ninja -k 0 test'
    ! ldd build/zigzag | grep '=> /\(usr/\)\?lib' | grep -v 'lib\(c\|m\|dl\|rt\|pthread\|resolv\)\.so' ||
        exit 1
    ;;
clang)
    libraries=/usr/lib/$(cc -print-multiarch)
    ./configure --werror --without-openmp CC=clang LDFLAGS=-fuse-ld=lld \
        BLAS_LIBS="-L$libraries/lapack -L$libraries/blas -llapack -lblas \
-Wl,-rpath,$libraries/lapack:$libraries/blas"
    ninja test
    ;;
narrow)
    # The C library's own functions would still expect the wide type.
    {
        echo '#include <math.h>'
        for name in copysign exp expm1 fabs fmax fmin hypot log log1p pow sqrt; do
            echo "#define ${name}l $name"
        done
    } >"$folder/narrow.h"
    cmp -s "$folder/narrow.h" narrow.h || cp "$folder/narrow.h" narrow.h
    ./configure CFLAGS="-mlong-double-64 -D_DEFAULT_SOURCE -w -include $PWD/narrow.h"
    ninja test
    build/zigzag check
    build/zigzag check --awkward --seeds 300
    build/zigzag check --hunt --tries 200
    ;;
*) echo "try-systems: no system '$1'" >&2 && exit 2 ;;
esac
echo "systems: $1 passes"
