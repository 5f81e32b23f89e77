# Points Cargo and the shell at the toolchains that `fetch` has unpacked into the folder $CROSS.
# Source it at the top of the checkout, in a shell of its own. Each part adds its lines here.
CROSS_ROOT=${CROSS:?}/root
export PATH="$PATH:$CROSS_ROOT/usr/bin"
export LD_LIBRARY_PATH="$CROSS_ROOT/usr/lib/x86_64-linux-gnu:$CROSS_ROOT/usr/lib"

# rust
export RUSTC="$CROSS_ROOT/usr/bin/rustc"
# Apart from the other compiler's files, or each would rebuild them.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/cross"
unset RUSTFLAGS CFLAGS

# aarch64
export QEMU_LD_PREFIX="$CROSS_ROOT/usr/aarch64-linux-gnu"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc-12
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS="-Clink-arg=--sysroot=$CROSS_ROOT"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=qemu-aarch64
export CC_aarch64_unknown_linux_gnu=aarch64-linux-gnu-gcc-12
export AR_aarch64_unknown_linux_gnu=aarch64-linux-gnu-ar

# mca
export PATH="$CROSS_ROOT/usr/lib/llvm-22/bin:$PATH"
