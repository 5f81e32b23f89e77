# Six whole simulations, each built with its language's usual generator and with ours.

PROGRAMS_BUILD := $(BUILD)/programs
PROGRAM_NAMES := ising langevin gibbs transport gillespie option
PROGRAMS := $(foreach side,usual ours,$(addprefix $(PROGRAMS_BUILD)/$(side)/,$(PROGRAM_NAMES)))
RACE_PROGRAMS := $(PYTHON) -B benches/programs/race.py $(PROGRAMS_BUILD)

$(PROGRAMS_BUILD)/usual/%: benches/programs/%.F90
	@mkdir -p $(@D)
	$(FC) $(FORTRAN_FLAGS) -O2 $< -o $@
$(PROGRAMS_BUILD)/ours/%: benches/programs/%.F90 $(BUILD)/fortran/randist.o | $(SHARED)
	@mkdir -p $(@D)
	$(FC) $(FORTRAN_FLAGS) -O2 -DRANDIST -I$(BUILD)/fortran $^ -o $@ $(CLIENT_LIBS)

$(PROGRAMS_BUILD)/usual/%: benches/programs/%.c benches/programs/draws.h
	@tools/require-packages libgsl-dev
	@mkdir -p $(@D)
	$(CC) -std=gnu99 $(CLIENT_FLAGS) $< -o $@ -lgsl -lgslcblas -lm
$(PROGRAMS_BUILD)/ours/%: benches/programs/%.c benches/programs/draws.h $(CPP_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CC) -std=gnu99 $(CLIENT_FLAGS) -DRANDIST $< -o $@ $(CLIENT_LIBS)

$(PROGRAMS_BUILD)/usual/%: benches/programs/%.cpp benches/programs/draws.hpp
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< -o $@
$(PROGRAMS_BUILD)/ours/%: benches/programs/%.cpp benches/programs/draws.hpp $(CPP_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -DRANDIST $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-programs
bench-programs: $(PROGRAMS)
	@$(RACE_PROGRAMS)

PACKAGES += gfortran g++ libgsl-dev python3
TESTS += test-programs
test-programs: $(PROGRAMS)
	$(RACE_PROGRAMS) --check
