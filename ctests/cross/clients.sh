#!/bin/sh
# clients.sh FOLDER [CHECK...]: builds clients in FOLDER, for any system, and holds them to the
# values that x86-64 Linux gives. Run it at the top of the checkout. The environment gives:
#
#   CC, CXX, FC   the compilers, with any options; without FC, Fortran is skipped
#   LIBS          the options that link with the library
#   RUN, EXE      the emulator and the suffix of a program, if any
#
# The checks that run by default use only standard C and C++. `replay` needs fork and glibc's maths
# library, and `flags` glibc's <fenv.h>.
set -eu
mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- pins inline cpp languages dropin
: "${CC:?}" "${CXX:?}" "${LIBS:?}" "${FC=}" "${RUN=}" "${EXE=}" "${PYTHON:=python3}"
warnings='-Wall -Wextra -Werror -pedantic'
reckless='-O2 -ffast-math -ffp-contract=fast'

# build NAME COMPILER SOURCE OPTION...: linked apart, or -ffast-math would flush subnormal numbers.
build() {
    name=$1 compiler=$2
    shift 2
    $compiler $warnings -Iinclude -isystem ctests/release -I"$out" -c "$@" -o "$out/$name.o" \
        2>"$out/$name.said" || echo "FAILED: $name does not compile" >>"$out/$name.said"
    # -Werror lets notes pass.
    if grep . "$out/$name.said" >&2; then return 1; fi
    $compiler "$out/$name.o" -o "$out/$name$EXE" $LIBS
}

# run NAME ARGUMENT...: prints what the program does, with Unix line ends, and fails if it fails.
run() {
    name=$1
    shift
    $RUN "$out/$name$EXE" "$@" >"$out/$name.raw" || { cat "$out/$name.raw" >&2 && return 1; }
    tr -d '\r' <"$out/$name.raw"
}

# gives EXPECTED NAME ARGUMENT...
gives() {
    expected=$1
    shift
    run "$@" >"$out/$1.txt"
    diff "$expected" "$out/$1.txt"
}

portable() (
    export RANDIST_SIMD=scalar
    "$@"
)

generate() { PYTHONPATH=tools/bindings "$PYTHON" -B "$@"; }

pins() {
    build truncations "$CC" ctests/release/truncations.c -std=c99
    gives ctests/release/truncations.txt truncations <ctests/release/truncations.txt
    build estimates "$CC" ctests/release/estimates.c -std=c99
    gives ctests/release/estimates.txt estimates
    echo 'ok: truncations, integrals and the bootstrap give the released values'
}

inline() {
    build called "$CC" ctests/inline/interleave.c -std=c99
    run called >"$out/called.txt"
    cut -d ' ' -f 1,2 "$out/called.txt" >"$out/pinned.txt"
    if grep -vxFf "$out/pinned.txt" ctests/inline/released.txt; then return 1; fi
    build inlined "$CC" ctests/inline/interleave.c -std=gnu99 $reckless
    grep -q randist_inline_1 "$out/inlined.o" || echo 'SKIPPED: this compiler draws nothing inline'
    gives "$out/called.txt" inlined
    echo 'ok: inline draws, jumps and checkpoints give the released values on every engine'
}

cpp() {
    build random_pins "$CXX" ctests/cpp/random_pins.cpp -std=gnu++17 $reckless
    gives ctests/cpp/random_pins.txt random_pins
    echo 'ok: the distributions of <random> keep their values'
}

languages() {
    for language in c cpp fortran; do
        generate ctests/same_bits/laws_in.py $language >"$out/laws_$language.inc"
    done
    build bits_c "$CC" ctests/same_bits/main.c -std=c99
    run bits_c >"$out/bits.txt"
    portable gives "$out/bits.txt" bits_c
    build bits_cpp "$CXX" ctests/same_bits/main.cpp -std=c++17
    gives "$out/bits.txt" bits_cpp
    echo 'ok: C, C++ and the portable path agree on every distribution'
    [ -n "$FC" ] || { echo 'SKIPPED: there is no Fortran compiler' && return; }
    # Optimised, since the module makes some draws itself and a compiler may fuse their arithmetic.
    $FC -std=f2018 $warnings -O2 -J"$out" -c include/randist.f90 -o "$out/module.o"
    $FC -ffree-line-length-none -I"$out" -J"$out" ctests/same_bits/main.f90 "$out/module.o" \
        -o "$out/bits_fortran$EXE" $LIBS
    gives "$out/bits.txt" bits_fortran
    echo 'ok: so does Fortran'
}

dropin() {
    for edition in 2000 2017; do
        header="-Iinclude/random$edition -DEDITION=$edition"
        build stored$edition "$CXX" ctests/release/stored.cpp -std=c++11 $header -DRANDIST_ISOLATE
        run stored$edition ctests/release/stored.txt .isolate
        build example$edition "$CXX" examples/random_h_$edition.cpp -O2 $header
        run example$edition >/dev/null
    done >"$out/stored.txt"
    grep '^[^ ]*isolate ' ctests/release/stored.txt | diff - "$out/stored.txt"
    echo 'ok: both editions of Random.h carry on from objects that the release wrote'
}

# REVISED names a file of the lines whose hash differs here: a line's number, and its hash.
replay() {
    cp tests/conformance/expected-2000.txt "$out"
    awk -F ' [|] ' -v OFS=' | ' -v revised="${REVISED:-/dev/null}" '
        BEGIN { while ((getline < revised) > 0) if (split($0, part, " ") == 2) hash[part[1]] = part[2] }
        NR in hash { $4 = hash[NR] } 1' tests/conformance/expected-2017.txt >"$out/expected-2017.txt"
    for edition in 2000 2017; do
        build replay$edition "$CXX" tests/conformance/replay.cpp -std=c++11 \
            -Iinclude/random$edition -DEDITION=$edition
        (cd tests/conformance/data && gives "$out/expected-$edition.txt" replay$edition)
    done
    echo "ok: both editions of Random.h give the original's values"
}

flags() {
    generate ctests/singles/laws.py >"$out/laws.inc"
    build traps "$CC" ctests/singles/traps.c -std=c99
    run traps
}

# Side by side, with each one's output kept together.
jobs=
for check; do
    "$check" >"$out/$check.log" 2>&1 &
    jobs="$jobs $check:$!"
done
status=0
for job in $jobs; do
    wait "${job#*:}" || { status=1 && echo "FAILED: ${job%:*}"; }
    cat "$out/${job%:*}.log"
done
exit $status
