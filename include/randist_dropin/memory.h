// What Random.h remembers between draws, apart from its engine. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_MEMORY_H
#define RANDIST_DROPIN_MEMORY_H

#include "support.h"

namespace randist_dropin {

// A data file, once the library has read it. Until then it has no rows.
struct View {
    size_t rows, columns;
    const double *numbers, *levels;
};

struct Views {
    View empirical, discrete, values, rows;
};

// What the library keeps in the words of a Memory.
struct __attribute__((may_alias)) MemoryLayout {
    uint32_t busy, drawn, coordinates[6];
    const Views *views;
};

// The spare normal, the avoidance counter and the data tables. As in the original, all objects of
// one Owner share them, unless RANDIST_ISOLATE is defined. The layout is the same either way.
template <class Owner> class Memory {
public:
    // An older library would misread this header's calls. It lacks the table, and so cannot load.
    Memory() : spare_(), words_() {
        const volatile uint32_t *const table = randist_dropin_directions;
        static_cast<void>(uint32_t(*table));
    }

#ifdef RANDIST_ISOLATE
    Memory(const Memory &original) : spare_(), words_() { *this = original; }
    ~Memory() { randist_dropin_assign(words_, 0); }

    Memory &operator=(const Memory &original) {
        dropin_check(randist_dropin_assign(words_, original.words_));
        spare_[0] = original.spare_[0];
        spare_[1] = original.spare_[1];
        return *this;
    }

    double *spare() { return spare_; }
    uint64_t *words() { return words_; }
#else
    Memory(const Memory &) : spare_(), words_() {}
    Memory &operator=(const Memory &) { return *this; }

    // Plain zeros, which are in place before any constructor runs and outlast every destructor.
    static double *spare() {
        static __thread double shared_spare[2];
        return shared_spare;
    }
    static uint64_t *words() {
        static uint64_t shared_words[Code::memory_words];
        return shared_words;
    }
#endif

private:
    double spare_[2];
    // Mutable, because a copy takes the lock that is in here.
    mutable uint64_t words_[Code::memory_words];
};

} // namespace randist_dropin

#endif
