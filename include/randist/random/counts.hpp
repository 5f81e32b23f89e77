// The distributions of <random> that count trials or events.
#ifndef RANDIST_RANDOM_COUNTS_HPP
#define RANDIST_RANDOM_COUNTS_HPP

#include "distribution.hpp"

namespace randist {
namespace detail {

class bernoulli_law : public law<bool> {
public:
    bernoulli_law() : bernoulli_law(0.5) {}
    explicit bernoulli_law(double p) : p_(p) {}
    double p() const { return p_; }

protected:
    auto values() const { return std::tuple(p_); }
    template <class Generator> bool draw(Generator &g) const {
        return draw_from(g, bernoulli_draw{p_}) != 0;
    }

private:
    double p_;
};

template <class Integer> class binomial_law : public integer_law<Integer> {
public:
    binomial_law() : binomial_law(1) {}
    explicit binomial_law(Integer t, double p = 0.5) : t_(t), p_(p) {}
    Integer t() const { return t_; }
    double p() const { return p_; }
    Integer max() const { return t_; }

protected:
    auto values() const { return std::tuple(t_, p_); }
    template <class Generator> Integer draw(Generator &g) const {
        return static_cast<Integer>(draw_from(g, randist_binomial, as_count(t_), p_));
    }

private:
    Integer t_;
    double p_;
};

template <class Integer> class geometric_law : public integer_law<Integer> {
public:
    geometric_law() : geometric_law(0.5) {}
    explicit geometric_law(double p) : p_(p) {}
    double p() const { return p_; }

protected:
    auto values() const { return std::tuple(p_); }
    template <class Generator> Integer draw(Generator &g) const {
        return narrowed<Integer>(draw_from(g, randist_geometric, p_));
    }

private:
    double p_;
};

template <class Integer> class negative_binomial_law : public integer_law<Integer> {
public:
    negative_binomial_law() : negative_binomial_law(1) {}
    explicit negative_binomial_law(Integer k, double p = 0.5) : k_(k), p_(p) {}
    Integer k() const { return k_; }
    double p() const { return p_; }

protected:
    auto values() const { return std::tuple(k_, p_); }
    template <class Generator> Integer draw(Generator &g) const {
        return narrowed<Integer>(draw_from(g, randist_negative_binomial, as_count(k_), p_));
    }

private:
    Integer k_;
    double p_;
};

template <class Integer> class poisson_law : public integer_law<Integer> {
public:
    poisson_law() : poisson_law(1) {}
    explicit poisson_law(double mean) : mean_(mean) {}
    double mean() const { return mean_; }

protected:
    auto values() const { return std::tuple(mean_); }
    template <class Generator> Integer draw(Generator &g) const {
        return narrowed<Integer>(draw_from(g, randist_poisson, mean_));
    }

private:
    double mean_;
};

} // namespace detail

/// True with probability p.
class bernoulli_distribution
    : public detail::distribution<bernoulli_distribution, detail::bernoulli_law> {
public:
    using distribution::distribution;
};

/// Successes in t trials of probability p.
template <class IntType = int>
class binomial_distribution
    : public detail::distribution<binomial_distribution<IntType>, detail::binomial_law<IntType>> {
public:
    using binomial_distribution::distribution::distribution;
};
template <class T> binomial_distribution(T, double = 0.5) -> binomial_distribution<T>;

/// Failures before the first success.
template <class IntType = int>
class geometric_distribution
    : public detail::distribution<geometric_distribution<IntType>, detail::geometric_law<IntType>> {
public:
    using geometric_distribution::distribution::distribution;
};
geometric_distribution(double)->geometric_distribution<>;

/// Failures before success number k.
template <class IntType = int>
class negative_binomial_distribution
    : public detail::distribution<negative_binomial_distribution<IntType>,
                                  detail::negative_binomial_law<IntType>> {
public:
    using negative_binomial_distribution::distribution::distribution;
};
template <class T>
negative_binomial_distribution(T, double = 0.5) -> negative_binomial_distribution<T>;

/// Events in a span in which `mean` are expected.
template <class IntType = int>
class poisson_distribution
    : public detail::distribution<poisson_distribution<IntType>, detail::poisson_law<IntType>> {
public:
    using poisson_distribution::distribution::distribution;
};
poisson_distribution(double)->poisson_distribution<>;

} // namespace randist

#endif
