# The speed of the normal quantile, beside MKL, SciPy and GSL.

FUNCTIONS := $(abspath $(BUILD))/functions
FUNCTIONS_VENV ?= $(FUNCTIONS)/venv

$(FUNCTIONS_VENV)/include/mkl_vml.h:
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(FUNCTIONS_VENV)
	$(FUNCTIONS_VENV)/bin/pip install --quiet mkl-devel mpmath scipy

$(FUNCTIONS)/libloops.so: benches/functions/loops.c include/randist.h | $(SHARED)
	@tools/require-packages libgsl-dev
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) -shared -fPIC $< -o $@ -lgsl -lgslcblas $(CLIENT_LIBS)

.PHONY: bench-functions
bench-functions: lib $(FUNCTIONS)/libloops.so $(FUNCTIONS_VENV)/include/mkl_vml.h
	@MKL_THREADING_LAYER=SEQUENTIAL $(FUNCTIONS_VENV)/bin/python -B benches/functions/quantile.py \
	    $(FUNCTIONS)/libloops.so $(FUNCTIONS_VENV)/lib/libmkl_rt.so.*
