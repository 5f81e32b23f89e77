// Single draws and short fills allocate nothing, and give the values of a distribution object.
#include "expect.hpp"

#include <random>

using randist::dist;
using randist::rng;

static long allocations;

// glibc lets a program replace malloc, for the library too.
extern "C" void *__libc_malloc(std::size_t), *__libc_calloc(std::size_t, std::size_t);
extern "C" void *malloc(std::size_t size) noexcept { return allocations++, __libc_malloc(size); }
extern "C" void *calloc(std::size_t count, std::size_t size) noexcept {
    return allocations++, __libc_calloc(count, size);
}

/// The first call may set up what the generator keeps.
template <class Call> static long allocations_in(Call call) {
    call();
    const long before = allocations;
    for (int i = 0; i < 3; i++) call();
    return allocations - before;
}
#define ALLOCATES(count, ...) EXPECT(allocations_in([&] { __VA_ARGS__; }) == 3 * (count))

#define FILLS(type, name, ...)                                                                     \
    {                                                                                              \
        rng g(1), h(1);                                                                            \
        std::array<type, 6> found, expected;                                                       \
        std::vector<type> many(600), many_expected(600);                                           \
        ALLOCATES(0, g.name##_fill(found, __VA_ARGS__));                                           \
        for (int i = 0; i < 4; i++) h.fill(expected, dist::name(__VA_ARGS__));                     \
        g.name##_fill(many, __VA_ARGS__);                                                          \
        h.fill(many_expected, dist::name(__VA_ARGS__));                                            \
        EXPECT(found == expected && many == many_expected && g == h);                              \
    }

static void short_fills() {
    const double shares[] = {0.25, 0.125, 0.625}, far[] = {1, 1e39}, matrix[] = {2, 1, 1, 2};
    FILLS(double, gamma, 0, 1, 2.5);
    FILLS(float, uniform, 1, 1 + 0x1p-22);
    FILLS(float, erlang, 2, 3);
    FILLS(int, poisson, 4);
    FILLS(long long, binomial, 10, 0.3);
    FILLS(double, poisson, 4);
    FILLS(float, poisson, 4);
    FILLS(double, bivariate_normal, 0, 1, 2, 3);
    FILLS(float, circular_uniform, 0, 1, 2, 3);
    FILLS(double, spherical_nd, 3);
    FILLS(float, spherical_nd, 3);
    FILLS(float, dirichlet, shares);
    FILLS(double, multivariate_normal, far, matrix);
    FILLS(float, multivariate_normal, far, matrix);
    FILLS(int, multinomial, 10, shares);
    FILLS(short, categorical, shares);
}

static void single_draws() {
    rng g(1);
    std::mt19937 twister;
    const randist::discrete_distribution<> choice{1, 2, 3};
    ALLOCATES(0, g.categorical({1, 2, 3}), g.spherical(), choice(g));
    ALLOCATES(0, randist::gamma_distribution<>(2)(twister), choice(twister));
    // The vector that is returned, which also shows that the count works.
    ALLOCATES(1, g.spherical_nd(3));
    EXPECT(allocations_in([] { randist_free(randist_new(nullptr, 1)); }) > 0);
}

int main() {
    short_fills();
    single_draws();
    std::puts("ok: short fills and single draws in C++ allocate nothing");
}
