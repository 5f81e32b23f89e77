# Memory and ABI safety. The C++ and Fortran clients in bindings.mk run under sanitizers too.

ABI_LIST := ctests/safety/abi.txt
# Valgrind watches the library's own reads and writes, which a client's sanitizers do not.
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full
OLD_PROCESSOR_ENGINES := ars7 aes256 philox4x32 threefry4x64 mt19937 jkiss

$(BINDINGS)/misuse_calls.inc: ctests/safety/misuse_calls.py $(GENERATORS)
	@mkdir -p $(@D)
	$(GENERATE) $< > $@

$(BINDINGS)/misuse: ctests/safety/misuse.c ctests/safety/watch.h $(BINDINGS)/misuse_calls.inc | $(SHARED)
	$(CC) -std=c99 $(CLIENT_FLAGS) -O0 -I$(BINDINGS) $< -o $@ $(CLIENT_LIBS)

$(BINDINGS)/too_large: ctests/safety/too_large.c include/randist.h | $(SHARED)
	@mkdir -p $(@D)
	$(CC) $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

$(BINDINGS)/replay%: tests/conformance/replay.cpp $(wildcard include/random20*/* include/randist_dropin/*) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) $(SANITIZE) -DEDITION=$* -Iinclude/random$* $< -o $@ $(CLIENT_LIBS)

PACKAGES += valgrind qemu-user
TESTS += test-misuse test-memory test-abi test-old-processor

test-misuse: $(BINDINGS)/misuse
	cd $(BINDINGS) && $(VALGRIND) $<
	cd $(BINDINGS) && for simd in scalar avx2 avx512; do for method in fast1 classic2017 classic2000; do \
	    RANDIST_SIMD=$$simd $< $$method || exit 1; done; done

test-memory: $(BINDINGS)/bits_c $(BINDINGS)/too_large $(BINDINGS)/replay2017 $(BINDINGS)/replay2000
	$(VALGRIND) $< > /dev/null
	export LSAN_OPTIONS=print_suppressions=0:suppressions=$(CURDIR)/ctests/safety/replay.supp; \
	    cd tests/conformance/data && $(BINDINGS)/replay2017 > /dev/null && $(BINDINGS)/replay2000 > /dev/null
	cd $(BINDINGS) && ./too_large

test-abi: lib
	$(GENERATE) ctests/safety/abi.py $(ABI_LIST) $(SHARED) $(STATIC)

# Records new functions. It never takes a line away.
.PHONY: abi
abi: lib
	$(GENERATE) ctests/safety/abi.py $(ABI_LIST) $(SHARED) $(STATIC) --extend

# QEMU 7.2 gets 256-bit VAES and some gathers wrong, so there the last run tests the fall-back.
test-old-processor: $(BINDINGS)/bits_c
ifeq ($(shell uname -m),x86_64)
	@set -e; for engine in $(OLD_PROCESSOR_ENGINES); do \
	    $< $$engine > $(BINDINGS)/native.txt; \
	    qemu-x86_64 -cpu Nehalem $< $$engine > $(BINDINGS)/nehalem.txt; \
	    cmp $(BINDINGS)/native.txt $(BINDINGS)/nehalem.txt; \
	    qemu-x86_64 -cpu max $< $$engine | cmp $(BINDINGS)/native.txt -; \
	    echo "ok: $$engine gives the same bits without AVX, FMA or AES, and with QEMU's own"; \
	done
else
	@echo 'SKIPPED: test-old-processor needs an x86-64 build'
endif
