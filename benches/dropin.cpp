// Times every method of Random.h, and prints "name<TAB>nanoseconds per call".
// It uses nothing beyond the published interface, so it builds against any Random.h.
// Build with -DEDITION=2017 (optionally -DWIDE, for a 64-bit engine) or -DEDITION=2000, and run
// it beside the four data files. Arguments, if any, name the rows to time.
#include "Random.h"

#include <chrono>
#include <cstdio>
#include <cstring>

namespace {

char **wanted;
volatile double sink;

// Hides a parameter from the optimiser, as a program's input would be.
double input(double value) {
    volatile double hidden = value;
    return hidden;
}

bool is_wanted(const char *name) {
    for (char **row = wanted; *row; ++row)
        if (std::strcmp(*row, name) == 0) return true;
    return !*wanted;
}

template <class Call> __attribute__((noinline)) double nanoseconds(Call &call, long count) {
    const auto start = std::chrono::steady_clock::now();
    double sum = 0.;
    for (long i = 0; i < count; ++i) sum += call();
    sink = sum;
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
        .count();
}

// The fastest of many short runs is the one that nothing else disturbed.
template <class Call> void time_row(const char *name, Call call) {
    if (!is_wanted(name)) return;
    call();
    long count = 1;
    while (nanoseconds(call, count) < 2e5) count *= 2;
    double best = HUGE_VAL;
    for (int run = 0; run < 40; ++run) best = std::min(best, nanoseconds(call, count));
    std::printf("%s\t%.2f\n", name, best / double(count));
}

#define ROW(name, ...) time_row(name, [&]() -> double { return __VA_ARGS__; })

double hump(double x, double low, double high) { return (x - low) * (high - x); }

template <class Point> double both(Point point) { return point.x + point.y; }
template <class Point> double angles(Point point) { return point.theta + point.phi; }

template <class R> void time_distributions(R &r) {
    const double zero = input(0.), one = input(1.), two = input(2.), third = input(0.3);
    const double shape = input(2.5), half = input(0.5), mild = input(1.5), mean = input(100.);
    const int five = int(input(5.)), thousand = int(input(1000.));
    double x[6], odds[] = {0.125, 0.5, 0.375};
    int counts[3];
    ROW("uniform", r.uniform(zero, one));
    ROW("normal", r.normal(zero, one));
    ROW("exponential", r.exponential(zero, one));
    ROW("gamma", r.gamma(zero, one, shape));
    ROW("weibull", r.weibull(zero, one, mild));
    ROW("pareto", r.pareto(shape));
    ROW("poisson(100)", r.poisson(mean));
    ROW("binomial(1000,0.3)", r.binomial(thousand, third));
    ROW("uniform()", r.uniform());
    ROW("uniform(0.3,2.5)", r.uniform(third, shape));
    ROW("arcsine", r.arcsine(zero, one));
    ROW("beta", r.beta(two, shape));
    ROW("cauchy", r.cauchy(zero, one));
    ROW("chiSquare", r.chiSquare(five));
    ROW("cosine", r.cosine(zero, one));
    ROW("doubleLog", r.doubleLog(zero, one));
    ROW("erlang", r.erlang(one, five));
    ROW("extremeValue", r.extremeValue(zero, one));
    ROW("fRatio", r.fRatio(five, five));
    ROW("gamma(0.5)", r.gamma(zero, one, half));
    ROW("laplace", r.laplace(zero, one));
    ROW("logarithmic", r.logarithmic(zero, one));
    ROW("logistic", r.logistic(zero, one));
    ROW("lognormal", r.lognormal(zero, zero, one));
    ROW("parabolic", r.parabolic(zero, one));
    ROW("pearson5", r.pearson5(one, shape));
    ROW("pearson6", r.pearson6(one, two, shape));
    ROW("power", r.power(shape));
    ROW("rayleigh", r.rayleigh(zero, one));
    ROW("studentT", r.studentT(five));
    ROW("triangular", r.triangular(zero, one, third));
    ROW("userSpecified", r.userSpecified(hump, zero, two, zero, one));
    ROW("bernoulli", r.bernoulli(third));
    ROW("geometric", r.geometric(third));
    ROW("hypergeometric", r.hypergeometric(five, thousand, 300));
    ROW("multinomial", (r.multinomial(20, odds, counts, 3), counts[0]));
    ROW("negativeBinomial", r.negativeBinomial(five, third));
    ROW("pascal", r.pascal(five, third));
    ROW("poisson(2)", r.poisson(two));
    ROW("uniformDiscrete", r.uniformDiscrete(1, five));
    ROW("empirical", r.empirical());
    ROW("empiricalDiscrete", r.empiricalDiscrete());
    ROW("sample", r.sample());
    ROW("sample(x,2)", (r.sample(x, 2), x[0] + x[1]));
    ROW("stochasticInterpolation", both(r.stochasticInterpolation()));
    ROW("bivariateNormal", both(r.bivariateNormal(zero, one, zero, two)));
    ROW("bivariateUniform", both(r.bivariateUniform(zero, one, zero, two)));
    ROW("corrNormal", both(r.corrNormal(third)));
    ROW("corrUniform", both(r.corrUniform(third)));
    ROW("spherical", angles(r.spherical(zero, two, zero, two)));
    ROW("sphericalND", (r.sphericalND(x, five), x[0]));
    ROW("avoidance", r.avoidance());
    ROW("avoidance(x,5)", (r.avoidance(x, five), x[0] + x[4]));
}

} // namespace

int main(int, char **argv) {
    wanted = argv + 1;
#if EDITION == 2017
    // Never destroyed, because the original's destructors print.
    static Generator<uint64_t> *volatile wide = new JLKISS64::jlkiss64(
        {123456789123u, 987654321987u, 0x02937ba40063d771u, 0x014f813b001a702eu});
#ifdef WIDE
    Generator<uint64_t> *engine = wide;
    rnd::Random<uint64_t> r(engine);
#else
    static Generator<uint32_t> *volatile narrow =
        new JKISS::jkiss({123456789, 987654321, 43219876, 6543217});
    Generator<uint32_t> *engine = narrow;
    rnd::Random<uint32_t> r(engine);
#endif
    time_distributions(r);
    std::vector<double> first(1000), second(1000);
    for (double &value : first) value = r.uniform();
    for (double &value : second) value = r.normal();
    ROW("corrDist(1000)", (r.corrDist(first, second, 0.7), first[0]));
    ROW("rng32", engine->rng32());
    ROW("jump(2^59)", (wide->jump_ahead(59, 0), 0.));
#else
    static Random r(long(input(123456789.)));
    time_distributions(r);
    const unsigned degree = unsigned(input(18.));
    long seed = 0;
    ROW("tausworthe", r.tausworthe(degree));
    ROW("Random(seed)", Random(++seed).uniform());
#endif
}
