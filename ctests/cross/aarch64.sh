#!/bin/sh
# aarch64.sh FOLDER: builds the library and its tests for AArch64 Linux, and runs them under QEMU.
# It expects the environment of tools/cross/env.sh. With ALL=1 it runs every Rust test.
set -eu
out=$1
: "${CARGO:=cargo}" "${PROFILE:=dev}"
export CARGO_BUILD_TARGET=aarch64-unknown-linux-gnu
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS="$CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS -Dwarnings"
export CARGO_INCREMENTAL=0 QEMU_CPU=neoverse-n1
unset RANDIST_SIMD
tool=aarch64-linux-gnu
sysroot=--sysroot=$CROSS_ROOT

# The tests of bits. Those of statistics would only repeat what they find on x86-64.
if [ -n "${ALL:-}" ]; then
    set -- --tests
    names=
else
    set -- --test engines --test samplers --test vectors
    names='pin permanent known_answers checkpoints:: back_end fills:: keyed:: mixed_lanes'
    names="$names uniforms_that_an_engine_makes --skip fuzzed --skip million --skip stepping"
fi

# Built along with the tests, the library is not compiled again for the clients.
$CARGO build --locked --profile "$PROFILE" --lib "$@"
make -s lib CARGO=: PROFILE="$PROFILE" BUILD="$out" LD=$tool-ld AR=$tool-ar OBJCOPY=$tool-objcopy
$CARGO test --locked --profile "$PROFILE" --no-fail-fast "$@" -- $names
if [ -z "${ALL:-}" ]; then
    # Only a few of these tests run, so optimising them all would not pay.
    $CARGO rustc --locked --profile "$PROFILE" --test stats --message-format json-render-diagnostics \
        -- -C opt-level=0 >"$out/stats.json"
    qemu-aarch64 "$(sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' "$out/stats.json")" $names
fi

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# The values cannot tell which instructions made them, but QEMU's log can.
$tool-gcc-12 "$sysroot" -Wall -Wextra -Werror -Iinclude -static ctests/cross/instructions.c \
    "$out/lib/librandist.a" -Wl,--gc-sections,--fatal-warnings,--wrap=getauxval -lm -o "$out/instructions"
with=$(qemu-aarch64 -d in_asm -D "$out/with.log" "$out/instructions")
without=$(qemu-aarch64 -d in_asm -D "$out/without.log" "$out/instructions" hide)
[ "${with% *}" = neon ] || fail "the library uses ${with% *}, and not neon"
[ "$with" = "$without" ] || fail 'AES by tables gives another word'
grep -qw aese "$out/with.log" || fail 'the AES instructions are not used'
if grep -qw aese "$out/without.log"; then fail 'AES instructions run where there are none'; fi
echo 'ok: the static library uses NEON, and AES instructions only where they exist'

CC="$tool-gcc-12 $sysroot" CXX="$tool-g++-12 $sysroot" FC="$tool-gfortran-12 $sysroot" \
    LIBS="-L$out/lib -Wl,-rpath,$out/lib -lrandist -lm" RUN=qemu-aarch64 \
    REVISED=tests/conformance/hashes-2017-aarch64.txt \
    ctests/cross/clients.sh "$out/clients" pins inline cpp languages dropin replay flags
