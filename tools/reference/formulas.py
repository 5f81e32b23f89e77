"""Compares what the catalogue tells the reader with the reference definitions: its formulas, and
its matches in SciPy and NumPy. Also checks that the manual matches every method of NumPy's."""

import functools
import math
import re
from collections.abc import Iterator
from typing import Any

import catalogue
import continuous  # noqa: F401
import discrete  # noqa: F401
import formula
import model
import mpmath as mp
import numpy as np
from header import ROOT
from scipy import stats

NAMES = {
    **{name: getattr(mp, name) for name in "pi euler inf nan exp ln sqrt sin cos".split()},
    **{name: getattr(mp, name) for name in "factorial digamma zeta".split()},
    "abs": abs,
    "Gamma": mp.gamma,
    "trigamma": functools.partial(mp.psi, 1),
    "B": mp.beta,
    "C": mp.binomial,
    "I": mp.besseli,
    "phi": mp.npdf,
    "Phi": mp.ncdf,
    "series": lambda term: mp.fsum(term(mp.mpf(j)) for j in range(1000)),
}
PROBABILITIES = (0.02, 0.3, 0.6, 0.97)
DRAWS = 200_000
Values = dict[str, Any]


def evaluate(text: str, where: str, values: Values) -> Any:
    scope = {**NAMES, **values}
    for name, definition in formula.definitions(where):
        if name in formula.names(text, where.partition(definition)[2]):
            scope[name] = eval(formula.python(definition), scope)
    summed = re.sub(r"\bsum\((.*), (\w)\)", r"series(lambda \2: \1)", formula.python(text))
    return eval(summed, scope)


def agrees(ours: Any, theirs: Any) -> bool:
    """Where a moment does not exist, SciPy does not always tell infinite from undefined."""
    if not math.isfinite(theirs):
        return not mp.isfinite(ours)
    return math.isclose(ours, theirs, rel_tol=1e-6, abs_tol=1e-12)


def wrong_formulas(law: catalogue.Law, values: Values, known: model.Law) -> Iterator[str]:
    if law.pdf and known.pdf:
        variable = "k" if law.is_discrete else "x"
        for x in (mp.mpf(float(known.peer.ppf(p))) for p in PROBABILITIES):
            if not agrees(evaluate(law.pdf, law.where, {**values, variable: x}), known.pdf(x)):
                yield f"pdf at {x}"
            if not evaluate(law.support or "1", law.where, {**values, variable: x}):
                yield f"support at {x}"
    for name, theirs in ("mean", known.peer.mean()), ("variance", known.peer.var()):
        if not agrees(evaluate(getattr(law, name), law.where, values), theirs):
            yield name


def wrong_matches(law: catalogue.Law, values: Values, known: model.Law) -> Iterator[str]:
    points = [known.peer.ppf(p) for p in PROBABILITIES]
    expected = known.peer.cdf(points)
    plain = {
        formula.python(p.name): (float if p.form == "real" else int)(values[formula.python(p.name)])
        for p in law.parameters
    }
    scope = {"pi": math.pi, "exp": np.exp, "log": np.log, "sqrt": np.sqrt, **plain}
    if match := law.elsewhere.get("scipy"):
        peer = eval(formula.python(match), {**vars(stats), **scope})
        if not np.allclose(peer.cdf(points), expected, rtol=1e-6):
            yield "elsewhere.scipy"
    if match := law.elsewhere.get("numpy"):
        rng = np.random.default_rng(1)
        draws = {name: functools.partial(getattr(rng, name), size=DRAWS) for name in methods()}
        sample = eval(formula.python(match), {**draws, **scope})
        # Four and a half standard deviations, at the median.
        if not np.allclose([np.mean(sample <= x) for x in points], expected, rtol=0, atol=0.005):
            yield "elsewhere.numpy"


def methods() -> list[str]:
    generator = np.random.Generator
    return [
        name for name in dir(generator) if name[0] != "_" and callable(getattr(generator, name))
    ]


def is_limit(law: catalogue.Law, numbers: list[Any]) -> bool:
    """At an end of a parameter's range, a formula may hold only as a limit."""
    return any(
        x == catalogue.number(end.text)
        for p, x in zip(law.parameters, numbers, strict=True)
        for end in (p.low, p.high)
        if not end.is_parameter
    )


def faults() -> Iterator[str]:
    for law, reference in model.entries():
        example = model.example(law)
        for given in [example, *reference.evaluated]:
            numbers = [mp.mpf(float(number)) for number in given.split()]
            if given != example and is_limit(law, numbers):
                continue
            values = {
                formula.python(p.name): x for p, x in zip(law.parameters, numbers, strict=True)
            }
            known = reference.make(*numbers)
            wrong = list(wrong_formulas(law, values, known))
            if given == example:
                wrong += wrong_matches(law, values, known)
            yield from (f"{law.name} {given}: {what} is wrong" for what in wrong)
    page = (ROOT / "docs/from-numpy.md").read_text(encoding="utf-8")
    yield from (f"from-numpy.md lacks {name}" for name in methods() if f"rng.{name}(" not in page)


if __name__ == "__main__":
    if found := list(faults()):
        raise SystemExit("\n".join(found))
    print(f"ok: the formulas of {len(model.entries())} distributions")
