# The shared and static libraries, and the generated C header.

CARGO_OUT := $(or $(CARGO_TARGET_DIR),target)$(addprefix /,$(CARGO_BUILD_TARGET))/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
OBJCOPY ?= objcopy

# Leaves out of RUSTFLAGS what would loosen the arithmetic. The build script does so for CFLAGS.
LOOSE_MATH := fp-contract fp-math fast-math unsafe-math Ofast
is_loose = $(strip $(foreach part,$(LOOSE_MATH),$(findstring $(part),$1)))
ifneq ($(call is_loose,$(RUSTFLAGS)),)
override RUSTFLAGS := $(foreach flag,$(subst -C ,-C,$(strip $(RUSTFLAGS))),$(if $(call is_loose,$(flag)),,$(flag)))
export RUSTFLAGS
endif

.PHONY: lib header always
lib: $(SHARED) $(STATIC)

# Cargo knows what is stale, and leaves the files alone when nothing is.
$(CARGO_OUT)/$(CARGO_SHARED): always
	$(CARGO) build --locked --lib --profile $(PROFILE)
$(CARGO_OUT)/librandist.a: $(CARGO_OUT)/$(CARGO_SHARED) ;

$(SHARED): $(CARGO_OUT)/$(CARGO_SHARED)
	@mkdir -p $(@D)
	install -m 755 $< $@
ifeq ($(SYSTEM),windows)
	install -m 644 $(<D)/librandist.dll.a $(@D)
else
	last=$(@F); for link in $(SHARED_LINKS); do ln -sf $$last $(@D)/$$link && last=$$link; done
endif

ifeq ($(SYSTEM),windows)
# A program keeps its own maths library: see src/math/mingw.rs.
$(STATIC): $(CARGO_OUT)/librandist.a $(SHARED)
	$(OBJCOPY) --redefine-sym fma=randist_own_fma --redefine-sym round=randist_own_round $< $@
else ifeq ($(SYSTEM),macos)
# Here Cargo's archive defines no function of the maths library, so it serves as it is.
$(STATIC): $(CARGO_OUT)/librandist.a $(SHARED)
	install -m 644 $< $@
else
# A static libgfortran that finds some thread functions linked in calls these too, without asking
# for them.
PTHREAD_NEEDS := $(addprefix pthread_,$(addprefix mutex_,init lock trylock unlock destroy) \
    $(addprefix cond_,init wait broadcast destroy) key_create key_delete getspecific setspecific \
    create join self)

# Only GNU ld can do this link. The compiler knows where its own is, whatever LD names.
GNU_LD = $(if $(findstring GNU ld,$(shell $(LD) --version)),$(LD),$(shell $(CC) -print-prog-name=ld.bfd))

# Cargo's archive also defines cbrt, fma, floor and more, which would replace the program's own.
# Linking it into one object lets every name but ours become local. Names that only discarded
# code used, such as getaddrinfo, are dropped too: a static link would warn of them.
$(STATIC): $(CARGO_OUT)/librandist.a $(SHARED)
	$(GNU_LD) -r --gc-sections --force-group-allocation -o $(@D)/randist.o $(addprefix -u ,$(PTHREAD_NEEDS)) \
	    $$(nm -D --defined-only $(SHARED) | awk '{ print "-u", $$3 }') $<
	$(OBJCOPY) --wildcard --keep-global-symbol='randist_*' --strip-unneeded \
	    --keep-symbol='pthread_*' --keep-symbol='_ZN*' --keep-symbol='_R*' \
	    --remove-section=.llvmbc --remove-section=.llvmcmd $(@D)/randist.o
	rm -f $@ && $(AR) rcs $@ $(@D)/randist.o && rm $(@D)/randist.o
endif

GENERATED_HEADERS := randist.h randist/internal.h
$(BUILD)/include/randist.h: always
	$(CARGO) xtask header $(@D)

header: $(BUILD)/include/randist.h
	for name in $(GENERATED_HEADERS); do cmp -s $(<D)/$$name include/$$name || cp $(<D)/$$name include/$$name; done

TESTS += test-rust test-header
test-rust:
	$(CARGO) test --locked

test-header: $(BUILD)/include/randist.h
	@for name in $(GENERATED_HEADERS); do \
	    diff -u include/$$name $(<D)/$$name || { echo "include/$$name is stale: run make header"; exit 1; }; \
	done
	$(CC) -std=c99 $(CLIENT_FLAGS) -fsyntax-only -x c include/randist.h
	$(CXX) -std=c++98 $(CLIENT_FLAGS) -fsyntax-only -x c++ include/randist.h
