// Checks for the C++ tests.
#ifndef EXPECT_HPP
#define EXPECT_HPP

#include <randist/random.hpp>

#include <cstdio>
#include <cstdlib>

inline void expect(bool holds, const char *file, int line) {
    if (holds) return;
    std::fprintf(stderr, "FAILED: %s:%d\n", file, line);
    std::exit(1);
}
#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __FILE__, __LINE__)
#define EXPECT_ERROR(code, ...)                                                                    \
    try {                                                                                          \
        __VA_ARGS__;                                                                               \
        EXPECT(false);                                                                             \
    } catch (const randist::error &error) {                                                        \
        EXPECT(error.status() == RANDIST_ERROR_##code);                                            \
    }

struct Mine {};
#define EXPECT_MINE(...)                                                                           \
    try {                                                                                          \
        __VA_ARGS__;                                                                               \
        EXPECT(false);                                                                             \
    } catch (const Mine &) {                                                                       \
    }

#endif
