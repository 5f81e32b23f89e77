// The interface of Richard Saucier's Random.h of 2000 (ARL-TR-2168), over librandist.
// Link with -lrandist. Options and differences: docs/migrating.md. C++98 and later.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDOM_H
#define RANDOM_H

#include "../randist_dropin/standard.h"

// Programs lean on these, and on the using-directive.
#include <algorithm>
#include <cassert>
#include <cfloat>
#include <climits>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <functional>
#include <iostream>
#include <list>
#include <unistd.h>
#include <vector>

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/distributions.h"
#include "../randist_dropin/point.h"
#include "../randist_dropin/shuffled.h"

using namespace std;

static const unsigned DEGREE_MAX = 32;

struct cartesianCoord {
    RANDIST_DROPIN_PLANE_MEMBERS(cartesianCoord)
};

struct sphericalCoord {
    RANDIST_DROPIN_SPHERE_MEMBERS
};

class Random : public randist_dropin::DropinDistributions<Random, cartesianCoord, sphericalCoord,
                                                          cartesianCoord> {
public:
    Random(long newSeed) { dropin_seed(newSeed, &dropin_register); }
    Random() { dropin_seed(long(getpid()), &dropin_register); }

    Random(const Random &original)
        : DropinDistributions(original), dropin_engine(original.dropin_engine),
          dropin_register(original.dropin_register) {}

    Random &operator=(const Random &original) {
        // As in the original, an object that compares equal keeps its own Tausworthe bits.
        if (*this != original) dropin_register = original.dropin_register;
        dropin_engine = original.dropin_engine;
        dropin_memory = original.dropin_memory;
        return *this;
    }

    void reset(long newSeed) {
        dropin_seed(newSeed, &dropin_register);
        dropin_memory = randist_dropin::Memory<Random>();
    }
    void reset() { reset(long(getpid())); }

#include "../randist_dropin/methods.h"

    void avoidance(double coordinates[], int ndim) {
        dropin_recall(randist_dropin::Code::avoidance_point, coordinates, ndim);
    }

    bool tausworthe(unsigned degree) { return (dropin_shift(degree) & 1) != 0; }
    void tausworthe(bool *bitvec, unsigned degree) {
        uint32_t dropin_bits = dropin_shift(degree);
        for (; degree > 0; dropin_bits >>= 1) bitvec[--degree] = (dropin_bits & 1) != 0;
    }

    struct dSquared {
        bool operator()(cartesianCoord lhs, cartesianCoord rhs) const {
            return lhs.x * lhs.x + lhs.y * lhs.y < rhs.x * rhs.x + rhs.y * rhs.y;
        }
    };

    friend bool operator==(const Random &lhs, const Random &rhs) {
        return !__builtin_memcmp(&lhs.dropin_engine, &rhs.dropin_engine, sizeof lhs.dropin_engine);
    }
    friend bool operator!=(const Random &lhs, const Random &rhs) { return !(lhs == rhs); }

    // Prompts for a seed. The Tausworthe bits carry on, and a failed read changes nothing.
    friend std::istream &operator>>(std::istream &dropin_in, Random &dropin_target) {
        std::cout << "Enter a random number seed (between 1 and " << LONG_MAX - 1
                  << ", inclusive): " << std::endl;
        long newSeed;
        if (dropin_in >> newSeed) dropin_target.dropin_seed(newSeed, 0);
        return dropin_in;
    }

    class DropinLink {
    public:
        explicit DropinLink(Random &dropin_random) : engine_(&dropin_random.dropin_engine.kind) {}
        uint64_t *engine() { return engine_; }
        static void check(randist_status dropin_status) {
            randist_dropin::dropin_check(dropin_status);
        }

    private:
        uint64_t *engine_;
    };

    typedef randist_dropin::quick::Source<randist_dropin::Embedded>::Type DropinSource;
    RANDIST_DROPIN_INLINE DropinSource dropin_source() {
        const randist_dropin::Embedded engine = {&dropin_engine};
        return DropinSource(engine);
    }

private:
    void dropin_seed(long newSeed, uint32_t *bits) {
        typedef randist_dropin::State2000 State;
#ifdef RANDIST_FAST
        std::fill(dropin_engine.parts + randist_dropin::Code::combined_words - 1,
                  dropin_engine.parts + randist_dropin::Code::shuffled_words - 1, uint64_t(0));
#elif defined(RANDIST_UNCHECKED)
        // The original gives only zeros from such a seed.
        if (newSeed % long(State::modulus) == 0) {
            dropin_engine = State();
            dropin_engine.multiplier = State::own_multiplier;
            if (bits) *bits = 1;
            return;
        }
#endif
        randist_dropin::dropin_check(
            randist_dropin_seed(&dropin_engine.kind, State::own_kind, newSeed, bits));
    }

    uint32_t dropin_shift(unsigned degree) {
#ifdef RANDIST_UNCHECKED
        if (degree == 0) return dropin_register <<= 1;
#endif
        const int64_t bits = randist_dropin_tausworthe(&dropin_register, degree);
        if (bits < 0) randist_dropin::dropin_check(RANDIST_ERROR_ARGUMENT);
        return uint32_t(bits);
    }

    randist_dropin::State2000 dropin_engine;
    uint32_t dropin_register;
};

#include "../randist_dropin/restore_macros.h"

#endif
