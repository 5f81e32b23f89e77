// Raw bits through the shared library, beside other libraries and plain loops. Prints Markdown.
// A peer must give the same words as randist, and the two are timed in turn, best of many.
#include <Random123/philox.h>
#include <Random123/threefry.h>
#ifdef __AES__
#include <Random123/ars.h>
#endif
#ifdef WITH_MKL
#include <mkl_vsl.h>
#endif
#ifdef __GLIBCXX__
#include <ext/random>
#endif
#include <pcg_random.hpp>
#include <randist.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <memory>
#include <random>
#include <utility>
#include <vector>

namespace {

using u32 = std::uint32_t;
using u64 = std::uint64_t;
using Rng = std::unique_ptr<randist_rng, decltype(&randist_free)>;
using Work = std::function<void()>;

constexpr std::size_t WORDS = 4096;
alignas(64) u64 buffer[WORDS];

Rng owned(randist_rng *rng) {
    if (!rng) {
        std::fprintf(stderr, "%s\n", randist_last_error());
        std::exit(1);
    }
    return Rng(rng, randist_free);
}

// The shortest time of each piece of work, in ns. Taking turns exposes them to the same noise.
std::vector<double> best_times(const std::vector<Work> &works, int turns = 40) {
    std::vector<double> best(works.size(), 1e300);
    for (int turn = 0; turn < turns; ++turn)
        for (std::size_t i = 0; i < works.size(); ++i)
            for (int repeat = 0; repeat < 10; ++repeat) {
                const auto start = std::chrono::steady_clock::now();
                works[i]();
                const std::chrono::duration<double, std::nano> time =
                    std::chrono::steady_clock::now() - start;
                best[i] = std::min(best[i], time.count());
            }
    return best;
}

void compare(const char *engine, const std::vector<u64> &state, const char *name, const Work &peer,
             decltype(&randist_u64_fill) fill = randist_u64_fill) {
    const Rng rng = owned(randist_from_state(engine, state.data(), state.size()));
    const Work ours = [&] { fill(rng.get(), buffer, WORDS); };
    ours();
    const std::vector<u64> expected(buffer, buffer + WORDS);
    peer();
    if (!std::equal(expected.begin(), expected.end(), buffer)) {
        std::fprintf(stderr, "%s: %s gives other words\n", engine, name);
        std::exit(1);
    }
    const auto times = best_times({ours, peer});
    std::printf("| `%s` | %.2f | %s | %.2f | %.1fx |\n", engine, times[0] / WORDS, name,
                times[1] / WORDS, times[1] / times[0]);
}

template <class Cipher> void against_random123(const char *engine) {
    typename Cipher::ukey_type key;
    typename Cipher::ctr_type counter = {{}};
    std::fill(key.begin(), key.end(), buffer[0] | 1);
    std::vector<u64> state(key.begin(), key.end());
    state.resize(key.size() + counter.size());
    compare(engine, state, "Random123", [&] {
        // Local copies, and a counter with no carry, leave the compiler free to vectorise.
        const typename Cipher::key_type local_key = key;
        auto local = counter;
        for (std::size_t at = 0; at < sizeof buffer; at += sizeof local, ++local[0]) {
            const auto block = Cipher()(local, local_key);
            std::memcpy(reinterpret_cast<char *>(buffer) + at, &block, sizeof block);
        }
        counter = local;
    });
}

template <class Step>
void against_loop(const char *engine, const std::vector<u64> &state, const char *name, Step step) {
    compare(engine, state, name, [&] {
        Step local = step;
        for (u64 &word : buffer) {
            const auto first = local();
            word = sizeof first == 8 ? first : first | u64(local()) << 32;
        }
        std::memcpy(static_cast<void *>(&step), &local, sizeof step);
    });
}

template <class T> T xorshift(T &x, int a, int b, int c) {
    x ^= x << a, x ^= x >> b;
    return x ^= x << c;
}

u64 carry(u64 &x, u64 multiplier) { return x = multiplier * u32(x) + (x >> 32); }

template <class T> T taus(T &x, int degree, int middle, int stride) {
    const T used = ~T(0) << (8 * sizeof(T) - degree);
    return x = (x & used) << stride ^ ((x << middle) ^ x) >> (degree - stride);
}

void recurrences() {
    const char *loop = "scalar loop";
    const u32 s = 987654321;
    const u64 t = s, swapped = t << 32, jones = 4294584393, marsaglia = 698769069;
    const u64 multiplier = 1490024343005336237;
    against_loop("kiss", {s, s, s, 0}, loop, [x = s, y = s, z = t]() mutable -> u32 {
        return (x = 69069 * x + 12345) + xorshift(y, 13, 17, 5) + carry(z, marsaglia);
    });
    against_loop("jkiss", {s, s, s, 0}, loop, [x = s, y = s, z = t]() mutable -> u32 {
        return (x = 314527869 * x + 1234567) + xorshift(y, 5, 7, 22) + carry(z, jones);
    });
    against_loop("jlkiss", {t, t, swapped}, loop, [x = t, y = t, z = t]() mutable {
        return (x = multiplier * x + 123456789) + xorshift(y, 21, 17, 30) + carry(z, jones);
    });
    against_loop("jlkiss64", {t, t, swapped, swapped}, loop,
                 [x = t, y = t, z = t, w = t]() mutable {
                     return (x = multiplier * x + 123456789) + xorshift(y, 21, 17, 30) +
                            u32(carry(z, jones)) + (carry(w, marsaglia) << 32);
                 });
    against_loop("lfsr88", {s, s, s}, loop, [x = std::array{s, s, s}]() mutable {
        return taus(x[0], 31, 13, 12) ^ taus(x[1], 29, 2, 4) ^ taus(x[2], 28, 3, 17);
    });
    against_loop("lfsr113", {s, s, s, s}, loop, [x = std::array{s, s, s, s}]() mutable {
        return taus(x[0], 31, 6, 18) ^ taus(x[1], 29, 2, 2) ^ taus(x[2], 28, 13, 7) ^
               taus(x[3], 25, 3, 13);
    });
    against_loop("lfsr258", {t, t, t, t, t}, loop, [x = std::array{t, t, t, t, t}]() mutable {
        return taus(x[0], 63, 1, 10) ^ taus(x[1], 55, 24, 5) ^ taus(x[2], 52, 3, 29) ^
               taus(x[3], 47, 5, 23) ^ taus(x[4], 41, 3, 8);
    });
    against_loop("mt19937", {s}, "`<random>`",
                 [e = std::mt19937(s)]() mutable { return u32(e()); });
    against_loop("mt19937_64", {s}, "`<random>`", std::mt19937_64(s));
}

u64 rotated(u64 x, int by) { return x << by | x >> (64 - by); }

template <bool stars> u64 xoshiro(std::array<u64, 4> &state) {
    const auto [a, b, c, d] = state;
    state = {a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, rotated(b ^ d, 45)};
    return stars ? rotated(b * 5, 7) * 9 : rotated(a + d, 23) + a;
}

#ifdef WITH_MKL
void against_mkl(const char *engine, MKL_INT id, bool native) {
    const unsigned key[] = {1, 2, 3, 4, 5, 6};
    VSLStreamStatePtr stream;
    vslNewStreamEx(&stream, id, std::size(key), key);
    const Work words = [&] {
        viRngUniformBits(0, stream, 2 * WORDS, reinterpret_cast<unsigned *>(buffer));
    };
    // Only the first call is compared, so MKL is not charged for widening its outputs.
    const Work outputs = [&, first = true]() mutable {
        alignas(64) static unsigned narrow[WORDS];
        viRngUniformBits(0, stream, WORDS, narrow);
        if (std::exchange(first, false)) std::copy_n(narrow, WORDS, buffer);
    };
    compare(engine, {std::begin(key), std::end(key)}, native ? "MKL, per output" : "MKL",
            native ? outputs : words, native ? randist_native_fill : randist_u64_fill);
    vslDeleteStream(&stream);
}
#endif

void engines_of_other_libraries() {
    const char *loop = "scalar loop";
    const std::array<u64, 4> start = {1, 2, 3, 4};
    const u64 multiplier = 0xda942042e4dd58b5;
    against_loop("xoshiro256++", {1, 2, 3, 4}, loop,
                 [x = start]() mutable { return xoshiro<false>(x); });
    against_loop("xoshiro256**", {1, 2, 3, 4}, loop,
                 [x = start]() mutable { return xoshiro<true>(x); });
    against_loop("pcg64", {42, 54}, "pcg-cpp", pcg64(42, 54));
    against_loop("pcg64dxsm", {1, 0, 3, 0}, loop, [x = __uint128_t(1)]() mutable {
        const u64 high = x >> 64, low = x, mixed = (high ^ high >> 32) * multiplier;
        x = x * multiplier + 3;
        return (mixed ^ mixed >> 48) * (low | 1);
    });
#ifdef __GLIBCXX__
    against_loop("sfmt19937", {1234}, "libstdc++", __gnu_cxx::sfmt19937_64(1234));
#endif
#ifdef WITH_MKL
    against_mkl("sfmt19937", VSL_BRNG_SFMT19937, false);
    against_mkl("mrg32k3a", VSL_BRNG_MRG32K3A, true);
#endif
}

void fills() {
    std::printf("Fills of %zu words on the %s path, in ns per 64-bit word.\n\n", WORDS,
                randist_simd());
    std::puts("| engine | randist | peer | peer's time | speed-up |\n|---|--:|---|--:|--:|");
#ifdef __AES__
    against_random123<r123::ARS4x32_R<7>>("ars7");
    against_random123<r123::ARS4x32_R<5>>("ars5");
#endif
    against_random123<r123::Philox2x32>("philox2x32");
    against_random123<r123::Philox4x32>("philox4x32");
    against_random123<r123::Philox2x64>("philox2x64");
    against_random123<r123::Philox4x64>("philox4x64");
    against_random123<r123::Threefry2x32>("threefry2x32");
    against_random123<r123::Threefry4x32>("threefry4x32");
    against_random123<r123::Threefry2x64>("threefry2x64");
    against_random123<r123::Threefry4x64>("threefry4x64");
    recurrences();
    engines_of_other_libraries();
}

void calls(const char *engine, int repeats, int turns = 40) {
    const Rng rng = owned(randist_new(engine, 1));
    const u64 last = randist_engine_last_stream(engine);
    const auto repeated = [](int times, auto call) -> Work {
        return [=] {
            for (int i = 0; i < times; ++i) call(i);
        };
    };
    const std::vector<Work> works = {
        repeated(WORDS, [&](int i) { buffer[i] = randist_u64(rng.get()); }),
        repeated(repeats, [&](int) { randist_jump_ahead_pow2(rng.get(), 59, 0); }),
        repeated(repeats, [&](int) { randist_jump_ahead(rng.get(), 0xb504f333f9de6484); }),
        repeated(repeats, [&](int i) { owned(randist_new_stream(engine, i, last / 3)); }),
    };
    const auto times = best_times(works, turns);
    std::printf("| `%s` | %.1f | %.0f | %.0f | %.0f |\n", engine, times[0] / WORDS,
                times[1] / repeats, times[2] / repeats, times[3] / repeats);
}

} // namespace

int main() {
    fills();
    std::puts("\nSingle calls, in ns.\n");
    std::puts("| engine | `randist_u64` | jump of 2^59 | jump of a 64-bit n | new stream, freed |");
    std::puts("|---|--:|--:|--:|--:|");
    for (const char *engine :
         {"ars7", "philox4x32", "threefry4x64", "kiss", "jkiss", "jlkiss", "jlkiss64", "lfsr88",
          "lfsr113", "lfsr258", "xoshiro256++", "pcg64", "pcg64dxsm", "mrg32k3a"})
        calls(engine, 16);
    calls("mt19937_64", 1, 3);
    calls("sfmt19937", 1, 3);
}
