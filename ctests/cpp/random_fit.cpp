// The classes in the style of <random> against the standard's formulas, by Kolmogorov's test. As a
// control, each sample must fail against the formula with one parameter off by a tenth.
#include "expect.hpp"

#include <cmath>
#include <functional>
#include <random>

using namespace randist;

/// P(X <= x), with one parameter multiplied by `off`.
using formula = std::function<double(double x, double off)>;
constexpr double pi = 3.141592653589793;
constexpr std::size_t draws = 50000;

/// Kolmogorov's statistic passes 2 once in 1,500 samples of the right distribution.
static bool fits(const std::vector<double> &sorted, bool is_whole, const formula &cdf, double off) {
    double worst = 0;
    for (auto first = sorted.begin(), last = first; first != sorted.end(); first = last) {
        while (last != sorted.end() && *last == *first) ++last;
        const double at = cdf(*first, off), before = is_whole ? cdf(*first - 1, off) : at;
        worst = std::max({worst, std::abs(at - static_cast<double>(last - sorted.begin()) / draws),
                          std::abs(before - static_cast<double>(first - sorted.begin()) / draws)});
    }
    return worst * std::sqrt(draws) < 2;
}

template <class Generator = std::mt19937, class D>
static void follows(int line, const D &d, const formula &cdf) {
    Generator g(static_cast<unsigned>(1));
    std::vector<double> sample(draws);
    for (double &x : sample) x = static_cast<double>(d(g));
    std::sort(sample.begin(), sample.end());
    const bool is_whole = std::is_integral_v<typename D::result_type>;
    expect(fits(sample, is_whole, cdf, 1), __FILE__, line);
    expect(!fits(sample, is_whole, cdf, 1.1), __FILE__ " (control)", line);
}
#define CDF(...) [](double x, double off) -> double { return __VA_ARGS__; }
#define FOLLOWS(d, ...) follows(__LINE__, d, CDF(__VA_ARGS__))

static double phi(double z) { return std::erfc(-z / std::sqrt(2)) / 2; }
static double choose(double n, double k) {
    return std::tgamma(n + 1) / std::tgamma(k + 1) / std::tgamma(n - k + 1);
}
template <class Chance> static double up_to(double x, Chance chance) {
    double total = 0;
    for (int k = 0; k <= x; k++) total += chance(k);
    return total;
}
static double binomial(double x, int t, double p) {
    return up_to(x, [=](int k) { return choose(t, k) * std::pow(p, k) * std::pow(1 - p, t - k); });
}
static double negative_binomial(double x, int s, double p) {
    return std::pow(p, s) *
           up_to(x, [=](int k) { return choose(s + k - 1, k) * std::pow(1 - p, k); });
}
static double poisson(double x, double mean) {
    return up_to(x, [=](int k) { return std::pow(mean, k) / std::tgamma(k + 1); }) / std::exp(mean);
}
/// The integral up to x of the line from (x0, y0) to (x1, y1), which is 0 outside.
static double under(double x, double x0, double y0, double x1, double y1) {
    const double run = std::clamp(x, x0, x1) - x0;
    return run * (y0 + (y1 - y0) * run / (x1 - x0) / 2);
}

static void all_twenty() {
    FOLLOWS(uniform_int_distribution<short>(-2, 7), (x + 3) / (10 * off));
    FOLLOWS(uniform_int_distribution<std::uint64_t>(0, 3ULL << 62), x / (0x3p62 * off));
    FOLLOWS(uniform_real_distribution<float>(-1, 3), (x + 1) / (4 * off));
    FOLLOWS(bernoulli_distribution(0.3), binomial(x, 1, 0.3 * off));
    FOLLOWS(binomial_distribution<>(20, 0.3), binomial(x, 20, 0.3 * off));
    FOLLOWS(geometric_distribution<>(0.2), 1 - std::pow(1 - 0.2 * off, x + 1));
    FOLLOWS(negative_binomial_distribution<>(3, 0.3), negative_binomial(x, 3, 0.3 * off));
    FOLLOWS(poisson_distribution<unsigned>(4), poisson(x, 4 * off));
    FOLLOWS(exponential_distribution<>(3), 1 - std::exp(-3 * off * x));
    FOLLOWS(gamma_distribution<>(3, 5), 1 - poisson(2, x / (5 * off)));
    FOLLOWS(weibull_distribution<>(2, 5), 1 - std::exp(-std::pow(x / 5, 2 * off)));
    FOLLOWS(extreme_value_distribution<>(1, 2), std::exp(-std::exp((1 - x) / (2 * off))));
    FOLLOWS(normal_distribution<long double>(1, 3), phi((x - 1) / (3 * off)));
    FOLLOWS(lognormal_distribution<>(1, 2), phi((std::log(x) - 1) / (2 * off)));
    FOLLOWS(chi_squared_distribution<>(4), 1 - poisson(1, x / (2 * off)));
    FOLLOWS(cauchy_distribution<>(1, 2), 0.5 + std::atan((x - 1) / (2 * off)) / pi);
    FOLLOWS(fisher_f_distribution<>(2, 7), 1 - std::pow(1 + 2 * off * x / 7, -3.5));
    FOLLOWS(student_t_distribution<>(2), 0.5 + x / (2 * std::sqrt(2 * off * off + x * x)));
    FOLLOWS(discrete_distribution<>({1, 0, 3}), x < 0 ? 0 : x < 2 ? off / 4 : 1);

    const double ends[] = {0, 1, 3, 7}, weights[] = {2, 0, 1, 3};
    FOLLOWS(piecewise_constant_distribution<float>(ends, ends + 4, weights),
            (under(x, 0, 2 * off, 1, 2 * off) + under(x, 3, 0.25, 7, 0.25)) / (2 * off + 1));
    FOLLOWS(piecewise_linear_distribution<>(ends, ends + 4, weights),
            (under(x, 0, 2, 1, 0) + under(x, 1, 0, 3, 1) + under(x, 3, off, 7, 3)) / 10);
}

template <class Generator> static void on_engine() {
    follows<Generator>(__LINE__, normal_distribution<>(), CDF(phi(x / off)));
    // The low bits of a word, which a congruential engine repeats quickly, choose among these.
    const auto ramp = [](double x) { return x; };
    follows<Generator>(__LINE__, discrete_distribution<>(4, 0, 4, ramp),
                       CDF(std::pow((x + 1) / 4, 2 * off)));
}

/// An engine with six outputs.
struct die {
    using result_type = unsigned char;
    static constexpr result_type min() { return 1; }
    static constexpr result_type max() { return 6; }
    explicit die(unsigned seed) : bits(seed) {}
    result_type operator()() { return static_cast<result_type>(1 + bits() % 6); }
    std::mt19937_64 bits;
};

int main() {
    all_twenty();
    on_engine<rng>();
    on_engine<std::mt19937_64>();
    on_engine<std::minstd_rand>();
    on_engine<std::ranlux24_base>();
    on_engine<std::ranlux48_base>();
    on_engine<std::linear_congruential_engine<std::uint32_t, 69069, 1, 0>>();
    on_engine<die>();
    std::puts("ok: twenty distributions follow the standard's formulas, on any engine");
}
