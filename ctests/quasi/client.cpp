// Sobol points, Latin hypercubes, censored fits and the two-sample test, from C++.
#include "../cpp/expect.hpp"

#include <cmath>

int main() {
    using Pairs = std::array<double, 4>;
    Pairs out, expected;
    const randist::sobol plain(2);
    plain.fill(2, out);
    EXPECT(plain.dimension() == 2 && out == Pairs{0.75, 0.25, 0.25, 0.75});

    randist::rng g(1), twin(1);
    randist::sobol copy = plain;
    copy = randist::sobol(2, g);
    copy.fill(7, out);
    randist_sobol *handle = randist_sobol_new(2, twin.get());
    EXPECT(!randist_sobol_fill(handle, 7, expected.data(), 4) && out == expected);
    randist_sobol_free(handle);

    g.latin_hypercube(out, 2);
    EXPECT(!randist_latin_hypercube(twin.get(), 2, expected.data(), 4) && out == expected);

    EXPECT_ERROR(ARGUMENT, randist::sobol(0));
    EXPECT_ERROR(ARGUMENT, plain.fill(0, std::vector<double>(3)));
    EXPECT_ERROR(RANGE, plain.fill(std::uint64_t{1} << 52, out));
    EXPECT_ERROR(ARGUMENT, g.latin_hypercube(out, 3));
    twin = std::move(g);
    EXPECT_ERROR(ARGUMENT, randist::sobol(2, g));

    const auto model = randist::fit_censored("exponential", {2, 4}, {9, 5, 7}, {{"a", 0.0}});
    EXPECT(model.mean() == 13.5);
    EXPECT(std::abs(randist::test_ks_two_sample({2, 4}, {9, 5, 7}).p_value - 0.2) < 1e-14);
    EXPECT_ERROR(DATA, randist::fit_censored("normal", {}, {1, 2}));
}
