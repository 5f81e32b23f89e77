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
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe position of an oscillator at a random time, or the share of time that a random walk spends above its start.\n\n# Definition\n\n- Density of `x`: `1 / (pi * sqrt((x - min) * (max - x)))`, for `min < x < max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 / 8`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- SciPy: `stats.arcsine(min, max - min)`\n- MKL: `vdRngBeta(..., 0.5, 0.5, min, max - min)`\n- MCKL: `ArcsineDistribution(min, max)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Arcsine arcsine arcsine_fill(min: f64, max: f64) -> f64 = continuous::arcsine::new;
            /// The beta distribution, stretched to an interval.
            ///
            /// - `v`: first shape; `v > 0`
            /// - `w`: second shape; `w > 0`
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nProportions, probabilities and other quantities with two bounds.\n\n# Definition\n\n- Density of `x`: `z^(v - 1) * (1 - z)^(w - 1) / ((max - min) * B(v, w))`, for `min <= x <= max`\n- Mean: `min + (max - min) * v / (v + w)`\n- Variance: `(max - min)^2 * v * w / ((v + w)^2 * (v + w + 1))`\n- Where: `z = (x - min) / (max - min)`; `B` is the beta function\n\n# Algorithm\n\nOne gamma variate, divided by its sum with another. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `min + (max - min) * rng.beta(v, w)`\n- SciPy: `stats.beta(v, w, min, max - min)`\n- GSL: `min + (max - min) * gsl_ran_beta(r, v, w)`\n- MKL: `vdRngBeta(..., v, w, min, max - min)`\n- MCKL: `min + (max - min) * BetaDistribution(v, w)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Beta beta beta_fill(v: f64, w: f64, min: f64, max: f64) -> f64 = continuous::beta::new;
            /// The Cauchy (Lorentz) distribution.
            ///
            /// - `a`: location
            /// - `b`: half width at half height; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe shape of a resonance or a spectral line, and noise with very heavy tails.\n\n# Definition\n\n- Density of `x`: `1 / (pi * b * (1 + z^2))`\n- Mean: `nan`\n- Variance: `nan`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- NumPy: `a + b * rng.standard_cauchy()`\n- SciPy: `stats.cauchy(a, b)`\n- GSL: `a + gsl_ran_cauchy(r, b)`\n- MKL: `vdRngCauchy(..., a, b)`\n- C++: `std::cauchy_distribution(a, b)`\n- MCKL: `CauchyDistribution(a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Cauchy cauchy cauchy_fill(a: f64, b: f64) -> f64 = continuous::cauchy::new;
            /// The chi-square distribution.
            ///
            /// - `df`: degrees of freedom; `df > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe sum of the squares of `df` standard normal variates, as in a sample variance or a test of fit.\n\n# Definition\n\n- Density of `x`: `x^(df / 2 - 1) * exp(-x / 2) / (2^(df / 2) * Gamma(df / 2))`, for `x >= 0`\n- Mean: `df`\n- Variance: `2 * df`\n- Where: `Gamma` is the gamma function\n\n# Algorithm\n\nAs `gamma(0, 2, df / 2)`. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.chisquare(df)`\n- SciPy: `stats.chi2(df)`\n- GSL: `gsl_ran_chisq(r, df)`\n- MKL: `vdRngChiSquare(..., df)`\n- C++: `std::chi_squared_distribution(df)`\n- MCKL: `ChiSquaredDistribution(df)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            ChiSquare chi_square chi_square_fill(df: f64) -> f64 = continuous::gamma::chi_square;
            /// The distribution whose density is one arch of a cosine.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA bounded error with one peak, or the latitude of a random point on a sphere.\n\n# Definition\n\n- Density of `x`: `pi * sin(pi * z) / (2 * (max - min))`, for `min <= x <= max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 * (1 / 4 - 2 / pi^2)`\n- Where: `z = (x - min) / (max - min)`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- SciPy: `stats.anglit((min + max) / 2, 2 * (max - min) / pi)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Cosine cosine cosine_fill(min: f64, max: f64) -> f64 = continuous::cosine::new;
            /// The distribution whose density falls logarithmically from the centre of an interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe product of two errors that are each uniform about 0.\n\n# Definition\n\n- Density of `x`: `-ln(abs(2 * z - 1)) / (max - min)`, for `min <= x <= max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 / 36`\n- Where: `z = (x - min) / (max - min)`\n\n# Algorithm\n\nThe product of two uniform variates, with a random sign.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            DoubleLog double_log double_log_fill(min: f64, max: f64) -> f64 = continuous::double_log::new;
            /// The Erlang distribution: a sum of exponential variates.
            ///
            /// - `b`: mean of each term; `b >= 0`
            /// - `c`: number of terms; `c >= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe time until event number `c` of a Poisson process, or a delay that passes through `c` stages.\n\n# Definition\n\n- Density of `x`: `x^(c - 1) * exp(-x / b) / (b^c * factorial(c - 1))`, for `x >= 0`\n- Mean: `b * c`\n- Variance: `b^2 * c`\n\n# Algorithm\n\nAs `gamma(0, b, c)`. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.gamma(c, b)`\n- SciPy: `stats.erlang(c, 0, b)`\n- GSL: `gsl_ran_erlang(r, b, c)`\n- MKL: `vdRngGamma(..., c, 0, b)`\n- C++: `std::gamma_distribution(c, b)`\n- MCKL: `GammaDistribution(c, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Erlang erlang erlang_fill(b: f64, c: i64) -> f64 = continuous::gamma::erlang;
            /// The exponential distribution.
            ///
            /// - `a`: location
            /// - `b`: scale (not rate); `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe wait for an event that comes at the constant rate `1 / b`: a decay, a collision, an arrival.\n\n# Definition\n\n- Density of `x`: `exp(-z) / b`, for `x >= a`\n- Mean: `a + b`\n- Variance: `b^2`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nMcFarland's modified ziggurat. See McFarland (2016).\n\n# In other libraries\n\n- NumPy: `a + rng.exponential(b)`\n- SciPy: `stats.expon(a, b)`\n- GSL: `a + gsl_ran_exponential(r, b)`\n- MKL: `vdRngExponential(..., a, b)`\n- C++: `a + std::exponential_distribution(1 / b)`\n- MCKL: `a + ExponentialDistribution(1 / b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Exponential exponential exponential_fill(a: f64, b: f64) -> f64 = continuous::exponential::new;
            /// The distribution of the smallest extreme value.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe least of many values, such as the strength of a chain's weakest link. For the greatest, use `gumbel`.\n\n# Definition\n\n- Density of `x`: `exp(z - exp(z)) / b`\n- Mean: `a - euler * b`\n- Variance: `pi^2 * b^2 / 6`\n- Where: `z = (x - a) / b`; `euler` is Euler's constant, about 0.5772\n\n# Algorithm\n\nThe logarithm of an exponential variate.\n\n# In other libraries\n\n- NumPy: `-rng.gumbel(-a, b)`\n- SciPy: `stats.gumbel_l(a, b)`\n- GSL: `a - gsl_ran_gumbel1(r, 1 / b, 1)`\n- MKL: `vdRngGumbel(..., a, b)`\n- C++: `-std::extreme_value_distribution(-a, b)`\n- MCKL: `-ExtremeValueDistribution(-a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            ExtremeValue extreme_value extreme_value_fill(a: f64, b: f64) -> f64 = continuous::extreme_value::new;
            /// The F distribution.
            ///
            /// - `v`: degrees of freedom of the numerator; `v > 0`
            /// - `w`: degrees of freedom of the denominator; `w > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe ratio of two sample variances, as in the analysis of variance.\n\n# Definition\n\n- Density of `x`: `(v / w)^(v / 2) * x^(v / 2 - 1) / (B(v / 2, w / 2) * (1 + v * x / w)^((v + w) / 2))`, for `x >= 0`\n- Mean: `w / (w - 2) if w > 2 else inf`\n- Variance: `2 * w^2 * (v + w - 2) / (v * (w - 2)^2 * (w - 4)) if w > 4 else inf`\n- Where: `B` is the beta function\n\n# Algorithm\n\nAs `pearson6(w / v, v / 2, w / 2)`: the ratio of two gamma variates. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.f(v, w)`\n- SciPy: `stats.f(v, w)`\n- GSL: `gsl_ran_fdist(r, v, w)`\n- C++: `std::fisher_f_distribution(v, w)`\n- MCKL: `FisherFDistribution(v, w)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            FRatio f_ratio f_ratio_fill(v: f64, w: f64) -> f64 = continuous::pearson6::f_ratio;
            /// The gamma distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nPositive, skewed quantities: waiting times, incubation periods, rainfall, and rates that vary between individuals.\n\n# Definition\n\n- Density of `x`: `z^(c - 1) * exp(-z) / (b * Gamma(c))`, for `x >= a`\n- Mean: `a + b * c`\n- Variance: `b^2 * c`\n- Where: `z = (x - a) / b`; `Gamma` is the gamma function\n\n# Algorithm\n\nMarsaglia and Tsang's rejection method, which transforms a normal variate. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `a + rng.gamma(c, b)`\n- SciPy: `stats.gamma(c, a, b)`\n- GSL: `a + gsl_ran_gamma(r, c, b)`\n- MKL: `vdRngGamma(..., c, a, b)`\n- C++: `a + std::gamma_distribution(c, b)`\n- MCKL: `a + GammaDistribution(c, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Gamma gamma gamma_fill(a: f64, b: f64, c: f64) -> f64 = continuous::gamma::new;
            /// The Gumbel distribution, of the largest extreme value.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe greatest of many values, such as a year's highest flood or wind speed.\n\n# Definition\n\n- Density of `x`: `exp(-z - exp(-z)) / b`\n- Mean: `a + euler * b`\n- Variance: `pi^2 * b^2 / 6`\n- Where: `z = (x - a) / b`; `euler` is Euler's constant, about 0.5772\n\n# Algorithm\n\nMinus the logarithm of an exponential variate.\n\n# In other libraries\n\n- NumPy: `rng.gumbel(a, b)`\n- SciPy: `stats.gumbel_r(a, b)`\n- GSL: `a + gsl_ran_gumbel1(r, 1 / b, 1)`\n- MKL: `-vdRngGumbel(..., -a, b)`\n- C++: `std::extreme_value_distribution(a, b)`\n- MCKL: `ExtremeValueDistribution(a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Gumbel gumbel gumbel_fill(a: f64, b: f64) -> f64 = continuous::gumbel::new;
            /// The inverse Gaussian (Wald) distribution: the time that a Brownian motion with drift
            /// takes to reach a level.
            ///
            /// - `mu`: mean; `mu > 0`
            /// - `lambda`: shape, with which the variance is mu^3 / lambda; `lambda > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nFirst passage times, reaction times and skewed lifetimes; the mixing variable of normal inverse Gaussian models.\n\n# Definition\n\n- Density of `x`: `sqrt(lambda / (2 * pi * x^3)) * exp(-lambda * (x - mu)^2 / (2 * mu^2 * x))`, for `x > 0`\n- Mean: `mu`\n- Variance: `mu^3 / lambda`\n\n# Algorithm\n\nA squared normal variate gives two possible values, and a uniform variate chooses between them. See Michael, Schucany and Haas (1976).\n\n# In other libraries\n\n- NumPy: `rng.wald(mu, lambda)`\n- SciPy: `stats.invgauss(mu / lambda, 0, lambda)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            InverseGaussian inverse_gaussian inverse_gaussian_fill(mu: f64, lambda: f64) -> f64 = continuous::inverse_gaussian::new;
            /// The Laplace (double exponential) distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nErrors with heavier tails than the normal, or the difference of two exponential waits.\n\n# Definition\n\n- Density of `x`: `exp(-abs(z)) / (2 * b)`\n- Mean: `a`\n- Variance: `2 * b^2`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nAn exponential variate with a random sign.\n\n# In other libraries\n\n- NumPy: `rng.laplace(a, b)`\n- SciPy: `stats.laplace(a, b)`\n- GSL: `a + gsl_ran_laplace(r, b)`\n- MKL: `vdRngLaplace(..., a, b)`\n- MCKL: `LaplaceDistribution(a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Laplace laplace laplace_fill(a: f64, b: f64) -> f64 = continuous::laplace::new;
            /// The Levy distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe time that Brownian motion without drift takes to reach a level.\n\n# Definition\n\n- Density of `x`: `exp(-1 / (2 * z)) / (b * sqrt(2 * pi * z^3))`, for `x > a`\n- Mean: `inf`\n- Variance: `inf`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nOne over the square of a normal variate.\n\n# In other libraries\n\n- SciPy: `stats.levy(a, b)`\n- GSL: `a + gsl_ran_levy_skew(r, b, 0.5, 1)`\n- MCKL: `LevyDistribution(a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Levy levy levy_fill(a: f64, b: f64) -> f64 = continuous::levy::new;
            /// The logarithm of a gamma variate of scale 1. It stays right for shapes so small that
            /// the gamma variate would be 0.
            ///
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nGamma and Dirichlet variates of very small shape, kept as logarithms. At `c = 0.001`, nearly half of all gamma variates underflow.\n\n# Definition\n\n- Density of `x`: `exp(c * x - exp(x)) / Gamma(c)`\n- Mean: `digamma(c)`\n- Variance: `trigamma(c)`\n- Where: `Gamma` is the gamma function; `digamma` is the digamma function; `trigamma` is the trigamma function\n\nIn Fortran it is a procedure of the generator, so the intrinsic `log_gamma` keeps its meaning.\n\n# Algorithm\n\nAs `gamma`, but the factor by which a shape below 1 is reached is added as a logarithm. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `log(rng.standard_gamma(c))`\n- SciPy: `stats.loggamma(c)`\n- GSL: `log(gsl_ran_gamma(r, c, 1))`\n- C++: `log(std::gamma_distribution(c, 1))`\n- MCKL: `log(GammaDistribution(c, 1))`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            LogGamma log_gamma log_gamma_fill(c: f64) -> f64 = continuous::log_gamma::new;
            /// The distribution whose density falls logarithmically from the lower end of an
            /// interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nWhat is left after a random fraction of a random fraction.\n\n# Definition\n\n- Density of `x`: `-ln(z) / (max - min)`, for `min < x <= max`\n- Mean: `min + (max - min) / 4`\n- Variance: `7 * (max - min)^2 / 144`\n- Where: `z = (x - min) / (max - min)`\n\n# Algorithm\n\nThe product of two uniform variates.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Logarithmic logarithmic logarithmic_fill(min: f64, max: f64) -> f64 = continuous::logarithmic::new;
            /// The logistic distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe noise behind logistic regression and models of choice; like the normal, with heavier tails.\n\n# Definition\n\n- Density of `x`: `exp(-z) / (b * (1 + exp(-z))^2)`\n- Mean: `a`\n- Variance: `pi^2 * b^2 / 3`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- NumPy: `rng.logistic(a, b)`\n- SciPy: `stats.logistic(a, b)`\n- GSL: `a + gsl_ran_logistic(r, b)`\n- MCKL: `LogisticDistribution(a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Logistic logistic logistic_fill(a: f64, b: f64) -> f64 = continuous::logistic::new;
            /// The lognormal distribution: `a + exp(X)`, for a normal X.
            ///
            /// - `a`: location
            /// - `mu`: mean of X
            /// - `sigma`: standard deviation of X; `sigma >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nProducts of many positive factors: particle sizes, concentrations, incomes, repair times.\n\n# Definition\n\n- Density of `x`: `exp(-z^2 / 2) / ((x - a) * sigma * sqrt(2 * pi))`, for `x > a`\n- Mean: `a + exp(mu + sigma^2 / 2)`\n- Variance: `(exp(sigma^2) - 1) * exp(2 * mu + sigma^2)`\n- Where: `z = (ln(x - a) - mu) / sigma`\n\n# Algorithm\n\nThe exponential of a normal variate.\n\n# In other libraries\n\n- NumPy: `a + rng.lognormal(mu, sigma)`\n- SciPy: `stats.lognorm(sigma, a, exp(mu))`\n- GSL: `a + gsl_ran_lognormal(r, mu, sigma)`\n- MKL: `vdRngLognormal(..., mu, sigma, a, 1)`\n- C++: `a + std::lognormal_distribution(mu, sigma)`\n- MCKL: `a + LognormalDistribution(mu, sigma)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Lognormal lognormal lognormal_fill(a: f64, mu: f64, sigma: f64) -> f64 = continuous::lognormal::new;
            /// The Maxwell distribution: the speed of a particle whose velocity has three normal
            /// components.
            ///
            /// - `a`: location
            /// - `b`: standard deviation of each component, which is sqrt(kT / m) in a gas; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe speeds of molecules in a gas at equilibrium.\n\n# Definition\n\n- Density of `x`: `sqrt(2 / pi) * z^2 * exp(-z^2 / 2) / b`, for `x >= a`\n- Mean: `a + 2 * b * sqrt(2 / pi)`\n- Variance: `b^2 * (3 - 8 / pi)`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nThe root of the sum of a squared normal variate and twice an exponential one.\n\n# In other libraries\n\n- NumPy: `a + b * sqrt(rng.chisquare(3))`\n- SciPy: `stats.maxwell(a, b)`\n- GSL: `a + b * sqrt(gsl_ran_chisq(r, 3))`\n- MKL: `a + b * sqrt(vdRngChiSquare(..., 3))`\n- C++: `a + b * sqrt(std::chi_squared_distribution(3))`\n- MCKL: `a + b * sqrt(ChiSquaredDistribution(3))`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Maxwell maxwell maxwell_fill(a: f64, b: f64) -> f64 = continuous::maxwell::new;
            /// The noncentral chi-square distribution: a sum of squares of normal variates whose
            /// means are not 0.
            ///
            /// - `df`: degrees of freedom; `df > 0`
            /// - `lambda`: noncentrality: the sum of the squared means; `lambda >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe power of a chi-square test, the energy of a signal in noise, and exact steps of the Cox-Ingersoll-Ross process.\n\n# Definition\n\n- Density of `x`: `(x / lambda)^(df / 4 - 1 / 2) * exp(-(x + lambda) / 2) * I(df / 2 - 1, sqrt(lambda * x)) / 2`, for `x >= 0`\n- Mean: `df + lambda`\n- Variance: `2 * df + 4 * lambda`\n- Where: `I` is the modified Bessel function of the first kind\n\nWith `lambda = 0` it is the distribution of `chi_square(df)`. Below `df = 2` the density is infinite at 0, and so the mode is 0, although there may be a peak farther out.\n\n# Algorithm\n\nThe square of a shifted normal variate, plus a gamma variate. Below `df = 1`, an exponential variate first decides whether there is a square, and its shift. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.noncentral_chisquare(df, lambda)`\n- SciPy: `stats.ncx2(df, lambda)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            NoncentralChiSquare noncentral_chi_square noncentral_chi_square_fill(df: f64, lambda: f64) -> f64 = continuous::noncentral::chi_square;
            /// The noncentral F distribution, whose numerator is a noncentral chi-square.
            ///
            /// - `v`: degrees of freedom of the numerator; `v > 0`
            /// - `w`: degrees of freedom of the denominator; `w > 0`
            /// - `lambda`: noncentrality of the numerator; `lambda >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe power of an analysis of variance, or of any other F test.\n\n# Definition\n\n- Density of `x`: `sum(exp(-lambda / 2) * (lambda / 2)^j * y^(v / 2 + j) * (1 - y)^(w / 2) / (factorial(j) * x * B(v / 2 + j, w / 2)), j)`, for `x >= 0`\n- Mean: `w * (v + lambda) / (v * (w - 2)) if w > 2 else inf`\n- Variance: `2 * w^2 * ((v + lambda)^2 + (v + 2 * lambda) * (w - 2)) / (v^2 * (w - 2)^2 * (w - 4)) if w > 4 else inf`\n- Where: `y = v * x / (v * x + w)`; `B` is the beta function\n\n# Algorithm\n\n`noncentral_chi_square(v, lambda) / v`, divided by `chi_square(w) / w`. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.noncentral_f(v, w, lambda)`\n- SciPy: `stats.ncf(v, w, lambda)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            NoncentralF noncentral_f noncentral_f_fill(v: f64, w: f64, lambda: f64) -> f64 = continuous::noncentral::f_ratio;
            /// The normal (Gaussian) distribution.
            ///
            /// - `mu`: mean
            /// - `sigma`: standard deviation; `sigma >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nSums of many small effects: measurement errors, thermal velocities, the steps of Brownian motion.\n\n# Definition\n\n- Density of `x`: `exp(-z^2 / 2) / (sigma * sqrt(2 * pi))`\n- Mean: `mu`\n- Variance: `sigma^2`\n- Where: `z = (x - mu) / sigma`\n\n# Algorithm\n\nMcFarland's modified ziggurat. See McFarland (2016).\n\n# In other libraries\n\n- NumPy: `rng.normal(mu, sigma)`\n- SciPy: `stats.norm(mu, sigma)`\n- GSL: `mu + gsl_ran_gaussian(r, sigma)`\n- MKL: `vdRngGaussian(..., mu, sigma)`\n- C++: `std::normal_distribution(mu, sigma)`\n- MCKL: `NormalDistribution(mu, sigma)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Normal normal normal_fill(mu: f64, sigma: f64) -> f64 = continuous::normal::new;
            /// The distribution whose density is a parabola that vanishes at both ends of an
            /// interval.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA bounded error with one peak; the Epanechnikov kernel of density estimation.\n\n# Definition\n\n- Density of `x`: `6 * z * (1 - z) / (max - min)`, for `min <= x <= max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 / 20`\n- Where: `z = (x - min) / (max - min)`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- SciPy: `stats.beta(2, 2, min, max - min)`\n- MKL: `vdRngBeta(..., 2, 2, min, max - min)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Parabolic parabolic parabolic_fill(min: f64, max: f64) -> f64 = continuous::parabolic::new;
            /// The Pareto distribution on `x >= 1`.
            ///
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nSizes with a power-law tail: wealth, cities, insurance losses. Multiply by the smallest size.\n\n# Definition\n\n- Density of `x`: `c / x^(c + 1)`, for `x >= 1`\n- Mean: `c / (c - 1) if c > 1 else inf`\n- Variance: `c / ((c - 1)^2 * (c - 2)) if c > 2 else inf`\n\n# Algorithm\n\n`exp(E / c)`, for an exponential variate E.\n\n# In other libraries\n\n- NumPy: `1 + rng.pareto(c)`\n- SciPy: `stats.pareto(c)`\n- GSL: `gsl_ran_pareto(r, c, 1)`\n- MCKL: `ParetoDistribution(c, 1)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Pareto pareto pareto_fill(c: f64) -> f64 = continuous::pareto::new;
            /// Pearson's type 5 (inverse gamma) distribution.
            ///
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nAn unknown variance in Bayesian models, or the time that a task takes.\n\n# Definition\n\n- Density of `x`: `exp(-1 / z) / (b * Gamma(c) * z^(c + 1))`, for `x > 0`\n- Mean: `b / (c - 1) if c > 1 else inf`\n- Variance: `b^2 / ((c - 1)^2 * (c - 2)) if c > 2 else inf`\n- Where: `z = x / b`; `Gamma` is the gamma function\n\n# Algorithm\n\nOne over a gamma variate. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `b / rng.gamma(c)`\n- SciPy: `stats.invgamma(c, 0, b)`\n- GSL: `b / gsl_ran_gamma(r, c, 1)`\n- C++: `b / std::gamma_distribution(c, 1)`\n- MCKL: `b / GammaDistribution(c, 1)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Pearson5 pearson5 pearson5_fill(b: f64, c: f64) -> f64 = continuous::pearson5::new;
            /// Pearson's type 6 (beta prime) distribution.
            ///
            /// - `b`: scale; `b >= 0`
            /// - `v`: first shape; `v > 0`
            /// - `w`: second shape; `w > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe odds of a probability that has a beta distribution, or task times with a power-law tail.\n\n# Definition\n\n- Density of `x`: `z^(v - 1) / (b * B(v, w) * (1 + z)^(v + w))`, for `x >= 0`\n- Mean: `b * v / (w - 1) if w > 1 else inf`\n- Variance: `b^2 * v * (v + w - 1) / ((w - 1)^2 * (w - 2)) if w > 2 else inf`\n- Where: `z = x / b`; `B` is the beta function\n\n# Algorithm\n\nThe ratio of two gamma variates. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- SciPy: `stats.betaprime(v, w, 0, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Pearson6 pearson6 pearson6_fill(b: f64, v: f64, w: f64) -> f64 = continuous::pearson6::new;
            /// The power distribution, whose distribution function is `x^c` from 0 to 1.
            ///
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe greatest of `c` uniform variates, or the radius of a random point in a ball of `c` dimensions.\n\n# Definition\n\n- Density of `x`: `c * x^(c - 1)`, for `0 <= x <= 1`\n- Mean: `c / (c + 1)`\n- Variance: `c / ((c + 1)^2 * (c + 2))`\n\n# Algorithm\n\n`exp(-E / c)`, for an exponential variate E.\n\n# In other libraries\n\n- NumPy: `rng.power(c)`\n- SciPy: `stats.powerlaw(c)`\n- GSL: `gsl_ran_beta(r, c, 1)`\n- MKL: `vdRngBeta(..., c, 1, 0, 1)`\n- MCKL: `BetaDistribution(c, 1)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Power power power_fill(c: f64) -> f64 = continuous::power::new;
            /// The Raab-Green (raised cosine) distribution.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA bell-shaped stand-in for the normal, with no tails.\n\n# Definition\n\n- Density of `x`: `(1 - cos(2 * pi * z)) / (max - min)`, for `min <= x <= max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 * (1 / 12 - 1 / (2 * pi^2))`\n- Where: `z = (x - min) / (max - min)`\n\n# Algorithm\n\nA uniform point is kept if it passes a rejection test, and reflected if it does not.\n\n# In other libraries\n\n- SciPy: `stats.cosine((min + max) / 2, (max - min) / (2 * pi))`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            RaabGreen raab_green raab_green_fill(min: f64, max: f64) -> f64 = continuous::raab_green::new;
            /// The Rayleigh distribution.
            ///
            /// - `a`: location
            /// - `b`: scale, which is sqrt(2) sigma; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe length of a vector of two normal components: wave heights, wind speeds, miss distances.\n\n# Definition\n\n- Density of `x`: `2 * z * exp(-z^2) / b`, for `x >= a`\n- Mean: `a + b * sqrt(pi) / 2`\n- Variance: `b^2 * (1 - pi / 4)`\n- Where: `z = (x - a) / b`\n\n# Algorithm\n\nThe square root of an exponential variate.\n\n# In other libraries\n\n- NumPy: `a + rng.rayleigh(b / sqrt(2))`\n- SciPy: `stats.rayleigh(a, b / sqrt(2))`\n- GSL: `a + gsl_ran_rayleigh(r, b / sqrt(2))`\n- MKL: `vdRngRayleigh(..., a, b)`\n- C++: `a + std::weibull_distribution(2, b)`\n- MCKL: `a + RayleighDistribution(b / sqrt(2))`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Rayleigh rayleigh rayleigh_fill(a: f64, b: f64) -> f64 = continuous::rayleigh::new;
            /// The stable distribution, in the S1 form.
            ///
            /// - `alpha`: index; `0 < alpha <= 2`
            /// - `beta`: skewness; `-1 <= beta <= 1`
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nSums of many terms with heavy tails: Lévy flights, anomalous diffusion, price changes.\n\n# Definition\n\n- Mean: `a if alpha > 1 else nan`\n- Variance: `2 * b^2 if alpha == 2 else inf`\n\n# Algorithm\n\nThe formula of Chambers, Mallows and Stuck, from a uniform and an exponential variate. See Chambers, Mallows and Stuck (1976).\n\n# In other libraries\n\n- SciPy: `stats.levy_stable(alpha, beta, a, b)`\n- GSL: `a + gsl_ran_levy_skew(r, b, alpha, beta)`\n- MCKL: `StableDistribution(alpha, beta, a, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Stable stable stable_fill(alpha: f64, beta: f64, a: f64, b: f64) -> f64 = continuous::stable::new;
            /// Student's t distribution. Infinite `df` gives the normal.
            ///
            /// - `df`: degrees of freedom; `0 < df <= inf`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe error of a small sample's mean, or noise with outliers.\n\n# Definition\n\n- Density of `x`: `(1 + x^2 / df)^(-(df + 1) / 2) / (sqrt(df) * B(df / 2, 1 / 2))`\n- Mean: `0 if df > 1 else nan`\n- Variance: `df / (df - 2) if df > 2 else inf if df > 1 else nan`\n- Where: `B` is the beta function\n\n# Algorithm\n\nA normal variate, divided by the square root of a gamma variate. See Marsaglia and Tsang (2000).\n\n# In other libraries\n\n- NumPy: `rng.standard_t(df)`\n- SciPy: `stats.t(df)`\n- GSL: `gsl_ran_tdist(r, df)`\n- C++: `std::student_t_distribution(df)`\n- MCKL: `StudentTDistribution(df)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            StudentT student_t student_t_fill(df: f64) -> f64 = continuous::student_t::new;
            /// The triangular distribution.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            /// - `mode`: peak; `min <= mode <= max`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA quantity of which only the least, greatest and most likely values are known.\n\n# Definition\n\n- Density of `x`: `2 * (x - min) / ((max - min) * (mode - min)) if x < mode else 2 * (max - x) / ((max - min) * (max - mode))`, for `min <= x <= max`\n- Mean: `(min + max + mode) / 3`\n- Variance: `((max - min)^2 - (mode - min) * (max - mode)) / 18`\n\n# Algorithm\n\nInversion of the distribution function.\n\n# In other libraries\n\n- NumPy: `rng.triangular(min, mode, max)`\n- SciPy: `stats.triang((mode - min) / (max - min), min, max - min)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Triangular triangular triangular_fill(min: f64, max: f64, mode: f64) -> f64 = continuous::triangular::new;
            /// The normal distribution, kept within an interval.
            ///
            /// - `mu`: mean before truncation
            /// - `sigma`: standard deviation before truncation; `sigma >= 0`
            /// - `min`: lower end; `min >= -inf`
            /// - `max`: upper end; `min <= max <= inf`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA normal quantity with physical limits, or the hidden variable of a probit model.\n\n# Definition\n\n- Density of `x`: `phi((x - mu) / sigma) / (sigma * Z)`, for `min <= x <= max`\n- Mean: `mu + sigma * (phi(l) - phi(h)) / Z`\n- Variance: `sigma^2 * (1 + (l * phi(l) - h * phi(h)) / Z - ((phi(l) - phi(h)) / Z)^2)`\n- Where: `l = (min - mu) / sigma`; `h = (max - mu) / sigma`; `Z = Phi(h) - Phi(l)`; `phi` is the standard normal density; `Phi` is the standard normal distribution function\n\n# Algorithm\n\nInversion, or Robert's rejection method if the interval is narrow or far out in a tail. See Robert (1995).\n\n# In other libraries\n\n- SciPy: `stats.truncnorm((min - mu) / sigma, (max - mu) / sigma, mu, sigma)`\n- GSL: `mu + gsl_ran_gaussian_tail(r, min - mu, sigma)`, for `min > mu` and an infinite `max`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            TruncatedNormal truncated_normal truncated_normal_fill(mu: f64, sigma: f64, min: f64, max: f64) -> f64 = continuous::truncated_normal::new;
            /// The uniform distribution on `[min, max)`.
            ///
            /// - `min`: lower end
            /// - `max`: upper end; `max >= min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA position, an angle, or any quantity of which only the bounds are known.\n\n# Definition\n\n- Density of `x`: `1 / (max - min)`, for `min <= x < max`\n- Mean: `(min + max) / 2`\n- Variance: `(max - min)^2 / 12`\n\n# Algorithm\n\n53 random bits, scaled to the interval.\n\n# In other libraries\n\n- NumPy: `rng.uniform(min, max)`\n- SciPy: `stats.uniform(min, max - min)`\n- GSL: `gsl_ran_flat(r, min, max)`\n- MKL: `vdRngUniform(..., min, max)`\n- C++: `std::uniform_real_distribution(min, max)`\n- MCKL: `UniformRealDistribution(min, max)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Uniform uniform uniform_fill(min: f64, max: f64) -> f64 = continuous::uniform::new;
            /// Uniform on `[0, 1]`, in steps of `2^-53`.
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nWhere both 0 and 1 must be possible.\n\n# Definition\n\n- Density of `x`: `1`, for `0 <= x <= 1`\n- Mean: `1 / 2`\n- Variance: `1 / 12`\n\n# Algorithm\n\nRandom bits, rounded to the nearest multiple of `2^-53`.\n\n# In other libraries\n\n- MCKL: `U01CC`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            UnitClosed unit_closed unit_closed_fill() -> f64 = continuous::uniform::closed;
            /// Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe usual random number. A test `u < p` then succeeds with probability p.\n\n# Definition\n\n- Density of `x`: `1`, for `0 <= x < 1`\n- Mean: `1 / 2`\n- Variance: `1 / 12`\n\n# Algorithm\n\n53 random bits.\n\n# In other libraries\n\n- NumPy: `rng.random()`\n- GSL: `gsl_rng_uniform`\n- MKL: `vdRngUniform(..., 0, 1)`\n- C++: `generate_canonical`\n- MCKL: `U01CO`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            UnitClosedOpen unit_closed_open unit_closed_open_fill() -> f64 = continuous::uniform::closed_open;
            /// Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe argument of a quantile function, which can be infinite at 0 and at 1.\n\n# Definition\n\n- Density of `x`: `1`, for `0 < x < 1`\n- Mean: `1 / 2`\n- Variance: `1 / 12`\n\n# Algorithm\n\n52 random bits, and half a step.\n\n# In other libraries\n\n- GSL: `gsl_rng_uniform_pos`\n- MCKL: `U01OO`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            UnitOpen unit_open unit_open_fill() -> f64 = continuous::uniform::open;
            /// Uniform on `(0, 1]`: from `2^-53` to 1.
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe argument of a logarithm, or a divisor.\n\n# Definition\n\n- Density of `x`: `1`, for `0 < x <= 1`\n- Mean: `1 / 2`\n- Variance: `1 / 12`\n\n# Algorithm\n\n53 random bits, and one step.\n\n# In other libraries\n\n- MCKL: `U01OC`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            UnitOpenClosed unit_open_closed unit_open_closed_fill() -> f64 = continuous::uniform::open_closed;
            /// The von Mises distribution of an angle in radians, from `mu - pi` to `mu + pi`.
            ///
            /// - `mu`: mean direction
            /// - `kappa`: concentration, where 0 gives a uniform angle; `kappa >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nDirections and phases that gather around one value: wind, headings, torsion angles, and the spins of the XY model.\n\n# Definition\n\n- Density of `x`: `exp(kappa * cos(x - mu)) / (2 * pi * I(0, kappa))`, for `mu - pi <= x <= mu + pi`\n- Mean: `mu`\n- Variance: `pi^2 / 3 - 4 * sum((-1)^j * I(j + 1, kappa) / (j + 1)^2, j) / I(0, kappa)`\n- Where: `I` is the modified Bessel function of the first kind\n\n# Algorithm\n\nBest and Fisher's rejection from a wrapped Cauchy distribution, in half angles so that it holds for any `kappa`. See Best and Fisher (1979).\n\n# In other libraries\n\n- NumPy: `mu + rng.vonmises(0, kappa)`\n- SciPy: `stats.vonmises_line(kappa, mu)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            VonMises von_mises von_mises_fill(mu: f64, kappa: f64) -> f64 = continuous::von_mises::new;
            /// The Weibull distribution.
            ///
            /// - `a`: location
            /// - `b`: scale; `b >= 0`
            /// - `c`: shape; `c > 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nLifetimes and strengths. The rate of failure rises with age if `c > 1`, and falls if `c < 1`.\n\n# Definition\n\n- Density of `x`: `c * z^(c - 1) * exp(-z^c) / b`, for `x >= a`\n- Mean: `a + b * Gamma(1 + 1 / c)`\n- Variance: `b^2 * (Gamma(1 + 2 / c) - Gamma(1 + 1 / c)^2)`\n- Where: `z = (x - a) / b`; `Gamma` is the gamma function\n\n# Algorithm\n\n`E^(1 / c)`, for an exponential variate E.\n\n# In other libraries\n\n- NumPy: `a + b * rng.weibull(c)`\n- SciPy: `stats.weibull_min(c, a, b)`\n- GSL: `a + gsl_ran_weibull(r, b, c)`\n- MKL: `vdRngWeibull(..., c, a, b)`\n- C++: `a + std::weibull_distribution(c, b)`\n- MCKL: `a + WeibullDistribution(c, b)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Weibull weibull weibull_fill(a: f64, b: f64, c: f64) -> f64 = continuous::weibull::new;
            /// One trial: 1 for a success, else 0.
            ///
            /// - `p`: probability of success; `0 <= p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nWhether an event of probability `p` happens.\n\n# Definition\n\n- Probability of `k`: `p if k == 1 else 1 - p`, for `0 <= k <= 1`\n- Mean: `p`\n- Variance: `p * (1 - p)`\n\n# Algorithm\n\n63 random bits are compared with `p`.\n\n# In other libraries\n\n- NumPy: `rng.binomial(1, p)`\n- SciPy: `stats.bernoulli(p)`\n- GSL: `gsl_ran_bernoulli(r, p)`\n- MKL: `viRngBernoulli(..., p)`\n- C++: `std::bernoulli_distribution(p)`\n- MCKL: `BernoulliDistribution(p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Bernoulli bernoulli bernoulli_fill(p: f64) -> i64 = discrete::bernoulli::new;
            /// The number of successes in `n` trials.
            ///
            /// - `n`: number of trials; `0 <= n <= 2^53`
            /// - `p`: probability of success; `0 <= p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nHow many of `n` individuals are infected, decay or fail, each on its own with probability `p`.\n\n# Definition\n\n- Probability of `k`: `C(n, k) * p^k * (1 - p)^(n - k)`, for `0 <= k <= n`\n- Mean: `n * p`\n- Variance: `n * p * (1 - p)`\n\n# Algorithm\n\nExact inversion. Probabilities are added up if the variance is below 16. Otherwise a polynomial in a normal variate locates the count, and the distribution function decides the close cases. See Giles (2016).\n\n# In other libraries\n\n- NumPy: `rng.binomial(n, p)`\n- SciPy: `stats.binom(n, p)`\n- GSL: `gsl_ran_binomial(r, p, n)`\n- MKL: `viRngBinomial(..., n, p)`\n- C++: `std::binomial_distribution(n, p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Binomial binomial binomial_fill(n: i64, p: f64) -> i64 = discrete::binomial::new;
            /// The number of failures before the first success.
            ///
            /// - `p`: probability of success; `2^-57 <= p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA wait in whole steps, or the gap between rare events in a sequence.\n\n# Definition\n\n- Probability of `k`: `p * (1 - p)^k`, for `k >= 0`\n- Mean: `(1 - p) / p`\n- Variance: `(1 - p) / p^2`\n\n# Algorithm\n\nThe whole part of an exponential variate.\n\n# In other libraries\n\n- NumPy: `rng.geometric(p) - 1`\n- SciPy: `stats.geom(p, -1)`\n- GSL: `gsl_ran_geometric(r, p) - 1`\n- MKL: `viRngGeometric(..., p)`\n- C++: `std::geometric_distribution(p)`\n- MCKL: `GeometricDistribution(p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Geometric geometric geometric_fill(p: f64) -> i64 = discrete::geometric::new;
            /// The number of marked items among `n` that are drawn without replacement.
            ///
            /// - `n`: items drawn; `0 <= n <= total`
            /// - `total`: all items; `0 <= total <= 2^53`
            /// - `marked`: marked items; `0 <= marked <= total`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nDefects in a sample from a batch, or tagged animals in a second catch.\n\n# Definition\n\n- Probability of `k`: `C(marked, k) * C(total - marked, n - k) / C(total, n)`, for `0 <= k <= n`\n- Mean: `n * f`\n- Variance: `n * f * (1 - f) * (total - n) / (total - 1)`\n- Where: `f = marked / total`\n\n# Algorithm\n\nExact inversion. Probabilities are added up if the variance is below 16. Otherwise a polynomial in a normal variate locates the count, and the distribution function decides the close cases. See Giles (2016).\n\n# In other libraries\n\n- NumPy: `rng.hypergeometric(marked, total - marked, n)`\n- SciPy: `stats.hypergeom(total, marked, n)`\n- GSL: `gsl_ran_hypergeometric(r, marked, total - marked, n)`\n- MKL: `viRngHypergeometric(..., total, n, marked)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Hypergeometric hypergeometric hypergeometric_fill(n: i64, total: i64, marked: i64) -> i64 = discrete::hypergeometric::new;
            /// The logarithmic series distribution, on 1, 2, 3 and so on.
            ///
            /// - `p`: shape; `0 <= p < 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe number of individuals of a species, or of items in a purchase.\n\n# Definition\n\n- Probability of `k`: `p^k / (k * L)`, for `k >= 1`\n- Mean: `p / ((1 - p) * L)`\n- Variance: `p * (L - p) / ((1 - p) * L)^2`\n- Where: `L = -ln(1 - p)`\n\nWith `p = 0` every variate is 1.\n\n# Algorithm\n\nA geometric variate whose own parameter is random. See Kemp (1981).\n\n# In other libraries\n\n- NumPy: `rng.logseries(p)`\n- SciPy: `stats.logser(p)`\n- GSL: `gsl_ran_logarithmic(r, p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            LogSeries log_series log_series_fill(p: f64) -> i64 = discrete::log_series::new;
            /// The number of failures before success number `s`. C and C++ silently cut a size such
            /// as 0.16 down to a whole number: for that, use `randist_negative_binomial_real`.
            ///
            /// - `s`: number of successes; `0 <= s <= 2^51`
            /// - `p`: probability of success; `0 < p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nCounts that vary more than Poisson counts do.\n\n# Definition\n\n- Probability of `k`: `C(s + k - 1, k) * p^s * (1 - p)^k`, for `k >= 0`\n- Mean: `s * (1 - p) / p`\n- Variance: `s * (1 - p) / p^2`\n\nThe parameters must keep the variates below `2^52`.\n\n# Algorithm\n\nA Poisson variate whose mean is a gamma variate. See Marsaglia and Tsang (2000); Giles (2016).\n\n# In other libraries\n\n- NumPy: `rng.negative_binomial(s, p)`\n- SciPy: `stats.nbinom(s, p)`\n- GSL: `gsl_ran_negative_binomial(r, p, s)`\n- MKL: `viRngNegBinomial(..., s, p)`\n- C++: `std::negative_binomial_distribution(s, p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            NegativeBinomial negative_binomial negative_binomial_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::new;
            /// The negative binomial distribution of any size `s`, whole or not. For a mean m and a
            /// dispersion k, `s` is k and `p` is k / (k + m). A whole size gives the values of
            /// `negative_binomial`.
            ///
            /// - `s`: size; `0 <= s <= 2^51`
            /// - `p`: probability of success; `0 < p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nCounts that vary more than Poisson counts do, such as the infections that one case causes.\n\n# Definition\n\n- Probability of `k`: `Gamma(s + k) * p^s * (1 - p)^k / (Gamma(s) * factorial(k))`, for `k >= 0`\n- Mean: `s * (1 - p) / p`\n- Variance: `s * (1 - p) / p^2`\n- Where: `Gamma` is the gamma function\n\nThe parameters must keep the variates below `2^52`.\n\n# Algorithm\n\nA Poisson variate whose mean is a gamma variate. Probabilities are added up instead if `s` is not whole, the mean is below 16 and `p` is at least 1/64. See Marsaglia and Tsang (2000); Giles (2016).\n\n# In other libraries\n\n- NumPy: `rng.negative_binomial(s, p)`\n- SciPy: `stats.nbinom(s, p)`\n- GSL: `gsl_ran_negative_binomial(r, p, s)`\n- MKL: `viRngNegBinomial(..., s, p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            NegativeBinomialReal negative_binomial_real negative_binomial_real_fill(s: f64, p: f64) -> i64 = discrete::negative_binomial::real;
            /// The number of trials up to and including success number `s`.
            ///
            /// - `s`: number of successes; `0 <= s <= 2^51`
            /// - `p`: probability of success; `0 < p <= 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nHow many attempts it takes to collect `s` successes.\n\n# Definition\n\n- Probability of `k`: `C(k - 1, s - 1) * p^s * (1 - p)^(k - s)`, for `k >= s`\n- Mean: `s / p`\n- Variance: `s * (1 - p) / p^2`\n\nThe parameters must keep the number of failures below `2^52`.\n\n# Algorithm\n\nAs `s + negative_binomial(s, p)`. See Marsaglia and Tsang (2000); Giles (2016).\n\n# In other libraries\n\n- NumPy: `s + rng.negative_binomial(s, p)`\n- SciPy: `stats.nbinom(s, p, s)`\n- GSL: `s + gsl_ran_pascal(r, p, s)`\n- MKL: `s + viRngNegBinomial(..., s, p)`\n- C++: `s + std::negative_binomial_distribution(s, p)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Pascal pascal pascal_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::pascal;
            /// The Poisson distribution.
            ///
            /// - `mu`: mean; `0 <= mu <= 2^52`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe number of independent events in a given time or region: decays, photons, arrivals, mutations.\n\n# Definition\n\n- Probability of `k`: `mu^k * exp(-mu) / factorial(k)`, for `k >= 0`\n- Mean: `mu`\n- Variance: `mu`\n\n# Algorithm\n\nExact inversion. Probabilities are added up if the variance is below 16. Otherwise a polynomial in a normal variate locates the count, and the distribution function decides the close cases. See Giles (2016).\n\n# In other libraries\n\n- NumPy: `rng.poisson(mu)`\n- SciPy: `stats.poisson(mu)`\n- GSL: `gsl_ran_poisson(r, mu)`\n- MKL: `viRngPoisson(..., mu)`\n- C++: `std::poisson_distribution(mu)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Poisson poisson poisson_fill(mu: f64) -> i64 = discrete::poisson::new;
            /// The integers from `i` to `j`, both included, equally likely.
            ///
            /// - `i`: lowest value
            /// - `j`: highest value; `j >= i`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA die, an index into an array, or a site of a lattice.\n\n# Definition\n\n- Probability of `k`: `1 / (j - i + 1)`, for `i <= k <= j`\n- Mean: `(i + j) / 2`\n- Variance: `((j - i + 1)^2 - 1) / 12`\n\n# Algorithm\n\nLemire's multiplication, with a rare rejection that removes all bias. See Lemire (2019).\n\n# In other libraries\n\n- NumPy: `rng.integers(i, j + 1)`\n- SciPy: `stats.randint(i, j + 1)`\n- GSL: `i + gsl_rng_uniform_int(r, j - i + 1)`\n- MKL: `viRngUniform(..., i, j + 1)`\n- C++: `std::uniform_int_distribution(i, j)`\n- MCKL: `UniformIntDistribution(i, j)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            UniformDiscrete uniform_discrete uniform_discrete_fill(i: i64, j: i64) -> i64 = discrete::uniform_discrete::new;
            /// Zipf's distribution, or the zeta distribution: a power law on 1, 2, 3 and so on. A
            /// variate beyond 2^63 - 1 is given as that number.
            ///
            /// - `c`: exponent; `c > 1`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nRanks and sizes with a heavy tail: of words, cities or requests to a cache.\n\n# Definition\n\n- Probability of `k`: `k^(-c) / zeta(c)`, for `k >= 1`\n- Mean: `zeta(c - 1) / zeta(c) if c > 2 else inf`\n- Variance: `zeta(c - 2) / zeta(c) - (zeta(c - 1) / zeta(c))^2 if c > 3 else inf`\n- Where: `zeta` is Riemann's zeta function\n\nOne variate in 80 passes `2^63 - 1` at `c = 1.1`, and one in 4 billion at `c = 1.5`. NumPy draws those again, which changes the other probabilities. The functions are those of the whole distribution. For ranks from 1 to n, truncate it.\n\n# Algorithm\n\nRejection from a continuous power law. See Hörmann and Derflinger (1996).\n\n# In other libraries\n\n- NumPy: `rng.zipf(c)`\n- SciPy: `stats.zipf(c)`\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Zipf zipf zipf_fill(c: f64) -> i64 = discrete::zipf::new;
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
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nThe scatter of shots or of a beam about an aim point.\n\n# Definition\n\nThe density is the product of those of `normal(mu_x, sigma_x)` and `normal(mu_y, sigma_y)`.\n\n# Algorithm\n\nTwo normal variates. See McFarland (2016).\n\n# In other libraries\n\n- GSL: `gsl_ran_bivariate_gaussian(r, sigma_x, sigma_y, 0)`, with means of 0\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            BivariateNormal bivariate_normal bivariate_normal_fill(mu_x, sigma_x, mu_y, sigma_y);
            /// A point `(x, y)`, uniform inside the ellipse that touches the four sides of a box.
            ///
            /// - `x_min`: lower end of x
            /// - `x_max`: upper end of x; `x_max >= x_min`
            /// - `y_min`: lower end of y
            /// - `y_max`: upper end of y; `y_max >= y_min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA random point on a disc or an elliptical target.\n\n# Algorithm\n\nA uniform point in the unit disc, stretched and moved.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            BivariateUniform bivariate_uniform bivariate_uniform_fill(x_min, x_max, y_min, y_max);
            /// A point `(r, theta)` in polar coordinates, uniform by area over a sector of a ring.
            ///
            /// - `r_min`: inner radius; `r_min >= 0`
            /// - `r_max`: outer radius; `r_max >= r_min`
            /// - `theta_min`: lower end of the angle
            /// - `theta_max`: upper end of the angle; `theta_max >= theta_min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nA random point on a disc, a ring or a sector of one.\n\n# Algorithm\n\nInversion, for each coordinate.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            CircularUniform circular_uniform circular_uniform_fill(r_min, r_max, theta_min, theta_max);
            /// A point `(x, y)` of two correlated normal variates.
            ///
            /// - `r`: correlation; `-1 <= r <= 1`
            /// - `mu_x`: mean of x
            /// - `sigma_x`: standard deviation of x; `sigma_x >= 0`
            /// - `mu_y`: mean of y
            /// - `sigma_y`: standard deviation of y; `sigma_y >= 0`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nTwo measurements whose errors are correlated.\n\n# Algorithm\n\nTwo independent normal variates, sheared, stretched and moved. See McFarland (2016).\n\n# In other libraries\n\n- GSL: `gsl_ran_bivariate_gaussian(r, sigma_x, sigma_y, r)`, with means of 0\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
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
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nTwo bounded quantities that are correlated.\n\n# Algorithm\n\nA uniform point in the unit disc, sheared, stretched and moved.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            CorrUniform corr_uniform corr_uniform_fill(r, x_min, x_max, y_min, y_max);
            /// A direction `(theta, phi)`, uniform by area over a patch of the sphere.
            ///
            /// - `theta_min`: lower end of the polar angle; `0 <= theta_min <= pi`
            /// - `theta_max`: upper end of the polar angle; `theta_min <= theta_max <= pi`
            /// - `phi_min`: lower end of the azimuth
            /// - `phi_max`: upper end of the azimuth; `phi_max >= phi_min`
            #[cfg_attr(doc, doc = "\n\n# Typical use\n\nIsotropic emission or scattering, within a cone or in all directions.\n\n# Algorithm\n\nInversion, for each coordinate.\n\n# Errors\n\n[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. A draw can also [fail in its engine](crate::Rng#errors).")]
            Spherical spherical spherical_fill(theta_min, theta_max, phi_min, phi_max);
        }
    };
}
pub(crate) use pairs;
