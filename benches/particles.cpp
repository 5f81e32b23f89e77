// Random numbers tied to particles: seeks and keyed fills, beside xoshiro and Random123.
#include "singles/philox_normals.hpp"
#include "singles/race.hpp"
#include "singles/xoshiro.hpp"

#include <randist.hpp>

namespace {

constexpr uint64_t SEED = 2017, STEP = 1001;
constexpr size_t FEWEST = 10'000, MOST = 10'000'000;
const randist::dist normal = randist::dist::normal(0, 1);

uint64_t splitmix(uint64_t &state) {
    uint64_t x = state += 0x9e3779b97f4a7c15;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

std::vector<uint64_t> scattered(size_t count) {
    std::vector<uint64_t> ids(count);
    uint64_t state = SEED;
    for (uint64_t &id : ids) id = splitmix(state) >> 24;
    return ids;
}

const std::vector<uint64_t> ids = scattered(BATCH);
std::vector<double> kicks(3 * BATCH);

template <class Visit> Batch for_each_particle(Visit visit) {
    return [visit](const double *) {
        for (int i = 0; i < BATCH; i++) visit(ids[i], &kicks[3 * i]);
    };
}

void check(randist_status status) { randist::detail::check(status); }

// Each contender's time, and that as a multiple of the last one's.
void print_table(const char *title, std::vector<Contender> contenders) {
    race(contenders, Parameters::fixed, 300);
    std::printf("\n| %s | ns | ratio |\n|---|--:|--:|\n", title);
    for (const Contender &each : contenders)
        std::printf("| %s | %.2f | %.3f |\n", each.name.c_str(), each.ns,
                    each.ns / contenders.back().ns);
}

void ten_uniforms(randist_rng *g) {
    const auto ten = [](randist_rng *rng) {
        for (int k = 0; k < 10; k++) keep(randist_unit_closed_open(rng));
    };
    const auto by_seek = [=](uint64_t id, double *) {
        check(randist_seek(g, id, 20 * STEP)), ten(g);
    };
    const auto with_tell = [=](uint64_t id, double *) {
        uint64_t position;
        by_seek(id, nullptr);
        check(randist_tell(g, &id, &position));
    };
    const auto by_new_stream = [=](uint64_t id, double *) {
        randist_rng *own = randist_new_stream(nullptr, SEED, id);
        ten(own), randist_free(own);
    };
    const auto by_xoshiro = [](uint64_t id, double *) {
        uint64_t state = SEED ^ id;
        Xoshiro own{splitmix(state), splitmix(state), splitmix(state), splitmix(state)};
        for (int k = 0; k < 10; k++) keep(own.unit());
    };
    print_table("a particle's stream, and ten uniforms",
                {{"`randist_seek`", for_each_particle(by_seek)},
                 {"`randist_seek`, and `randist_tell` after", for_each_particle(with_tell)},
                 {"`randist_new_stream`, freed after", for_each_particle(by_new_stream)},
                 {"xoshiro256++, seeded by SplitMix64", for_each_particle(by_xoshiro)}});
}

void three_normals(randist::rng &g) {
    randist::rng philox("philox4x32", SEED);
    const auto keyed = [](const randist::rng &rng) -> Batch {
        return [&rng](const double *) { rng.fill_keyed(kicks, normal, ids, 3 * STEP, 3); };
    };
    const auto plain = [](randist::rng &rng) -> Batch {
        return [&rng](const double *) { rng.fill(kicks, normal); };
    };
    const auto singly = [&](uint64_t id, double *out) {
        check(randist_fill_keyed(g.get(), normal.get(), &id, 1, 3 * STEP, 3, out));
    };
    const auto by_seek = [&](uint64_t id, double *out) {
        g.seek(id, 6 * STEP);
        for (int k = 0; k < 3; k++) out[k] = g.normal();
    };
    const auto by_philox = [](uint64_t id, double *out) { philox_normals(SEED, STEP, id, out); };
    print_table("three normals for each of 4,096 particles",
                {{"`randist_fill_keyed`", keyed(g)},
                 {"the same on `philox4x32`", keyed(philox)},
                 {"a plain fill on `philox4x32`", plain(philox)},
                 {"a plain fill", plain(g)}});
    print_table("the same",
                {{"`randist_fill_keyed`", keyed(g)},
                 {"`randist_fill_keyed`, a call for each particle", for_each_particle(singly)},
                 {"`randist_seek` and three calls", for_each_particle(by_seek)},
                 {"Random123's Philox4x32 and Box-Muller", for_each_particle(by_philox)}});
}

// Steps of `count` particles, `at_once` in a call, that come to MOST particles in all. Every count
// thus runs as long, and meets as much of the machine's noise.
Contender steps(const randist::rng &g, size_t count, size_t at_once) {
    static const std::vector<uint64_t> all = scattered(MOST);
    static std::vector<double> out(3 * MOST);
    return {"", [&g, count, at_once](const double *) {
                for (size_t step = 0; step < MOST / count; step++)
                    for (size_t i = 0; i < count; i += at_once)
                        check(randist_fill_keyed(g.get(), normal.get(), &all[i],
                                                 std::min(at_once, count - i), 3 * step, 3,
                                                 out.data()));
            }};
}

void scaling(const randist::rng &g) {
    std::vector<Contender> runs;
    for (size_t count = FEWEST; count <= MOST; count *= 10)
        runs.push_back(steps(g, count, BATCH)), runs.push_back(steps(g, count, count));
    race(runs, Parameters::fixed, 12);
    std::printf("\n| particles | in calls of 4,096 | in one call |\n|--:|--:|--:|\n");
    for (size_t count = FEWEST, i = 0; count <= MOST; count *= 10, i += 2)
        std::printf("| %zu | %.2f | %.2f |\n", count, runs[i].ns * BATCH / MOST,
                    runs[i + 1].ns * BATCH / MOST);
}

} // namespace

int main() {
    randist::rng g(SEED);
    std::printf("Nanoseconds for a particle, on %s\n", randist_simd());
    ten_uniforms(g.get());
    three_normals(g);
    scaling(g);
}
