# The guard on release 1.0.0: its seeded values, its programs and its stored bytes.

RELEASE := $(abspath $(BUILD))/release

$(RELEASE)/%: ctests/release/%.c ctests/release/hash.h include/randist.h | $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) -O0 $< -o $@ $(CLIENT_LIBS)

PACKAGES += git gfortran g++ python3
TESTS += test-pins test-released-programs test-keywords test-stored-bytes

test-pins: $(RELEASE)/truncations $(RELEASE)/estimates
	$(RELEASE)/truncations < ctests/release/truncations.txt | diff ctests/release/truncations.txt -
	$(RELEASE)/estimates | diff ctests/release/estimates.txt -
	@echo 'ok: truncations, integrals and the bootstrap give the released values'

test-released-programs: $(SHARED)
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' PYTHON='$(PYTHON)' LIBDIR='$(LIBDIR)' RUST_CLIENT='$(RUST_CLIENT)' \
	    ctests/release/programs.sh $(RELEASE)/programs

test-keywords:
	@mkdir -p $(RELEASE)/keywords
	$(PYTHON) ctests/release/keywords.py ctests/release/keywords.txt > $(RELEASE)/keywords/calls.f90
	$(FC) -fsyntax-only -ffree-line-length-none -J$(RELEASE)/keywords include/randist.f90 $(RELEASE)/keywords/calls.f90
	@echo 'ok: the Fortran module has every released keyword'

# An edition, and an option of classic.mk.
STORED := 2000 2000.fast 2000.isolate 2017.isolate
$(RELEASE)/stored.%: ctests/release/stored.cpp $(CLASSIC_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++11 $(WARNINGS) -Iinclude/random$(basename $*) -DEDITION=$(basename $*) \
	    $(classic_option_$(subst .,,$(suffix $*))) $< -o $@ $(CLIENT_LIBS)

test-stored-bytes: $(STORED:%=$(RELEASE)/stored.%)
	($(foreach kind,$(STORED),$(RELEASE)/stored.$(kind) ctests/release/stored.txt '$(suffix $(kind))' &&) true) \
	    | diff ctests/release/stored.txt -
	@echo 'ok: objects of Random.h that the release wrote carry on with its values'
