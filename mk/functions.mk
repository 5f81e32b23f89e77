# The speed of the normal quantile, beside MKL, SciPy and GSL.

FUNCTIONS := $(abspath $(BUILD))/functions

$(FUNCTIONS)/libloops.so: benches/functions/loops.c include/randist.h | $(SHARED)
	@tools/require-packages libgsl-dev
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) -shared -fPIC $< -o $@ -lgsl -lgslcblas $(CLIENT_LIBS)

.PHONY: bench-functions
bench-functions: lib $(FUNCTIONS)/libloops.so $(PEERS_INSTALLED)
	@MKL_THREADING_LAYER=SEQUENTIAL $(PEER_VENV)/bin/python -B benches/functions/quantile.py \
	    $(FUNCTIONS)/libloops.so $(PEER_VENV)/lib/libmkl_rt.so.*
