// Names the whole published interface, and checks that each method is a member of the class that
// the original puts it in, with its signature. It is also the client of macros.py.
#include "Random.h"

// This compiles only if the class itself declares the member: a template's argument is not
// converted.
template <class Pointer, Pointer> struct Exactly {};
#define MEMBER(Class, Value, name, ...)                                                            \
    static_assert(sizeof(Exactly<Value (Class::*)(__VA_ARGS__), &Class::name>), "");

typedef double D;
typedef D (*Density)(D, D, D);

template <class Value, class Class> Class *owner_of(Value Class::*);

// clang-format off
template <class R, class XY, class Angles> struct Shared {
    MEMBER(R, D, arcsine, D, D) MEMBER(R, D, beta, D, D, D, D) MEMBER(R, D, cauchy, D, D)
    MEMBER(R, D, chiSquare, int) MEMBER(R, D, cosine, D, D) MEMBER(R, D, doubleLog, D, D)
    MEMBER(R, D, erlang, D, int) MEMBER(R, D, exponential, D, D) MEMBER(R, D, extremeValue, D, D)
    MEMBER(R, D, fRatio, int, int) MEMBER(R, D, gamma, D, D, D) MEMBER(R, D, laplace, D, D)
    MEMBER(R, D, logarithmic, D, D) MEMBER(R, D, logistic, D, D) MEMBER(R, D, lognormal, D, D, D)
    MEMBER(R, D, normal, D, D) MEMBER(R, D, parabolic, D, D) MEMBER(R, D, pareto, D)
    MEMBER(R, D, pearson5, D, D) MEMBER(R, D, pearson6, D, D, D) MEMBER(R, D, power, D)
    MEMBER(R, D, rayleigh, D, D) MEMBER(R, D, studentT, int) MEMBER(R, D, triangular, D, D, D)
    MEMBER(R, D, uniform, D, D) MEMBER(R, D, userSpecified, Density, D, D, D, D)
    MEMBER(R, D, weibull, D, D, D) MEMBER(R, bool, bernoulli, D) MEMBER(R, int, binomial, int, D)
    MEMBER(R, int, geometric, D) MEMBER(R, int, hypergeometric, int, int, int)
    MEMBER(R, int, negativeBinomial, int, D) MEMBER(R, int, poisson, D)
    MEMBER(R, int, uniformDiscrete, int, int) MEMBER(R, D, empirical, void)
    MEMBER(R, int, empiricalDiscrete, void) MEMBER(R, D, sample, bool)
    MEMBER(R, void, sample, D *, int) MEMBER(R, XY, stochasticInterpolation, void)
    MEMBER(R, XY, bivariateNormal, D, D, D, D) MEMBER(R, XY, bivariateUniform, D, D, D, D)
    MEMBER(R, XY, corrNormal, D, D, D, D, D) MEMBER(R, XY, corrUniform, D, D, D, D, D)
    MEMBER(R, Angles, spherical, D, D, D, D) MEMBER(R, void, sphericalND, D *, int)
    MEMBER(R, D, avoidance, void)
#undef pascal
    MEMBER(R, int, pascal, int, D)

    static_assert(std::is_same<decltype(owner_of(&R::normal)), R *>::value, "");
    static_assert(std::is_same<decltype(owner_of(&R::multinomial)), R *>::value, "");

    static D all(R &r, XY p, Angles a) {
        return r.spherical().theta + a.phi + a.x() + a.y() + a.z() + typename R::dSquared()(p, p);
    }
};

#if EDITION == 2017
template <class R, class T> struct Engine {
    MEMBER(R, void, setState, std::vector<T>) MEMBER(R, void, getState, std::vector<T> &)
    MEMBER(R, void, jump_ahead, uintmax_t) MEMBER(R, void, jump_ahead, uintmax_t, uintmax_t)
    MEMBER(R, void, jump_back, uintmax_t) MEMBER(R, void, jump_back, uintmax_t, uintmax_t)
    MEMBER(R, void, jump_cycle, void) MEMBER(R, uint32_t, rng32, void)
    MEMBER(R, uint64_t, rng64, void) MEMBER(R, D, rng32_01, void)
    MEMBER(R, long double, rng64_01, void)
    MEMBER(Generator<T>, D, u32, D, D) MEMBER(Generator<T>, D, u64, D, D)
    MEMBER(rnd::Random<T>, void, avoidance, D *, unsigned)
    MEMBER(rnd::Random<T>, void, corrDist, std::vector<D> &, std::vector<D> &, D)
    MEMBER(rnd::Random<T>, D, raab_green, D, D)
    MEMBER(rnd::Random<T>, rnd::polarCoord, circularUniform, D, D, D, D)
};

template struct Shared<rnd::Random<uint32_t>, rnd::point2d, rnd::point3d>;
template struct Engine<KISS::kiss, uint32_t>;
template struct Engine<JKISS::jkiss, uint32_t>;
template struct Engine<LFSR88::lfsr88, uint32_t>;
template struct Engine<LFSR113::lfsr113, uint32_t>;
template struct Engine<JLKISS::jlkiss, uint64_t>;
template struct Engine<JLKISS64::jlkiss64, uint64_t>;
template struct Engine<LFSR258::lfsr258, uint64_t>;

D helpers(Bitmatrix<uint32_t> a, bitmatrix32_t, bitmatrix64_t, uint32_t n, D x) {
    a.identity(a);
    return x + add32(n, n) + mul32(n, n) + pow32(n, n) + gs32(n, n) + add_mod32(n, n, n) +
           mul_mod32(n, n, n) + pow_mod32(n, n, n) + gs_mod32(n, n, n) + add64(n, n) + mul64(n, n) +
           pow64(n, n) + gs64(n, n) + add_mod64(n, n, n) + mul_mod64(n, n, n) + pow_mod64(n, n, n) +
           gs_mod64(n, n, n) + add_mod(x, x, x) + mul_mod(x, x, x) + pow_mod(x, n, x) +
           gs_mod(x, n, x) + pow(a, n, n).matrix(a.N_BITS - KISS::N_SEEDS) + M + TWO32 +
           D(TWO17 + TWO35 + TWO53 + TWO32_INV + TWO64_INV);
}
#else
template struct Shared<Random, cartesianCoord, sphericalCoord>;
MEMBER(Random, void, reset, long) MEMBER(Random, void, reset, void)
MEMBER(Random, void, avoidance, D *, int) MEMBER(Random, bool, tausworthe, unsigned)
MEMBER(Random, void, tausworthe, bool *, unsigned)
static_assert(DEGREE_MAX == 32, "");
#endif
// clang-format on
