# Formatters, linters and type checks. C, C++ and Fortran are built with warnings as errors.

LINT_VENV := $(BUILD)/lint-venv
PYTHON_SOURCES := $(wildcard tools/bindings/*.py ctests/safety/*.py ctests/same_bits/*.py tools/*.py benches/peers/*.py)

$(LINT_VENV)/bin/mypy:
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(LINT_VENV)
	$(LINT_VENV)/bin/pip install --quiet ruff==0.17.8 mypy==2.5.0 numpy

.PHONY: lint
lint: $(LINT_VENV)/bin/mypy
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(LINT_VENV)/bin/ruff check .
	$(LINT_VENV)/bin/ruff format --check .
	$(LINT_VENV)/bin/mypy $(PYTHON_SOURCES)
	tools/require-packages g++ libgsl-dev librandom123-dev
	$(CC) -std=gnu99 $(CLIENT_FLAGS) -fsyntax-only benches/*.c
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -maes -fsyntax-only benches/raw.cpp
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -Iinclude/random2017 -DEDITION=2017 -fsyntax-only benches/dropin.cpp
	$(CXX) -std=c++17 $(CLIENT_FLAGS) -fsyntax-only $(filter-out %/mkl.cpp,$(wildcard benches/peers/*.cpp))
