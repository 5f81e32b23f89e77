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
LIBDIR := $(abspath $(BUILD))/lib
SHARED := $(LIBDIR)/librandist.so.$(VERSION)
STATIC := $(LIBDIR)/librandist.a

WARNINGS := -Wall -Wextra -Werror
CLIENT_FLAGS := -O2 $(WARNINGS) -pedantic -Iinclude
CLIENT_LIBS := -L$(LIBDIR) -Wl,-rpath,$(LIBDIR) -lrandist -lm

TESTS :=
PACKAGES :=

.DEFAULT_GOAL := lib
.DELETE_ON_ERROR:
include $(sort $(wildcard mk/*.mk))

.PHONY: test clean $(TESTS)
test:
	@tools/require-packages $(PACKAGES)
	$(MAKE) $(TESTS)

clean:
	rm -rf $(BUILD)
	$(CARGO) clean
