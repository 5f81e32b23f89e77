// Blackman and Vigna's xoshiro256++, as a program would inline it.
#pragma once

#include <cstdint>

inline struct Xoshiro {
    uint64_t a = 0x9e3779b97f4a7c15, b = 0xbf58476d1ce4e5b9, c = 0x94d049bb133111eb, d = 1;

    static uint64_t rotated(uint64_t x, int by) { return x << by | x >> (64 - by); }

    uint64_t word() {
        const uint64_t result = rotated(a + d, 23) + a, shifted = b << 17;
        c ^= a, d ^= b, b ^= c, a ^= d, c ^= shifted, d = rotated(d, 45);
        return result;
    }

    double unit() { return double(word() >> 11) * 0x1p-53; }

    // Lemire's method.
    uint64_t below(uint64_t n) {
        __extension__ using Wide = unsigned __int128;
        Wide product = Wide(word()) * n;
        if (uint64_t(product) < n)
            while (uint64_t(product) < -n % n) product = Wide(word()) * n;
        return uint64_t(product >> 64);
    }
} xoshiro;
