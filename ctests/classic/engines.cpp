// The 2017 edition's engines: corrections, copies and a program's own subclasses.
// Built with -ffast-math, which must change nothing.
#include "check.h"

namespace {

// -ffast-math would assume the answer of std::isfinite.
bool is_finite(double value) {
    volatile uint64_t bits;
    std::memcpy(const_cast<uint64_t *>(&bits), &value, sizeof value);
    return (bits >> 52 & 0x7ff) != 0x7ff;
}

template <class T> std::vector<T> state_of(Generator<T> &engine) {
    std::vector<T> words(6);
    engine.getState(words);
    return words;
}

template <class T> void jumps(Generator<T> &engine, Generator<T> &twin) {
    const std::vector<T> start = state_of(engine);
    engine.jump_ahead(0, 4);
    for (int i = 0; i < 5; ++i) sizeof(T) == 4 ? twin.rng32() : twin.rng64();
    CHECK(state_of(engine) == state_of(twin));
    engine.jump_back(0, 4);
    CHECK(state_of(engine) == start);

    // Jumps below 2^32 are checked by the replay.
    engine.jump_ahead(5 + (uint64_t(3) << 31));
    for (int i = 0; i < 3; ++i) twin.jump_ahead(1u << 31);
    CHECK(state_of(engine) == state_of(twin));
    engine.jump_back(5 + (uint64_t(3) << 31));
    CHECK(state_of(engine) == start);
    engine.jump_cycle();
    CHECK(state_of(engine) == start);
}

template <class T> void same_variates(Generator<T> &engine, Generator<T> &twin) {
    const auto draws = [](rnd::Random<T> r) {
        std::vector<double> values;
        for (int i = 0; i < 300; ++i)
            values.insert(values.end(), {r.uniform(-3.7, 1.1), r.weibull(0., 1., 1.5), r.normal(),
                                         r.normal(), double(r.poisson(5.)), r.logistic()});
        return values;
    };
    CHECK(draws(&engine) == draws(&twin));
}

template <class Engine> struct Counting : Engine {
    uint32_t rng32() override { return ++calls, Engine::rng32(); }
    uint64_t rng64() override { return ++calls, Engine::rng64(); }
    int calls = 0;
};

template <class Engine, class T> void engine_works(const char *name) {
    Engine engine, twin;
    randist_rng *documented = randist_new(name, 0);
    for (int i = 0; i < 5; ++i) CHECK(engine.rng32() == randist_u32(documented));
    randist_free(documented);

    Engine copy(engine);
    twin = engine;
    const uint32_t next = engine.rng32();
    CHECK(copy.rng32() == next && twin.rng32() == next);
    jumps<T>(engine, twin);

    Counting<Engine> counting;
    Engine plain(counting);
    same_variates<T>(counting, plain);
    CHECK(counting.calls > 3000);
    CHECK_THROWS(std::invalid_argument, "size of seed = 2", engine.setState({1, 2}))
    CHECK(output_of([] { Engine(); }).empty());
}

void lfsr258_keeps_its_own_spare_half() {
    LFSR258::lfsr258 engine, other, reference;
    const std::vector<uint64_t> start = state_of(engine);
    const uint64_t whole = reference.rng64();
    CHECK(engine.rng32() == uint32_t(whole) && other.rng32() == uint32_t(whole));
    other.setState(start);
    CHECK(engine.rng32() == whole >> 32 && other.rng32() == uint32_t(whole));
}

void a_degenerate_state_replays_with_one_warning() {
    const std::string printed = output_of([] {
        KISS::kiss engine({1, 0, 0, 0}), second({1, 0, 0, 0});
        CHECK(engine.rng32() == 69069 + 12345);
    });
    CHECK(std::count(printed.begin(), printed.end(), '\n') == 1 && printed.find("degenerate") < 99);
    CHECK(!output_of([] { JKISS::jkiss({1, 2, 0xffffffff, 4294584392}); }).empty());
    const uint64_t words[] = {1, 0, 3, 4};
    CHECK(randist_from_state("kiss", words, 4) == nullptr);
}

void a_uniform_of_zero_is_drawn_again() {
    Fixture f;
    f.engine.jump_ahead(16025811792);
    JKISS::jkiss twin(f.engine);
    if (twin.rng32() != 0) f.engine.rng32(), CHECK(twin.rng32() == 0);
    CHECK(f.r.exponential() == Variates(&twin).exponential());
}

// Gives `end` as its uniform number `when`, and is otherwise an ordinary generator.
struct Scripted : Generator<uint64_t> {
    Scripted(long double end, int when) : end_(end), when_(when) {}
    long double rng64_01() override {
        if (end_ < 0.) throw std::logic_error("from the generator");
        return when_-- == 0 ? end_ : inner_.rng64_01();
    }
    void setState(std::vector<uint64_t>) override {}
    void getState(std::vector<uint64_t> &) override {}
    void jump_ahead(uintmax_t) override {}
    void jump_ahead(uintmax_t, uintmax_t) override {}
    void jump_back(uintmax_t) override {}
    void jump_back(uintmax_t, uintmax_t) override {}
    void jump_cycle() override {}
    uint32_t rng32() override { return 0; }
    uint64_t rng64() override { return 0; }
    double rng32_01() override { return 0.; }

    long double end_;
    int when_;
    JLKISS::jlkiss inner_;
};

void no_end_of_the_interval_leaves_the_support() {
    for (long double end : {0.L, 1.L - 1.L / 18446744073709551616.L, 1.L}) {
        for (int when = 0; when < 6; ++when) {
#define WITHIN(low, high, call)                                                                    \
    {                                                                                              \
        Scripted scripted(end, when);                                                              \
        const double value = rnd::Random<uint64_t>(&scripted).call;                                \
        CHECK(is_finite(value) && value >= low && value <= high);                                  \
    }
            // clang-format off
            WITHIN(0., 99., exponential()) WITHIN(-99., 9., extremeValue())
            WITHIN(-99., 99., laplace()) WITHIN(-99., 99., logistic())
            WITHIN(1., 1e30, pareto(1.)) WITHIN(0., 99., rayleigh(0., 1.))
            WITHIN(0., 99., weibull(0., 1., 2.)) WITHIN(0., 999., erlang(1., 4))
            WITHIN(0., 999., gamma(0., 1., 0.5)) WITHIN(0., 999., gamma(0., 1., 3.))
            WITHIN(0., 1e99, pearson5(1., 0.5)) WITHIN(0., 1e99, pearson5(1., 1.))
            WITHIN(0., 1e99, pearson6(1., 0.5, 0.5)) WITHIN(0., 1e99, fRatio(1, 1))
            WITHIN(0., 1e99, fRatio(2, 2)) WITHIN(-1e99, 1e99, studentT(1))
            WITHIN(-1e99, 1e99, studentT(2)) WITHIN(0., 1., beta(0.5, 0.5))
            WITHIN(-1e99, 1e99, cauchy()) WITHIN(0., 0.9999999999999999, uniform())
            WITHIN(0., 99., geometric(0.5)) WITHIN(1., 6., uniformDiscrete(1, 6))
            WITHIN(1., 1., bernoulli(1.)) WITHIN(3., 3., binomial(3, 1.))
            WITHIN(0., 0., bernoulli(0.)) WITHIN(5., 5., hypergeometric(9, 9, 5))
            WITHIN(0.5, 99., empirical()) WITHIN(0., 99., sample())
            WITHIN(0., M_PI, spherical().theta) WITHIN(0., 1., parabolic())
            // clang-format on
        }
    }
}

struct Antithetic : JKISS::jkiss {
    double rng32_01() override { return 1. - jkiss::rng32_01(); }
};

struct Stuck : KISS::kiss {
    uint32_t rng32() override { return 0; }
};

void overrides_are_honoured() {
    Antithetic mirrored;
    JKISS::jkiss plain;
    Variates first(&mirrored), second(&plain), third(&plain);
    CHECK(first.uniform() == 1. - second.uniform() && first.uniform() == 1. - third.uniform());

    Scripted thrower(-1., 0), too_large(2., 0);
    Stuck stuck;
    CHECK_THROWS(std::logic_error, "from the generator", rnd::Random<uint64_t>(&thrower).uniform())
    CHECK_THROWS(std::runtime_error, "gave 2", rnd::Random<uint64_t>(&too_large).uniform())
    CHECK_THROWS(std::runtime_error, "stuck", Variates(&stuck).exponential())
    CHECK_THROWS(std::invalid_argument, "NULL", Variates(nullptr).uniform())
}

} // namespace

int main() {
    a_degenerate_state_replays_with_one_warning();
    engine_works<KISS::kiss, uint32_t>("kiss");
    engine_works<JKISS::jkiss, uint32_t>("jkiss");
    engine_works<LFSR88::lfsr88, uint32_t>("lfsr88");
    engine_works<LFSR113::lfsr113, uint32_t>("lfsr113");
    engine_works<JLKISS::jlkiss, uint64_t>("jlkiss");
    engine_works<JLKISS64::jlkiss64, uint64_t>("jlkiss64");
    engine_works<LFSR258::lfsr258, uint64_t>("lfsr258");
    lfsr258_keeps_its_own_spare_half();
    a_uniform_of_zero_is_drawn_again();
    no_end_of_the_interval_leaves_the_support();
    overrides_are_honoured();
}
