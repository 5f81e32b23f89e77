"""Tables of the distribution functions, of whole and of truncated distributions."""

import itertools
import math
import random
from collections.abc import Iterator
from typing import Any

import catalogue
import mpmath as mp
from model import Law, entries, example, listed, make, row, support

# Each law is followed by its interval.
TRUNCATIONS = """
normal 1 2 -1 4; normal 0 1 3 inf; normal 0 1 -inf -40; normal 0 1 1000 1001;
normal 0 1 1 1.000000001; exponential 0 2 5000 inf; gamma 0 1 2.5 800 inf;
gamma 0 1 3.1 0 1e-200; gamma 0 1 .5 0 .01; gamma 0 1 .5 0 3; gamma 0 1 5000 0 2000;
beta .5 .5 0 1 .4 .41; beta .01 .01 0 1 .001 .9; beta 800 1200 0 1 .95 1; beta 3 .6 0 1 .99 1;
inverse_gaussian 1.5 4 2000 inf; log_gamma 1e-5 -3 2; maxwell 0 1 50 inf; von_mises .5 900 2 3;
noncentral_chi_square .5 12 0 30; noncentral_chi_square 3 5 4000 inf; noncentral_f .5 60 40 0 200;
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


def ordinary() -> list[str]:
    """Each example and each list of `evaluated` parameters at which there are functions."""
    descriptions = (
        f"{law.name} {parameters}"
        for law, reference in entries()
        for parameters in dict.fromkeys([example(law), *reference.evaluated])
    )
    return [description for description in descriptions if make(description).pdf]


def density(law: Law, x: Any) -> Any:
    assert law.pdf is not None
    return law.pdf(mp.mpf(x))


def mode(law: Law) -> Any:
    """The lowest of the highest points, by ternary search. NaN if the density is flat."""
    ends = law.peer.support()
    low, high = (
        mp.mpf(float(end if math.isfinite(end) else law.peer.ppf(p)))
        for end, p in zip(ends, [0.001, 0.999], strict=True)
    )
    if density(law, low + (high - low) / 8) == density(law, low + (high - low) / 3):
        return math.nan
    if law.cdf is None:
        return max(range(int(low), int(high) + 1), key=lambda k: float(density(law, k)))
    for _ in range(300):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        if right - left < 1e-20:
            break
        low, high = (
            (low, right)
            if density(law, left) >= density(law, right) * (1 - mp.mpf(10) ** -50)
            else (left, high)
        )
    return mp.chop(low, 1e-15)


def moments() -> Iterator[str]:
    yield "# The mode is from mpmath, and the rest from SciPy."
    yield "# name\tparameters\tlowest\thighest\tmean\tvariance\tmedian\tmode"
    mp.mp.dps = 60
    for description in ordinary():
        law = make(description)
        yield row(
            description, *support(description), *law.peer.stats("mv"), law.peer.median(), mode(law)
        )


def terms(law: Law, start: float, end: float) -> Iterator[tuple[Any, Any]]:
    """The values from `start` toward `end` with their probabilities, until those are negligible."""
    k, total = mp.mpf(start), 0
    while True:
        term = density(law, k)
        total += term
        yield k, term
        if k == end or term < total * 1e-22:
            return
        k += 1 if end > start else -1


def outward(law: Law, median: float, end: float) -> list[float]:
    """Points ever farther from the median, or ever nearer to an end."""
    way = math.copysign(1, end - median)
    if law.cdf is None:
        return [median + way * 3**step for step in range(9)]
    if math.isfinite(end):
        shares = "0.3 1e-2 1e-5 1e-12 1e-40 1e-250 1e-330 1e-450"
        return [float(end + (median - end) * mp.mpf(share)) for share in shares.split()]
    spread = float(law.peer.ppf(0.75) - law.peer.ppf(0.25))
    steps = "1 3 8 25 250 1e20 1e100 1e330 1e450"
    return [float(median + way * spread * mp.mpf(step)) for step in steps.split()]


def within_reach(law: Law, median: float, points: list[float]) -> list[float]:
    """Up to where the tail is too small for a double. Farther out, mpmath may fail too."""

    def is_likely(x: float) -> bool:
        return bool(density(law, x) * max(abs(x - median), law.cdf is None) > 1e-290)

    return list(itertools.takewhile(is_likely, points))


def lower_tail(law: Law, x: float, median: float, ends: tuple[float, float]) -> Any:
    if law.cdf is not None:
        return law.cdf(mp.mpf(x))
    if law.sf is not None:
        return 1 - law.sf(mp.mpf(x))
    if x < median:
        return sum(term for _, term in terms(law, x, ends[0]))
    return 1 - sum(term for _, term in terms(law, x + 1, ends[1]))


def far_points(descriptions: list[str], digits: int) -> Iterator[str]:
    yield f"# Computed with mpmath at {digits} digits."
    yield "# name\tparameters\tx\tlog pdf\tcdf\t1-cdf"
    mp.mp.dps = digits
    for description in descriptions:
        law, (low, high) = make(description), support(description)
        median = float(law.peer.median())
        for end in (low, high):
            points = [x for x in outward(law, median, end) if low < x < high]
            # A distribution of two values has no point between its ends.
            points = points or ([low] if law.cdf is None and end == low else [])
            found: list[str] = []
            for x in reversed(within_reach(law, median, points)):
                lower = lower_tail(law, x, median, (low, high))
                if min(lower, 1 - lower) > 1e-300:
                    found.append(row(description, x, mp.log(density(law, x)), lower, 1 - lower))
                if len(found) == 2:
                    break
            yield from reversed(found)


def tails() -> Iterator[str]:
    return far_points(ordinary(), 350)


def extreme_arguments(law: catalogue.Law, is_huge: bool) -> str:
    """Small shapes; and a tiny scale with the lower end at 0, or a huge one with the upper."""
    rng = random.Random(f"{law.name} {is_huge}")
    scale = float(f"{10 ** (rng.uniform(150, 250) * (1 if is_huge else -1)):.3g}")
    starts = {parameter.low.text for parameter in law.parameters}
    values: dict[str, float] = {}
    for parameter in law.parameters:
        low, high = parameter.low, parameter.high
        if low.is_parameter:
            value = values[low.text] + scale * (0.25 if high.is_parameter else 1)
        elif low.is_infinite:
            value = -scale if is_huge and parameter.name in starts else 0
        elif parameter.form == "integer" or not high.is_infinite:
            value = float(str(parameter.example))
        else:
            value = scale if low.is_included else float(f"{10 ** rng.uniform(-1.7, 0):.3g}")
        values[parameter.name] = value
    return " ".join(map(str, values.values()))


def extreme_descriptions() -> list[str]:
    return [
        f"{law.name} {parameters}"
        for law, reference in entries()
        if law.parameters and not law.is_discrete
        for parameters in reference.extreme
        or [extreme_arguments(law, is_huge) for is_huge in (False, True)]
    ]


def extremes() -> Iterator[str]:
    return far_points(extreme_descriptions(), 500)


def nodes(law: Law, low: float, high: float) -> list[tuple[Any, Any]]:
    """Points and their probabilities: the values of a discrete law, or a fine quadrature rule."""
    if law.cdf is None:
        falls = math.isinf(high) or density(law, low) > density(law, high)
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
                found.append((x, density(law, x) * width * rate))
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
        yield row(description, low, high, mean, variance, x, mp.log(density(law, x) / mass), lower)
