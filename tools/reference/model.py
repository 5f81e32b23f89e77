"""What a reference definition gives: a distribution twice, in mpmath and in SciPy, owing nothing
to the library; and the parameters at which the tests compare."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import catalogue
import mpmath as mp
from scipy import stats

TESTS = Path(__file__).resolve().parents[2] / "tests"
Function = Callable[[Any], Any]


@dataclass
class Grid:
    """For a sampler's test, where SciPy's own functions are costly or unreliable."""

    cdf: Function
    ppf: Function
    """It only places the points, and so can be rough."""


@dataclass
class Law:
    peer: Any
    """SciPy's frozen distribution."""
    pdf: Function | None
    """In mpmath. None if the library has no functions at these parameters."""
    cdf: Function | None = None
    """In mpmath. None for a discrete distribution, whose `pdf` is summed."""
    grid: Grid | None = None
    sf: Function | None = None
    """In mpmath, for a discrete distribution whose `pdf` falls too slowly to be summed."""


Maker = Callable[..., Law]


@dataclass
class Reference:
    make: Maker
    sampled: list[str]
    evaluated: list[str]
    extreme: list[str]


REFERENCES: dict[str, Reference] = {}


def listed(text: str) -> list[str]:
    return [" ".join(entry.split()) for entry in text.split(";") if entry.strip()]


def reference(
    sampled: str = "", evaluated: str = "", extreme: str = ""
) -> Callable[[Maker], Maker]:
    """Makes a function the reference for the distribution of its name. Each argument is optional,
    and holds lists of parameters with semicolons between them.

    sampled: for the sampler, on both sides of each switch of algorithm; else the catalogue's
        example. The pin is a hash over these, so they stay as they are once released.
    evaluated: for the functions, besides the example.
    extreme: for the functions at extreme scales, in place of seeded ones.
    """

    def register(make: Maker) -> Maker:
        REFERENCES[make.__name__] = Reference(make, *map(listed, (sampled, evaluated, extreme)))
        return make

    return register


def entries() -> list[tuple[catalogue.Law, Reference]]:
    laws = [law for law in catalogue.read() if law.is_univariate]
    if missing := [law.name for law in laws if law.name not in REFERENCES]:
        raise SystemExit(f"tools/reference has no definition of {', '.join(missing)}")
    return [(law, REFERENCES[law.name]) for law in laws]


def example(law: catalogue.Law) -> str:
    return " ".join(str(parameter.example) for parameter in law.parameters)


def make(description: str) -> Law:
    """From a name and parameters, as in "gamma 0 1 2"."""
    name, *parameters = description.split()
    return REFERENCES[name].make(*(mp.mpf(float(value)) for value in parameters))


def support(description: str) -> tuple[float, float]:
    """SciPy's, but an end that is a parameter is not left rounded."""
    low, high = map(float, make(description).peer.support())
    near = 1e-14 * (high - low) if math.isfinite(high - low) else 0
    given = [float(value) for value in description.split()[1:]]
    low, high = (next((x for x in given if abs(x - end) <= near), end) for end in (low, high))
    return low, high


def placed(family: Any, shapes: list[Any], a: Any, b: Any, pdf: Function, cdf: Function) -> Law:
    """From a SciPy family with its shapes, a location, a scale and the standard functions."""
    peer = family(*map(float, shapes), loc=float(a), scale=float(b))
    return Law(peer, lambda x: pdf((x - a) / b) / b, lambda x: cdf((x - a) / b))


def own(low: Any, high: Any, pdf: Function, cdf: Function) -> Law:
    """On an interval, where SciPy lacks the family and so integrates and inverts numerically."""
    methods = {
        "_pdf": lambda _, z: float(pdf(mp.mpf(float(z)))),
        "_cdf_single": lambda _, z: float(cdf(mp.mpf(float(z)))) if z > 0 else 0.0,
        "_munp": lambda _, n: float(mp.quad(lambda z: z ** int(n) * pdf(z), [0, 0.5, 1])),
    }
    family = type("Own", (stats.rv_continuous,), methods)(a=0, b=1, xtol=1e-17)
    return placed(family, [], low, high - low, pdf, cdf)


def row(description: str, *values: Any) -> str:
    name, _, parameters = description.partition(" ")
    return "\t".join([name, parameters, *(repr(float(value)) for value in values)])


def write(path: str, lines: Iterable[str]) -> None:
    (TESTS / path).write_text("\n".join(lines) + "\n")
