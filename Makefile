# `make` builds the libraries into build/lib. `make demo`, `make test` and the rest: see README.md.
# Each file in mk/ adds its checks to TESTS and its Debian packages to PACKAGES.

CARGO ?= cargo
PYTHON ?= python3
PROFILE ?= release
BUILD ?= build
ifeq ($(origin FC),default)
FC := gfortran
endif

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
MAJOR := $(firstword $(subst ., ,$(VERSION)))
include mk/system.mk

WARNINGS := -Wall -Wextra -Werror
CLIENT_FLAGS := -O2 $(WARNINGS) -pedantic -Iinclude

TESTS :=
PACKAGES :=

.DEFAULT_GOAL := lib
.DELETE_ON_ERROR:
include $(filter-out mk/system.mk,$(sort $(wildcard mk/*.mk)))

# On every core, unless -j says otherwise, with each target's output kept together.
IN_PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN)) --output-sync=target
# Cargo and rustc would look for make's job server, and warn that it is closed to them.
export CARGO_MAKEFLAGS :=

.PHONY: test check clean $(TESTS)
# The two long compilations go first, so that the clients fill the gaps around them.
test:
	@tools/require-packages $(PACKAGES)
	$(MAKE) $(IN_PARALLEL) test-rust lib $(TESTS)

# The quick tests, on an incremental build that is kept apart from the libraries in build/lib.
# Built along with the tests, the library is not compiled again for the C clients.
check: test-bindings-fresh
	$(CARGO) build --locked --lib --tests
	$(CARGO) test --locked --tests
	$(MAKE) $(IN_PARALLEL) CARGO=: PROFILE=dev BUILD=$(BUILD)/check test-abi test-pins

clean:
	rm -rf $(BUILD)
	$(CARGO) clean
