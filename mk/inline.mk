# The draws that randist.h compiles into its caller.

INLINE := $(abspath $(BUILD))/inline
INLINE_COMPILER_gcc := $(CC) -std=c99
INLINE_COMPILER_gxx := $(CXX) -std=c++17 -x c++
INLINE_COMPILER_clang := clang -std=gnu99
INLINE_COMPILER_clangxx := clang++ -std=gnu++17 -x c++
INLINE_LEVEL_plain := -O2 -DRANDIST_NO_INLINE
INLINE_LEVEL_O0 := -O0
INLINE_LEVEL_O2 := -O2
INLINE_LEVEL_Ofast := -Ofast -ffp-contract=fast -march=native
INLINE_BUILDS := $(foreach compiler,gcc gxx clang clangxx,$(addprefix $(compiler)-,O0 O2 Ofast))

# The stem is compiler-level.
$(INLINE)/%.o: ctests/inline/interleave.c include/randist.h include/randist/inline.h
	@mkdir -p $(@D)
	$(INLINE_COMPILER_$(firstword $(subst -, ,$*))) $(CLIENT_FLAGS) -Ictests/release \
	    $(INLINE_LEVEL_$(lastword $(subst -, ,$*))) -fPIE -c $< -o $@

INLINE_PROGRAMS := $(addprefix $(INLINE)/,gcc-plain $(INLINE_BUILDS))
$(INLINE_PROGRAMS): %: %.o | $(SHARED)
	$(CC) $< -o $@ $(CLIENT_LIBS)

# Linking with -Ofast has the processor flush subnormal numbers to zero.
INLINE_FLUSHED := $(addprefix $(INLINE)/flushed-,gcc-plain gcc-Ofast clang-Ofast)
$(INLINE_FLUSHED): $(INLINE)/flushed-%: $(INLINE)/%.o | $(SHARED)
	$(CC) -Ofast $< -o $@ $(CLIENT_LIBS)

# Stands for a library from before the inline draws: it has every function, and no data.
$(INLINE)/functions_only.so: ctests/safety/abi.txt
	@mkdir -p $(@D)
	sed -n 's/^function \([a-z0-9_]*\).*/void \1(void) { __builtin_exit(42); }/p' $< | \
	    $(CC) -shared -fPIC -Wl,-soname,librandist.so.$(MAJOR) -x c - -o $@

PACKAGES += g++ clang
TESTS += test-inline
test-inline: $(INLINE_PROGRAMS) $(INLINE_FLUSHED) $(INLINE)/functions_only.so
	ctests/inline/compare.sh $(INLINE) $(INLINE_BUILDS)
