#!/bin/sh
# Cross-compiles for arm64 on Debian, and runs the solver's tests under qemu-user. The libraries are
# unpacked into build/arm64, so the system's own packages stay as they are.
set -eu
folder=$PWD/build/arm64
root=$folder/root

apt_for_arm() {
    apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State="$folder/apt" \
        -o Dir::State::status="$folder/apt/status" -o Dir::Cache="$folder/apt" \
        -o Dir::Cache::archives="$folder/apt/archives" -o Debug::NoLocking=1 \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

if [ ! -f "$root/complete" ]; then
    mkdir -p "$folder/apt/lists/partial" "$folder/apt/archives/partial" "$root"
    : >"$folder/apt/status"
    apt_for_arm update
    # shellcheck disable=SC2046 # a list of packages
    apt_for_arm install --download-only --yes --no-install-recommends libc6-dev libgomp1 \
        libopenblas-openmp-dev check \
        $(sed -n "/^modules='/,/'$/p" configure | cut -d ' ' -f 2)
    for package in "$folder"/apt/archives/*.deb; do
        dpkg-deb --extract "$package" "$root"
    done
    find "$root" -lname '/*' | while read -r link; do
        ln -sfn "$root$(readlink "$link")" "$link"
    done
    : >"$root/complete"
fi

sh scripts/copy-tree.sh "$folder/tree"
cd "$folder/tree"
libraries=$root/usr/lib/aarch64-linux-gnu
search=$libraries/openblas-openmp:$libraries:$root/lib/aarch64-linux-gnu
modules=$libraries/pkgconfig:$libraries/openblas-openmp/pkgconfig:$root/usr/share/pkgconfig
PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=$modules \
    ./configure --werror CC="aarch64-linux-gnu-gcc --sysroot=$root" \
    LDFLAGS="-Wl,-rpath-link,$search"
ninja all build/zigzag-tests
sed -n 's/^SUITE(\(\(base\|linalg\|model\|solve\|methods\|tasks\)_.*\))/\1/p' build/gen/suites.h |
    xargs -P "$(getconf _NPROCESSORS_ONLN)" -I NAME env CK_RUN_SUITE=NAME CK_TIMEOUT_MULTIPLIER=5 \
        qemu-aarch64 -L "$root" -E LD_LIBRARY_PATH="$search" build/zigzag-tests
echo "arm64: the solver's tests pass"
