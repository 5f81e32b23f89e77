// What the seven engines of the 2017 edition share. C++11.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_ENGINE_H
#define RANDIST_DROPIN_ENGINE_H

#include "generator.h"

#include <algorithm>

namespace randist_dropin {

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

    void jump_ahead(uintmax_t steps) override { dropin_jump(Code::ahead, 0, steps); }
    void jump_ahead(uintmax_t exponent, uintmax_t extra) override {
        dropin_jump(Code::ahead_pow2, exponent, extra);
    }
    void jump_back(uintmax_t steps) override { dropin_jump(Code::back, 0, steps); }
    void jump_back(uintmax_t exponent, uintmax_t extra) override {
        dropin_jump(Code::back_pow2, exponent, extra);
    }
    void jump_cycle() override { dropin_jump(Code::cycle, 0, 0); }

    uint32_t rng32() override { return uint32_t(randist_dropin_step(dropin_state, 32)); }

    uint64_t rng64() override {
        if (sizeof(T) == 8) return randist_dropin_step(dropin_state, 64);
        const uint64_t dropin_low = this->rng32();
        return dropin_low | uint64_t(this->rng32()) << 32;
    }

    double rng32_01() override { return this->rng32() * (1. / 4294967296.); }

    long double rng64_01() override {
        const long double dropin_step = 1.L / 18446744073709551616.L;
        if (sizeof(T) == 8) return this->rng64() * dropin_step;
        // The 32-bit engines round to a double first.
        const volatile double dropin_rounded = double(this->rng64());
        return dropin_rounded * dropin_step;
    }

protected:
    // The state is that of randist_new(name, 0).
    explicit DropinEngine(Code::Engine dropin_kind) {
        dropin_check(randist_dropin_seed(dropin_state, dropin_kind, 0, nullptr));
    }

private:
    friend class Link<T>;
    enum { dropin_most = Code::combined_words - 1 };

    void dropin_jump(Code::Jump dropin_how, uintmax_t exponent, uintmax_t extra) {
        dropin_check(randist_dropin_jump(dropin_state, dropin_how, exponent, extra));
    }

    uint64_t dropin_state[Code::combined_words];
};

} // namespace randist_dropin

#endif
