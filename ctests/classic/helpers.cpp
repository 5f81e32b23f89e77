// mod_math.h, Bitmatrix.h, and what only the 2017 report has. Built with RANDIST_PAIR_COORDS.
#include "check.h"

namespace {

// Checks the four functions of one family against plain loops.
#define FAMILY(Word, size, add, mul, power, series, ...)                                           \
    {                                                                                              \
        __extension__ typedef unsigned __int128 Wide;                                              \
        const Wide modulus = size;                                                                 \
        const Word base = Word(0xfedcba9876543211u % modulus);                                     \
        Wide term = 1, sum = 0;                                                                    \
        for (uint32_t n = 0; n < 80; ++n) {                                                        \
            CHECK(Word(term) == power(base, n __VA_ARGS__));                                       \
            CHECK(Word(sum) == series(base, n __VA_ARGS__));                                       \
            for (uint32_t e = 0; 1u << e <= n; ++e) {                                              \
                CHECK(Word(term) == power(base, e, n - (1u << e) __VA_ARGS__));                    \
                CHECK(Word(sum) == series(base, e, n - (1u << e) __VA_ARGS__));                    \
            }                                                                                      \
            CHECK(Word((sum + term) % modulus) == add(Word(sum), Word(term) __VA_ARGS__));         \
            CHECK(Word(sum *term % modulus) == mul(Word(sum), Word(term) __VA_ARGS__));            \
            sum = (sum + term) % modulus;                                                          \
            term = term * Wide(base) % modulus;                                                    \
        }                                                                                          \
    }

void modular_arithmetic() {
    FAMILY(uint32_t, 4294967291u, add_mod32, mul_mod32, pow_mod32, gs_mod32, , 4294967291u)
    FAMILY(uint32_t, M, add32, mul32, pow32, gs32, )
    FAMILY(uint64_t, UINT64_MAX - 58, add_mod64, mul_mod64, pow_mod64, gs_mod64, , UINT64_MAX - 58)
    FAMILY(uint64_t, Wide(1) << 64, add64, mul64, pow64, gs64, )
    FAMILY(double, 34359738337u, add_mod, mul_mod, pow_mod, gs_mod, , 34359738337.)
    CHECK(add_mod(-9., 1., 7.) == 6. && TWO32 * TWO32_INV == 1.L);
}

uint32_t xorshift(uint32_t x) { return x ^= x << 13, x ^= x >> 17, x ^ x << 5; }

void bit_matrices() {
    bitmatrix32_t table;
    for (int i = 0; i < 32; ++i) table.matrix[i] = xorshift(1u << i);
    Bitmatrix<uint32_t> step(table), copy = step;
    uint32_t x = 12345;
    for (int i = 0; i < 21; ++i) x = xorshift(x);
    CHECK((step ^ 21) * 12345u == x && pow(copy, 4, 5) * 12345u == x && copy * 12345u == x);
    CHECK((step ^ 0xffffffff).matrix(7) == 1 << 7 && (step * step) * x == xorshift(xorshift(x)));
}

void what_only_the_report_has() {
    Fixture f, twin;
    const rnd::cartesianCoord pair = f.r.bivariateNormal(1., 2., 3., 4.);
    CHECK(pair.first == twin.r.normal(1., 2.) && pair.second == twin.r.normal(3., 4.));
    const rnd::sphericalCoord angles = f.r.spherical();
    CHECK(angles.first == acos(twin.r.uniform(-1., 1.)));
    CHECK(angles.second == twin.r.uniform(0., 2. * M_PI));
    const rnd::polarCoord polar = f.r.circularUniform(0.25, 0.75, 0., 3.);
    CHECK(polar.first == sqrt(twin.r.uniform(0.0625, 0.5625)));
    CHECK(polar.second == twin.r.uniform(0., 3.));

    // The report's series decides whether y >= 1 - cos x.
    for (int i = 0; i < 5000; ++i) {
        const double x = twin.r.uniform(-M_PI, M_PI), y = twin.r.uniform(0., 2.);
        CHECK(f.r.raab_green() == (y >= 1. - cos(x) ? x : copysign(M_PI, x) - x));
    }
    CHECK(has_mean(5., 0.37, 5000, [&] { return f.r.raab_green(4., 6.); }));
    const rnd::point2d point = f.r.stochasticInterpolation();
    CHECK(std::isfinite(point.x));
}

} // namespace

int main() {
    modular_arithmetic();
    bit_matrices();
    what_only_the_report_has();
}
