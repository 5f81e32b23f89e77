#include "contender.hpp"

#include <cmath>
#include <vector>

alignas(64) double reals[block];
alignas(64) std::int64_t longs[block];
alignas(64) int ints[block];
double means[block];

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
        enter_randist();
        enter_mkl();
        enter_gsl();
        enter_libstdcxx();
    }
    return index < contenders.size() ? contenders[index].label.c_str() : nullptr;
}

extern "C" void contender_run(std::size_t index, std::size_t times) {
    while (times--) contenders[index].run();
}
