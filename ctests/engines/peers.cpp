// Engines that the C and C++ libraries also have, against those.
#include <randist.h>

#include <cstdio>
#include <cstdlib>
#include <pcg_random.hpp>
#include <random>
#ifdef __GLIBCXX__
#include <ext/random>
#endif

namespace {

int failures = 0;

void expect(bool holds, const char *engine, const char *what) {
    if (!holds) {
        std::fprintf(stderr, "FAILED: %s: %s (%s)\n", engine, what, randist_last_error());
        ++failures;
    }
}

template <class Peer> bool agree(randist_rng *rng, Peer &peer) {
    bool same = true;
    for (int i = 0; i < 2000; ++i) same &= randist_native(rng) == peer();
    return same;
}

template <class Peer> void matches(const char *engine, std::uint64_t seed) {
    // Long enough that a Twister leaps by its polynomial, and does not step.
    const std::uint64_t far = 5000001;
    randist_rng *rng = randist_from_state(engine, &seed, 1);
    Peer peer(seed), start = peer;
    expect(agree(rng, peer), engine, "the first outputs");
    randist_jump_ahead(rng, far);
    peer.discard(far);
    expect(agree(rng, peer), engine, "a jump ahead");
    randist_jump_ahead_pow2(rng, 21, 5);
    peer.discard((1 << 21) + 5);
    expect(agree(rng, peer), engine, "a jump by a power of two");
    randist_jump_back_pow2(rng, 21, 5 + far + 3 * 2000);
    expect(agree(rng, start), engine, "a jump back to the start");
    randist_free(rng);
}

template <std::uint64_t a, std::uint64_t c, std::uint64_t m>
using Lcg = std::linear_congruential_engine<std::uint64_t, a, c, m>;

void drand48_matches(long seed) {
    const std::uint64_t word = static_cast<std::uint64_t>(seed);
    randist_rng *rng = randist_from_state("drand48", &word, 1);
    srand48(seed);
    auto peer = [] { return static_cast<std::uint64_t>(drand48() * (1ull << 48)); };
    expect(agree(rng, peer), "drand48", "the first outputs");
    randist_free(rng);
}

} // namespace

int main() {
    for (std::uint64_t seed : {0u, 5489u, 0xffffffffu}) matches<std::mt19937>("mt19937", seed);
    for (std::uint64_t seed : {0ull, 5489ull, ~0ull}) matches<std::mt19937_64>("mt19937_64", seed);
    matches<std::minstd_rand0>("ran0", 123456789);
    matches<std::minstd_rand>("lcg(48271, 0, 2^31-1)", 123456789);
    matches<Lcg<65539, 0, 1ull << 31>>("randu", 1);
    matches<Lcg<302875106592253, 0, 1ull << 59>>("mcg59", 12345);
    matches<Lcg<6364136223846793005, 1442695040888963407, 0>>("lcg", 7);
    matches<Lcg<3141592621, 2718281829, 10000000000>>("lcg(3141592621,2718281829,10^10)", 7);
    for (std::uint64_t seed : {0ull, 42ull, ~0ull}) matches<pcg64>("pcg64", seed);
#ifdef __GLIBCXX__
    for (std::uint64_t seed : {0u, 1234u, 0xffffffffu})
        matches<__gnu_cxx::sfmt19937>("sfmt19937", seed);
#else
    std::fputs("SKIPPED: only libstdc++ has sfmt19937\n", stderr);
#endif
    for (long seed : {0L, 123456789L, -5L}) drand48_matches(seed);
    if (!failures) std::puts("the engines match <random>, pcg-cpp and drand48");
    return failures != 0;
}
