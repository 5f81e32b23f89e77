// A draw with its parameters, which the library can be asked to make. C++98.
//
// Owner is the edition's class. Its DropinLink lends the engine to one call, and checks the status.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_LIBRARY_H
#define RANDIST_DROPIN_LIBRARY_H

#include "support.h"

namespace randist_dropin {

// A variate arrives with its bits inverted, and 0 is a failure.
template <class Owner> RANDIST_DROPIN_INLINE double dropin_variate(uint64_t bits) {
    if (__builtin_expect(bits == 0, 0)) Owner::DropinLink::check(randist_last_status());
    bits = ~bits;
    double variate;
    __builtin_memcpy(&variate, &bits, sizeof variate);
    return variate;
}

template <class Owner> struct Call {
    Owner *owner;
    int law;
    double *spare;
    double parameters[5];

    RANDIST_DROPIN_INLINE double operator[](int position) const { return parameters[position]; }
    RANDIST_DROPIN_INLINE bool is_literal(int position) const {
        const double parameter = parameters[position];
        return __builtin_constant_p(parameter);
    }

    RANDIST_DROPIN_INLINE double value() const {
        typename Owner::DropinLink link(*owner);
        return value_from(link.engine());
    }

    // Volatile, because one wide load of two numbers that have just been stored apart is slow.
    RANDIST_DROPIN_INLINE void point(double *out) const {
        if (law == Code::spherical_nd) return write(out);
        double written[2];
        write(written);
        const volatile double *const apart = written;
        out[0] = apart[0], out[1] = apart[1];
    }

    // The same two, for a quick draw to fall back on. They stay out of its way.
    RANDIST_DROPIN_INLINE double slow_value() const {
        return value_aside(owner, law, spare, parameters[0], parameters[1], parameters[2]);
    }
    RANDIST_DROPIN_INLINE void slow_point(double *out) const {
        double written[2];
        const Call copy = *this;
        copy.write_aside(law == Code::spherical_nd ? out : written);
        if (law != Code::spherical_nd) out[0] = written[0], out[1] = written[1];
    }

    // The fast1 variate of a word that has been drawn already.
    RANDIST_DROPIN_INLINE double value_of(uint64_t word) const {
        return word_aside(word, law, parameters[0], parameters[1], parameters[2]);
    }

    RANDIST_DROPIN_INLINE double value_from(uint64_t *engine) const {
        return dropin_variate<Owner>(randist_dropin_draw(engine, Code::options, law, spare,
                                                         parameters[0], parameters[1],
                                                         parameters[2], parameters[3]));
    }

    RANDIST_DROPIN_INLINE void write(double *out) const {
        typename Owner::DropinLink link(*owner);
        link.check(randist_dropin_draw_vector(link.engine(), Code::options, law, spare,
                                              parameters[0], parameters[1], parameters[2],
                                              parameters[3], parameters[4], out));
    }

    __attribute__((noinline, cold)) static double
    value_aside(Owner *of, int code, double *place, double one, double two, double three) {
        const Call call = {of, code, place, {one, two, three, 0., 0.}};
        return call.value();
    }
    __attribute__((noinline, cold)) static double word_aside(uint64_t word, int code, double one,
                                                             double two, double three) {
        uint64_t engine[Code::combined_words] = {Code::held_word, word};
        const Call call = {0, code, 0, {one, two, three, 0., 0.}};
        return call.value_from(engine);
    }
    __attribute__((noinline, cold)) void write_aside(double *out) const { write(out); }
};

} // namespace randist_dropin

#endif
