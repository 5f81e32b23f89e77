"""Writes moments.tsv, tails.tsv and truncations.tsv. Needs SciPy and mpmath."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mpmath as mp  # type: ignore[import-untyped, unused-ignore]
from laws import Law, make, row

LAWS = """
arcsine 0 3; beta 2 5 0 1; beta .3 1.7 0 4; beta 80 120 -1 0; beta 3 .5 -2 0; cauchy 1 2;
chi_square 1; chi_square 40; cosine 0 5; double_log 0 3; erlang 2 7; exponential 0 2.5;
extreme_value 1 2; f_ratio 3 11; gamma 0 1 .1; gamma 1 2 2.5; gamma 0 1 500; gumbel 1 2;
laplace 1 2; levy 0 1.5; logarithmic 0 3; logistic 1 2; lognormal 0 .5 1.2; normal 1 2;
parabolic 0 3; pareto 2.5; pareto 1.5; pareto .5; pearson5 2 3.5; pearson6 10 3 5;
pearson6 1 .5 2.5; power .7; power 4; raab_green 0 3; rayleigh 0 2; student_t 1.5; student_t 7.5;
student_t 300; triangular 0 4 1; truncated_normal 1 2 0 4; truncated_normal 0 1 5 inf;
truncated_normal 3 1 -inf 0; uniform 0 3; weibull 0 2 1.5; weibull 0 2 .4; weibull 0 1 50;
bernoulli .3; bernoulli .8; binomial 1000 .3; binomial 9 .5; geometric .07;
hypergeometric 47 100 40; hypergeometric 400 2000 700; negative_binomial 4 .35; pascal 3 .6;
poisson 4; poisson 2000.5; uniform_discrete -3 9
"""

# Each law is followed by its interval.
TRUNCATIONS = """
normal 1 2 -1 4; normal 0 1 3 inf; normal 0 1 -inf -40; normal 0 1 1000 1001;
normal 0 1 1 1.000000001; exponential 0 2 5000 inf; gamma 0 1 2.5 800 inf;
gamma 0 1 3.1 0 1e-200; gamma 0 1 .5 0 .01; gamma 0 1 .5 0 3; gamma 0 1 5000 0 2000;
beta .5 .5 0 1 .4 .41; beta .01 .01 0 1 .001 .9; beta 800 1200 0 1 .95 1; beta 3 .6 0 1 .99 1;
cauchy 0 1 -1e6 1e9; cauchy 0 1 1e12 1e13; pareto 3.5 1e100 inf; student_t 3 -inf -50;
student_t 4.5 0 inf; laplace 0 1 -.001 .002; triangular 0 4 1 .99 1.02;
double_log -1 1 -.001 .003; lognormal 0 0 3 0 1e-60; weibull 0 1 .4 1e8 inf;
extreme_value 0 1 8 inf; gumbel 0 1 1000 inf; levy 0 1 0 .0005; cosine 0 1 0 .01;
pearson5 2 3.5 100 inf; uniform 0 1 .25 .26; poisson .1 1 inf; poisson 4 2 6; poisson 4 500 inf;
poisson 2000 0 100; poisson 1e7 10130000 inf; binomial 1000 .3 990 1000;
binomial 1000000 .5 500100 500110; geometric .01 100000 inf; geometric .001 10 5000;
hypergeometric 400 2000 700 380 400; negative_binomial 4 .35 3000 3100;
uniform_discrete 0 1000 7 19
"""


def listed(text: str) -> list[str]:
    return [entry.strip() for entry in text.split(";")]


def mode(law: Law) -> Any:
    """The lowest of the highest points, by ternary search. NaN if the density is flat."""
    ends = law.peer.support()
    low, high = (
        mp.mpf(float(end if math.isfinite(end) else law.peer.ppf(p)))
        for end, p in zip(ends, [0.001, 0.999], strict=True)
    )
    if law.pdf(low + (high - low) / 8) == law.pdf(low + (high - low) / 3):
        return math.nan
    if law.cdf is None:
        return max(range(int(low), int(high) + 1), key=lambda k: float(law.pdf(k)))
    for _ in range(300):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        if right - left < 1e-20:
            break
        low, high = (
            (low, right)
            if law.pdf(left) >= law.pdf(right) * (1 - mp.mpf(10) ** -50)
            else (left, high)
        )
    return mp.chop(low, 1e-15)


def moments() -> Iterator[str]:
    yield "# The mode is from mpmath, and the rest from SciPy."
    yield "# name\tparameters\tlowest\thighest\tmean\tvariance\tmedian\tmode"
    mp.mp.dps = 60
    for description in listed(LAWS):
        law = make(description)
        yield row(
            description, *law.peer.support(), *law.peer.stats("mv"), law.peer.median(), mode(law)
        )


def terms(law: Law, start: float, end: float) -> Iterator[tuple[Any, Any]]:
    """The values from `start` toward `end` with their probabilities, until those are negligible."""
    k, total = mp.mpf(start), 0
    while True:
        term = law.pdf(k)
        total += term
        yield k, term
        if k == end or term < total * 1e-22:
            return
        k += 1 if end > start else -1


def tails() -> Iterator[str]:
    yield "# Computed with mpmath at 350 digits."
    yield "# name\tparameters\tx\tlog pdf\tcdf\t1-cdf"
    mp.mp.dps = 350
    for description in listed(LAWS):
        law = make(description)
        low, high = map(float, law.peer.support())
        median = float(law.peer.median())
        # Ever farther from the median, or ever nearer to an end.
        for end in (low, high):
            if law.cdf is None:
                points = [median + math.copysign(3**step, end - median) for step in range(9)]
            elif math.isfinite(end):
                points = [
                    end + (median - end) * share
                    for share in (0.3, 1e-2, 1e-5, 1e-12, 1e-40, 1e-250)
                ]
            else:
                spread = float(law.peer.ppf(0.75) - law.peer.ppf(0.25))
                points = [
                    median + math.copysign(spread * step, end)
                    for step in (1, 3, 8, 25, 250, 1e20, 1e100)
                ]
            found = []
            for x in (x for x in points if low < x < high):
                if law.pdf(mp.mpf(x)) < 1e-290:
                    break
                if law.cdf is not None:
                    lower = law.cdf(mp.mpf(x))
                elif x < median:
                    lower = sum(term for _, term in terms(law, x, low))
                else:
                    lower = 1 - sum(term for _, term in terms(law, x + 1, high))
                if min(lower, 1 - lower) > 1e-300:
                    found.append(row(description, x, mp.log(law.pdf(mp.mpf(x))), lower, 1 - lower))
            yield from found[-2:]


def nodes(law: Law, low: float, high: float) -> list[tuple[Any, Any]]:
    """Points and their probabilities: the values of a discrete law, or a fine quadrature rule."""
    if law.cdf is None:
        falls = math.isinf(high) or law.pdf(low) > law.pdf(high)
        return list(terms(law, low, high) if falls else terms(law, high, low))
    # The tanh-sinh rule, or exp-sinh toward infinity, on each side of any corner.
    cuts = sorted({low, high} | {corner for corner in (0.0, 1.0) if low < corner < high})
    step = mp.mpf(1) / 256
    found: list[tuple[Any, Any]] = []
    for start, end in zip(map(mp.mpf, cuts), map(mp.mpf, cuts[1:]), strict=False):
        for t in (step * index for index in range(-1200, 1201)):
            grown, rate = mp.exp(mp.pi * mp.sinh(t)), mp.pi * mp.cosh(t) * step
            if mp.isinf(start) or mp.isinf(end):
                origin, sign = (end, -1) if mp.isinf(start) else (start, 1)
                width = grown * max(1, abs(origin))
                x = origin + sign * width
            else:
                x, width = (
                    start + (end - start) * grown / (1 + grown),
                    (end - start) * grown / (1 + grown) ** 2,
                )
            if start < x < end and not (
                found and found[-1][1] < found[0][1] * mp.mpf(10) ** -9999 and mp.isinf(end)
            ):
                found.append((x, law.pdf(x) * width * rate))
    return found


def truncations() -> Iterator[str]:
    yield "# Sums and integrals of the density, computed with mpmath at 90 digits."
    yield "# name\tparameters\tmin\tmax\tmean\tvariance\tx\tlog pdf\tcdf"
    mp.mp.dps = 90
    for entry in listed(TRUNCATIONS):
        description, *ends = entry.rsplit(" ", 2)
        law, (low, high) = make(description), map(float, ends)
        rule = nodes(law, low, high)
        mass = sum(share for _, share in rule)
        mean = sum(x * share for x, share in rule) / mass
        variance = sum((x - mean) ** 2 * share for x, share in rule) / mass
        x = float(mp.floor(mean) if law.cdf is None else mean)
        below = [node for node in rule if node[0] <= x] if law.cdf is None else nodes(law, low, x)
        lower = sum(share for _, share in below) / mass
        yield row(
            description, low, high, mean, variance, x, mp.log(law.pdf(mp.mpf(x)) / mass), lower
        )


if __name__ == "__main__":
    for table in (moments, tails, truncations):
        (Path(__file__).parent / f"{table.__name__}.tsv").write_text("\n".join(table()) + "\n")
