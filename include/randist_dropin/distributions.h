// Every law that both editions of Random.h have: here, those of several values and from data.
// C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_DISTRIBUTIONS_H
#define RANDIST_DROPIN_DISTRIBUTIONS_H

#include "univariate.h"

#include <cmath>
#include <utility>

namespace randist_dropin {

// Makes an edition's point from two numbers.
template <class Point> struct Plane {
    static Point make(const double *dropin_pair) {
        const Point dropin_point = {dropin_pair[0], dropin_pair[1]};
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
    double empirical() { return dropin_recalled(Code::empirical); }
    int empiricalDiscrete() { return int(dropin_recalled(Code::empirical_discrete)); }
    double sample(bool withReplacement = true) {
        return dropin_recalled(withReplacement ? Code::sample : Code::sample_once);
    }
    void sample(double row[], int ndim) { dropin_recall(Code::sample_row, row, ndim); }
    DataPoint stochasticInterpolation() {
        double dropin_pair[2];
        dropin_recall(Code::interpolation, dropin_pair, 2);
        return Plane<DataPoint>::make(dropin_pair);
    }

    Point bivariateNormal(double muX = 0., double sigmaX = 1., double muY = 0.,
                          double sigmaY = 1.) {
        const double dropin_list[] = {muX, sigmaX, muY, sigmaY};
        return dropin_two<Point>(Code::bivariate_normal, dropin_list, this->dropin_memory.spare());
    }
    Point bivariateUniform(double xMin = -1., double xMax = 1., double yMin = -1.,
                           double yMax = 1.) {
        const double dropin_list[] = {xMin, xMax, yMin, yMax};
        return dropin_two<Point>(Code::bivariate_uniform, dropin_list, 0);
    }
    Point corrNormal(double correlation, double muX = 0., double sigmaX = 1., double muY = 0.,
                     double sigmaY = 1.) {
        const double dropin_list[] = {correlation, muX, sigmaX, muY, sigmaY};
        return dropin_two<Point>(Code::correlated_normal, dropin_list, this->dropin_memory.spare());
    }
    Point corrUniform(double correlation, double xMin = 0., double xMax = 1., double yMin = 0.,
                      double yMax = 1.) {
        const double dropin_list[] = {correlation, xMin, xMax, yMin, yMax};
        return dropin_two<Point>(Code::correlated_uniform, dropin_list, 0);
    }
    Angles spherical(double thMin = 0., double thMax = M_PI, double phMin = 0.,
                     double phMax = 2. * M_PI) {
        const double dropin_list[] = {thMin, thMax, phMin, phMax};
        return dropin_two<Angles>(Code::spherical, dropin_list, 0);
    }
    void sphericalND(double coordinates[], int ndim) {
        const double dropin_list[] = {double(ndim)};
        this->dropin_draw(Code::spherical_nd, dropin_list, coordinates,
                          this->dropin_memory.spare());
    }

protected:
    template <class Two> Two dropin_two(int dropin_law, const double *dropin_list,
                                        double *dropin_spare) {
        double dropin_pair[2];
        this->dropin_draw(dropin_law, dropin_list, dropin_pair, dropin_spare);
        return Plane<Two>::make(dropin_pair);
    }

    void dropin_recall(int dropin_law, double *dropin_out, int64_t dropin_count) {
        typename Owner::DropinLink dropin_link(this->dropin_owner());
        const int dropin_flags = Code::fast | Memory<Owner>::isolated << 1;
        dropin_link.check(randist_dropin_recall(dropin_link.engine(), dropin_flags, dropin_law,
                                                this->dropin_memory.words(), dropin_out,
                                                dropin_count));
    }

    double dropin_recalled(int dropin_law) {
        double dropin_out;
        dropin_recall(dropin_law, &dropin_out, 1);
        return dropin_out;
    }
};

} // namespace randist_dropin

#endif
