"""The reference for each continuous distribution. `model.reference` explains the arguments."""

import math
from typing import Any

import mpmath as mp
from model import Function, Grid, Law, own, placed, reference
from scipy import stats


def beta_cdf(v: Any, w: Any, z: Any) -> Any:
    return mp.betainc(v, w, 0, z, regularized=True)


def gamma_pdf(c: Any, z: Any) -> Any:
    return z ** (c - 1) * mp.exp(-z) / mp.gamma(c)


def logarithmic_cdf(z: Any) -> Any:
    return z * (1 - mp.log(z)) if z else z


def poisson_mixture(count: Any, first: Any, step: Any, ratio: Function) -> Any:
    """The mean, over a Poisson j, of probabilities that start at `first` and fall by steps.
    Step j + 1 is `ratio(j)` times step j. The error is absolute."""
    j, weight, total = 0, mp.exp(-count), 0
    while j <= count or weight > mp.eps:
        total += weight * first
        first, step, weight, j = first - step, step * ratio(j), weight * count / (j + 1), j + 1
    return total


def bessel_ratios(kappa: Any) -> list[Any]:
    """I_n(kappa) / I_0(kappa) from n = 1 until it is negligible, by backward recurrence."""
    last = int(mp.sqrt(2 * mp.mp.prec * kappa)) + mp.mp.prec // 4
    values = [mp.mpf(0), mp.mpf(1)]
    for n in range(last, 0, -1):
        values.append(values[-2] + 2 * n / kappa * values[-1])
    return [value / values[-1] for value in values[-2::-1]]


@reference(sampled="-1 3", evaluated="0 3")
def arcsine(low: Any, high: Any) -> Law:
    return beta(0.5, 0.5, low, high)


@reference(
    sampled="2 5 -1 3; .5 .5 0 1; .3 2 0 1; 2 .6 0 1; 1 1 0 1; 1 3 0 1; .05 .9 0 1; 1e5 3e5 0 1",
    evaluated="2 5 0 1; .3 1.7 0 4; 80 120 -1 0; 3 .5 -2 0",
)
def beta(v: Any, w: Any, low: Any, high: Any) -> Law:
    def pdf(z: Any) -> Any:
        return z ** (v - 1) * (1 - z) ** (w - 1) / mp.beta(v, w)

    return placed(stats.beta, [v, w], low, high - low, pdf, lambda z: beta_cdf(v, w, z))


@reference(sampled="1 2")
def cauchy(a: Any, b: Any) -> Law:
    def pdf(z: Any) -> Any:
        return 1 / (mp.pi * (1 + z * z))

    return placed(stats.cauchy, [], a, b, pdf, lambda z: mp.atan2(1, -z) / mp.pi)


@reference(sampled=".5; 1; 2; 7.5", evaluated="1; 40")
def chi_square(df: Any) -> Law:
    return gamma(0, 2, df / 2)


@reference(sampled="-1 3", evaluated="0 5")
def cosine(low: Any, high: Any) -> Law:
    centre, scale = (low + high) / 2, (high - low) * 2 / mp.pi
    return placed(
        stats.anglit, [], centre, scale, lambda z: mp.cos(2 * z), lambda z: (1 + mp.sin(2 * z)) / 2
    )


@reference(sampled="-1 3", evaluated="0 3")
def double_log(low: Any, high: Any) -> Law:
    def cdf(z: Any) -> Any:
        return (1 + mp.sign(2 * z - 1) * logarithmic_cdf(abs(2 * z - 1))) / 2

    return own(low, high, lambda z: -mp.log(abs(2 * z - 1)) if z != 0.5 else 0, cdf)


@reference(sampled="2 1; 2 3; 1 1000", evaluated="2 7")
def erlang(b: Any, c: Any) -> Law:
    return gamma(0, b, c)


@reference(sampled="0 1; -3 .5", evaluated="0 2.5")
def exponential(a: Any, b: Any) -> Law:
    return weibull(a, b, 1)


@reference(sampled="1 2")
def extreme_value(a: Any, b: Any) -> Law:
    return placed(
        stats.gumbel_l, [], a, b, lambda z: mp.exp(z - mp.exp(z)), lambda z: -mp.expm1(-mp.exp(z))
    )


@reference(sampled="1 1; 2 2; 5 10; .7 40", evaluated="3 11")
def f_ratio(v: Any, w: Any) -> Law:
    return pearson6(w / v, v / 2, w / 2)


@reference(
    sampled="0 1 .01; 0 1 .5; 0 1 .999; 0 1 1; 0 1 1.001; 0 1 2.5; 0 1 30; 0 1 1e6; 1 2 3",
    evaluated="0 1 .1; 1 2 2.5; 0 1 500",
)
def gamma(a: Any, b: Any, c: Any) -> Law:
    def cdf(z: Any) -> Any:
        return mp.gammainc(c, 0, z, regularized=True)

    return placed(stats.gamma, [c], a, b, lambda z: gamma_pdf(c, z), cdf)


@reference(sampled="1 2")
def gumbel(a: Any, b: Any) -> Law:
    return placed(
        stats.gumbel_r, [], a, b, lambda z: mp.exp(-z - mp.exp(-z)), lambda z: mp.exp(-mp.exp(-z))
    )


@reference(
    sampled="1.5 4; 1 1; 1 1e-3; 2 1e6; 1e12 1",
    evaluated="1 .01; 3 2000",
    extreme="1e-200 3e-200; 1e200 1e196; 1 1e8",
)
def inverse_gaussian(mu: Any, lam: Any) -> Law:
    def pdf(z: Any) -> Any:
        return mp.npdf((z * lam / mu - 1) / mp.sqrt(z)) * z**-1.5

    def cdf(z: Any) -> Any:
        drift, level = mp.sqrt(z) * lam / mu, 1 / mp.sqrt(z)
        return mp.ncdf(drift - level) + mp.exp(2 * lam / mu) * mp.ncdf(-drift - level)

    return placed(stats.invgauss, [mu / lam], 0, lam, pdf, cdf)


@reference(sampled="1 2")
def laplace(a: Any, b: Any) -> Law:
    def cdf(z: Any) -> Any:
        return mp.exp(z) / 2 if z < 0 else 1 - mp.exp(-z) / 2

    return placed(stats.laplace, [], a, b, lambda z: mp.exp(-abs(z)) / 2, cdf)


@reference(sampled="1 2", evaluated="0 1.5")
def levy(a: Any, b: Any) -> Law:
    def pdf(z: Any) -> Any:
        return mp.npdf(z**-0.5) * z**-1.5

    return placed(stats.levy, [], a, b, pdf, lambda z: 2 * mp.ncdf(-(z**-0.5)))


@reference(
    sampled="1e-200; 1e-5; .3; .999; 1; 2.5; 1e6", evaluated=".01; 400", extreme="1e-5; 1e-200"
)
def log_gamma(c: Any) -> Law:
    def pdf(z: Any) -> Any:
        # Farther out the density is far below any double, and mpmath would take for ever.
        return mp.exp(c * z - mp.exp(z) - mp.loggamma(c)) if z < 100 else mp.mpf(0)

    def cdf(z: Any) -> Any:
        y = mp.exp(z)
        return pdf(z) / c * mp.hyp1f1(1, c + 1, y)

    return placed(stats.loggamma, [c], 0, 1, pdf, cdf)


@reference(sampled="-1 3", evaluated="0 3")
def logarithmic(low: Any, high: Any) -> Law:
    return own(low, high, lambda z: -mp.log(z), logarithmic_cdf)


@reference(sampled="1 2")
def logistic(a: Any, b: Any) -> Law:
    return placed(
        stats.logistic, [], a, b, lambda z: mp.sech(z / 2) ** 2 / 4, lambda z: 1 / (1 + mp.exp(-z))
    )


@reference(sampled="1 .5 .8; 0 0 50", evaluated="0 .5 1.2", extreme="0 -600 30; 0 650 4")
def lognormal(a: Any, mu: Any, sigma: Any) -> Law:
    def pdf(z: Any) -> Any:
        return mp.npdf(mp.log(z), 0, sigma) / z

    return placed(stats.lognorm, [sigma], a, mp.exp(mu), pdf, lambda z: mp.ncdf(mp.log(z) / sigma))


@reference(sampled="0 1; -3 .5", evaluated="0 2.5")
def maxwell(a: Any, b: Any) -> Law:
    def cdf(z: Any) -> Any:
        return mp.gammainc(1.5, 0, z * z / 2, regularized=True)

    return placed(stats.maxwell, [], a, b, lambda z: 2 * z * z * mp.npdf(z), cdf)


@reference(
    sampled="5 2.5; .05 .3; .5 8; .999 2; 1 2; 1.001 2; 2 0; 2.9 1; 3 1; 4 1e6",
    evaluated="1 .5; 2 30; 300 1000; 3 0",
    extreme=".04 12; 1e-3 200; 7 1e-200; 4 2e4",
)
def noncentral_chi_square(df: Any, lam: Any) -> Law:
    c, count = df / 2, lam / 2

    def pdf(x: Any) -> Any:
        return gamma_pdf(c, x / 2) / 2 * mp.exp(-count) * mp.hyp0f1(c, count * x / 2)

    def cdf(x: Any) -> Any:
        z = x / 2
        first = mp.gammainc(c, 0, z, regularized=True)
        return poisson_mixture(count, first, gamma_pdf(c + 1, z), lambda j: z / (c + j + 1))

    return placed(stats.ncx2, [df, lam], 0, 1, pdf, cdf)


@reference(
    sampled="5 10 2.5; .5 .7 3; .5 6 3; 1 1 1; 1 2 4; 2.5 1.5 1; 3 40 1e4",
    evaluated="1 7 .5; 2 5 30; 40 300 500",
    extreme=".04 .1 12; .5 60 40; 7 3 1e-200; 4 9 2e4",
)
def noncentral_f(v: Any, w: Any, lam: Any) -> Law:
    a, b, count, central = v / 2, w / 2, lam / 2, f_ratio(v, w)

    def pdf(x: Any) -> Any:
        assert central.pdf is not None
        return central.pdf(x) * mp.exp(-count) * mp.hyp1f1(a + b, a, count * v * x / (v * x + w))

    def cdf(x: Any) -> Any:
        y, rest = v * x / (v * x + w), w / (v * x + w)
        first, step = beta_cdf(a, b, y), y**a * rest**b / (a * mp.beta(a, b))
        return poisson_mixture(count, first, step, lambda j: y * (a + b + j) / (a + j + 1))

    return placed(stats.ncf, [v, w, lam], 0, 1, pdf, cdf)


@reference(sampled="0 1; -3 .5")
def normal(mu: Any, sigma: Any) -> Law:
    return placed(stats.norm, [], mu, sigma, mp.npdf, mp.ncdf)


@reference(sampled="-1 3", evaluated="0 3")
def parabolic(low: Any, high: Any) -> Law:
    return beta(2, 2, low, high)


@reference(sampled=".1; 3", evaluated="2.5; 1.5; .5")
def pareto(c: Any) -> Law:
    return placed(stats.pareto, [c], 0, 1, lambda z: c * z ** (-c - 1), lambda z: 1 - z**-c)


@reference(sampled="2 .4; 2 1; 2 3", evaluated="2 3.5")
def pearson5(b: Any, c: Any) -> Law:
    def cdf(z: Any) -> Any:
        return mp.gammainc(c, 1 / z, mp.inf, regularized=True)

    return placed(stats.invgamma, [c], 0, b, lambda z: gamma_pdf(c, 1 / z) / z**2, cdf)


@reference(sampled="10 3 5; 2 .4 .7; 1 1 .5", evaluated="10 3 5; 1 .5 2.5")
def pearson6(b: Any, v: Any, w: Any) -> Law:
    def pdf(z: Any) -> Any:
        return z ** (v - 1) * (1 + z) ** (-v - w) / mp.beta(v, w)

    return placed(stats.betaprime, [v, w], 0, b, pdf, lambda z: beta_cdf(v, w, z / (1 + z)))


@reference(sampled=".1; 3", evaluated=".7; 4")
def power(c: Any) -> Law:
    return beta(c, 1, 0, 1)


@reference(sampled="-1 3", evaluated="0 3")
def raab_green(low: Any, high: Any) -> Law:
    def cdf(z: Any) -> Any:
        return (mp.pi + z + mp.sin(z)) / (2 * mp.pi)

    centre, scale = (low + high) / 2, (high - low) / (2 * mp.pi)
    return placed(stats.cosine, [], centre, scale, lambda z: (1 + mp.cos(z)) / (2 * mp.pi), cdf)


@reference(sampled="1 2", evaluated="0 2")
def rayleigh(a: Any, b: Any) -> Law:
    return weibull(a, b, 2)


@reference(
    sampled="""1 -.5 1000 100; 1.5 .5 1 2; 2 .3 0 1; 1 0 0 1; .5 1 0 1; .7 -.4 0 1; 1.3 -1 0 1;
    .999999 -.5 0 1; 1.000001 -.5 0 1""",
    evaluated="2 .3 1 2; 1 0 1 2; .5 1 1 2",
    extreme="1 0 0 1e-250; .5 1 0 1e-250",
)
def stable(alpha: Any, skew: Any, a: Any, b: Any) -> Law:
    closed = normal(a, b * mp.sqrt(2)) if alpha == 2 else None
    closed = closed or {(1, 0): cauchy(a, b), (0.5, 1): levy(a, b)}.get((alpha, skew))
    alpha, skew, a, b = map(float, (alpha, skew, a, b))
    peer = stats.levy_stable(alpha, skew, loc=a, scale=b)
    # Next to alpha = 1 the S1 form lies far from its location, and tends to the one at 1.
    if 0 < abs(alpha - 1) < 1e-4:
        peer = stats.levy_stable(1, skew, loc=a + b * skew * math.tan(math.pi * alpha / 2))
    centre = peer.kwds["loc"] + (2 / math.pi * skew * b * math.log(b) if alpha == 1 else 0)

    def place(p: float) -> Any:
        # SciPy's integral is not accurate in the far tails.
        return centre + b * (0.013 + math.tan(math.pi * (min(max(p, 0.03), 0.97) - 0.5)))

    return closed or Law(peer, None, grid=Grid(peer.cdf, place))


@reference(sampled=".3; 1; 2; 5; 1e6; inf", evaluated="1.5; 7.5; 300")
def student_t(df: Any) -> Law:
    def pdf(z: Any) -> Any:
        return (1 + z * z / df) ** (-(df + 1) / 2) / mp.sqrt(df) / mp.beta(df / 2, 0.5)

    def cdf(z: Any) -> Any:
        tail = beta_cdf(df / 2, 0.5, df / (df + z * z)) / 2
        return tail if z < 0 else 1 - tail

    return placed(stats.t, [df], 0, 1, pdf, cdf)


@reference(sampled="-1 3 0; 0 1 0; 0 1 1", evaluated="0 4 1")
def triangular(low: Any, high: Any, mode: Any) -> Law:
    c = (mode - low) / (high - low)

    def pdf(z: Any) -> Any:
        return 2 * z / c if z < c else 2 * (1 - z) / (1 - c)

    def cdf(z: Any) -> Any:
        return z * z / c if z < c else 1 - (1 - z) ** 2 / (1 - c)

    return placed(stats.triang, [c], low, high - low, pdf, cdf)


@reference(
    sampled="""1 2 0 4; 1 2 -inf -20; 0 1 -inf inf; 0 1 5.99 inf; 0 1 6.01 inf; 0 1 10 11;
    0 1 38 inf; 0 1 -0.005 0.010599999999999998; 0 1 -0.005 0.010699999999999998;
    0 1 0.5 0.5156; 0 1 0.5 0.5157; 0 1 3 3.0156; 0 1 3 3.0157""",
    evaluated="1 2 0 4; 0 1 5 inf; 3 1 -inf 0",
)
def truncated_normal(mu: Any, sigma: Any, low: Any, high: Any) -> Law:
    ends = [(low - mu) / sigma, (high - mu) / sigma]

    def mass(z: Any) -> Any:
        return mp.ncdf(-ends[0]) - mp.ncdf(-z)

    def pdf(z: Any) -> Any:
        return mp.npdf(z) / mass(ends[1])

    return placed(stats.truncnorm, ends, mu, sigma, pdf, lambda z: mass(z) / mass(ends[1]))


@reference(sampled="-1 3; 85189995 85190021; 0 1e-300", evaluated="0 3")
def uniform(low: Any, high: Any) -> Law:
    return beta(1, 1, low, high)


@reference()
def unit_closed() -> Law:
    return uniform(0, 1)


@reference()
def unit_closed_open() -> Law:
    return uniform(0, 1)


@reference()
def unit_open() -> Law:
    return uniform(0, 1)


@reference()
def unit_open_closed() -> Law:
    return uniform(0, 1)


@reference(
    sampled=".5 2; 0 0; 0 .3; -1 .61; 10 30; 0 1e4; 0 1e200",
    evaluated="-1 .05; 1 19; 1 21; .5 400",
    extreme="0 1e-200; 0 1e200",
)
def von_mises(mu: Any, kappa: Any) -> Law:
    # The ends are doubles. The two limits are right to more than 25 digits.
    low, high = mp.mpf(float(mu) - math.pi), mp.mpf(float(mu) + math.pi)
    if not 1e-40 < kappa < 1e40:
        return uniform(low, high) if kappa < 1 else normal(mu, 1 / mp.sqrt(kappa))
    mean_height, ratios = mp.besseli(0, kappa), bessel_ratios(kappa)

    def cdf(z: Any) -> Any:
        waves = (ratio * mp.sinpi(n * (2 * z - 1)) / n for n, ratio in enumerate(ratios, 1))
        return z + mp.fsum(waves) / mp.pi

    law = own(low, high, lambda z: mp.exp(-kappa * mp.cospi(2 * z)) / mean_height, cdf)
    law.grid = Grid(law.peer.cdf, stats.vonmises_line(float(kappa), float(mu)).ppf)
    return law


@reference(sampled="1 2 1.5; 0 1 .1", evaluated="0 2 1.5; 0 2 .4; 0 1 50")
def weibull(a: Any, b: Any, c: Any) -> Law:
    def pdf(z: Any) -> Any:
        return c * z ** (c - 1) * mp.exp(-(z**c))

    return placed(stats.weibull_min, [c], a, b, pdf, lambda z: -mp.expm1(-(z**c)))
