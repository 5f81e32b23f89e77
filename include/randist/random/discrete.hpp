// <random>'s choice of an index by weight.
#ifndef RANDIST_RANDOM_DISCRETE_HPP
#define RANDIST_RANDOM_DISCRETE_HPP

#include "weights.hpp"

namespace randist {
namespace detail {

template <class Integer> class discrete_law : public integer_law<Integer> {
public:
    discrete_law() : discrete_law(std::initializer_list<double>{}) {}
    template <class Iterator, class = typename std::iterator_traits<Iterator>::iterator_category>
    discrete_law(Iterator first, Iterator last)
        : discrete_law(weights{converted<double>(first, last), {}}) {}
    discrete_law(std::initializer_list<double> list) : discrete_law(list.begin(), list.end()) {}
    template <class Function>
    discrete_law(std::size_t count, double xmin, double xmax, Function weight)
        : discrete_law(weights{count == 0 ? std::vector<double>()
                                          : at_midpoints(grid<double>(count, xmin, xmax), weight),
                               {}}) {}
    explicit discrete_law(weights w)
        : given_(w.given.empty() ? std::vector<double>{1} : std::move(w.given)),
          table_(dist::categorical(given_)) {
        constexpr auto largest = static_cast<std::uint64_t>(std::numeric_limits<Integer>::max());
        require(given_.size() - 1 <= largest, "there are too many weights for the result type");
    }

    std::vector<double> probabilities() const { return divided(given_, total_weight(given_)); }
    Integer max() const { return static_cast<Integer>(given_.size() - 1); }

protected:
    auto values() const { return std::tuple(weights{given_, probabilities()}); }
    template <class Generator> Integer draw(Generator &g) const {
        return static_cast<Integer>(draw_from(g, randist_draw, table_.get()));
    }

private:
    std::vector<double> given_;
    dist table_;
};

} // namespace detail

/// An index from 0, with a chance in proportion to its weight: the library's `categorical`.
template <class IntType = int>
class discrete_distribution
    : public detail::distribution<discrete_distribution<IntType>, detail::discrete_law<IntType>> {
public:
    discrete_distribution() {}
    using discrete_distribution::distribution::distribution;
    /// Declared again so that a braced list of any numbers deduces the result type.
    discrete_distribution(std::initializer_list<double> list)
        : discrete_distribution::distribution(list) {}
};
template <class Iterator> discrete_distribution(Iterator, Iterator) -> discrete_distribution<>;
template <class Function>
discrete_distribution(std::size_t, double, double, Function) -> discrete_distribution<>;

} // namespace randist

#endif
