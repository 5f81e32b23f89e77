/* randist's generators for programs that use GSL. C99 and C++98; link with both libraries.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *   gsl_rng_alloc(randist_gsl_type)   the default engine as an ordinary GSL generator, which can be
 *                                     seeded, copied, written and read
 *   randist_gsl_wrap(rng)             a gsl_rng that draws from a generator of yours, so that calls
 *                                     of GSL and of randist can share one sequence
 *   randist_gsl_unwrap(r)             the generator behind such a gsl_rng
 *
 * Each draw takes one 64-bit word. gsl_rng_get gives its high 32 bits, and gsl_rng_uniform its
 * high 53, as randist_uniform(rng, 0, 1) does. Errors go to GSL's handler. */
#ifndef RANDIST_GSL_H
#define RANDIST_GSL_H

#include "randist.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <stdlib.h>

/* GSL compares types by their addresses, so all sources of a program must share one definition. */
#if defined(_MSC_VER) || defined(__MINGW32__)
#define RANDIST_GSL_SHARED __declspec(selectany)
#else
#define RANDIST_GSL_SHARED __attribute__((__weak__))
#endif

#ifdef __cplusplus
#define RANDIST_GSL_AS(type, value) static_cast<type>(value)
#define RANDIST_GSL_CONST extern const
extern "C" {
#else
#define RANDIST_GSL_AS(type, value) ((type)(value))
#define RANDIST_GSL_CONST const
#endif

/* The word after an error whose handler returns. On 0, many of GSL's samplers would never end. */
#define RANDIST_GSL_FAILED (RANDIST_GSL_AS(uint64_t, 9) << 60)

/* gsl_rng_fwrite stores these bytes, so their layout is permanent. */
struct randist_gsl_state {
    uint64_t randist_seed;
    uint64_t randist_drawn;
    /* Word number n of the sequence is at n % 512. */
    uint64_t randist_words[512];
};

static inline void randist_gsl_set(void *randist_bytes, unsigned long randist_value) {
    struct randist_gsl_state *randist_s = RANDIST_GSL_AS(struct randist_gsl_state *, randist_bytes);
    randist_s->randist_seed = randist_value;
    randist_s->randist_drawn = 0;
}

/* GSL frees a state without telling us, so the generator lives only as long as this call. */
static inline int randist_gsl_refill(struct randist_gsl_state *randist_s) {
    randist_rng *randist_g = randist_new("ars7", randist_s->randist_seed);
    /* The engine counts its position in outputs of 32 bits. */
    int randist_is_done = randist_g &&
                          randist_seek(randist_g, 0, 2 * randist_s->randist_drawn) == RANDIST_OK &&
                          randist_u64_fill(randist_g, randist_s->randist_words, 512) == RANDIST_OK;
    randist_free(randist_g);
    if (!randist_is_done) gsl_error(randist_last_error(), __FILE__, __LINE__, GSL_EFAILED);
    return randist_is_done;
}

static inline uint64_t randist_gsl_word(void *randist_bytes) {
    struct randist_gsl_state *randist_s = RANDIST_GSL_AS(struct randist_gsl_state *, randist_bytes);
    if (randist_s->randist_drawn % 512 == 0 && !randist_gsl_refill(randist_s))
        return RANDIST_GSL_FAILED;
    return randist_s->randist_words[randist_s->randist_drawn++ % 512];
}

/* GSL sees, and so copies and stores, only the first two fields. Bytes that came from another
 * generator or another time then disagree with their place or with the count after them. */
struct randist_gsl_wrapper {
    const void *randist_place;
    uint64_t randist_seen;
    uint64_t randist_drawn;
    randist_rng *randist_generator;
};

static inline struct randist_gsl_wrapper *randist_gsl_original(void *randist_bytes) {
    struct randist_gsl_wrapper *randist_w =
        RANDIST_GSL_AS(struct randist_gsl_wrapper *, randist_bytes);
    if (randist_w->randist_place == randist_bytes &&
        randist_w->randist_seen == randist_w->randist_drawn)
        return randist_w;
    GSL_ERROR_NULL("GSL cannot copy or restore a wrapped generator: use randist_clone, or "
                   "randist_save and randist_load, and wrap the result",
                   GSL_EINVAL);
}

static inline void randist_gsl_wrapped_set(void *randist_bytes, unsigned long randist_value) {
    (void)randist_bytes;
    (void)randist_value;
    GSL_ERROR_VOID("GSL cannot seed a wrapped generator: give the seed to randist_new", GSL_EINVAL);
}

static inline uint64_t randist_gsl_wrapped_word(void *randist_bytes) {
    struct randist_gsl_wrapper *randist_w = randist_gsl_original(randist_bytes);
    uint64_t randist_word;
    if (!randist_w) return RANDIST_GSL_FAILED;
    randist_w->randist_seen = ++randist_w->randist_drawn;
    /* A failure gives 0, which an engine gives once in 2^64 words. */
    randist_word = randist_u64(randist_w->randist_generator);
    if (randist_word != 0 || randist_last_status() == RANDIST_OK) return randist_word;
    GSL_ERROR_VAL(randist_last_error(), GSL_EFAILED, RANDIST_GSL_FAILED);
}

#define RANDIST_GSL_TYPE(type, name, size, prefix)                                                 \
    static inline unsigned long prefix##_get(void *randist_bytes) {                                \
        return RANDIST_GSL_AS(uint32_t, prefix##_word(randist_bytes) >> 32);                       \
    }                                                                                              \
    static inline double prefix##_get_double(void *randist_bytes) {                                \
        return RANDIST_GSL_AS(double, prefix##_word(randist_bytes) >> 11) / 9007199254740992.0;    \
    }                                                                                              \
    extern const gsl_rng_type type[1];                                                             \
    RANDIST_GSL_SHARED RANDIST_GSL_CONST gsl_rng_type type[1] = {                                  \
        {name, 0xffffffffUL, 0, size, prefix##_set, prefix##_get, prefix##_get_double}}
RANDIST_GSL_TYPE(randist_gsl_type, "randist", sizeof(struct randist_gsl_state), randist_gsl);
RANDIST_GSL_TYPE(randist_gsl_wrapped_type, "randist-wrapped",
                 offsetof(struct randist_gsl_wrapper, randist_drawn), randist_gsl_wrapped);

/* Free the result with gsl_rng_free, which leaves the generator alone. */
static inline gsl_rng *randist_gsl_wrap(randist_rng *randist_g) {
    gsl_rng *randist_r;
    struct randist_gsl_wrapper *randist_w;
    if (!randist_g) GSL_ERROR_NULL("randist_gsl_wrap: the generator is NULL", GSL_EFAULT);
    randist_r = RANDIST_GSL_AS(gsl_rng *, malloc(sizeof *randist_r));
    randist_w = RANDIST_GSL_AS(struct randist_gsl_wrapper *, calloc(1, sizeof *randist_w));
    if (!randist_r || !randist_w) {
        free(randist_r);
        free(randist_w);
        GSL_ERROR_NULL("randist_gsl_wrap: out of memory", GSL_ENOMEM);
    }
    randist_w->randist_place = randist_w;
    randist_w->randist_generator = randist_g;
    randist_r->type = randist_gsl_wrapped_type;
    randist_r->state = randist_w;
    return randist_r;
}

static inline randist_rng *randist_gsl_unwrap(const gsl_rng *randist_r) {
    struct randist_gsl_wrapper *randist_w;
    if (!randist_r || randist_r->type != randist_gsl_wrapped_type)
        GSL_ERROR_NULL("randist_gsl_unwrap: not a result of randist_gsl_wrap", GSL_EINVAL);
    randist_w = randist_gsl_original(randist_r->state);
    return randist_w ? randist_w->randist_generator : NULL;
}

#ifdef __cplusplus
}
#endif

#undef RANDIST_GSL_AS
#undef RANDIST_GSL_CONST
#undef RANDIST_GSL_FAILED
#undef RANDIST_GSL_SHARED
#undef RANDIST_GSL_TYPE

#endif
