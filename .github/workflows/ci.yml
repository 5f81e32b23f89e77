name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests build the release's programs from the history.
          fetch-depth: 0
      - run: rustup toolchain install 1.95.0 --profile minimal --component clippy,rustfmt
      - run: .ci/run
        env:
          # Fixed, since each new version of clippy warns of more.
          RUSTUP_TOOLCHAIN: 1.95.0

  # The cross toolchains are those of Debian 12, so the job above skips AArch64.
  cross:
    runs-on: ubuntu-24.04
    container: rust:1.95.0-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: make test-aarch64 test-windows

  macos:
    runs-on: macos-15
    timeout-minutes: 45
    env:
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup toolchain install 1.95.0 --profile minimal
      - run: make demo
      - run: make install PREFIX="$RUNNER_TEMP/prefix"
      - run: ctests/cross/clients.sh build/clients
        env:
          CC: cc
          CXX: c++
          FC: gfortran-14
          LIBS: -L${{ runner.temp }}/prefix/lib -lrandist
      # The classic methods go through the system's maths library, so their recorded values are Linux's.
      - run: cargo test --locked --test engines --test samplers --test stats --test vectors
