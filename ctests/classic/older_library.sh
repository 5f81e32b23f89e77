#!/bin/sh
# older_library.sh PROGRAM LIBRARY FOLDER: a program built with today's Random.h does not start on a
# library that has every function but lacks the table, as release 1.0.0 does.
set -eu
mkdir -p "$3"
nm -D --defined-only "$2" | awk '$3 != "randist_dropin_directions" { print "char " $3 "[1];" }' |
    $CC -shared -Wl,-soname,librandist.so.1 -xc - -o "$3/librandist.so.1"
LD_PRELOAD=$3/librandist.so.1 "$1" 2>&1 |
    grep -q 'undefined symbol: randist_dropin_directions'
echo 'ok: Random.h refuses an older library'
