// What the seven engines of the 2017 edition share. C++11.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_ENGINE_H
#define RANDIST_DROPIN_ENGINE_H

#include "generator.h"
#include "recurrences.h"

namespace randist_dropin {

template <class T> class Link;

inline void dropin_warn_once(const char *dropin_message) {
    static bool dropin_warned;
    if (!__atomic_test_and_set(&dropin_warned, __ATOMIC_RELAXED))
        std::fprintf(stderr, "randist: warning: this state is degenerate: %s\n", dropin_message);
}

// Each function calls the same virtual functions as the original's, so that overrides take effect
// in the same places. Scaling by a power of two is exact under any compiler flags.
template <class T> class DropinEngine : public Generator<T> {
public:
    void setState(std::vector<T> words) override {
        uint64_t dropin_wide[dropin_most];
        const size_t dropin_count = std::min(words.size(), size_t(dropin_most));
        std::copy_n(words.begin(), dropin_count, dropin_wide);
        int dropin_stuck = 0;
        dropin_check(
            randist_dropin_set_state(dropin_state, dropin_wide, dropin_count, &dropin_stuck));
        if (dropin_stuck) dropin_warn_once("a shift register is 0 or a carry is stuck");
    }

    void getState(std::vector<T> &words) override {
        uint64_t dropin_wide[dropin_most];
        const size_t dropin_count = std::min(words.size(), size_t(dropin_most));
        // Words that the engine does not have stay as they are.
        std::copy_n(words.begin(), dropin_count, dropin_wide);
        dropin_check(randist_dropin_get_state(dropin_state, dropin_wide, dropin_count));
        for (size_t dropin_at = 0; dropin_at < dropin_count; ++dropin_at)
            words[dropin_at] = T(dropin_wide[dropin_at]);
    }

protected:
    // The state is that of randist_new(name, 0).
    explicit DropinEngine(Code::Engine dropin_kind) {
        dropin_check(randist_dropin_seed(dropin_state, dropin_kind, 0, nullptr));
    }

    RANDIST_DROPIN_INLINE uint64_t *dropin_parts() { return dropin_state + 1; }

    void dropin_jump(Code::Jump how, uintmax_t exponent, uintmax_t extra) {
        dropin_check(randist_dropin_jump(dropin_state, how, exponent, extra));
    }

    // The rng64 of a 32-bit engine, whose own rng32 is `step`.
    template <uint32_t step(uint64_t *)> RANDIST_DROPIN_INLINE uint64_t dropin_two_steps() {
        if (!this->dropin_is_plain()) return dropin_two_calls();
        const uint64_t low = step(dropin_parts());
        return low | uint64_t(step(dropin_parts())) << 32;
    }

    // It works on halves, since a conversion from an unsigned number of 64 bits has a branch.
    static RANDIST_DROPIN_INLINE long double dropin_fraction(uint64_t bits) {
        const double unit = 1. / 65536 / 65536;
        const double high = uint32_t(bits >> 32) * unit, low = uint32_t(bits) * unit * unit;
        if (sizeof(T) == 8) return static_cast<long double>(high) + low;
        // The 32-bit engines round to a double first.
        const volatile double rounded = high + low;
        return rounded;
    }

private:
    friend class Link<T>;
    enum { dropin_most = Code::combined_words - 1 };

    __attribute__((noinline)) uint64_t dropin_two_calls() {
        const uint64_t low = this->rng32();
        return low | uint64_t(this->rng32()) << 32;
    }

    uint64_t dropin_state[Code::combined_words];
};

} // namespace randist_dropin

// Each engine declares every member itself, so that a pointer to one has the original's type.
#define RANDIST_DROPIN_ENGINE_MEMBERS(Word)                                                        \
    void getState(std::vector<Word> &words) override { DropinEngine::getState(words); }            \
    void jump_ahead(uintmax_t steps) override {                                                    \
        dropin_jump(randist_dropin::Code::ahead, 0, steps);                                        \
    }                                                                                              \
    void jump_ahead(uintmax_t exponent, uintmax_t extra) override {                                \
        dropin_jump(randist_dropin::Code::ahead_pow2, exponent, extra);                            \
    }                                                                                              \
    void jump_back(uintmax_t steps) override {                                                     \
        dropin_jump(randist_dropin::Code::back, 0, steps);                                         \
    }                                                                                              \
    void jump_back(uintmax_t exponent, uintmax_t extra) override {                                 \
        dropin_jump(randist_dropin::Code::back_pow2, exponent, extra);                             \
    }                                                                                              \
    void jump_cycle() override { dropin_jump(randist_dropin::Code::cycle, 0, 0); }                 \
    double rng32_01() override { return rng32() * (1. / 65536 / 65536); }                          \
    long double rng64_01() override { return dropin_fraction(rng64()); }

#endif
