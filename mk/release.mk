# The guard on release 1.0.0: its seeded values, its programs and its stored bytes.

RELEASE := $(abspath $(BUILD))/release

$(RELEASE)/%: ctests/release/%.c ctests/release/hash.h include/randist.h | $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) -O0 $< -o $@ $(CLIENT_LIBS)

TESTS += test-pins
test-pins: $(RELEASE)/truncations $(RELEASE)/estimates
	$(RELEASE)/truncations < ctests/release/truncations.txt | diff ctests/release/truncations.txt -
	$(RELEASE)/estimates | diff ctests/release/estimates.txt -
	@echo 'ok: truncations, integrals and the bootstrap give the released values'
