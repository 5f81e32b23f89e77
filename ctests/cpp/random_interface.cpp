// The classes in the style of <random>: their members beside the standard library's, and their
// values beside the C functions'.
#include "expect.hpp"

#include <cfloat>
#include <cmath>
#include <iterator>
#include <random>
#include <thread>

using randist::dist;
using randist::rng;

/// The requirements of a RandomNumberDistribution. `members(x)` is a tuple of x's parameters, and
/// `plain(g)` the library's own draw.
template <class D, class Theirs, class Members, class Plain, class... Arguments>
static void conforms(Members members, Plain plain, Arguments... arguments) {
    using P = typename D::param_type;
    static_assert(std::is_same_v<typename P::distribution_type, D>);
    static_assert(std::is_same_v<typename D::result_type, typename Theirs::result_type>);
    static_assert(std::is_same_v<decltype(members(D())), decltype(members(Theirs()))>);
    static_assert(!std::is_convertible_v<P, D> && !std::is_convertible_v<int, D>);

    D d(arguments...), other = {};
    const P p(arguments...);
    const Theirs theirs(arguments...);
    EXPECT(members(other) == members(Theirs()) && members(P()) == members(other));
    EXPECT(members(d) == members(theirs) && members(p) == members(d));
    EXPECT(d.param() == p && p != P() && D(p) == d && d != other);
    // One standard library gives infinities for the ends, and another the largest numbers.
    EXPECT(d.min() == std::max(theirs.min(), std::numeric_limits<decltype(d.min())>::lowest()));
    EXPECT(d.max() == std::min(theirs.max(), std::numeric_limits<decltype(d.max())>::max()));

    rng g(1), h(1), twister = rng::from_state("mt19937", {7});
    std::mt19937 foreign(7);
    for (int i = 0; i < 2000; i++) {
        const auto value = d(g);
        EXPECT(value == plain(h) && d.min() <= value && value <= d.max());
        EXPECT(other(foreign, p) == plain(twister));
    }
    EXPECT(g == h && other == D());

    std::stringstream text;
    EXPECT(text << d && text >> other && other == d);
    d.reset();
    for (int i = 0; i < 20; i++) EXPECT(other(g) == d(h));
    other.param(P());
    EXPECT(other == D());
}

#define CONFORMS(type, members, plain, ...)                                                        \
    conforms<randist::type, std::type>([](const auto &x) { return std::make_tuple members; },      \
                                       [&](rng &g) { return plain; }, __VA_ARGS__)

static void all_twenty() {
    CONFORMS(uniform_int_distribution<>, (x.a(), x.b()), g.uniform_discrete(-3, 9), -3, 9);
    CONFORMS(uniform_real_distribution<>, (x.a(), x.b()), g.uniform(-2, 0.7), -2.0, 0.7);
    CONFORMS(bernoulli_distribution, (x.p()), g.bernoulli(0.3) == 1, 0.3);
    CONFORMS(binomial_distribution<>, (x.t(), x.p()), g.binomial(90, 0.3), 90, 0.3);
    CONFORMS(geometric_distribution<long>, (x.p()), g.geometric(0.1), 0.1);
    CONFORMS(negative_binomial_distribution<>, (x.k(), x.p()), g.negative_binomial(3, 0.5), 3);
    CONFORMS(poisson_distribution<short>, (x.mean()), g.poisson(4.5), 4.5);
    CONFORMS(exponential_distribution<>, (x.lambda()), g.exponential(0, 1 / 3.0), 3.0);
    CONFORMS(gamma_distribution<>, (x.alpha(), x.beta()), g.gamma(0, 3, 0.5), 0.5, 3.0);
    CONFORMS(weibull_distribution<>, (x.a(), x.b()), g.weibull(0, 1, 2), 2.0);
    CONFORMS(extreme_value_distribution<>, (x.a(), x.b()), g.gumbel(1, 2), 1.0, 2.0);
    CONFORMS(normal_distribution<>, (x.mean(), x.stddev()), g.normal(1, 0.3), 1.0, 0.3);
    CONFORMS(lognormal_distribution<>, (x.m(), x.s()), g.lognormal(0, 1, 2), 1.0, 2.0);
    CONFORMS(chi_squared_distribution<long double>, (x.n()), g.chi_square(2.5), 2.5L);
    CONFORMS(cauchy_distribution<float>, (x.a(), x.b()), static_cast<float>(g.cauchy(2, 1)), 2.F);
    CONFORMS(fisher_f_distribution<>, (x.m(), x.n()), g.f_ratio(3, 7), 3.0, 7.0);
    CONFORMS(student_t_distribution<>, (x.n()), g.student_t(4), 4.0);

    const std::vector<double> ends{0, 1, 3, 3.5}, weights{1, 0, 3, 10};
    CONFORMS(discrete_distribution<>, (x.probabilities()), g.categorical(weights), weights.begin(),
             weights.end());
    const dist steps = dist::empirical(ends, {0, 0.25, 0.25, 1});
    CONFORMS(piecewise_constant_distribution<>, (x.intervals(), x.densities()), steps(g),
             ends.begin(), ends.end(), weights.begin());
    const double heights[] = {2, 0, 2, 2};
    const dist slopes = dist::piecewise_linear(ends, heights);
    CONFORMS(piecewise_linear_distribution<>, (x.intervals(), x.densities()), slopes(g),
             ends.begin(), ends.end(), heights);
}

#define DEDUCES(...)                                                                               \
    static_assert(std::is_same_v<decltype(randist::__VA_ARGS__)::result_type,                      \
                                 decltype(std::__VA_ARGS__)::result_type>)
double square(double x) { return x * x; }
DEDUCES(uniform_int_distribution(1L, 6L));
DEDUCES(uniform_real_distribution{0.F, 1.F});
DEDUCES(normal_distribution());
DEDUCES(normal_distribution(1.0L));
DEDUCES(binomial_distribution(5U, 0.5));
DEDUCES(poisson_distribution(4));
DEDUCES(discrete_distribution{1, 2, 3});
DEDUCES(discrete_distribution({1.5, 2.5}));
DEDUCES(discrete_distribution(3, 0, 1, square));
DEDUCES(piecewise_constant_distribution({0.F, 1.F}, square));
DEDUCES(piecewise_linear_distribution(3, 0.0, 1.0, square));

/// The expected values are the standard's formulas.
static void from_functions_and_lists() {
    using list = std::vector<double>;
    using discrete = randist::discrete_distribution<>;
    using steps = randist::piecewise_constant_distribution<>;
    using slopes = randist::piecewise_linear_distribution<>;
    const auto same = [](double x) { return x; };
    EXPECT(discrete(2, 0, 4, same).probabilities() == list{0.25, 0.75});
    EXPECT(discrete(0, 0, 4, same) == discrete() && discrete{1, 3} == discrete({2, 6}));
    EXPECT(discrete::param_type{1, 3}.probabilities() == list{0.25, 0.75});
    EXPECT(steps(2, 0, 4, same).densities() == list{0.125, 0.375});
    EXPECT(steps({0, 2, 4}, same) == steps(2, 0, 4, same) && steps({5}, same) == steps());
    EXPECT(steps(0, 1, 3, same).intervals() == list{1, 3});
    EXPECT(slopes(2, 0, 4, same).densities() == list{0, 0.25, 0.5});
    EXPECT(slopes({0, 2, 4}, same) == slopes(2, 0, 4, same) && slopes({5}, same) == slopes());

    std::istringstream text("1 3 99");
    const int ends[] = {0, 1, 2};
    int rest = 0;
    EXPECT(steps(ends, ends + 3, std::istream_iterator<int>(text)).densities() == list{0.25, 0.75});
    EXPECT(text >> rest && rest == 99);
}

/// Gives one word for ever.
struct stuck {
    using result_type = std::uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
    result_type operator()() const { return word; }
    result_type word;
};

template <class T> static void covers_its_whole_type() {
    const T least = std::numeric_limits<T>::min(), most = std::numeric_limits<T>::max();
    stuck zeros{0}, ones{UINT64_MAX};
    const randist::uniform_int_distribution<T> all(least, most), last(most, most);
    EXPECT(all(zeros) == least && all(ones) == most && last(zeros) == most);
    EXPECT(all(ones, typename decltype(all)::param_type(static_cast<T>(least + 1))) == most);
}

template <class T> static void stays_below_the_top() {
    stuck zeros{0}, ones{UINT64_MAX};
    const T low = static_cast<T>(-0.7L), high = static_cast<T>(-0.6L);
    const randist::uniform_real_distribution<T> d(low, high), point(low, low), to_zero(-1, 0);
    EXPECT(d(zeros) >= low && d(ones) < high && d(ones) > high - static_cast<T>(1e-6));
    EXPECT(point(ones) == low && to_zero(ones) < 0);
    EXPECT(randist::generate_canonical<T, 64>(ones) < 1);
    // This word is just short of the gap.
    stuck nearly_half{(std::uint64_t{1} << 63) - 1};
    const T ends[] = {1, 2, 3, 4}, weights[] = {1, 0, 1};
    const randist::piecewise_constant_distribution<T> gapped(ends, ends + 4, weights);
    EXPECT(gapped(nearly_half) < 2 && gapped(ones) < 4 && gapped(zeros) == 1);
}

static void result_types() {
    covers_its_whole_type<signed char>();
    covers_its_whole_type<unsigned short>();
    covers_its_whole_type<int>();
    covers_its_whole_type<unsigned>();
    covers_its_whole_type<long long>();
    covers_its_whole_type<std::uint64_t>();
    stays_below_the_top<float>();
    stays_below_the_top<double>();
    stays_below_the_top<long double>();

    rng g(1), h(1);
    EXPECT(randist::uniform_int_distribution<std::uint64_t>()(g) == h());
    std::vector<float> narrow(200), huge(200);
    h.uniform_fill(narrow, 1, 1 + 0x1p-21);
    h.lognormal_fill(huge, 0, 88, 3);
    for (float x : narrow) EXPECT(randist::uniform_real_distribution(1.F, 1 + 0x1p-21F)(g) == x);
    for (float x : huge) EXPECT(randist::lognormal_distribution(88.F, 3.F)(g) == x);
    EXPECT(*std::max_element(huge.begin(), huge.end()) == FLT_MAX);
}

template <class Generator> static void errors() {
    Generator g(1);
    EXPECT_ERROR(ARGUMENT, randist::normal_distribution<>(0, -1)(g));
    EXPECT_ERROR(ARGUMENT, randist::exponential_distribution<>(0)(g));
    EXPECT_ERROR(ARGUMENT, randist::uniform_real_distribution<>(1, 0)(g));
    EXPECT_ERROR(ARGUMENT, randist::uniform_int_distribution<>(1, 0)(g));
    EXPECT_ERROR(ARGUMENT, randist::uniform_int_distribution<std::uint64_t>(UINT64_MAX, 0)(g));
    EXPECT_ERROR(ARGUMENT, randist::bernoulli_distribution(1.5)(g));
    EXPECT_ERROR(ARGUMENT, randist::binomial_distribution<std::uint64_t>(UINT64_MAX)(g));
    EXPECT_ERROR(ARGUMENT, randist::gamma_distribution<float>(NAN)(g));
    EXPECT(g == Generator(1));
    EXPECT_ERROR(RANGE, randist::poisson_distribution<short>(1e6)(g));
}

static void bad_tables() {
    const auto one = [](double) { return 1; };
    const std::vector<double> many(257, 1);
    EXPECT_ERROR(ARGUMENT, randist::discrete_distribution<>{1, -1});
    EXPECT_ERROR(ARGUMENT, randist::discrete_distribution<std::uint8_t>(many.begin(), many.end()));
    EXPECT_ERROR(ARGUMENT, randist::discrete_distribution<>(2, 1, 1, one));
    EXPECT_ERROR(ARGUMENT, randist::piecewise_constant_distribution<>({0, 2, 1}, one));
    EXPECT_ERROR(ARGUMENT, randist::piecewise_constant_distribution<>({0, 1e-200}, square));
    EXPECT_ERROR(ARGUMENT, randist::piecewise_linear_distribution<>({0, INFINITY}, one));
    EXPECT_ERROR(ARGUMENT, randist::piecewise_linear_distribution<>({-1, 2}, cbrt));
}

struct failing : stuck {
    result_type operator()() { throw Mine(); }
};

/// An engine that itself draws from a distribution.
struct nested : stuck {
    result_type operator()() { return randist::poisson_distribution<>(4)(side) ? inner() : 0; }
    std::mt19937_64 inner, side;
};

struct draws_when_destroyed {
    ~draws_when_destroyed() { *result = randist::gamma_distribution<>()(g); }
    double *result;
    std::mt19937 g;
};

static void unusual_engines() {
    const randist::gamma_distribution<> d;
    failing broken{};
    EXPECT_MINE(d(broken));

    nested outer{}, copy{};
    rng same = rng::from_callback(
        [&](std::uint64_t *words, std::size_t n) { std::generate_n(words, n, std::ref(copy)); });
    for (int i = 0; i < 10; i++) EXPECT(d(outer) == d(same));

    double early = 0, late = -1;
    std::thread([&] {
        static thread_local draws_when_destroyed last{&late, std::mt19937()};
        std::mt19937 g;
        early = d(g);
    }).join();
    EXPECT(late == early);
}

static void algorithms() {
    rng g(1), h(1);
    std::vector<std::string> words{"0", "1", "2", "3", "4", "5", "6"};
    std::string digits = "0123456";
    randist::shuffle(words.begin(), words.end(), g);
    h.shuffle(digits);
    for (std::size_t i = 0; i < 7; i++) EXPECT(words[i][0] == digits[i]);
    randist::shuffle(words.end(), words.end(), g);
    EXPECT(randist::generate_canonical<double, 53>(g) == h.unit_closed_open());

    // These calls find both namespaces through their arguments, and keep the standard's values.
    using namespace std;
    string copy = digits;
    shuffle(digits.begin(), digits.end(), g);
    std::shuffle(copy.begin(), copy.end(), h);
    EXPECT(digits == copy);
    EXPECT(generate_canonical<double, 53>(g) == std::generate_canonical<double, 53>(h));
}

int main() {
    all_twenty();
    from_functions_and_lists();
    result_types();
    errors<rng>();
    errors<std::mt19937>();
    bad_tables();
    unusual_engines();
    algorithms();
    std::puts("ok: twenty distributions with the members of <random> and the values of C");
}
