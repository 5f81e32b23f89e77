# AArch64 Linux from an x86-64 machine: the tests under QEMU, and estimates of speed. They are too
# slow for `make test`; .ci/run has the tests. The toolchains are unpacked into CROSS.

CROSS ?= $(abspath $(BUILD))/cross
AARCH64 := $(abspath $(BUILD))/aarch64

# Starts a recipe: unpacks these parts of the toolchain and enters its environment.
cross_toolchain = set -e; for part in rust $1; do \
        tools/cross/fetch '$(CROSS)' $$part || { [ $$? = 77 ] && echo 'SKIPPED: $@' && exit; exit 1; }; \
    done; \
    CROSS='$(abspath $(CROSS))'; . tools/cross/env.sh; export CROSS_ROOT
aarch64_toolchain = $(call cross_toolchain,aarch64 $1); tools/require-packages qemu-user python3

.PHONY: test-aarch64 bench-cycles
# The dev profile is optimised, and compiles on every core. ALL=1 runs every Rust test.
test-aarch64:
	@$(call aarch64_toolchain); CARGO='$(CARGO)' PYTHON='$(PYTHON)' ALL='$(ALL)' \
	    PROFILE=$(if $(filter file,$(origin PROFILE)),dev,$(PROFILE)) ctests/cross/aarch64.sh $(AARCH64)

# For some rows or cores: make bench-cycles CYCLES='--work normal --cores neoverse-n2'
bench-cycles:
	@$(call aarch64_toolchain,mca); \
	make -s lib CARGO_BUILD_TARGET=aarch64-unknown-linux-gnu PROFILE=$(PROFILE) BUILD=$(AARCH64)/cycles \
	    LD=aarch64-linux-gnu-ld AR=aarch64-linux-gnu-ar OBJCOPY=aarch64-linux-gnu-objcopy; \
	aarch64-linux-gnu-gcc-12 --sysroot=$$CROSS_ROOT $(CLIENT_FLAGS) -static benches/cycles/draws.c \
	    $(AARCH64)/cycles/lib/librandist.a $(STATIC_NEEDS) -o $(AARCH64)/cycles/draws; \
	$(PYTHON) -B benches/cycles/estimate.py $(AARCH64)/cycles/draws $(CYCLES)
