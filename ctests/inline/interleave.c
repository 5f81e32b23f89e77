/* Random interleavings of inline draws with everything else that moves a generator. C99 and C++.
 *
 * For each engine it prints two hashes. The first holds states, statuses and fast1 values, and
 * released.txt has what release 1.0.0 gives for it. The second adds the classic methods' values,
 * whose last bits belong to the platform. It fails if a valid draw raises a floating-point flag. */
#include <randist.h>

#include <hash.h>

#include <fenv.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* Runs that may fail are FEW, since an error message is slow to write. */
enum { STEPS = 500, LONGEST = 700, FEW = 7, TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

static uint64_t script, pinned, whole;
static int is_classic, failures;

static uint64_t next(uint64_t *state) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (*state ^ *state >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
}

static size_t below(size_t count) { return (size_t)(next(&script) >> 33) % count; }
#define ONE_OF(list) (list)[below(sizeof(list) / sizeof *(list))]

static void note(uint64_t word) { pinned = hash_words(pinned, &word, 1); }

static void add(const void *value) {
    whole = hash_words(whole, value, 1);
    if (!is_classic) pinned = hash_words(pinned, value, 1);
}

/* Made from bits, which -Ofast cannot assume to be finite. Half are from 1/4 to 4. */
static double any_real(void) {
    static const uint64_t edges[] = {0,
                                     1,
                                     0x0010000000000000,
                                     0x3bf0000000000000,
                                     0x3c00000000000000,
                                     0x3fe0000000000000,
                                     0x3fefffffffffffff,
                                     0x3ff0000000000000,
                                     0x3ff0000000000001,
                                     0x3ff0000000000003,
                                     0x4340000000000000,
                                     0x7e6fffffffffffff,
                                     0x7e70000000000000,
                                     0x7f60000000000000,
                                     0x7fefffffffffffff,
                                     0x7ff0000000000000,
                                     0x7ff8000000000000};
    uint64_t bits = below(2) ? ONE_OF(edges) : UINT64_C(0x3fd0000000000000) + (next(&script) >> 10);
    double value;
    bits |= (uint64_t)(below(5) == 0) << 63;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static double negated(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    bits ^= UINT64_C(1) << 63;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static int64_t any_integer(void) {
    static const int64_t edges[] = {INT64_MIN, INT64_MIN + 1, INT64_MIN / 3, -1,       0, 1,
                                    6,         INT32_MAX,     INT64_MAX / 3, INT64_MAX};
    return ONE_OF(edges);
}

/* A loop of its own for each form, so that the compiler can hoist and fold as in a program. */
#define REPEAT(type, ...)                                                                          \
    for (size_t k = 0; k < count; k++) {                                                           \
        const type value = __VA_ARGS__;                                                            \
        add(&value);                                                                               \
    }                                                                                              \
    break
#define REALS(...) REPEAT(double, __VA_ARGS__)
#define WORDS(...) REPEAT(uint64_t, (uint64_t)(__VA_ARGS__))

static void with_any_parameters(randist_rng *g, size_t count) {
    const double a = any_real(), b = any_real();
    const int64_t i = any_integer(), j = any_integer();
    count = 1 + count % FEW;
    switch (below(9)) {
    case 0: REALS(randist_uniform(g, a, b));
    case 1: REALS(randist_uniform(g, 0, b));
    case 2: REALS(randist_normal(g, a, b));
    case 3: REALS(randist_normal(g, a, 1));
    case 4: REALS(randist_exponential(g, a, b));
    case 5: REALS(randist_exponential(g, 0, b));
    case 6: WORDS(randist_bernoulli(g, a));
    case 7: REALS(randist_uniform(g, negated(b), b));
    default: WORDS(randist_uniform_discrete(g, i, j));
    }
}

static void with_constants(randist_rng *g, size_t count) {
    const size_t form = below(18);
    if (form >= 14) count = 1 + count % FEW;
    switch (form) {
    case 0: WORDS(randist_u64(g));
    case 1: WORDS(randist_u32(g));
    case 2: REALS(randist_unit_closed(g));
    case 3: REALS(randist_unit_open(g));
    case 4: REALS(randist_unit_open_closed(g));
    case 5: REALS(randist_uniform(g, 1, 1 + 0x1p-51));
    case 6: REALS(randist_uniform(g, 2, 2));
    case 7: REALS(randist_normal(g, 0, 0));
    case 8: REALS(randist_exponential(g, 3, 0));
    case 9: WORDS(randist_bernoulli(g, 0));
    case 10: WORDS(randist_bernoulli(g, 1));
    case 11: WORDS(randist_bernoulli(g, 0.3));
    case 12: WORDS(randist_uniform_discrete(g, 1, 6));
    case 13: WORDS(randist_uniform_discrete(g, INT64_MIN, INT64_MAX));
    case 14: WORDS(randist_uniform_discrete(g, 1, 0));
    case 15: REALS(randist_uniform(g, 1, 0));
    case 16: REALS(randist_normal(g, 0, -1));
    default: REALS(randist_normal(NULL, 0, 1));
    }
}

/* One operation of the caller's rounds alike under any flags, unless it merges with the draw's. */
static void in_arithmetic(randist_rng *g, size_t count) {
    const double c = (double)(next(&script) >> 11) * 0x1p-53;
    switch (below(10)) {
    case 0: REALS(randist_uniform(g, 0, 1) * 0.7);
    case 1: REALS(randist_unit_closed_open(g) + c);
    case 2: REALS(randist_uniform(g, 0.1, 0.7) - 0.1);
    case 3: REALS(randist_uniform(g, c, 1.3) - c);
    case 4: REALS(randist_normal(g, 0, 1) + c);
    case 5: REALS(randist_normal(g, 0, 1) * c);
    case 6: REALS(randist_normal(g, 0.3, c) - 0.3);
    case 7: REALS(c - randist_exponential(g, 0, 1));
    case 8: REALS(randist_exponential(g, 0, 0.7) * 0.3);
    default: REALS(randist_uniform(g, -1, c * 0.7));
    }
}

static void in_the_library(randist_rng *g, size_t count) {
    static double reals[LONGEST];
    static uint32_t halves[LONGEST];
    switch (below(5)) {
    case 0: REALS(randist_gamma(g, 0, 1, 2.5));
    case 1: WORDS(randist_poisson(g, 4));
    case 2: WORDS(randist_native(g));
    case 3: randist_u32_fill(g, halves, count); WORDS(halves[k]);
    default: randist_normal_fill(g, 1, 2, reals, count); REALS(reals[k]);
    }
}

static randist_rng *replaced(randist_rng *old, randist_rng *fresh) {
    if (!fresh) return old;
    randist_free(old);
    return fresh;
}

static randist_rng *rearranged(randist_rng *g, size_t count) {
    static const char *const methods[] = {"classic2017", "classic2000", "fast1", "fast1", "fast1"};
    static char text[20000];
    /* A Mersenne Twister takes milliseconds to jump. */
    const int jumps = randist_get_state(g, NULL, 0) < 100 || below(8) == 0;
    switch (jumps ? below(8) : 2 + below(6)) {
    case 0: randist_jump_ahead(g, count); break;
    case 1: randist_jump_back(g, count); break;
    case 2: return replaced(g, randist_clone(g));
    case 3:
        if (!randist_save(g, text, sizeof text)) break;
        for (const char *c = text; *c && !is_classic; c++) whole = whole * 31 + (uint64_t)*c;
        return replaced(g, randist_load(text));
    default: randist_set_method(g, ONE_OF(methods));
    }
    return g;
}

static void interleave(const char *name, randist_rng *g) {
    static uint64_t state[700];
    pinned = whole = HASH_START;
    for (int step = 0; step < STEPS; step++) {
        const size_t count = below(8) ? 1 + below(5) : below(LONGEST), kind = below(9);
        is_classic = strcmp(randist_get_method(g), "fast1") != 0;
        randist_clear_error();
        feclearexcept(TRAPS);
        if (kind < 3)
            with_any_parameters(g, count);
        else if (kind < 5)
            with_constants(g, count);
        else if (kind < 7)
            in_arithmetic(g, count);
        else if (kind < 8)
            in_the_library(g, count);
        else
            g = rearranged(g, count);
        if (randist_last_status() == RANDIST_OK && !is_classic && fetestexcept(TRAPS)) {
            fprintf(stderr, "%s: step %d raised flags %#x\n", name, step, fetestexcept(TRAPS));
            failures++;
        }
        note((uint64_t)randist_last_status());
        if (below(20) == 0) pinned = hash_words(pinned, state, randist_get_state(g, state, 700));
    }
    printf("%s %016" PRIx64 " %016" PRIx64 "\n", name, pinned, whole);
    randist_free(g);
}

static int own_engine(uint64_t *words, size_t n, void *state) {
    while (n--) *words++ = next((uint64_t *)state);
    return 0;
}

int main(void) {
    uint64_t state = 1;
    for (size_t i = 0; i < randist_engine_count(); i++) {
        const char *name = randist_engine_name(i);
        if (randist_engine_state_words(name) <= 0) continue;
        /* Each engine has a script of its own, which a new engine does not disturb. */
        script = 0;
        for (const char *c = name; *c; c++) script = script * 131 + (uint64_t)*c;
        interleave(name, randist_new(name, 7));
    }
    script = 0;
    interleave("callback", randist_from_callback(own_engine, &state));
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
