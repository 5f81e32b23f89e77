# The OpenMP and MPI examples. The library itself needs neither.

MPICC ?= mpicc
PARALLEL_EXAMPLES := $(BUILD)/parallel/openmp_particles $(BUILD)/parallel/mpi_particles

$(BUILD)/parallel/openmp_particles: PARALLEL_CC = $(CC) -fopenmp
$(BUILD)/parallel/mpi_particles: PARALLEL_CC = $(MPICC)
$(BUILD)/parallel/%: examples/%.c examples/particle.h include/randist.h $(SHARED)
	@mkdir -p $(@D)
	$(PARALLEL_CC) -std=c99 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

TESTS += test-parallel
PACKAGES += openmpi-bin libopenmpi-dev
test-parallel: $(PARALLEL_EXAMPLES)
	ctests/engines/parallel.sh $^
