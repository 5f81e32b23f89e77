//! The univariate laws, listed once. The Rust methods, the C functions and lookup by name all
//! come from this list, and the comments are their documentation.

/// Calls `$each!` with the whole list. An entry names the `Spec` variant, the law, its fill, its
/// parameters, its type and the function that checks the parameters and builds its kernel.
macro_rules! catalogue {
    ($each:ident) => {
        $each! {
            /// The arcsine law on `[min, max]`.
            Arcsine arcsine arcsine_fill(min: f64, max: f64) -> f64 = continuous::arcsine::new;
            /// The beta law with shapes `v, w > 0`, stretched to `[min, max]`.
            Beta beta beta_fill(v: f64, w: f64, min: f64, max: f64) -> f64 = continuous::beta::new;
            /// The Cauchy law with location `a` and half width `b >= 0`.
            Cauchy cauchy cauchy_fill(a: f64, b: f64) -> f64 = continuous::cauchy::new;
            /// The chi-square law with `df > 0` degrees of freedom.
            ChiSquare chi_square chi_square_fill(df: f64) -> f64 = continuous::gamma::chi_square;
            /// The law whose density is one arch of a cosine over `[min, max]`.
            Cosine cosine cosine_fill(min: f64, max: f64) -> f64 = continuous::cosine::new;
            /// The law on `[min, max]` whose density falls logarithmically from the centre.
            DoubleLog double_log double_log_fill(min: f64, max: f64) -> f64 = continuous::double_log::new;
            /// The sum of `c >= 1` exponentials of scale `b >= 0`.
            Erlang erlang erlang_fill(b: f64, c: i64) -> f64 = continuous::gamma::erlang;
            /// The exponential law with location `a` and scale (not rate) `b >= 0`.
            Exponential exponential exponential_fill(a: f64, b: f64) -> f64 = continuous::exponential::new;
            /// The law of the smallest extreme value, with location `a` and scale `b >= 0`.
            ExtremeValue extreme_value extreme_value_fill(a: f64, b: f64) -> f64 = continuous::extreme_value::new;
            /// The F law with `v, w > 0` degrees of freedom.
            FRatio f_ratio f_ratio_fill(v: f64, w: f64) -> f64 = continuous::pearson6::f_ratio;
            /// The gamma law with location `a`, scale `b >= 0` and shape `c > 0`.
            Gamma gamma gamma_fill(a: f64, b: f64, c: f64) -> f64 = continuous::gamma::new;
            /// The law of the largest extreme value, with location `a` and scale `b >= 0`.
            Gumbel gumbel gumbel_fill(a: f64, b: f64) -> f64 = continuous::gumbel::new;
            /// The Laplace law with location `a` and scale `b >= 0`.
            Laplace laplace laplace_fill(a: f64, b: f64) -> f64 = continuous::laplace::new;
            /// The Levy law with location `a` and scale `b >= 0`.
            Levy levy levy_fill(a: f64, b: f64) -> f64 = continuous::levy::new;
            /// The law on `[min, max]` whose density falls logarithmically from `min`.
            Logarithmic logarithmic logarithmic_fill(min: f64, max: f64) -> f64 = continuous::logarithmic::new;
            /// The logistic law with location `a` and scale `b >= 0`.
            Logistic logistic logistic_fill(a: f64, b: f64) -> f64 = continuous::logistic::new;
            /// The law of `a + exp(X)`, for X normal with mean `mu` and deviation `sigma >= 0`.
            Lognormal lognormal lognormal_fill(a: f64, mu: f64, sigma: f64) -> f64 = continuous::lognormal::new;
            /// The normal law with mean `mu` and standard deviation `sigma >= 0`.
            Normal normal normal_fill(mu: f64, sigma: f64) -> f64 = continuous::normal::new;
            /// The law whose density is a parabola that vanishes at `min` and `max`.
            Parabolic parabolic parabolic_fill(min: f64, max: f64) -> f64 = continuous::parabolic::new;
            /// The Pareto law on `x >= 1` with shape `c > 0`.
            Pareto pareto pareto_fill(c: f64) -> f64 = continuous::pareto::new;
            /// Pearson's type 5 (inverse gamma) with scale `b >= 0` and shape `c > 0`.
            Pearson5 pearson5 pearson5_fill(b: f64, c: f64) -> f64 = continuous::pearson5::new;
            /// Pearson's type 6 (beta prime) with scale `b >= 0` and shapes `v, w > 0`.
            Pearson6 pearson6 pearson6_fill(b: f64, v: f64, w: f64) -> f64 = continuous::pearson6::new;
            /// The law on `[0, 1]` with distribution function `x^c`, for `c > 0`.
            Power power power_fill(c: f64) -> f64 = continuous::power::new;
            /// The Raab-Green (raised cosine) law on `[min, max]`.
            RaabGreen raab_green raab_green_fill(min: f64, max: f64) -> f64 = continuous::raab_green::new;
            /// The Rayleigh law with location `a` and scale `b >= 0`, which is `sqrt(2)` sigma.
            Rayleigh rayleigh rayleigh_fill(a: f64, b: f64) -> f64 = continuous::rayleigh::new;
            /// The stable law in the S1 form: index `alpha` in `(0, 2]`, skewness `beta` in `[-1, 1]`,
            /// location `a` and scale `b >= 0`.
            Stable stable stable_fill(alpha: f64, beta: f64, a: f64, b: f64) -> f64 = continuous::stable::new;
            /// Student's t with `df > 0` degrees of freedom. Infinity gives the normal law.
            StudentT student_t student_t_fill(df: f64) -> f64 = continuous::student_t::new;
            /// The triangular law with `min <= mode <= max`.
            Triangular triangular triangular_fill(min: f64, max: f64, mode: f64) -> f64 = continuous::triangular::new;
            /// The normal law of `mu` and `sigma`, kept within `[min, max]`. Either end can be infinite.
            TruncatedNormal truncated_normal truncated_normal_fill(mu: f64, sigma: f64, min: f64, max: f64) -> f64 = continuous::truncated_normal::new;
            /// The uniform law on `[min, max)`.
            Uniform uniform uniform_fill(min: f64, max: f64) -> f64 = continuous::uniform::new;
            /// Uniform on `[0, 1]`, in steps of `2^-53`.
            UnitClosed unit_closed unit_closed_fill() -> f64 = continuous::uniform::closed;
            /// Uniform on `[0, 1)`: from 0 to `1 - 2^-53`.
            UnitClosedOpen unit_closed_open unit_closed_open_fill() -> f64 = continuous::uniform::closed_open;
            /// Uniform on `(0, 1)`: from `2^-53` to `1 - 2^-53`.
            UnitOpen unit_open unit_open_fill() -> f64 = continuous::uniform::open;
            /// Uniform on `(0, 1]`: from `2^-53` to 1.
            UnitOpenClosed unit_open_closed unit_open_closed_fill() -> f64 = continuous::uniform::open_closed;
            /// The Weibull law with location `a`, scale `b >= 0` and shape `c > 0`.
            Weibull weibull weibull_fill(a: f64, b: f64, c: f64) -> f64 = continuous::weibull::new;

            /// 1 with probability `p`, else 0.
            Bernoulli bernoulli bernoulli_fill(p: f64) -> i64 = discrete::bernoulli::new;
            /// Successes in `n <= 2^53` trials of probability `p`.
            Binomial binomial binomial_fill(n: i64, p: f64) -> i64 = discrete::binomial::new;
            /// Failures before the first success, for `2^-57 <= p <= 1`.
            Geometric geometric geometric_fill(p: f64) -> i64 = discrete::geometric::new;
            /// Marked items among `n` drawn without replacement from `total <= 2^53`, of which
            /// `marked` are marked.
            Hypergeometric hypergeometric hypergeometric_fill(n: i64, total: i64, marked: i64) -> i64 = discrete::hypergeometric::new;
            /// Failures before success number `s`, for `0 < p <= 1`.
            NegativeBinomial negative_binomial negative_binomial_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::new;
            /// Trials up to and including success number `s`, for `0 < p <= 1`.
            Pascal pascal pascal_fill(s: i64, p: f64) -> i64 = discrete::negative_binomial::pascal;
            /// The Poisson law with mean `0 <= mu <= 2^52`.
            Poisson poisson poisson_fill(mu: f64) -> i64 = discrete::poisson::new;
            /// The integers from `i` to `j`, both included, equally likely.
            UniformDiscrete uniform_discrete uniform_discrete_fill(i: i64, j: i64) -> i64 = discrete::uniform_discrete::new;
        }
    };
}
pub(crate) use catalogue;
