# Clients of the engines, the benchmark of raw bits, and dieharder.

ENGINES := $(BUILD)/engines
ENGINE_CLIENTS := $(addprefix $(ENGINES)/,generator small_stack peers gsl_engine)

$(ENGINES)/gsl_engine: ENGINE_LIBS := -lgsl -lgslcblas
$(ENGINES)/%: examples/%.c include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $< -o $@ $(ENGINE_LIBS) $(CLIENT_LIBS)

$(ENGINES)/generator $(ENGINES)/small_stack: $(ENGINES)/%: ctests/engines/%.c include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) -pthread $< -o $@ $(CLIENT_LIBS)

$(ENGINES)/peers: ctests/engines/peers.cpp include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++11 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

TESTS += test-engines
PACKAGES += libgsl-dev
test-engines: $(ENGINE_CLIENTS) $(ENGINES)/raw_bytes
	cd $(ENGINES) $(foreach client,$(notdir $(ENGINE_CLIENTS)),&& ./$(client))
	$(PYTHON) ctests/engines/raw_bytes.py $(ENGINES)/raw_bytes

$(ENGINES)/bench-raw: benches/raw.cpp include/randist.h $(SHARED)
	@tools/require-packages librandom123-dev
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O3 -march=native $(WARNINGS) -Iinclude $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-raw dieharder
bench-raw: $(ENGINES)/bench-raw
	@$<

# BATTERY=all runs the whole battery, which takes hours.
dieharder: $(ENGINES)/raw_bytes
	@tools/require-packages dieharder
	@$(PYTHON) tools/dieharder.py $< $(ENGINES)/dieharder $(if $(filter all,$(BATTERY)),--all)
