// Prints a hash of the values of each class in the style of <random>. random_pins.txt is our own
// output: it guards only that no release, compiler, flag or standard library changes a value.
#include <randist/random.hpp>

#include <hash.h>

#include <cinttypes>
#include <cstdio>
#include <random>

using namespace randist;

static std::uint64_t hash;

static void add(double value) { hash = hash_words(hash, &value, 1); }
template <class T> static void add(const std::vector<T> &values) {
    for (T value : values) add(static_cast<double>(value));
}

template <class Generator, class D> static void add_draws(const D &d) {
    Generator g(42U);
    for (int i = 0; i < 3000; i++) {
        const auto value = d(g);
        add(static_cast<double>(value));
        if constexpr (std::is_integral_v<decltype(value)>) add(static_cast<std::uint32_t>(value));
    }
}

static void print(const char *name) {
    std::printf("%016" PRIx64 " %s\n", hash, name);
    hash = 0;
}

#define PIN(...) add_draws<rng>(__VA_ARGS__), print(#__VA_ARGS__)
#define PIN_ON_BOTH(...) add_draws<std::mt19937>(__VA_ARGS__), PIN(__VA_ARGS__)
#define PIN_ENGINE(...) add_draws<__VA_ARGS__>(cauchy_distribution<>()), print(#__VA_ARGS__)

/// Its products are inexact, so that fusing one into a sum would show.
static double bumpy(double x) { return x < 0.4 ? x : 0.3; }

/// The rate is a quotient, which -ffast-math would like to turn over rather than divide by.
struct changing_rate {
    double operator()(rng &g) const {
        const double top = g.unit_open(), bottom = g.unit_open();
        return exponential_distribution<>(top / bottom)(g);
    }
};

/// Optimised code takes another way to an error. It too must leave the engine untouched.
template <class Generator> static void add_errors() {
    Generator g(42U);
    const auto refuses = [&](const auto &d) {
        try {
            d(g);
        } catch (const error &failure) {
            add(failure.status());
        }
    };
    refuses(uniform_int_distribution<>(1, 0));
    refuses(uniform_real_distribution<>(1, 0));
    refuses(bernoulli_distribution(2));
    refuses(normal_distribution<>(0, -1));
    add(g == Generator(42U));
}

int main() {
    PIN_ON_BOTH(uniform_int_distribution<>(1, 6));
    PIN_ON_BOTH(uniform_int_distribution<std::uint64_t>(5, ~0ULL / 3 * 2));
    PIN_ON_BOTH(uniform_real_distribution<>(0.1, 0.7));
    PIN_ON_BOTH(uniform_real_distribution<float>(1, 1.00001F));
    PIN_ON_BOTH(bernoulli_distribution(0.3));
    PIN(binomial_distribution<>(100, 0.3));
    PIN(geometric_distribution<>(0.1));
    PIN(negative_binomial_distribution<>(3, 0.2));
    PIN(poisson_distribution<>(4.5));
    PIN_ON_BOTH(exponential_distribution<>(0.7));
    PIN(exponential_distribution<float>(0.7F));
    PIN(changing_rate());
    PIN(gamma_distribution<>(0.7, 1.1));
    PIN(weibull_distribution<>(1.3, 0.7));
    PIN(extreme_value_distribution<>(0.1, 0.7));
    PIN_ON_BOTH(normal_distribution<>(0.1, 0.7));
    PIN(normal_distribution<long double>(0.1L, 0.7L));
    PIN(lognormal_distribution<float>(80, 7));
    PIN(chi_squared_distribution<>(2.3));
    PIN(cauchy_distribution<>(0.1, 0.7));
    PIN(fisher_f_distribution<>(2.3, 7.1));
    PIN(student_t_distribution<>(2.3));

    const discrete_distribution<> discrete(37, 0.1, 0.9, bumpy);
    add(discrete.probabilities());
    PIN(discrete);
    const piecewise_constant_distribution<> piecewise_constant(37, 0.1, 0.9, bumpy);
    add(piecewise_constant.intervals()), add(piecewise_constant.densities());
    PIN(piecewise_constant);
    const piecewise_linear_distribution<> piecewise_linear(37, 0.1, 0.9, bumpy);
    add(piecewise_linear.intervals()), add(piecewise_linear.densities());
    PIN(piecewise_linear);

    PIN_ENGINE(std::mt19937_64);
    PIN_ENGINE(std::minstd_rand);
    PIN_ENGINE(std::knuth_b);
    PIN_ENGINE(std::ranlux24);
    PIN_ENGINE(std::ranlux48_base);
    PIN_ENGINE(std::linear_congruential_engine<std::uint32_t, 69069, 1, 0>);

    add_errors<rng>(), add_errors<std::mt19937>(), print("errors");

    std::seed_seq sequence{1, 2, 3};
    rng g(sequence);
    std::vector<int> order{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    randist::shuffle(order.begin(), order.end(), g);
    add(order), add(randist::generate_canonical<float, 24>(g));
    print("seed_seq, shuffle and generate_canonical");
}
