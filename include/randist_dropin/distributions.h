// Every law that both editions of Random.h have: here, those of several values and from data.
// C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_DISTRIBUTIONS_H
#define RANDIST_DROPIN_DISTRIBUTIONS_H

#include "univariate.h"

#include <cmath>

namespace randist_dropin {

// Makes an edition's point from two numbers. Volatile, because one wide load of two numbers that
// have just been stored apart is slow.
template <class Point> struct Plane {
    static Point make(const volatile double *dropin_pair) {
        const double dropin_1 = dropin_pair[0], dropin_2 = dropin_pair[1];
        const Point dropin_point = {dropin_1, dropin_2};
        return dropin_point;
    }
};

template <class Owner, class Point, class Angles, class DataPoint>
class DropinDistributions : public DropinUnivariate<Owner> {
public:
    void multinomial(int trials, const double chances[], int counts[], int outcomes) {
        typename Owner::DropinLink dropin_link(this->dropin_owner());
        dropin_link.check(randist_dropin_multinomial(dropin_link.engine(), Code::fast, trials,
                                                     chances, counts, outcomes));
    }

    // These read the files empiricalDistribution, empiricalDiscrete, sampleData and stochasticData
    // from the working directory, each at its first use.
    double empirical() { return dropin_recall(Code::empirical); }
    int empiricalDiscrete() { return int(dropin_recall(Code::empirical_discrete)); }
    double sample(bool withReplacement = true) {
        return dropin_recall(withReplacement ? Code::sample : Code::sample_once);
    }
    void sample(double row[], int ndim) { dropin_recall(Code::sample_row, row, ndim); }
    DataPoint stochasticInterpolation() {
        double dropin_pair[2];
        dropin_recall(Code::interpolation, dropin_pair, 2);
        return Plane<DataPoint>::make(dropin_pair);
    }

    Point bivariateNormal(double muX = 0., double sigmaX = 1., double muY = 0.,
                          double sigmaY = 1.) {
        return dropin_two<Point>(Code::bivariate_normal, this->dropin_memory.spare(),
                                 muX, sigmaX, muY, sigmaY);
    }
    Point bivariateUniform(double xMin = -1., double xMax = 1., double yMin = -1.,
                           double yMax = 1.) {
        return dropin_two<Point>(Code::bivariate_uniform, 0, xMin, xMax, yMin, yMax);
    }
    Point corrNormal(double correlation, double muX = 0., double sigmaX = 1., double muY = 0.,
                     double sigmaY = 1.) {
        return dropin_two<Point>(Code::correlated_normal, this->dropin_memory.spare(),
                                 correlation, muX, sigmaX, muY, sigmaY);
    }
    Point corrUniform(double correlation, double xMin = 0., double xMax = 1., double yMin = 0.,
                      double yMax = 1.) {
        return dropin_two<Point>(Code::correlated_uniform, 0, correlation, xMin, xMax, yMin, yMax);
    }
    Angles spherical(double thMin = 0., double thMax = M_PI, double phMin = 0.,
                     double phMax = 2. * M_PI) {
        return dropin_two<Angles>(Code::spherical, 0, thMin, thMax, phMin, phMax);
    }
    void sphericalND(double coordinates[], int ndim) {
        this->dropin_vector(coordinates, Code::spherical_nd, this->dropin_memory.spare(), ndim);
    }

protected:
    template <class Two>
    Two dropin_two(Code::VectorLaw dropin_law, double *dropin_spare, double dropin_1,
                   double dropin_2, double dropin_3, double dropin_4, double dropin_5 = 0.) {
        double dropin_pair[2];
        this->dropin_vector(dropin_pair, dropin_law, dropin_spare, dropin_1, dropin_2, dropin_3,
                            dropin_4, dropin_5);
        return Plane<Two>::make(dropin_pair);
    }

    // Returns a law's one value, or writes its several.
    double dropin_recall(Code::Remembered dropin_law, double *dropin_out = 0,
                         int64_t dropin_count = 0) {
        typename Owner::DropinLink dropin_link(this->dropin_owner());
        const int dropin_flags = Code::fast | Memory<Owner>::isolated << 1;
        return this->dropin_variate(randist_dropin_recall(dropin_link.engine(), dropin_flags,
                                                          dropin_law, this->dropin_memory.words(),
                                                          dropin_out, dropin_count));
    }
};

} // namespace randist_dropin

#endif
