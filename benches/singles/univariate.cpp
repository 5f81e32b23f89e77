// The distributions of one value, each with the peers that have it.
#include "rows.hpp"

#include <boost/random.hpp>

namespace {

template <class... Parameter> randist_dist *object(const char *name, Parameter... parameter) {
    const double parameters[] = {double(parameter)...};
    return randist_dist_new(name, parameters, sizeof...(parameter));
}

// Hides from the compiler that the parameters are constants.
volatile double one = 1;

constexpr double infinity = INFINITY;

int64_t whole(double x) { return int64_t(x); }

} // namespace

#define LIST(...) __VA_ARGS__
#define ROW(law, out, arguments, ...)                                                              \
    Row {                                                                                          \
#law #arguments, CALLS(randist_##law(ours, LIST arguments)),                               \
            OF_V(object(#law, LIST arguments))(1),                                                 \
            [](int length) {                                                                       \
                const double v = one;                                                              \
                for (int i = 0; i < BATCH; i += length)                                            \
                    randist_##law##_fill(ours, LIST arguments, out, length);                       \
            },                                                                                     \
        {       \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define REAL(law, ...) ROW(law, reals, __VA_ARGS__)
#define COUNT(law, ...) ROW(law, integers, __VA_ARGS__)

#define BETA(a, b)                                                                                 \
    REAL(beta, (a * v, b, 0, 1), GSL(gsl_ran_beta(gsl, a *v, b)),                                  \
         BOOST(beta_distribution<>(a * v, b)))
#define GAMMA(c)                                                                                   \
    REAL(gamma, (0, 1, c * v), GSL(gsl_ran_gamma(gsl, c *v, 1)), BOTH(gamma_distribution<>(c * v)))
#define BINOMIAL(n, p)                                                                             \
    COUNT(binomial, (n, p * v), GSL(gsl_ran_binomial(gsl, p *v, n)),                               \
          BOTH(binomial_distribution<>(n, p * v)))
#define HYPERGEOMETRIC(n, total, marked)                                                           \
    COUNT(hypergeometric, (n, whole(total * v), marked),                                           \
          GSL(gsl_ran_hypergeometric(gsl, marked, whole(total *v) - marked, n)))
#define NEGATIVE_BINOMIAL(s, p)                                                                    \
    COUNT(negative_binomial, (s, p * v), GSL(gsl_ran_negative_binomial(gsl, p *v, s)),             \
          BOTH(negative_binomial_distribution<>(s, p * v)))
#define NONCENTRAL_CHI_SQUARE(df)                                                                  \
    REAL(noncentral_chi_square, (df, 2.5 * v),                                                     \
         BOOST(non_central_chi_squared_distribution<>(df, 2.5 * v)))
#define NEGATIVE_BINOMIAL_REAL(s, p)                                                               \
    COUNT(negative_binomial_real, (s, p * v), GSL(gsl_ran_negative_binomial(gsl, p *v, s)))
#define POISSON(mu)                                                                                \
    COUNT(poisson, (mu * v), GSL(gsl_ran_poisson(gsl, mu *v)), BOTH(poisson_distribution<>(mu * v)))

std::vector<Row> univariate_rows() {
    return {
        REAL(arcsine, (0, v), ),
        BETA(2, 3),
        BETA(0.5, 0.5),
        REAL(cauchy, (0, v), GSL(gsl_ran_cauchy(gsl, v)), BOTH(cauchy_distribution<>(0, v))),
        REAL(chi_square, (5 * v), GSL(gsl_ran_chisq(gsl, 5 * v)),
             BOTH(chi_squared_distribution<>(5 * v))),
        REAL(cosine, (0, v), ),
        REAL(double_log, (0, v), ),
        REAL(erlang, (v, 3), GSL(gsl_ran_erlang(gsl, v, 3)), GSL(v * gsl_ran_gamma_int(gsl, 3))),
        REAL(exponential, (0, v), GSL(gsl_ran_exponential(gsl, v)),
             BOTH(exponential_distribution<>(v))),
        REAL(extreme_value, (0, v), BOTH(extreme_value_distribution<>(0, v))),
        REAL(f_ratio, (5 * v, 8), GSL(gsl_ran_fdist(gsl, 5 * v, 8)),
             BOTH(fisher_f_distribution<>(5 * v, 8))),
        GAMMA(0.5),
        GAMMA(2.5),
        GAMMA(30),
        REAL(gumbel, (0, v), GSL(gsl_ran_gumbel1(gsl, v, 1)),
             BOTH(extreme_value_distribution<>(0, v))),
        REAL(inverse_gaussian, (1.5 * v, 4), ),
        REAL(laplace, (0, v), GSL(gsl_ran_laplace(gsl, v)), BOOST(laplace_distribution<>(0, v))),
        REAL(levy, (0, v), GSL(gsl_ran_levy_skew(gsl, v, 0.5, 1))),
        REAL(log_gamma, (2.5 * v), GSL(std::log(gsl_ran_gamma(gsl, 2.5 * v, 1)))),
        REAL(logarithmic, (0, v), ),
        REAL(logistic, (0, v), GSL(gsl_ran_logistic(gsl, v))),
        REAL(lognormal, (0, 0, v), GSL(gsl_ran_lognormal(gsl, 0, v)),
             BOTH(lognormal_distribution<>(0, v))),
        REAL(maxwell, (0, v), GSL(v * std::sqrt(gsl_ran_chisq(gsl, 3)))),
        NONCENTRAL_CHI_SQUARE(0.5),
        NONCENTRAL_CHI_SQUARE(5),
        REAL(noncentral_f, (5, 10, 2.5 * v), ),
        REAL(normal, (0, v), GSL(gsl_ran_gaussian_ziggurat(gsl, v)),
             BOTH(normal_distribution<>(0, v))),
        REAL(parabolic, (0, v), ),
        REAL(pareto, (3 * v), GSL(gsl_ran_pareto(gsl, 3 * v, 1))),
        REAL(pearson5, (1, 3 * v), GSL(1 / gsl_ran_gamma(gsl, 3 * v, 1))),
        REAL(pearson6, (1, 2 * v, 3), GSL(gsl_ran_gamma(gsl, 2 * v, 1) / gsl_ran_gamma(gsl, 3, 1))),
        REAL(power, (3 * v), ),
        REAL(raab_green, (0, v), ),
        REAL(rayleigh, (0, v), GSL(gsl_ran_rayleigh(gsl, v))),
        REAL(stable, (1.5 * v, 0, 0, 1), GSL(gsl_ran_levy(gsl, 1, 1.5 * v))),
        REAL(stable, (1.5 * v, 0.5, 0, 1), GSL(gsl_ran_levy_skew(gsl, 1, 1.5 * v, 0.5))),
        REAL(student_t, (5 * v), GSL(gsl_ran_tdist(gsl, 5 * v)),
             BOTH(student_t_distribution<>(5 * v))),
        REAL(triangular, (0, 2, v), BOOST(triangle_distribution<>(0, v, 2))),
        REAL(truncated_normal, (0, 1, v, infinity), GSL(gsl_ran_gaussian_tail(gsl, v, 1))),
        REAL(truncated_normal, (0, 1, 3 * v, infinity), GSL(gsl_ran_gaussian_tail(gsl, 3 * v, 1))),
        REAL(uniform, (0, v), GSL(gsl_ran_flat(gsl, 0, v)),
             BOTH(uniform_real_distribution<>(0, v))),
        REAL(von_mises, (0, 2 * v), ),
        REAL(weibull, (0, 1, 1.5 * v), GSL(gsl_ran_weibull(gsl, 1, 1.5 * v)),
             BOTH(weibull_distribution<>(1.5 * v))),
        COUNT(bernoulli, (0.3 * v), GSL(gsl_ran_bernoulli(gsl, 0.3 * v)),
              BOOST(bernoulli_distribution<>(0.3 * v)), STD(bernoulli_distribution(0.3 * v))),
        BINOMIAL(5, 0.1),
        BINOMIAL(20, 0.3),
        BINOMIAL(60, 0.4),
        BINOMIAL(1000, 0.002),
        BINOMIAL(1000, 0.3),
        COUNT(geometric, (0.2 * v), GSL(gsl_ran_geometric(gsl, 0.2 * v)),
              BOTH(geometric_distribution<>(0.2 * v))),
        HYPERGEOMETRIC(5, 52, 13),
        HYPERGEOMETRIC(20, 100, 30),
        HYPERGEOMETRIC(100, 2000, 100),
        HYPERGEOMETRIC(500, 10000, 3000),
        COUNT(log_series, (0.3 * v), GSL(gsl_ran_logarithmic(gsl, 0.3 * v))),
        COUNT(log_series, (0.8 * v), GSL(gsl_ran_logarithmic(gsl, 0.8 * v))),
        NEGATIVE_BINOMIAL(5, 0.4),
        NEGATIVE_BINOMIAL(50, 0.2),
        NEGATIVE_BINOMIAL_REAL(0.16, 0.06),
        NEGATIVE_BINOMIAL_REAL(2.5, 0.4),
        NEGATIVE_BINOMIAL_REAL(0.5, 0.01),
        COUNT(pascal, (3, 0.6 * v), GSL(gsl_ran_pascal(gsl, 0.6 * v, 3))),
        POISSON(0.1),
        POISSON(1),
        POISSON(4),
        POISSON(12),
        POISSON(30),
        POISSON(1000),
        COUNT(uniform_discrete, (1, whole(100 * v)), GSL(gsl_rng_uniform_int(gsl, whole(100 * v))),
              BOTH(uniform_int_distribution<>(1, whole(100 * v)))),
        COUNT(zipf, (2 * v), ),
    };
}
