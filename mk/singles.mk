# One value at a time, beside GSL, Boost and libstdc++. For some rows: make bench-singles ONLY='gamma|beta'

SINGLES := $(BUILD)/singles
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
