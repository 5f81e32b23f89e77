#!/bin/sh
# fpm.sh FPM TARBALL: a Fortran package that depends on the module by its git URL.
. ctests/install/common.sh
fpm=$1
unpack "$2"
publish

mkdir -p "$work/package/app"
cd "$work/package"
cp ../clients/client.f90 app/main.f90
cat >fpm.toml <<TOML
name = "client"

[dependencies]
randist = { git = "$url" }
TOML
quietly env LIBRARY_PATH="$prefix/lib" "$fpm" install --profile debug --prefix "$work/fpm"
export LD_LIBRARY_PATH="$prefix/lib"
runs shared "$work/fpm/bin" client
