// The uniform of each edition, and what the formulas need of it. C++98.
//
// A uniform has a type Wide, in which the original evaluates any expression that holds it.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_UNIFORMS_H
#define RANDIST_DROPIN_QUICK_UNIFORMS_H

#include "exact.h"

namespace randist_dropin {
namespace quick {

// The 2000 edition: an output over 2^31 - 1, which is neither 0 nor 1.
struct Quotient {
    typedef Double Wide;

    RANDIST_DROPIN_INLINE Double rounded() const { return scaled(1); }
    RANDIST_DROPIN_INLINE Wide whole() const { return rounded(); }
    // 2 u - 1
    RANDIST_DROPIN_INLINE Double centred() const { return scaled(2) - 1.; }
    // The same in steps of 2^-30, to within 2 of them.
    RANDIST_DROPIN_INLINE int64_t roughly_centred() const { return int64_t(output) - (1 << 30); }
    RANDIST_DROPIN_INLINE bool is_zero() const { return false; }
    RANDIST_DROPIN_INLINE bool rounds_to_one() const { return false; }
    RANDIST_DROPIN_INLINE bool is_upper_half() const { return output >> 30 != 0; }
    RANDIST_DROPIN_INLINE bool is_below(Double level) const { return rounded() < level; }
    // count u, truncated, for a count below 2^31.
    RANDIST_DROPIN_INLINE uint32_t scaled_down(uint32_t count) const {
        return uint32_t(int64_t((Double(count) * rounded()).get()));
    }

    RANDIST_DROPIN_INLINE Double scaled(int factor) const {
        return Double(output).times(double(factor) / 2147483647);
    }

    uint32_t output;
};

// The 2017 edition: an output over 2^32 or 2^64.
template <class Word> struct Fraction;

template <> struct Fraction<uint32_t> {
    typedef Extended Wide;

    RANDIST_DROPIN_INLINE Double rounded() const { return Double(output).times(two_to(-32)); }
    RANDIST_DROPIN_INLINE Wide whole() const { return Wide(output).times(two_to(-32)); }
    RANDIST_DROPIN_INLINE Double centred() const {
        return Double(int32_t(output ^ 1u << 31)).times(two_to(-31));
    }
    RANDIST_DROPIN_INLINE int64_t roughly_centred() const {
        return int32_t(output ^ 1u << 31) >> 1;
    }
    RANDIST_DROPIN_INLINE bool is_zero() const { return output == 0; }
    RANDIST_DROPIN_INLINE bool rounds_to_one() const { return false; }
    RANDIST_DROPIN_INLINE bool is_upper_half() const { return output >> 31 != 0; }
    RANDIST_DROPIN_INLINE bool is_below(Double level) const { return rounded() < level; }
    RANDIST_DROPIN_INLINE uint32_t scaled_down(uint32_t count) const {
        return uint32_t(uint64_t(count) * output >> 32);
    }

    uint32_t output;
};

// A conversion from an unsigned number of 64 bits has a branch, so these use none.
template <> struct Fraction<uint64_t> {
    typedef Extended Wide;

    RANDIST_DROPIN_INLINE Double rounded() const {
        return Double(uint32_t(output >> 32)).times(two_to(-32)) +
               Double(uint32_t(output)).times(two_to(-64));
    }
    RANDIST_DROPIN_INLINE Wide whole() const {
        return Wide(Wide(static_cast<long double>(from_middle())).times(two_to(-64)).get() + 0.5f);
    }
    RANDIST_DROPIN_INLINE Double centred() const {
        return Double(double(from_middle())).times(two_to(-63));
    }
    RANDIST_DROPIN_INLINE int64_t roughly_centred() const { return from_middle() >> 33; }
    RANDIST_DROPIN_INLINE bool is_zero() const { return output == 0; }
    RANDIST_DROPIN_INLINE bool rounds_to_one() const { return ~output < 1024; }
    RANDIST_DROPIN_INLINE bool is_upper_half() const { return output >> 63 != 0; }
    RANDIST_DROPIN_INLINE bool is_below(Double level) const {
        // The leading 53 bits decide, unless the level shares them.
        const int64_t steps = int64_t(level.times(two_to(53)).get()), own = int64_t(output >> 11);
        return __builtin_expect(own != steps, 1) ? own < steps : whole() < Wide(level);
    }
    RANDIST_DROPIN_INLINE uint32_t scaled_down(uint32_t count) const {
        const randist_inline_product product = randist_inline_product(output) * count;
        // Rounding to 64 bits can reach the next whole number only from just below it.
        if (__builtin_expect(~uint64_t(product) >> 32 != 0, 1)) return uint32_t(product >> 64);
        return uint32_t(int64_t((Wide(count) * whole()).get()));
    }

    RANDIST_DROPIN_INLINE int64_t from_middle() const {
        return int64_t(output ^ uint64_t(1) << 63);
    }

    uint64_t output;
};

// offset + scale u
template <class Unit> RANDIST_DROPIN_INLINE Double affine(Unit unit, Double offset, Double scale) {
    typedef typename Unit::Wide Wide;
    return Double(Wide(offset) + Wide(scale) * unit.whole());
}

template <class Unit> RANDIST_DROPIN_INLINE bool is_up_to(Unit unit, Double level) {
    return unit.whole() <= typename Unit::Wide(level);
}

// factor u
template <class Unit> RANDIST_DROPIN_INLINE Double multiplied(Unit unit, Double factor) {
    return Double(typename Unit::Wide(factor) * unit.whole());
}

// The same for a positive factor, sooner. The product lies between two whole numbers, times a power
// of two. If they round to one double, so does the long double between them.
RANDIST_DROPIN_INLINE Double multiplied(Fraction<uint64_t> unit, Double factor) {
    const uint64_t bits = bits_of(factor.get()), digits = (bits << 11 | uint64_t(1) << 63) >> 1;
    const int64_t whole = int64_t(randist_inline_product(digits) * unit.output >> 64);
    const Double lower = double(whole), upper = double(whole + 1);
    if (__builtin_expect(lower < upper || bits < bits_of_two_to(-900), 0))
        return Double(Extended(factor) * unit.whole());
    return lower * randist_inline_real(((bits >> 52) - 62) << 52);
}

} // namespace quick
} // namespace randist_dropin

#endif
