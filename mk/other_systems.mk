# Windows and macOS from Debian. These are outside .ci/run, since each builds Rust's standard library.

WINDOWS := $(abspath $(BUILD))/windows
MACOS := $(abspath $(BUILD))/macos
WINDOWS_TESTS := $(addprefix --test ,engines samplers stats vectors)

# Starts a recipe: enters the environment in which Cargo builds for the target $1.
foreign_toolchain = $(call cross_toolchain,std-source); \
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind CARGO_BUILD_TARGET=$1 RUSTFLAGS=-Dwarnings

.PHONY: test-windows test-macos
test-windows:
	@tools/require-packages wine wine64 g++-mingw-w64-x86-64-posix gfortran-mingw-w64-x86-64-posix cmake pkg-config
	@$(call foreign_toolchain,x86_64-pc-windows-gnu); . ctests/windows/wine.sh; \
	$(CARGO) build --locked --profile $(PROFILE) --lib $(WINDOWS_TESTS); \
	for level in '' scalar; do \
	    RANDIST_SIMD=$$level $(CARGO) test --locked --profile $(PROFILE) $(WINDOWS_TESTS) -- pin known_answers checkpoint; \
	done; \
	$(MAKE) dist CARGO=: BUILD=$(WINDOWS) OBJCOPY=x86_64-w64-mingw32-objcopy; \
	PYTHON='$(PYTHON)' ctests/windows/run.sh $(WINDOWS)/randist-$(VERSION)-windows-x86_64.tar.gz

$(MACOS)/sdk:
	tools/require-packages python3-venv
	rm -rf $(MACOS)/venv && $(PYTHON) -m venv $(MACOS)/venv
	$(MACOS)/venv/bin/pip install --quiet --target $(MACOS)/zig ziglang==0.14.1
	mkdir -p $@/usr/lib
	ln -s $(MACOS)/zig/ziglang/lib/libc/include/any-macos-any $@/usr/include
	for name in System c m iconv; do ln -s $(MACOS)/zig/ziglang/lib/libc/darwin/libSystem.tbd $@/usr/lib/lib$$name.tbd; done

# Nothing is run. Zig's package has the headers and the list of names of Apple's system library.
test-macos: $(MACOS)/sdk
	@tools/require-packages clang-22 lld-22 llvm-22 busybox toybox libarchive-tools cmake pkg-config
	@$(call foreign_toolchain,aarch64-apple-darwin); CARGO='$(CARGO)' ctests/macos/link.sh $(MACOS)
