// One value at a time in C++, as Markdown tables: randist::rng beside an inlined xoshiro256++, and
// the classes in the style of <random> beside the standard library's.
#include "singles/race.hpp"
#include "singles/xoshiro.hpp"

#include <randist/random.hpp>

#include <random>

namespace {

randist::rng g(1);
std::mt19937 twister;
std::mt19937_64 wide_twister;

#define CALLS(...) calls([]([[maybe_unused]] double v) { return __VA_ARGS__; })

void row(const char *label, Batch ours, const char *peer, Batch theirs, double target) {
    std::printf("| `%s` |", label);
    print_race({{"", ours}, {peer, theirs}}, Parameters::changing, target);
    std::printf("\n");
}
#define BESIDE_XOSHIRO(ours, theirs) row(#ours, CALLS(ours), "xoshiro256++", CALLS(theirs), 0.9)

void members() {
    using std_die = std::uniform_int_distribution<int>;
    using die = randist::uniform_int_distribution<int>;
    std::puts("| call | ns | peer, ns | ratio |\n|---|---|---|---|");
    BESIDE_XOSHIRO(g(), xoshiro.word());
    BESIDE_XOSHIRO(g.uniform(), xoshiro.unit());
    BESIDE_XOSHIRO(g.uniform(-1, 1), 2 * xoshiro.unit() - 1);
    BESIDE_XOSHIRO(g.uniform_discrete(1, 6), 1 + xoshiro.below(6));
    BESIDE_XOSHIRO(die(1, 6)(g), 1 + xoshiro.below(6));
    BESIDE_XOSHIRO(g.bernoulli(0.3), xoshiro.unit() < 0.3);
    BESIDE_XOSHIRO(g.bernoulli(0.3 * v), xoshiro.unit() < 0.3 * v);
    row("std::uniform_int_distribution(1, 6)(g)", CALLS(std_die(1, 6)(g)), "mt19937_64",
        CALLS(std_die(1, 6)(wide_twister)), 2);
}

template <class Distribution, class Engine> Contender draws(Distribution d, Engine &engine) {
    return {"", calls([d, &engine](double) mutable { return d(engine); })};
}

void classes_row(const char *label, std::vector<Contender> contenders) {
    race(contenders, Parameters::fixed, ROUNDS / 3);
    const double theirs = contenders[0].ns;
    std::printf("| `%s` | %.1f |", label, theirs);
    for (int i : {1, 2}) std::printf(" %.1f | %.2f |", contenders[i].ns, theirs / contenders[i].ns);
    std::printf("\n");
}
#define CLASS(...)                                                                                 \
    classes_row(#__VA_ARGS__, {draws(std::__VA_ARGS__, twister), draws(randist::__VA_ARGS__, g),   \
                               draws(randist::__VA_ARGS__, twister)})

void classes() {
    const auto ramp = [](double x) { return x; };
    std::puts("\n| class | std on `mt19937`, ns | on `randist::rng`, ns | ratio |"
              " on `mt19937`, ns | ratio |\n|---|---|---|---|---|---|");
    CLASS(uniform_int_distribution(1, 6));
    CLASS(uniform_real_distribution(0.0, 1.0));
    CLASS(uniform_real_distribution(0.F, 1.F));
    CLASS(bernoulli_distribution(0.3));
    CLASS(binomial_distribution(100, 0.3));
    CLASS(geometric_distribution(0.1));
    CLASS(negative_binomial_distribution(3, 0.3));
    CLASS(poisson_distribution(4.0));
    CLASS(exponential_distribution(2.0));
    CLASS(gamma_distribution(2.5));
    CLASS(weibull_distribution(1.5));
    CLASS(extreme_value_distribution(0.0));
    CLASS(normal_distribution(0.0));
    CLASS(normal_distribution(0.F));
    CLASS(lognormal_distribution(0.0));
    CLASS(chi_squared_distribution(5.0));
    CLASS(cauchy_distribution(0.0));
    CLASS(fisher_f_distribution(5.0, 7.0));
    CLASS(student_t_distribution(5.0));
    CLASS(discrete_distribution(10, 0.0, 1.0, ramp));
    CLASS(piecewise_constant_distribution(10, 0.0, 1.0, ramp));
    CLASS(piecewise_linear_distribution(10, 0.0, 1.0, ramp));
}

} // namespace

int main() {
    members();
    classes();
}
