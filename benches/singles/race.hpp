// Times loops against each other. They take turns in many short rounds, and each keeps its best,
// so that a busy machine slows all alike.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

// Long enough that the processor cannot learn the branches of a batch by heart.
constexpr int BATCH = 4096, ROUNDS = 100;

// Makes BATCH values. `v` holds a factor for each, by which a parameter is multiplied.
using Batch = std::function<void(const double *v)>;

struct Contender {
    std::string name;
    Batch batch;
    double ns = INFINITY;
};

template <class T> inline void keep(T value) {
    if constexpr (std::is_floating_point_v<T>) {
#ifdef __x86_64__
        asm volatile("" : : "x"(value));
#else
        asm volatile("" : : "g"(value));
#endif
    } else {
        asm volatile("" : : "r"(value));
    }
}

// A batch of `draw(v)`.
template <class Draw> Batch calls(Draw draw) {
    return [draw](const double *v) mutable {
        for (int i = 0; i < BATCH; i++) keep(draw(v[i]));
    };
}

enum class Parameters { fixed, alternating, changing };

inline std::vector<double> factors(Parameters parameters) {
    std::vector<double> v(BATCH, 1.0);
    for (int i = 0; i < BATCH; i++) {
        if (parameters == Parameters::alternating) v[i] = 0.9 + 0.1 * (i % 3);
        if (parameters == Parameters::changing) v[i] = 0.8 + 0.4 * std::fmod(i * M_SQRT2, 1.0);
    }
    return v;
}

inline void race(std::vector<Contender> &contenders, Parameters parameters, int rounds = ROUNDS) {
    using Clock = std::chrono::steady_clock;
    const std::vector<double> v = factors(parameters);
    for (int round = 0; round < rounds; round++) {
        for (Contender &each : contenders) {
            const Clock::time_point start = Clock::now();
            each.batch(v.data());
            const std::chrono::duration<double, std::nano> time = Clock::now() - start;
            each.ns = std::min(each.ns, time.count() / BATCH);
        }
    }
}

// Prints the cells of the first contender's time, the best of the others, and the ratio.
inline void print_race(std::vector<Contender> contenders, Parameters parameters, double target) {
    race(contenders, parameters);
    const auto best = std::min_element(contenders.begin() + 1, contenders.end(),
                                       [](auto &a, auto &b) { return a.ns < b.ns; });
    std::printf(" %.1f |", contenders[0].ns);
    if (best == contenders.end()) {
        std::printf(" | |");
        return;
    }
    const double ratio = best->ns / contenders[0].ns;
    std::printf(" %s %.1f | %.2f%s |", best->name.c_str(), best->ns, ratio,
                ratio < target ? " (short)" : "");
}
