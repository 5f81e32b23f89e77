# Fills with parameters for each element: the C++ test, and their speed beside NumPy's.

EACH := $(BUILD)/each
EACH_VENV ?= $(EACH)/venv

TESTS += test-cpp-each
test-cpp-each: $(BUILD)/cpp/each
	$<

$(EACH_VENV)/bin/numpy-config:
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(EACH_VENV)
	$(EACH_VENV)/bin/pip install --quiet numpy

$(EACH)/short: benches/each/short.cpp benches/singles/race.hpp include/randist.h | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-each
bench-each: lib $(EACH)/short $(EACH_VENV)/bin/numpy-config
	@$(EACH_VENV)/bin/python -B benches/each/long.py $(SHARED)
	@echo && $(EACH)/short
