// What objects share by default and keep apart under RANDIST_ISOLATE, and threads that race.
#include "check.h"

#include <set>
#include <thread>

namespace {

#ifdef RANDIST_ISOLATE
const bool shared = false;
#else
const bool shared = true;
#endif

template <class Work> void on_threads(Work work) {
    std::vector<std::thread> threads;
    for (int index = 0; index < 4; ++index) threads.emplace_back(work, index);
    for (std::thread &thread : threads) thread.join();
}

void the_spare_normal() {
    Fixture f, twin, other(7);
    const double first = twin.r.normal(), second = twin.r.normal();
    CHECK(f.r.normal() == first);
    double elsewhere = 0.;
    std::thread([&] { elsewhere = Fixture().r.normal(); }).join();
    CHECK(elsewhere == first);
    CHECK((other.r.normal() == second) == shared);
    CHECK((f.r.normal() == second) == !shared);
}

void the_avoidance_counter() {
    Fixture f, other(7);
    CHECK(f.r.avoidance() == 0.5);
    CHECK(other.r.avoidance() == (shared ? 0.25 : 0.5));
}

void the_tables() {
    with_file("sampleData", "1\n", [] {
        Fixture f, other(7);
        CHECK(f.r.sample(false) == 1.);
        std::ofstream("sampleData") << "2\n";
        CHECK(other.r.sample() == (shared ? 1. : 2.) && f.r.sample() == 1.);
        if (shared) {
            CHECK_THROWS(std::runtime_error, "all 1", other.r.sample(false))
        } else {
            CHECK(other.r.sample(false) == 2.);
        }
    });
}

void copies() {
    Fixture f;
    f.r.normal(), f.r.avoidance(), f.r.sample(false), f.r.stochasticInterpolation();
    Variates copy(f.r), assigned(Fixture(7).r);
    assigned.operator=(f.r).operator=(assigned);
    for (Variates *r : {&copy, &assigned}) {
        Variates original(f.r);
        CHECK((r->normal() == original.normal()) == !shared);
        CHECK((r->avoidance() == original.avoidance()) == !shared);
        CHECK((r->sample(false) == original.sample(false)) == !shared);
    }
}

void seeding_again() {
    Fixture f;
    const double first = f.r.normal();
    f.r.avoidance();
#if EDITION == 2017
    f.engine.setState(jkiss_state());
    const bool forgets = false;
#else
    f.r.reset(123456789);
    const bool forgets = !shared;
#endif
    CHECK((f.r.normal() == first) == forgets && (f.r.avoidance() == 0.5) == forgets);
}

void threads_with_an_object_each_lose_nothing() {
    std::vector<double> points[4], samples[4];
    on_threads([&](int index) {
        Fixture f(1 + index);
        for (int i = 0; i < 6; ++i) samples[index].push_back(f.r.sample(false));
        for (int i = 0; i < 20000; ++i) points[index].push_back(f.r.avoidance());
    });
    std::set<double> all_points, all_samples;
    for (const std::vector<double> &some : points) all_points.insert(some.begin(), some.end());
    for (const std::vector<double> &some : samples) all_samples.insert(some.begin(), some.end());
    CHECK(all_points.size() == (shared ? 80000 : 20000));
    CHECK(!shared || all_samples.size() == 24);
}

void threads_that_race_on_one_object_still_get_variates() {
    Fixture f;
    on_threads([&](int index) {
        for (int i = 0; i < 30000; ++i) {
            const double u = f.r.uniform();
            const int die = f.r.uniformDiscrete(1, 6);
            CHECK(u >= 0. && u < 1. && die >= 1 && die <= 6 && f.r.binomial(9, 0.5) <= 9);
            CHECK(std::isfinite(f.r.normal() + f.r.gamma(0., 1., 0.5) + f.r.poisson(3.)));
            CHECK(std::isfinite(f.r.empirical() + f.r.sample() + f.r.avoidance()));
            if (i % 100 != 0) continue;
            CHECK(std::isfinite(f.r.stochasticInterpolation().x));
#if EDITION == 2017
            f.r = Variates(&f.engine);
            f.engine.setState(jkiss_state(index + i));
#else
            f.r = Variates(1 + index + i);
#endif
        }
    });
}

} // namespace

int main() {
    for (auto test : {the_spare_normal, the_avoidance_counter, the_tables, copies, seeding_again,
                      threads_with_an_object_each_lose_nothing,
                      threads_that_race_on_one_object_still_get_variates})
        CHECK(status_of(test) == 0);
}
