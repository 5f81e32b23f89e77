"""Each univariate law twice, owing nothing to the library: in mpmath, and in SciPy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import mpmath as mp  # type: ignore[import-untyped, unused-ignore]
from scipy import stats  # type: ignore[import-untyped, unused-ignore]

Function = Callable[[Any], Any]


@dataclass
class Law:
    """`peer` is SciPy's law. `cdf` is None for a discrete law, whose `pdf` is summed."""

    peer: Any
    pdf: Function
    cdf: Function | None = None


def placed(family: Any, shapes: list[Any], a: Any, b: Any, pdf: Function, cdf: Function) -> Law:
    peer = family(*map(float, shapes), loc=float(a), scale=float(b))
    return Law(peer, lambda x: pdf((x - a) / b) / b, lambda x: cdf((x - a) / b))


def gamma(a: Any, b: Any, c: Any) -> Law:
    def pdf(z: Any) -> Any:
        return z ** (c - 1) * mp.exp(-z) / mp.gamma(c)

    return placed(stats.gamma, [c], a, b, pdf, lambda z: mp.gammainc(c, 0, z, regularized=True))


def beta_cdf(v: Any, w: Any, z: Any) -> Any:
    return mp.betainc(v, w, 0, z, regularized=True)


def beta(v: Any, w: Any, low: Any, high: Any) -> Law:
    def pdf(z: Any) -> Any:
        return z ** (v - 1) * (1 - z) ** (w - 1) / mp.beta(v, w)

    return placed(stats.beta, [v, w], low, high - low, pdf, lambda z: beta_cdf(v, w, z))


def pearson5(b: Any, c: Any) -> Law:
    def cdf(z: Any) -> Any:
        return mp.gammainc(c, 1 / z, mp.inf, regularized=True)

    return placed(stats.invgamma, [c], 0, b, lambda z: gamma(0, 1, c).pdf(1 / z) / z**2, cdf)


def pearson6(b: Any, v: Any, w: Any) -> Law:
    def pdf(z: Any) -> Any:
        return z ** (v - 1) * (1 + z) ** (-v - w) / mp.beta(v, w)

    return placed(stats.betaprime, [v, w], 0, b, pdf, lambda z: beta_cdf(v, w, z / (1 + z)))


def student_t(df: Any) -> Law:
    def pdf(z: Any) -> Any:
        return (1 + z * z / df) ** (-(df + 1) / 2) / mp.sqrt(df) / mp.beta(df / 2, 0.5)

    def cdf(z: Any) -> Any:
        tail = beta_cdf(df / 2, 0.5, df / (df + z * z)) / 2
        return tail if z < 0 else 1 - tail

    return placed(stats.t, [df], 0, 1, pdf, cdf)


def weibull(a: Any, b: Any, c: Any) -> Law:
    def pdf(z: Any) -> Any:
        return c * z ** (c - 1) * mp.exp(-(z**c))

    return placed(stats.weibull_min, [c], a, b, pdf, lambda z: -mp.expm1(-(z**c)))


def lognormal(a: Any, mu: Any, sigma: Any) -> Law:
    def pdf(z: Any) -> Any:
        return mp.npdf(mp.log(z), 0, sigma) / z

    return placed(stats.lognorm, [sigma], a, mp.exp(mu), pdf, lambda z: mp.ncdf(mp.log(z) / sigma))


def triangular(low: Any, high: Any, mode: Any) -> Law:
    c = (mode - low) / (high - low)

    def pdf(z: Any) -> Any:
        return 2 * z / c if z < c else 2 * (1 - z) / (1 - c)

    def cdf(z: Any) -> Any:
        return z * z / c if z < c else 1 - (1 - z) ** 2 / (1 - c)

    return placed(stats.triang, [c], low, high - low, pdf, cdf)


def truncated_normal(mu: Any, sigma: Any, low: Any, high: Any) -> Law:
    ends = [(low - mu) / sigma, (high - mu) / sigma]

    def mass(z: Any) -> Any:
        return mp.ncdf(-ends[0]) - mp.ncdf(-z)

    def pdf(z: Any) -> Any:
        return mp.npdf(z) / mass(ends[1])

    return placed(stats.truncnorm, ends, mu, sigma, pdf, lambda z: mass(z) / mass(ends[1]))


def own(low: Any, high: Any, pdf: Function, cdf: Function) -> Law:
    """A law on an interval that SciPy lacks, and so integrates and inverts numerically."""
    methods = {
        "_pdf": lambda _, z: float(pdf(mp.mpf(float(z)))),
        "_cdf_single": lambda _, z: float(cdf(mp.mpf(float(z)))) if z > 0 else 0.0,
        "_munp": lambda _, n: float(mp.quad(lambda z: z ** int(n) * pdf(z), [0, 0.5, 1])),
    }
    family = type("Own", (stats.rv_continuous,), methods)(a=0, b=1, xtol=1e-17)
    return placed(family, [], low, high - low, pdf, cdf)


def logarithmic_cdf(z: Any) -> Any:
    return z * (1 - mp.log(z)) if z else z


def double_log(low: Any, high: Any) -> Law:
    def cdf(z: Any) -> Any:
        return (1 + mp.sign(2 * z - 1) * logarithmic_cdf(abs(2 * z - 1))) / 2

    return own(low, high, lambda z: -mp.log(abs(2 * z - 1)) if z != 0.5 else 0, cdf)


def cosine(low: Any, high: Any) -> Law:
    centre, scale = (low + high) / 2, (high - low) * 2 / mp.pi
    return placed(
        stats.anglit, [], centre, scale, lambda z: mp.cos(2 * z), lambda z: (1 + mp.sin(2 * z)) / 2
    )


def raab_green(low: Any, high: Any) -> Law:
    def cdf(z: Any) -> Any:
        return (mp.pi + z + mp.sin(z)) / (2 * mp.pi)

    centre, scale = (low + high) / 2, (high - low) / (2 * mp.pi)
    return placed(stats.cosine, [], centre, scale, lambda z: (1 + mp.cos(z)) / (2 * mp.pi), cdf)


def simple(family: Any, pdf: Function, cdf: Function) -> Callable[..., Law]:
    return lambda a, b: placed(family, [], a, b, pdf, cdf)


def negative_binomial(s: Any, p: Any, start: Any = 0) -> Law:
    def pmf(k: Any) -> Any:
        return mp.binomial(k - start + s - 1, s - 1) * p**s * (1 - p) ** (k - start)

    return Law(stats.nbinom(int(s), float(p), loc=int(start)), pmf)


def binomial(n: Any, p: Any) -> Law:
    return Law(
        stats.binom(int(n), float(p)), lambda k: mp.binomial(n, k) * p**k * (1 - p) ** (n - k)
    )


def hypergeometric(n: Any, total: Any, marked: Any) -> Law:
    def pmf(k: Any) -> Any:
        return mp.binomial(marked, k) * mp.binomial(total - marked, n - k) / mp.binomial(total, n)

    return Law(stats.hypergeom(int(total), int(marked), int(n)), pmf)


FAMILIES: dict[str, Callable[..., Law]] = {
    "arcsine": lambda low, high: beta(0.5, 0.5, low, high),
    "beta": beta,
    "cauchy": simple(
        stats.cauchy, lambda z: 1 / (mp.pi * (1 + z * z)), lambda z: mp.atan2(1, -z) / mp.pi
    ),
    "chi_square": lambda df: gamma(0, 2, df / 2),
    "cosine": cosine,
    "double_log": double_log,
    "erlang": lambda b, c: gamma(0, b, c),
    "exponential": lambda a, b: weibull(a, b, 1),
    "extreme_value": simple(
        stats.gumbel_l, lambda z: mp.exp(z - mp.exp(z)), lambda z: -mp.expm1(-mp.exp(z))
    ),
    "f_ratio": lambda v, w: pearson6(w / v, v / 2, w / 2),
    "gamma": gamma,
    "gumbel": simple(
        stats.gumbel_r, lambda z: mp.exp(-z - mp.exp(-z)), lambda z: mp.exp(-mp.exp(-z))
    ),
    "laplace": simple(
        stats.laplace,
        lambda z: mp.exp(-abs(z)) / 2,
        lambda z: mp.exp(z) / 2 if z < 0 else 1 - mp.exp(-z) / 2,
    ),
    "levy": simple(
        stats.levy, lambda z: mp.npdf(z**-0.5) * z**-1.5, lambda z: 2 * mp.ncdf(-(z**-0.5))
    ),
    "logarithmic": lambda low, high: own(low, high, lambda z: -mp.log(z), logarithmic_cdf),
    "logistic": simple(
        stats.logistic, lambda z: mp.sech(z / 2) ** 2 / 4, lambda z: 1 / (1 + mp.exp(-z))
    ),
    "lognormal": lognormal,
    "normal": simple(stats.norm, mp.npdf, mp.ncdf),
    "parabolic": lambda low, high: beta(2, 2, low, high),
    "pareto": lambda c: placed(
        stats.pareto, [c], 0, 1, lambda z: c * z ** (-c - 1), lambda z: 1 - z**-c
    ),
    "pearson5": pearson5,
    "pearson6": pearson6,
    "power": lambda c: beta(c, 1, 0, 1),
    "raab_green": raab_green,
    "rayleigh": lambda a, b: weibull(a, b, 2),
    "student_t": student_t,
    "triangular": triangular,
    "truncated_normal": truncated_normal,
    "uniform": lambda low, high: beta(1, 1, low, high),
    "weibull": weibull,
    "bernoulli": lambda p: binomial(1, p),
    "binomial": binomial,
    "geometric": lambda p: negative_binomial(1, p),
    "hypergeometric": hypergeometric,
    "negative_binomial": negative_binomial,
    "pascal": lambda s, p: negative_binomial(s, p, s),
    "poisson": lambda mu: Law(
        stats.poisson(float(mu)), lambda k: mu**k * mp.exp(-mu) / mp.factorial(k)
    ),
    "uniform_discrete": lambda i, j: Law(
        stats.randint(int(i), int(j) + 1), lambda _: 1 / (j - i + 1)
    ),
}


def make(description: str) -> Law:
    name, *parameters = description.split()
    return FAMILIES[name](*(mp.mpf(float(value)) for value in parameters))


def row(description: str, *values: Any) -> str:
    return "\t".join([description.replace(" ", "\t", 1), *(repr(float(value)) for value in values)])
