// Calls every method with ordinary and extreme parameters, and prints a hash of what each gives.
// Without optimisation the library makes every draw, so other builds must print the same.
// It fails if a call with finite parameters and a finite result raises a floating-point exception.
#include "methods.h"

#include <cfenv>
#include <cstring>

namespace {

const double reals[] = {0.,     0.3,   1.,     2.5,    -1.7, 0.999, 0.01,     3.1,       7.,
                        40.,    600.,  1e-7,   1e-18,  1e45, 1e-45, 1e100,    1e-100,    1e200,
                        1e-200, 1e308, -1e308, 1e-307, -0.,  -1.,   HUGE_VAL, -HUGE_VAL, NAN};
const int ordinary_reals = 9;
const int integers[] = {1, 2, 3, 7, 0, 15, 16, 17, 70, -1};

// What the caller does with a value must not reach back into it.
uint64_t bits_of(volatile double value) {
    const double copy = value;
    uint64_t bits;
    std::memcpy(&bits, &copy, sizeof bits);
    return bits << 1 > uint64_t(0x7ff) << 53 ? ~uint64_t(0) : bits;
}

bool are_finite(const double *values, int count) {
    for (int at = 0; at < count; ++at)
        if ((bits_of(values[at]) >> 52 & 0x7ff) == 0x7ff) return false;
    return true;
}

struct Sweep {
    uint64_t hash = 0, choices = 1;
    int raised = 0;

    void add(uint64_t bits) { hash = (hash ^ hash >> 31 ^ bits) * 0x9e3779b97f4a7c15u; }

    unsigned choose(unsigned count) {
        choices = choices * 6364136223846793005u + 1442695040888963407u;
        return unsigned(choices >> 33) % count;
    }

    // Two in three are ordinary, so that a method of five parameters is often drawn.
    void choose(const char *kinds, double *p) {
        for (; *kinds; ++kinds, ++p) {
            const unsigned count = choose(3) ? ordinary_reals : sizeof reals / sizeof *reals;
            *p = *kinds == 'r' ? reals[choose(count)] : integers[choose(10)];
        }
    }

    // False if the parameters are refused.
    template <class R> bool call(const Method<R> &method, R &r, const double *p) {
        double out[2] = {};
        if (std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT)) std::feclearexcept(FE_ALL_EXCEPT);
        try {
            method.draw(r, p, out);
        } catch (const std::exception &) {
            return add(1), false;
        }
        const int flags = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        if (flags && are_finite(p, 5) && are_finite(out, 2) && ++raised < 20)
            std::fprintf(stderr, "%s(%g, %g, %g, %g, %g) raises %d\n", method.name, p[0], p[1],
                         p[2], p[3], p[4], flags);
        return add(bits_of(out[0])), add(bits_of(out[1])), true;
    }

    // `prepare` comes before each of `calls` calls with the same parameters.
    template <class R, class Prepare> void run(const char *title, R r, int calls, Prepare prepare) {
        for (const Method<R> &method : methods<R>()) {
            for (size_t round = 0; round <= 100 * std::strlen(method.kinds); ++round) {
                double p[5] = {};
                choose(method.kinds, p);
                const int count = *method.kinds ? calls : 50 * calls;
                for (int at = 0; at < count && (prepare(at), call(method, r, p)); ++at) {
                }
            }
            add(bits_of(r.uniform()));
            std::printf("%s %s %016llx\n", title, method.name,
                        static_cast<unsigned long long>(hash));
            hash = 0;
        }
    }
} sweep;

void nothing(int) {}

#if EDITION == 2017
template <class Engine, class T> void plain(const char *title) {
    Engine engine;
    sweep.run(title, rnd::Random<T>(&engine), 20, nothing);
    for (int round = 0; round < 1000; ++round) {
        sweep.add(bits_of(engine.u32(-1.3, 4.1)) ^ bits_of(engine.u64(-1.3, 4.1)));
        sweep.add(bits_of(engine.rng32_01()) ^ bits_of(double(engine.rng64_01() - 0.5L)));
    }
}

// Sets the first part of a KISS engine so that its next output, or the one after, is at an end or
// in the middle of the range.
template <class Engine, class T> void at_the_ends(const char *title, T multiplier) {
    T inverse = 1;
    for (int round = 0; round < 6; ++round) inverse *= 2 - multiplier * inverse;
    Engine engine;
    std::vector<T> state(4);
    sweep.run(title, rnd::Random<T>(&engine), 6, [&](int at) {
        const auto next = [](Engine &from) {
            return T(sizeof(T) == 4 ? from.rng32() : from.rng64());
        };
        const T wanted[] = {0, T(~T(0)), T(T(1) << (8 * sizeof(T) - 1))};
        Engine ahead = engine;
        const bool is_later = at % 2 == 1;
        if (is_later) next(ahead);
        engine.getState(state);
        state[0] += (wanted[at / 2 % 3] - next(ahead)) * inverse * (is_later ? inverse : 1);
        engine.setState(state);
    });
}
#endif

} // namespace

int main() {
#if EDITION == 2017
    plain<JKISS::jkiss, uint32_t>("jkiss");
    plain<JLKISS64::jlkiss64, uint64_t>("jlkiss64");
    at_the_ends<KISS::kiss, uint32_t>("kiss", 69069);
    at_the_ends<JLKISS::jlkiss, uint64_t>("jlkiss", 1490024343005336237u);
#else
    sweep.run("2000", Random(123456789), 60, nothing);
#endif
    return sweep.raised != 0;
}
