#include "contender.hpp"

#include <algorithm>
#include <cmath>

alignas(64) double reals[block];
alignas(64) float floats[block];
alignas(64) std::int64_t longs[block];
alignas(64) int ints[block];
double means[block];
std::uint64_t ids[particles];

Points::Points(std::size_t size)
    : row("multivariate normal, " + std::to_string(size) + " coordinates"), mean(size, 1.),
      covariance(size * size), out(std::max<std::size_t>(65536 / size, 256) * size) {
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = 0; j < size; ++j)
            covariance[i * size + j] =
                0.5 / (1 + std::max(i, j) - std::min(i, j)) + (i == j ? 0.5 : 0.25);
}

namespace {
struct Contender {
    std::string label;
    std::function<void()> run;
};
std::vector<Contender> contenders;
} // namespace

void enter(const std::string &row, const char *library, const std::string &variant,
           std::function<void()> run, std::size_t values) {
    const auto label = row + '\t' + library + '\t' + variant + '\t' + std::to_string(values);
    contenders.push_back({label, std::move(run)});
}

// Row, library, variant and values per run, separated by tabs; NULL past the last.
extern "C" const char *contender_label(std::size_t index) {
    if (contenders.empty()) {
        for (std::size_t i = 0; i < block; ++i)
            means[i] =
                std::pow(1000.0, std::fmod(static_cast<double>(i) * 0.6180339887498949, 1.0));
        for (std::size_t i = 0; i < particles; ++i) ids[i] = i * 0x9e3779b97f4a7c15 >> 24;
        enter_randist();
        enter_mkl();
        enter_gsl();
        enter_libstdcxx();
        enter_random123();
    }
    return index < contenders.size() ? contenders[index].label.c_str() : nullptr;
}

extern "C" void contender_run(std::size_t index, std::size_t times) {
    while (times--) contenders[index].run();
}
