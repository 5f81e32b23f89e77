// Members of randist::dist. Generated from the catalogue by `make bindings`.

/// The arcsine distribution, which piles up at both ends of an interval.
static dist arcsine(double min = 0.0, double max = 1.0) {
    return dist("arcsine", {min, max});
}

/// The beta distribution, stretched to an interval.
static dist beta(double v, double w, double min = 0.0, double max = 1.0) {
    return dist("beta", {v, w, min, max});
}

/// The Cauchy (Lorentz) distribution.
static dist cauchy(double a = 0.0, double b = 1.0) {
    return dist("cauchy", {a, b});
}

/// The chi-square distribution.
static dist chi_square(double df) {
    return dist("chi_square", {df});
}

/// The distribution whose density is one arch of a cosine.
static dist cosine(double min = 0.0, double max = 1.0) {
    return dist("cosine", {min, max});
}

/// The distribution whose density falls logarithmically from the centre of an interval.
static dist double_log(double min = -1.0, double max = 1.0) {
    return dist("double_log", {min, max});
}

/// The Erlang distribution: a sum of exponential variates.
static dist erlang(double b, std::int64_t c) {
    return dist("erlang", {b, detail::exact(c)});
}

/// The exponential distribution.
static dist exponential(double a = 0.0, double b = 1.0) {
    return dist("exponential", {a, b});
}

/// The distribution of the smallest extreme value.
static dist extreme_value(double a = 0.0, double b = 1.0) {
    return dist("extreme_value", {a, b});
}

/// The F distribution.
static dist f_ratio(double v, double w) {
    return dist("f_ratio", {v, w});
}

/// The gamma distribution.
static dist gamma(double a, double b, double c) {
    return dist("gamma", {a, b, c});
}

/// The Gumbel distribution, of the largest extreme value.
static dist gumbel(double a = 0.0, double b = 1.0) {
    return dist("gumbel", {a, b});
}

/// The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift takes to
/// reach a level.
static dist inverse_gaussian(double mu, double lambda) {
    return dist("inverse_gaussian", {mu, lambda});
}

/// The Laplace (double exponential) distribution.
static dist laplace(double a = 0.0, double b = 1.0) {
    return dist("laplace", {a, b});
}

/// The Levy distribution.
static dist levy(double a = 0.0, double b = 1.0) {
    return dist("levy", {a, b});
}

/// The logarithm of a gamma variate of scale 1. It stays right for shapes so small that the gamma
/// variate would be 0.
static dist log_gamma(double c) {
    return dist("log_gamma", {c});
}

/// The distribution whose density falls logarithmically from the lower end of an interval.
static dist logarithmic(double min = 0.0, double max = 1.0) {
    return dist("logarithmic", {min, max});
}

/// The logistic distribution.
static dist logistic(double a = 0.0, double b = 1.0) {
    return dist("logistic", {a, b});
}

/// The lognormal distribution: a + exp(X), for a normal X.
static dist lognormal(double a, double mu, double sigma) {
    return dist("lognormal", {a, mu, sigma});
}

/// The Maxwell distribution: the speed of a particle whose velocity has three normal components.
static dist maxwell(double a = 0.0, double b = 1.0) {
    return dist("maxwell", {a, b});
}

/// The noncentral chi-square distribution: a sum of squares of normal variates whose means are not
/// 0.
static dist noncentral_chi_square(double df, double lambda) {
    return dist("noncentral_chi_square", {df, lambda});
}

/// The noncentral F distribution, whose numerator is a noncentral chi-square.
static dist noncentral_f(double v, double w, double lambda) {
    return dist("noncentral_f", {v, w, lambda});
}

/// The normal (Gaussian) distribution.
static dist normal(double mu = 0.0, double sigma = 1.0) {
    return dist("normal", {mu, sigma});
}

/// The distribution whose density is a parabola that vanishes at both ends of an interval.
static dist parabolic(double min = 0.0, double max = 1.0) {
    return dist("parabolic", {min, max});
}

/// The Pareto distribution on x >= 1.
static dist pareto(double c) {
    return dist("pareto", {c});
}

/// Pearson's type 5 (inverse gamma) distribution.
static dist pearson5(double b, double c) {
    return dist("pearson5", {b, c});
}

/// Pearson's type 6 (beta prime) distribution.
static dist pearson6(double b, double v, double w) {
    return dist("pearson6", {b, v, w});
}

/// The power distribution, whose distribution function is x^c from 0 to 1.
static dist power(double c) {
    return dist("power", {c});
}

/// The Raab-Green (raised cosine) distribution.
static dist raab_green(double min = -3.141592653589793, double max = 3.141592653589793) {
    return dist("raab_green", {min, max});
}

/// The Rayleigh distribution.
static dist rayleigh(double a, double b) {
    return dist("rayleigh", {a, b});
}

/// The stable distribution, in the S1 form.
static dist stable(double alpha, double beta, double a = 0.0, double b = 1.0) {
    return dist("stable", {alpha, beta, a, b});
}

/// Student's t distribution. Infinite df gives the normal.
static dist student_t(double df) {
    return dist("student_t", {df});
}

/// The triangular distribution.
static dist triangular(double min = 0.0, double max = 1.0, double mode = 0.5) {
    return dist("triangular", {min, max, mode});
}

/// The normal distribution, kept within an interval.
static dist truncated_normal(double mu, double sigma, double min, double max) {
    return dist("truncated_normal", {mu, sigma, min, max});
}

/// The uniform distribution on [min, max).
static dist uniform(double min = 0.0, double max = 1.0) {
    return dist("uniform", {min, max});
}

/// Uniform on [0, 1], in steps of 2^-53.
static dist unit_closed() {
    return dist("unit_closed", {});
}

/// Uniform on [0, 1): from 0 to 1 - 2^-53.
static dist unit_closed_open() {
    return dist("unit_closed_open", {});
}

/// Uniform on (0, 1): from 2^-53 to 1 - 2^-53.
static dist unit_open() {
    return dist("unit_open", {});
}

/// Uniform on (0, 1]: from 2^-53 to 1.
static dist unit_open_closed() {
    return dist("unit_open_closed", {});
}

/// The von Mises distribution of an angle in radians, from mu - pi to mu + pi.
static dist von_mises(double mu, double kappa) {
    return dist("von_mises", {mu, kappa});
}

/// The Weibull distribution.
static dist weibull(double a, double b, double c) {
    return dist("weibull", {a, b, c});
}

/// One trial: 1 for a success, else 0.
static dist bernoulli(double p = 0.5) {
    return dist("bernoulli", {p});
}

/// The number of successes in n trials.
static dist binomial(std::int64_t n, double p) {
    return dist("binomial", {detail::exact(n), p});
}

/// The number of failures before the first success.
static dist geometric(double p) {
    return dist("geometric", {p});
}

/// The number of marked items among n that are drawn without replacement.
static dist hypergeometric(std::int64_t n, std::int64_t total, std::int64_t marked) {
    return dist("hypergeometric", {detail::exact(n), detail::exact(total), detail::exact(marked)});
}

/// The logarithmic series distribution, on 1, 2, 3 and so on.
static dist log_series(double p) {
    return dist("log_series", {p});
}

/// The number of failures before success number s. C and C++ silently cut a size such as 0.16 down
/// to a whole number: for that, use randist_negative_binomial_real.
static dist negative_binomial(std::int64_t s, double p) {
    return dist("negative_binomial", {detail::exact(s), p});
}

/// The negative binomial distribution of any size s, whole or not. For a mean m and a dispersion k,
/// s is k and p is k / (k + m). A whole size gives the values of negative_binomial.
static dist negative_binomial_real(double s, double p) {
    return dist("negative_binomial_real", {s, p});
}

/// The number of trials up to and including success number s.
static dist pascal(std::int64_t s, double p) {
    return dist("pascal", {detail::exact(s), p});
}

/// The Poisson distribution.
static dist poisson(double mu) {
    return dist("poisson", {mu});
}

/// The integers from i to j, both included, equally likely.
static dist uniform_discrete(std::int64_t i, std::int64_t j) {
    return dist("uniform_discrete", {detail::exact(i), detail::exact(j)});
}

/// Zipf's distribution, or the zeta distribution: a power law on 1, 2, 3 and so on. A variate
/// beyond 2^63 - 1 is given as that number.
static dist zipf(double c) {
    return dist("zipf", {c});
}

/// A point (x, y) of two independent normal variates.
static dist bivariate_normal(
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    return dist("bivariate_normal", {mu_x, sigma_x, mu_y, sigma_y});
}

/// A point (x, y), uniform inside the ellipse that touches the four sides of a box.
static dist bivariate_uniform(
    double x_min = -1.0,
    double x_max = 1.0,
    double y_min = -1.0,
    double y_max = 1.0) {
    return dist("bivariate_uniform", {x_min, x_max, y_min, y_max});
}

/// A point (r, theta) in polar coordinates, uniform by area over a sector of a ring.
static dist circular_uniform(
    double r_min = 0.0,
    double r_max = 1.0,
    double theta_min = 0.0,
    double theta_max = 6.283185307179586) {
    return dist("circular_uniform", {r_min, r_max, theta_min, theta_max});
}

/// A point (x, y) of two correlated normal variates.
static dist corr_normal(
    double r,
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    return dist("corr_normal", {r, mu_x, sigma_x, mu_y, sigma_y});
}

/// A point (x, y), uniform inside the ellipse that touches the four sides of a box and is tilted to
/// give a correlation. Each coordinate alone is semicircular, not uniform.
static dist corr_uniform(
    double r,
    double x_min = 0.0,
    double x_max = 1.0,
    double y_min = 0.0,
    double y_max = 1.0) {
    return dist("corr_uniform", {r, x_min, x_max, y_min, y_max});
}

/// A direction (theta, phi), uniform by area over a patch of the sphere.
static dist spherical(
    double theta_min = 0.0,
    double theta_max = 3.141592653589793,
    double phi_min = 0.0,
    double phi_max = 6.283185307179586) {
    return dist("spherical", {theta_min, theta_max, phi_min, phi_max});
}

/// The Dirichlet distribution: shares that add up to 1. Shapes can be subnormal; a shape of 0 gives
/// exactly 0.
static dist dirichlet(input<double> alpha) {
    return dist("dirichlet", alpha);
}

/// How often each outcome comes up in n trials.
static dist multinomial(std::int64_t n, input<double> p) {
    return dist("multinomial", detail::joined({detail::exact(n)}, p));
}

/// How many items of each kind are among n that are drawn without replacement. n is at most the sum
/// of the counts.
static dist multivariate_hypergeometric(std::int64_t n, input<std::int64_t> counts) {
    return dist("multivariate_hypergeometric", detail::joined({detail::exact(n)}, detail::exact_each(counts)));
}

/// The multivariate normal distribution. The covariance can be singular.
static dist multivariate_normal(input<double> mean, input<double> covariance) {
    detail::check_square(covariance, mean);
    return dist("multivariate_normal", detail::joined(mean, covariance));
}

/// The distribution of mean + L z, for standard normal variates z.
static dist multivariate_normal_cholesky(input<double> mean, input<double> factor) {
    detail::check_square(factor, mean);
    return dist("multivariate_normal_cholesky", detail::joined(mean, factor));
}

/// A point that is uniform on the surface of the unit sphere.
static dist spherical_nd(std::size_t dimension) {
    return dist("spherical_nd", {detail::exact(dimension)});
}

/// A rotation of space, uniform over all rotations, as the unit quaternion (w, x, y, z). The scalar
/// part comes first.
static dist uniform_rotation() {
    return dist("uniform_rotation", {});
}

/// A symmetric d by d matrix from the Wishart distribution, whose mean is df times the covariance.
/// df is greater than d - 1, or is a whole number.
static dist wishart(double df, input<double> covariance) {
    return dist("wishart", detail::joined({df}, covariance));
}

/// An index from 0, chosen in proportion to its weight.
static dist categorical(input<double> weights) {
    return dist("categorical", weights);
}
