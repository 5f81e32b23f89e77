#!/bin/sh
# installed.sh TARBALL MAKE-ARGUMENT...: clients of the installed tree and of the tarball.
. ctests/install/common.sh
tarball=$(realpath "$1")
shift

prefix=$work/prefix
quietly make install prefix="$prefix" DESTDIR="$work/stage" "$@"
[ ! -e "$prefix" ] || fail "make install ignored DESTDIR"
mv "$work/stage$prefix" "$prefix"
[ -f "$prefix/share/doc/randist/LICENSE-JOE-KUO" ] || fail "the direction numbers lack their licence"

mkdir "$work/pkg-config"
cd "$work/pkg-config"
export PKG_CONFIG_LIBDIR="$prefix/lib/pkgconfig"
[ "$(pkg-config --variable=prefix randist)" = "$prefix" ] || fail "pkg-config does not know the prefix"
$FC -c "$(pkg-config --variable=fortran_source randist)"

# through_pkg_config PROGRAM COMPILER SOURCE PACKAGE [OBJECT]
# shellcheck disable=SC2046,SC2086 # flags are split into words
through_pkg_config() {
    mkdir -p shared static
    $2 -c "../clients/$3" $(pkg-config --cflags "$4") -o "$1.o"
    $2 "$1.o" ${5-} $(pkg-config --libs "$4") -Wl,-rpath,"$(pkg-config --variable=libdir "$4")" -o "shared/$1"
    quietly $2 -static -Wl,--fatal-warnings "$1.o" ${5-} $(pkg-config --static --libs "$4") -o "static/$1"
}
through_pkg_config c "$CC" client.c randist
through_pkg_config cpp "$CXX -std=c++17" client.cpp randist
through_pkg_config fortran "$FC" client.f90 randist randist.o
through_pkg_config random2017 "$CXX" client2017.cpp randist-2017
through_pkg_config random2000 "$CXX" client2000.cpp randist-2000
runs shared "$PWD/shared" $all_clients
runs static "$PWD/static" $all_clients

# The gamma distribution shows that names are there to be found.
through_pkg_config normals "$CC -O2" normals.c randist
nm static/c | grep -q 'randist_gamma$' || fail "nm does not find what a program uses"
nm static/normals | grep -E 'randist_(gamma|poisson|sobol|dist_)|randist.*(weibull|stable|dirichlet|sobol)[0-9]' | grep -v classic &&
    fail "a static program that draws normals carries other distributions"
runs static "$PWD/static" normals

$CC -fPIE -pie ../clients/own_libm.c -I"$prefix/include" "$prefix/lib/librandist.a" -lm -lpthread -ldl -o own_libm
runs static "$PWD" own_libm

strict="-O2 -Wall -Wextra -Werror -pedantic -I$prefix/include"
$CXX -std=c++98 $strict -c ../clients/gsl_unit.cpp
$CC -std=c99 $strict ../clients/gsl.c gsl_unit.o -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lrandist -lgsl -lgslcblas -lm -o gsl
runs shared "$PWD" gsl gsl

cmake_build "$work/cmake" -DCMAKE_PREFIX_PATH="$prefix"
runs shared "$work/cmake" $all_clients
grep -rq 'randist::fortran' "$work/cmake/CMakeFiles/Export" || fail "an export does not name randist::fortran"
cmake_build "$work/cmake" -DRANDIST_STATIC=ON
runs static "$work/cmake" $all_clients

touch "$prefix/include/neighbour.h"
quietly make -C "$checkout" uninstall PREFIX="$prefix" "$@"
left=$(find "$prefix" ! -type d -o -path "$prefix/*rand*")
[ "$left" = "$prefix/include/neighbour.h" ] || fail "make uninstall left: $left"
echo "ok: make uninstall removes its own files only"

unpack "$tarball"
mkdir "$work/tarball"
cd "$work/tarball"
PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
through_pkg_config c "$CC" client.c randist
runs shared "$PWD/shared" c
runs static "$PWD/static" c
quietly cmake -S ../clients -B cmake -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build cmake --target c
runs shared "$PWD/cmake" c
