# make install, make uninstall and make dist.

PREFIX ?= /usr/local
# Unlike abspath, this takes spaces and a ~ that the shell left alone.
PREFIX_PATH = $(patsubst %/,%,$(shell realpath -ms '$(patsubst ~%,$(HOME)%,$(PREFIX))/'))
libdir ?= $(PREFIX_PATH)/lib
includedir ?= $(PREFIX_PATH)/include
docdir ?= $(PREFIX_PATH)/share/doc/randist
DIST_NAME := randist-$(VERSION)-$(shell uname -s | tr A-Z a-z)-$(shell uname -m)
TARBALL := $(BUILD)/$(DIST_NAME).tar.gz

INSTALLER = VERSION=$(VERSION) BUILT='$(LIBDIR)' tools/packaging/install.sh
FOLDERS = '$(DESTDIR)' '$(libdir)' '$(includedir)' '$(docdir)'

.PHONY: install uninstall dist
# sudo usually hides Cargo. What `make` has built is then installed as it is.
install: $(if $(shell command -v $(CARGO)),lib)
	$(INSTALLER) install $(FOLDERS)

uninstall:
	$(INSTALLER) uninstall $(FOLDERS)

dist: $(TARBALL)
$(TARBALL): lib
	rm -rf $(BUILD)/dist
	$(INSTALLER) relocatable $(BUILD)/dist/$(DIST_NAME) /lib /include /share/doc/randist
	tar -C $(BUILD)/dist --owner=0 --group=0 --sort=name -czf $@ $(DIST_NAME)

PACKAGES += cmake pkg-config gfortran git
TESTS += test-install test-fetch
test-install: $(TARBALL)
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' ctests/install/installed.sh $(TARBALL) BUILD='$(BUILD)' PROFILE=$(PROFILE)

test-fetch:
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' CARGO='$(CARGO)' ctests/install/fetched.sh
