#!/bin/sh
# Clients that fetch the source from a git URL, by CMake's FetchContent and by Cargo.
. ctests/install/common.sh

# The working tree is what is under test, committed or not.
mkdir "$work/origin"
tar --exclude=./.git --exclude=./build --exclude=./target -cf - . | tar -C "$work/origin" -xf -
quietly "$CARGO" fetch --locked
cd "$work/origin"
git init --quiet --initial-branch=main
git add --all
git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit --quiet --message=test
url=file://$work/origin

# These builds only have to work, so they need not be optimised.
export CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
cmake_build "$work/fetch-content" -DRANDIST_URL="$url" -DRANDIST_PROFILE=dev
runs shared "$work/fetch-content" $all_clients

cat >"$work/clients/Cargo.toml" <<EOF
[package]
name = "client"
edition = "2024"

[[bin]]
name = "rust"
path = "client.rs"

[dependencies]
randist = { git = "$url" }
EOF
# The versions that are already downloaded.
cp Cargo.lock "$work/clients"
cd "$work/clients"
quietly "$CARGO" build --target-dir "$work/cargo"
runs static "$work/cargo/debug" rust
