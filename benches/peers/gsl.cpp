// GSL, on its three fastest engines of simulation quality. It has no fills.
#include "contender.hpp"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

namespace {

void enter_engine(const gsl_rng *r) {
    const auto add = [r](const char *row, auto draw, auto... parameters) {
        enter_loop(row, "GSL", gsl_rng_name(r), [=](auto) { return draw(r, parameters...); });
    };
    add("uniform", gsl_rng_uniform);
    add("normal", gsl_ran_gaussian_ziggurat, 1.);
    add("exponential", gsl_ran_exponential, 1.);
    add("lognormal", gsl_ran_lognormal, 0., 1.);
    add("weibull(1.5)", gsl_ran_weibull, 1., 1.5);
    add("gamma(2.5)", gsl_ran_gamma, 2.5, 1.);
    add("gamma(0.5)", gsl_ran_gamma, 0.5, 1.);
    add("beta(2, 5)", gsl_ran_beta, 2., 5.);
    add("poisson(4)", gsl_ran_poisson, 4.);
    add("poisson(100)", gsl_ran_poisson, 100.);
    add("binomial(1000, 0.3)", gsl_ran_binomial, 0.3, 1000u);

    add("cauchy", gsl_ran_cauchy, 1.);
    add("chi_square(5)", gsl_ran_chisq, 5.);
    add("erlang(3)", gsl_ran_erlang, 1., 3.);
    add("f_ratio(5, 10)", gsl_ran_fdist, 5., 10.);
    add("gumbel", gsl_ran_gumbel1, 1., 1.);
    add("laplace", gsl_ran_laplace, 1.);
    add("levy", gsl_ran_levy_skew, 1., 0.5, 1.);
    add("logistic", gsl_ran_logistic, 1.);
    add("pareto(3)", gsl_ran_pareto, 3., 1.);
    add("rayleigh", gsl_ran_rayleigh, 1.);
    add("stable(1.5, 0.5)", gsl_ran_levy_skew, 1., 1.5, 0.5);
    add("student_t(5)", gsl_ran_tdist, 5.);
    add("truncated_normal [1, inf)", gsl_ran_ugaussian_tail, 1.);
    add("truncated_normal [38, inf)", gsl_ran_ugaussian_tail, 38.);
    add("bernoulli(0.3)", gsl_ran_bernoulli, 0.3);
    add("binomial(20, 0.3)", gsl_ran_binomial, 0.3, 20u);
    add("geometric(0.2)", gsl_ran_geometric, 0.2);
    add("hypergeometric(100, 1000, 300)", gsl_ran_hypergeometric, 300u, 700u, 100u);
    add("negative_binomial(5, 0.3)", gsl_ran_negative_binomial, 0.3, 5.);
    add("negative_binomial_real(0.16, 0.06)", gsl_ran_negative_binomial, 0.06, 0.16);
    add("negative_binomial_real(2.5, 0.4)", gsl_ran_negative_binomial, 0.4, 2.5);
    add("negative_binomial_real(0.5, 0.01)", gsl_ran_negative_binomial, 0.01, 0.5);
    add("log_series(0.5)", gsl_ran_logarithmic, 0.5);
    add("log_series(0.99)", gsl_ran_logarithmic, 0.99);
    add("pascal(5, 0.3)", gsl_ran_pascal, 0.3, 5u);
    add("uniform_discrete(1, 1000)", gsl_rng_uniform_int, 1000ul);

    add("single normal", gsl_ran_gaussian_ziggurat, 1.);
    add("single gamma(2.5)", gsl_ran_gamma, 2.5, 1.);
    enter_loop("single poisson, new mean", "GSL", gsl_rng_name(r),
               [r](auto i) { return gsl_ran_poisson(r, means[i]); });
}

} // namespace

void enter_gsl() {
    for (const auto *type : {gsl_rng_taus2, gsl_rng_gfsr4, gsl_rng_mt19937})
        enter_engine(gsl_rng_alloc(type));
}
