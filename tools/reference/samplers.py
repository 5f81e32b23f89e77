"""Points of each distribution function, against which the samplers' variates are counted."""

import math
from collections.abc import Iterator

from model import entries, example, make

TAILS = [1e-5, 1e-4, 1e-3, 0.005, 0.02]
LEVELS = TAILS + [k / 16 for k in range(1, 16)] + [1 - p for p in reversed(TAILS)]


def cells(description: str) -> str:
    law = make(description)
    grid, high = law.grid or law.peer, float(law.peer.support()[1])
    points = sorted({float(f"{grid.ppf(p):.15g}") for p in LEVELS})
    # A double cannot resolve a density at its very ends.
    points = [x for x in points if math.isfinite(x) and not 0 < abs(x) < 1e-306]
    points = [x for x in points if law.cdf is None or not math.isclose(x, high, rel_tol=1e-12)]
    pairs = [(x, float(grid.cdf(x))) for x in points]
    return " ".join(f"{x:.15g}:{p:.10g}" for x, p in pairs if 1e-6 < p < 1 - 1e-6)


def table() -> Iterator[str]:
    yield "# name, parameters, then pairs x:P(X <= x), from SciPy or a formula."
    for law, reference in entries():
        for parameters in reference.sampled or [example(law)]:
            yield f"{law.name}\t{parameters}\t{cells(f'{law.name} {parameters}')}"
