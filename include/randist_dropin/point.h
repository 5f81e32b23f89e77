// The members that the two editions' point types share. Each edition declares its own aggregates,
// which C++98 would not let inherit them.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_POINT_H
#define RANDIST_DROPIN_POINT_H

#include "standard.h"

#define RANDIST_DROPIN_PLANE_MEMBERS(Point)                                                        \
    double x, y;                                                                                   \
    Point &operator+=(const Point &shift) { return x += shift.x, y += shift.y, *this; }            \
    Point &operator-=(const Point &shift) { return x -= shift.x, y -= shift.y, *this; }            \
    Point &operator*=(double factor) { return x *= factor, y *= factor, *this; }                   \
    Point &operator/=(double divisor) { return x /= divisor, y /= divisor, *this; }

// The polar angle and the azimuth of a point on the unit sphere, and its Cartesian coordinates.
#define RANDIST_DROPIN_SPHERE_MEMBERS                                                              \
    double theta, phi;                                                                             \
    double x() const { return std::sin(theta) * std::cos(phi); }                                   \
    double y() const { return std::sin(theta) * std::sin(phi); }                                   \
    double z() const { return std::cos(theta); }

#endif
