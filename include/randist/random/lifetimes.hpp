// The distributions of <random> for waiting times and extremes.
#ifndef RANDIST_RANDOM_LIFETIMES_HPP
#define RANDIST_RANDOM_LIFETIMES_HPP

#include "distribution.hpp"

namespace randist {
namespace detail {

template <class Real> class exponential_law : public real_law<Real> {
public:
    exponential_law() : exponential_law(1) {}
    explicit exponential_law(Real lambda) : lambda_(lambda) {}
    Real lambda() const { return lambda_; }

protected:
    auto values() const { return std::tuple(lambda_); }
    template <class Generator> Real draw(Generator &g) const {
        require(is_positive(as_double(lambda_)), "the rate lambda must be greater than 0");
        return rounded<Real>(draw_from(g, exponential_draw{0, scale_}));
    }

private:
    Real lambda_;
    double scale_ = is_positive(as_double(lambda_)) ? quotient(1, as_double(lambda_)) : 0;
};

template <class Real> class gamma_law : public real_law<Real> {
public:
    gamma_law() : gamma_law(1) {}
    explicit gamma_law(Real alpha, Real beta = 1) : alpha_(alpha), beta_(beta) {}
    Real alpha() const { return alpha_; }
    Real beta() const { return beta_; }

protected:
    auto values() const { return std::tuple(alpha_, beta_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_gamma, 0, beta_, alpha_));
    }

private:
    Real alpha_, beta_;
};

template <class Real> class weibull_law : public real_law<Real> {
public:
    weibull_law() : weibull_law(1) {}
    explicit weibull_law(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }

protected:
    auto values() const { return std::tuple(a_, b_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_weibull, 0, b_, a_));
    }

private:
    Real a_, b_;
};

template <class Real> class extreme_value_law : public whole_line_law<Real> {
public:
    extreme_value_law() : extreme_value_law(0) {}
    explicit extreme_value_law(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }

protected:
    auto values() const { return std::tuple(a_, b_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_gumbel, a_, b_));
    }

private:
    Real a_, b_;
};

} // namespace detail

/// With the rate lambda, so that the mean is 1 / lambda.
template <class RealType = double>
class exponential_distribution : public detail::distribution<exponential_distribution<RealType>,
                                                             detail::exponential_law<RealType>> {
public:
    using exponential_distribution::distribution::distribution;
};
template <class T> exponential_distribution(T) -> exponential_distribution<T>;

/// With the shape alpha and the scale beta.
template <class RealType = double>
class gamma_distribution
    : public detail::distribution<gamma_distribution<RealType>, detail::gamma_law<RealType>> {
public:
    using gamma_distribution::distribution::distribution;
};
template <class T> gamma_distribution(T, T = 1) -> gamma_distribution<T>;

/// With the shape a and the scale b.
template <class RealType = double>
class weibull_distribution
    : public detail::distribution<weibull_distribution<RealType>, detail::weibull_law<RealType>> {
public:
    using weibull_distribution::distribution::distribution;
};
template <class T> weibull_distribution(T, T = 1) -> weibull_distribution<T>;

/// The largest extreme, with the location a and the scale b: the library's `gumbel`.
template <class RealType = double>
class extreme_value_distribution
    : public detail::distribution<extreme_value_distribution<RealType>,
                                  detail::extreme_value_law<RealType>> {
public:
    using extreme_value_distribution::distribution::distribution;
};
template <class T> extreme_value_distribution(T, T = 1) -> extreme_value_distribution<T>;

} // namespace randist

#endif
