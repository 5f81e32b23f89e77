// What both editions of Random.h need from librandist: codes, errors and remembered state.
// Nothing here is for programs to use. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_SUPPORT_H
#define RANDIST_DROPIN_SUPPORT_H

#include "../randist.h"

// These headers include no standard header that the original does not lead to. Each would take
// names from programs: <cstring> has `index`, and `using namespace std` exposes the rest.
#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>

#if defined(__cpp_exceptions) || defined(__EXCEPTIONS)
#define RANDIST_DROPIN_THROWS 1
#endif

#if defined(__has_attribute) && defined(__ELF__)
#if __has_attribute(noplt)
// Saves a jump on every draw.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wredundant-decls"
extern "C" {
__typeof__(randist_dropin_draw) randist_dropin_draw __attribute__((noplt));
__typeof__(randist_dropin_draw_vector) randist_dropin_draw_vector __attribute__((noplt));
__typeof__(randist_dropin_recall) randist_dropin_recall __attribute__((noplt));
__typeof__(randist_dropin_step) randist_dropin_step __attribute__((noplt));
}
#pragma GCC diagnostic pop
#endif
#endif

namespace randist_dropin {

// These numbers are compiled into programs, so each list only ever grows at its end.
struct Code {
    enum Engine { ran1v3, kiss, jkiss, lfsr88, lfsr113, jlkiss, jlkiss64, lfsr258 };
    enum Jump { ahead, back, ahead_pow2, back_pow2, cycle };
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
    enum Words { combined_words = 6, shuffled_words = 19, memory_words = 6 };

#ifdef RANDIST_FAST
    static const int fast = 1;
#else
    static const int fast = 0;
#endif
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

// The spare normal, the avoidance counter and the data tables. As in the original, all objects of
// one Owner share them, unless RANDIST_ISOLATE is defined. The layout is the same either way.
template <class Owner> class Memory {
public:
    Memory() : spare_(), words_() {}

#ifdef RANDIST_ISOLATE
    Memory(const Memory &original) : spare_(), words_() { *this = original; }
    ~Memory() { randist_dropin_assign(words_, 0); }

    Memory &operator=(const Memory &original) {
        dropin_check(randist_dropin_assign(words_, original.words_));
        spare_[0] = original.spare_[0];
        spare_[1] = original.spare_[1];
        return *this;
    }

    static const int isolated = 1;
    double *spare() { return spare_; }
    uint64_t *words() { return words_; }
#else
    Memory(const Memory &) : spare_(), words_() {}
    Memory &operator=(const Memory &) { return *this; }

    // Plain zeros, which are in place before any constructor runs and outlast every destructor.
    static const int isolated = 0;
    static double *spare() {
        static __thread double shared_spare[2];
        return shared_spare;
    }
    static uint64_t *words() {
        static uint64_t shared_words[Code::memory_words];
        return shared_words;
    }
#endif

private:
    double spare_[2];
    // Mutable, because a copy takes the lock that is in here.
    mutable uint64_t words_[Code::memory_words];
};

} // namespace randist_dropin

#endif
