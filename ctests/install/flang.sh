#!/bin/sh
# flang.sh FLANG TARBALL GENERATED: the Fortran tests under LLVM's compiler, on the installed module.
# GENERATED is the folder of the tests' included files, and of what the C client printed.
. ctests/install/common.sh
flang=$1 generated=$3
unpack "$2"
cd "$work"

# Fortran 2018 allows c_loc of a default logical, of which Flang warns.
$flang -O2 -Werror -Wno-interoperability -c "$prefix/include/randist.f90"
$flang -c "$checkout/ctests/fortran/checks.f90"

# build SOURCE OPTION...
build() {
    source=$1
    shift
    quietly $flang -I"$generated" "$checkout/ctests/$source" checks.o randist.o "$@" \
        -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lrandist -o program
}
for source in "$checkout"/ctests/fortran/*.f90; do
    case ${source##*/} in
    checks.f90 | mixed.f90 | stops.f90) ;;
    forms.f90) build fortran/forms.f90 && ./program ;;
    *) build "fortran/${source##*/}" -O1 -fopenmp && ./program ;;
    esac
done
build fortran/stops.f90
./program 2>&1 | grep -q 'ERROR STOP: randist_normal: sigma = -1' || fail "an error does not stop the program"
build same_bits/main.f90
./program | cmp - "$generated/bits_c.expected"
echo "ok: the Fortran tests pass under $flang, with the values of C"
