"""The distributions in the header: each pair of `randist_<law>` and `randist_<law>_fill`."""

from dataclasses import dataclass
from itertools import pairwise
from math import pi, tau

from header import Header, Variable

UNIT = {"min": 0.0, "max": 1.0}
STANDARD = {"a": 0.0, "b": 1.0}
NORMAL_PAIR = {"mu_x": 0.0, "sigma_x": 1.0, "mu_y": 0.0, "sigma_y": 1.0}
# The default arguments of Random.h, and their like for the laws that it lacks.
DEFAULTS: dict[str, dict[str, float]] = {
    **dict.fromkeys(["arcsine", "beta", "cosine", "logarithmic", "parabolic", "uniform"], UNIT),
    **dict.fromkeys(["cauchy", "exponential", "extreme_value", "gumbel", "laplace"], STANDARD),
    **dict.fromkeys(["levy", "logistic", "stable"], STANDARD),
    "bernoulli": {"p": 0.5},
    "double_log": {"min": -1.0, "max": 1.0},
    "normal": {"mu": 0.0, "sigma": 1.0},
    "raab_green": {"min": -pi, "max": pi},
    "triangular": {**UNIT, "mode": 0.5},
    "bivariate_normal": NORMAL_PAIR,
    "corr_normal": NORMAL_PAIR,
    "bivariate_uniform": {"x_min": -1.0, "x_max": 1.0, "y_min": -1.0, "y_max": 1.0},
    "corr_uniform": {"x_min": 0.0, "x_max": 1.0, "y_min": 0.0, "y_max": 1.0},
    "circular_uniform": {"r_min": 0.0, "r_max": 1.0, "theta_min": 0.0, "theta_max": tau},
    "spherical": {"theta_min": 0.0, "theta_max": pi, "phi_min": 0.0, "phi_max": tau},
}
MATRICES = {"covariance", "factor"}
# Laws that can rightly give INT64_MIN, so that only the fill's status tells of a failure.
FULL_RANGE = {"uniform_discrete"}
# These have a fill too, but are wrapped by hand.
NOT_LAWS = {"u32", "u64", "native", "user_density", "avoidance"}
# These have no distribution object.
SEQUENCES = {"tausworthe", "tausworthe_word"}


@dataclass(frozen=True)
class Law:
    name: str
    doc: str
    parameters: list[Variable]
    """In the order of `randist_dist_new`: an array stands without its length."""
    is_discrete: bool
    is_vector: bool

    @property
    def defaults(self) -> dict[str, float]:
        return DEFAULTS.get(self.name, {})

    @property
    def is_simple(self) -> bool:
        """Numbers in, one number out."""
        return not self.is_vector and not any(p.is_pointer for p in self.parameters)


def laws(header: Header) -> list[Law]:
    found = []
    for single in header.functions.values():
        name, fill = (
            single.name.removeprefix("randist_"),
            header.functions.get(f"{single.name}_fill"),
        )
        if fill is None or name in NOT_LAWS:
            continue
        *given, out, _ = fill.parameters
        parameters = [
            each
            for before, each in pairwise(given)
            if not (each.type == "size_t" and before.type == "const double *")
        ]
        doc = single.doc.split(". ")[0].removesuffix(".").replace("`", "") + "."
        is_vector = single.result == "randist_status"
        found.append(Law(name, doc, parameters, out.base == "int64_t", is_vector))
    known = {law.name: {p.name for p in law.parameters} for law in found}
    for name, defaults in DEFAULTS.items():
        if not defaults.keys() <= known.get(name, set()):
            raise ValueError(f"the defaults of {name} do not match randist.h")
    return found
