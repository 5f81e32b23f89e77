#!/bin/sh
# link.sh FOLDER: builds and installs for macOS on ARM with no GNU tool but make, and links clients
# with the result. FOLDER/sdk stands for Apple's SDK. Nothing here can run them.
rust_libraries=$LD_LIBRARY_PATH
. ctests/install/common.sh
out=$1 llvm=/usr/lib/llvm-22/bin
export SDKROOT="$out/sdk"

# What make and the install script find: the utilities of BusyBox and Toybox, BSD's tar and LLVM's tools.
mkdir "$work/bin"
busybox --install -s "$work/bin"
ln -sf "$(command -v bsdtar)" "$work/bin/tar"
ln -sf "$(command -v toybox)" "$work/bin/install"
ln -sf $llvm/llvm-install-name-tool "$work/bin/install_name_tool"
ln -s "$(command -v make)" "$work/bin"
printf '#!/bin/sh\nexec %s "$@"\n' \
    "$llvm/clang --target=arm64-apple-macos11 -isysroot $SDKROOT -fuse-ld=lld -Qunused-arguments" >"$out/cc"
chmod +x "$out/cc"
cc=$out/cc
export CC_aarch64_apple_darwin="$cc" AR_aarch64_apple_darwin=$llvm/llvm-ar CARGO_TARGET_AARCH64_APPLE_DARWIN_LINKER="$cc"

# It only has to link, so it need not be optimised.
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_INCREMENTAL=0
# Debian's Rust lacks this copy of LLVM's tool.
ln -sf $llvm/llvm-objcopy "$out/rust-objcopy"
cargo() { env LD_LIBRARY_PATH="$rust_libraries" PATH="$PATH:$out" $CARGO "$@"; }
cargo check --locked --lib --all-features
cargo build --locked --lib
prefix=$work/prefix
quietly env PATH="$work/bin" make install dist CARGO=: PROFILE=dev BUILD="$out" PREFIX="$prefix"

# loads PROGRAM: the name by which it asks for the library, if it does.
loads() { $llvm/llvm-otool -L "$1" | awk '/librandist.*compatibility/ { print $1 }'; }

cd "$work"
client="$cc -std=c99 -O2 -Wall -Wextra -Werror -pedantic clients/client.c"
export PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig"
# shellcheck disable=SC2046 # flags are split into words
$client $(pkg-config --cflags --libs randist) -o shared
[ "$(loads shared)" = "$prefix/lib/librandist.1.dylib" ] && [ -f "$(loads shared)" ] ||
    fail "a program would not find the installed library"
$client -I"$prefix/include" "$prefix/lib/librandist.a" -Wl,-dead_strip -o static
[ -z "$(loads static)" ] || fail "the static program needs the shared library"
! $llvm/llvm-nm -gU "$prefix/lib/librandist.dylib" | grep -v ' _randist_' || fail "the library exports other names"
! $llvm/llvm-nm -gU "$prefix/lib/librandist.a" 2>/dev/null | grep -E ' _(fma|round|floor|sqrt|cbrt|log)$' ||
    fail "the static library would replace a program's own maths functions"

unpack "$out"/randist-*-macos-aarch64.tar.gz
mkdir project
cat >project/CMakeLists.txt <<CMAKE
cmake_minimum_required(VERSION 3.16)
project(client C)
find_package(randist REQUIRED)
add_executable(client ../clients/client.c)
target_link_libraries(client PRIVATE randist::randist)
CMAKE
# CMake asks this tool whether macOS is new enough for an rpath.
printf '#!/bin/sh\necho 11.0\n' >sw_vers && chmod +x sw_vers
quietly env PATH="$PATH:$work" cmake -S project -B cmake -DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_SYSTEM_VERSION=20.0 -DCMAKE_OSX_SYSROOT="$SDKROOT" \
    -DCMAKE_C_COMPILER="$cc" -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build cmake
[ "$(loads cmake/client)" = @rpath/librandist.1.dylib ] && $llvm/llvm-otool -l cmake/client | grep -q "path $prefix/lib " ||
    fail "a program would not find the unpacked library"
echo 'ok: for macOS the library builds and installs, and C programs link with it; none was run'
