#!/bin/sh
# run.sh TARBALL: under Wine, the clients of the installed CMake package, and the tests that are
# particular to Windows.
. ctests/install/common.sh
unpack "$1"
tools=x86_64-w64-mingw32
export WINEPATH="$WINEPATH;$prefix/bin"

# runs shared|static FOLDER PROGRAM...
runs() {
    expected=$1 folder=$2
    shift 2
    for program; do
        [ "$(wine "$folder/$program.exe" | tr -d '\r')" = ok ] || fail "$folder/$program.exe did not run"
        linkage=static
        if $tools-objdump -p "$folder/$program.exe" | grep -q 'DLL Name: randist.dll'; then linkage=shared; fi
        [ $linkage = "$expected" ] || fail "$folder/$program.exe is linked $linkage"
    done
    echo "ok: $expected, under Wine: $*"
}

cmake_build "$work/cmake" -DCMAKE_TOOLCHAIN_FILE="$checkout/ctests/windows/toolchain.cmake" -DCMAKE_PREFIX_PATH="$prefix"
runs shared "$work/cmake" $all_clients
cmake_build "$work/cmake" -DRANDIST_STATIC=ON
runs static "$work/cmake" $all_clients

cd "$work"
export PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig"
# shellcheck disable=SC2046 # flags are split into words
$tools-gcc-posix -std=c99 -O2 -Wall -Wextra -Werror -pedantic -static "$checkout/ctests/windows/paths.c" \
    $(pkg-config --static --cflags --libs randist) -o paths.exe
runs static "$work" paths

! $tools-nm "$prefix/lib/librandist.a" 2>/dev/null | grep -E ' [TW] (fma|round|floor|sqrt|log)$' ||
    fail "the static library would replace a program's own maths functions"

cd "$checkout"
for edition in 2000 2017; do
    $tools-g++-posix -std=c++11 -O1 -Wall -Wextra -Werror -Ictests/windows/posix -I"$prefix/include/random$edition" \
        -DEDITION=$edition tests/conformance/replay.cpp -L"$prefix/lib" -lrandist -o "$work/replay.exe"
    (cd tests/conformance/data && wine "$work/replay.exe") >"$work/replay.txt"
    ${PYTHON:-python3} tests/conformance/compare tests/conformance/expected-$edition.txt "$work/replay.txt" --other-libm
done

CC=$tools-gcc-posix CXX=$tools-g++-posix FC=$tools-gfortran-posix LIBS="-L$prefix/lib -lrandist" RUN=wine EXE=.exe \
    ctests/cross/clients.sh "$work/same_bits"
