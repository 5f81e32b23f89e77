// Generator<T>, the 2017 edition's interface to an engine. C++11.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_GENERATOR_H
#define RANDIST_DROPIN_GENERATOR_H

#include "support.h"
#ifdef RANDIST_DROPIN_QUICK
#include "quick/exact.h"
#endif

namespace randist_dropin {

template <class T> struct Borrowed;

// A long double as the nearest double and the rest. Their sum is exact.
struct Split {
    explicit Split(long double whole) {
        // Volatile, or -ffast-math would take the rest to be 0.
        const volatile double nearest = double(whole);
        head = nearest;
        tail = double(whole - head);
    }
    double head, tail;
};

} // namespace randist_dropin

template <class T> class Generator {
public:
    Generator() = default;
    Generator(const Generator &) = default;
    Generator &operator=(const Generator &) = default;
    virtual ~Generator() {}

    virtual void setState(std::vector<T> words) = 0;
    virtual void getState(std::vector<T> &words) = 0;
    // With two arguments, the distance is 2^exponent + extra.
    virtual void jump_ahead(uintmax_t steps) = 0;
    virtual void jump_ahead(uintmax_t exponent, uintmax_t extra) = 0;
    virtual void jump_back(uintmax_t steps) = 0;
    virtual void jump_back(uintmax_t exponent, uintmax_t extra) = 0;
    virtual void jump_cycle() = 0;

    virtual uint32_t rng32() = 0;
    virtual uint64_t rng64() = 0;
    virtual double rng32_01() = 0;
    virtual long double rng64_01() = 0;

#ifdef RANDIST_DROPIN_QUICK
    double u32(double xMin = 0., double xMax = 1.) {
        const randist_dropin::quick::Double unit = rng32_01(), low = xMin;
        return (low + (xMax - low) * unit).get();
    }
    double u64(double xMin = 0., double xMax = 1.) {
        using randist_dropin::quick::Double;
        using randist_dropin::quick::Extended;
        const Extended unit = rng64_01();
        return Double(Extended(Double(xMin)) + Extended(xMax - Double(xMin)) * unit).get();
    }
#else
    double u32(double xMin = 0., double xMax = 1.) {
        return randist_dropin_stretch(xMin, xMax, rng32_01(), 0., 0);
    }
    double u64(double xMin = 0., double xMax = 1.) {
        const randist_dropin::Split dropin_unit(rng64_01());
        return randist_dropin_stretch(xMin, xMax, dropin_unit.head, dropin_unit.tail, 1);
    }
#endif

protected:
    // Called by the constructor of one of the seven engines, while the object has that very type.
    void dropin_note_type() { dropin_plain_type = dropin_type(); }

    RANDIST_DROPIN_INLINE bool dropin_is_plain() const {
        return __builtin_expect(dropin_type() == dropin_plain_type, 1);
    }

private:
    friend struct randist_dropin::Borrowed<T>;

    // The address of the table of virtual functions. Unlike typeid, it needs no RTTI.
    const void *dropin_type() const {
        const void *dropin_table;
        __builtin_memcpy(&dropin_table, static_cast<const void *>(this), sizeof dropin_table);
        return dropin_table;
    }

    // While the object's type is this one, nothing is overridden and the state can be stepped
    // directly.
    const void *dropin_plain_type = nullptr;
};

#endif
