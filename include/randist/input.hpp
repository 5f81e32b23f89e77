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

/// Whether the library can take an array of `A` as one of `B`. `long` and `long long` are two types
/// even where they have one width, and `std::int64_t` is only one of them.
template <class A, class B> constexpr bool is_alike() {
    if constexpr (std::is_integral_v<A> && std::is_integral_v<B>) {
        return sizeof(A) == sizeof(B) && std::is_signed_v<A> == std::is_signed_v<B>;
    } else {
        return std::is_same_v<A, B>;
    }
}

template <class Range, class T> inline constexpr bool holds = is_alike<element<Range>, T>();

/// The array of a range that `holds` T, for the library's use only.
template <class T, class Range> T *data_as(Range &range) {
    if constexpr (std::is_same_v<std::remove_const_t<element<Range>>, std::remove_const_t<T>>) {
        return std::data(range);
    } else {
        return reinterpret_cast<T *>(std::data(range));
    }
}

} // namespace detail

/// A view, for the length of a call, of a contiguous range or a braced list.
template <class T> class input {
public:
    input() = default;
    input(std::initializer_list<T> values) : input(values.size(), values.begin()) {}
    template <class Range,
              std::enable_if_t<detail::holds<const Range, const T> || detail::holds<const Range, T>,
                               int> = 0>
    input(const Range &values) : input(std::size(values), detail::data_as<const T>(values)) {}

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

/// The C functions take no arrays that overlap, but a walk may draw its next place over its mean.
template <class Range, class T> bool overlap(Range &out, input<T> in) {
    const auto a = reinterpret_cast<std::uintptr_t>(std::data(out));
    const auto b = reinterpret_cast<std::uintptr_t>(in.data());
    return a - b < in.size() * sizeof(T) || b - a < std::size(out) * sizeof(element<Range>);
}

inline void check_square(input<double> matrix, input<double> mean) {
    require(matrix.size() == mean.size() * mean.size(), "d means need a matrix of d * d values");
}

inline std::size_t order_of(input<double> matrix) {
    std::size_t order = 0;
    while (order * order < matrix.size()) order++;
    require(order * order == matrix.size(), "a matrix must have d * d values");
    return order;
}

/// An integer as a parameter of `randist_dist_new`, which reads 2^63 as the largest.
template <class Integer> double exact(Integer value) {
    const auto rounded = static_cast<double>(value);
    const bool fits = rounded < 0x1p63 ? static_cast<Integer>(rounded) == value
                                       : value == std::numeric_limits<std::int64_t>::max();
    require(fits, "this integer parameter must be exact as a double");
    return rounded;
}

inline std::vector<double> exact_each(input<std::int64_t> values) {
    std::vector<double> all;
    for (std::int64_t value : values) all.push_back(exact(value));
    return all;
}

} // namespace detail
} // namespace randist

#endif
