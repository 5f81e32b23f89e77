// Members of randist::rng. Generated from the catalogue by `make bindings`.

/// The arcsine distribution, which piles up at both ends of an interval.
double arcsine(double min = 0.0, double max = 1.0) {
    return detail::drawn(randist_arcsine(get(), min, max));
}
template <class Range>
void arcsine_fill(Range &&out, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_arcsine_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x59b84ab6, {min, max});
    } else {
        fill(out, dist::arcsine(min, max));
    }
}

/// The beta distribution, stretched to an interval.
double beta(double v, double w, double min = 0.0, double max = 1.0) {
    return detail::drawn(randist_beta(get(), v, w, min, max));
}
template <class Range>
void beta_fill(Range &&out, double v, double w, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_beta_fill(get(), v, w, min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xaf81e4c7, {v, w, min, max});
    } else {
        fill(out, dist::beta(v, w, min, max));
    }
}

/// The Cauchy (Lorentz) distribution.
double cauchy(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_cauchy(get(), a, b));
}
template <class Range>
void cauchy_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_cauchy_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x1e21273a, {a, b});
    } else {
        fill(out, dist::cauchy(a, b));
    }
}

/// The chi-square distribution.
double chi_square(double df) {
    return detail::drawn(randist_chi_square(get(), df));
}
template <class Range>
void chi_square_fill(Range &&out, double df) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_chi_square_fill(get(), df, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x7d3147dd, {df});
    } else {
        fill(out, dist::chi_square(df));
    }
}

/// The distribution whose density is one arch of a cosine.
double cosine(double min = 0.0, double max = 1.0) {
    return detail::drawn(randist_cosine(get(), min, max));
}
template <class Range>
void cosine_fill(Range &&out, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_cosine_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xb58d3a82, {min, max});
    } else {
        fill(out, dist::cosine(min, max));
    }
}

/// The distribution whose density falls logarithmically from the centre of an interval.
double double_log(double min = -1.0, double max = 1.0) {
    return detail::drawn(randist_double_log(get(), min, max));
}
template <class Range>
void double_log_fill(Range &&out, double min = -1.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_double_log_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xd50d24e1, {min, max});
    } else {
        fill(out, dist::double_log(min, max));
    }
}

/// The Erlang distribution: a sum of exponential variates.
double erlang(double b, std::int64_t c) {
    return detail::drawn(randist_erlang(get(), b, c));
}
template <class Range>
void erlang_fill(Range &&out, double b, std::int64_t c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_erlang_fill(get(), b, c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x544f88a, {b, detail::exact(c)});
    } else {
        fill(out, dist::erlang(b, c));
    }
}

/// The exponential distribution.
double exponential(double a = 0.0, double b = 1.0) {
    return detail::quick_draw(get(), detail::exponential_draw{a, b});
}
template <class Range>
void exponential_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_exponential_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x5804268, {a, b});
    } else {
        fill(out, dist::exponential(a, b));
    }
}

/// The distribution of the smallest extreme value.
double extreme_value(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_extreme_value(get(), a, b));
}
template <class Range>
void extreme_value_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_extreme_value_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xa9b0dbe9, {a, b});
    } else {
        fill(out, dist::extreme_value(a, b));
    }
}

/// The F distribution.
double f_ratio(double v, double w) {
    return detail::drawn(randist_f_ratio(get(), v, w));
}
template <class Range>
void f_ratio_fill(Range &&out, double v, double w) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_f_ratio_fill(get(), v, w, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xfe6741f1, {v, w});
    } else {
        fill(out, dist::f_ratio(v, w));
    }
}

/// The gamma distribution.
double gamma(double a, double b, double c) {
    return detail::drawn(randist_gamma(get(), a, b, c));
}
template <class Range>
void gamma_fill(Range &&out, double a, double b, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_gamma_fill(get(), a, b, c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xd029140a, {a, b, c});
    } else {
        fill(out, dist::gamma(a, b, c));
    }
}

/// The Gumbel distribution, of the largest extreme value.
double gumbel(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_gumbel(get(), a, b));
}
template <class Range>
void gumbel_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_gumbel_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x8eef2f03, {a, b});
    } else {
        fill(out, dist::gumbel(a, b));
    }
}

/// The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift takes to
/// reach a level.
double inverse_gaussian(double mu, double lambda) {
    return detail::drawn(randist_inverse_gaussian(get(), mu, lambda));
}
template <class Range>
void inverse_gaussian_fill(Range &&out, double mu, double lambda) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_inverse_gaussian_fill(get(), mu, lambda, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x77a8497b, {mu, lambda});
    } else {
        fill(out, dist::inverse_gaussian(mu, lambda));
    }
}

/// The Laplace (double exponential) distribution.
double laplace(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_laplace(get(), a, b));
}
template <class Range>
void laplace_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_laplace_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x4a8d76c1, {a, b});
    } else {
        fill(out, dist::laplace(a, b));
    }
}

/// The Levy distribution.
double levy(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_levy(get(), a, b));
}
template <class Range>
void levy_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_levy_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x1f721057, {a, b});
    } else {
        fill(out, dist::levy(a, b));
    }
}

/// The logarithm of a gamma variate of scale 1. It stays right for shapes so small that the gamma
/// variate would be 0.
double log_gamma(double c) {
    return detail::drawn(randist_log_gamma(get(), c));
}
template <class Range>
void log_gamma_fill(Range &&out, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_log_gamma_fill(get(), c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x16e14703, {c});
    } else {
        fill(out, dist::log_gamma(c));
    }
}

/// The distribution whose density falls logarithmically from the lower end of an interval.
double logarithmic(double min = 0.0, double max = 1.0) {
    return detail::drawn(randist_logarithmic(get(), min, max));
}
template <class Range>
void logarithmic_fill(Range &&out, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_logarithmic_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x62c0c304, {min, max});
    } else {
        fill(out, dist::logarithmic(min, max));
    }
}

/// The logistic distribution.
double logistic(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_logistic(get(), a, b));
}
template <class Range>
void logistic_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_logistic_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x21fac0c3, {a, b});
    } else {
        fill(out, dist::logistic(a, b));
    }
}

/// The lognormal distribution: a + exp(X), for a normal X.
double lognormal(double a, double mu, double sigma) {
    return detail::drawn(randist_lognormal(get(), a, mu, sigma));
}
template <class Range>
void lognormal_fill(Range &&out, double a, double mu, double sigma) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_lognormal_fill(get(), a, mu, sigma, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x5a35645e, {a, mu, sigma});
    } else {
        fill(out, dist::lognormal(a, mu, sigma));
    }
}

/// The Maxwell distribution: the speed of a particle whose velocity has three normal components.
double maxwell(double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_maxwell(get(), a, b));
}
template <class Range>
void maxwell_fill(Range &&out, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_maxwell_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x999c515d, {a, b});
    } else {
        fill(out, dist::maxwell(a, b));
    }
}

/// The noncentral chi-square distribution: a sum of squares of normal variates whose means are not
/// 0.
double noncentral_chi_square(double df, double lambda) {
    return detail::drawn(randist_noncentral_chi_square(get(), df, lambda));
}
template <class Range>
void noncentral_chi_square_fill(Range &&out, double df, double lambda) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_noncentral_chi_square_fill(get(), df, lambda, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x2c14fd22, {df, lambda});
    } else {
        fill(out, dist::noncentral_chi_square(df, lambda));
    }
}

/// The noncentral F distribution, whose numerator is a noncentral chi-square.
double noncentral_f(double v, double w, double lambda) {
    return detail::drawn(randist_noncentral_f(get(), v, w, lambda));
}
template <class Range>
void noncentral_f_fill(Range &&out, double v, double w, double lambda) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_noncentral_f_fill(get(), v, w, lambda, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xe513ba60, {v, w, lambda});
    } else {
        fill(out, dist::noncentral_f(v, w, lambda));
    }
}

/// The normal (Gaussian) distribution.
double normal(double mu = 0.0, double sigma = 1.0) {
    return detail::quick_draw(get(), detail::normal_draw{mu, sigma});
}
template <class Range>
void normal_fill(Range &&out, double mu = 0.0, double sigma = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_normal_fill(get(), mu, sigma, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xe68b9c52, {mu, sigma});
    } else {
        fill(out, dist::normal(mu, sigma));
    }
}

/// The distribution whose density is a parabola that vanishes at both ends of an interval.
double parabolic(double min = 0.0, double max = 1.0) {
    return detail::drawn(randist_parabolic(get(), min, max));
}
template <class Range>
void parabolic_fill(Range &&out, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_parabolic_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x938a21d8, {min, max});
    } else {
        fill(out, dist::parabolic(min, max));
    }
}

/// The Pareto distribution on x >= 1.
double pareto(double c) {
    return detail::drawn(randist_pareto(get(), c));
}
template <class Range>
void pareto_fill(Range &&out, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_pareto_fill(get(), c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xef97eae2, {c});
    } else {
        fill(out, dist::pareto(c));
    }
}

/// Pearson's type 5 (inverse gamma) distribution.
double pearson5(double b, double c) {
    return detail::drawn(randist_pearson5(get(), b, c));
}
template <class Range>
void pearson5_fill(Range &&out, double b, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_pearson5_fill(get(), b, c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xebe932, {b, c});
    } else {
        fill(out, dist::pearson5(b, c));
    }
}

/// Pearson's type 6 (beta prime) distribution.
double pearson6(double b, double v, double w) {
    return detail::drawn(randist_pearson6(get(), b, v, w));
}
template <class Range>
void pearson6_fill(Range &&out, double b, double v, double w) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_pearson6_fill(get(), b, v, w, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xffebe79f, {b, v, w});
    } else {
        fill(out, dist::pearson6(b, v, w));
    }
}

/// The power distribution, whose distribution function is x^c from 0 to 1.
double power(double c) {
    return detail::drawn(randist_power(get(), c));
}
template <class Range>
void power_fill(Range &&out, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_power_fill(get(), c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xf54f2346, {c});
    } else {
        fill(out, dist::power(c));
    }
}

/// The Raab-Green (raised cosine) distribution.
double raab_green(double min = -3.141592653589793, double max = 3.141592653589793) {
    return detail::drawn(randist_raab_green(get(), min, max));
}
template <class Range>
void raab_green_fill(Range &&out, double min = -3.141592653589793, double max = 3.141592653589793) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_raab_green_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x5511d93, {min, max});
    } else {
        fill(out, dist::raab_green(min, max));
    }
}

/// The Rayleigh distribution.
double rayleigh(double a, double b) {
    return detail::drawn(randist_rayleigh(get(), a, b));
}
template <class Range>
void rayleigh_fill(Range &&out, double a, double b) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_rayleigh_fill(get(), a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x6eb45588, {a, b});
    } else {
        fill(out, dist::rayleigh(a, b));
    }
}

/// The stable distribution, in the S1 form.
double stable(double alpha, double beta, double a = 0.0, double b = 1.0) {
    return detail::drawn(randist_stable(get(), alpha, beta, a, b));
}
template <class Range>
void stable_fill(Range &&out, double alpha, double beta, double a = 0.0, double b = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_stable_fill(get(), alpha, beta, a, b, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xbc9cb896, {alpha, beta, a, b});
    } else {
        fill(out, dist::stable(alpha, beta, a, b));
    }
}

/// Student's t distribution. Infinite df gives the normal.
double student_t(double df) {
    return detail::drawn(randist_student_t(get(), df));
}
template <class Range>
void student_t_fill(Range &&out, double df) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_student_t_fill(get(), df, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x6ec14edb, {df});
    } else {
        fill(out, dist::student_t(df));
    }
}

/// The triangular distribution.
double triangular(double min = 0.0, double max = 1.0, double mode = 0.5) {
    return detail::drawn(randist_triangular(get(), min, max, mode));
}
template <class Range>
void triangular_fill(Range &&out, double min = 0.0, double max = 1.0, double mode = 0.5) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_triangular_fill(get(), min, max, mode, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x2acdeb7c, {min, max, mode});
    } else {
        fill(out, dist::triangular(min, max, mode));
    }
}

/// The normal distribution, kept within an interval.
double truncated_normal(double mu, double sigma, double min, double max) {
    return detail::drawn(randist_truncated_normal(get(), mu, sigma, min, max));
}
template <class Range>
void truncated_normal_fill(Range &&out, double mu, double sigma, double min, double max) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_truncated_normal_fill(get(), mu, sigma, min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x2147f391, {mu, sigma, min, max});
    } else {
        fill(out, dist::truncated_normal(mu, sigma, min, max));
    }
}

/// The uniform distribution on [min, max).
double uniform(double min = 0.0, double max = 1.0) {
    return detail::quick_draw(get(), detail::uniform_draw{min, max});
}
template <class Range>
void uniform_fill(Range &&out, double min = 0.0, double max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_uniform_fill(get(), min, max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xde375a53, {min, max});
    } else {
        fill(out, dist::uniform(min, max));
    }
}

/// Uniform on [0, 1], in steps of 2^-53.
double unit_closed() {
    return detail::drawn(randist_unit_closed(get()));
}
template <class Range>
void unit_closed_fill(Range &&out) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_unit_closed_fill(get(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xda195308, {});
    } else {
        fill(out, dist::unit_closed());
    }
}

/// Uniform on [0, 1): from 0 to 1 - 2^-53.
double unit_closed_open() {
    return detail::drawn(randist_unit_closed_open(get()));
}
template <class Range>
void unit_closed_open_fill(Range &&out) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_unit_closed_open_fill(get(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xfbb26259, {});
    } else {
        fill(out, dist::unit_closed_open());
    }
}

/// Uniform on (0, 1): from 2^-53 to 1 - 2^-53.
double unit_open() {
    return detail::drawn(randist_unit_open(get()));
}
template <class Range>
void unit_open_fill(Range &&out) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_unit_open_fill(get(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x1afb4e50, {});
    } else {
        fill(out, dist::unit_open());
    }
}

/// Uniform on (0, 1]: from 2^-53 to 1.
double unit_open_closed() {
    return detail::drawn(randist_unit_open_closed(get()));
}
template <class Range>
void unit_open_closed_fill(Range &&out) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_unit_open_closed_fill(get(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x4767f65d, {});
    } else {
        fill(out, dist::unit_open_closed());
    }
}

/// The von Mises distribution of an angle in radians, from mu - pi to mu + pi.
double von_mises(double mu, double kappa) {
    return detail::drawn(randist_von_mises(get(), mu, kappa));
}
template <class Range>
void von_mises_fill(Range &&out, double mu, double kappa) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_von_mises_fill(get(), mu, kappa, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x7ddb918, {mu, kappa});
    } else {
        fill(out, dist::von_mises(mu, kappa));
    }
}

/// The Weibull distribution.
double weibull(double a, double b, double c) {
    return detail::drawn(randist_weibull(get(), a, b, c));
}
template <class Range>
void weibull_fill(Range &&out, double a, double b, double c) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_weibull_fill(get(), a, b, c, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xf28765e9, {a, b, c});
    } else {
        fill(out, dist::weibull(a, b, c));
    }
}

/// One trial: 1 for a success, else 0.
std::int64_t bernoulli(double p = 0.5) {
    return detail::quick_draw(get(), detail::bernoulli_draw{p});
}
template <class Range>
void bernoulli_fill(Range &&out, double p = 0.5) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_bernoulli_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::bernoulli(p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_bernoulli_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xb7871bd3, {p});
    } else {
        fill(out, dist::bernoulli(p));
    }
}

/// The number of successes in n trials.
std::int64_t binomial(std::int64_t n, double p) {
    return detail::drawn(randist_binomial(get(), n, p));
}
template <class Range>
void binomial_fill(Range &&out, std::int64_t n, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_binomial_fill(get(), n, p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::binomial(n, p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_binomial_fill(get(), n, p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x1d11622c, {detail::exact(n), p});
    } else {
        fill(out, dist::binomial(n, p));
    }
}

/// The number of failures before the first success.
std::int64_t geometric(double p) {
    return detail::drawn(randist_geometric(get(), p));
}
template <class Range>
void geometric_fill(Range &&out, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_geometric_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::geometric(p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_geometric_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x9c90b906, {p});
    } else {
        fill(out, dist::geometric(p));
    }
}

/// The number of marked items among n that are drawn without replacement.
std::int64_t hypergeometric(std::int64_t n, std::int64_t total, std::int64_t marked) {
    return detail::drawn(randist_hypergeometric(get(), n, total, marked));
}
template <class Range>
void hypergeometric_fill(Range &&out, std::int64_t n, std::int64_t total, std::int64_t marked) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_hypergeometric_fill(get(), n, total, marked, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::hypergeometric(n, total, marked));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_hypergeometric_fill(get(), n, total, marked, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xc472f6a2, {detail::exact(n), detail::exact(total), detail::exact(marked)});
    } else {
        fill(out, dist::hypergeometric(n, total, marked));
    }
}

/// The logarithmic series distribution, on 1, 2, 3 and so on.
std::int64_t log_series(double p) {
    return detail::drawn(randist_log_series(get(), p));
}
template <class Range>
void log_series_fill(Range &&out, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_log_series_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::log_series(p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_log_series_fill(get(), p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xdc9fea53, {p});
    } else {
        fill(out, dist::log_series(p));
    }
}

/// The number of failures before success number s. C and C++ silently cut a size such as 0.16 down
/// to a whole number: for that, use randist_negative_binomial_real.
std::int64_t negative_binomial(std::int64_t s, double p) {
    return detail::drawn(randist_negative_binomial(get(), s, p));
}
template <class Range>
void negative_binomial_fill(Range &&out, std::int64_t s, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_negative_binomial_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::negative_binomial(s, p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_negative_binomial_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x80e04932, {detail::exact(s), p});
    } else {
        fill(out, dist::negative_binomial(s, p));
    }
}

/// The negative binomial distribution of any size s, whole or not. For a mean m and a dispersion k,
/// s is k and p is k / (k + m). A whole size gives the values of negative_binomial.
std::int64_t negative_binomial_real(double s, double p) {
    return detail::drawn(randist_negative_binomial_real(get(), s, p));
}
template <class Range>
void negative_binomial_real_fill(Range &&out, double s, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_negative_binomial_real_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::negative_binomial_real(s, p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_negative_binomial_real_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xe8dbbae3, {s, p});
    } else {
        fill(out, dist::negative_binomial_real(s, p));
    }
}

/// The number of trials up to and including success number s.
std::int64_t pascal(std::int64_t s, double p) {
    return detail::drawn(randist_pascal(get(), s, p));
}
template <class Range>
void pascal_fill(Range &&out, std::int64_t s, double p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_pascal_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::pascal(s, p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_pascal_fill(get(), s, p, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x266197a5, {detail::exact(s), p});
    } else {
        fill(out, dist::pascal(s, p));
    }
}

/// The Poisson distribution.
std::int64_t poisson(double mu) {
    return detail::drawn(randist_poisson(get(), mu));
}
template <class Range>
void poisson_fill(Range &&out, double mu) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_poisson_fill(get(), mu, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::poisson(mu));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_poisson_fill(get(), mu, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xeea7e9cc, {mu});
    } else {
        fill(out, dist::poisson(mu));
    }
}

/// The integers from i to j, both included, equally likely.
std::int64_t uniform_discrete(std::int64_t i, std::int64_t j) {
    return detail::quick_draw(get(), detail::uniform_discrete_draw{i, j});
}
template <class Range>
void uniform_discrete_fill(Range &&out, std::int64_t i, std::int64_t j) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_uniform_discrete_fill(get(), i, j, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::uniform_discrete(i, j));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_uniform_discrete_fill(get(), i, j, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xf6d5e6ff, {detail::exact(i), detail::exact(j)});
    } else {
        fill(out, dist::uniform_discrete(i, j));
    }
}

/// Zipf's distribution, or the zeta distribution: a power law on 1, 2, 3 and so on. A variate
/// beyond 2^63 - 1 is given as that number.
std::int64_t zipf(double c) {
    return detail::drawn(randist_zipf(get(), c));
}
template <class Range>
void zipf_fill(Range &&out, double c) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_zipf_fill(get(), c, values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::zipf(c));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_zipf_fill(get(), c, values, count);
        });
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xd05c5396, {c});
    } else {
        fill(out, dist::zipf(c));
    }
}

/// A point (x, y) of two independent normal variates.
std::array<double, 2> bivariate_normal(
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    std::array<double, 2> point;
    detail::check(randist_bivariate_normal(get(), mu_x, sigma_x, mu_y, sigma_y, point.data()));
    return point;
}
template <class Range>
void bivariate_normal_fill(
    Range &&out,
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_bivariate_normal_fill(get(), mu_x, sigma_x, mu_y, sigma_y, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xe1150c06, {mu_x, sigma_x, mu_y, sigma_y});
    } else {
        fill(out, dist::bivariate_normal(mu_x, sigma_x, mu_y, sigma_y));
    }
}

/// A point (x, y), uniform inside the ellipse that touches the four sides of a box.
std::array<double, 2> bivariate_uniform(
    double x_min = -1.0,
    double x_max = 1.0,
    double y_min = -1.0,
    double y_max = 1.0) {
    std::array<double, 2> point;
    detail::check(randist_bivariate_uniform(get(), x_min, x_max, y_min, y_max, point.data()));
    return point;
}
template <class Range>
void bivariate_uniform_fill(
    Range &&out,
    double x_min = -1.0,
    double x_max = 1.0,
    double y_min = -1.0,
    double y_max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_bivariate_uniform_fill(get(), x_min, x_max, y_min, y_max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0xa5c46f37, {x_min, x_max, y_min, y_max});
    } else {
        fill(out, dist::bivariate_uniform(x_min, x_max, y_min, y_max));
    }
}

/// A point (r, theta) in polar coordinates, uniform by area over a sector of a ring.
std::array<double, 2> circular_uniform(
    double r_min = 0.0,
    double r_max = 1.0,
    double theta_min = 0.0,
    double theta_max = 6.283185307179586) {
    std::array<double, 2> point;
    detail::check(randist_circular_uniform(get(), r_min, r_max, theta_min, theta_max, point.data()));
    return point;
}
template <class Range>
void circular_uniform_fill(
    Range &&out,
    double r_min = 0.0,
    double r_max = 1.0,
    double theta_min = 0.0,
    double theta_max = 6.283185307179586) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_circular_uniform_fill(get(), r_min, r_max, theta_min, theta_max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x2e70f5cb, {r_min, r_max, theta_min, theta_max});
    } else {
        fill(out, dist::circular_uniform(r_min, r_max, theta_min, theta_max));
    }
}

/// A point (x, y) of two correlated normal variates.
std::array<double, 2> corr_normal(
    double r,
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    std::array<double, 2> point;
    detail::check(randist_corr_normal(get(), r, mu_x, sigma_x, mu_y, sigma_y, point.data()));
    return point;
}
template <class Range>
void corr_normal_fill(
    Range &&out,
    double r,
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_corr_normal_fill(get(), r, mu_x, sigma_x, mu_y, sigma_y, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x1b18882b, {r, mu_x, sigma_x, mu_y, sigma_y});
    } else {
        fill(out, dist::corr_normal(r, mu_x, sigma_x, mu_y, sigma_y));
    }
}

/// A point (x, y), uniform inside the ellipse that touches the four sides of a box and is tilted to
/// give a correlation. Each coordinate alone is semicircular, not uniform.
std::array<double, 2> corr_uniform(
    double r,
    double x_min = 0.0,
    double x_max = 1.0,
    double y_min = 0.0,
    double y_max = 1.0) {
    std::array<double, 2> point;
    detail::check(randist_corr_uniform(get(), r, x_min, x_max, y_min, y_max, point.data()));
    return point;
}
template <class Range>
void corr_uniform_fill(
    Range &&out,
    double r,
    double x_min = 0.0,
    double x_max = 1.0,
    double y_min = 0.0,
    double y_max = 1.0) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_corr_uniform_fill(get(), r, x_min, x_max, y_min, y_max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x92f2a390, {r, x_min, x_max, y_min, y_max});
    } else {
        fill(out, dist::corr_uniform(r, x_min, x_max, y_min, y_max));
    }
}

/// A direction (theta, phi), uniform by area over a patch of the sphere.
std::array<double, 2> spherical(
    double theta_min = 0.0,
    double theta_max = 3.141592653589793,
    double phi_min = 0.0,
    double phi_max = 6.283185307179586) {
    std::array<double, 2> point;
    detail::check(randist_spherical(get(), theta_min, theta_max, phi_min, phi_max, point.data()));
    return point;
}
template <class Range>
void spherical_fill(
    Range &&out,
    double theta_min = 0.0,
    double theta_max = 3.141592653589793,
    double phi_min = 0.0,
    double phi_max = 6.283185307179586) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_spherical_fill(get(), theta_min, theta_max, phi_min, phi_max, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        fill_floats(out, 0x9c96b5e8, {theta_min, theta_max, phi_min, phi_max});
    } else {
        fill(out, dist::spherical(theta_min, theta_max, phi_min, phi_max));
    }
}

/// The Dirichlet distribution: shares that add up to 1. Shapes can be subnormal; a shape of 0 gives
/// exactly 0.
std::vector<double> dirichlet(input<double> alpha) {
    std::vector<double> point(alpha.size());
    detail::check(randist_dirichlet(get(), alpha.data(), alpha.size(), point.data()));
    return point;
}
template <class Range>
void dirichlet_fill(Range &&out, input<double> alpha) {
    if constexpr (detail::holds<Range, double>) {
        if (detail::overlap(out, alpha)) return fill(out, dist::dirichlet(alpha));
        detail::check(randist_dirichlet_fill(get(), alpha.data(), alpha.size(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::dirichlet(alpha));
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_dirichlet_fill(get(), alpha.data(), alpha.size(), values, count);
        });
    } else {
        fill(out, dist::dirichlet(alpha));
    }
}

/// How often each outcome comes up in n trials.
std::vector<std::int64_t> multinomial(std::int64_t n, input<double> p) {
    std::vector<std::int64_t> point(p.size());
    detail::check(randist_multinomial(get(), n, p.data(), p.size(), point.data()));
    return point;
}
template <class Range>
void multinomial_fill(Range &&out, std::int64_t n, input<double> p) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_multinomial_fill(get(), n, p.data(), p.size(), values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::multinomial(n, p));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_multinomial_fill(get(), n, p.data(), p.size(), values, count);
        });
    } else {
        fill(out, dist::multinomial(n, p));
    }
}

/// How many items of each kind are among n that are drawn without replacement. n is at most the sum
/// of the counts.
std::vector<std::int64_t> multivariate_hypergeometric(std::int64_t n, input<std::int64_t> counts) {
    std::vector<std::int64_t> point(counts.size());
    detail::check(randist_multivariate_hypergeometric(get(), n, counts.data(), counts.size(), point.data()));
    return point;
}
template <class Range>
void multivariate_hypergeometric_fill(Range &&out, std::int64_t n, input<std::int64_t> counts) {
    if (detail::overlap(out, counts)) return fill(out, dist::multivariate_hypergeometric(n, counts));
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_multivariate_hypergeometric_fill(get(), n, counts.data(), counts.size(), values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::multivariate_hypergeometric(n, counts));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_multivariate_hypergeometric_fill(get(), n, counts.data(), counts.size(), values, count);
        });
    } else {
        fill(out, dist::multivariate_hypergeometric(n, counts));
    }
}

/// The multivariate normal distribution. The covariance can be singular.
std::vector<double> multivariate_normal(input<double> mean, input<double> covariance) {
    detail::check_square(covariance, mean);
    std::vector<double> point(mean.size());
    detail::check(randist_multivariate_normal(get(), mean.data(), mean.size(), covariance.data(), point.data()));
    return point;
}
template <class Range>
void multivariate_normal_fill(Range &&out, input<double> mean, input<double> covariance) {
    detail::check_square(covariance, mean);
    if constexpr (detail::holds<Range, double>) {
        if (detail::overlap(out, mean)) return fill(out, dist::multivariate_normal(mean, covariance));
        if (detail::overlap(out, covariance)) return fill(out, dist::multivariate_normal(mean, covariance));
        detail::check(randist_multivariate_normal_fill(get(), mean.data(), mean.size(), covariance.data(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::multivariate_normal(mean, covariance));
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_multivariate_normal_fill(get(), mean.data(), mean.size(), covariance.data(), values, count);
        });
    } else {
        fill(out, dist::multivariate_normal(mean, covariance));
    }
}

/// The distribution of mean + L z, for standard normal variates z.
std::vector<double> multivariate_normal_cholesky(input<double> mean, input<double> factor) {
    detail::check_square(factor, mean);
    std::vector<double> point(mean.size());
    detail::check(randist_multivariate_normal_cholesky(get(), mean.data(), mean.size(), factor.data(), point.data()));
    return point;
}
template <class Range>
void multivariate_normal_cholesky_fill(Range &&out, input<double> mean, input<double> factor) {
    detail::check_square(factor, mean);
    if constexpr (detail::holds<Range, double>) {
        if (detail::overlap(out, mean)) return fill(out, dist::multivariate_normal_cholesky(mean, factor));
        if (detail::overlap(out, factor)) return fill(out, dist::multivariate_normal_cholesky(mean, factor));
        detail::check(randist_multivariate_normal_cholesky_fill(get(), mean.data(), mean.size(), factor.data(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::multivariate_normal_cholesky(mean, factor));
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_multivariate_normal_cholesky_fill(get(), mean.data(), mean.size(), factor.data(), values, count);
        });
    } else {
        fill(out, dist::multivariate_normal_cholesky(mean, factor));
    }
}

/// A point that is uniform on the surface of the unit sphere.
std::vector<double> spherical_nd(std::size_t dimension) {
    if (dimension > 4096) return variate<double>(dist::spherical_nd(dimension));
    std::vector<double> point(dimension);
    detail::check(randist_spherical_nd(get(), dimension, point.data()));
    return point;
}
template <class Range>
void spherical_nd_fill(Range &&out, std::size_t dimension) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_spherical_nd_fill(get(), dimension, std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::spherical_nd(dimension));
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_spherical_nd_fill(get(), dimension, values, count);
        });
    } else {
        fill(out, dist::spherical_nd(dimension));
    }
}

/// A rotation of space, uniform over all rotations, as the unit quaternion (w, x, y, z). The scalar
/// part comes first.
std::array<double, 4> uniform_rotation() {
    std::array<double, 4> point;
    detail::check(randist_uniform_rotation(get(), point.data()));
    return point;
}
template <class Range>
void uniform_rotation_fill(Range &&out) {
    if constexpr (detail::holds<Range, double>) {
        detail::check(randist_uniform_rotation_fill(get(), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::uniform_rotation());
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_uniform_rotation_fill(get(), values, count);
        });
    } else {
        fill(out, dist::uniform_rotation());
    }
}

/// A symmetric d by d matrix from the Wishart distribution, whose mean is df times the covariance.
/// df is greater than d - 1, or is a whole number.
std::vector<double> wishart(double df, input<double> covariance) {
    std::vector<double> point(covariance.size());
    detail::check(randist_wishart(get(), df, covariance.data(), detail::order_of(covariance), point.data()));
    return point;
}
template <class Range>
void wishart_fill(Range &&out, double df, input<double> covariance) {
    if constexpr (detail::holds<Range, double>) {
        if (detail::overlap(out, covariance)) return fill(out, dist::wishart(df, covariance));
        detail::check(randist_wishart_fill(get(), df, covariance.data(), detail::order_of(covariance), std::data(out), std::size(out)));
    } else if constexpr (detail::holds<Range, float>) {
        if (std::size(out) > short_fill) return fill(out, dist::wishart(df, covariance));
        fill_rounded<double>(out, [&](double *values, std::size_t count) {
            return randist_wishart_fill(get(), df, covariance.data(), detail::order_of(covariance), values, count);
        });
    } else {
        fill(out, dist::wishart(df, covariance));
    }
}

/// An index from 0, chosen in proportion to its weight.
std::int64_t categorical(input<double> weights) {
    return detail::drawn(randist_categorical(get(), weights.data(), weights.size()));
}
template <class Range>
void categorical_fill(Range &&out, input<double> weights) {
    if constexpr (std::is_integral_v<detail::element<Range>>) {
        fill_integers(out, [&](std::int64_t *values, std::size_t count) {
            return randist_categorical_fill(get(), weights.data(), weights.size(), values, count);
        });
    } else if constexpr (detail::holds<Range, double>) {
        if (std::size(out) > short_fill) return fill(out, dist::categorical(weights));
        fill_rounded<std::int64_t>(out, [&](std::int64_t *values, std::size_t count) {
            return randist_categorical_fill(get(), weights.data(), weights.size(), values, count);
        });
    } else {
        fill(out, dist::categorical(weights));
    }
}

/// The next bit, 0 or 1, of Tausworthe's shift register.
std::int64_t tausworthe(std::int64_t n) {
    return detail::drawn(randist_tausworthe(get(), n));
}
template <class Range>
void tausworthe_fill(Range &&out, std::int64_t n) {
    fill_integers(out, [&](std::int64_t *values, std::size_t count) {
        return randist_tausworthe_fill(get(), n, values, count);
    });
}

/// The next step of Tausworthe's shift register, with all its bits.
std::int64_t tausworthe_word(std::int64_t n) {
    return detail::drawn(randist_tausworthe_word(get(), n));
}
template <class Range>
void tausworthe_word_fill(Range &&out, std::int64_t n) {
    fill_integers(out, [&](std::int64_t *values, std::size_t count) {
        return randist_tausworthe_word_fill(get(), n, values, count);
    });
}
