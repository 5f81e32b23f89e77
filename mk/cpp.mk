# The C++ classes in the style of <random>, the stream operators, and other people's macros; and
# `make bench-cpp`.

CPP_BUILD := $(BUILD)/cpp
CPP_TEST_HEADERS := $(CPP_HEADERS) ctests/cpp/expect.hpp
CPP_STRICT := $(CLIENT_FLAGS) -Wshadow -Wconversion -Wold-style-cast -isystem ctests/release

$(CPP_BUILD)/random_interface: CPP_CHECKS := -fsanitize=address
$(CPP_BUILD)/%: ctests/cpp/%.cpp $(CPP_TEST_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CPP_STRICT) -O0 $(CPP_CHECKS) -pthread $< -o $@ $(CLIENT_LIBS)

$(CPP_BUILD)/pins_gcc: CPP_COMPILER := $(CXX) -std=gnu++17
$(CPP_BUILD)/pins_clang: CPP_COMPILER := clang++ -std=gnu++20 -stdlib=libc++
$(CPP_BUILD)/pins_%: ctests/cpp/random_pins.cpp $(CPP_TEST_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CPP_COMPILER) $(CPP_STRICT) -Ofast -march=native $< -o $@ $(CLIENT_LIBS)

PACKAGES += g++ clang libc++-dev libc++abi-dev
TESTS += test-cpp-random test-cpp-pins test-cpp-macros

test-cpp-random: $(addprefix $(CPP_BUILD)/,random_interface random_fit text allocations)
	@set -e; for program in $^; do $$program; done

test-cpp-pins: $(addprefix $(CPP_BUILD)/,random_pins pins_gcc pins_clang)
	@set -e; for program in $^; do $$program | diff ctests/cpp/random_pins.txt -; done
	@echo 'ok: the distributions of <random> keep their values under any flags'

test-cpp-macros:
	$(CXX) -std=c++17 $(CPP_STRICT) -fsyntax-only ctests/cpp/macros.cpp ctests/cpp/namespaces.cpp
	ctests/cpp/msvc.sh '$(CXX)' $(CPP_BUILD)/empty_headers

$(CPP_BUILD)/bench: benches/cpp_calls.cpp $(wildcard benches/singles/*.hpp) $(CPP_TEST_HEADERS) | $(SHARED)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) $< -o $@ $(CLIENT_LIBS)

.PHONY: bench-cpp
bench-cpp: $(CPP_BUILD)/bench
	@$<
