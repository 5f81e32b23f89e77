// Errors as exceptions, and the way that a callback's exception crosses the C library.
#ifndef RANDIST_ERROR_HPP
#define RANDIST_ERROR_HPP

#include "../randist.h"

#include <cstdint>
#include <cstring>
#include <exception>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace randist {

/// What every failed call throws, unless a callback threw first.
class error : public std::runtime_error {
public:
    error(randist_status code, const std::string &message) : runtime_error(message), code_(code) {}

    /// One of the `RANDIST_ERROR_*` codes.
    randist_status status() const noexcept { return code_; }

private:
    randist_status code_;
};

namespace detail {

/// An exception must not unwind through the library, so it waits here for the call to fail.
inline thread_local std::exception_ptr thrown_by_callback;

template <class Result, class Body> Result contained(Result failure, Body body) noexcept {
    try {
        return body();
    } catch (...) {
        thrown_by_callback = std::current_exception();
        return failure;
    }
}

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

[[noreturn]] inline void throw_last() {
    const std::exception_ptr thrown = std::exchange(thrown_by_callback, nullptr);
    if (thrown && randist_last_status() == RANDIST_ERROR_SOURCE) std::rethrow_exception(thrown);
    throw error(randist_last_status(), randist_last_error());
}

inline void check(randist_status status) {
    if (status != RANDIST_OK) throw_last();
}

[[noreturn]] inline void throw_broken(const char *rule) {
    throw error(RANDIST_ERROR_ARGUMENT, std::string("randist: ") + rule);
}

inline void require(bool holds, const char *rule) {
    if (!holds) throw_broken(rule);
}

/// A handle, a string or a size, for which NULL or 0 stands for failure.
template <class T> T made(T value) {
    if (!value) throw_last();
    return value;
}

template <class To, class From> To same_bits(From value) {
    static_assert(sizeof(To) == sizeof(From));
    To copy;
    std::memcpy(&copy, &value, sizeof copy);
    return copy;
}

inline constexpr std::uint64_t infinite_bits = std::uint64_t{0x7ff} << 52;

inline double drawn(double value) {
    // By its bits, since -ffast-math takes std::isnan away.
    if (same_bits<std::uint64_t>(value) << 1 > infinite_bits << 1) throw_last();
    return value;
}

inline std::int64_t drawn(std::int64_t value) {
    if (value == std::numeric_limits<std::int64_t>::min()) throw_last();
    return value;
}

[[noreturn]] inline void throw_too_wide(std::int64_t value) {
    throw error(RANDIST_ERROR_RANGE,
                "randist: " + std::to_string(value) + " does not fit the integer type");
}

template <class Integer> Integer narrowed(std::int64_t value) {
    const auto narrow = static_cast<Integer>(value);
    const bool keeps_sign = std::is_signed_v<Integer> || value >= 0;
    if (!keeps_sign || static_cast<std::int64_t>(narrow) != value) throw_too_wide(value);
    return narrow;
}

/// For a function whose value does not show whether it failed.
template <class Function, class... Arguments> auto checked(Function call, Arguments... arguments) {
    randist_clear_error();
    const auto value = call(arguments...);
    check(randist_last_status());
    return value;
}

} // namespace detail
} // namespace randist

#endif
