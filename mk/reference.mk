# The tests' tables of outside values, and the pins of a new distribution.

REFERENCE := $(BUILD)/reference-venv/bin

$(REFERENCE)/installed: mk/reference.mk
	tools/require-packages python3-venv
	$(PYTHON) -m venv $(dir $(REFERENCE))
	$(REFERENCE)/pip install --quiet mpmath==1.3.0 numpy==2.4.6 scipy==1.17.1
	touch $@

.PHONY: reference-tables pins
reference-tables: $(REFERENCE)/installed
	PYTHONPATH=tools/bindings $(REFERENCE)/python tools/reference/tables.py

# Adds the lines that are missing, and changes none.
pins:
	$(CARGO) test --locked --test samplers -- --ignored --exact pins::append_the_missing
