// Every law of a header equals the C API's, under the edition's method or, with RANDIST_FAST, under
// fast1. The replay holds the headers to the original, so this holds the C API to it too.
#include "check.h"

namespace {

Fixture f;
Variates &r = f.r;

randist_rng *twin() {
#if EDITION == 2017
    const uint64_t words[] = {123456789, 987654321, 43219876, 6543217};
    randist_rng *rng = randist_from_state("jkiss", words, 4);
#elif defined(RANDIST_FAST)
    randist_rng *rng = randist_new("jlkiss64", 123456789);
#else
    const uint64_t seed = 123456789;
    randist_rng *rng = randist_from_state("ran1v3", &seed, 1);
#endif
#ifndef RANDIST_FAST
    CHECK(randist_set_method(rng, EDITION == 2017 ? "classic2017" : "classic2000") == RANDIST_OK);
#endif
    return rng;
}

randist_rng *const g = twin();

// An odd number of times, so that a spare normal passes from one law to the next.
#define REPEAT for (int i = 0; i < 101; ++i)
#define SAME(method, function, ...)                                                                \
    REPEAT CHECK(double(r.method(__VA_ARGS__)) == double(randist_##function(g, __VA_ARGS__)));
#define SAME_PAIR(method, function, first, second, ...)                                            \
    REPEAT {                                                                                       \
        double out[2];                                                                             \
        const auto point = r.method(__VA_ARGS__);                                                  \
        CHECK(randist_##function(g, __VA_ARGS__, out) == RANDIST_OK);                              \
        CHECK(point.first == out[0] && point.second == out[1]);                                    \
    }

// clang-format off
void univariate() {
    SAME(arcsine, arcsine, -1.3, 4.7) SAME(beta, beta, 3.5, 0.4, -2., 7.1)
    SAME(cauchy, cauchy, 1.7, 0.3) SAME(chiSquare, chi_square, 7) SAME(cosine, cosine, -2.2, 9.1)
    SAME(doubleLog, double_log, 0.3, 5.9) SAME(erlang, erlang, 0.3, 12)
    SAME(exponential, exponential, -0.7, 2.3) SAME(extremeValue, extreme_value, 3.1, 0.7)
    SAME(fRatio, f_ratio, 3, 11) SAME(gamma, gamma, -1.1, 0.7, 2.5) SAME(laplace, laplace, 0.9, 3.3)
    SAME(logarithmic, logarithmic, 1.1, 8.3) SAME(logistic, logistic, -4.1, 0.6)
    SAME(lognormal, lognormal, 0.2, 1.1, 0.8) SAME(normal, normal, 10.1, 2.7)
    SAME(parabolic, parabolic, -3.3, 1.9) SAME(pareto, pareto, 2.7)
    SAME(pearson5, pearson5, 1.9, 3.2) SAME(pearson6, pearson6, 2., 2.5, 4.5)
    SAME(power, power, 0.7) SAME(rayleigh, rayleigh, 0.4, 1.3) SAME(studentT, student_t, 9)
    SAME(triangular, triangular, -1.1, 6.3, 0.2) SAME(uniform, uniform, -3.7, 12.9)
    SAME(weibull, weibull, 0.3, 2.1, 1.7) SAME(bernoulli, bernoulli, 0.13)
    SAME(binomial, binomial, 40, 0.27) SAME(geometric, geometric, 0.07)
    SAME(hypergeometric, hypergeometric, 12, 60, 25)
    SAME(negativeBinomial, negative_binomial, 4, 0.35) SAME(pascal, pascal, 3, 0.6)
    SAME(poisson, poisson, 37.5) SAME(poisson, poisson, 800.)
    SAME(uniformDiscrete, uniform_discrete, -5, 6)
    SAME(uniformDiscrete, uniform_discrete, 0, INT_MAX)
}
// clang-format on

void vectors() {
    SAME_PAIR(bivariateNormal, bivariate_normal, x, y, 1.1, 0.3, -2.1, 4.2)
    SAME_PAIR(bivariateUniform, bivariate_uniform, x, y, 0.1, 2.3, -1.7, 0.5)
    SAME_PAIR(corrNormal, corr_normal, x, y, -0.75, 1.1, 0.3, -2.1, 4.2)
    SAME_PAIR(corrUniform, corr_uniform, x, y, -0.3, 0.1, 2.3, -1.7, 0.5)
    SAME_PAIR(spherical, spherical, theta, phi, 0.2, 1.4, 0.5, 3.9)
    REPEAT {
        double ours[11], theirs[11], p[] = {0.125, 0.5, 0.375};
        r.sphericalND(ours, 11);
        CHECK(randist_spherical_nd(g, 11, theirs) == RANDIST_OK);
        CHECK(std::equal(ours, ours + 11, theirs));
        int counts[3];
        int64_t wide[3];
        r.multinomial(20, p, counts, 3);
        CHECK(randist_multinomial(g, 20, p, 3, wide) == RANDIST_OK);
        CHECK(std::equal(counts, counts + 3, wide));
        r.avoidance(ours, 6);
        CHECK(randist_avoidance_fill(g, 6, theirs, 6) == RANDIST_OK);
        CHECK(std::equal(ours, ours + 6, theirs));
    }
    REPEAT CHECK(r.avoidance() == randist_avoidance(g));
}

// Hands `compare` each of the law's variates from the C API.
template <class Compare>
void from_file(const char *law, const char *path, size_t columns, Compare compare) {
    randist_dist *dist = randist_dist_from_file(law, path, columns);
    REPEAT {
        double out[2];
        CHECK(randist_fill(g, dist, out, randist_dist_dimension(dist)) == RANDIST_OK);
        CHECK(compare(out));
    }
    randist_dist_free(dist);
}

void data() {
    from_file("empirical", "empiricalDistribution", 2,
              [](double *x) { return *x == r.empirical(); });
    from_file("empirical_discrete", "empiricalDiscrete", 2,
              [](double *x) { return *x == r.empiricalDiscrete(); });
    from_file("sample", "sampleData", 1, [](double *x) { return *x == r.sample(); });
    from_file("sample", "sampleData", 2, [](double *x) {
        double row[2];
        return r.sample(row, 2), std::equal(row, row + 2, x);
    });
    from_file("stochastic_interpolation", "stochasticData", 2, [](double *x) {
        const auto point = r.stochasticInterpolation();
        return point.x == x[0] && point.y == x[1];
    });
#ifndef RANDIST_FAST
    double drawn[10];
    randist_dist *dist = randist_dist_from_file("sample", "sampleData", 1);
    CHECK(randist_fill_without_replacement(g, dist, drawn, 10) == RANDIST_OK);
    for (double value : drawn) CHECK(value == r.sample(false));
    randist_dist_free(dist);
#endif
}

double hump(double x, double low, double high) { return (x - low) * (high - x); }

void edition() {
#ifndef RANDIST_FAST
    const auto density = [](double x, void *) { return hump(x, 0.5, 3.5); };
    REPEAT CHECK(r.userSpecified(hump, 0.5, 3.5, 0., 2.25) ==
                 randist_user_density(g, density, nullptr, 0.5, 3.5, 0., 2.25));
#endif
#if EDITION == 2017
    SAME(raab_green, raab_green, 4., 6.)
    SAME_PAIR(circularUniform, circular_uniform, first, second, 0.25, 0.75, 0., 3.)
    std::vector<double> x, y;
    REPEAT x.push_back(i), y.push_back(-i);
    std::vector<double> u = x, v = y;
    r.corrDist(x, y, 0.7);
    CHECK(randist_corr_dist(g, 0.7, u.data(), v.data(), u.size()) == RANDIST_OK);
    CHECK(x == u && y == v);
#elif !defined(RANDIST_FAST)
    SAME(tausworthe, tausworthe, 18)
    REPEAT {
        bool bits[32];
        r.tausworthe(bits, 32);
        const int64_t word = randist_tausworthe_word(g, 32);
        for (int bit = 0; bit < 32; ++bit) CHECK(bits[bit] == (word >> (31 - bit) & 1));
    }
#endif
}

#if EDITION == 2017
// Its uniforms have 15 bits, and it leaves rng64 as it was.
struct Coarse : JKISS::jkiss {
    double rng32_01() override { return ++calls, (rng32() >> 17) / 32768.; }
    int calls = 0;
};
#endif

// These have no twin in the C API under RANDIST_FAST.
void laws_alone() {
    CHECK(has_mean(0.45, 0.49, 20000,
                   [] { return std::pow(r.userSpecified(hump, 0.5, 3.5, 0., 2.25) - 2., 2); }));
#ifdef RANDIST_FAST
    std::vector<double> drawn(24), all;
    for (double &value : drawn) value = r.sample(false);
    std::ifstream file("sampleData");
    for (double value; file >> value;) all.push_back(value);
    CHECK(drawn != all && std::is_permutation(all.begin(), all.end(), drawn.begin()));
#endif
#if EDITION == 2017
    Coarse coarse;
    CHECK(has_mean(1., 1.42, 50000, [&] { return std::pow(Variates(&coarse).normal(), 2); }));
    CHECK(coarse.calls > 50000);
#endif
}

} // namespace

int main() {
    univariate();
    vectors();
    data();
    edition();
    laws_alone();
    randist_free(g);
}
