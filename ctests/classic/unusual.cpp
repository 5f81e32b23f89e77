// Calls that the C API refuses. Each prints its values and the uniform that follows, as the
// original does under -DNDEBUG: unusual-<edition>.txt is its output. Those that fail the original's
// asserts must be refused, unless RANDIST_UNCHECKED is defined.
#include "Random.h"

#include <cstdio>
#include <cstring>
#include <stdexcept>

namespace {

// Hidden from the optimiser, as a program's input would be.
volatile double inf = HUGE_VAL, unknown = NAN, huge = 1e308, below = -1.5, above = 1.5, zero = 0.;

// The last digits can depend on the processor's long double logarithm.
void show(double value) { value == value ? std::printf(" %.12g", value) : std::printf(" nan"); }
template <class Point> void xy(Point point) { show(point.x), show(point.y); }
template <class Point> void angles(Point point) { show(point.theta), show(point.phi); }

double flat(double, double, double) { return 0.5; }

// Twice, so that no spare normal is left over.
#define PASSES(...)                                                                                \
    std::printf("%s:", #__VA_ARGS__);                                                              \
    for (int again = 0; again < 2; ++again) {                                                      \
        __VA_ARGS__;                                                                               \
    }                                                                                              \
    show(r.uniform()), std::puts("");

#if defined(NDEBUG) || defined(RANDIST_UNCHECKED)
#define FAILS(...)                                                                                 \
    std::printf("unchecked ");                                                                     \
    PASSES(__VA_ARGS__)
#else
#define FAILS(...)                                                                                 \
    try {                                                                                          \
        __VA_ARGS__;                                                                               \
        std::puts("not refused: " #__VA_ARGS__);                                                   \
    } catch (const std::invalid_argument &error) {                                                 \
        if (!std::strstr(error.what(), "RANDIST_UNCHECKED")) std::puts(error.what());              \
    }
#endif

// The calls are printed as they are written.
// clang-format off
template <class R> void what_passes_the_asserts(R &r) {
    PASSES(show(r.exponential(0., 1. / zero))) PASSES(show(r.exponential(inf, 1.)))
    PASSES(show(r.exponential(-huge, 1e307))) PASSES(show(r.normal(0., 1e307)))
    PASSES(show(r.normal(unknown, 1.))) PASSES(show(r.normal(0., inf)))
    PASSES(show(r.lognormal(1., -inf, 1.))) PASSES(show(r.uniform(0., inf)))
    PASSES(show(r.uniform(-huge, huge))) PASSES(show(r.arcsine(inf, 0.)))
    PASSES(show(r.beta(2., 3., 0., inf))) PASSES(show(r.cauchy(0., inf)))
    PASSES(show(r.cosine(-inf, 0.))) PASSES(show(r.doubleLog(0., inf)))
    PASSES(show(r.erlang(inf, 3))) PASSES(show(r.extremeValue(-inf, 2.)))
    PASSES(show(r.gamma(0., inf, 0.5))) PASSES(show(r.laplace(0., inf)))
    PASSES(show(r.logarithmic(1., inf))) PASSES(show(r.logistic(inf, 1.)))
    PASSES(show(r.pareto(inf))) PASSES(show(r.power(inf))) PASSES(show(r.rayleigh(0., inf)))
    PASSES(show(r.triangular(0., inf, 1.))) PASSES(show(r.weibull(1., 2., inf)))
    PASSES(show(r.userSpecified(flat, 0., inf, 0., 1.))) PASSES(show(r.hypergeometric(0, 10, 12)))
    PASSES(xy(r.bivariateNormal(0., inf, 1., 1e307))) PASSES(xy(r.corrNormal(0.5, inf)))
    PASSES(xy(r.bivariateUniform(0., inf))) PASSES(xy(r.corrUniform(0.5, -huge, huge)))
    PASSES(double p[] = {0.75, -0.25, 0.5}; int k[3]; r.multinomial(50, p, k, 3); show(k[2]))
    PASSES(double p[] = {0.5, 0.5}; int k[2]; r.multinomial(-1, p, k, 2); show(k[0]))
}

template <class R> void what_fails_them(R &r) {
    FAILS(show(r.bernoulli(above))) FAILS(show(r.bernoulli(below))) FAILS(show(r.bernoulli(unknown)))
    FAILS(show(r.uniform(1., 0.))) FAILS(show(r.normal(0., below)))
    FAILS(show(r.lognormal(0., 0., below))) FAILS(show(r.beta(2., zero)))
    FAILS(show(r.cauchy(0., below))) FAILS(show(r.chiSquare(0))) FAILS(show(r.chiSquare(-3)))
    FAILS(show(r.cosine(3., 1.))) FAILS(show(r.doubleLog(3., 1.))) FAILS(show(r.erlang(below, 3)))
    FAILS(show(r.erlang(1., 0))) FAILS(show(r.exponential(0., below)))
    FAILS(show(r.extremeValue(0., below))) FAILS(show(r.fRatio(0, 3)))
    FAILS(show(r.gamma(0., below, 2.5))) FAILS(show(r.gamma(1., 1., zero)))
    FAILS(show(r.laplace(0., below))) FAILS(show(r.logarithmic(3., 1.)))
    FAILS(show(r.logistic(0., below))) FAILS(show(r.pareto(below))) FAILS(show(r.power(zero)))
    FAILS(show(r.pearson5(below, 2.))) FAILS(show(r.pearson6(1., zero, 2.)))
    FAILS(show(r.rayleigh(0., below))) FAILS(show(r.studentT(0)))
    FAILS(show(r.triangular(0., 1., above))) FAILS(show(r.weibull(0., 1., below)))
    FAILS(show(r.userSpecified(flat, 2., 1., 1., 0.))) FAILS(show(r.binomial(5, above)))
    FAILS(show(r.binomial(-5, 0.5))) FAILS(show(r.geometric(below)))
    FAILS(show(r.hypergeometric(4, 10, 12))) FAILS(show(r.hypergeometric(12, 10, 3)))
    FAILS(show(r.negativeBinomial(-2, 0.5))) FAILS(show(r.pascal(3, -0.01)))
    FAILS(show(r.poisson(below))) FAILS(show(r.uniformDiscrete(9, 2)))
    FAILS(xy(r.bivariateNormal(0., below))) FAILS(xy(r.bivariateUniform(1., 0.)))
    FAILS(xy(r.corrNormal(above))) FAILS(xy(r.corrUniform(0.5, 1., 0.)))
    FAILS(angles(r.spherical(2., 1., 3., 0.))) FAILS(double x[1]; r.sphericalND(x, -1))
    FAILS(double p[] = {0.25, 0.25}; int k[2]; r.multinomial(50, p, k, 2); show(k[1]))
#if defined(NDEBUG) || defined(RANDIST_UNCHECKED)
    // Valid limits, which otherwise take a number of uniforms of their own.
    FAILS(show(r.weibull(1., zero, 2.))) FAILS(show(r.pearson5(zero, 2.)))
#endif
}

#if EDITION == 2017
template <class T> void edition(Generator<T> *engine) {
    rnd::Random<T> r(engine);
    what_passes_the_asserts(r);
    PASSES(show(engine->u32(0., inf)); show(engine->u64(-huge, huge)))
    std::vector<double> three, five;
    const auto refill = [&] { three = {3., 1., 2.}, five = {9., 5., 8., 6., 7.}; };
    PASSES(refill(); r.corrDist(three, five, 0.5); for (double value : five) show(value))
    PASSES(refill(); r.corrDist(five, five, 0.5); for (double value : five) show(value))
    PASSES(refill(); r.corrDist(three, five, above); for (double value : five) show(value))
    what_fails_them(r);
}
#endif

} // namespace

int main() {
#if EDITION == 2017
    // Never destroyed, because the original's destructors print.
    edition<uint32_t>(new JKISS::jkiss({123456789, 987654321, 43219876, 6543217}));
    edition<uint64_t>(new JLKISS::jlkiss({123456789123u, 987654321987u, 0x02937ba40063d771u}));
#else
    Random r(123456789);
    what_passes_the_asserts(r);
    PASSES(double x[1]; r.avoidance(x, -1); show(r.avoidance()))
    what_fails_them(r);
    FAILS(show(r.tausworthe(0)); show(r.tausworthe(9)))
    FAILS(r.reset(0); show(r.uniform(2., 3.)); show(r.binomial(40, 0.5)); show(r.gamma(1., 1., 2.)))
#endif
}
// clang-format on
