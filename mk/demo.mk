# A first look: a C simulation, and a Random.h program of each edition.

$(BUILD)/examples/transport: examples/transport.c include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

.PHONY: demo
demo:
	@command -v $(CXX) >/dev/null || tools/require-packages g++
	$(MAKE) test-demo demo-random-h

TESTS += test-demo
test-demo: $(BUILD)/examples/transport
	$<
