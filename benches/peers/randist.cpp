// Our rows, through the shared library, and the yardsticks of the rows that have no peer.
#include "contender.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <randist.h>
#include <vector>

namespace {

randist_rng *rng;

void check(randist_status status) {
    if (status == RANDIST_OK) return;
    std::fprintf(stderr, "%s\n", randist_last_error());
    std::exit(1);
}

template <class Fill, class... Parameters> void real(const char *row, Fill fill, Parameters... p) {
    enter(row, "randist", "", [=] { check(fill(rng, p..., reals, block)); });
}

template <class Fill, class... Parameters> void whole(const char *row, Fill fill, Parameters... p) {
    enter(row, "randist", "", [=] { check(fill(rng, p..., longs, block)); });
}

void enter_fills() {
    real("uniform", randist_uniform_fill, 0., 1.);
    real("normal", randist_normal_fill, 0., 1.);
    real("exponential", randist_exponential_fill, 0., 1.);
    real("lognormal", randist_lognormal_fill, 0., 0., 1.);
    real("weibull(1.5)", randist_weibull_fill, 0., 1., 1.5);
    real("gamma(2.5)", randist_gamma_fill, 0., 1., 2.5);
    real("gamma(0.5)", randist_gamma_fill, 0., 1., 0.5);
    real("beta(2, 5)", randist_beta_fill, 2., 5., 0., 1.);
    whole("poisson(4)", randist_poisson_fill, 4.);
    whole("poisson(100)", randist_poisson_fill, 100.);
    whole("binomial(1000, 0.3)", randist_binomial_fill, 1000, 0.3);

    real("arcsine", randist_arcsine_fill, 0., 1.);
    real("cauchy", randist_cauchy_fill, 0., 1.);
    real("chi_square(5)", randist_chi_square_fill, 5.);
    real("cosine", randist_cosine_fill, 0., 1.);
    real("double_log", randist_double_log_fill, 0., 1.);
    real("erlang(3)", randist_erlang_fill, 1., 3);
    real("extreme_value", randist_extreme_value_fill, 0., 1.);
    real("f_ratio(5, 10)", randist_f_ratio_fill, 5., 10.);
    real("gumbel", randist_gumbel_fill, 0., 1.);
    real("inverse_gaussian(1.5, 4)", randist_inverse_gaussian_fill, 1.5, 4.);
    real("laplace", randist_laplace_fill, 0., 1.);
    real("levy", randist_levy_fill, 0., 1.);
    real("log_gamma(2.5)", randist_log_gamma_fill, 2.5);
    real("logarithmic", randist_logarithmic_fill, 0., 1.);
    real("logistic", randist_logistic_fill, 0., 1.);
    real("maxwell", randist_maxwell_fill, 0., 1.);
    real("noncentral_chi_square(5, 2.5)", randist_noncentral_chi_square_fill, 5., 2.5);
    real("noncentral_f(5, 10, 2.5)", randist_noncentral_f_fill, 5., 10., 2.5);
    real("parabolic", randist_parabolic_fill, 0., 1.);
    real("pareto(3)", randist_pareto_fill, 3.);
    real("pearson5(3)", randist_pearson5_fill, 1., 3.);
    real("pearson6(3, 5)", randist_pearson6_fill, 1., 3., 5.);
    real("power(3)", randist_power_fill, 3.);
    real("raab_green", randist_raab_green_fill, 0., 1.);
    real("rayleigh", randist_rayleigh_fill, 0., 1.);
    real("stable(1.5, 0.5)", randist_stable_fill, 1.5, 0.5, 0., 1.);
    real("student_t(5)", randist_student_t_fill, 5.);
    real("triangular", randist_triangular_fill, 0., 1., 0.3);
    real("truncated_normal [1, inf)", randist_truncated_normal_fill, 0., 1., 1., HUGE_VAL);
    real("truncated_normal [38, inf)", randist_truncated_normal_fill, 0., 1., 38., HUGE_VAL);
    real("von_mises(2)", randist_von_mises_fill, 0., 2.);
    whole("bernoulli(0.3)", randist_bernoulli_fill, 0.3);
    whole("binomial(20, 0.3)", randist_binomial_fill, 20, 0.3);
    whole("binomial(1e15, 0.3)", randist_binomial_fill, 1000000000000000, 0.3);
    whole("geometric(0.2)", randist_geometric_fill, 0.2);
    whole("hypergeometric(100, 1000, 300)", randist_hypergeometric_fill, 100, 1000, 300);
    whole("negative_binomial(5, 0.3)", randist_negative_binomial_fill, 5, 0.3);
    whole("negative_binomial_real(0.16, 0.06)", randist_negative_binomial_real_fill, 0.16, 0.06);
    whole("negative_binomial_real(2.5, 0.4)", randist_negative_binomial_real_fill, 2.5, 0.4);
    whole("negative_binomial_real(0.5, 0.01)", randist_negative_binomial_real_fill, 0.5, 0.01);
    whole("log_series(0.5)", randist_log_series_fill, 0.5);
    whole("log_series(0.99)", randist_log_series_fill, 0.99);
    whole("zipf(1.2)", randist_zipf_fill, 1.2);
    whole("zipf(3)", randist_zipf_fill, 3.);
    whole("pascal(5, 0.3)", randist_pascal_fill, 5, 0.3);
    whole("poisson(4), approximate in MKL", randist_poisson_fill, 4.);
    whole("poisson(100), approximate in MKL", randist_poisson_fill, 100.);
    whole("poisson(1e12)", randist_poisson_fill, 1e12);
    whole("uniform_discrete(1, 1000)", randist_uniform_discrete_fill, 1, 1000);
}

void enter_forms() {
    randist_rng *ars5 = randist_new("ars5", 1);
    enter("uniform on ars5", "randist", "",
          [=] { check(randist_uniform_fill(ars5, 0., 1., reals, block)); });

    static const double standard[] = {0., 1.};
    const randist_dist *normal = randist_dist_new("normal", standard, 2);
    const auto in_floats = [](const char *row, const randist_dist *dist) {
        enter(row, "randist", "", [=] { check(randist_fill_f32(rng, dist, floats, block)); });
    };
    in_floats("float uniform", randist_dist_new("uniform", standard, 2));
    in_floats("float normal", normal);

    const auto kicks = [=] { check(randist_fill_keyed(rng, normal, ids, particles, 0, 3, reals)); };
    enter(keyed_row, "randist", "", kicks, 3 * particles);

    const auto each = [](const char *row, const char *name, std::vector<const double *> columns) {
        std::vector<std::size_t> strides;
        for (const double *column : columns) strides.push_back(column == means);
        enter(row, "randist", "", [=] {
            check(randist_fill_each(rng, name, columns.data(), strides.data(), columns.size(),
                                    reals, block));
        });
    };
    each("normal, a mean for each", "normal", {means, standard + 1});
    each("gamma, a shape for each", "gamma", {standard, standard + 1, means});
    each("poisson, a mean for each", "poisson", {means});
}

randist_dist *factored(const Points &points) {
    randist_dist *dist = randist_dist_multivariate_normal(points.mean.data(), points.mean.size(),
                                                          points.covariance.data());
    check(dist ? RANDIST_OK : RANDIST_ERROR_ARGUMENT);
    return dist;
}

void enter_points() {
    for (const std::size_t size : point_sizes) {
        const auto points = std::make_shared<Points>(size);
        const auto fill = [=, dist = factored(*points)] {
            check(randist_fill(rng, dist, points->out.data(), points->out.size()));
        };
        enter(points->row, "randist", "", fill, points->out.size());
    }
    static const Points large(factoring_size);
    enter(
        factoring_row, "randist", "", [] { randist_dist_free(factored(large)); },
        large.covariance.size());
}

void enter_sizes() {
    constexpr std::size_t huge = 100000000, few = 16;
    const auto array = [] {
        static std::vector<double> values(huge, 1.);
        return values.data();
    };
    const auto uniforms = [=] { check(randist_uniform_fill(rng, 0., 1., array(), huge)); };
    // Some processors clear memory without writing it, so the byte is not zero.
    const auto clear = [=] { std::memset(array(), 0x55, huge * sizeof(double)); };
    enter("fill of 1e8 uniforms", "randist", "", uniforms, huge);
    enter("fill of 1e8 uniforms", "yardstick", "memset", clear, huge);

    static const double shape[] = {0., 1., 2.5};
    const randist_dist *gamma = randist_dist_new("gamma", shape, 3);
    const auto on = [=](std::size_t threads) {
        return [=] { check(randist_fill_parallel(rng, gamma, array(), huge, threads)); };
    };
    enter("fill of 1e8 gammas on 2 threads", "randist", "", on(2), huge);
    enter("fill of 1e8 gammas on 2 threads", "yardstick", "1 thread", on(1), huge);

    enter("fill of 16 normals", "randist", "", [] {
        for (std::size_t i = 0; i < block; i += few)
            check(randist_normal_fill(rng, 0., 1., reals + i, few));
    });
    enter_loop("fill of 16 normals", "yardstick", "single calls",
               [](auto) { return randist_normal(rng, 0., 1.); });
}

} // namespace

void enter_randist() {
    rng = randist_new(nullptr, 1);
    enter_fills();
    enter_forms();
    enter_points();
    enter_loop("single normal", "randist", "", [](auto) { return randist_normal(rng, 0., 1.); });
    enter_loop("single gamma(2.5)", "randist", "",
               [](auto) { return randist_gamma(rng, 0., 1., 2.5); });
    enter_loop("single poisson, new mean", "randist", "",
               [](auto i) { return randist_poisson(rng, means[i]); });
    enter_sizes();
}
