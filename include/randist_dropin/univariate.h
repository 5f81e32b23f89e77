// The laws of one value that both editions of Random.h have. C++98.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANDIST_DROPIN_UNIVARIATE_H
#define RANDIST_DROPIN_UNIVARIATE_H

#include "support.h"

namespace randist_dropin {

// No arithmetic happens here, so a program's compiler flags cannot change its variates.
//
// Owner is the edition's class. Its DropinLink lends the engine to one call, and checks the status.
// Names that are not the original's start with "dropin", so as to hide none of a subclass's.
template <class Owner> class DropinUnivariate {
public:
    double arcsine(double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::arcsine, 0, xMin, xMax);
    }
    double beta(double shapeV, double shapeW, double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::beta, 0, shapeV, shapeW, xMin, xMax);
    }
    double cauchy(double location = 0., double scale = 1.) {
        return dropin_value(Code::cauchy, 0, location, scale);
    }
    double chiSquare(int df) {
        return dropin_value(Code::chi_square, 0, double(df));
    }
    double cosine(double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::cosine, 0, xMin, xMax);
    }
    double doubleLog(double xMin = -1., double xMax = 1.) {
        return dropin_value(Code::double_log, 0, xMin, xMax);
    }
    double erlang(double scale, int shape) {
        return dropin_value(Code::erlang, 0, scale, double(shape));
    }
    double exponential(double location = 0., double scale = 1.) {
        return dropin_value(Code::exponential, 0, location, scale);
    }
    double extremeValue(double location = 0., double scale = 1.) {
        return dropin_value(Code::extreme_value, 0, location, scale);
    }
    double fRatio(int dfV, int dfW) {
        return dropin_value(Code::f_ratio, 0, double(dfV), double(dfW));
    }
    double gamma(double location, double scale, double shape) {
        return dropin_value(Code::gamma, 0, location, scale, shape);
    }
    double laplace(double location = 0., double scale = 1.) {
        return dropin_value(Code::laplace, 0, location, scale);
    }
    double logarithmic(double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::logarithmic, 0, xMin, xMax);
    }
    double logistic(double location = 0., double scale = 1.) {
        return dropin_value(Code::logistic, 0, location, scale);
    }
    double lognormal(double location, double mu, double sigma) {
        return dropin_value(Code::lognormal, dropin_memory.spare(), location, mu, sigma);
    }
    double normal(double mu = 0., double sigma = 1.) {
        return dropin_value(Code::normal, dropin_memory.spare(), mu, sigma);
    }
    double parabolic(double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::parabolic, 0, xMin, xMax);
    }
    double pareto(double shape) {
        return dropin_value(Code::pareto, 0, shape);
    }
    double pearson5(double scale, double shape) {
        return dropin_value(Code::pearson5, 0, scale, shape);
    }
    double pearson6(double scale, double shapeV, double shapeW) {
        return dropin_value(Code::pearson6, 0, scale, shapeV, shapeW);
    }
    double power(double shape) {
        return dropin_value(Code::power, 0, shape);
    }
    double rayleigh(double location, double scale) {
        return dropin_value(Code::rayleigh, 0, location, scale);
    }
    double studentT(int df) {
        return dropin_value(Code::student_t, dropin_memory.spare(), double(df));
    }
    double triangular(double xMin = 0., double xMax = 1., double mode = 0.5) {
        return dropin_value(Code::triangular, 0, xMin, xMax, mode);
    }
    double uniform(double xMin = 0., double xMax = 1.) {
        return dropin_value(Code::uniform, 0, xMin, xMax);
    }
    double weibull(double location, double scale, double shape) {
        return dropin_value(Code::weibull, 0, location, scale, shape);
    }

    double userSpecified(double (*density)(double, double, double), double xMin, double xMax,
                         double yMin, double yMax) {
        if (!density) dropin_fail(RANDIST_ERROR_ARGUMENT, "userSpecified: the density is NULL");
        for (long dropin_try = 0; dropin_try < 100000000; ++dropin_try) {
            double dropin_point[2];
            dropin_vector(dropin_point, Code::point_in_box, 0, xMin, xMax, yMin, yMax);
            if (!(dropin_point[1] > density(dropin_point[0], xMin, xMax))) return dropin_point[0];
        }
        dropin_fail(RANDIST_ERROR_CONVERGENCE,
                    "userSpecified: none of 10^8 points fell under the density");
    }

    bool bernoulli(double chance = 0.5) {
        return int(dropin_value(Code::bernoulli, 0, chance)) != 0;
    }
    int binomial(int trials, double chance) {
        return int(dropin_value(Code::binomial, 0, double(trials), chance));
    }
    int geometric(double chance) {
        return int(dropin_value(Code::geometric, 0, chance));
    }
    int hypergeometric(int trials, int total, int marked) {
        return int(dropin_value(Code::hypergeometric, 0, double(trials),
                                double(total), double(marked)));
    }
    int negativeBinomial(int successes, double chance) {
        return int(dropin_value(Code::negative_binomial, 0, double(successes), chance));
    }
    int pascal(int successes, double chance) {
        return int(dropin_value(Code::pascal_trials, 0, double(successes), chance));
    }
    int poisson(double mu) {
        return int(dropin_value(Code::poisson, 0, mu));
    }
    int uniformDiscrete(int lowest, int highest) {
        return int(dropin_value(Code::uniform_discrete, 0, double(lowest), double(highest)));
    }

protected:
    Owner &dropin_owner() { return static_cast<Owner &>(*this); }

    double dropin_value(Code::Law dropin_law, double *dropin_spare, double dropin_1,
                        double dropin_2 = 0., double dropin_3 = 0., double dropin_4 = 0.) {
        typename Owner::DropinLink dropin_link(dropin_owner());
        return dropin_variate(randist_dropin_draw(dropin_link.engine(), Code::fast, dropin_law,
                                                  dropin_spare, dropin_1, dropin_2, dropin_3,
                                                  dropin_4));
    }

    void dropin_vector(double *dropin_out, Code::VectorLaw dropin_law, double *dropin_spare,
                       double dropin_1, double dropin_2 = 0., double dropin_3 = 0.,
                       double dropin_4 = 0., double dropin_5 = 0.) {
        typename Owner::DropinLink dropin_link(dropin_owner());
        dropin_link.check(randist_dropin_draw_vector(dropin_link.engine(), Code::fast, dropin_law,
                                                     dropin_spare, dropin_1, dropin_2, dropin_3,
                                                     dropin_4, dropin_5, dropin_out));
    }

    // A variate arrives with its bits inverted, and 0 is a failure.
    static double dropin_variate(uint64_t dropin_bits) {
        if (__builtin_expect(dropin_bits == 0, 0)) Owner::DropinLink::check(randist_last_status());
        dropin_bits = ~dropin_bits;
        double dropin_out;
        __builtin_memcpy(&dropin_out, &dropin_bits, sizeof dropin_out);
        return dropin_out;
    }

    Memory<Owner> dropin_memory;
};

} // namespace randist_dropin

#endif
