# Benchmarks. `bench-peers` rewrites the tables and the chart of docs/performance.md.

PEERS := $(BUILD)/peers
PEER_VENV ?= $(abspath $(PEERS))/venv
PEERS_INSTALLED := $(PEER_VENV)/include/mkl_vsl.h
PEER_LIBS := $(PEERS)/libcontenders.so $(PEERS)/librand_distr_peer.so
# The peers that are compiled here get every instruction that this processor has.
PEER_FLAGS := -std=c++17 -O3 -march=native $(WARNINGS)
MEASURE := MKL_THREADING_LAYER=SEQUENTIAL OPENBLAS_NUM_THREADS=1 \
    $(PEER_VENV)/bin/python -B benches/peers/measure.py $(PEER_LIBS)

.PHONY: bench bench-peers bench-rows
bench:
	$(CARGO) bench --locked -p benchmarks

$(PEERS_INSTALLED):
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(PEER_VENV)
	$(PEER_VENV)/bin/pip install --quiet mkl-devel mpmath numpy randompack scipy

$(PEERS)/libcontenders.so: $(wildcard benches/peers/*.?pp) $(PEERS_INSTALLED) | lib
	@tools/require-packages libgsl-dev librandom123-dev
	@mkdir -p $(@D)
	$(CXX) $(PEER_FLAGS) -shared -fPIC -Wl,-Bsymbolic -Iinclude -isystem $(PEER_VENV)/include $(filter %.cpp,$^) -o $@ \
	    $(CLIENT_LIBS) -lgsl -lgslcblas $(PEER_VENV)/lib/libmkl_rt.so.* -Wl,-rpath,$(PEER_VENV)/lib

$(PEERS)/librand_distr_peer.so: benches/peers/rand_distr/src/lib.rs
	RUSTFLAGS=-Ctarget-cpu=native $(CARGO) build --release -p rand-distr-peer --target-dir $(PEERS)/target
	cp $(PEERS)/target/release/$(@F) $@

bench-peers: lib $(PEER_LIBS)
	$(MEASURE) > $(PEERS)/results.tsv
	RANDIST_SIMD=avx2 OPENBLAS_CORETYPE=Haswell $(MEASURE) > $(PEERS)/avx2.tsv
	$(PYTHON) benches/peers/report.py $(PEERS)/results.tsv $(PEERS)/avx2.tsv docs/performance.md
	$(CARGO) run --locked --release -p figures -- chart $(PEERS)/results.tsv docs/images/performance.svg

# For tuning: make bench-rows ROWS='gamma|beta'
ROWS ?= ^(uniform$$|normal$$|exponential|lognormal|weibull|gamma\(|beta|poisson.(4|100)|binomial.1000)
bench-rows: lib $(PEER_LIBS)
	@$(MEASURE) --rows '$(ROWS)'
