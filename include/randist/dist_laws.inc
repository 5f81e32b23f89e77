// Members of randist::dist. Generated from randist.h by `make bindings`.

/// The arcsine law on [min, max].
static dist arcsine(double min = 0.0, double max = 1.0) {
    return dist("arcsine", {min, max});
}

/// The beta law with shapes v, w > 0, stretched to [min, max].
static dist beta(double v, double w, double min = 0.0, double max = 1.0) {
    return dist("beta", {v, w, min, max});
}

/// The Cauchy law with location a and half width b >= 0.
static dist cauchy(double a = 0.0, double b = 1.0) {
    return dist("cauchy", {a, b});
}

/// The chi-square law with df > 0 degrees of freedom.
static dist chi_square(double df) {
    return dist("chi_square", {df});
}

/// The law whose density is one arch of a cosine over [min, max].
static dist cosine(double min = 0.0, double max = 1.0) {
    return dist("cosine", {min, max});
}

/// The law on [min, max] whose density falls logarithmically from the centre.
static dist double_log(double min = -1.0, double max = 1.0) {
    return dist("double_log", {min, max});
}

/// The sum of c >= 1 exponentials of scale b >= 0.
static dist erlang(double b, std::int64_t c) {
    return dist("erlang", {b, detail::exact(c)});
}

/// The exponential law with location a and scale (not rate) b >= 0.
static dist exponential(double a = 0.0, double b = 1.0) {
    return dist("exponential", {a, b});
}

/// The law of the smallest extreme value, with location a and scale b >= 0.
static dist extreme_value(double a = 0.0, double b = 1.0) {
    return dist("extreme_value", {a, b});
}

/// The F law with v, w > 0 degrees of freedom.
static dist f_ratio(double v, double w) {
    return dist("f_ratio", {v, w});
}

/// The gamma law with location a, scale b >= 0 and shape c > 0.
static dist gamma(double a, double b, double c) {
    return dist("gamma", {a, b, c});
}

/// The law of the largest extreme value, with location a and scale b >= 0.
static dist gumbel(double a = 0.0, double b = 1.0) {
    return dist("gumbel", {a, b});
}

/// The Laplace law with location a and scale b >= 0.
static dist laplace(double a = 0.0, double b = 1.0) {
    return dist("laplace", {a, b});
}

/// The Levy law with location a and scale b >= 0.
static dist levy(double a = 0.0, double b = 1.0) {
    return dist("levy", {a, b});
}

/// The law on [min, max] whose density falls logarithmically from min.
static dist logarithmic(double min = 0.0, double max = 1.0) {
    return dist("logarithmic", {min, max});
}

/// The logistic law with location a and scale b >= 0.
static dist logistic(double a = 0.0, double b = 1.0) {
    return dist("logistic", {a, b});
}

/// The law of a + exp(X), for X normal with mean mu and deviation sigma >= 0.
static dist lognormal(double a, double mu, double sigma) {
    return dist("lognormal", {a, mu, sigma});
}

/// The normal law with mean mu and standard deviation sigma >= 0.
static dist normal(double mu = 0.0, double sigma = 1.0) {
    return dist("normal", {mu, sigma});
}

/// The law whose density is a parabola that vanishes at min and max.
static dist parabolic(double min = 0.0, double max = 1.0) {
    return dist("parabolic", {min, max});
}

/// The Pareto law on x >= 1 with shape c > 0.
static dist pareto(double c) {
    return dist("pareto", {c});
}

/// Pearson's type 5 (inverse gamma) with scale b >= 0 and shape c > 0.
static dist pearson5(double b, double c) {
    return dist("pearson5", {b, c});
}

/// Pearson's type 6 (beta prime) with scale b >= 0 and shapes v, w > 0.
static dist pearson6(double b, double v, double w) {
    return dist("pearson6", {b, v, w});
}

/// The law on [0, 1] with distribution function x^c, for c > 0.
static dist power(double c) {
    return dist("power", {c});
}

/// The Raab-Green (raised cosine) law on [min, max].
static dist raab_green(double min = -3.141592653589793, double max = 3.141592653589793) {
    return dist("raab_green", {min, max});
}

/// The Rayleigh law with location a and scale b >= 0, which is sqrt(2) sigma.
static dist rayleigh(double a, double b) {
    return dist("rayleigh", {a, b});
}

/// The stable law in the S1 form: index alpha in (0, 2], skewness beta in [-1, 1], location a and
/// scale b >= 0.
static dist stable(double alpha, double beta, double a = 0.0, double b = 1.0) {
    return dist("stable", {alpha, beta, a, b});
}

/// Student's t with df > 0 degrees of freedom.
static dist student_t(double df) {
    return dist("student_t", {df});
}

/// The triangular law with min <= mode <= max.
static dist triangular(double min = 0.0, double max = 1.0, double mode = 0.5) {
    return dist("triangular", {min, max, mode});
}

/// The normal law of mu and sigma, kept within [min, max].
static dist truncated_normal(double mu, double sigma, double min, double max) {
    return dist("truncated_normal", {mu, sigma, min, max});
}

/// The uniform law on [min, max).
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

/// The Weibull law with location a, scale b >= 0 and shape c > 0.
static dist weibull(double a, double b, double c) {
    return dist("weibull", {a, b, c});
}

/// 1 with probability p, else 0.
static dist bernoulli(double p = 0.5) {
    return dist("bernoulli", {p});
}

/// Successes in n <= 2^53 trials of probability p.
static dist binomial(std::int64_t n, double p) {
    return dist("binomial", {detail::exact(n), p});
}

/// Failures before the first success, for 2^-57 <= p <= 1.
static dist geometric(double p) {
    return dist("geometric", {p});
}

/// Marked items among n drawn without replacement from total <= 2^53, of which marked are marked.
static dist hypergeometric(std::int64_t n, std::int64_t total, std::int64_t marked) {
    return dist("hypergeometric", {detail::exact(n), detail::exact(total), detail::exact(marked)});
}

/// Failures before success number s, for 0 < p <= 1.
static dist negative_binomial(std::int64_t s, double p) {
    return dist("negative_binomial", {detail::exact(s), p});
}

/// Trials up to and including success number s, for 0 < p <= 1.
static dist pascal(std::int64_t s, double p) {
    return dist("pascal", {detail::exact(s), p});
}

/// The Poisson law with mean 0 <= mu <= 2^52.
static dist poisson(double mu) {
    return dist("poisson", {mu});
}

/// The integers from i to j, both included, equally likely.
static dist uniform_discrete(std::int64_t i, std::int64_t j) {
    return dist("uniform_discrete", {detail::exact(i), detail::exact(j)});
}

/// A point (x, y) of two independent normals, with sigma_x, sigma_y >= 0.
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

/// A point (r, theta) in polar coordinates, uniform by area over a sector of a ring, for 0 <= r_min
/// <= r_max.
static dist circular_uniform(
    double r_min = 0.0,
    double r_max = 1.0,
    double theta_min = 0.0,
    double theta_max = 6.283185307179586) {
    return dist("circular_uniform", {r_min, r_max, theta_min, theta_max});
}

/// A normal point (x, y) with correlation -1 <= r <= 1.
static dist corr_normal(
    double r,
    double mu_x = 0.0,
    double sigma_x = 1.0,
    double mu_y = 0.0,
    double sigma_y = 1.0) {
    return dist("corr_normal", {r, mu_x, sigma_x, mu_y, sigma_y});
}

/// A point (x, y), uniform inside the ellipse that touches the four sides of a box and is tilted to
/// give the correlation -1 <= r <= 1.
static dist corr_uniform(
    double r,
    double x_min = 0.0,
    double x_max = 1.0,
    double y_min = 0.0,
    double y_max = 1.0) {
    return dist("corr_uniform", {r, x_min, x_max, y_min, y_max});
}

/// A direction (theta, phi), uniform by area over a patch of the sphere: the polar angle theta is
/// within [0, pi], and phi is the azimuth.
static dist spherical(
    double theta_min = 0.0,
    double theta_max = 3.141592653589793,
    double phi_min = 0.0,
    double phi_max = 6.283185307179586) {
    return dist("spherical", {theta_min, theta_max, phi_min, phi_max});
}

/// An index from 0 to categories - 1, with a chance in proportion to its weight.
static dist categorical(input<double> weights) {
    return dist("categorical", weights);
}

/// The Dirichlet law: shares that add up to 1, for dimension shapes alpha >= 0.
static dist dirichlet(input<double> alpha) {
    return dist("dirichlet", alpha);
}

/// How often each of dimension outcomes comes up in n <= 2^53 trials.
static dist multinomial(std::int64_t n, input<double> p) {
    return dist("multinomial", detail::joined({detail::exact(n)}, p));
}

/// The normal law of a mean and a dimension by dimension covariance matrix, which can be singular.
static dist multivariate_normal(input<double> mean, input<double> covariance) {
    detail::check_square(covariance, mean);
    return dist("multivariate_normal", detail::joined(mean, covariance));
}

/// The law of mean + L z for standard normals z.
static dist multivariate_normal_cholesky(input<double> mean, input<double> factor) {
    detail::check_square(factor, mean);
    return dist("multivariate_normal_cholesky", detail::joined(mean, factor));
}

/// A point that is uniform on the surface of the unit sphere.
static dist spherical_nd(std::size_t dimension) {
    return dist("spherical_nd", {detail::exact(dimension)});
}
