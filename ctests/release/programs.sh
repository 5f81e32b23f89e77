#!/bin/sh
# programs.sh FOLDER: the release's own programs, from git, on the library in LIBDIR.
#
# Each is built with the release's headers, which stands for a program that is not recompiled, and
# with today's. outputs.txt has the checksum of what it printed on the released library.
set -eu
commit=0800e91
checkout=$PWD work=$1

if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "SKIPPED: the programs of release $commit, which need a git checkout with its history" >&2
    exit 0
fi
rm -rf "$work" && mkdir -p "$work"
git archive $commit include bindings ctests examples tests | tar -C "$work" -xf -
cd "$work"
for language in c cpp fortran rust; do
    PYTHONPATH=bindings $PYTHON ctests/same_bits/laws_in.py $language >"laws_$language.inc"
done

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# runs NAME: ./program, which must succeed and print what it did.
runs() {
    ./program >"$1.$headers.txt" || fail "$1, with $headers headers"
    line="$1 $(cksum <"$1.$headers.txt")"
    grep -qxF "$line" "$checkout/ctests/release/outputs.txt" ||
        fail "with $headers headers, outputs.txt lacks '$line': see $work/$1.$headers.txt"
}

# client NAME COMPILER ARGUMENT...
# shellcheck disable=SC2086 # a compiler can come with options
client() {
    name=$1 compiler=$2
    shift 2
    $compiler -I. -I"$include" "$@" -o program -L"$LIBDIR" -Wl,-rpath,"$LIBDIR" -lrandist -lm
    runs "$name"
}

# replay EDITION
replay() {
    $CXX -std=c++11 -DEDITION="$1" -I"$include/random$1" tests/conformance/replay.cpp -o program \
        -L"$LIBDIR" -Wl,-rpath,"$LIBDIR" -lrandist
    (cd tests/conformance/data && "$work/program") >"replay$1.$headers.txt"
    $PYTHON "$checkout/tests/conformance/compare" "tests/conformance/expected-$1.txt" "replay$1.$headers.txt"
}

for headers in released current; do
    include=$([ $headers = released ] && echo "$work" || echo "$checkout")/include
    # Optimised, so that whatever the header offers inline is used.
    client laws "$CC -std=c99 -O1" ctests/same_bits/main.c
    client engines "$CC -std=c99" ctests/engines/generator.c
    client vectors "$CC -std=c99" ctests/vectors/vectors.c
    client stats "$CC -std=c99" ctests/stats/client.c
    client laws "$CXX -std=c++17" ctests/same_bits/main.cpp
    client layer "$CXX -std=c++17 -pthread" ctests/cpp/layer.cpp

    $FC -c "$include/randist.f90" ctests/fortran/checks.f90
    client laws "$FC -ffree-line-length-none" ctests/same_bits/main.f90 randist.o
    client generator "$FC" ctests/fortran/generator.f90 checks.o randist.o
    client models "$FC" ctests/fortran/models.f90 checks.o randist.o

    for edition in 2000 2017; do
        replay $edition
        (cd tests/conformance/data && client "fast$edition" "$CXX -std=c++11 -DRANDIST_FAST" \
            -DEDITION=$edition -I"$include/random$edition" "$work/ctests/classic/agreement.cpp")
    done
    echo "ok: the release's C, C++, Fortran and Random.h programs, with $headers headers"
done

LAWS=$work/laws_rust.inc $RUST_CLIENT ctests/same_bits/main.rs -o program
runs laws
# These call the rest of the crate. Today's tests hold its values, so compiling them is enough.
for suite in classic stats; do
    CARGO_MANIFEST_DIR=$work $RUST_CLIENT --cap-lints allow --test --emit=metadata "tests/$suite/main.rs"
done
echo "ok: the release's Rust programs"

# A pin that was edited to fit would guard nothing.
for file in ctests/safety/abi.txt tests/*/pins.txt tests/engines/*.txt tests/conformance/*.txt; do
    lost=$(grep -vxFf "$checkout/$file" "$file") && fail "$file has lost released lines: $lost"
    [ -f "$checkout/$file" ] || fail "$file is gone"
done
echo "ok: no released pin, checkpoint or declaration has changed"
