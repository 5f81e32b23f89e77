// randist.hpp: ownership, the standard library, ranges, errors and callbacks.
#include "expect.hpp"

#include <cmath>
#include <fstream>
#include <numeric>
#include <random>
#include <sstream>
#include <thread>

using randist::dist;
using randist::rng;

#if __cplusplus >= 202002L
static_assert(std::uniform_random_bit_generator<rng>);
#endif

static double mean(randist::input<double> x) {
    return std::accumulate(x.begin(), x.end(), 0.0) / static_cast<double>(x.size());
}

static void ownership() {
    rng g("jkiss", 1), copy = g;
    EXPECT(g.normal() == copy.normal() && g == copy);
    g();
    EXPECT(g != copy);
    copy = g;
    rng moved = std::move(g);
    EXPECT(moved == copy && moved.engine() == "jkiss" && moved.seed() == 1);
    EXPECT_ERROR(ARGUMENT, g());
    g = rng::from_state("jkiss", copy.state());
    EXPECT(g() == copy());
}

static void standard_library() {
    rng ours = rng::from_state("mt19937_64", {5489});
    std::mt19937_64 theirs;
    std::vector<int> a(100);
    std::iota(a.begin(), a.end(), 0);
    auto b = a;
    std::shuffle(a.begin(), a.end(), ours);
    std::shuffle(b.begin(), b.end(), theirs);
    EXPECT(a == b && std::gamma_distribution<>(2)(ours) == std::gamma_distribution<>(2)(theirs));
    ours.jump_ahead_pow2(10, 5);
    ours.jump_back(3);
    theirs.discard(1026);
    EXPECT(ours() == theirs());

    std::stringstream text;
    text << ours << " 42 nonsense";
    rng read;
    int number = 0;
    EXPECT(text >> read >> number && number == 42 && read == ours);
    EXPECT(!(text >> read) && read == ours);
    ours.save_file("cpp.checkpoint");
    EXPECT(rng::load_file("cpp.checkpoint") == ours);
}

static void as_a_standard_engine() {
    std::seed_seq sequence{1, 2, 3};
    std::uint32_t halves[2];
    sequence.generate(halves, halves + 2);
    rng g(sequence), h("jkiss", 1);
    EXPECT(g == rng(halves[0] + (std::uint64_t{halves[1]} << 32)));
    h.set_method("classic2017");

    for (rng skipping : {g, h, rng("lcg(16807,0,2^31-1)", 1)}) {
        for (unsigned n : {3U, 1000U}) {
            rng stepping = skipping;
            skipping.discard(n);
            for (unsigned i = 0; i < n; i++) stepping();
            EXPECT(skipping == stepping);
        }
    }
    std::mt19937_64 theirs;
    std::discard_block_engine<std::mt19937_64, 5, 2> expected(theirs);
    std::discard_block_engine<rng, 5, 2> adapted(rng::from_state("mt19937_64", {5489}));
    for (int i = 0; i < 10; i++) EXPECT(adapted() == expected());
}

template <class T> static void fills_with_bits() {
    rng g(1), h(1);
    std::vector<T> bits(3);
    g.bits_fill(bits);
    for (T value : bits) EXPECT(value == (sizeof(T) == 4 ? randist_u32(h.get()) : h()));
}

static void integers_of_one_width() {
    fills_with_bits<unsigned>();
    fills_with_bits<unsigned long>();
    fills_with_bits<unsigned long long>();
    fills_with_bits<std::size_t>();
    fills_with_bits<char32_t>();
    rng g = rng::from_state("mt19937_64", std::vector<unsigned long long>{5489});
    EXPECT(g() == std::mt19937_64()());
    long long values[] = {-7, 9};
    g.fill(values, dist::empirical_discrete(values, {1, 0}));
    EXPECT(values[0] == -7 && values[1] == -7);
}

static void ranges() {
    rng g(1), h(1);
    std::array<float, 2> singles;
    g.normal_fill(singles);
    EXPECT(singles[0] == static_cast<float>(h.normal(0, 1)));
    h.skip(dist::normal(), 1);
    int counts[2];
    g.poisson_fill(counts, 40);
    EXPECT(counts[0] == h.poisson(40) && counts[1] == dist::poisson(40)(h));
    std::vector<double> many(3);
    g.fill_parallel(many, dist("gamma", {0, 1, 2}), 2);
    EXPECT(many[0] == h.gamma(0, 1, 2));

    std::array<unsigned char, 1> small{7};
    EXPECT_ERROR(RANGE, g.poisson_fill(small, 1000));
    EXPECT(small[0] == 7);
    const auto lowest = std::numeric_limits<std::int64_t>::min();
    EXPECT(g.uniform_discrete(lowest, lowest) == lowest);
    std::uint64_t keys[1];
    g.uniform_discrete_fill(keys, (1LL << 60) + 1, (1LL << 60) + 1);
    EXPECT(keys[0] == (1ULL << 60) + 1);
    EXPECT_ERROR(ARGUMENT, dist::uniform_discrete(0, (std::int64_t{1} << 60) + 1));
}

static void vectors() {
    rng g(1), h(1);
    const std::vector<double> covariance{2, 1, 1, 2};
    std::vector<double> place{1, 2};
    const auto next = h.variate(dist::multivariate_normal(place, covariance));
    g.multivariate_normal_fill(place, place, covariance);
    EXPECT(place == next && g.spherical_nd(5000) == h.variate(dist::spherical_nd(5000)));
    EXPECT_ERROR(ARGUMENT, g.multivariate_normal({0, 0}, {1}));
    EXPECT_ERROR(ARGUMENT, g.multivariate_normal_fill(place, {0, 0}, {1}));
    EXPECT_ERROR(ARGUMENT, g.spherical_nd(SIZE_MAX));
    EXPECT_ERROR(ARGUMENT, g.dirichlet({}));
    EXPECT_ERROR(ARGUMENT, g.wishart(3, {1, 0, 1}));
    std::vector<std::int64_t> herd{40, 300, 9};
    const auto kept = h.multivariate_hypergeometric(100, herd);
    g.multivariate_hypergeometric_fill(herd, 100, herd);
    EXPECT(herd == kept);

    const dist joint = dist::multivariate_normal({1, 2}, covariance);
    double values[2];
    joint.joint_log_pdf_fill(values, {1, 2, 2, 1});
    EXPECT(values[0] == joint.joint_log_pdf({1, 2}) && std::abs(values[0] - values[1] - 1) < 1e-14);
    EXPECT_ERROR(ARGUMENT, joint.joint_log_pdf({1, 2, 3}));
    EXPECT(g == h);
}

static void functions() {
    const dist d = dist::uniform(0, 4);
    EXPECT(d.log_cdf(1) == std::log(0.25) && d.log_sf(3) == std::log(0.25) && d.isf(0.25) == 3);
    double out[8][1];
    d.pdf_fill(out[0], {1.0}), d.log_pdf_fill(out[1], {1.0}), d.cdf_fill(out[2], {2.0});
    d.sf_fill(out[3], {1.0}), d.log_cdf_fill(out[4], {4.0}), d.log_sf_fill(out[5], {3.0});
    d.quantile_fill(out[6], {0.25}), d.isf_fill(out[7], {0.25});
    const double want[] = {0.25, std::log(0.25), 0.5, 0.75, 0, std::log(0.25), 1, 3};
    for (int i = 0; i < 8; i++) EXPECT(std::abs(out[i][0] - want[i]) < 1e-15);
    std::vector<double> p{0.25, 0.5};
    d.quantile_fill(p, p);
    EXPECT(p == std::vector<double>{1, 2});
    EXPECT_ERROR(ARGUMENT, d.quantile_fill(p, p));
    EXPECT_ERROR(ARGUMENT, d.cdf_fill(p, {1.0}));
}

static void errors() {
    rng g(1);
    EXPECT_ERROR(ARGUMENT, rng("no such engine", 1));
    EXPECT_ERROR(ARGUMENT, g.normal(0, -1));
    EXPECT_ERROR(ARGUMENT, g.poisson(-1));
    EXPECT_ERROR(ARGUMENT, dist::normal().quantile(2));
    EXPECT_ERROR(ARGUMENT, dist::multivariate_normal({0, 0}, {}));
    EXPECT_ERROR(DATA, rng::load("nonsense"));
    EXPECT_ERROR(IO, randist::read_column("no such file"));
    EXPECT(g == rng(1) && std::isnan(dist::cauchy().mean()));
}

static void callbacks() {
    rng g(1);
    const auto refuse = [](auto...) -> double { throw Mine(); };
    EXPECT_MINE(randist::integrate(g, refuse, {0}, {1}, 100));
    EXPECT_MINE(randist::bootstrap(g, refuse, {1, 2, 3}, 100));
    EXPECT_MINE(g.draw(dist::user_density(refuse, 0, 1, 0, 1)));
    EXPECT_MINE(rng::from_callback([](std::uint64_t *, std::size_t) { throw Mine(); }).normal());
    rng zero_then_none = rng::from_callback([calls = 0](std::uint64_t *word, std::size_t) mutable {
        if (calls++ % 2) throw Mine();
        *word = 0;
    });
    randist_clear_error();
    for (int round = 0; round < 2; round++) {
        EXPECT(zero_then_none() == 0);
        EXPECT_MINE(zero_then_none());
    }
    EXPECT_ERROR(SOURCE, randist::jackknife([](auto) { return NAN; }, {1, 2, 3}));
    EXPECT(g == rng(1));

    // The closures must outlive the objects that were given them.
    const dist ramp = dist::user_density(
        [slope = std::vector<double>{1}](double x) { return slope[0] * x; }, 0, 1, 0, 1);
    const dist kept = dist::mixture({ramp}, {1});
    EXPECT(kept(g) <= 1);
    rng copy;
    {
        const rng counting = rng::from_callback(
            [next = std::uint64_t{5}](std::uint64_t *words, std::size_t n) mutable {
                while (n--) *words++ = next++;
            });
        copy = counting;
    }
    EXPECT(copy() == 5 && copy() == 6);
}

static void statistics() {
    rng g(1);
    for (const randist::estimate &half :
         {randist::integrate(g, mean, {0, 0}, {1, 1}, 4096),
          randist::integrate_stratified(g, mean, {0}, {1}, 4096),
          randist::integrate_quasi(g, mean, {0}, {1}, 4096),
          randist::integrate_importance(g, {dist::normal(1, 1)}, mean, {0}, {1}, 4096)}) {
        EXPECT(std::abs(half.value - 0.5) < 4 * half.standard_error && half.standard_error < 0.01);
    }
    const auto drawing = [&](randist::input<double> x) { return x[0] * g.uniform(); };
    const randist::estimate quarter = randist::integrate(g, drawing, {0}, {1}, 4096);
    EXPECT(std::abs(quarter.value - 0.25) < 4 * quarter.standard_error);
    std::vector<double> x(5000);
    g.uniform_fill(x);
    const dist fitted = randist::fit("exponential", x, {{"a", 0}});
    EXPECT(std::abs(fitted.parameters()[1] - mean(x)) < 1e-12 && fitted.support().first == 0);
    EXPECT(randist::test_ks(fitted, x).p_value < 1e-6 &&
           randist::test_chi_square(dist::uniform(), x).p_value > 0.001);
    EXPECT(randist::test_serial(x, 2).p_value > 0.001 && randist::test_runs_up(x).p_value > 0.001);
}

static void columns() {
    std::ofstream("cpp.csv") << "date,pump,hours\n2024-01-05,north,2.5\n2024-01-17,south,3.75\n";
    const std::vector<double> hours{2.5, 3.75};
    EXPECT(randist::read_column("cpp.csv", 2) == hours);
    EXPECT(randist::read_named_column("cpp.csv", "HOURS") == hours);
    EXPECT_ERROR(DATA, randist::read_named_column("cpp.csv", "pump"));
}

static void per_task_streams() {
    randist::streams tasks(7, 2, 10), restored;
    std::thread other([&] { tasks[1](); });
    EXPECT(tasks[0]() == rng(7, 10)());
    other.join();
    std::stringstream text;
    EXPECT(text << tasks && text >> restored && restored.size() == 2);
    rng expected(7, 11);
    expected();
    EXPECT(restored[1] == expected);
    std::istringstream cut("3" + text.str().substr(1));
    EXPECT(!(cut >> restored) && restored.size() == 2);
    EXPECT_ERROR(ARGUMENT, randist::streams(7, 2, rng::max()));
}

static void keyed_streams() {
    const rng shared(7);
    const std::vector<unsigned long long> particles{905, 17};
    std::array<double, 6> kicks{};
    shared.fill_keyed(kicks, dist::normal(0, 1), particles, 5, 3);
    rng g = shared, expected(7, 17);
    expected.discard(5);
    g.seek(17, 10);
    EXPECT(g == expected && kicks[3] == expected.normal());
    const auto [stream, position] = expected.tell();
    EXPECT(stream == 17 && position == 12);
    shared.fill_keyed(kicks, dist::spherical_nd(3), {4, 17}, 0, 1);
    EXPECT(kicks[5] == rng(7, 17).spherical_nd(3)[2]);
    EXPECT_ERROR(ARGUMENT, shared.fill_keyed(kicks, dist::normal(0, 1), particles, 0, 4));
    EXPECT_ERROR(ARGUMENT, shared.fill_keyed(kicks, dist::normal(0, 1), {}, 0, 3));
    EXPECT_ERROR(UNSUPPORTED, rng("jkiss", 7).seek(1));
}

int main() {
    ownership();
    standard_library();
    as_a_standard_engine();
    integers_of_one_width();
    ranges();
    vectors();
    functions();
    errors();
    callbacks();
    statistics();
    columns();
    per_task_streams();
    keyed_streams();
    std::puts("ok: the C++ layer");
}
