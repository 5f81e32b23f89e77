// The uniform distributions of <random>.
#ifndef RANDIST_RANDOM_UNIFORM_HPP
#define RANDIST_RANDOM_UNIFORM_HPP

#include "distribution.hpp"

namespace randist {
namespace detail {

template <class Integer> class uniform_int_law : public integer_law<Integer> {
public:
    uniform_int_law() : uniform_int_law(0) {}
    explicit uniform_int_law(Integer a, Integer b = std::numeric_limits<Integer>::max())
        : a_(a), b_(b) {}
    Integer a() const { return a_; }
    Integer b() const { return b_; }
    Integer min() const { return a_; }
    Integer max() const { return b_; }

protected:
    auto values() const { return std::tuple(a_, b_); }
    template <class Generator> Integer draw(Generator &g) const {
        if constexpr (std::is_unsigned_v<Integer> && sizeof(Integer) == 8) {
            // The library's integers are signed, so a range that passes 2^63 moves down by as much.
            if (a_ == 0 && b_ == UINT64_MAX) return word(g);
            const std::uint64_t shift = (a_ | b_) >> 63 << 63;
            const uniform_discrete_draw moved{static_cast<std::int64_t>(a_ ^ shift),
                                              static_cast<std::int64_t>(b_ ^ shift)};
            return static_cast<std::uint64_t>(draw_from(g, moved)) ^ shift;
        } else {
            return static_cast<Integer>(draw_from(g, uniform_discrete_draw{a_, b_}));
        }
    }

private:
    Integer a_, b_;
};

template <class Real> class uniform_real_law : public real_law<Real> {
public:
    uniform_real_law() : uniform_real_law(0) {}
    explicit uniform_real_law(Real a, Real b = 1) : a_(a), b_(b) {}
    Real a() const { return a_; }
    Real b() const { return b_; }
    Real min() const { return a_; }
    Real max() const { return b_; }

protected:
    auto values() const { return std::tuple(a_, b_); }
    template <class Generator> Real draw(Generator &g) const {
        const uniform_draw ends{as_double(a_), as_double(b_)};
        // The usual interval needs no arithmetic and no checks, once the compiler can see it.
        const bool is_unit = same_bits<std::uint64_t>(ends.min) == 0 &&
                             same_bits<std::uint64_t>(ends.max) == same_bits<std::uint64_t>(1.0);
        const double value = is_unit ? draw_from(g, uniform_draw{0, 1}) : draw_from(g, ends);
        if constexpr (std::is_same_v<Real, double>)
            return value;
        else
            return rounded_within(value, a_, b_);
    }

private:
    Real a_, b_;
};

} // namespace detail

/// The integers from a to b, both included.
template <class IntType = int>
class uniform_int_distribution : public detail::distribution<uniform_int_distribution<IntType>,
                                                             detail::uniform_int_law<IntType>> {
public:
    using uniform_int_distribution::distribution::distribution;
};
template <class T> uniform_int_distribution(T, T = 0) -> uniform_int_distribution<T>;

/// Uniform on [a, b).
template <class RealType = double>
class uniform_real_distribution : public detail::distribution<uniform_real_distribution<RealType>,
                                                              detail::uniform_real_law<RealType>> {
public:
    using uniform_real_distribution::distribution::distribution;
};
template <class T> uniform_real_distribution(T, T = 1) -> uniform_real_distribution<T>;

} // namespace randist

#endif
