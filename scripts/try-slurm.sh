#!/bin/sh
# Run through with-slurm.sh: a cluster's numbers must equal a local run's.
set -eu
zigzag=$PWD/build/zigzag spec=fast_bcda/assumption
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$zigzag" run $spec --out local
"$zigzag" run $spec --out 'the cluster' --slurm
"$zigzag" diff local 'the cluster' | tee difference
grep -q '^Numbers: 0 changed, [1-9]' difference
if grep '^gone\|^new' difference; then
    exit 1
fi

# The work must have been the cluster's, in several arrays; and a second run has none for it.
[ "$(scontrol --oneliner show jobs | grep -c 'ArrayTaskId=0 .*JobState=COMPLETED')" -gt 1 ]
grep -q '[1-9][0-9]* cells run' 'the cluster'/slurm/*.log
jobs=$(scontrol --oneliner show jobs | wc -l)
"$zigzag" run $spec --out 'the cluster' --slurm
[ "$(scontrol --oneliner show jobs | wc -l)" -eq "$jobs" ]
echo "slurm: $jobs tasks gave the numbers of a local run"
