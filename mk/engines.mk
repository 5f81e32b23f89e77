# Clients of the engines, their known answers, the benchmarks of raw bits, and dieharder.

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
PACKAGES += libgsl-dev libpcg-cpp-dev
test-engines: $(ENGINE_CLIENTS) $(ENGINES)/raw_bytes
	cd $(ENGINES) $(foreach client,$(notdir $(ENGINE_CLIENTS)),&& ./$(client))
	$(PYTHON) ctests/engines/raw_bytes.py $(ENGINES)/raw_bytes

# MKL is too large a download for `make test`. mk/bench.mk installs it.
WITH_MKL = -isystem $(PEER_VENV)/include $(PEER_VENV)/lib/libmkl_rt.so.* -Wl,-rpath,$(PEER_VENV)/lib

$(ENGINES)/mkl_engine: ENGINE_LIBS = $(WITH_MKL)
$(ENGINES)/mkl_engine: $(PEERS_INSTALLED)

.PHONY: test-mkl engine-answers
test-mkl: $(ENGINES)/mkl_engine
	MKL_THREADING_LAYER=SEQUENTIAL $<

engine-answers: $(PEERS_INSTALLED)
	@tools/require-packages r-base-core
	$(PEER_VENV)/bin/pip install --quiet randomgen
	MKL_THREADING_LAYER=SEQUENTIAL $(PEER_VENV)/bin/python tools/engine_answers.py \
	    $(PEER_VENV)/lib/libmkl_rt.so.* > $(BUILD)/other-libraries.txt
	mv $(BUILD)/other-libraries.txt tests/engines

$(ENGINES)/bench-raw-mkl: ENGINE_LIBS = -DWITH_MKL $(WITH_MKL)
$(ENGINES)/bench-raw-mkl: $(PEERS_INSTALLED)
$(ENGINES)/bench-raw $(ENGINES)/bench-raw-mkl: benches/raw.cpp include/randist.h $(SHARED)
	@tools/require-packages librandom123-dev libpcg-cpp-dev
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O3 -march=native $(WARNINGS) -Iinclude $< -o $@ $(ENGINE_LIBS) $(CLIENT_LIBS)

.PHONY: bench-raw bench-raw-mkl dieharder
bench-raw bench-raw-mkl: %: $(ENGINES)/%
	@MKL_THREADING_LAYER=SEQUENTIAL $<

# BATTERY=all runs the whole battery, which takes hours.
dieharder: $(ENGINES)/raw_bytes
	@tools/require-packages dieharder
	@$(PYTHON) tools/dieharder.py $< $(ENGINES)/dieharder $(if $(filter all,$(BATTERY)),--all)
