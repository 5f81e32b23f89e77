# The code samples in the manual.

PAGES ?= $(wildcard README.md docs/*.md)
RUSTC ?= rustc
# Links with the crate that `make lib` compiled.
RUST_CLIENT = $(RUSTC) --edition 2024 -D warnings -L dependency=$(abspath $(CARGO_OUT))/deps \
    --extern randist=$(abspath $(CARGO_OUT))/librandist.rlib

PACKAGES += python3
TESTS += test-docs
test-docs: lib $(if $(shell grep -ls '```fortran' $(PAGES) /dev/null),$(BUILD)/fortran/randist.o)
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' tools/run-doc-samples.py --build $(BUILD) --rustc '$(RUST_CLIENT)' $(PAGES)
