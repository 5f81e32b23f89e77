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
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::arcsine, dropin_list);
    }
    double beta(double shapeV, double shapeW, double xMin = 0., double xMax = 1.) {
        const double dropin_list[] = {shapeV, shapeW, xMin, xMax};
        return dropin_value(Code::beta, dropin_list);
    }
    double cauchy(double location = 0., double scale = 1.) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::cauchy, dropin_list);
    }
    double chiSquare(int df) {
        const double dropin_list[] = {double(df)};
        return dropin_value(Code::chi_square, dropin_list);
    }
    double cosine(double xMin = 0., double xMax = 1.) {
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::cosine, dropin_list);
    }
    double doubleLog(double xMin = -1., double xMax = 1.) {
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::double_log, dropin_list);
    }
    double erlang(double scale, int shape) {
        const double dropin_list[] = {scale, double(shape)};
        return dropin_value(Code::erlang, dropin_list);
    }
    double exponential(double location = 0., double scale = 1.) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::exponential, dropin_list);
    }
    double extremeValue(double location = 0., double scale = 1.) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::extreme_value, dropin_list);
    }
    double fRatio(int dfV, int dfW) {
        const double dropin_list[] = {double(dfV), double(dfW)};
        return dropin_value(Code::f_ratio, dropin_list);
    }
    double gamma(double location, double scale, double shape) {
        const double dropin_list[] = {location, scale, shape};
        return dropin_value(Code::gamma, dropin_list);
    }
    double laplace(double location = 0., double scale = 1.) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::laplace, dropin_list);
    }
    double logarithmic(double xMin = 0., double xMax = 1.) {
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::logarithmic, dropin_list);
    }
    double logistic(double location = 0., double scale = 1.) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::logistic, dropin_list);
    }
    double lognormal(double location, double mu, double sigma) {
        const double dropin_list[] = {location, mu, sigma};
        return dropin_value(Code::lognormal, dropin_list, dropin_memory.spare());
    }
    double normal(double mu = 0., double sigma = 1.) {
        const double dropin_list[] = {mu, sigma};
        return dropin_value(Code::normal, dropin_list, dropin_memory.spare());
    }
    double parabolic(double xMin = 0., double xMax = 1.) {
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::parabolic, dropin_list);
    }
    double pareto(double shape) {
        const double dropin_list[] = {shape};
        return dropin_value(Code::pareto, dropin_list);
    }
    double pearson5(double scale, double shape) {
        const double dropin_list[] = {scale, shape};
        return dropin_value(Code::pearson5, dropin_list);
    }
    double pearson6(double scale, double shapeV, double shapeW) {
        const double dropin_list[] = {scale, shapeV, shapeW};
        return dropin_value(Code::pearson6, dropin_list);
    }
    double power(double shape) {
        const double dropin_list[] = {shape};
        return dropin_value(Code::power, dropin_list);
    }
    double rayleigh(double location, double scale) {
        const double dropin_list[] = {location, scale};
        return dropin_value(Code::rayleigh, dropin_list);
    }
    double studentT(int df) {
        const double dropin_list[] = {double(df)};
        return dropin_value(Code::student_t, dropin_list, dropin_memory.spare());
    }
    double triangular(double xMin = 0., double xMax = 1., double mode = 0.5) {
        const double dropin_list[] = {xMin, xMax, mode};
        return dropin_value(Code::triangular, dropin_list);
    }
    double uniform(double xMin = 0., double xMax = 1.) {
        const double dropin_list[] = {xMin, xMax};
        return dropin_value(Code::uniform, dropin_list);
    }
    double weibull(double location, double scale, double shape) {
        const double dropin_list[] = {location, scale, shape};
        return dropin_value(Code::weibull, dropin_list);
    }

    double userSpecified(double (*density)(double, double, double), double xMin, double xMax,
                         double yMin, double yMax) {
        if (!density) dropin_fail(RANDIST_ERROR_ARGUMENT, "userSpecified: the density is NULL");
        const double dropin_list[] = {xMin, xMax, yMin, yMax};
        for (long dropin_try = 0; dropin_try < 100000000; ++dropin_try) {
            double dropin_point[2];
            dropin_draw(Code::point_in_box, dropin_list, dropin_point, 0);
            if (!(dropin_point[1] > density(dropin_point[0], xMin, xMax))) return dropin_point[0];
        }
        dropin_fail(RANDIST_ERROR_CONVERGENCE,
                    "userSpecified: none of 10^8 points fell under the density");
    }

    bool bernoulli(double chance = 0.5) {
        const double dropin_list[] = {chance};
        return int(dropin_value(Code::bernoulli, dropin_list)) != 0;
    }
    int binomial(int trials, double chance) {
        const double dropin_list[] = {double(trials), chance};
        return int(dropin_value(Code::binomial, dropin_list));
    }
    int geometric(double chance) {
        const double dropin_list[] = {chance};
        return int(dropin_value(Code::geometric, dropin_list));
    }
    int hypergeometric(int trials, int total, int marked) {
        const double dropin_list[] = {double(trials), double(total), double(marked)};
        return int(dropin_value(Code::hypergeometric, dropin_list));
    }
    int negativeBinomial(int successes, double chance) {
        const double dropin_list[] = {double(successes), chance};
        return int(dropin_value(Code::negative_binomial, dropin_list));
    }
    int pascal(int successes, double chance) {
        const double dropin_list[] = {double(successes), chance};
        return int(dropin_value(Code::pascal_trials, dropin_list));
    }
    int poisson(double mu) {
        const double dropin_list[] = {mu};
        return int(dropin_value(Code::poisson, dropin_list));
    }
    int uniformDiscrete(int lowest, int highest) {
        const double dropin_list[] = {double(lowest), double(highest)};
        return int(dropin_value(Code::uniform_discrete, dropin_list));
    }

protected:
    Owner &dropin_owner() { return static_cast<Owner &>(*this); }

    void dropin_draw(int dropin_law, const double *dropin_list, double *dropin_out,
                     double *dropin_spare) {
        typename Owner::DropinLink dropin_link(dropin_owner());
        dropin_link.check(randist_dropin_draw(dropin_link.engine(), Code::fast, dropin_law,
                                              dropin_spare, dropin_list, dropin_out));
    }

    double dropin_value(int dropin_law, const double *dropin_list, double *dropin_spare = 0) {
        double dropin_out;
        dropin_draw(dropin_law, dropin_list, &dropin_out, dropin_spare);
        return dropin_out;
    }

    Memory<Owner> dropin_memory;
};

} // namespace randist_dropin

#endif
