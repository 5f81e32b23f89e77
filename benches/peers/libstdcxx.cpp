// The C++ standard library's <random>, inlined into its loop.
#include "contender.hpp"

#include <random>

void enter_libstdcxx() {
    using namespace std;
    static mt19937_64 engine;
    const auto add = [](const char *row, auto law) {
        enter_loop(row, "libstdc++", "mt19937_64", [law](auto) mutable { return law(engine); });
    };
    add("uniform", uniform_real_distribution<>());
    add("normal", normal_distribution<>());
    add("exponential", exponential_distribution<>());
    add("lognormal", lognormal_distribution<>());
    add("weibull(1.5)", weibull_distribution<>(1.5));
    add("gamma(2.5)", gamma_distribution<>(2.5));
    add("gamma(0.5)", gamma_distribution<>(0.5));
    add("poisson(4)", poisson_distribution<>(4.));
    add("poisson(100)", poisson_distribution<>(100.));
    add("binomial(1000, 0.3)", binomial_distribution<>(1000, 0.3));

    add("cauchy", cauchy_distribution<>());
    add("chi_square(5)", chi_squared_distribution<>(5.));
    add("f_ratio(5, 10)", fisher_f_distribution<>(5., 10.));
    add("gumbel", extreme_value_distribution<>());
    add("student_t(5)", student_t_distribution<>(5.));
    add("bernoulli(0.3)", bernoulli_distribution(0.3));
    add("binomial(20, 0.3)", binomial_distribution<>(20, 0.3));
    add("geometric(0.2)", geometric_distribution<>(0.2));
    add("negative_binomial(5, 0.3)", negative_binomial_distribution<>(5, 0.3));
    add("poisson(1e12)", poisson_distribution<long>(1e12));
    add("uniform_discrete(1, 1000)", uniform_int_distribution<>(1, 1000));

    add("single normal", normal_distribution<>());
    add("single gamma(2.5)", gamma_distribution<>(2.5));
    enter_loop("single poisson, new mean", "libstdc++", "mt19937_64",
               [](auto i) { return poisson_distribution<>(means[i])(engine); });
}
