// The list of timed loops that measure.py reads. A row names the work, the same in every library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

// The values that one run of a contender makes, unless it says otherwise.
constexpr std::size_t block = 4096;
extern double reals[block];
extern float floats[block];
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

// For the rows in which each value has its own parameter: spread evenly in logarithm from 1 to
// 1,000.
extern double means[block];

// For the row in which each particle takes three normals from a stream of its own.
constexpr const char *keyed_row = "keyed normals, 3 for each particle";
constexpr std::size_t particles = block / 3;
extern std::uint64_t ids[particles];

// A multivariate normal distribution, and room for the points of one fill.
struct Points {
    explicit Points(std::size_t size);
    std::string row;
    std::vector<double> mean, covariance, out;
};
constexpr std::size_t point_sizes[] = {4, 16, 64, 256, 1024};
// A value in this row is an entry of the covariance.
constexpr const char *factoring_row = "factoring 1000 by 1000";
constexpr std::size_t factoring_size = 1000;

void enter_randist();
void enter_mkl();
void enter_gsl();
void enter_libstdcxx();
void enter_random123();
