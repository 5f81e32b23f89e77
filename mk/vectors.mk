# A C client of the vector and data-driven laws, and their benchmark.

$(BUILD)/vectors/vectors: ctests/vectors/vectors.c include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

TESTS += test-vectors
test-vectors: $(BUILD)/vectors/vectors
	cd $(<D) && ./vectors

$(BUILD)/vectors/bench: benches/vectors.c include/randist.h $(SHARED)
	@tools/require-packages libgsl-dev
	@mkdir -p $(@D)
	$(CC) -std=gnu99 $(CLIENT_FLAGS) $< -o $@ -lgsl -lgslcblas $(CLIENT_LIBS)

.PHONY: bench-vectors
bench-vectors: $(BUILD)/vectors/bench
	@$<
