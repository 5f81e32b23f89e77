# The Fortran module and the C++ layer: their generated parts, and their tests.

BINDINGS := $(abspath $(BUILD))/bindings
GENERATORS := include/randist.h src/distributions/catalogue.toml $(wildcard tools/bindings/*.py)
GENERATE := PYTHONPATH=tools/bindings $(PYTHON)
CPP_HEADERS := include/randist.h include/randist.hpp $(wildcard include/randist/*.* include/randist/random/*)
SANITIZE := -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
FORTRAN_FLAGS := -std=f2018 $(WARNINGS) -pedantic
# Exact comparison is the point of the tests, and gfortran takes allocation on assignment for a use.
FORTRAN_TEST_FLAGS := $(FORTRAN_FLAGS) -Wno-compare-reals -Wno-maybe-uninitialized
FORTRAN_TEST = $(FC) $(FORTRAN_TEST_FLAGS) $(SANITIZE) \
    -fcheck=all,no-array-temps -fopenmp -J$(BINDINGS) -I$(BINDINGS)
CPP_TEST = $(CXX) -std=c++17 $(WARNINGS) -pedantic $(SANITIZE) -pthread -Iinclude -I$(BINDINGS)

.PHONY: bindings
bindings:
	$(PYTHON) tools/bindings/generate.py catalogue
	$(MAKE) header
	$(PYTHON) tools/bindings/generate.py header
	$(PYTHON) tools/dropin_macros.py

# The module as a user would compile it.
$(BUILD)/fortran/randist.o: include/randist.f90
	@mkdir -p $(@D)
	$(FC) $(FORTRAN_FLAGS) -O2 -J$(@D) -c $< -o $@

$(BINDINGS)/randist.o: include/randist.f90
	@mkdir -p $(@D)
	$(FORTRAN_TEST) -c $< -o $@

$(BINDINGS)/checks.o: ctests/fortran/checks.f90 $(BINDINGS)/randist.o
	$(FORTRAN_TEST) -c $< -o $@

FORTRAN_OBJECTS := $(BINDINGS)/randist.o $(BINDINGS)/checks.o
$(BINDINGS)/fortran_%: ctests/fortran/%.f90 $(FORTRAN_OBJECTS) | $(SHARED)
	$(FORTRAN_TEST) $^ -o $@ $(CLIENT_LIBS)

# An optimising compiler passes array sections in another way.
$(BUILD)/fortran/checks.o: ctests/fortran/checks.f90 $(BUILD)/fortran/randist.o
	$(FC) -O2 -J$(@D) -c $< -o $@
$(addprefix $(BUILD)/fortran/,generator reentry particles): $(BUILD)/fortran/%: ctests/fortran/%.f90 \
        $(BUILD)/fortran/checks.o $(BUILD)/fortran/randist.o | $(SHARED)
	$(FC) -O2 -J$(@D) $^ -o $@ $(CLIENT_LIBS)

$(BINDINGS)/forms.inc: ctests/fortran/forms.py $(GENERATORS)
	@mkdir -p $(@D)
	$(GENERATE) $< > $@

# The module is optimised, as its shortcuts are meant to be; the thousands of calls are not.
$(BUILD)/fortran/forms: ctests/fortran/forms.f90 $(BUILD)/fortran/checks.o $(BUILD)/fortran/randist.o \
        $(BINDINGS)/forms.inc | $(SHARED)
	$(FC) $(FORTRAN_TEST_FLAGS) -ffree-line-length-none -I$(@D) -I$(BINDINGS) $(filter-out %.inc,$^) -o $@ $(CLIENT_LIBS)

# Each is the module and one program, under options that users' builds have.
fortran_flags_debug := -fcheck=all,no-array-temps -ffpe-trap=invalid,zero,overflow -finit-real=snan
fortran_flags_threads := $(fortran_flags_debug) -fopenmp
fortran_flags_real8 := $(fortran_flags_debug) -fdefault-real-8
fortran_flags_integer8 := $(fortran_flags_threads) -fdefault-integer-8
fortran_flags_legacy := -fdefault-real-8 -fdefault-double-8 -fdefault-integer-8 -fno-automatic -finit-local-zero
FORTRAN_FLAG_SETS := debug threads real8 integer8 legacy
# The module itself never gets -fopenmp, as when CMake builds it for a program that does.
$(BINDINGS)/flags/%/program: include/randist.f90 ctests/fortran/checks.f90 ctests/fortran/flags.f90 | $(SHARED)
	@mkdir -p $(@D)
	$(FC) $(filter-out -fopenmp,$(fortran_flags_$*)) -J$(@D) -c $< -o $@.o
	$(FC) $(fortran_flags_$*) -J$(@D) $(filter-out $<,$^) $@.o -o $@ $(CLIENT_LIBS)

$(BINDINGS)/mixed: ctests/fortran/mixed.f90 ctests/cpp/mixed.cpp $(FORTRAN_OBJECTS) $(CPP_HEADERS) | $(SHARED)
	$(CPP_TEST) -c ctests/cpp/mixed.cpp -o $@.o
	$(FORTRAN_TEST) $< $@.o $(FORTRAN_OBJECTS) -o $@ $(CLIENT_LIBS) -lstdc++

$(BINDINGS)/cpp_layer: ctests/cpp/layer.cpp $(CPP_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CPP_TEST) $< -o $@ $(CLIENT_LIBS)

$(BINDINGS)/laws_%.inc: ctests/same_bits/laws_in.py $(GENERATORS)
	@mkdir -p $(@D)
	$(GENERATE) $< $* > $@

$(BINDINGS)/bits_c: ctests/same_bits/main.c $(BINDINGS)/laws_c.inc | $(SHARED)
	$(CC) -std=c99 $(CLIENT_FLAGS) -O0 -I$(BINDINGS) $< -o $@ $(CLIENT_LIBS)
$(BINDINGS)/bits_cpp: ctests/same_bits/main.cpp $(BINDINGS)/laws_cpp.inc $(CPP_HEADERS) | $(SHARED)
	$(CPP_TEST) $< -o $@ $(CLIENT_LIBS)
$(BINDINGS)/bits_fortran: ctests/same_bits/main.f90 $(BINDINGS)/laws_fortran.inc $(BINDINGS)/randist.o | $(SHARED)
	$(FORTRAN_TEST) -ffree-line-length-none $< $(BINDINGS)/randist.o -o $@ $(CLIENT_LIBS)
$(BINDINGS)/bits_rust: ctests/same_bits/main.rs $(BINDINGS)/laws_rust.inc $(SHARED)
	LAWS=$(BINDINGS)/laws_rust.inc $(RUST_CLIENT) $< -o $@

PACKAGES += gfortran g++ clang python3
TESTS += test-bindings-fresh test-fortran test-cpp test-same-bits

test-bindings-fresh:
	$(PYTHON) tools/bindings/generate.py catalogue header --check

FORTRAN_TESTS := $(addprefix $(BINDINGS)/,fortran_lifetime fortran_generator fortran_models fortran_reentry fortran_particles mixed)
FORTRAN_TESTS += $(addprefix $(BUILD)/fortran/,generator reentry particles forms) $(FORTRAN_FLAG_SETS:%=$(BINDINGS)/flags/%/program)
test-fortran: $(FORTRAN_TESTS) $(BINDINGS)/fortran_stops $(BUILD)/fortran/bench
	cd $(BINDINGS) $(foreach program,$(FORTRAN_TESTS),&& $(abspath $(program)))
	! $(BINDINGS)/fortran_stops 2> $(BINDINGS)/stops.txt
	grep 'ERROR STOP randist_normal: sigma = -1' $(BINDINGS)/stops.txt

test-cpp: $(BINDINGS)/cpp_layer
	cd $(BINDINGS) && $<
	clang++ -std=c++20 $(CLIENT_FLAGS) -Wshadow -Wconversion -Wold-style-cast -fsyntax-only ctests/cpp/layer.cpp

test-same-bits: $(addprefix $(BINDINGS)/bits_,c cpp fortran rust)
	@set -e; for program in $^; do $$program > $$program.txt; cmp $<.txt $$program.txt; done
	@echo "ok: C, C++, Fortran and Rust agree on $$(grep -c '^[a-z]' $<.txt) distributions"

$(BUILD)/fortran/bench: benches/fortran.f90 $(BUILD)/fortran/randist.o | $(SHARED)
	$(FC) $(FORTRAN_FLAGS) -O2 -J$(@D) $^ -o $@ $(CLIENT_LIBS)

.PHONY: bench-fortran
bench-fortran: $(BUILD)/fortran/bench
	@$<
