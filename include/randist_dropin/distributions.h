// The base of both editions' class Random: its ways to draw points, and from data. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_DISTRIBUTIONS_H
#define RANDIST_DROPIN_DISTRIBUTIONS_H

#include "univariate.h"

namespace randist_dropin {

template <class Owner, class Point, class Angles, class DataPoint>
class DropinDistributions : public DropinUnivariate<Owner> {
protected:
    typedef Point DropinPoint;
    typedef Angles DropinAngles;
    typedef DataPoint DropinDataPoint;

    template <Code::VectorLaw law>
    RANDIST_DROPIN_INLINE void dropin_vector(quick::VectorLaw<law> tag, double *out, double one,
                                             double two = 0., double three = 0., double four = 0.,
                                             double five = 0.) {
        const bool has_normals = law == Code::bivariate_normal || law == Code::correlated_normal ||
                                 law == Code::spherical_nd;
        quick::draw(tag, this->dropin_owner().dropin_source(),
                    this->dropin_call(law, has_normals, one, two, three, four, five), out);
    }

    template <Code::VectorLaw law>
    RANDIST_DROPIN_INLINE Point dropin_point(quick::VectorLaw<law> tag, double one, double two,
                                             double three, double four, double five = 0.) {
        double pair[2];
        dropin_vector(tag, pair, one, two, three, four, five);
        const Point made = {pair[0], pair[1]};
        return made;
    }

    RANDIST_DROPIN_INLINE double dropin_recall(Code::Remembered law) {
        double value;
        return dropin_recall_quickly(law, &value, 1) ? value : dropin_ask(law, 0, 0);
    }

    RANDIST_DROPIN_INLINE void dropin_recall(Code::Remembered law, double *out, int64_t ndim) {
        if (!dropin_recall_quickly(law, out, ndim)) dropin_ask(law, out, ndim);
    }

private:
#ifdef RANDIST_DROPIN_QUICK
    RANDIST_DROPIN_INLINE bool dropin_recall_quickly(int law, double *out, int64_t ndim) {
        const bool is_done = quick::recall(this->dropin_owner().dropin_source(),
                                           this->dropin_call(law, false, 0., 0., 0., 0., 0.),
                                           this->dropin_memory.words(), out, ndim);
        return __builtin_expect(is_done, 1);
    }
#else
    static bool dropin_recall_quickly(int, double *, int64_t) { return false; }
#endif

    // Returns one value, or writes several.
    __attribute__((noinline)) double dropin_ask(int law, double *out, int64_t ndim) {
        typename Owner::DropinLink link(this->dropin_owner());
        return dropin_variate<Owner>(randist_dropin_recall(link.engine(), Code::options, law,
                                                           this->dropin_memory.words(), out, ndim));
    }
};

} // namespace randist_dropin

#endif
