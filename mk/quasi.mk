# Clients of the quasi-random points and of the statistics of two arrays; and `make bench-sobol`.

QUASI := $(BUILD)/quasi

# Static, so that what they carry can be seen.
$(QUASI)/client $(QUASI)/normals: $(QUASI)/%: ctests/quasi/%.c ctests/stats/check.h include/randist.h $(STATIC)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(CLIENT_FLAGS) $< $(STATIC) -o $@ $(STATIC_NEEDS)

$(QUASI)/client_cpp: ctests/quasi/client.cpp $(CPP_TEST_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CPP_STRICT) -O0 $< -o $@ $(CLIENT_LIBS)

PACKAGES += gfortran g++
TESTS += test-quasi
test-quasi: $(addprefix $(QUASI)/,client client_cpp normals) $(BINDINGS)/fortran_quasi
	@set -e; for program in $^; do $$program; done
	nm $(QUASI)/client | grep -q JOE_KUO
	! nm $(QUASI)/normals | grep JOE_KUO

$(QUASI)/bench: benches/quasi/mkl.cpp benches/singles/race.hpp $(PEERS_INSTALLED) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -isystem $(PEER_VENV)/include $< -o $@ $(CLIENT_LIBS) \
	    $(PEER_VENV)/lib/libmkl_rt.so.* -Wl,-rpath,$(PEER_VENV)/lib

.PHONY: bench-sobol
bench-sobol: $(QUASI)/bench
	@MKL_THREADING_LAYER=SEQUENTIAL $<
