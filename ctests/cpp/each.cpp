// rng::fill_each takes numbers and ranges of any arithmetic type, and gives what single calls give.
#include "expect.hpp"

#include <array>
#include <randist.hpp>
#include <string>

int main() {
    randist::rng g(7), single = g;
    std::vector<double> mu(100), x(100);
    std::vector<int> people(100), cases(100);
    for (int i = 0; i < 100; i++)
        mu.at(std::size_t(i)) = 0.3 * i, people.at(std::size_t(i)) = i * i;

    g.fill_each(x, "normal", mu, 2);
    for (std::size_t i = 0; i < 100; i++) EXPECT(x[i] == single.normal(mu[i], 2));
    const std::vector<double> before = x;
    g.fill_each(x, "normal", x, mu);
    for (std::size_t i = 0; i < 100; i++) EXPECT(x[i] == single.normal(before[i], mu[i]));
    g.fill_each(cases, "binomial", people, 0.01);
    for (std::size_t i = 0; i < 100; i++) EXPECT(cases[i] == single.binomial(people[i], 0.01));

    const float shapes[3] = {0.5f, 1, 9};
    std::array<float, 3> floats{};
    g.fill_each(floats, "gamma", 0, 2.5, shapes);
    for (std::size_t i = 0; i < 3; i++) {
        float expected[1];
        single.gamma_fill(expected, 0, 2.5, shapes[i]);
        EXPECT(floats[i] == expected[0]);
    }
    long long counts[3];
    g.fill_each(counts, "poisson", std::array<std::size_t, 3>{1, 20, 300});
    EXPECT(counts[0] == single.poisson(1) && counts[1] == single.poisson(20) &&
           counts[2] == single.poisson(300));
    g.fill_each(x, "unit_open");
    for (const double value : x) EXPECT(value == single.unit_open());

    EXPECT_ERROR(ARGUMENT, g.fill_each(x, "normal", shapes, 1));
    EXPECT_ERROR(ARGUMENT, g.fill_each(x, "normal", mu));
    EXPECT_ERROR(ARGUMENT, g.fill_each(cases, "normal", mu, 1));
    EXPECT_ERROR(ARGUMENT, g.fill_each(counts, "uniform_discrete", 0, (1LL << 53) + 1));
    mu[42] = -1;
    EXPECT_ERROR(ARGUMENT, g.fill_each(cases, "poisson", mu));
    EXPECT(std::string(randist_last_error()).find("element 42: mu = -1") != std::string::npos);
    EXPECT(g == single);
    std::puts("ok: fill_each takes numbers and ranges");
}
