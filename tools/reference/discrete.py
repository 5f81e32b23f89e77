"""The reference for each discrete distribution. `model.reference` explains the arguments."""

import math
from typing import Any

import mpmath as mp
from model import Grid, Law, reference
from scipy import special, stats


def roughly_normal(peer: Any) -> Grid:
    """With points from the normal approximation, which is enough to place them."""
    return Grid(peer.cdf, lambda p: math.floor(peer.mean() + peer.std() * stats.norm.ppf(p)))


def as_normal(mean: Any, variance: Any) -> Grid:
    """For a skewness that is too small to matter."""
    return roughly_normal(stats.norm(float(mean - 0.5), math.sqrt(variance)))


@reference(sampled=".3; .99", evaluated=".3; .8")
def bernoulli(p: Any) -> Law:
    return binomial(1, p)


@reference(
    sampled="""1 .4; 20 .3; 20 .8; 63 .5; 64 .5; 1000 .001238; 1000 .3; 1000 .7; 1000 .016;
    1000 .0165; 1000 .984; 1000 .9835; 1e15 .3; 1e15 4e-15""",
    evaluated="1000 .3; 9 .5",
)
def binomial(n: Any, p: Any) -> Law:
    peer = stats.binom(int(n), float(p))
    grid = roughly_normal(peer) if n * p > 1e9 else None
    return Law(peer, lambda k: mp.binomial(n, k) * p**k * (1 - p) ** (n - k), grid=grid)


@reference(sampled=".9; .2; 1e-4; 1e-9; 9e-10; 1e-17", evaluated=".07")
def geometric(p: Any) -> Law:
    law, rate = negative_binomial(1, p), -math.log1p(-p)
    law.grid = Grid(
        lambda k: -math.expm1(-rate * (k + 1)), lambda q: math.floor(-math.log1p(-q) / rate)
    )
    return law


@reference(
    sampled="""49 100 50; 5 20 7; 15 20 12; 100 1000 300; 900 1000 300; 100 1000 700; 126 252 126;
    128 256 128; 1000 1e12 1e10; 1e13 1e15 3e14""",
    evaluated="47 100 40; 400 2000 700",
)
def hypergeometric(n: Any, total: Any, marked: Any) -> Law:
    def pmf(k: Any) -> Any:
        return mp.binomial(marked, k) * mp.binomial(total - marked, n - k) / mp.binomial(total, n)

    law, share = Law(stats.hypergeom(int(total), int(marked), int(n)), pmf), marked / total
    if n > 1e6:
        law.grid = as_normal(n * share, n * share * (1 - share) * (1 - n / total))
    elif total > 1e6:
        near = stats.binom(int(n), float(share))  # They differ by about n / total.
        law.grid = Grid(near.cdf, near.ppf)
    return law


def log_series_sf(p: Any, k: Any) -> Any:
    """The sum of p^j / j beyond k is the integral of e^-(k + 1)t / (1 - e^-t) from -ln p up."""
    first, rate = k + 1, -mp.log(p)
    cuts = [0, *(100.0**power for power in range(-8, 2) if 100.0**power > first * rate), mp.inf]
    area = mp.quad(lambda u: mp.exp(-u) / -mp.expm1(-rate - u / first), cuts)
    return p**first * area / (first * -mp.log1p(-p))


@reference(sampled=".01; .3; .75; .99; .999999; .9999999999999", evaluated=".1; .95")
def log_series(p: Any) -> Law:
    law = Law(stats.logser(float(p)), lambda k: p**k / (k * -mp.log1p(-p)))
    if p > 0.999:
        # The logarithm of the count is roughly uniform, up to where the tail turns geometric.
        law.grid = Grid(
            lambda k: 1 - log_series_sf(p, mp.mpf(k)),
            lambda level: math.floor((1 - p) ** -level * max(1, -math.log10(1 - level))),
        )
    return law


@reference(sampled="1 .5; 5 .3; 16 .5; 1000 .9; 3 1e-6", evaluated="4 .35")
def negative_binomial(s: Any, p: Any, start: Any = 0) -> Law:
    def pmf(k: Any) -> Any:
        return mp.binomial(k - start + s - 1, s - 1) * p**s * (1 - p) ** (k - start)

    return Law(stats.nbinom(int(s), float(p), loc=int(start)), pmf)


@reference(
    sampled=""".16 .06; .001 .5; 2.5 .375; 15.5 .5; 16.5 .5; 1000.5 .99; .1 .016; .1 .015; .5 1e-6;
    1.5 .01; 4 .35""",
    evaluated=".16 .06; 40.5 .3",
)
def negative_binomial_real(s: Any, p: Any) -> Law:
    def pmf(k: Any) -> Any:
        return mp.rf(s, k) / mp.factorial(k) * p**s * (1 - p) ** k

    return Law(stats.nbinom(float(s), float(p)), pmf)


@reference(sampled="5 .3", evaluated="3 .6")
def pascal(s: Any, p: Any) -> Law:
    return negative_binomial(s, p, s)


@reference(sampled=".01; .7; 4; 15.99; 16; 100; 800; 4.3e9; 1e12; 1e14", evaluated="4; 2000.5")
def poisson(mu: Any) -> Law:
    grid = as_normal(mu, mu) if mu > 1e6 else None
    return Law(stats.poisson(float(mu)), lambda k: mu**k * mp.exp(-mu) / mp.factorial(k), grid=grid)


@reference(
    sampled="""1 6; -500 499; 0 2999999999; 0 36028797018963968; 0 6917529027641081856;
    -9223372036854775808 9223372036854775807""",
    evaluated="-3 9",
)
def uniform_discrete(i: Any, j: Any) -> Law:
    first, count = int(i), int(j) - int(i) + 1
    grid = Grid(lambda k: (k - first + 1) / count, lambda p: first + math.floor(p * count))
    return Law(stats.randint(float(i), float(j) + 1), lambda _: 1 / (j - i + 1), grid=grid)


def relative_power_sum(c: Any, first: Any) -> Any:
    """The sum of (j / first)^-c from `first` up, by the formula of Abel and Plana. The error
    of mpmath's own Hurwitz function is absolute, and so too great in a far tail."""
    if c > max(50, first / 100):
        return mp.fsum((1 + j / first) ** -c for j in range(int(300 * first / c) + 100))
    area = mp.quad(
        lambda t: -mp.im((1 + 1j * t / first) ** -c) / mp.expm1(2 * mp.pi * t), [0, 1, 4, 20]
    )
    return first / (c - 1) + 0.5 + 2 * area


def zipf_sf(c: Any, k: Any) -> Any:
    with mp.workdps(40):
        return (k + 1) ** -c * relative_power_sum(c, k + 1) / mp.zeta(c)


@reference(sampled="1.001; 1.05; 1.5; 2; 3.5; 12", evaluated="2.5; 6")
def zipf(c: Any) -> Law:
    shape, zeta = float(c), special.zeta(float(c))

    def place(level: float) -> float:
        ln_count = -math.log((1 - level) * (shape - 1) * zeta) / (shape - 1)
        return max(1, math.floor(math.exp(min(ln_count, 43.6))))

    return Law(
        stats.zipf(shape),
        lambda k: k**-c / mp.zeta(c),
        grid=Grid(lambda k: 1 - special.zeta(shape, k + 1) / zeta, place),
        sf=lambda k: zipf_sf(c, k),
    )
