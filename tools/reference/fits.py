"""Fixed samples, with SciPy's fits and tests of them."""

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from model import make, row
from scipy import optimize, stats

# A law, the parameters of its sample, their names, and the sets of them that are held.
LIKELIHOOD = """
beta 3 5 1 4 | v w min max | min,max min,max,v min,max,w min max -; cauchy 1 2 | a b | - a b;
exponential 1 2 | a b | - a b; extreme_value 1 2 | a b | - a b;
gamma 1 2 3 | a b c | - a a,b a,c b c; gumbel 1 2 | a b | - a b; laplace 1 2 | a b | - a;
logistic 1 2 | a b | - a b; lognormal 1 .5 .6 | a mu sigma | - a a,mu a,sigma mu;
normal 1 2 | mu sigma | - mu sigma; pareto 2.5 | c | -; power .7 | c | -;
rayleigh 1 2 | a b | - a b; uniform 1 4 | min max | -; weibull 1 2 2.5 | a b c | - a a,b a,c b c;
bernoulli .3 | p | -; binomial 20 .3 | n p | n; geometric .2 | p | -;
negative_binomial 4 .35 | s p | s; pascal 3 .6 | s p | s; poisson 4 | mu | -
"""

Values = dict[str, float]
ROOT_2 = math.sqrt(2)

# For each of our parameters, SciPy's name and the maps to and from its value.
Translation = dict[str, tuple[str, Callable[[float], float], Callable[[float], float]]]
SAME: Translation = {"a": ("loc", float, float), "b": ("scale", float, float)}
PEERS: dict[str, tuple[Any, Translation, Values]] = {
    "cauchy": (stats.cauchy, SAME, {}),
    "exponential": (stats.expon, SAME, {}),
    "extreme_value": (stats.gumbel_l, SAME, {}),
    "gamma": (stats.gamma, SAME | {"c": ("a", float, float)}, {}),
    "gumbel": (stats.gumbel_r, SAME, {}),
    "laplace": (stats.laplace, SAME, {}),
    "logistic": (stats.logistic, SAME, {}),
    "lognormal": (
        stats.lognorm,
        {"a": SAME["a"], "mu": ("scale", math.exp, math.log), "sigma": ("s", float, float)},
        {},
    ),
    "normal": (stats.norm, {"mu": SAME["a"], "sigma": SAME["b"]}, {}),
    "pareto": (stats.pareto, {"c": ("b", float, float)}, {"floc": 0, "fscale": 1}),
    "power": (stats.powerlaw, {"c": ("a", float, float)}, {"floc": 0, "fscale": 1}),
    "rayleigh": (
        stats.rayleigh,
        {"a": SAME["a"], "b": ("scale", lambda b: b / ROOT_2, lambda s: s * ROOT_2)},
        {},
    ),
    "weibull": (stats.weibull_min, SAME | {"c": ("c", float, float)}, {}),
}

# The left-hand sides of the regression equations in Saucier's 2017 report.
STRAIGHTENED: dict[str, Callable[[Any], Any]] = {
    "arcsine 1 4": lambda f: np.sin(f * np.pi / 2) ** 2,
    "cauchy 1 2": lambda f: np.where(f < 1, np.tan(np.pi * (f - 0.5)), np.inf),
    "cosine 1 4": lambda f: np.arcsin(2 * f - 1),
    "exponential 1 2": lambda f: -np.log(1 - f),
    "extreme_value 1 2": lambda f: np.log(-np.log(1 - f)),
    "gumbel 1 2": lambda f: -np.log(-np.log(f)),
    "laplace 1 2": lambda f: np.where(f <= 0.5, np.log(2 * f), -np.log(2 * (1 - f))),
    "logistic 1 2": lambda f: -np.log(1 / f - 1),
    "lognormal 1 .5 .6": stats.norm.ppf,
    "normal 1 2": stats.norm.ppf,
    "pareto 2.5": lambda f: -np.log(1 - f),
    "power .7": np.log,
    "rayleigh 1 2": lambda f: np.sqrt(-np.log(1 - f)),
    "uniform 1 4": lambda f: f,
    "weibull 1 2 2.5": lambda f: np.log(-np.log(1 - f)),
}

CASES = [[part.strip() for part in case.split("|")] for case in LIKELIHOOD.split(";")]
SAMPLES = {
    law.split()[0]: np.array(
        [float(f"{x:.5g}") for x in make(law).peer.rvs(120, random_state=seed)]
    )
    for seed, law in enumerate(sorted({case[0] for case in CASES} | set(STRAIGHTENED)))
}


def simplex(function: Any, start: Any, args: Any = (), disp: int = 0) -> Any:
    """SciPy's default optimiser, run until it stops moving."""
    for _ in range(3):
        start = optimize.fmin(
            function, start, args, xtol=1e-11, ftol=1e-14, maxfun=4000, maxiter=4000, disp=disp
        )
    return start


def peer_law(name: str, values: Values) -> Any:
    return make(" ".join([name, *map(str, map(float, values.values()))])).peer


def log_likelihood(name: str, values: Values) -> float:
    peer = peer_law(name, values)
    return float(getattr(peer, "logpmf", getattr(peer, "logpdf", None))(SAMPLES[name]).sum())  # type: ignore[misc]


def most_likely(name: str, truth: Values, held: list[str]) -> Values:
    data = SAMPLES[name]
    if name == "uniform":
        start, width = stats.uniform.fit(data)
        return {"min": start, "max": start + width}
    if name in PEERS:
        family, names, fixed = PEERS[name]
        fixed = fixed | {"f" + names[key][0]: names[key][1](truth[key]) for key in held}
        order = (family.shapes or "").split() + ["loc", "scale"]
        found = dict(zip(order, family.fit(data, optimizer=simplex, **fixed), strict=True))
        return {key: names[key][2](found[names[key][0]]) for key in truth}
    # SciPy's `fit` takes no discrete law, and cannot hold a beta's upper end alone.
    free = [key for key in truth if key not in held]

    def filled(values: Any) -> Values:
        return truth | dict(zip(free, values, strict=True))

    return filled(simplex(lambda x: -log_likelihood(name, filled(x)), [truth[key] for key in free]))


def regression(name: str, straighten: Callable[[Any], Any]) -> list[float]:
    x = np.sort(SAMPLES[name])
    y = straighten(np.arange(1, len(x) + 1) / len(x))
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    if name in ("pareto", "power"):
        return list(np.linalg.lstsq(np.log(x)[:, None], y)[0])
    line = stats.linregress(np.log(x - 1) if name in ("lognormal", "weibull") else x, y)
    a, b = -line.intercept / line.slope, 1 / line.slope
    return {
        "arcsine": [a, a + b],
        "cosine": [a - b * math.pi / 2, a + b * math.pi / 2],
        "lognormal": [1, a, b],
        "uniform": [a, a + b],
        "weibull": [1, math.exp(a), 1 / b],
    }.get(name, [a, b])


def spaced(values: Any) -> str:
    return " ".join(repr(float(value)) for value in values)


def samples() -> Iterator[str]:
    yield "# Drawn with SciPy, and rounded."
    for name, data in SAMPLES.items():
        yield name + "\t" + " ".join(f"{x:g}" for x in data)


def fits() -> Iterator[str]:
    yield "# SciPy's fits to samples.tsv."
    yield "# name\tparameters\tmethod\theld\tlog-likelihood"
    for law, names, holds in CASES:
        name, *parameters = law.split()
        truth = dict(zip(names.split(), map(float, parameters), strict=True))
        for held in ([] if hold == "-" else hold.split(",") for hold in holds.split()):
            values, pairs = (
                most_likely(name, truth, held),
                " ".join(f"{key}={truth[key]}" for key in held),
            )
            best = log_likelihood(name, values)
            yield f"{name}\t{spaced(values.values())}\tlikelihood\t{pairs}\t{best!r}"
    for law, straighten in STRAIGHTENED.items():
        name = law.split()[0]
        pairs = "a=1" if name in ("lognormal", "weibull") else ""
        yield f"{name}\t{spaced(regression(name, straighten))}\tregression\t{pairs}\tnan"


def goodness() -> Iterator[str]:
    yield "# SciPy's tests of samples.tsv. Chi-square is in 10 bins, with 1 fitted parameter."
    yield "# name\tparameters\tKS\tp-value\tchi-square\tp-value"
    for law in (
        "normal 1 2",
        "normal 1.6 2",
        "gamma 1 2 3",
        "cauchy 0 1",
        "weibull 0 3 4",
        "uniform 1 4",
    ):
        peer, data = make(law).peer, SAMPLES[law.split()[0]]
        counts = np.bincount((peer.cdf(data) * 10).astype(int).clip(0, 9), minlength=10)
        yield row(
            law, *stats.kstest(data, peer.cdf, method="exact"), *stats.chisquare(counts, ddof=1)
        )
