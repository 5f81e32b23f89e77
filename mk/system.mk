# The names of the libraries on the system that they are for: this one, or CARGO_BUILD_TARGET.

system_of = $(if $(findstring arwin,$1),macos,$(if $(strip $(foreach part,windows _NT,$(findstring $(part),$1))),windows,linux))
SYSTEM := $(call system_of,$(or $(CARGO_BUILD_TARGET),$(shell uname -s)))
MACHINE := $(or $(firstword $(subst -, ,$(CARGO_BUILD_TARGET))),$(shell uname -m))

# CARGO_SHARED is Cargo's name for the shared library, and SHARED_NAME ours. SHARED_LINKS are its
# other names, each a link to the one before. STATIC_NEEDS is what the static library is linked
# with; the linker's option in it leaves out the distributions that a program does not use.
ifeq ($(SYSTEM),macos)
CARGO_SHARED := librandist.dylib
SHARED_NAME := librandist.$(VERSION).dylib
SHARED_LINKS := librandist.$(MAJOR).dylib librandist.dylib
STATIC_NEEDS := -Wl,-dead_strip
else ifeq ($(SYSTEM),windows)
CARGO_SHARED := randist.dll
SHARED_NAME := randist.dll
SHARED_LINKS :=
STATIC_NEEDS := -Wl,--gc-sections -lntdll -luserenv -lws2_32 -ldbghelp
else
CARGO_SHARED := librandist.so
SHARED_NAME := librandist.so.$(VERSION)
SHARED_LINKS := librandist.so.$(MAJOR) librandist.so
STATIC_NEEDS := -Wl,--gc-sections -lm -lpthread -ldl
endif

LIBDIR := $(abspath $(BUILD))/lib
SHARED := $(LIBDIR)/$(SHARED_NAME)
STATIC := $(LIBDIR)/librandist.a

ifeq ($(SYSTEM),windows)
# Windows has no rpath.
export PATH := $(LIBDIR):$(PATH)
CLIENT_LIBS := -L$(LIBDIR) -lrandist
else
CLIENT_LIBS := -L$(LIBDIR) -Wl,-rpath,$(LIBDIR) -lrandist -lm
endif
