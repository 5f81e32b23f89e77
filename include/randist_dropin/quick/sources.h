// What a quick draw takes its bits from. C++98.
//
// `draw` has an overload for each distribution and source that is worth compiling into the caller.
// It gives the library's bits, and leaves every unusual case to the library. A rejection has no
// memory, so the library can also take over after one.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_SOURCES_H
#define RANDIST_DROPIN_QUICK_SOURCES_H

#include "../library.h"

namespace randist_dropin {
namespace quick {

// An engine whose uniforms go to its edition's algorithms, or whose words go to those of fast1.
template <class Engine> struct Classic : Engine {
    RANDIST_DROPIN_INLINE explicit Classic(Engine engine) : Engine(engine) {}
};
template <class Engine> struct Fast : Engine {
    RANDIST_DROPIN_INLINE explicit Fast(Engine engine) : Engine(engine) {}
};

template <class Engine> struct Source {
#ifdef RANDIST_FAST
    typedef Fast<Engine> Type;
#else
    typedef Classic<Engine> Type;
#endif
};

template <Code::Law law> struct Law {};
template <Code::VectorLaw law> struct VectorLaw {};
#define RANDIST_DROPIN_LAW(law) randist_dropin::quick::Law<randist_dropin::Code::law>()
#define RANDIST_DROPIN_VECTOR(law) randist_dropin::quick::VectorLaw<randist_dropin::Code::law>()

// These stand for all that have no overload.
template <Code::Law law, class Any, class Call>
RANDIST_DROPIN_INLINE double draw(Law<law>, Any, const Call &call) {
    return call.value();
}
template <Code::VectorLaw law, class Any, class Call>
RANDIST_DROPIN_INLINE void draw(VectorLaw<law>, Any, const Call &call, double *out) {
    call.point(out);
}

// The head of an overload, with the arguments `source` and `call`, and for a point `out`.
#define RANDIST_DROPIN_DRAW(Value, law, Method)                                                    \
    template <class Engine, class Call>                                                            \
    RANDIST_DROPIN_INLINE Value draw(Law<Code::law>, Method<Engine> source, const Call &call)
#define RANDIST_DROPIN_DRAW_POINT(law, Method)                                                     \
    template <class Engine, class Call>                                                            \
    RANDIST_DROPIN_INLINE void draw(VectorLaw<Code::law>, Method<Engine> source, const Call &call, \
                                    double *out)

// Whether the library must make this draw.
#define RANDIST_DROPIN_UNLESS(usual) __builtin_expect(!(usual) || !source.is_ready(), 0)

// A sound engine is never rejected this often in a row. The library reports one that is stuck.
static const int most_tries = 100;

} // namespace quick
} // namespace randist_dropin

#endif
