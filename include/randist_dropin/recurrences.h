// One step of each recurrence that the 2017 edition's engines combine. A part of an engine is kept
// in 64 bits, whatever its width. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_RECURRENCES_H
#define RANDIST_DROPIN_RECURRENCES_H

#include "support.h"

namespace randist_dropin {
namespace step {

template <class Word>
RANDIST_DROPIN_INLINE Word congruential(uint64_t &part, Word multiplier, Word increment) {
    const Word next = multiplier * Word(part) + increment;
    part = next;
    return next;
}

template <class Word>
RANDIST_DROPIN_INLINE Word xorshift(uint64_t &part, int left, int right, int left_again) {
    Word next = Word(part);
    next ^= next << left;
    next ^= next >> right;
    next ^= next << left_again;
    part = next;
    return next;
}

// Multiply-with-carry. The low half is the digit, and the high half the carry.
RANDIST_DROPIN_INLINE uint64_t carry(uint64_t &part, uint32_t multiplier) {
    return part = uint64_t(multiplier) * uint32_t(part) + (part >> 32);
}

// The register is the word's top `degree` bits, on the trinomial x^degree + x^middle + 1.
template <class Word>
RANDIST_DROPIN_INLINE Word tausworthe(uint64_t &part, int degree, int middle, int stride) {
    const Word word = Word(part), kept = word & ~Word(0) << (8 * int(sizeof(Word)) - degree);
    const Word next = kept << stride ^ (word << middle ^ word) >> (degree - stride);
    part = next;
    return next;
}

static const uint32_t marsaglia_multiplier = 698769069u, jones_multiplier = 4294584393u;

// The two parts of 64 bits that jlkiss and jlkiss64 begin with.
RANDIST_DROPIN_INLINE uint64_t long_pair(uint64_t *parts) {
    const uint64_t multiplier = uint64_t(1490024343) * 1000000000 + 5336237;
    return congruential<uint64_t>(parts[0], multiplier, 123456789) +
           xorshift<uint64_t>(parts[1], 21, 17, 30);
}

RANDIST_DROPIN_INLINE uint64_t jlkiss(uint64_t *parts) {
    return long_pair(parts) + carry(parts[2], jones_multiplier);
}

RANDIST_DROPIN_INLINE uint64_t jlkiss64(uint64_t *parts) {
    return long_pair(parts) + uint32_t(carry(parts[2], jones_multiplier)) +
           (carry(parts[3], marsaglia_multiplier) << 32);
}

} // namespace step
} // namespace randist_dropin

#endif
