# Sourced from the top of the checkout: a temporary folder that holds the clients, and checks.
set -eu
unset MAKEFLAGS LD_LIBRARY_PATH

checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -R ctests/install "$work/clients"
all_clients="c cpp fortran random2017 random2000"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2 && fail "$@"; }; }

# runs shared|static FOLDER PROGRAM...
runs() {
    expected=$1 folder=$2
    shift 2
    for program; do
        printed=$("$folder/$program") && [ "$printed" = ok ] || fail "$folder/$program did not run"
        linkage=static
        if readelf -d "$folder/$program" | grep -q 'NEEDED.*librandist\.so\.[0-9]*\]'; then linkage=shared; fi
        [ $linkage = "$expected" ] || fail "$folder/$program is linked $linkage"
    done
    echo "ok: $expected, ${folder#"$work"/}: $*"
}

# cmake_build FOLDER OPTION...
cmake_build() {
    folder=$1
    shift
    quietly cmake -S "$work/clients" -B "$folder" "$@"
    quietly cmake --build "$folder" --parallel 2
}
