// Square matrices over the integers modulo 2, of 32 or 64 columns with one word each.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef BITMATRIX_H
#define BITMATRIX_H

#include <climits>
#include <cstdint>

#include "../randist_dropin/hide_macros.h"

typedef struct {
    uint32_t matrix[32];
} bitmatrix32_t;

typedef struct {
    uint64_t matrix[64];
} bitmatrix64_t;

template <class T> class Bitmatrix {
public:
    static const unsigned int N_BITS = CHAR_BIT * sizeof(T);

    Bitmatrix() {}
    Bitmatrix(const bitmatrix32_t &table) { load(table.matrix); }
    Bitmatrix(const bitmatrix64_t &table) { load(table.matrix); }

    // Makes its argument the identity.
    void identity(Bitmatrix &target) const {
        for (unsigned column = 0; column < N_BITS; ++column)
            target.columns_[column] = T(1) << column;
    }

    T matrix(T column) const { return columns_[column]; }

    friend T operator*(const Bitmatrix &lhs, T bits) {
        T image = 0;
        for (const T *column = lhs.columns_; bits != 0; ++column, bits >>= 1)
            image ^= *column * (bits & 1);
        return image;
    }

    friend Bitmatrix operator*(const Bitmatrix &lhs, const Bitmatrix &rhs) {
        Bitmatrix product = rhs;
        for (T &column : product.columns_) column = lhs * column;
        return product;
    }

    Bitmatrix &operator*=(const Bitmatrix &rhs) { return *this = *this * rhs; }

    // A power.
    Bitmatrix operator^(uintmax_t exponent) const {
        Bitmatrix product;
        identity(product);
        for (Bitmatrix square = *this; exponent != 0; exponent >>= 1, square *= square)
            if (exponent & 1) product *= square;
        return product;
    }

    // Raises `base`, in place, to the power 2^doublings + extra.
    friend Bitmatrix pow(Bitmatrix &base, T doublings, T extra) {
        Bitmatrix square = base;
        for (; doublings != 0; --doublings) square *= square;
        return base = (base ^ extra) * square;
    }

private:
    template <class Word, unsigned Count> void load(const Word (&table)[Count]) {
        for (unsigned column = 0; column < N_BITS && column < Count; ++column)
            columns_[column] = T(table[column]);
    }

    T columns_[N_BITS] = {};
};

template <class T> const unsigned int Bitmatrix<T>::N_BITS;

#include "../randist_dropin/restore_macros.h"

#endif
