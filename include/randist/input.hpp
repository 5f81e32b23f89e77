// Arrays as arguments.
#ifndef RANDIST_INPUT_HPP
#define RANDIST_INPUT_HPP

#include "error.hpp"

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <type_traits>
#include <vector>

namespace randist {
namespace detail {

template <class Range>
using element = std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>;

template <class Range, class T> inline constexpr bool holds = std::is_same_v<element<Range>, T>;

} // namespace detail

/// A view, for the length of a call, of a contiguous range or a braced list.
template <class T> class input {
  public:
    input() = default;
    input(std::initializer_list<T> values) : input(values.size(), values.begin()) {}
    template <class Range,
              std::enable_if_t<detail::holds<const Range, const T> || detail::holds<const Range, T>,
                               int> = 0>
    input(const Range &values) : input(std::size(values), std::data(values)) {}

    /// The `size` values at `data`.
    static input of(const T *data, std::size_t size) { return input(size, data); }

    const T *data() const noexcept { return data_; }
    std::size_t size() const noexcept { return size_; }
    const T *begin() const noexcept { return data_; }
    const T *end() const noexcept { return data_ + size_; }
    const T &operator[](std::size_t index) const noexcept { return data_[index]; }

  private:
    input(std::size_t count, const T *first) : data_(first), size_(count) {}

    const T *data_ = nullptr;
    std::size_t size_ = 0;
};

namespace detail {

inline std::vector<double> joined(input<double> first, input<double> second) {
    std::vector<double> both(first.begin(), first.end());
    for (double value : second) both.push_back(value);
    return both;
}

inline void check_square(input<double> matrix, input<double> mean) {
    require(matrix.size() == mean.size() * mean.size(), "d means need a matrix of d * d values");
}

/// An integer as a parameter of `randist_dist_new`, which reads 2^63 as the largest.
template <class Integer> double exact(Integer value) {
    const auto rounded = static_cast<double>(value);
    const bool fits = rounded < 0x1p63 ? static_cast<Integer>(rounded) == value
                                       : value == std::numeric_limits<std::int64_t>::max();
    require(fits, "an integer parameter of a distribution object must be exact as a double");
    return rounded;
}

} // namespace detail
} // namespace randist

#endif
