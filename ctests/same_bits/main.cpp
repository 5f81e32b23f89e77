// Prints what main.c prints.
#include <cinttypes>
#include <cstdio>
#include <randist.hpp>

using randist::dist;
constexpr std::size_t count = 144;

template <class T> struct Part {
    T *first;
    std::size_t length;
    T *data() const { return first; }
    std::size_t size() const { return length; }
};

template <class T> Part<T> rest(T (&all)[count], std::size_t skipped) {
    return {all + skipped, count - skipped};
}

template <class T, class Variate> void put(T *out, const Variate &variate) {
    if constexpr (std::is_same_v<T, Variate>)
        *out = variate;
    else
        std::copy(variate.begin(), variate.end(), out);
}

void show(const char *name, const void *values) {
    std::array<std::uint64_t, count> bits;
    std::memcpy(bits.data(), values, sizeof bits);
    std::puts(name);
    for (std::uint64_t each : bits) std::printf("%016" PRIX64 "\n", each);
}

int main() {
    randist::rng g(2024, 3);
    double x[count];
    std::int64_t whole[count];
#include "laws_cpp.inc"

    const std::vector<double> points{0, 1, 2, 0.5, 3, 4, 1, 1.5, 5, 2, 4, 4.5};
    const dist gamma = dist::gamma(0, 1, 2.5), truncated = gamma.truncated(1, 2);
    for (const dist &law :
         {dist::empirical({0, 1, 4}, {0, 0.75, 1}), dist::empirical_discrete({7, -2, 9}, {1, 3, 2}),
          dist::piecewise_linear({0, 1, 4}, {1, 3, 2}), dist::sample(points, 2),
          dist::stochastic_interpolation(points, 2),
          dist::user_density([](double at) { return at; }, 0, 2, 0, 2),
          dist::mixture({gamma, truncated}, {1, 3}), truncated}) {
        g.fill(x, law);
        show(law.name().c_str(), x);
    }
    g.avoidance_fill(x, 3);
    show("avoidance", x);
    put(whole, g.choose_weighted(x, count));
    whole[0] = g.pick(x);
    show("weighted", whole);
    put(whole, g.choose(1000, count));
    show("choose", whole);
    g.shuffle(whole);
    show("shuffle", whole);
    g.corr_dist(Part<double>{x, count / 2}, rest(x, count / 2), 0.5);
    show("corr_dist", x);
}
