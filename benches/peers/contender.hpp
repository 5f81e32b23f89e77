// The list of timed loops that measure.py reads. A row names the work, the same in every library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

// The values that one run of a contender makes, unless it says otherwise.
constexpr std::size_t block = 4096;
extern double reals[block];
extern std::int64_t longs[block];
extern int ints[block];

void enter(const std::string &row, const char *library, const std::string &variant,
           std::function<void()> run, std::size_t values = block);

// A contender that makes its block one call at a time. `draw` is given the index.
template <class Draw>
void enter_loop(const std::string &row, const char *library, const std::string &variant,
                Draw draw) {
    enter(row, library, variant, [draw]() mutable {
        for (std::size_t i = 0; i < block; ++i) reals[i] = static_cast<double>(draw(i));
    });
}

// For the row in which each call has a new mean: spread evenly in logarithm from 1 to 1,000.
extern double means[block];

void enter_randist();
void enter_mkl();
void enter_gsl();
void enter_libstdcxx();
