# The OpenMP and MPI examples, and `make bench-particles`. The library itself needs neither.

MPICC ?= mpicc
PARALLEL_EXAMPLES := $(addprefix $(BUILD)/parallel/,openmp_particles mpi_particles mpi_langevin)

$(BUILD)/parallel/openmp_particles: PARALLEL_CC = $(CC) -fopenmp
$(BUILD)/parallel/mpi_%: PARALLEL_CC = $(MPICC)
$(BUILD)/parallel/%: examples/%.c examples/particle.h include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(PARALLEL_CC) -std=c99 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

TESTS += test-parallel
PACKAGES += openmpi-bin libopenmpi-dev
test-parallel: $(PARALLEL_EXAMPLES)
	ctests/engines/parallel.sh $^

$(BUILD)/parallel/bench: benches/particles.cpp $(wildcard benches/singles/*.hpp) $(CPP_HEADERS) | $(SHARED)
	@tools/require-packages librandom123-dev
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-particles
bench-particles: $(BUILD)/parallel/bench
	@$<
