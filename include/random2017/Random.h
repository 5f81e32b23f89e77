// The interface of Richard Saucier's Random.h of 2017, over librandist.
// Link with -lrandist. Options and differences: docs/migrating.md. C++11 and later.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDOM_H
#define RANDOM_H

#include "Generator.h"

// Programs lean on these.
#include <algorithm>
#include <cassert>
#include <cfloat>
#include <climits>
#include <cmath>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <unistd.h>
#include <vector>

#include "../randist_dropin/hide_macros.h"

#include "../randist_dropin/distributions.h"
#include "../randist_dropin/link.h"
#include "../randist_dropin/point.h"

namespace rnd {

struct point2d {
    RANDIST_DROPIN_PLANE_MEMBERS(point2d)
};

struct point3d {
    point3d() : theta(), phi() {}
    point3d(double polarAngle, double azimuth) : theta(polarAngle), phi(azimuth) {}
    RANDIST_DROPIN_SPHERE_MEMBERS
};

// Radius and angle.
typedef std::pair<double, double> polarCoord;

struct dSquared {
    bool operator()(point2d lhs, point2d rhs) const {
        return lhs.x * lhs.x + lhs.y * lhs.y < rhs.x * rhs.x + rhs.y * rhs.y;
    }
};

// The report's listing returns pairs where the published header returns points.
#ifdef RANDIST_PAIR_COORDS
typedef std::pair<double, double> cartesianCoord;
typedef std::pair<double, double> sphericalCoord;
template <class Owner>
using DropinBase =
    randist_dropin::DropinDistributions<Owner, cartesianCoord, sphericalCoord, point2d>;
#else
template <class Owner>
using DropinBase = randist_dropin::DropinDistributions<Owner, point2d, point3d, point2d>;
#endif

template <class Typename> class Random : public DropinBase<Random<Typename>> {
    typedef typename DropinBase<Random>::DropinPoint DropinPoint;
    typedef typename DropinBase<Random>::DropinAngles DropinAngles;
    typedef typename DropinBase<Random>::DropinDataPoint DropinDataPoint;

public:
    // The generator stays the caller's, and other objects can draw from it too.
    Random(Generator<Typename> *generator) : dropin_generator(generator) {}

#include "../randist_dropin/methods.h"

    double raab_green(double xMin = -RANDIST_DROPIN_PI, double xMax = RANDIST_DROPIN_PI) {
        return this->dropin_value(RANDIST_DROPIN_LAW(raab_green), xMin, xMax);
    }

    polarCoord circularUniform(double rMin = 0., double rMax = 1., double thMin = 0.,
                               double thMax = 2. * RANDIST_DROPIN_PI) {
        double both[2];
        this->dropin_vector(RANDIST_DROPIN_VECTOR(circular_uniform), both, rMin, rMax, thMin,
                            thMax);
        return {both[0], both[1]};
    }

    // Reorders both samples, so that their ranks have this correlation.
    void corrDist(std::vector<double> &dist1, std::vector<double> &dist2, double rankCorr) {
        DropinLink link(*this);
        link.check(randist_dropin_correlate(link.engine(), randist_dropin::Code::options,
                                            this->dropin_memory.spare(), rankCorr, dist1.data(),
                                            dist1.size(), dist2.data(), dist2.size()));
    }

    void avoidance(double coordinates[], unsigned int ndim) {
        this->dropin_recall(randist_dropin::Code::avoidance_point, coordinates, ndim);
    }

    typedef rnd::dSquared dSquared;

    struct DropinLink : randist_dropin::Link<Typename> {
        explicit DropinLink(Random &dropin_random)
            : randist_dropin::Link<Typename>(dropin_random.dropin_generator) {}
    };

    typedef typename randist_dropin::quick::Source<randist_dropin::Borrowed<Typename>>::Type
        DropinSource;
    RANDIST_DROPIN_INLINE DropinSource dropin_source() {
        return DropinSource(randist_dropin::Borrowed<Typename>{dropin_generator});
    }

private:
    Generator<Typename> *dropin_generator;
};

} // namespace rnd

#include "../randist_dropin/restore_macros.h"

#endif
