// The integer arithmetic behind mod_math.h. A modulus of 0 stands for 2^64. C++11.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_MODULAR_H
#define RANDIST_DROPIN_MODULAR_H

#include <cstdint>

namespace randist_dropin {

class Ring {
public:
    // base^n, and the sum of the n powers below it.
    struct Series {
        uint64_t power, sum;
    };

    explicit Ring(uint64_t size) : size_(size) {}

    // The residue of a whole number that is held in a double.
    uint64_t residue(double whole) const {
        return whole < 0. ? add(size_ - reduce(uint64_t(-whole)), 0) : reduce(uint64_t(whole));
    }

    uint64_t add(uint64_t lhs, uint64_t rhs) const { return add_reduced(reduce(lhs), reduce(rhs)); }

    uint64_t multiply(uint64_t lhs, uint64_t rhs) const {
        if (size_ == 0 || (lhs | rhs) >> 32 == 0) return reduce(lhs * rhs);
        uint64_t product = 0;
        for (lhs = reduce(lhs); rhs != 0; rhs >>= 1, lhs = add_reduced(lhs, lhs))
            if (rhs & 1) product = add_reduced(product, lhs);
        return product;
    }

    Series series(uint64_t base, uintmax_t terms) const {
        Series whole = {reduce(1), 0};
        for (Series run = {base, 1}; terms != 0; terms >>= 1, run = join(run, run))
            if (terms & 1) whole = join(whole, run);
        return whole;
    }

    // For 2^doublings + extra terms.
    Series series(uint64_t base, uintmax_t doublings, uintmax_t extra) const {
        Series run = {base, 1};
        for (; doublings != 0; --doublings) run = join(run, run);
        return join(run, series(base, extra));
    }

private:
    uint64_t reduce(uint64_t whole) const { return size_ == 0 ? whole : whole % size_; }

    uint64_t add_reduced(uint64_t lhs, uint64_t rhs) const {
        return lhs >= size_ - rhs ? lhs - (size_ - rhs) : lhs + rhs;
    }

    Series join(Series front, Series rest) const {
        return {multiply(front.power, rest.power), add(front.sum, multiply(front.power, rest.sum))};
    }

    uint64_t size_;
};

} // namespace randist_dropin

#endif
