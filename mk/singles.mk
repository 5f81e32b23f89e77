# Single calls and short fills: their tests, and their speed beside GSL, Boost and libstdc++.

SINGLES := $(BUILD)/singles
SINGLES_TESTS := agreement allocation each traps

$(SINGLES)/laws.inc: ctests/singles/laws.py $(GENERATORS)
	@mkdir -p $(@D)
	$(GENERATE) $< > $@

$(addprefix $(SINGLES)/,$(SINGLES_TESTS)): $(SINGLES)/%: ctests/singles/%.c ctests/singles/cases.h \
    ctests/safety/watch.h $(SINGLES)/laws.inc include/randist/inline.h | $(SHARED)
	$(CC) -std=c99 $(CLIENT_FLAGS) -O1 -I$(SINGLES) $< -o $@ $(CLIENT_LIBS)

TESTS += $(addprefix test-,$(SINGLES_TESTS))
$(addprefix test-,$(SINGLES_TESTS)): test-%: $(SINGLES)/%
	for simd in scalar avx2 avx512; do RANDIST_SIMD=$$simd $< || exit 1; done

# For some rows only: make bench-singles ONLY='gamma|beta'
SINGLES_OBJECTS := $(patsubst benches/singles/%.cpp,$(SINGLES)/%.o,$(wildcard benches/singles/*.cpp))

$(SINGLES)/%.o: benches/singles/%.cpp $(wildcard benches/singles/*.hpp include/*.h include/randist/*.h)
	@tools/require-packages libgsl-dev libboost-dev
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -c $< -o $@

$(SINGLES)/bench: $(SINGLES_OBJECTS) | $(SHARED)
	$(CXX) $^ -o $@ -lgsl -lgslcblas $(CLIENT_LIBS)

.PHONY: bench-singles
bench-singles: $(SINGLES)/bench
	@$< '$(ONLY)'
