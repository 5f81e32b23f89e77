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

# Makes the working tree, committed or not, a repository at $url.
publish() {
    mkdir "$work/origin"
    tar --exclude=./.git --exclude=./build --exclude=./target --exclude=__pycache__ -cf - . | tar -C "$work/origin" -xf -
    git -C "$work/origin" init --quiet --initial-branch=main
    git -C "$work/origin" add --all
    git -C "$work/origin" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit --quiet --message=test
    url=file://$work/origin
}

# unpack TARBALL: into $prefix.
unpack() {
    prefix=$work/unpacked
    mkdir "$prefix"
    tar -C "$prefix" --strip-components=1 -xzf "$1"
}
