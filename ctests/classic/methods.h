// The methods of Random.h whose parameters are a few numbers, as a table. It uses nothing beyond
// the published interface.
#ifndef METHODS_H
#define METHODS_H

#include "Random.h"

template <class R> struct Method {
    const char *name;
    // A letter for each parameter: r for a real, i for an int.
    const char *kinds;
    // Writes one value or two.
    void (*draw)(R &r, const double *p, double *out);
};

#define ROW(name, kinds, ...)                                                                      \
    {                                                                                              \
#name, kinds,                                                                              \
            [](R & r, const double *p, double *out) { static_cast<void>(p), __VA_ARGS__; }         \
    }
#define VALUE(name, kinds, ...) ROW(name, kinds, out[0] = r.name(__VA_ARGS__))
#define POINT(name, kinds, ...) ROW(name, kinds, unpack(r.name(__VA_ARGS__), out))
#define P2 p[0], p[1]
#define P3 P2, p[2]
#define P4 P3, p[3]

template <class Point> auto unpack(Point point, double *out) -> decltype(void(point.x + 0)) {
    out[0] = point.x, out[1] = point.y;
}
template <class Point> auto unpack(Point point, double *out) -> decltype(void(point.phi)) {
    out[0] = point.theta, out[1] = point.phi;
}

template <class R> void multinomial_of_three(R &r, const double *p, double *out) {
    // Volatile, so that no compiler flag changes the sum.
    const volatile double both = p[1] + p[2], rest = 1. - both;
    double chances[] = {p[1], p[2], rest + p[3]};
    int counts[3];
    r.multinomial(int(p[0]), chances, counts, 3);
    out[0] = counts[0], out[1] = counts[2];
}

template <class R> std::vector<Method<R>> methods() {
    return {
        VALUE(arcsine, "rr", P2),
        VALUE(beta, "rrrr", P4),
        VALUE(cauchy, "rr", P2),
        VALUE(chiSquare, "i", int(p[0])),
        VALUE(cosine, "rr", P2),
        VALUE(doubleLog, "rr", P2),
        VALUE(erlang, "ri", p[0], int(p[1])),
        VALUE(exponential, "rr", P2),
        VALUE(extremeValue, "rr", P2),
        VALUE(fRatio, "ii", int(p[0]), int(p[1])),
        VALUE(gamma, "rrr", P3),
        VALUE(laplace, "rr", P2),
        VALUE(logarithmic, "rr", P2),
        VALUE(logistic, "rr", P2),
        VALUE(lognormal, "rrr", P3),
        VALUE(normal, "rr", P2),
        VALUE(parabolic, "rr", P2),
        VALUE(pareto, "r", p[0]),
        VALUE(pearson5, "rr", P2),
        VALUE(pearson6, "rrr", P3),
        VALUE(power, "r", p[0]),
        VALUE(rayleigh, "rr", P2),
        VALUE(studentT, "i", int(p[0])),
        VALUE(triangular, "rrr", P3),
        VALUE(uniform, "rr", P2),
        VALUE(weibull, "rrr", P3),
        VALUE(bernoulli, "r", p[0]),
        VALUE(binomial, "ir", int(p[0]), p[1]),
        VALUE(geometric, "r", p[0]),
        VALUE(hypergeometric, "iii", int(p[0]), int(p[1]), int(p[2])),
        VALUE(negativeBinomial, "ir", int(p[0]), p[1]),
        VALUE(pascal, "ir", int(p[0]), p[1]),
        VALUE(poisson, "r", p[0]),
        VALUE(uniformDiscrete, "ii", int(p[0]), int(p[1])),
        POINT(bivariateNormal, "rrrr", P4),
        POINT(bivariateUniform, "rrrr", P4),
        POINT(corrNormal, "rrrrr", P4, p[4]),
        POINT(corrUniform, "rrrrr", P4, p[4]),
        POINT(spherical, "rrrr", P4),
        VALUE(
            userSpecified, "rrrr", [](double, double, double) { return HUGE_VAL; }, P4),
        ROW(multinomial, "irrr", multinomial_of_three(r, p, out)),
        ROW(sphericalND, "i", r.sphericalND(out, std::min(int(p[0]), 2))),
        ROW(avoidance, "i", r.avoidance(out, std::min(int(p[0]), 2))),
        VALUE(avoidance, "", ),
        VALUE(empirical, "", ),
        VALUE(empiricalDiscrete, "", ),
        VALUE(sample, "", ),
        ROW(sample, "", r.sample(out, 2)),
        // With literals, the compiler sees the parameters.
        VALUE(uniform, "", ),
        VALUE(uniform, "", -0.3, 7.7),
        VALUE(normal, "", ),
        VALUE(exponential, "", ),
        VALUE(weibull, "", 0., 1., 2.),
        VALUE(geometric, "", 0.3),
        VALUE(poisson, "", 3.3),
        POINT(corrUniform, "", 0.3),
    };
}

#endif
