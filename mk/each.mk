# Fills with parameters for each element: the C++ test, and their speed beside NumPy's.

EACH := $(BUILD)/each

TESTS += test-cpp-each
test-cpp-each: $(BUILD)/cpp/each
	$<

$(EACH)/short: benches/each/short.cpp benches/singles/race.hpp include/randist.h | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-each
bench-each: lib $(EACH)/short $(PEERS_INSTALLED)
	@$(PEER_VENV)/bin/python -B benches/each/long.py $(SHARED)
	@echo && $(EACH)/short
