// What both editions of Random.h need from librandist: codes and errors.
// Nothing here is for programs to use. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_SUPPORT_H
#define RANDIST_DROPIN_SUPPORT_H

#include "../randist.h"
#include "standard.h"

#if defined(__cpp_exceptions) || defined(__EXCEPTIONS)
#define RANDIST_DROPIN_THROWS 1
#endif

#define RANDIST_DROPIN_INLINE inline __attribute__((always_inline))

// A strict -std hides M_PI on some platforms.
#define RANDIST_DROPIN_PI double(3.14159265358979323846L)

// The cheapest draws are compiled into the program where that is known to give the library's bits:
// doubles in SSE registers, long doubles of 64 bits, and one maths library for the whole process.
#if defined(RANDIST_INLINE_DRAWS) && defined(__x86_64__) && defined(__ELF__) &&                    \
    __LDBL_MANT_DIG__ == 64 && (__FLT_EVAL_METHOD__ == 0 || __FLT_EVAL_METHOD__ == 16)
#define RANDIST_DROPIN_QUICK 1
#endif

#if defined(__has_attribute) && defined(__ELF__)
#if __has_attribute(noplt)
// Saves a jump on every call.
#define RANDIST_DROPIN_DIRECT __attribute__((noplt))
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wredundant-decls"
extern "C" {
__typeof__(randist_dropin_draw) randist_dropin_draw RANDIST_DROPIN_DIRECT;
__typeof__(randist_dropin_draw_vector) randist_dropin_draw_vector RANDIST_DROPIN_DIRECT;
__typeof__(randist_dropin_recall) randist_dropin_recall RANDIST_DROPIN_DIRECT;
}
#pragma GCC diagnostic pop
#endif
#endif
#ifndef RANDIST_DROPIN_DIRECT
#define RANDIST_DROPIN_DIRECT
#endif

namespace randist_dropin {

// These numbers are compiled into programs, so each list only ever grows at its end.
struct Code {
    enum Engine { ran1v3, kiss, jkiss, lfsr88, lfsr113, jlkiss, jlkiss64, lfsr258 };
    enum Jump { ahead, back, ahead_pow2, back_pow2, cycle };
    // clang-format off
    enum Law {
        arcsine, beta, cauchy, chi_square, cosine, double_log, erlang, exponential, extreme_value,
        f_ratio, gamma, laplace, logarithmic, logistic, lognormal, normal, parabolic, pareto,
        pearson5, pearson6, power, raab_green, rayleigh, student_t, triangular, uniform, weibull,
        bernoulli, binomial, geometric, hypergeometric, negative_binomial, pascal_trials, poisson,
        uniform_discrete
    };
    enum VectorLaw {
        point_in_box, bivariate_normal, bivariate_uniform, correlated_normal, correlated_uniform,
        circular_uniform, spherical, spherical_nd
    };
    enum Remembered {
        avoidance_point, sample_row, interpolation,
        avoidance, empirical, empirical_discrete, sample, sample_once
    };
    // clang-format on
    enum Words { combined_words = 6, shuffled_words = 19, memory_words = 6 };
    // An engine that is one word, which has been drawn already.
    enum Held { held_word = 9 };
    enum Option { fast_option = 1, isolate_option = 2, unchecked_option = 4 };

    // clang-format off
    static const int options =
#ifdef RANDIST_FAST
        fast_option |
#endif
#ifdef RANDIST_ISOLATE
        isolate_option |
#endif
#ifdef RANDIST_UNCHECKED
        unchecked_option |
#endif
        0;
    // clang-format on
};

__attribute__((noreturn, noinline, cold)) inline void dropin_fail(randist_status dropin_status,
                                                                  const char *dropin_message) {
#ifdef RANDIST_DROPIN_THROWS
    switch (dropin_status) {
    case RANDIST_ERROR_ARGUMENT: throw std::invalid_argument(dropin_message);
    case RANDIST_ERROR_RANGE: throw std::overflow_error(dropin_message);
    case RANDIST_ERROR_MEMORY: throw std::bad_alloc();
    default: throw std::runtime_error(dropin_message);
    }
#else
    static_cast<void>(dropin_status);
    std::fprintf(stderr, "%s\n", dropin_message);
    std::abort();
#endif
}

inline void dropin_check(randist_status dropin_status) {
    if (__builtin_expect(dropin_status != RANDIST_OK, 0))
        dropin_fail(dropin_status, randist_last_error());
}

} // namespace randist_dropin

#endif
