# make install, make uninstall and make dist.

PREFIX ?= /usr/local
# The GNU spelling counts on the command line, where it cannot be some other program's variable.
ifeq ($(origin prefix),command line)
PREFIX = $(prefix)
endif
# Unlike abspath, this takes spaces and a ~ that the shell left alone.
absolute = $(shell . tools/packaging/paths.sh && absolute '$1')
PREFIX_PATH = $(call absolute,$(PREFIX))
exec_prefix = $(PREFIX_PATH)
datarootdir = $(PREFIX_PATH)/share
bindir ?= $(exec_prefix)/bin
libdir ?= $(exec_prefix)/lib
includedir ?= $(PREFIX_PATH)/include
docdir ?= $(datarootdir)/doc/randist
DIST_NAME := randist-$(VERSION)-$(SYSTEM)-$(MACHINE)
TARBALL := $(BUILD)/$(DIST_NAME).tar.gz

INSTALLER = VERSION=$(VERSION) BUILT='$(LIBDIR)' SYSTEM=$(SYSTEM) SHARED_NAME=$(SHARED_NAME) \
    SHARED_LINKS='$(SHARED_LINKS)' STATIC_NEEDS='$(STATIC_NEEDS)' tools/packaging/install.sh
FOLDERS = '$(DESTDIR)' $(foreach folder,PREFIX libdir includedir docdir bindir,'$(call absolute,$($(folder)))')

.PHONY: install uninstall dist
# sudo usually hides Cargo. What `make` has built is then installed as it is.
install: $(if $(shell command -v $(CARGO)),lib)
	$(INSTALLER) install $(FOLDERS)

uninstall:
	$(INSTALLER) uninstall $(FOLDERS)

OWNED_BY_ROOT = $(if $(findstring GNU,$(shell tar --version)),--owner=0 --group=0 --sort=name,--uid 0 --gid 0)
dist: $(TARBALL)
$(TARBALL): lib
	rm -rf $(BUILD)/dist
	$(INSTALLER) relocatable $(BUILD)/dist/$(DIST_NAME) '' /lib /include /share/doc/randist /bin
	tar -C $(BUILD)/dist $(OWNED_BY_ROOT) -czf $@ $(DIST_NAME)

PACKAGES += cmake pkg-config gfortran git libgsl-dev
TESTS += test-install test-fetch test-asks
# Cargo is left out, since with CC set it would build the library again under the other tests.
test-install: $(TARBALL)
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' ctests/install/installed.sh $(TARBALL) \
	    BUILD='$(BUILD)' PROFILE=$(PROFILE) CARGO=:

test-fetch:
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' CARGO='$(CARGO)' ctests/install/fetched.sh

test-asks:
	$(PYTHON) ctests/install/asks.py
