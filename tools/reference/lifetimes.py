"""Censored lifetimes, with outside fits of them."""

import itertools
import math
from collections.abc import Callable, Iterator
from typing import Any

import mpmath as mp
import numpy as np
from fits import PEERS, Values, simplex, spaced
from model import make
from scipy import stats

NAMES = {
    "exponential": "a b",
    "gamma": "a b c",
    "lognormal": "a mu sigma",
    "normal": "mu sigma",
    "weibull": "a b c",
}
# A distribution; its units; the share that fails before the trial ends, or 0 for units that leave
# at random; and the sets of parameters that are held.
TRIALS = [
    ("exponential 1 2", 40, 0, "a"),
    ("gamma 1 2 3", 60, 0, "- a a,b a,c b c"),
    ("gamma 0 5 .3", 60, 0.4, "a"),
    ("gamma 0 .01 400", 50, 0.5, "a"),
    ("lognormal 1 .5 .6", 60, 0, "- a a,mu a,sigma mu sigma"),
    ("lognormal 0 8 2", 400, 0.02, "a"),
    ("normal 1 2", 40, 0, "- mu sigma"),
    ("normal 1000 2", 400, 0.02, "-"),
    ("weibull 1 2 2.5", 60, 0, "- a a,b a,c b c"),
    ("weibull 0 900 .6", 400, 0.02, "a"),
]
# Failures, censored values with their counts, and what is held, with a rough start for the rest.
HARD: list[tuple[str, list[float], dict[float, int], Values, str]] = [
    ("weibull", [5], {9: 1}, {"a": 0, "b": 10, "c": 2}, "a"),
    ("weibull", [5], {}, {"a": 0, "b": 4, "c": 2}, "a,c"),
    ("weibull", [1, 2, 3], {3.5: 100000}, {"a": 0, "b": 2000, "c": 1.5}, "a"),
    ("gamma", [1, 2, 3], {3.5: 100000}, {"a": 0, "b": 1500, "c": 1.5}, "a"),
    ("gamma", [1e-40, 1e-9, 1e-3], {1: 100}, {"a": 0, "b": 1e60, "c": 0.025}, "a"),
    ("gamma", [1, 2, 3], {5000: 1}, {"a": 0, "b": 1, "c": 10}, "a,b"),
    ("lognormal", [1e-200, 1, 1e200], {1e250: 2}, {"a": 0, "mu": 400, "sigma": 700}, "a"),
    ("normal", [1, 2, 3], {3.5: 100000}, {"mu": 30, "sigma": 7}, "-"),
    ("normal", [1, 2, 3], {500: 1, -1e9: 1}, {"mu": 120, "sigma": 1}, "sigma"),
    ("normal", [1, 2, 4], {1e6: 1}, {"mu": 3e5, "sigma": 5e5}, "-"),
]


def terms(name: str, p: Values, x: Any) -> tuple[Callable[[], Any], Callable[[], Any]]:
    """The logarithms of the density and of the survival function."""
    if name in ("normal", "lognormal"):
        t = x if name == "normal" else mp.log(x - p["a"])
        z, stretch = (t - p["mu"]) / p["sigma"], 0 if name == "normal" else t
        return lambda: -z * z / 2 - mp.log(p["sigma"]) - stretch, lambda: mp.log(mp.ncdf(-z))
    y, c = (x - p["a"]) / p["b"], p.get("c", 1)
    if name == "gamma":
        return (
            lambda: (c - 1) * mp.log(y) - y - mp.loggamma(c) - mp.log(p["b"]),
            lambda: mp.log(mp.gammainc(c, y, regularized=True)),
        )
    return lambda: mp.log(c / p["b"]) + (c - 1) * mp.log(y) - y**c, lambda: -(y**c)


def polished(
    name: str, data: list[float], censored: dict[float, int], start: Values, held: list[str]
) -> Values:
    """Newton's method on the likelihood's slopes, with positive parameters by their logarithms."""
    free = [key for key in start if key not in held]

    def filled(steps: Any) -> Values:
        moved = zip(free, steps, strict=True)
        return start | {
            key: start[key] + step if key in ("a", "mu") else start[key] * mp.exp(step)
            for key, step in moved
        }

    def likelihood(*steps: Any) -> Any:
        p = filled(steps)
        later = [(x, count) for x, count in censored.items() if x > p.get("a", -math.inf)]
        return sum(terms(name, p, mp.mpf(x))[0]() for x in data) + sum(
            count * terms(name, p, mp.mpf(x))[1]() for x, count in later
        )

    def slopes(*steps: Any) -> list[Any]:
        axes = np.eye(len(free), dtype=int).tolist()
        return [mp.diff(likelihood, steps, axis, h=mp.mpf(10) ** -14) for axis in axes]

    with mp.workdps(30):
        root = mp.findroot(slopes, [0] * len(free), solver="mdnewton", tol=1e-36, maxsteps=200)
        return filled(list(root))


def fit_row(
    name: str, data: list[float], censored: dict[float, int], start: Values, hold: str
) -> str:
    held = [] if hold == "-" else hold.split(",")
    found = polished(name, data, censored, start, held)
    pairs = " ".join(f"{key}={start[key]}" for key in held)
    counted = " ".join(f"{x!r}={count}" for x, count in censored.items())
    return "\t".join([name, spaced(found.values()), pairs, spaced(data), counted])


def censored_fits() -> Iterator[str]:
    yield "# Maxima of the likelihood by mpmath. Those of drawn samples start from SciPy's fits."
    yield "# name\tparameters\theld\tfailures\tcensored=count"
    for seed, (description, units, share, holds) in enumerate(TRIALS):
        name, *parameters = description.split()
        truth = dict(zip(NAMES[name].split(), map(float, parameters), strict=True))
        peer = make(description).peer
        lives, ends = peer.rvs((2, units), random_state=seed)
        # Units that leave at random may do so before the threshold.
        ends = np.full(units, peer.ppf(share)) if share else 2 * ends - peer.median()
        data = [float(f"{x:.7g}") for x in lives[lives <= ends]]
        left = sorted(float(f"{x:.7g}") for x in ends[lives > ends])
        censored = {x: left.count(x) for x in left}
        family, names, _ = PEERS[name]
        order = (family.shapes or "").split() + ["loc", "scale"]
        for hold in holds.split():
            theirs = {names[key][0]: names[key][1](value) for key, value in truth.items()}
            fixed = {f"f{names[k][0]}": theirs[names[k][0]] for k in truth if k in hold.split(",")}
            shapes = [theirs.pop(shape) for shape in order[:-2]]
            sample = stats.CensoredData(data, right=left)
            fit = family.fit(sample, *shapes, optimizer=simplex, **theirs, **fixed)
            found = dict(zip(order, fit, strict=True))
            start = {key: names[key][2](found[names[key][0]]) for key in truth}
            start |= {key: truth[key] for key in truth if key in hold.split(",")}
            yield fit_row(name, data, censored, start, hold)
    yield from itertools.starmap(fit_row, HARD)
