#!/bin/sh
# compare.sh FOLDER BUILD...: every build of interleave.c gives the bits of the one that draws
# nothing inline, which are the released ones, and none that draws inline starts on an old library.
set -eu
released=$(dirname "$(realpath "$0")")/released.txt
cd "$1"
shift

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# agrees PROGRAM EXPECTED
agrees() {
    "./$1" >found.txt || fail "$1 raised a floating-point flag"
    diff "$2" found.txt || fail "$1 gives other bits with RANDIST_SIMD=${RANDIST_SIMD:-}"
}

# starts PROGRAM: the stand-in's functions all end the process with status 42.
starts() {
    status=0
    LD_PRELOAD=./functions_only.so "./$1" 2>loader.txt || status=$?
    [ "$status" = 42 ]
}

./gcc-plain >plain.txt || fail "the library raised a floating-point flag"
if cut -d ' ' -f 1,2 plain.txt | grep -vxFf - "$released"; then
    fail "these engines no longer give the released values"
fi

./flushed-gcc-plain >flushed.txt || fail "the library raised a flag with subnormals flushed"
agrees flushed-gcc-Ofast flushed.txt
agrees flushed-clang-Ofast flushed.txt

starts gcc-plain || fail "a program with RANDIST_NO_INLINE should start on an old library"
for build in "$@"; do
    case $build in
    *-O0) levels=avx512 ;;
    *)
        levels='scalar avx2 avx512'
        if starts "$build" || ! grep -q 'undefined symbol: randist_inline' loader.txt; then
            fail "$build was not refused by an old library, or draws nothing inline"
        fi
        ;;
    esac
    for level in $levels; do
        export RANDIST_SIMD="$level"
        agrees "$build" plain.txt
    done
done
echo "ok: $# builds with inline draws give the released bits on $(wc -l <plain.txt) engines"
