#!/bin/sh
# The parallel examples print the same bytes on any number of threads or ranks, and after a kill.
# Usage: parallel.sh OPENMP_PROGRAM MPI_PROGRAM LANGEVIN_PROGRAM
set -eu
openmp=$1 mpi=$2 langevin=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "FAILED: $1" >&2
    cat "$work/log" >&2
    exit 1
}

# Shared memory and the loopback interface keep every message on this host.
on_ranks() {
    ranks=$1
    shift
    ${MPIRUN:-mpirun} --allow-run-as-root --oversubscribe --bind-to none --timeout 120 \
        --host localhost --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo \
        --mca btl_vader_single_copy_mechanism none --mca mpi_yield_when_idle 1 \
        --mca odls_base_sigkill_timeout 0 -n "$ranks" "$@" < /dev/null
}

expect_same() {
    what=$1
    shift
    "$@" > "$work/out" 2> "$work/log" || fail "$what did not finish"
    diff "$work/expected" "$work/out" || fail "$what gave other results"
}

OMP_NUM_THREADS=1 "$openmp" > "$work/expected"
grep '^absorbed [1-9][0-9]*, reflected [1-9][0-9]*, transmitted [1-9]' "$work/expected"
for threads in 2 3 4 5 6 7 8; do
    expect_same "$threads threads" env OMP_NUM_THREADS=$threads "$openmp"
done
for count in 1 2 3 4; do
    expect_same "$count ranks" on_ranks $count "$mpi" "$work/fresh-$count"
done

# Killed twice, and on another number of ranks each time.
for run in '3 2' '2 3'; do
    if on_ranks "${run% *}" "$mpi" "$work/restart" "${run#* }" > "$work/log" 2>&1; then
        fail "a run outlived its kill"
    fi
    grep -q 'signal 9' "$work/log" || fail "a run ended before its kill"
done
expect_same "the restart" on_ranks 4 "$mpi" "$work/restart"
grep -q 'carrying on after round 2' "$work/log" || fail "the restart did not use its checkpoint"
echo "identical on 1 to 8 threads, on 1 to 4 ranks, and after two kills"

on_ranks 1 "$langevin" > "$work/expected" 2> "$work/log" || fail "Langevin did not finish"
# Within four standard errors of the temperature and the drift that the model has.
awk '/^temperature/ && ($2 - 1.5)^2 < 0.06^2 { good++ } /^drift/ && ($2 - 0.5)^2 < 0.05^2 { good++ }
    { print } END { exit good != 2 }' "$work/expected" || fail "Langevin is off its theory"
for count in 2 3 4; do
    expect_same "Langevin on $count ranks" on_ranks $count "$langevin"
    grep -Eq '^[0-9]{5,} migrations' "$work/log" || fail "too few particles changed their rank"
done
echo "Langevin dynamics is identical on 1 to 4 ranks"
