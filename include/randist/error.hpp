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

inline void require(bool holds, const char *rule) {
    if (!holds) throw error(RANDIST_ERROR_ARGUMENT, std::string("randist: ") + rule);
}

/// A handle, a string or a size, for which NULL or 0 stands for failure.
template <class T> T made(T value) {
    if (!value) throw_last();
    return value;
}

inline double drawn(double value) {
    // By its bits, since -ffast-math takes std::isnan away.
    std::uint64_t bits;
    std::memcpy(&bits, &value, sizeof bits);
    if (bits << 1 > std::uint64_t{0x7ff} << 53) throw_last();
    return value;
}

inline std::int64_t drawn(std::int64_t value) {
    if (value == std::numeric_limits<std::int64_t>::min()) throw_last();
    return value;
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
