"""The logarithms of tails that underflow, from each reference's density alone."""

import math
from collections.abc import Iterator
from typing import Any

import mpmath as mp
from functions import density, extreme_descriptions, ordinary, terms
from model import Law, make, row, support

DIGITS = 30
# Each tail gets a row at the first point that is past each of these logarithms.
DEPTHS = (-710, -2e4, -1e9)
# Shapes at which a finite end is steep enough to underflow, or at which a series would be long.
STEEP = [
    "beta 800 1200 0 1",
    "binomial 1000000 .4",
    "gamma 0 1 1e6",
    "hypergeometric 4000 20000 7000",
    "negative_binomial 3000 .2",
    "poisson 1e6",
    "student_t 1e5",
]


def candidates(law: Law, median: float, end: float) -> Iterator[float]:
    way = math.copysign(1, end - median)
    if law.cdf is None:
        yield from (median + way * 2.0**power for power in [*range(50), 100, 300, 1000])
        yield end if way < 0 else end - 1
        return
    powers = [*range(1, 24), 40, 70, 130, 250, 400, 600, 800, 1000, 1300, 1600, 2000]
    if math.isfinite(end):
        yield from (float(end + (median - end) / mp.mpf(2) ** power) for power in powers)
    else:
        spread = float(law.peer.ppf(0.75) - law.peer.ppf(0.25))
        yield from (float(median + way * spread * mp.mpf(2) ** power) for power in powers)


def digits_for(x: Any, median: float, end: float) -> int:
    """Enough for a density that cancels to the square of the distance from a finite end."""
    if math.isinf(end) or x == end:
        return 2 * DIGITS
    return 2 * DIGITS + 2 * int(mp.log10(max(abs(median - end), abs(end)) / abs(mp.mpf(x) - end)))


def integral(law: Law, x: float, median: float, end: float) -> Any:
    """Over the e-folds by which the distance from the median grows, or that to the end shrinks."""
    origin, sign = (mp.mpf(end), -1) if math.isfinite(end) else (mp.mpf(median), 1)

    def height(folds: Any) -> Any:
        with mp.workdps(digits_for(x, median, end) + (int(folds) if sign < 0 else 0)):
            distance = (x - origin) * mp.exp(sign * folds)
            return density(law, origin + distance) * abs(distance)

    top, width = height(0), mp.mpf(1)
    while height(width) < top / 100:
        width /= 4
    total, start = mp.mpf(0), mp.mpf(0)
    while height(start) * width > total * 1e-18:
        with mp.workdps(16):
            panel = [start, start + width]
            share = mp.quad(lambda folds: height(folds) / top, panel, method="gauss-legendre")
        total, start, width = total + share * top, start + width, 2 * width
    return total


def tail(law: Law, x: float, median: float, end: float) -> Any:
    if law.cdf is not None:
        return integral(law, x, median, end)
    if end > median and law.sf is not None:
        with mp.workdps(400):
            return law.sf(mp.mpf(x))
    with mp.workdps(2 * DIGITS + int(math.log10(abs(x) + 1))):
        return sum(term for _, term in terms(law, mp.mpf(x) + (end > median), end))


def rows(description: str) -> Iterator[str]:
    # A rounded constant, such as pi, would move an end by more than a point's distance from it.
    with mp.workdps(800):
        law, (low, high) = make(description), support(description)
    median = float(law.peer.median())
    for end in (end for end in (low, high) if end != median):
        depths = list(DEPTHS)
        for x in candidates(law, median, end):
            if not (depths and (low < x < high or x == low == end and law.cdf is None)):
                continue
            reach = max(min(abs(x - median), abs(x - end)), law.cdf is None)
            with mp.workdps(digits_for(x, median, end) + int(math.log10(abs(x) + 1))):
                roughly = mp.log(density(law, x) * reach)
            assert mp.isfinite(roughly) or math.isinf(end), f"{description} cancels at {x}"
            if roughly < -1e18:
                break
            if roughly < depths[0]:
                depths = [depth for depth in depths if depth < roughly]
                yield row(description, x, end > median, mp.log(tail(law, x, median, end)))


def table() -> Iterator[str]:
    yield "# Sums and integrals of the density, computed with mpmath."
    yield "# name\tparameters\tx\t1 for the upper tail\tits logarithm"
    mp.mp.dps = 2 * DIGITS
    for description in [*ordinary(), *STEEP, *extreme_descriptions()]:
        yield from rows(description)
