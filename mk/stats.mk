# The C client and the examples of the statistics functions.

STATS := $(BUILD)/stats
STATS_CLIENTS := $(addprefix $(STATS)/,client reentry)
STATS_EXAMPLES := $(addprefix $(STATS)/,fit_and_simulate torus cube)

$(STATS_CLIENTS): $(STATS)/%: ctests/stats/%.c ctests/stats/check.h
$(STATS_EXAMPLES): $(STATS)/%: examples/%.c
$(STATS_CLIENTS) $(STATS_EXAMPLES): include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $(filter %.c,$^) -o $@ $(CLIENT_LIBS)

TESTS += test-stats
test-stats: $(STATS_CLIENTS) $(STATS_EXAMPLES)
	cd $(STATS) && ./client && ./reentry
	$(PYTHON) ctests/stats/examples.py $(STATS)
