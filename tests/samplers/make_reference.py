"""Writes reference.tsv: points of each law's distribution function, from SciPy or a formula.

The parameters lie on both sides of every switch of algorithm. Run it from this folder.
"""

import math

import numpy as np
from scipy import optimize, special, stats

TAILS = [1e-5, 1e-4, 1e-3, 0.005, 0.02]
LEVELS = TAILS + [k / 16 for k in range(1, 16)] + [1 - p for p in reversed(TAILS)]
INF = math.inf


class Formula:
    """A law on an interval, by its distribution function on the unit interval."""

    def __init__(self, unit_cdf, low, high):
        self.cdf = lambda x: unit_cdf((x - low) / (high - low))
        self.ppf = lambda p: optimize.brentq(lambda x: self.cdf(x) - p, low, high)


class Points:
    """A law whose quantiles are costly or unreliable, so that its points come from another."""

    def __init__(self, cdf, ppf):
        self.cdf, self.ppf = cdf, ppf


def log_cdf(z):
    return z - special.xlogy(z, z)


def stable(alpha, beta, a, b):
    law = stats.levy_stable(alpha, beta, loc=a, scale=b)
    # Next to alpha = 1 the S1 law lies far from its location, and tends to the law at 1.
    if 0 < abs(alpha - 1) < 1e-4:
        law = stats.levy_stable(1, beta, loc=a + b * beta * math.tan(math.pi * alpha / 2))
    centre = law.kwds["loc"] + (2 / math.pi * beta * b * math.log(b) if alpha == 1 else 0)
    # SciPy's integral is not accurate in the far tails.
    return Points(
        law.cdf,
        lambda p: centre + b * (0.013 + math.tan(math.pi * (min(max(p, 0.03), 0.97) - 0.5))),
    )


def counts(law):
    """With points from the normal approximation, which is enough to place them."""
    return Points(law.cdf, lambda p: math.floor(law.mean() + law.std() * stats.norm.ppf(p)))


def geometric(p):
    rate = -math.log1p(-p)
    return Points(
        lambda k: -math.expm1(-rate * (k + 1)), lambda q: math.floor(-math.log1p(-q) / rate)
    )


def hypergeometric(n, total, marked):
    if total < 1e6:
        return stats.hypergeom(total, marked, n)
    if n < 1e6:
        return stats.binom(n, marked / total)  # They differ by about n / total.
    share = marked / total
    normal = stats.norm(n * share - 0.5, math.sqrt(n * share * (1 - share) * (1 - n / total)))
    return counts(normal)  # The skewness is below 1e-6.


INTERVAL = [(-1, 3)]
SHAPES = [0.01, 0.5, 0.999, 1, 1.001, 2.5, 30, 1e6]
LAWS = {
    "arcsine": (lambda lo, hi: stats.arcsine(lo, hi - lo), INTERVAL),
    "beta": (
        lambda v, w, lo, hi: stats.beta(v, w, lo, hi - lo),
        [(2, 5, -1, 3)]
        + [
            (v, w, 0, 1)
            for v, w in [(0.5, 0.5), (0.3, 2), (2, 0.6), (1, 1), (1, 3), (0.05, 0.9), (1e5, 3e5)]
        ],
    ),
    "cauchy": (stats.cauchy, [(1, 2)]),
    "chi_square": (stats.chi2, [(0.5,), (1,), (2,), (7.5,)]),
    "cosine": (lambda lo, hi: Formula(lambda z: math.sin(math.pi * z / 2) ** 2, lo, hi), INTERVAL),
    "double_log": (
        lambda lo, hi: Formula(
            lambda z: 0.5 + math.copysign(log_cdf(abs(2 * z - 1)), z - 0.5) / 2, lo, hi
        ),
        INTERVAL,
    ),
    "erlang": (lambda b, c: stats.gamma(c, scale=b), [(2, 1), (2, 3), (1, 1000)]),
    "exponential": (stats.expon, [(0, 1), (-3, 0.5)]),
    "extreme_value": (stats.gumbel_l, [(1, 2)]),
    "f_ratio": (stats.f, [(1, 1), (2, 2), (5, 10), (0.7, 40)]),
    "gamma": (lambda a, b, c: stats.gamma(c, a, b), [(0, 1, c) for c in SHAPES] + [(1, 2, 3)]),
    "gumbel": (stats.gumbel_r, [(1, 2)]),
    "laplace": (stats.laplace, [(1, 2)]),
    "levy": (stats.levy, [(1, 2)]),
    "logarithmic": (lambda lo, hi: Formula(log_cdf, lo, hi), INTERVAL),
    "logistic": (stats.logistic, [(1, 2)]),
    "lognormal": (lambda a, mu, s: stats.lognorm(s, a, math.exp(mu)), [(1, 0.5, 0.8), (0, 0, 50)]),
    "normal": (stats.norm, [(0, 1), (-3, 0.5)]),
    "parabolic": (lambda lo, hi: stats.beta(2, 2, lo, hi - lo), INTERVAL),
    "pareto": (stats.pareto, [(0.1,), (3,)]),
    "pearson5": (lambda b, c: stats.invgamma(c, scale=b), [(2, 0.4), (2, 1), (2, 3)]),
    "pearson6": (
        lambda b, v, w: stats.betaprime(v, w, scale=b),
        [(10, 3, 5), (2, 0.4, 0.7), (1, 1, 0.5)],
    ),
    "power": (stats.powerlaw, [(0.1,), (3,)]),
    "raab_green": (
        lambda lo, hi: Formula(lambda z: z - math.sin(2 * math.pi * z) / (2 * math.pi), lo, hi),
        INTERVAL,
    ),
    "rayleigh": (lambda a, b: stats.weibull_min(2, a, b), [(1, 2)]),
    "stable": (
        stable,
        [(1, -0.5, 1000, 100), (1.5, 0.5, 1, 2)]
        + [
            (alpha, beta, 0, 1)
            for alpha, beta in [(2, 0.3), (1, 0), (0.5, 1), (0.7, -0.4), (1.3, -1)]
        ]
        + [(1 - 1e-6, -0.5, 0, 1), (1 + 1e-6, -0.5, 0, 1)],
    ),
    "student_t": (stats.t, [(0.3,), (1,), (2,), (5,), (1e6,), (INF,)]),
    "triangular": (
        lambda lo, hi, mode: stats.triang((mode - lo) / (hi - lo), lo, hi - lo),
        [(-1, 3, 0), (0, 1, 0), (0, 1, 1)],
    ),
    "truncated_normal": (
        lambda mu, s, lo, hi: stats.truncnorm((lo - mu) / s, (hi - mu) / s, mu, s),
        [(1, 2, 0, 4), (1, 2, -INF, -20)]
        + [
            (0, 1, lo, hi)
            for lo, hi in [(-INF, INF), (5.99, INF), (6.01, INF), (10, 11), (38, INF)]
        ]
        + [(0, 1, lo, lo + width) for lo in (-0.005, 0.5, 3) for width in (0.0156, 0.0157)],
    ),
    "uniform": (
        lambda lo, hi: stats.uniform(lo, hi - lo),
        [(-1, 3), (85189995, 85190021), (0, 1e-300)],
    ),
    **{
        f"unit_{ends}": (stats.uniform, [()])
        for ends in ["closed", "closed_open", "open", "open_closed"]
    },
    "weibull": (lambda a, b, c: stats.weibull_min(c, a, b), [(1, 2, 1.5), (0, 1, 0.1)]),
    "bernoulli": (stats.bernoulli, [(0.3,), (0.99,)]),
    "binomial": (
        lambda n, p: stats.binom(n, p) if n < 1e9 or p < 1e-9 else counts(stats.binom(n, p)),
        [
            (1, 0.4),
            (20, 0.3),
            (20, 0.8),
            (63, 0.5),
            (64, 0.5),
            (1000, 0.001238),
            (1000, 0.3),
            (1000, 0.7),
        ]
        + [
            (1000, 0.016),
            (1000, 0.0165),
            (1000, 0.984),
            (1000, 0.9835),
            (10**15, 0.3),
            (10**15, 4e-15),
        ],
    ),
    "geometric": (geometric, [(0.9,), (0.2,), (1e-4,), (1e-9,), (9e-10,), (1e-17,)]),
    "hypergeometric": (
        hypergeometric,
        [
            (49, 100, 50),
            (5, 20, 7),
            (15, 20, 12),
            (100, 1000, 300),
            (900, 1000, 300),
            (100, 1000, 700),
        ]
        + [(126, 252, 126), (128, 256, 128), (1000, 10**12, 10**10), (10**13, 10**15, 3 * 10**14)],
    ),
    "negative_binomial": (stats.nbinom, [(1, 0.5), (5, 0.3), (16, 0.5), (1000, 0.9), (3, 1e-6)]),
    "pascal": (lambda s, p: stats.nbinom(s, p, loc=s), [(5, 0.3)]),
    "poisson": (
        lambda mu: stats.poisson(mu) if mu < 1e6 else counts(stats.norm(mu - 0.5, math.sqrt(mu))),
        [(mu,) for mu in (0.01, 0.7, 4, 15.99, 16, 100, 800, 4.3e9, 1e12, 1e14)],
    ),
    "uniform_discrete": (
        lambda i, j: Points(
            lambda k: (k - i + 1) / (j - i + 1), lambda p: i + math.floor(p * (j - i + 1))
        ),
        [(1, 6), (-500, 499), (0, 2999999999), (0, 2**55), (0, 3 * 2**61), (-(2**63), 2**63 - 1)],
    ),
}

with open("reference.tsv", "w") as out:
    print("# law, its parameters, then pairs x:P(X <= x). Written by make_reference.py.", file=out)
    for name, (make, grid) in LAWS.items():
        for parameters in grid:
            law = make(*parameters)
            points = {float(f"{law.ppf(p):.15g}") for p in LEVELS}
            # A double cannot resolve the law at its very ends.
            points = [x for x in sorted(points) if np.isfinite(x) and not 0 < abs(x) < 1e-306]
            pairs = [(x, float(law.cdf(x))) for x in points]
            if name in ("arcsine", "beta"):
                pairs = [(x, p) for x, p in pairs if x < parameters[-1] - 1e-12]
            cells = " ".join(f"{x:.15g}:{p:.10g}" for x, p in pairs if 1e-6 < p < 1 - 1e-6)
            print(name, " ".join(map(str, parameters)), cells, sep="\t", file=out)
