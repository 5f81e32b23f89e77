//! The catalogue as macros.
//! Generated from src/distributions/catalogue.toml by `make bindings`.

/// Calls `$each!` with the univariate laws. An entry names the `Spec` variant, the law, its fill,
/// its parameters, its type and the function that checks the parameters and builds its kernel.
macro_rules! catalogue {
    ($each:ident) => {
        $each! {
            /// The arcsine distribution, which piles up at both ends of an interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Arcsine arcsine arcsine_fill(min: f64, max: f64) -> f64 = continuous::arcsine::new;
            /// The beta distribution, stretched to an interval.
            ///
            /// - `v`: first shape; `v > 0`
            /// - `w`: second shape; `w > 0`
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Beta beta beta_fill(v: f64, w: f64, min: f64, max: f64) -> f64 = continuous::beta::new;
            /// The Cauchy (Lorentz) distribution.
            ///
            /// - `a`: location
            /// - `b`: half width at half height; `b >= 0`
            Cauchy cauchy cauchy_fill(a: f64, b: f64) -> f64 = continuous::cauchy::new;
            /// The chi-square distribution.
            ///
            /// - `df`: degrees of freedom; `df > 0`
            ChiSquare chi_square chi_square_fill(df: f64) -> f64 = continuous::gamma::chi_square;
            /// The distribution whose density is one arch of a cosine.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Cosine cosine cosine_fill(min: f64, max: f64) -> f64 = continuous::cosine::new;
            /// The distribution whose density falls logarithmically from the centre of an interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            DoubleLog double_log double_log_fill(min: f64, max: f64) -> f64 = continuous::double_log::new;
            /// The Erlang distribution: a sum of exponential variates.
            ///
            /// - `b`: mean of each term; `b >= 0`
            /// - `c`: number of terms; `c >= 1`
            Erlang erlang erlang_fill(b: f64, c: i64) -> f64 = continuous::gamma::erlang;
            /// The exponential distribution.
            ///
            /// - `a`: location
            /// - `b`: scale (not rate); `b >= 0`
            Exponential exponential exponential_fill(a: f64, b: f64) -> f64 = continuous::exponential::new;
            /// The distribution of the smallest extreme value.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            ExtremeValue extreme_value extreme_value_fill(a: f64, b: f64) -> f64 = continuous::extreme_value::new;
            /// The F distribution.
            ///
            /// - `v`: degrees of freedom of the numerator; `v > 0`
            /// - `w`: degrees of freedom of the denominator; `w > 0`
            FRatio f_ratio f_ratio_fill(v: f64, w: f64) -> f64 = continuous::pearson6::f_ratio;
            /// The gamma distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            Gamma gamma gamma_fill(a: f64, b: f64, c: f64) -> f64 = continuous::gamma::new;
            /// The Gumbel distribution, of the largest extreme value.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            Gumbel gumbel gumbel_fill(a: f64, b: f64) -> f64 = continuous::gumbel::new;
            /// The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift
            /// takes to reach a level.
            ///
            /// - `mu`: mean; `mu > 0`
            /// - `lambda`: shape, with which the variance is mu^3 / lambda; `lambda > 0`
            InverseGaussian inverse_gaussian inverse_gaussian_fill(mu: f64, lambda: f64) -> f64 = continuous::inverse_gaussian::new;
            /// The Laplace (double exponential) distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            Laplace laplace laplace_fill(a: f64, b: f64) -> f64 = continuous::laplace::new;
            /// The Levy distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            Levy levy levy_fill(a: f64, b: f64) -> f64 = continuous::levy::new;
            /// The logarithm of a gamma variate of scale 1. It stays right for shapes so small that
            /// the gamma variate would be 0.
            ///
            /// - `c`: shape; `c > 0`
            LogGamma log_gamma log_gamma_fill(c: f64) -> f64 = continuous::log_gamma::new;
            /// The distribution whose density falls logarithmically from the lower end of an
            /// interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Logarithmic logarithmic logarithmic_fill(min: f64, max: f64) -> f64 = continuous::logarithmic::new;
            /// The logistic distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            Logistic logistic logistic_fill(a: f64, b: f64) -> f64 = continuous::logistic::new;
            /// The lognormal distribution: `a + exp(X)`, for a normal X.
            ///
            /// - `a`: location
            /// - `mu`: mean of X
            /// - `sigma`: standard deviation of X; `sigma >= 0`
            Lognormal lognormal lognormal_fill(a: f64, mu: f64, sigma: f64) -> f64 = continuous::lognormal::new;
            /// The Maxwell distribution: the speed of a particle whose velocity has three normal
            /// components.
            ///
            /// - `a`: location
            /// - `b`: standard deviation of each component, which is sqrt(kT / m) in a gas; `b >= 0`
            Maxwell maxwell maxwell_fill(a: f64, b: f64) -> f64 = continuous::maxwell::new;
            /// The noncentral chi-square distribution: a sum of squares of normal variates whose
            /// means are not 0.
            ///
            /// - `df`: degrees of freedom; `df > 0`
            /// - `lambda`: noncentrality: the sum of the squared means; `lambda >= 0`
            NoncentralChiSquare noncentral_chi_square noncentral_chi_square_fill(df: f64, lambda: f64) -> f64 = continuous::noncentral::chi_square;
            /// The noncentral F distribution, whose numerator is a noncentral chi-square.
            ///
            /// - `v`: degrees of freedom of the numerator; `v > 0`
            /// - `w`: degrees of freedom of the denominator; `w > 0`
            /// - `lambda`: noncentrality of the numerator; `lambda >= 0`
            NoncentralF noncentral_f noncentral_f_fill(v: f64, w: f64, lambda: f64) -> f64 = continuous::noncentral::f_ratio;
            /// The normal (Gaussian) distribution.
            ///
            /// - `mu`: mean
            /// - `sigma`: standard deviation; `sigma >= 0`
            Normal normal normal_fill(mu: f64, sigma: f64) -> f64 = continuous::normal::new;
            /// The distribution whose density is a parabola that vanishes at both ends of an
            /// interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Parabolic parabolic parabolic_fill(min: f64, max: f64) -> f64 = continuous::parabolic::new;
            /// The Pareto distribution on `x >= 1`.
            ///
            /// - `c`: shape; `c > 0`
            Pareto pareto pareto_fill(c: f64) -> f64 = continuous::pareto::new;
            /// Pearson's type 5 (inverse gamma) distribution.
            ///
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            Pearson5 pearson5 pearson5_fill(b: f64, c: f64) -> f64 = continuous::pearson5::new;
            /// Pearson's type 6 (beta prime) distribution.
            ///
            /// - `b`: scale; `b >= 0`
            /// - `v`: first shape; `v > 0`
            /// - `w`: second shape; `w > 0`
            Pearson6 pearson6 pearson6_fill(b: f64, v: f64, w: f64) -> f64 = continuous::pearson6::new;
            /// The power distribution, whose distribution function is `x^c` from 0 to 1.
            ///
            /// - `c`: shape; `c > 0`
            Power power power_fill(c: f64) -> f64 = continuous::power::new;
            /// The Raab-Green (raised cosine) distribution.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            RaabGreen raab_green raab_green_fill(min: f64, max: f64) -> f64 = continuous::raab_green::new;
            /// The Rayleigh distribution.
            ///
            /// - `a`: location
            /// - `b`: scale, which is sqrt(2) sigma; `b >= 0`
            Rayleigh rayleigh rayleigh_fill(a: f64, b: f64) -> f64 = continuous::rayleigh::new;
            /// The stable distribution, in the S1 form.
            ///
            /// - `alpha`: index; `0 < alpha <= 2`
            /// - `beta`: skewness; `-1 <= beta <= 1`
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            Stable stable stable_fill(alpha: f64, beta: f64, a: f64, b: f64) -> f64 = continuous::stable::new;
            /// Student's t distribution. Infinite `df` gives the normal.
            ///
            /// - `df`: degrees of freedom; `0 < df <= inf`
            StudentT student_t student_t_fill(df: f64) -> f64 = continuous::student_t::new;
            /// The triangular distribution.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            /// - `mode`: peak; `min <= mode <= max`
            Triangular triangular triangular_fill(min: f64, max: f64, mode: f64) -> f64 = continuous::triangular::new;
            /// The normal distribution, kept within an interval.
            ///
            /// - `mu`: mean before truncation
            /// - `sigma`: standard deviation before truncation; `sigma >= 0`
            /// - `min`: lower end; `min >= -inf`
            /// - `max`: upper end; `min <= max <= inf`
            TruncatedNormal truncated_normal truncated_normal_fill(mu: f64, sigma: f64, min: f64, max: f64) -> f64 = continuous::truncated_normal::new;
            /// The uniform distribution on `[min, max)`.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            Uniform uniform uniform_fill(min: f64, max: f64) -> f64 = continuous::uniform::new;
            /// Uniform on `[0, 1]`, in steps of `2^-53`.
            UnitClosed unit_closed unit_closed_fill() -> f64 = continuous::uniform::closed;
            /// Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
            UnitClosedOpen unit_closed_open unit_closed_open_fill() -> f64 = continuous::uniform::closed_open;
            /// Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
            UnitOpen unit_open unit_open_fill() -> f64 = continuous::uniform::open;
            /// Uniform on `(0, 1]`: from `2^-53` to 1.
            UnitOpenClosed unit_open_closed unit_open_closed_fill() -> f64 = continuous::uniform::open_closed;
            /// The von Mises distribution of an angle in radians, from `mu - pi` to `mu + pi`.
            ///
            /// - `mu`: mean direction
            /// - `kappa`: concentration, where 0 gives a uniform angle; `kappa >= 0`
            VonMises von_mises von_mises_fill(mu: f64, kappa: f64) -> f64 = continuous::von_mises::new;
            /// The Weibull distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            Weibull weibull weibull_fill(a: f64, b: f64, c: f64) -> f64 = continuous::weibull::new;
            /// One trial: 1 for a success, else 0.
            ///
            /// - `p`: probability of success; `0 <= p <= 1`
            Bernoulli bernoulli bernoulli_fill(p: f64) -> i64 = discrete::bernoulli::new;
            /// The number of successes in `n` trials.
            ///
            /// - `n`: number of trials; `0 <= n <= 2^53`
            /// - `p`: probability of success; `0 <= p <= 1`
            Binomial binomial binomial_fill(n: i64, p: f64) -> i64 = discrete::binomial::new;
            /// The number of failures before the first success.
            ///
            /// - `p`: probability of success; `2^-57 <= p <= 1`
            Geometric geometric geometric_fill(p: f64) -> i64 = discrete::geometric::new;
            /// The number of marked items among `n` that are drawn without replacement.
            ///
            /// - `n`: items drawn; `0 <= n <= total`
            /// - `total`: all items; `0 <= total <= 2^53`
            /// - `marked`: marked items; `0 <= marked <= total`
            Hypergeometric hypergeometric hypergeometric_fill(n: i64, total: i64, marked: i64) -> i64 = discrete::hypergeometric::new;
            /// The number of failures before success number `s`.
            ///
            /// - `s`: number of successes; `0 <= s <= 2^51`
            /// - `p`: probability of success; `0 < p <= 1`
            NegativeBinomial negative_binomial negative_binomial_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::new;
            /// The number of trials up to and including success number `s`.
            ///
            /// - `s`: number of successes; `0 <= s <= 2^51`
            /// - `p`: probability of success; `0 < p <= 1`
            Pascal pascal pascal_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::pascal;
            /// The Poisson distribution.
            ///
            /// - `mu`: mean; `0 <= mu <= 2^52`
            Poisson poisson poisson_fill(mu: f64) -> i64 = discrete::poisson::new;
            /// The integers from `i` to `j`, both included, equally likely.
            ///
            /// - `i`: lowest value
            /// - `j`: highest value; `j >= i`
            UniformDiscrete uniform_discrete uniform_discrete_fill(i: i64, j: i64) -> i64 = discrete::uniform_discrete::new;
        }
    };
}
pub(crate) use catalogue;

/// Calls `$each!` with the laws of two coordinates. An entry names the `Pair` variant, the law
/// (also the function that checks its parameters), its fill and its parameters.
macro_rules! pairs {
    ($each:ident) => {
        $each! {
            /// A point `(x, y)` of two independent normal variates.
            ///
            /// - `mu_x`: mean of x
            /// - `sigma_x`: standard deviation of x; `sigma_x >= 0`
            /// - `mu_y`: mean of y
            /// - `sigma_y`: standard deviation of y; `sigma_y >= 0`
            BivariateNormal bivariate_normal bivariate_normal_fill(mu_x, sigma_x, mu_y, sigma_y);
            /// A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
            ///
            /// - `x_min`: lower end of x
            /// - `x_max`: upper end of x; `x_max >= x_min`
            /// - `y_min`: lower end of y
            /// - `y_max`: upper end of y; `y_max >= y_min`
            BivariateUniform bivariate_uniform bivariate_uniform_fill(x_min, x_max, y_min, y_max);
            /// A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring.
            ///
            /// - `r_min`: inner radius; `r_min >= 0`
            /// - `r_max`: outer radius; `r_max >= r_min`
            /// - `theta_min`: lower end of the angle
            /// - `theta_max`: upper end of the angle; `theta_max >= theta_min`
            CircularUniform circular_uniform circular_uniform_fill(r_min, r_max, theta_min, theta_max);
            /// A point `(x, y)` of two correlated normal variates.
            ///
            /// - `r`: correlation; `-1 <= r <= 1`
            /// - `mu_x`: mean of x
            /// - `sigma_x`: standard deviation of x; `sigma_x >= 0`
            /// - `mu_y`: mean of y
            /// - `sigma_y`: standard deviation of y; `sigma_y >= 0`
            CorrNormal corr_normal corr_normal_fill(r, mu_x, sigma_x, mu_y, sigma_y);
            /// A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box
            /// and is tilted to give a correlation. Each coordinate alone is semicircular, not
            /// uniform.
            ///
            /// - `r`: correlation; `-1 <= r <= 1`
            /// - `x_min`: lower end of x
            /// - `x_max`: upper end of x; `x_max >= x_min`
            /// - `y_min`: lower end of y
            /// - `y_max`: upper end of y; `y_max >= y_min`
            CorrUniform corr_uniform corr_uniform_fill(r, x_min, x_max, y_min, y_max);
            /// A direction `(theta, phi)`, uniform by area over a patch of the sphere.
            ///
            /// - `theta_min`: lower end of the polar angle; `0 <= theta_min <= pi`
            /// - `theta_max`: upper end of the polar angle; `theta_min <= theta_max <= pi`
            /// - `phi_min`: lower end of the azimuth
            /// - `phi_max`: upper end of the azimuth; `phi_max >= phi_min`
            Spherical spherical spherical_fill(theta_min, theta_max, phi_min, phi_max);
        }
    };
}
pub(crate) use pairs;
