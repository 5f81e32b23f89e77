# The manual as a site, and the checks of its reference.

DOCS := $(BUILD)/docs
SPHINX := $(BUILD)/docs-venv/bin/sphinx-build
# A folder with katex.min.js, katex.min.css and fonts/.
KATEX ?= /usr/share/javascript/katex

$(SPHINX): tools/site/requirements.txt
	tools/require-packages python3-venv libjs-katex
	$(PYTHON) -m venv $(BUILD)/docs-venv
	$(@D)/pip install --quiet -r $<
	touch $@

# A broken link, or a page that docs/README.md does not list, is an error.
.PHONY: docs check-formulas
docs: $(SPHINX)
	PYTHONPATH=tools/bindings $(PYTHON) tools/site/stage.py $(DOCS)/source
	$(CARGO) run --locked --profile $(PROFILE) -p figures -- each $(DOCS)/source/reference/plots
	rm -rf $(DOCS)/html
	KATEX=$(KATEX) $(SPHINX) --quiet --fail-on-warning --fresh-env --conf-dir tools/site \
	    --doctree-dir $(DOCS)/doctrees $(DOCS)/source $(DOCS)/html
	@echo "The manual is at file://$(abspath $(DOCS))/html/index.html"

reference-tables: check-formulas
check-formulas: $(BUILD)/reference-venv/bin/installed
	PYTHONPATH=tools/bindings $(<D)/python tools/reference/formulas.py

TESTS += test-reference-calls
test-reference-calls: lib $(BUILD)/fortran/randist.o
	@mkdir -p $(DOCS)
	PYTHONPATH=tools/bindings $(PYTHON) tools/site/calls.py > $(DOCS)/calls.md
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' tools/run-doc-samples.py --build $(BUILD) --rustc '$(RUST_CLIENT)' $(DOCS)/calls.md
