# The two editions of Random.h: their tests, examples and benchmark.

CLASSIC := $(abspath $(BUILD))/classic
CLASSIC_DATA := tests/conformance/data
CLASSIC_HEADERS := include/randist.h \
    $(wildcard $(addprefix include/,randist/*.h random20*/*.h randist_dropin/*.h randist_dropin/*/*.h))
CLASSIC_STRICT := $(WARNINGS) -pedantic -Wshadow -Wconversion -Wold-style-cast -Woverloaded-virtual
CLANGXX ?= clang++
MINGWXX ?= x86_64-w64-mingw32-g++-posix

# A program is named source.edition, with any options after it, and is given what a user would give.
classic_word = $(word $1,$(subst ., ,$*))
classic_edition = -Iinclude/random$(call classic_word,2) -DEDITION=$(call classic_word,2)
classic_option_isolate := -DRANDIST_ISOLATE
classic_option_fast := -DRANDIST_FAST
classic_option_unchecked := -DRANDIST_UNCHECKED
classic_option_pairs := -DRANDIST_PAIR_COORDS -fno-rtti
classic_option_wide := -DWIDE
classic_option_reckless := -O1 -ffast-math -ffp-contract=fast -march=native
$(foreach level,O0 O1 O2 O3 Os,$(eval classic_option_$(level) := -$(level)))
classic_option_Ofast := -Ofast -ffp-contract=fast -march=native
classic_option_fused := -O2 -ffp-contract=fast -march=native
classic_option_noexcept := -fno-exceptions
classic_option_98 := -std=c++98
classic_option_20 := -std=c++20
classic_options = $(wordlist 3,9,$(subst ., ,$*))
classic_compile = $(if $(filter clang,$(classic_options)),$(CLANGXX),$(CXX)) -std=c++11 $(WARNINGS) \
    -pedantic -pthread $(classic_edition) $(foreach option,$(classic_options),$(classic_option_$(option)))

.SECONDEXPANSION:
$(CLASSIC)/test/%: ctests/classic/$$(firstword $$(subst ., ,$$*)).cpp $(wildcard ctests/classic/*.h) \
        $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(classic_compile) -o $@ $< $(CLIENT_LIBS)

# Compiled and linked apart, since linking with -Ofast makes the process flush subnormal numbers.
$(CLASSIC)/sweep/%: ctests/classic/sweep.cpp ctests/classic/methods.h $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(classic_compile) -c -o $@.o $<
	$(CXX) -o $@ $@.o $(CLIENT_LIBS)

$(CLASSIC)/conformance/%: tests/conformance/replay.cpp $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(classic_compile) -o $@ $< $(CLIENT_LIBS)

# One object file, linked in 36 times, stands for the dozens of sources that include the header.
$(CLASSIC)/old/%: ctests/classic/legacy.cpp ctests/classic/legacy_unit.cpp $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(classic_compile) -c -o $@.o ctests/classic/legacy_unit.cpp
	$(classic_compile) -O2 -o $@ $< $$(yes $@.o | head -36) $(CLIENT_LIBS)

$(CLASSIC)/bench/%: benches/dropin.cpp $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(classic_compile) -O2 -o $@ $< $(CLIENT_LIBS)

$(BUILD)/examples/random_h_%: examples/random_h_%.cpp $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -O2 $(WARNINGS) -Iinclude/random$* -o $@ $< $(CLIENT_LIBS)

CLASSIC_REPLAYS := $(addprefix $(CLASSIC)/conformance/replay.,2017 2000 2000.reckless)
CLASSIC_CLIENTS := $(addprefix $(CLASSIC)/old/legacy.,2000.98 2000.20 2017) \
    $(addprefix $(CLASSIC)/test/,engines.2017.reckless helpers.2017.pairs report.2000 \
        $(foreach edition,2000 2017,corrections.$(edition) sharing.$(edition) \
            sharing.$(edition).isolate agreement.$(edition)) \
        agreement.2000.fast agreement.2017.fast.O1 sharing.2000.O1)

TESTS += test-replay test-dropin test-dropin-warnings test-dropin-sweep test-dropin-unusual \
    test-dropin-interface
PACKAGES += g++ clang python3 g++-mingw-w64-x86-64-posix

test-replay: $(CLASSIC_REPLAYS)
	@set -e; for program in $^; do \
	    (cd $(CLASSIC_DATA) && $$program) > $$program.txt; \
	    $(PYTHON) tests/conformance/compare \
	        tests/conformance/expected-$$(basename $$program | cut -d. -f2).txt $$program.txt; \
	done

test-dropin: $(CLASSIC_CLIENTS) $(CLASSIC)/test/refusal.2000.noexcept demo-random-h
	@set -e; cd $(CLASSIC_DATA); for program in $(CLASSIC_CLIENTS); do \
	    $$program; echo "ok $$(basename $$program)"; \
	done
	$(CLASSIC)/test/refusal.2000.noexcept

test-dropin-warnings:
	@set -e; for compiler in $(CXX) $(CLANGXX); do \
	    for build in '2000 98 -O2' '2000 98 -O2 -DRANDIST_FAST' '2000 11' '2000 20' '2017 11 -O2' \
	            '2017 14' '2017 17' '2017 20'; do \
	        set -- $$build; \
	        $$compiler -Iinclude/random$$1 -DEDITION=$$1 -std=c++$$2 $$3 $$4 $(CLASSIC_STRICT) \
	            -fsyntax-only ctests/classic/warnings.cpp; \
	    done; echo "ok no warnings from $$compiler"; \
	done

# Each build must print what the one without optimisation does, in which the library draws it all.
define compare_sweeps
	@set -e; cd $(CLASSIC_DATA); for program in $^; do \
	    $$program > $$program.txt; \
	    diff $${program%.*.*}.gcc.O0.txt $$program.txt; echo "ok sweep of $$(basename $$program)"; \
	done
endef

test-dropin-sweep: $(addprefix $(CLASSIC)/sweep/sweep.,2000.gcc.O0 2000.gcc.Ofast 2000.fast.gcc.O0 \
        2000.fast.clang.Os 2017.gcc.O0 2017.clang.Ofast)
	$(compare_sweeps)

# The same for every compiler and level, which takes minutes.
test-dropin-flags: $(foreach kind,2000 2000.fast 2017 2017.fast,$(foreach compiler,gcc clang, \
        $(addprefix $(CLASSIC)/sweep/sweep.$(kind).$(compiler).,O0 O1 O2 O3 Os fused Ofast)))
	$(compare_sweeps)

test-dropin-unusual: $(addprefix $(CLASSIC)/test/unusual.,2000 2000.unchecked.O1 2017.unchecked)
	$(CLASSIC)/test/unusual.2000.unchecked.O1 | diff ctests/classic/unusual-2000.txt -
	$(CLASSIC)/test/unusual.2017.unchecked | diff ctests/classic/unusual-2017.txt -
	$(CLASSIC)/test/unusual.2000 > $<.txt && grep -v ^unchecked ctests/classic/unusual-2000.txt | diff - $<.txt

test-dropin-interface: $(CLASSIC)/test/refusal.2000.noexcept $(SHARED)
	$(PYTHON) tools/dropin_macros.py --check
	@set -e; for edition in 2000 2017; do \
	    $(PYTHON) ctests/classic/macros.py $$edition $(CXX); \
	    $(MINGWXX) -std=c++17 $(WARNINGS) -fsyntax-only -include windows.h -DEDITION=$$edition \
	        -Iinclude/random$$edition ctests/classic/interface.cpp; \
	done
	CC='$(CC)' ctests/classic/older_library.sh $^ $(CLASSIC)/older

.PHONY: demo-random-h bench-dropin prove-shortcut test-dropin-flags
demo-random-h: $(BUILD)/examples/random_h_2017 $(BUILD)/examples/random_h_2000
	$(BUILD)/examples/random_h_2017
	$(BUILD)/examples/random_h_2000

bench-dropin: $(addprefix $(CLASSIC)/bench/dropin.,2017 2017.fast 2000 2000.fast)
	@set -e; cd $(CLASSIC_DATA); for program in $^; do $$program > $$program.txt; done
	@echo 'ns per call, for: 2017, 2017 with RANDIST_FAST, 2000, 2000 with RANDIST_FAST'
	@awk -F'\t' '!($$1 in row) { order[++n] = $$1 } { row[$$1]; cell[$$1, FILENAME] = $$2 } END { \
	    for (i = 1; i <= n; i++) { printf "%-24s", order[i]; \
	        for (f = 1; f < ARGC; f++) printf "%12s", cell[order[i], ARGV[f]]; print "" } }' \
	    $(addsuffix .txt,$^)

# Holds the double-double shortcut to the plain long double path. DRAWS is per expression.
prove-shortcut:
	$(CARGO) test --locked --lib -- --ignored --nocapture plain_expressions_at_length
