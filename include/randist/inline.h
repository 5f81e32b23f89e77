/* The common case of the cheapest draws, compiled into the caller as getc's is. randist.h includes
 * this file. Nothing that it adds is for programs to use. C99 and C++98.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each definition stands for the library's function of that name, and gives the same bits. It takes
 * a word that the generator has read ahead; in any case that is not plain, it leaves the word alone
 * and has the library do the whole draw.
 *
 * The caller's flags must not change a bit. So parameters are judged by their bits, the
 * multiply-add is an instruction, and whatever is rounded passes a barrier. Every name has the
 * prefix, so that a program's own macros cannot hit it. */
#ifndef RANDIST_INLINE_H
#define RANDIST_INLINE_H

#if !defined(RANDIST_NO_INLINE) && defined(__GNUC__) && defined(__OPTIMIZE__) &&                   \
    !defined(__NO_INLINE__) && !defined(__CUDACC__) && !defined(__NVCOMPILER) &&                   \
    defined(__SIZEOF_INT128__) && __SIZEOF_POINTER__ == 8 &&                                       \
    ((defined(__x86_64__) && defined(__SSE2_MATH__)) ||                                            \
     (defined(__aarch64__) && defined(__ARM_FP)))

#define RANDIST_INLINE_DRAWS 1

/* Never compiled on its own: its address, and a call that is not inlined, go to the library. */
#define RANDIST_INLINE extern __inline__ __attribute__((__gnu_inline__))
#define RANDIST_INLINE_PART extern __inline__ __attribute__((__gnu_inline__, __always_inline__))
#define RANDIST_USUALLY(condition) (__builtin_expect(!!(condition), 1) != 0)

#ifdef __cplusplus
#define RANDIST_AS(type, value) static_cast<type>(value)
extern "C" {
#else
#define RANDIST_AS(type, value) ((type)(value))
#endif

/* Where uint64_t is unsigned long, a store to one cannot alias a cursor of this type. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wlong-long"
__extension__ typedef unsigned long long randist_inline_offset;
#pragma GCC diagnostic pop
__extension__ typedef unsigned __int128 randist_inline_product;

/* The start of every generator. Offsets count bytes from here. While the next one is below a limit,
 * a draw of that kind can be taken at it. */
typedef struct randist_inline_cursor {
    randist_inline_offset randist_next;
    randist_inline_offset randist_word_limit;
    /* 0 under a classic method, and on a processor that cannot fuse a multiply-add. */
    randist_inline_offset randist_variate_limit;
    randist_inline_offset randist_u32_limit;
    randist_inline_offset randist_u32_step;
} randist_inline_cursor;

struct randist_inline_support {
    const double *randist_normal_widths;
    const double *randist_exponential_widths;
    uint32_t (*randist_whole_u32)(randist_rng *);
    uint64_t (*randist_whole_u64)(randist_rng *);
    double (*randist_whole_unit_closed)(randist_rng *);
    double (*randist_whole_unit_closed_open)(randist_rng *);
    double (*randist_whole_unit_open)(randist_rng *);
    double (*randist_whole_unit_open_closed)(randist_rng *);
    double (*randist_whole_uniform)(randist_rng *, double, double);
    double (*randist_whole_normal)(randist_rng *, double, double);
    double (*randist_whole_exponential)(randist_rng *, double, double);
    int64_t (*randist_whole_bernoulli)(randist_rng *, double);
    int64_t (*randist_whole_uniform_discrete)(randist_rng *, int64_t, int64_t);
};

/* A library without the cursor lacks this, so a program that draws inline cannot be loaded on it.
 */
extern __attribute__((__visibility__("default")))
const struct randist_inline_support randist_inline_1;

#define RANDIST_READY(limit)                                                                       \
    (RANDIST_USUALLY(randist_c) && RANDIST_USUALLY(randist_c->randist_next < randist_c->limit))
/* The bits of the double 2^power. */
#define RANDIST_TWO_TO(power) (RANDIST_AS(uint64_t, 1023 + (power)) << 52)

RANDIST_INLINE_PART randist_inline_cursor *randist_inline_of(randist_rng *randist_g) {
    return RANDIST_AS(randist_inline_cursor *, RANDIST_AS(void *, randist_g));
}

RANDIST_INLINE_PART const char *randist_inline_place(randist_inline_cursor *randist_c) {
    return RANDIST_AS(char *, RANDIST_AS(void *, randist_c)) + randist_c->randist_next;
}

RANDIST_INLINE_PART uint64_t randist_inline_peek(randist_inline_cursor *randist_c) {
    uint64_t randist_word;
    __builtin_memcpy(&randist_word, randist_inline_place(randist_c), 8);
    return randist_word;
}

RANDIST_INLINE_PART uint64_t randist_inline_take(randist_inline_cursor *randist_c) {
    uint64_t randist_word = randist_inline_peek(randist_c);
    randist_c->randist_next += 8;
    return randist_word;
}

RANDIST_INLINE_PART uint64_t randist_inline_bits(double randist_x) {
    uint64_t randist_word;
    __builtin_memcpy(&randist_word, &randist_x, 8);
    return randist_word;
}

RANDIST_INLINE_PART double randist_inline_real(uint64_t randist_word) {
    double randist_x;
    __builtin_memcpy(&randist_x, &randist_word, 8);
    return randist_x;
}

/* The same value, about which the compiler knows nothing. */
RANDIST_INLINE_PART double randist_inline_barrier(double randist_x) {
#ifdef __x86_64__
    __asm__("" : "+x"(randist_x));
#else
    __asm__("" : "+w"(randist_x));
#endif
    return randist_x;
}

/* Volatile, so that it cannot be moved above the check that the processor has it. */
RANDIST_INLINE_PART double randist_inline_fma(double randist_x, double randist_factor,
                                              double randist_term) {
#ifdef __x86_64__
    __asm__ __volatile__("vfmadd213sd {%2, %1, %0|%0, %1, %2}"
                         : "+x"(randist_x)
                         : "x"(randist_factor), "x"(randist_term));
#else
    __asm__ __volatile__("fmadd %d0, %d0, %d1, %d2"
                         : "+w"(randist_x)
                         : "w"(randist_factor), "w"(randist_term));
#endif
    return randist_x;
}

/* Up to 2^53 steps of 2^-53, which is exact. */
RANDIST_INLINE_PART double randist_inline_steps(uint64_t randist_count) {
    return randist_inline_barrier(RANDIST_AS(double, RANDIST_AS(int64_t, randist_count)) *
                                  randist_inline_real(RANDIST_TWO_TO(-53)));
}

/* Whether the compiler can see that these are 0 and 1. */
RANDIST_INLINE_PART int randist_inline_is_standard(double randist_zero, double randist_one) {
    uint64_t randist_difference =
        randist_inline_bits(randist_zero) | (randist_inline_bits(randist_one) ^ RANDIST_TWO_TO(0));
    return __builtin_constant_p(randist_difference) && randist_difference == 0;
}

/* Whether it is a number, and far from overflow. */
RANDIST_INLINE_PART int randist_inline_is_moderate(double randist_x) {
    return randist_inline_bits(randist_x) << 1 < RANDIST_TWO_TO(1000) << 1;
}

/* These tests are joined by &, so that a loop with fixed parameters is left with one branch. */
RANDIST_INLINE_PART int randist_inline_are_moderate(double randist_location, double randist_scale) {
    int randist_is_scale = randist_inline_bits(randist_scale) < RANDIST_TWO_TO(1000);
    return RANDIST_USUALLY(randist_inline_is_moderate(randist_location) & randist_is_scale);
}

/* The library caps a uniform at the double below `max`. A cap that counts as 0 turns -0 to 0. */
RANDIST_INLINE_PART int randist_inline_are_ends(double randist_min, double randist_max) {
    int randist_is_top = randist_inline_bits(randist_max) - 1 >= RANDIST_TWO_TO(-1022);
    return RANDIST_USUALLY(randist_inline_is_moderate(randist_min) & randist_is_top &
                           randist_inline_is_moderate(randist_max));
}

/* Whether the compiler can see that they are in order, and that a value at `min` needs no care. */
RANDIST_INLINE_PART int randist_inline_are_known_ends(double randist_min, double randist_max) {
    uint64_t randist_low = randist_inline_bits(randist_min);
    return __builtin_constant_p(randist_min) && __builtin_constant_p(randist_max) &&
           randist_inline_are_ends(randist_min, randist_max) && randist_min < randist_max &&
           (randist_low == 0 || randist_low << 1 >= RANDIST_TWO_TO(-900) << 1);
}

RANDIST_INLINE_PART int randist_inline_is_chance(double randist_p) {
    return RANDIST_USUALLY(randist_inline_bits(randist_p) <= RANDIST_TWO_TO(0));
}

/* The word's high 52 bits, under the bits of `high`, less `offset`, are a place in its layer. */
RANDIST_INLINE_PART double randist_inline_ziggurat(uint64_t randist_word,
                                                   const double *randist_widths,
                                                   uint64_t randist_high, uint64_t randist_offset,
                                                   double randist_location, double randist_scale) {
    double randist_place =
        randist_inline_barrier(randist_inline_real(randist_word >> 12 | randist_high) -
                               randist_inline_real(randist_offset));
    double randist_z = randist_inline_barrier(randist_place * randist_widths[randist_word & 2047]);
    if (randist_inline_is_standard(randist_location, randist_scale)) return randist_z;
    return randist_inline_fma(randist_z, randist_scale, randist_location);
}

/* Whether the ziggurat's common case applies: the word's low 11 bits name one of the layers. */
RANDIST_INLINE_PART int randist_inline_is_layer(randist_inline_cursor *randist_c,
                                                uint64_t randist_layers, double randist_location,
                                                double randist_scale) {
    return randist_inline_are_moderate(randist_location, randist_scale) &&
           RANDIST_READY(randist_variate_limit) &&
           RANDIST_USUALLY((randist_inline_peek(randist_c) & 2047) < randist_layers);
}

/* Each of the next functions stores a value and returns 1, or takes no word and returns 0.
 * randist.hpp uses them too. */

RANDIST_INLINE_PART int randist_inline_u64(randist_inline_cursor *randist_c, uint64_t *randist_x) {
    if (!RANDIST_READY(randist_word_limit)) return 0;
    *randist_x = randist_inline_take(randist_c);
    return 1;
}

RANDIST_INLINE_PART int randist_inline_uniform(randist_inline_cursor *randist_c, double randist_min,
                                               double randist_max, double *randist_x) {
    double randist_unit;
    if (!RANDIST_READY(randist_variate_limit)) return 0;
    randist_unit = randist_inline_steps(randist_inline_peek(randist_c) >> 11);
    if (randist_inline_is_standard(randist_min, randist_max)) {
        *randist_x = randist_unit;
    } else if (randist_inline_are_known_ends(randist_min, randist_max)) {
        *randist_x = randist_inline_fma(randist_unit, randist_max - randist_min, randist_min);
        if (!RANDIST_USUALLY(*randist_x < randist_max)) return 0;
    } else {
        if (!randist_inline_are_ends(randist_min, randist_max)) return 0;
        randist_min = randist_inline_barrier(randist_min);
        randist_max = randist_inline_barrier(randist_max);
        *randist_x = randist_inline_fma(randist_unit, randist_max - randist_min, randist_min);
        /* A value at an end needs care, and ends in the wrong order have nothing between them. */
        if (!RANDIST_USUALLY(randist_min < *randist_x)) return 0;
        if (!RANDIST_USUALLY(*randist_x < randist_max)) return 0;
    }
    randist_c->randist_next += 8;
    return 1;
}

RANDIST_INLINE_PART int randist_inline_normal(randist_inline_cursor *randist_c, double randist_mu,
                                              double randist_sigma, double *randist_x) {
    if (!randist_inline_is_layer(randist_c, 2045, randist_mu, randist_sigma)) return 0;
    /* From 2 to 4 and odd, less 3. */
    *randist_x = randist_inline_ziggurat(
        randist_inline_take(randist_c), randist_inline_1.randist_normal_widths,
        RANDIST_TWO_TO(1) | 1, RANDIST_TWO_TO(1) | RANDIST_AS(uint64_t, 1) << 51, randist_mu,
        randist_sigma);
    return 1;
}

RANDIST_INLINE_PART int randist_inline_exponential(randist_inline_cursor *randist_c,
                                                   double randist_a, double randist_b,
                                                   double *randist_x) {
    if (!randist_inline_is_layer(randist_c, 2044, randist_a, randist_b)) return 0;
    /* From 1 to 2, less the double below 1. */
    *randist_x = randist_inline_ziggurat(
        randist_inline_take(randist_c), randist_inline_1.randist_exponential_widths,
        RANDIST_TWO_TO(0), RANDIST_TWO_TO(0) - 1, randist_a, randist_b);
    return 1;
}

RANDIST_INLINE_PART int randist_inline_bernoulli(randist_inline_cursor *randist_c, double randist_p,
                                                 int64_t *randist_k) {
    /* The threshold is p 2^63. Negated, it converts even for p = 1. */
    uint64_t randist_scaled =
        randist_inline_bits(randist_p) + (RANDIST_AS(uint64_t, 2048 + 63) << 52);
    int64_t randist_negated;
    if (!randist_inline_is_chance(randist_p) || !RANDIST_READY(randist_variate_limit)) return 0;
    randist_negated = RANDIST_AS(int64_t, randist_inline_real(randist_scaled));
    *randist_k = RANDIST_AS(int64_t, randist_inline_take(randist_c) >> 1) + randist_negated < 0;
    return 1;
}

RANDIST_INLINE_PART int randist_inline_uniform_discrete(randist_inline_cursor *randist_c,
                                                        int64_t randist_i, int64_t randist_j,
                                                        int64_t *randist_k) {
    uint64_t randist_span = RANDIST_AS(uint64_t, randist_j) - RANDIST_AS(uint64_t, randist_i);
    randist_inline_product randist_product;
    if (!RANDIST_USUALLY(randist_i <= randist_j) || !RANDIST_READY(randist_variate_limit)) return 0;
    randist_product =
        RANDIST_AS(randist_inline_product, randist_inline_peek(randist_c)) * (randist_span + 1);
    /* Lemire's method never rejects a low word above the span. */
    if (!RANDIST_USUALLY(RANDIST_AS(uint64_t, randist_product) > randist_span)) return 0;
    randist_c->randist_next += 8;
    *randist_k = RANDIST_AS(int64_t, RANDIST_AS(uint64_t, randist_i) +
                                         RANDIST_AS(uint64_t, randist_product >> 64));
    return 1;
}

RANDIST_INLINE uint64_t randist_u64(randist_rng *randist_g) {
    uint64_t randist_x;
    if (randist_inline_u64(randist_inline_of(randist_g), &randist_x)) return randist_x;
    return randist_inline_1.randist_whole_u64(randist_g);
}

RANDIST_INLINE uint32_t randist_u32(randist_rng *randist_g) {
    randist_inline_cursor *randist_c = randist_inline_of(randist_g);
    uint32_t randist_half;
    if (!RANDIST_READY(randist_u32_limit)) return randist_inline_1.randist_whole_u32(randist_g);
    __builtin_memcpy(&randist_half, randist_inline_place(randist_c), 4);
    randist_c->randist_next += randist_c->randist_u32_step;
    return randist_half;
}

#define RANDIST_UNIT(name, steps)                                                                  \
    RANDIST_INLINE double randist_##name(randist_rng *randist_g) {                                 \
        randist_inline_cursor *randist_c = randist_inline_of(randist_g);                           \
        if (RANDIST_READY(randist_variate_limit)) {                                                \
            uint64_t randist_word = randist_inline_take(randist_c);                                \
            return randist_inline_steps(steps);                                                    \
        }                                                                                          \
        return randist_inline_1.randist_whole_##name(randist_g);                                   \
    }
RANDIST_UNIT(unit_closed, ((randist_word >> 10) + 1) >> 1)
RANDIST_UNIT(unit_closed_open, randist_word >> 11)
RANDIST_UNIT(unit_open, randist_word >> 11 | 1)
RANDIST_UNIT(unit_open_closed, (randist_word >> 11) + 1)

#define RANDIST_OF_TWO(type, name)                                                                 \
    RANDIST_INLINE type randist_##name(randist_rng *randist_g, type randist_a, type randist_b) {   \
        type randist_x;                                                                            \
        if (randist_inline_##name(randist_inline_of(randist_g), randist_a, randist_b, &randist_x)) \
            return randist_x;                                                                      \
        return randist_inline_1.randist_whole_##name(randist_g, randist_a, randist_b);             \
    }
RANDIST_OF_TWO(double, uniform)
RANDIST_OF_TWO(double, normal)
RANDIST_OF_TWO(double, exponential)
RANDIST_OF_TWO(int64_t, uniform_discrete)

RANDIST_INLINE int64_t randist_bernoulli(randist_rng *randist_g, double randist_p) {
    int64_t randist_k;
    if (randist_inline_bernoulli(randist_inline_of(randist_g), randist_p, &randist_k))
        return randist_k;
    return randist_inline_1.randist_whole_bernoulli(randist_g, randist_p);
}

#ifdef __cplusplus
}
#endif

#undef RANDIST_AS
#undef RANDIST_INLINE
#undef RANDIST_INLINE_PART
#undef RANDIST_OF_TWO
#undef RANDIST_READY
#undef RANDIST_TWO_TO
#undef RANDIST_UNIT
#undef RANDIST_USUALLY

#endif
#endif
