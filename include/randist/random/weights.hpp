// The weights and boundaries from which <random>'s sampling distributions are made.
#ifndef RANDIST_RANDOM_WEIGHTS_HPP
#define RANDIST_RANDOM_WEIGHTS_HPP

#include "distribution.hpp"

namespace randist::detail {

/// The weights as they were given, which are what is saved, and the same once normalised, which
/// decide the values and so are what is compared.
struct weights {
    std::vector<double> given, normalised;

    friend bool operator==(const weights &a, const weights &b) {
        return a.normalised == b.normalised;
    }
};

inline void append_value(std::string &text, const weights &w) { append_value(text, w.given); }
template <class Stream> void read_value(Stream &in, weights &w) { read_value(in, w.given); }

inline void check_weights(const std::vector<double> &values) {
    for (double value : values) {
        require(bits_of(value) << 1 == 0 || is_finite_and_positive(value),
                "a weight must be finite and not negative");
    }
}

/// Kahan's sum, step for step as the library takes it for `categorical`.
inline double total_weight(const std::vector<double> &values) {
    double total = 0, lost = 0;
    for (double value : values) {
        const double term = difference(value, lost), next = sum(total, term);
        lost = difference(difference(next, total), term);
        total = next;
    }
    require(is_finite_and_positive(total), "the weights must have a finite sum greater than 0");
    return total;
}

inline std::vector<double> divided(std::vector<double> values, double divisor) {
    for (double &value : values) value = quotient(value, divisor);
    return values;
}

template <class To, class Iterator> std::vector<To> converted(Iterator first, Iterator last) {
    std::vector<To> values;
    using category = typename std::iterator_traits<Iterator>::iterator_category;
    if constexpr (std::is_base_of_v<std::random_access_iterator_tag, category>) {
        values.reserve(static_cast<std::size_t>(last - first));
    }
    for (; first != last; ++first) values.push_back(static_cast<To>(*first));
    return values;
}

/// Reads no further than the last value, which matters to an iterator over a stream.
template <class Iterator> std::vector<double> first_values(Iterator first, std::size_t count) {
    std::vector<double> values{static_cast<double>(*first)};
    while (values.size() < count) values.push_back(static_cast<double>(*++first));
    return values;
}

/// The ends of `cells` equal cells, or of one if that is 0.
template <class Real> std::vector<Real> grid(std::size_t cells, double low, double high) {
    cells = std::max<std::size_t>(cells, 1);
    const double step = quotient(difference(high, low), static_cast<double>(cells));
    require(is_finite_and_positive(step), "xmin must be less than xmax, and both finite");
    std::vector<Real> ends(cells);
    for (std::size_t k = 0; k < cells; k++) {
        ends[k] = static_cast<Real>(sum(low, product(static_cast<double>(k), step)));
    }
    ends.push_back(static_cast<Real>(high));
    return ends;
}

template <class Real> double width(const std::vector<Real> &ends, std::size_t k) {
    return difference(as_double(ends[k + 1]), as_double(ends[k]));
}

template <class Real, class Function>
std::vector<double> at_midpoints(const std::vector<Real> &ends, Function &f) {
    std::vector<double> values;
    for (std::size_t k = 0; k + 1 < ends.size(); k++) {
        const double middle = sum(as_double(ends[k]), product(width(ends, k), 0.5));
        values.push_back(static_cast<double>(f(static_cast<Real>(middle))));
    }
    return values;
}

template <class Real, class Function>
std::vector<double> at_ends(const std::vector<Real> &ends, Function &f) {
    std::vector<double> values;
    for (Real end : ends) values.push_back(static_cast<double>(f(end)));
    return values;
}

} // namespace randist::detail

#endif
