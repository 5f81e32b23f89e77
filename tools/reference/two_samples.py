"""Outside values of the two-sample Kolmogorov-Smirnov test."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np
from fits import spaced
from scipy import stats


def ramps(n: int, m: int, shift: float, step: float) -> tuple[Any, Any]:
    """Two even samples, one of them shifted; with a step, rounded down to its multiples."""
    x, y = (np.arange(n) + 0.25) / n, (np.arange(m) + 0.5) / m + shift
    return (np.floor(x / step), np.floor(y / step)) if step else (x, y)


def tied_p_value(x: Any, y: Any) -> float:
    """Counts, in whole numbers, the ways of sharing out each run of ties."""
    n, m = len(x), len(y)
    values, runs = np.unique(np.concatenate([x, y]), return_counts=True)
    widest = max(abs(int((x <= v).sum()) * m - int((y <= v).sum()) * n) for v in values)
    ways, dealt = {0: 1}, 0
    for run in runs.tolist():
        dealt += run
        shares = [math.comb(run, taken) for taken in range(run + 1)]
        ways = {
            i: sum(count * shares[i - k] for k, count in ways.items() if 0 <= i - k <= run)
            for i in range(max(0, dealt - m), min(n, dealt) + 1)
            if abs(i * m - (dealt - i) * n) < widest
        }
    return float(1 - Fraction(ways.get(n, 0), math.comb(n + m, n)))


def tests() -> Iterator[str]:
    yield "# Tests of two ramps: SciPy's exact one, or with ties a count in whole numbers."
    yield "# n\tm\tshift\tstep\tstatistic\tp-value"
    for n, m, shift, step in [
        (1, 1, 0, 0), (1, 9, 0.3, 0), (3, 5, 0.4, 0), (10, 10, 0.31, 0), (17, 40, -0.2, 0),
        (100, 100, 2, 0), (300, 301, 0.003, 0), (300, 700, 0.06, 0), (5, 20000, 0.3, 0),
        (2000, 3000, 0.3, 0), (9000, 10000, 0.020003, 0), (20000, 20000, 0.01, 0),
        (100001, 100001, 0.003, 0), (100001, 100001, 0.006, 0), (100001, 100001, 0.02, 0),
        (8, 6, 0.3, 0.25), (40, 25, 0.21, 0.1), (300, 500, 0.05, 0.5), (600, 400, 0.04, 0.13),
        (600, 600, 0.6, 0.2), (150, 220, 0.1, 0.01),
    ]:  # fmt: skip
        x, y = ramps(n, m, shift, step)
        test = stats.ks_2samp(x, y, method="exact")
        p_value = tied_p_value(x, y) if step else test.pvalue
        yield "\t".join(spaced([n, m, shift, step, test.statistic, p_value]).split())
