#!/bin/sh
# aarch64.sh FOLDER: builds the library and its tests for AArch64 Linux, and runs them under QEMU.
# It expects the environment of tools/cross/env.sh. With ALL=1 it runs every Rust test.
set -eu
out=$1
: "${CARGO:=cargo}" "${PROFILE:=dev}"
export CARGO_BUILD_TARGET=aarch64-unknown-linux-gnu
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS="$CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS -Dwarnings"
export QEMU_CPU=neoverse-n1
tool=aarch64-linux-gnu
sysroot=--sysroot=$CROSS_ROOT

# The tests of bits. Those of statistics would only repeat what they find on x86-64.
if [ -n "${ALL:-}" ]; then
    set -- --tests
    names=
else
    set -- --test engines --test samplers --test stats --test vectors
    names='pin permanent known_answers checkpoints:: back_end fills:: keyed:: mixed_lanes'
    names="$names uniforms_that_an_engine_makes --skip fuzzed --skip million --skip stepping"
fi

# Built along with the tests, the library is not compiled again for the clients.
$CARGO build --locked --profile "$PROFILE" --lib "$@"
make -s lib CARGO=: PROFILE="$PROFILE" BUILD="$out" LD=$tool-ld AR=$tool-ar OBJCOPY=$tool-objcopy
$CARGO test --locked --profile "$PROFILE" --no-fail-fast "$@" -- $names

$tool-gcc-12 "$sysroot" -Iinclude -static -x c - -x none "$out/lib/librandist.a" -Wl,--gc-sections \
    -Wl,--fatal-warnings -lm -o "$out/simd" <<'C'
#include <randist.h>
#include <stdio.h>
int main(void) { return puts(randist_simd()) < 0; }
C
simd=$(env -u RANDIST_SIMD qemu-aarch64 "$out/simd")
[ "$simd" = neon ] || { echo "FAILED: the library uses $simd, and not neon" && exit 1; }

CC="$tool-gcc-12 $sysroot" CXX="$tool-g++-12 $sysroot" FC="$tool-gfortran-12 $sysroot" \
    LIBS="-L$out/lib -Wl,-rpath,$out/lib -lrandist -lm" RUN=qemu-aarch64 \
    REVISED=tests/conformance/hashes-2017-aarch64.txt \
    ctests/cross/clients.sh "$out/clients" pins inline cpp languages dropin replay flags
