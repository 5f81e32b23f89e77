// The engine inside a Random of the 2000 edition. Programs store these bytes. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_SHUFFLED_H
#define RANDIST_DROPIN_SHUFFLED_H

#include "recurrences.h"
#ifdef RANDIST_DROPIN_QUICK
#include "quick/uniforms.h"
#endif

namespace randist_dropin {

#ifdef RANDIST_FAST
// jlkiss64 gives 64 good bits a step, where ran1v3 needs three steps and a hash.
struct State2000 {
    static const Code::Engine own_kind = Code::jlkiss64;
    uint64_t kind, parts[Code::shuffled_words - 1];
};
#else
struct State2000 {
    static const Code::Engine own_kind = Code::ran1v3;
    static const uint32_t modulus = 0x7fffffff, own_multiplier = 69621;
    uint64_t kind;
    uint32_t multiplier, current, last, slots[32], padding;
};
#endif

// Steps that engine for the quick draws.
struct Embedded {
    State2000 *state;

#ifdef RANDIST_DROPIN_QUICK
    // An object that was read from a file can hold the other kind.
    RANDIST_DROPIN_INLINE bool is_ready() const { return state->kind == State2000::own_kind; }

#ifdef RANDIST_FAST
    RANDIST_DROPIN_INLINE uint64_t word() const { return step::jlkiss64(state->parts); }
#else
    typedef quick::Quotient Unit;
    static const int poisson_octaves = 4;
    static const unsigned most_trials = 16;

    RANDIST_DROPIN_INLINE Unit next() const {
        // 2^31 is 1 modulo the prime. The sum passes the prime in one step of 60,000.
        const uint64_t product = uint64_t(State2000::own_multiplier) * state->current;
        uint32_t fresh = (uint32_t(product) & State2000::modulus) + uint32_t(product >> 31);
        uint32_t last = state->last;
        // The barriers keep these two as branches, for which the next step need not wait.
        if (__builtin_expect(fresh > State2000::modulus, 0)) {
            __asm__ __volatile__("" : "+r"(fresh));
            fresh -= State2000::modulus;
        }
        if (__builtin_expect(last > State2000::modulus, 0)) {
            // Only in an object that was overwritten.
            __asm__ __volatile__("" : "+r"(last));
            last &= State2000::modulus;
        }
        uint32_t *const slots = state->slots, &slot = *(slots + (last >> 26));
        const Unit unit = {slot};
        slot = fresh;
        state->last = unit.output;
        // Volatile, or GCC joins it with the last store, and the next step waits twice as long.
        static_cast<volatile uint32_t &>(state->current) = fresh;
        return unit;
    }
#endif
#endif
};

} // namespace randist_dropin

#endif
