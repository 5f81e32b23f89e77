#!/bin/sh
# Clients that fetch the source from a git URL, by CMake's FetchContent and by Cargo.
. ctests/install/common.sh

quietly "$CARGO" fetch --locked
publish
cd "$work/origin"

# These builds only have to work, so they need not be optimised.
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
quietly cmake -S "$work/clients" -B "$work/fetch-content" -DRANDIST_URL="$url" -DRANDIST_PROFILE=dev

# A builder's own flags and linker must change no value.
quietly env CFLAGS='-O3 -ffast-math -flto=auto -fsingle-precision-constant' LD=ld.gold \
    RUSTFLAGS='-C target-cpu=native -C llvm-args=-fp-contract=fast -Clink-arg=-ffast-math' \
    cmake --build "$work/fetch-content" --parallel 2
runs shared "$work/fetch-content" $all_clients
built=$work/fetch-content/_deps/randist-build/lib
$CXX -DEDITION=2017 -Iinclude/random2017 tests/conformance/replay.cpp -o "$work/replay" "$built/librandist.a" -pthread -ldl
$CC -std=c99 -Iinclude ctests/release/estimates.c -o "$work/estimates" -L"$built" -Wl,-rpath,"$built" -lrandist
(cd tests/conformance/data && "$work/replay") >"$work/replay.txt"
tests/conformance/compare tests/conformance/expected-2017.txt "$work/replay.txt"
"$work/estimates" | cmp - ctests/release/estimates.txt
readelf -sW "$built/librandist.so" | grep -q set_fast_math && fail "the library flushes subnormals"
echo "ok: CFLAGS, RUSTFLAGS and LD change no value"

cat >"$work/clients/Cargo.toml" <<EOF
[package]
name = "client"
edition = "2024"

[[bin]]
name = "rust"
path = "client.rs"

[dependencies]
rand = { version = "0.10", default-features = false }
randist = { git = "$url", features = ["rand"] }
EOF
# The versions that are already downloaded.
cp Cargo.lock "$work/clients"
cd "$work/clients"
quietly "$CARGO" build --target-dir "$work/cargo"
runs static "$work/cargo/debug" rust
