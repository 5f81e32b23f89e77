# The C client and the examples of the statistics functions.

STATS := $(BUILD)/stats
STATS_EXAMPLES := $(addprefix $(STATS)/,fit_and_simulate torus cube)

$(STATS)/client: ctests/stats/client.c
$(STATS_EXAMPLES): $(STATS)/%: examples/%.c
$(STATS)/client $(STATS_EXAMPLES): include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $(filter %.c,$^) -o $@ $(CLIENT_LIBS)

TESTS += test-stats
test-stats: $(STATS)/client $(STATS_EXAMPLES)
	cd $(STATS) && ./client
	$(PYTHON) ctests/stats/examples.py $(STATS)
