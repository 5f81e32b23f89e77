// Arithmetic and conversions whose results no compiler flag can change.
#ifndef RANDIST_EXACT_HPP
#define RANDIST_EXACT_HPP

#include "error.hpp"

#include <algorithm>

namespace randist::detail {

/// Hides a value from the optimiser, which then cannot fuse or reorder operations across it.
inline double opaque(double value) {
#if defined(__GNUC__) && defined(__SSE2_MATH__)
    __asm__("" : "+x"(value));
    return value;
#elif defined(__GNUC__) && defined(__aarch64__)
    __asm__("" : "+w"(value));
    return value;
#else
    const volatile double stored = value;
    return stored;
#endif
}

inline double sum(double a, double b) { return opaque(opaque(a) + opaque(b)); }
inline double difference(double a, double b) { return opaque(opaque(a) - opaque(b)); }
inline double product(double a, double b) { return opaque(opaque(a) * opaque(b)); }

/// Given two quotients by one divisor, -ffast-math would multiply by its reciprocal. Here the
/// divisor is no longer the same value to the optimiser, since it seems to depend on `a`.
inline double quotient(double a, double b) {
#if defined(__GNUC__) && defined(__SSE2_MATH__)
    __asm__("" : "+x"(a), "+x"(b));
    return opaque(a / b);
#else
    const volatile double dividend = a, divisor = b;
    return opaque(dividend / divisor);
#endif
}

/// Tests go by the bits, since -ffast-math assumes that every number is finite.
inline std::uint64_t bits_of(double value) { return same_bits<std::uint64_t>(opaque(value)); }
inline bool is_positive(double value) { return bits_of(value) - 1 < infinite_bits; }
inline bool is_finite_and_positive(double value) { return bits_of(value) - 1 < infinite_bits - 1; }

template <class Real> double as_double(Real value) { return static_cast<double>(value); }

/// A count too large for the library stays too large, rather than turning negative.
template <class Integer> std::int64_t as_count(Integer value) {
    const auto count = static_cast<std::int64_t>(value);
    return std::is_unsigned_v<Integer> && count < 0 ? INT64_MAX : count;
}

/// A variate as a `Real`, and still finite.
template <class Real> Real rounded(double value) {
    if constexpr (std::is_same_v<Real, float>) {
        constexpr double largest = std::numeric_limits<float>::max();
        return static_cast<float>(value > largest ? largest : value < -largest ? -largest : value);
    } else {
        return value;
    }
}

/// Unlike `std::nextafter`, this keeps <cmath>'s global names out of the caller's program.
template <class Bits, class Real> Real next_down(Real value) {
    const auto bits = same_bits<Bits>(value);
    constexpr Bits sign = ~(~Bits{0} >> 1);
    return same_bits<Real>(bits == 0 ? sign + 1 : bits < sign ? bits - 1 : bits + 1);
}

/// A variate that lies between the doubles nearest to `low` and `high`, as a `Real` in [low, high).
template <class Real> Real rounded_within(double value, Real low, Real high) {
    const auto nearest = static_cast<Real>(value);
    if (nearest < high) return sizeof(Real) > sizeof(double) ? std::max(nearest, low) : nearest;
    if constexpr (std::is_same_v<Real, float>)
        return std::max(low, next_down<std::uint32_t>(high));
    else
        return std::max<Real>(low, next_down<std::uint64_t>(value));
}

} // namespace randist::detail

#endif
