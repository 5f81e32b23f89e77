// The root of both editions' class Random: its memory, and its way to draw one value. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_UNIVARIATE_H
#define RANDIST_DROPIN_UNIVARIATE_H

#include "memory.h"
#include "quick/sources.h"
#ifdef RANDIST_DROPIN_QUICK
#include "quick/gamma.h"
#include "quick/remembered.h"
#ifndef RANDIST_FAST
#include "quick/inversions.h"
#endif
#endif

namespace randist_dropin {

// Names that are not the original's start with "dropin", so as to hide none of a subclass's.
template <class Owner> class DropinUnivariate {
protected:
    RANDIST_DROPIN_INLINE Owner &dropin_owner() { return static_cast<Owner &>(*this); }

    // Only the distributions that draw normals need the spare, which can be slow to find.
    RANDIST_DROPIN_INLINE Call<Owner> dropin_call(int law, bool has_normals, double one, double two,
                                                  double three, double four, double five) {
        double *const spare = has_normals ? dropin_memory.spare() : static_cast<double *>(0);
        const Call<Owner> call = {&dropin_owner(), law, spare, {one, two, three, four, five}};
        return call;
    }

    template <Code::Law law>
    RANDIST_DROPIN_INLINE double dropin_value(quick::Law<law> tag, double one, double two = 0.,
                                              double three = 0., double four = 0.) {
        const bool has_normals =
            law == Code::normal || law == Code::lognormal || law == Code::student_t;
        return quick::draw(tag, dropin_owner().dropin_source(),
                           dropin_call(law, has_normals, one, two, three, four, 0.));
    }

    template <Code::Law law>
    RANDIST_DROPIN_INLINE int dropin_count(quick::Law<law> tag, double one, double two = 0.,
                                           double three = 0.) {
        return int(quick::draw(tag, dropin_owner().dropin_source(),
                               dropin_call(law, false, one, two, three, 0., 0.)));
    }

    Memory<Owner> dropin_memory;
};

} // namespace randist_dropin

#endif
