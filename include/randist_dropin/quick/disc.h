// Quick draws that start from a point in the unit disc, as the normal does. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_QUICK_DISC_H
#define RANDIST_DROPIN_QUICK_DISC_H

#include "classic.h"

namespace randist_dropin {
namespace quick {

struct DiscPoint {
    double across, up, square;
};

// False if the engine is stuck. The polar method cannot use the rim or the centre.
template <class Engine>
RANDIST_DROPIN_INLINE bool in_disc(Engine &source, bool is_polar, DiscPoint &point) {
    for (int tries = 0; tries < most_tries; ++tries) {
        const typename Engine::Unit one = source.next(), two = source.next();
        // Integers reject a point sooner, and a mispredicted branch then costs less.
        const int64_t right = one.roughly_centred(), high = two.roughly_centred();
        if (right * right + high * high > (int64_t(1) << 60) + (int64_t(1) << 40)) continue;
        const Double across = one.centred(), up = two.centred();
        const Double square = across * across + up * up;
        point.across = across.get(), point.up = up.get(), point.square = square.get();
        const bool is_inside = is_polar ? bits_of(point.square) - 1 < bits_of_two_to(0) - 1
                                        : bits_of(point.square) <= bits_of_two_to(0);
        if (__builtin_expect(is_inside, 1)) return true;
    }
    return false;
}

// A normal as two factors, since the scale is applied between them. A stretch of 0 is none.
struct Normal {
    RANDIST_DROPIN_INLINE Double standard() const { return Double(coordinate) * stretch; }
    RANDIST_DROPIN_INLINE Double scaled(Double mean, Double deviation) const {
        return mean + deviation * coordinate * stretch;
    }
    RANDIST_DROPIN_INLINE bool is_none() const { return bits_of(stretch) << 1 == 0; }
    RANDIST_DROPIN_INLINE Normal swapped_with(double *spare) const {
        const Normal former = {spare[0], spare[1]};
        spare[0] = coordinate, spare[1] = stretch;
        return former;
    }
    double coordinate, stretch;
};

template <class Engine>
RANDIST_DROPIN_INLINE bool polar_pair(Engine &source, Normal &one, Normal &two) {
    DiscPoint point;
    if (!in_disc(source, true, point)) return false;
    one.coordinate = point.across, two.coordinate = point.up;
    one.stretch = two.stretch = square_root(ln(point.square).times(-2.) / point.square).get();
    return true;
}

template <class Engine>
RANDIST_DROPIN_INLINE bool one_normal(Engine &source, double *spare, Normal &one) {
    Normal two = {0., 0.};
    one.coordinate = spare[0], one.stretch = spare[1];
    if (one.is_none() && !polar_pair(source, one, two)) return false;
    two.swapped_with(spare);
    return true;
}

// One new pair, with or without a spare before it.
template <class Engine>
RANDIST_DROPIN_INLINE bool two_normals(Engine &source, double *spare, Normal &one, Normal &two) {
    if (!polar_pair(source, one, two)) return false;
    if (bits_of(spare[1]) << 1 != 0) {
        const Normal former = two.swapped_with(spare);
        two = one, one = former;
    }
    return true;
}

RANDIST_DROPIN_DRAW(double, normal, Classic) {
    Normal drawn;
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1])) || !one_normal(source, call.spare, drawn))
        return call.slow_value();
    if (randist_inline_is_standard(call[0], call[1])) return drawn.standard().get();
    return drawn.scaled(call[0], call[1]).get();
}

RANDIST_DROPIN_DRAW(double, lognormal, Classic) {
    Normal drawn;
    if (RANDIST_DROPIN_UNLESS(is_scale(call[2])) || !one_normal(source, call.spare, drawn))
        return call.slow_value();
    return (call[0] + Double(libm::exp_of(drawn.scaled(call[1], call[2]).get()))).get();
}

RANDIST_DROPIN_INLINE bool is_correlation(double number) {
    return bits_of(number) << 1 <= bits_of_two_to(0) << 1;
}

RANDIST_DROPIN_INLINE Double correlated(Double correlation, Double one, Double two) {
    return correlation * one + square_root(1. - correlation * correlation) * two;
}

RANDIST_DROPIN_DRAW_POINT(bivariate_normal, Classic) {
    Normal one, two;
    if (RANDIST_DROPIN_UNLESS(is_scale(call[1]) && is_scale(call[3])) ||
        !two_normals(source, call.spare, one, two))
        return call.slow_point(out);
    out[0] = one.scaled(call[0], call[1]).get();
    out[1] = two.scaled(call[2], call[3]).get();
}

RANDIST_DROPIN_DRAW_POINT(correlated_normal, Classic) {
    Normal one, two;
    if (RANDIST_DROPIN_UNLESS(is_correlation(call[0]) && is_scale(call[2]) && is_scale(call[4])) ||
        !two_normals(source, call.spare, one, two))
        return call.slow_point(out);
    out[0] = (call[1] + call[2] * one.standard()).get();
    out[1] = (call[3] + call[4] * correlated(call[0], one.standard(), two.standard())).get();
}

RANDIST_DROPIN_DRAW_POINT(bivariate_uniform, Classic) {
    const Interval across(call[0], call[1]), up(call[2], call[3]);
    DiscPoint point;
    if (RANDIST_DROPIN_UNLESS(across.is_usual() && up.is_usual()) || !in_disc(source, false, point))
        return call.slow_point(out);
    out[0] = (across.centre() + across.reach() * point.across).get();
    out[1] = (up.centre() + up.reach() * point.up).get();
}

RANDIST_DROPIN_DRAW_POINT(correlated_uniform, Classic) {
    const Interval across(call[1], call[2]), up(call[3], call[4]);
    DiscPoint point;
    if (RANDIST_DROPIN_UNLESS(is_correlation(call[0]) && across.is_usual() && up.is_usual()) ||
        !in_disc(source, false, point))
        return call.slow_point(out);
    out[0] = (across.centre() + across.reach() * point.across).get();
    out[1] = (up.centre() + up.reach() * correlated(call[0], point.across, point.up)).get();
}

RANDIST_DROPIN_DRAW_POINT(spherical_nd, Classic) {
    const int ndim = int(call[0]);
    if (RANDIST_DROPIN_UNLESS(ndim > 0 && out)) return call.slow_point(out);
    Double square = 0.;
    for (int axis = 0; axis < ndim; ++axis) {
        Normal drawn;
        if (!one_normal(source, call.spare, drawn)) return call.slow_point(out);
        out[axis] = drawn.standard().get();
        square = square + drawn.standard() * drawn.standard();
    }
    if (square.get() <= 0.) return call.slow_point(out);
    const Double shrink = 1. / square_root(square);
    for (int axis = 0; axis < ndim; ++axis) out[axis] = (out[axis] * shrink).get();
}

} // namespace quick
} // namespace randist_dropin

#endif
