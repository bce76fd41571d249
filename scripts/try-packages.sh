#!/bin/sh
# Installs from a clone, from the source archive (built with Clang), from the Debian package, and
# from the wheel. Each copy must then solve and build a report, far from any sources. The wheel
# also runs a paper's folder, here and on Slurm.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
chmod 755 "$scratch"

git clone --quiet "file://$PWD" "$scratch/clone"
cd "$scratch/clone"
./configure --werror --prefix /opt/zigzag
DESTDIR=$scratch/from-clone ninja install dist deb wheel
build/python-tools/bin/python -m venv --system-site-packages "$scratch/venv"
"$scratch/venv/bin/pip" install --quiet --no-index --no-deps build/wheels/*.whl
(cd "$scratch" && venv/bin/zigzag new paper && venv/bin/zigzag check paper --seeds 1 &&
    venv/bin/zigzag run paper && venv/bin/zigzag report paper)
(cd "$scratch" && sh clone/scripts/with-slurm.sh venv/bin/zigzag run paper --slurm --out cluster &&
    grep -q '[1-9][0-9]* cells run' cluster/slurm/*.log &&
    venv/bin/zigzag diff paper/report cluster | grep '^Numbers: 0 changed, [1-9]')
dpkg-deb --extract build/zigzag_*.deb "$scratch/from-deb"
! ldd -r "$scratch"/from-deb/usr/lib/*.so.0 2>&1 | grep 'undefined symbol' || exit 1
dpkg-checkbuilddeps -I -d "$(dpkg-deb --field build/zigzag_*.deb Depends)" -c '' /dev/stdin <<END
Source: zigzag
END
tar -C "$scratch" -xzf build/zigzag-*.tar.gz
cd "$scratch"/zigzag-*
./configure --werror --prefix "$scratch/from-archive" CC=clang
ninja install
cd "$scratch"
rm -rf clone zigzag-*

cat >use.sh <<'END'
printf '3 1:1\n5 1:2 2:1\n-2 2:3\n2 1:1 2:1\n' >small.svm
zigzag solve small.svm --problem lasso --lambda 1 | grep 'objective  *3.350877'
zigzag run lps/table-5.2 && zigzag report
grep -q 'Table 5.2' build/report/lps.html
grep -q '"commit":"[0-9a-f]\{10\}"' build/report/results/*.json
man zigzag-solve | grep -q -e --lambda-ratio
END
[ "$(id -u)" -ne 0 ] || as_user='setpriv --reuid=nobody --regid=nogroup --clear-groups'
for prefix in from-clone/opt/zigzag from-deb/usr from-archive; do
    home=$(mktemp -d "$scratch/home-XXXXXX")
    chmod 777 "$home"
    (cd "$home" && ${as_user:-} env -i HOME="$home" PATH="$scratch/$prefix/bin:/usr/bin:/bin" \
        sh -e ../use.sh)
done
echo 'packages: each installed copy solves, and builds a report'
