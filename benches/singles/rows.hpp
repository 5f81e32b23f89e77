// What a row of the benchmark holds, and the macros that write one.
#pragma once

#include "race.hpp"

#include <boost/random/mersenne_twister.hpp>
#include <gsl/gsl_randist.h>
#include <randist.h>
#include <random>

// Each library on its usual quick engine.
inline randist_rng *const ours = randist_new(nullptr, 1);
inline gsl_rng *const gsl = gsl_rng_alloc(gsl_rng_taus2);
inline boost::random::mt19937_64 boost_engine;
inline std::mt19937_64 std_engine;

// Room for a vector, or for a short fill.
inline double reals[128];
inline int64_t integers[128];

// A peer whose distribution is an object: made once, or for each call.
struct Peer {
    std::string name;
    Batch fixed, changing;
};

struct Row {
    std::string label;
    Batch single;
    // The same distribution with `v` at 1, if `randist_draw` takes it.
    randist_dist *object;
    // A batch in fills of the given length.
    std::function<void(int length)> fills;
    std::vector<Peer> peers;
};

std::vector<Row> univariate_rows(), vector_rows();

template <class Make, class Engine> Peer peer(const char *name, Make make, Engine &engine) {
    return {name, calls([law = make(1.0), &engine](double) mutable { return law(engine); }),
            calls([make, &engine](double v) { return make(v)(engine); })};
}

// In the arguments of these macros, `v` is the factor that makes a parameter change.
#define OF_V(...) []([[maybe_unused]] double v) { return __VA_ARGS__; }
#define CALLS(...) calls(OF_V(__VA_ARGS__))
#define GSL(...)                                                                                   \
    Peer { "GSL", CALLS(__VA_ARGS__), CALLS(__VA_ARGS__) }
#define BOOST(...) peer("Boost", OF_V(boost::random::__VA_ARGS__), boost_engine)
#define STD(...) peer("libstdc++", OF_V(std::__VA_ARGS__), std_engine)
#define BOTH(...) BOOST(__VA_ARGS__), STD(__VA_ARGS__)
