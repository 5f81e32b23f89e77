// The normal distribution of <random>, and those that derive from it.
#ifndef RANDIST_RANDOM_NORMAL_HPP
#define RANDIST_RANDOM_NORMAL_HPP

#include "distribution.hpp"

namespace randist {
namespace detail {

template <class Real> class normal_law : public whole_line_law<Real> {
public:
    normal_law() : normal_law(0) {}
    explicit normal_law(Real mean, Real stddev = 1) : mean_(mean), stddev_(stddev) {}
    Real mean() const { return mean_; }
    Real stddev() const { return stddev_; }

protected:
    auto values() const { return std::tuple(mean_, stddev_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, normal_draw{as_double(mean_), as_double(stddev_)}));
    }

private:
    Real mean_, stddev_;
};

template <class Real> class lognormal_law : public real_law<Real> {
public:
    lognormal_law() : lognormal_law(0) {}
    explicit lognormal_law(Real m, Real s = 1) : m_(m), s_(s) {}
    Real m() const { return m_; }
    Real s() const { return s_; }

protected:
    auto values() const { return std::tuple(m_, s_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_lognormal, 0, m_, s_));
    }

private:
    Real m_, s_;
};

template <class Real> class chi_squared_law : public real_law<Real> {
public:
    chi_squared_law() : chi_squared_law(1) {}
    explicit chi_squared_law(Real n) : n_(n) {}
    Real n() const { return n_; }

protected:
    auto values() const { return std::tuple(n_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_chi_square, n_));
    }

private:
    Real n_;
};

template <class Real> class cauchy_law : public whole_line_law<Real> {
public:
    cauchy_law() : cauchy_law(0) {}
    explicit cauchy_law(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }

protected:
    auto values() const { return std::tuple(a_, b_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_cauchy, a_, b_));
    }

private:
    Real a_, b_;
};

template <class Real> class fisher_f_law : public real_law<Real> {
public:
    fisher_f_law() : fisher_f_law(1) {}
    explicit fisher_f_law(Real m, Real n = 1) : m_(m), n_(n) {}
    Real m() const { return m_; }
    Real n() const { return n_; }

protected:
    auto values() const { return std::tuple(m_, n_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_f_ratio, m_, n_));
    }

private:
    Real m_, n_;
};

template <class Real> class student_t_law : public whole_line_law<Real> {
public:
    student_t_law() : student_t_law(1) {}
    explicit student_t_law(Real n) : n_(n) {}
    Real n() const { return n_; }

protected:
    auto values() const { return std::tuple(n_); }
    template <class Generator> Real draw(Generator &g) const {
        return rounded<Real>(draw_from(g, randist_student_t, n_));
    }

private:
    Real n_;
};

} // namespace detail

/// With a mean and a standard deviation.
template <class RealType = double>
class normal_distribution
    : public detail::distribution<normal_distribution<RealType>, detail::normal_law<RealType>> {
public:
    using normal_distribution::distribution::distribution;
};
template <class T> normal_distribution(T, T = 1) -> normal_distribution<T>;

/// Its logarithm is normal, with the mean m and the standard deviation s.
template <class RealType = double>
class lognormal_distribution : public detail::distribution<lognormal_distribution<RealType>,
                                                           detail::lognormal_law<RealType>> {
public:
    using lognormal_distribution::distribution::distribution;
};
template <class T> lognormal_distribution(T, T = 1) -> lognormal_distribution<T>;

/// With n degrees of freedom.
template <class RealType = double>
class chi_squared_distribution : public detail::distribution<chi_squared_distribution<RealType>,
                                                             detail::chi_squared_law<RealType>> {
public:
    using chi_squared_distribution::distribution::distribution;
};
template <class T> chi_squared_distribution(T) -> chi_squared_distribution<T>;

/// With the location a and the half width b.
template <class RealType = double>
class cauchy_distribution
    : public detail::distribution<cauchy_distribution<RealType>, detail::cauchy_law<RealType>> {
public:
    using cauchy_distribution::distribution::distribution;
};
template <class T> cauchy_distribution(T, T = 1) -> cauchy_distribution<T>;

/// With m degrees of freedom in the numerator, and n in the denominator.
template <class RealType = double>
class fisher_f_distribution
    : public detail::distribution<fisher_f_distribution<RealType>, detail::fisher_f_law<RealType>> {
public:
    using fisher_f_distribution::distribution::distribution;
};
template <class T> fisher_f_distribution(T, T = 1) -> fisher_f_distribution<T>;

/// With n degrees of freedom.
template <class RealType = double>
class student_t_distribution : public detail::distribution<student_t_distribution<RealType>,
                                                           detail::student_t_law<RealType>> {
public:
    using student_t_distribution::distribution::distribution;
};
template <class T> student_t_distribution(T) -> student_t_distribution<T>;

} // namespace randist

#endif
