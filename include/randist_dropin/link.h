// Lends a Generator<T> to the library for one call. C++11.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_LINK_H
#define RANDIST_DROPIN_LINK_H

#include "engine.h"
#ifdef RANDIST_DROPIN_QUICK
#include "quick/uniforms.h"
#endif

namespace randist_dropin {

// Steps one of the seven engines for the quick draws.
template <class T> struct Borrowed {
    Generator<T> *generator;

    RANDIST_DROPIN_INLINE bool is_ready() const {
        return generator && generator->dropin_is_plain();
    }

#ifdef RANDIST_DROPIN_QUICK
    typedef quick::Fraction<typename std::conditional<sizeof(T) == 4, uint32_t, uint64_t>::type>
        Unit;
    // The library multiplies uniforms of 32 bits without long double.
    static const int poisson_octaves = sizeof(T) == 4 ? 0 : 9;
    static const unsigned most_trials = 8;

    RANDIST_DROPIN_INLINE uint64_t word() const { return generator->rng64(); }
    RANDIST_DROPIN_INLINE Unit next() const {
        return {decltype(Unit::output)(sizeof(T) == 4 ? generator->rng32() : generator->rng64())};
    }
#endif
};

// One of the seven engines lends its state. Any other type, their subclasses included, is called
// back for each uniform.
template <class T> class Link {
public:
    explicit Link(Generator<T> *generator) {
        if (!generator) dropin_fail(RANDIST_ERROR_ARGUMENT, "Random: the generator is NULL");
        if (Borrowed<T>{generator}.is_ready()) {
            engine_ = state_of(generator);
        } else {
            engine_ = callback_;
            randist_dropin_attach(callback_, next_uniform, generator);
        }
    }
    Link(const Link &) = delete;
    Link &operator=(const Link &) = delete;

    uint64_t *engine() { return engine_; }

    static void check(randist_status dropin_status) {
        if (__builtin_expect(dropin_status != RANDIST_OK, 0)) fail(dropin_status);
    }

private:
    static uint64_t *state_of(Generator<T> *generator) {
        // Hides the object's real type, or GCC warns of this cast on a path that it never takes.
        __asm__("" : "+r"(generator));
        return static_cast<DropinEngine<T> *>(generator)->dropin_state;
    }

    // An exception from the program's generator waits here while the library returns.
    static std::exception_ptr &pending() {
        static thread_local std::exception_ptr dropin_pending;
        return dropin_pending;
    }

    [[noreturn]] __attribute__((noinline, cold)) static void fail(randist_status dropin_status) {
#ifdef RANDIST_DROPIN_THROWS
        if (dropin_status == RANDIST_ERROR_SOURCE && pending()) {
            std::exception_ptr dropin_thrown;
            std::swap(dropin_thrown, pending());
            std::rethrow_exception(dropin_thrown);
        }
#endif
        dropin_fail(dropin_status, randist_last_error());
    }

    static void draw(Generator<T> &generator, double *dropin_parts) {
        if (sizeof(T) == 4) {
            dropin_parts[0] = generator.rng32_01();
        } else {
            const Split dropin_unit(generator.rng64_01());
            dropin_parts[0] = dropin_unit.head;
            dropin_parts[1] = dropin_unit.tail;
        }
    }

    static int next_uniform(void *generator, double *dropin_parts) {
#ifdef RANDIST_DROPIN_THROWS
        try {
            draw(*static_cast<Generator<T> *>(generator), dropin_parts);
        } catch (...) {
            pending() = std::current_exception();
            return 1;
        }
#else
        draw(*static_cast<Generator<T> *>(generator), dropin_parts);
#endif
        return 0;
    }

    uint64_t *engine_;
    uint64_t callback_[Code::combined_words];
};

} // namespace randist_dropin

#endif
