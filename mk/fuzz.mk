# `make fuzz`: the data reader and the checkpoint loader, each for FUZZ_SECONDS.

FUZZ := $(abspath $(BUILD))/fuzz
FUZZ_SECONDS ?= 300
FUZZ_TARGETS := $(patsubst tools/fuzz/src/%.rs,fuzz-%,$(wildcard tools/fuzz/src/*.rs))

$(FUZZ)/bin/cargo-fuzz:
	tools/require-packages g++
	$(CARGO) install --locked --debug --root $(FUZZ) cargo-fuzz

# The first inputs. What the fuzzer adds to these folders is kept for the next run.
$(FUZZ)/data_reader:
	mkdir -p $@ && cp examples/*.csv tests/conformance/data/* $@
	printf 'Log;;\ndate;"pump #3";Hours\n;;(h)\n05.01.2024;"a ""b""\nc";2,5 # note\n' > $@/text.csv
$(FUZZ)/checkpoint_loader:
	mkdir -p $@ && grep -ho 'randist:[^ ]*' tests/engines/checkpoint*.txt | split -l 1 - $@/

# RUSTC_BOOTSTRAP lets a stable compiler use the address sanitizer.
.PHONY: fuzz $(FUZZ_TARGETS)
fuzz: $(FUZZ_TARGETS)
$(FUZZ_TARGETS): fuzz-%: | $(FUZZ)/bin/cargo-fuzz $(FUZZ)/%
	RUSTC_BOOTSTRAP=1 CARGO_PROFILE_DEV_OPT_LEVEL=1 $(FUZZ)/bin/cargo-fuzz run --dev --fuzz-dir tools/fuzz $* $(FUZZ)/$* -- \
	    -max_total_time=$(FUZZ_SECONDS) -timeout=20 -artifact_prefix=$(FUZZ)/
