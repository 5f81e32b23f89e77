#!/bin/sh
# msvc.sh CXX FOLDER: the headers, as a compiler that is not GNU's sees them, use only the standard.
set -eu
cxx=$1 empty=$2
mkdir -p "$empty"
# Any other system header is then not found.
for header in stddef.h stdint.h algorithm array charconv cstddef cstdint cstring exception functional \
    initializer_list istream iterator limits locale memory optional ostream sstream stdexcept string \
    string_view tuple type_traits utility vector; do
    : >"$empty/$header"
done

# extensions HEADER OPTION...: the lines that use one, or an operator that MSVC spells only as a sign.
extensions() {
    header=$1
    shift
    $cxx -std=c++17 -E -P -undef -nostdinc -I"$empty" -Iinclude -D_MSC_VER=1930 -D_WIN64 -D_M_X64 "$@" \
        -x c++ "include/$header" -o "$empty/seen" || return 0
    sed 's/"[^"]*"//g' "$empty/seen" |
        grep -E '(^|[^a-z_0-9])(__[a-z]|gnu::|clang::|pragma GCC|(typeof|asm|ssize_t|and|or|not|xor)[^a-z_0-9])'
}
for header in randist.h randist.hpp randist/random.hpp; do
    if extensions $header; then echo "FAILED: MSVC cannot compile $header" >&2 && exit 1; fi
done
extensions randist.hpp -D__GNUC__ -D__SSE2_MATH__ >/dev/null || { echo 'FAILED: no extension is ever found' >&2 && exit 1; }
echo "ok: the C and C++ headers use GNU's extensions only where a check finds them"
