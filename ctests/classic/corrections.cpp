// Where the original's distributions are wrong, in either edition. See engines.cpp for its engines.
#include "check.h"

#include <numeric>
#include <set>

namespace {

void pearson6_has_its_scale() {
    Fixture f, twin;
    for (int i = 0; i < 1000; ++i) {
        const double top = twin.r.gamma(0., 1., 3.), bottom = twin.r.gamma(0., 1., 5.);
        CHECK(f.r.pearson6(1., 3., 5.) == top / bottom);
    }
    CHECK(has_mean(7.5, 6.62, 100000, [&] { return f.r.pearson6(10., 3., 5.); }));
}

void poisson_returns_for_any_mean() {
    Fixture f, twin;
    for (int i = 0; i < 20; ++i) {
        int events = -1;
        for (double product = 1.; product >= std::exp(-700.); ++events) product *= twin.r.uniform();
        CHECK(f.r.poisson(700.) == events);
    }
    for (double mu : {700.5, 800., 2e9}) {
        CHECK(has_mean(mu, std::sqrt(mu), 20000, [&] { return f.r.poisson(mu); }));
        CHECK(has_mean(mu, 1.42 * mu, 20000, [&] { return std::pow(f.r.poisson(mu) - mu, 2); }));
    }
    CHECK_THROWS(std::overflow_error, "does not fit in an int", f.r.poisson(1e10))
}

void erlang_does_not_underflow() {
    Fixture f, twin;
    for (int shape : {600, 720, 745, 1000, 5000}) {
        double sum = 0.;
        for (int i = 0; i < shape; ++i) sum -= std::log(twin.r.uniform());
        CHECK(std::fabs(f.r.erlang(1., shape) / sum - 1.) < 1e-13);
    }
    CHECK(f.r.uniform() == twin.r.uniform());
}

void beta_of_tiny_shapes_has_its_law() {
    Fixture f;
    CHECK(has_mean(0.5, 0.5, 50000, [&] { return f.r.beta(0.001, 0.001); }));
    CHECK(has_mean(0.25, 0.44, 50000, [&] { return f.r.beta(0.001, 0.003); }));
    CHECK(has_mean(0.25, 0.44, 50000, [&] { return f.r.beta(1e-300, 3e-300); }));
    // Near 0 the distribution function is x^v / 2.
    CHECK(has_mean(0.5 * std::pow(1e-100, 0.001), 0.49, 50000,
                   [&] { return f.r.beta(0.001, 0.001) < 1e-100; }));
}

void uniform_discrete_takes_any_range() {
    Fixture f;
    for (int i = 0; i < 10000; ++i) CHECK(f.r.uniformDiscrete(0, INT_MAX) >= 0);
    CHECK(has_mean(0.5 * INT_MAX, 6.2e8, 10000, [&] { return f.r.uniformDiscrete(0, INT_MAX); }));
    CHECK(has_mean(0., 1.24e9, 10000, [&] { return f.r.uniformDiscrete(INT_MIN, INT_MAX); }));
    CHECK(f.r.uniformDiscrete(INT_MAX, INT_MAX) == INT_MAX);
}

void counts_overflow_with_an_error() {
    Fixture f;
    CHECK_THROWS(std::overflow_error, "geometric: overflow", f.r.geometric(1e-12))
    CHECK_THROWS(std::overflow_error, "overflow", f.r.negativeBinomial(100, 1e-8))
}

void multinomial_allows_for_rounding() {
    Fixture f;
    std::vector<double> tenths(10, 0.1);
    int counts[10];
    CHECK(has_mean(100., 9.5, 200, [&] {
        f.r.multinomial(1000, tenths.data(), counts, 10);
        CHECK(std::accumulate(counts, counts + 10, 0) == 1000);
        return counts[9];
    }));
    CHECK_THROWS(std::invalid_argument, "sum", f.r.multinomial(5, tenths.data(), counts, 9))
    CHECK(std::accumulate(counts, counts + 10, 0) == 1000);
}

void sample_has_no_phantom_row() {
    with_file("sampleData", "1 2\n3 4\n", [] {
        Fixture f;
        CHECK(has_mean(2., 1., 5000, [&] {
            double row[2];
            f.r.sample(row, 2);
            CHECK(row[1] == row[0] + 1.);
            return row[0];
        }));
        double wider[3];
        CHECK_THROWS(std::invalid_argument, "ndim = 3", f.r.sample(wider, 3))
    });
}

void sample_shuffles_whenever_it_first_does_not_replace() {
    std::string text;
    for (int i = 0; i < 30; ++i) text += std::to_string(i) + "\n";
    with_file("sampleData", text, [] {
        Fixture f;
        f.r.sample(true);
        std::vector<double> drawn(30);
        for (double &value : drawn) value = f.r.sample(false);
        CHECK(!std::is_sorted(drawn.begin(), drawn.end()));
        CHECK(std::set<double>(drawn.begin(), drawn.end()).size() == 30);
        CHECK_THROWS(std::runtime_error, "all 30", f.r.sample(false))
    });
}

void files_are_read_as_people_save_them() {
    for (const char *text : {"0 0\n150 1", "\xef\xbb\xbfx,cdf\r\n0,0\r\n1.5D+02,1\r\n",
                             "# note\n\n\"0\";0,0\n150,0;1\n"}) {
        with_file("empiricalDistribution", text, [] {
            Fixture f, twin;
            for (int i = 0; i < 10; ++i) CHECK(f.r.empirical() == 150. * twin.r.uniform());
        });
    }
}

void a_table_may_fall_as_in_the_original() {
    with_file("empiricalDistribution", "10 0\n0 1\n", [] {
        Fixture f, twin;
        for (int i = 0; i < 10; ++i) CHECK(f.r.empirical() == 10. - 10. * twin.r.uniform());
    });
}

void faults_in_files_are_named() {
    Fixture f;
    with_file("empiricalDistribution", "0 0\n1 0.6\n2 0.5\n3 1\n", [&] {
        CHECK_THROWS(std::runtime_error, "empiricalDistribution, line 3", f.r.empirical())
        CHECK_THROWS(std::runtime_error, "sampleData", f.r.sample())
    });
    with_file("empiricalDiscrete", "1 2\n2 -1\n", [&] {
        CHECK_THROWS(std::runtime_error, "empiricalDiscrete, line 2", f.r.empiricalDiscrete())
    });
    with_file("sampleData", "1\n2\nthree\n4\n",
              [&] { CHECK_THROWS(std::runtime_error, "sampleData, line 3", f.r.sample()) });
    with_file("stochasticData", "1 2\n3 4\n5\n6 7\n", [&] {
        CHECK_THROWS(std::runtime_error, "stochasticData, line 3", f.r.stochasticInterpolation())
    });
}

double nowhere(double, double, double) { return -1.; }
double thrower(double, double, double) { throw std::logic_error("from the density"); }

void bad_parameters_throw_and_draw_nothing() {
    Fixture f, twin;
    double point[7];
    CHECK_THROWS(std::invalid_argument, "Random::normal: sigma = -1", f.r.normal(0., -1.))
    CHECK_THROWS(std::invalid_argument, "c = NaN", f.r.gamma(0., 1., NAN))
    CHECK_THROWS(std::invalid_argument, "max = 1", f.r.uniform(2., 1.))
    CHECK_THROWS(std::invalid_argument, "p = 1.5", f.r.binomial(10, 1.5))
    CHECK_THROWS(std::invalid_argument, "marked = 12", f.r.hypergeometric(4, 10, 12))
    CHECK_THROWS(std::invalid_argument, "r = 2", f.r.corrNormal(2.))
    CHECK_THROWS(std::invalid_argument, "= -1", f.r.sphericalND(point, -1))
    CHECK_THROWS(std::invalid_argument, "= 7", f.r.avoidance(point, 7))
    CHECK_THROWS(std::invalid_argument, "y_max", f.r.userSpecified(nowhere, 0., 1., 1., 0.))
    CHECK(f.r.uniform() == twin.r.uniform());
    CHECK_THROWS(std::invalid_argument, "c = inf", f.r.gamma(0., 1., HUGE_VAL))
    CHECK(f.r.uniform() == twin.r.uniform());
    CHECK_THROWS(std::logic_error, "from the density", f.r.userSpecified(thrower, 0., 1., 0., 1.))
}

void limits_and_what_the_original_lets_through_are_valid() {
    Fixture f;
    CHECK(f.r.normal(3., 0.) == 3. && f.r.uniform(2., 2.) == 2. && f.r.poisson(0.) == 0);
    CHECK(f.r.binomial(0, 0.5) == 0 && f.r.geometric(1.) == 0 && f.r.pascal(3, 1.) == 3);
    CHECK(has_mean(0.75, 0.2, 2000, [&] { return f.r.beta(1., 3., 1., 0.); }));
    CHECK(has_mean(0.5, 0.36, 2000, [&] { return f.r.arcsine(1., 0.); }));
}

} // namespace

int main() {
    sample_has_no_phantom_row();
    sample_shuffles_whenever_it_first_does_not_replace();
    files_are_read_as_people_save_them();
    a_table_may_fall_as_in_the_original();
    faults_in_files_are_named();
    pearson6_has_its_scale();
    poisson_returns_for_any_mean();
    erlang_does_not_underflow();
    beta_of_tiny_shapes_has_its_law();
    uniform_discrete_takes_any_range();
    counts_overflow_with_an_error();
    multinomial_allows_for_rounding();
    bad_parameters_throw_and_draw_nothing();
    limits_and_what_the_original_lets_through_are_valid();
    CHECK(output_of([] { Fixture().r.normal(); }).empty());
#if EDITION == 2000
    // The loop is the same in both editions, and takes seconds.
    CHECK_THROWS(std::runtime_error, "none of", Fixture().r.userSpecified(nowhere, 0., 1., 0., 1.))
#endif
}
