/* A running hash of doubles and words, for the pins. */
#ifndef HASH_H
#define HASH_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define HASH_START UINT64_C(0xcbf29ce484222325)

/* `values` holds n items of eight bytes. */
static inline uint64_t hash_words(uint64_t hash, const void *values, size_t n) {
    for (size_t i = 0; i < n; i++) {
        uint64_t word;
        memcpy(&word, (const char *)values + i * sizeof word, sizeof word);
        hash = (hash ^ word) * UINT64_C(0x100000001b3);
        hash = hash << 29 | hash >> 35;
    }
    return hash;
}

#endif
