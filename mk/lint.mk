# Formatters, linters and type checks. C, C++ and Fortran are built with warnings as errors.

LINT := $(BUILD)/lint-venv/bin
sources = $(sort $(shell find $1 -type f \( $(patsubst %,-name '*.%' -o,$2) -false \)))
PYTHON_FOLDERS = $(sort $(dir $(call sources,benches ctests tools,py)))
GENERATED_C = $(addprefix include/,$(GENERATED_HEADERS)) tools/xtask/templates/%
C_SOURCES = $(filter-out $(GENERATED_C),$(call sources,benches ctests examples include src tools,c h cpp hpp))
# The tests compile all the rest. MKL's headers are too large a download for this.
BENCH_SOURCES = $(filter-out %/mkl.cpp,$(call sources,benches,cpp))

$(LINT)/mypy: mk/lint.mk
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(dir $(LINT))
	$(LINT)/pip install --quiet ruff==0.17.8 mypy==2.5.0 clang-format==14.0.6 numpy
	touch $@

.PHONY: format lint
format: $(LINT)/mypy
	$(CARGO) fmt --all
	$(LINT)/ruff format .
	@$(LINT)/clang-format -i $(C_SOURCES)

# mypy takes a folder at a time, since scripts in two folders can have one name.
lint: $(LINT)/mypy
	tools/require-packages g++ libgsl-dev librandom123-dev libpcg-cpp-dev libboost-dev
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets --features randist/rand -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --locked --no-deps --all-features
	$(LINT)/ruff check .
	$(LINT)/ruff format --check .
	set -e; for folder in $(PYTHON_FOLDERS); do MYPYPATH=tools/bindings $(LINT)/mypy $$folder*.py; done
	@$(LINT)/clang-format --dry-run -Werror $(C_SOURCES)
	$(CC) -std=gnu99 $(CLIENT_FLAGS) -fsyntax-only $(call sources,benches,c)
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -maes -Iinclude/random2017 -DEDITION=2017 -fsyntax-only $(BENCH_SOURCES)
