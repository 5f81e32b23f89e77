// Arithmetic that rounds as it is written, whatever the program's compiler flags. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_EXACT_H
#define RANDIST_DROPIN_QUICK_EXACT_H

#include "../support.h"

namespace randist_dropin {
namespace quick {

// Every value passes a barrier, so nothing can be fused, reordered or simplified across it.
template <class Real> class Exact {
public:
    RANDIST_DROPIN_INLINE Exact(Real number) : number_(barrier(number)) {}
    template <class Other>
    RANDIST_DROPIN_INLINE explicit Exact(Exact<Other> other)
        : number_(sizeof(Other) < sizeof(Real) ? Real(other.get()) : barrier(Real(other.get()))) {}

    RANDIST_DROPIN_INLINE Real get() const { return number_; }
    // Clang would otherwise start on arithmetic before the check that it cannot overflow.
    RANDIST_DROPIN_INLINE Exact checked() const {
        Exact same = *this;
#ifdef __clang__
        __asm__ __volatile__("" : "+x"(same.number_));
#endif
        return same;
    }
    // For a literal, which needs no barrier of its own.
    RANDIST_DROPIN_INLINE Exact times(Real literal) const { return number_ * literal; }

    RANDIST_DROPIN_INLINE Exact operator-() const { return -number_; }
    friend RANDIST_DROPIN_INLINE Exact operator+(Exact lhs, Exact rhs) {
        return lhs.number_ + rhs.number_;
    }
    friend RANDIST_DROPIN_INLINE Exact operator-(Exact lhs, Exact rhs) {
        return lhs.number_ - rhs.number_;
    }
    friend RANDIST_DROPIN_INLINE Exact operator*(Exact lhs, Exact rhs) {
        return lhs.number_ * rhs.number_;
    }
    friend RANDIST_DROPIN_INLINE Exact operator/(Exact lhs, Exact rhs) {
        // Volatile, or a divisor that stays the same in a loop could become a reciprocal.
        __asm__ __volatile__("" : "+x"(rhs.number_));
        return lhs.number_ / rhs.number_;
    }
    friend RANDIST_DROPIN_INLINE bool operator<(Exact lhs, Exact rhs) {
        return lhs.number_ < rhs.number_;
    }
    friend RANDIST_DROPIN_INLINE bool operator<=(Exact lhs, Exact rhs) {
        return lhs.number_ <= rhs.number_;
    }

private:
    static RANDIST_DROPIN_INLINE double barrier(double number) {
        return randist_inline_barrier(number);
    }
    static RANDIST_DROPIN_INLINE long double barrier(long double number) {
        __asm__("" : "+t"(number));
        return number;
    }

    Real number_;
};

typedef Exact<double> Double;
typedef Exact<long double> Extended;

RANDIST_DROPIN_INLINE uint64_t bits_of(double number) { return randist_inline_bits(number); }
RANDIST_DROPIN_INLINE uint64_t bits_of_two_to(int exponent) {
    return uint64_t(1023 + exponent) << 52;
}
RANDIST_DROPIN_INLINE double two_to(int exponent) {
    return randist_inline_real(bits_of_two_to(exponent));
}

// Parameters are judged by their bits, since -ffast-math assumes that there is no NaN.

// Whether 2^low <= number < 2^high.
RANDIST_DROPIN_INLINE bool is_within(double number, int low, int high) {
    return uint32_t(bits_of(number) >> 52) - uint32_t(1023 + low) < uint32_t(high - low);
}
// Positive, and so far from both ends of the doubles that a product of three is too.
RANDIST_DROPIN_INLINE bool is_scale(double number) { return is_within(number, -250, 250); }
RANDIST_DROPIN_INLINE bool is_chance(double number) { return bits_of(number) <= bits_of_two_to(0); }

// It has no branch, which a random condition would mispredict.
RANDIST_DROPIN_INLINE Double negated_if(bool condition, Double number) {
    return randist_inline_real(bits_of(number.get()) ^ uint64_t(condition) << 63);
}

// The maths library's functions, under names for which the compiler has no formula of its own.
namespace libm {
#define RANDIST_DROPIN_LIBM(name)                                                                  \
    __asm__(name) __attribute__((const, nothrow)) RANDIST_DROPIN_DIRECT
#pragma GCC visibility push(default)
double arc_cosine(double) RANDIST_DROPIN_LIBM("acos");
double arc_sine(double) RANDIST_DROPIN_LIBM("asin");
double cosine_of(double) RANDIST_DROPIN_LIBM("cos");
double exp_of(double) RANDIST_DROPIN_LIBM("exp");
double log_of(double) RANDIST_DROPIN_LIBM("log");
double pow_of(double, double) RANDIST_DROPIN_LIBM("pow");
double sine_of(double) RANDIST_DROPIN_LIBM("sin");
long double sine_of(long double) RANDIST_DROPIN_LIBM("sinl");
double tangent_of(double) RANDIST_DROPIN_LIBM("tan");
#pragma GCC visibility pop
#undef RANDIST_DROPIN_LIBM
} // namespace libm

RANDIST_DROPIN_INLINE Double ln(Double number) { return libm::log_of(number.get()); }
RANDIST_DROPIN_INLINE Double raised(Double base, Double exponent) {
    return libm::pow_of(base.get(), exponent.get());
}
RANDIST_DROPIN_INLINE Double square_root(Double number) { return __builtin_sqrt(number.get()); }

// `function(argument)`, for an argument that is not NaN. Where that comes from a literal, the
// original has the value from its compiler, so here each thread keeps the last one in each `place`.
template <double (&function)(double), int place>
RANDIST_DROPIN_INLINE Double repeated(Double argument, bool is_literal) {
    if (!is_literal) return function(argument.get());
    static __thread uint64_t last_key;
    static __thread double last_value;
    const uint64_t key = ~bits_of(argument.get());
    if (__builtin_expect(last_key != key, 0)) last_value = function(argument.get()), last_key = key;
    return last_value;
}

} // namespace quick
} // namespace randist_dropin

#endif
