// Sums, products, powers and geometric series (gs) in modular arithmetic.
// A name with "mod" takes its modulus last; the others work modulo 2^32 or 2^64.
// With `doublings` and `extra`, the exponent or the number of terms is 2^doublings + extra.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_MOD_MATH_H
#define RANDIST_MOD_MATH_H

#include <cassert>
#include <cstdint>

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/modular.h"

static const uint64_t TWO32 = uint64_t(1) << 32;
static const uint64_t M = TWO32;
static const long double TWO17 = 1 << 17;
static const long double TWO35 = uint64_t(1) << 35;
static const long double TWO53 = uint64_t(1) << 53;
static const long double TWO32_INV = 1.L / 4294967296.L;
static const long double TWO64_INV = 1.L / 18446744073709551616.L;

inline uint32_t add_mod32(uint32_t lhs, uint32_t rhs, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).add(lhs, rhs));
}
inline uint32_t mul_mod32(uint32_t lhs, uint32_t rhs, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).multiply(lhs, rhs));
}
inline uint32_t pow_mod32(uint32_t base, uintmax_t exponent, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).series(base, exponent).power);
}
inline uint32_t pow_mod32(uint32_t base, uintmax_t doublings, uintmax_t extra, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).series(base, doublings, extra).power);
}
inline uint32_t gs_mod32(uint32_t base, uintmax_t terms, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).series(base, terms).sum);
}
inline uint32_t gs_mod32(uint32_t base, uint32_t doublings, uint32_t extra, uint32_t divisor) {
    return uint32_t(randist_dropin::Ring(divisor).series(base, doublings, extra).sum);
}

inline uint32_t add32(uint32_t lhs, uint32_t rhs) {
    return uint32_t(randist_dropin::Ring(TWO32).add(lhs, rhs));
}
inline uint32_t mul32(uint32_t lhs, uint32_t rhs) {
    return uint32_t(randist_dropin::Ring(TWO32).multiply(lhs, rhs));
}
inline uint32_t pow32(uint32_t base, uintmax_t exponent) {
    return uint32_t(randist_dropin::Ring(TWO32).series(base, exponent).power);
}
inline uint64_t pow32(uint32_t base, uint32_t doublings, uint32_t extra) {
    return randist_dropin::Ring(TWO32).series(base, doublings, extra).power;
}
inline uint32_t gs32(uint32_t base, uintmax_t terms) {
    return uint32_t(randist_dropin::Ring(TWO32).series(base, terms).sum);
}
inline uint32_t gs32(uint32_t base, uint32_t doublings, uint32_t extra) {
    return uint32_t(randist_dropin::Ring(TWO32).series(base, doublings, extra).sum);
}

inline uint64_t add_mod64(uint64_t lhs, uint64_t rhs, uint64_t divisor) {
    return randist_dropin::Ring(divisor).add(lhs, rhs);
}
inline uint64_t mul_mod64(uint64_t lhs, uint64_t rhs, uint64_t divisor) {
    return randist_dropin::Ring(divisor).multiply(lhs, rhs);
}
inline uint64_t pow_mod64(uint64_t base, uintmax_t exponent, uint64_t divisor) {
    return randist_dropin::Ring(divisor).series(base, exponent).power;
}
inline uint64_t pow_mod64(uint64_t base, uintmax_t doublings, uintmax_t extra, uint64_t divisor) {
    return randist_dropin::Ring(divisor).series(base, doublings, extra).power;
}
inline uint64_t gs_mod64(uint64_t base, uintmax_t terms, uint64_t divisor) {
    return randist_dropin::Ring(divisor).series(base, terms).sum;
}
inline uint64_t gs_mod64(uint64_t base, uint32_t doublings, uint32_t extra, uint64_t divisor) {
    return randist_dropin::Ring(divisor).series(base, doublings, extra).sum;
}

inline uint64_t add64(uint64_t lhs, uint64_t rhs) { return randist_dropin::Ring(0).add(lhs, rhs); }
inline uint64_t mul64(uint64_t lhs, uint64_t rhs) {
    return randist_dropin::Ring(0).multiply(lhs, rhs);
}
inline uint64_t pow64(uint64_t base, uintmax_t exponent) {
    return randist_dropin::Ring(0).series(base, exponent).power;
}
inline uint64_t pow64(uint64_t base, uint64_t doublings, uint64_t extra) {
    return randist_dropin::Ring(0).series(base, doublings, extra).power;
}
inline uint64_t gs64(uint64_t base, uintmax_t terms) {
    return randist_dropin::Ring(0).series(base, terms).sum;
}
inline uint64_t gs64(uint64_t base, uint64_t doublings, uint64_t extra) {
    return randist_dropin::Ring(0).series(base, doublings, extra).sum;
}

// For whole numbers that are held in doubles.
inline double add_mod(double lhs, double rhs, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return double(ring.add(ring.residue(lhs), ring.residue(rhs)));
}
inline double mul_mod(double lhs, double rhs, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return double(ring.multiply(ring.residue(lhs), ring.residue(rhs)));
}
inline double pow_mod(double base, uintmax_t exponent, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return double(ring.series(ring.residue(base), exponent).power);
}
inline uint64_t pow_mod(double base, uint32_t doublings, uintmax_t extra, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return ring.series(ring.residue(base), doublings, extra).power;
}
inline double gs_mod(double base, uintmax_t terms, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return double(ring.series(ring.residue(base), terms).sum);
}
inline double gs_mod(double base, uint32_t doublings, uint32_t extra, double divisor) {
    const randist_dropin::Ring ring{uint64_t(divisor)};
    return double(ring.series(ring.residue(base), doublings, extra).sum);
}

#include "../randist_dropin/restore_macros.h"

#endif
