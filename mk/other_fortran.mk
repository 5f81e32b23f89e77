# Other people's Fortran tools. These are too slow for `make test`; .ci/run has them.

FLANG ?= flang-22
FPM ?= $(abspath $(BUILD))/fpm-venv/bin/fpm

.PHONY: test-flang test-fpm
test-flang: $(TARBALL) $(addprefix $(BINDINGS)/,forms.inc laws_fortran.inc bits_c)
	@[ $(FLANG) != flang-22 ] || ! apt-cache show flang-22 >/dev/null 2>&1 || \
	    tools/require-packages flang-22 libomp-22-dev
	$(BINDINGS)/bits_c > $(BINDINGS)/bits_c.expected
	@if command -v $(FLANG) >/dev/null; then ctests/install/flang.sh $(FLANG) $(TARBALL) $(BINDINGS); \
	    else echo 'SKIPPED: test-flang needs $(FLANG); name yours by FLANG='; fi

$(abspath $(BUILD))/fpm-venv/bin/fpm:
	tools/require-packages python3-venv gfortran git
	$(PYTHON) -m venv $(@D)/..
	$(@D)/pip install --quiet fpm==0.12.0

test-fpm: $(TARBALL) $(FPM)
	ctests/install/fpm.sh $(FPM) $(TARBALL)
