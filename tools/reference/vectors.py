"""A piecewise-linear density's functions and the multivariate normal's log density, in mpmath."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import mpmath as mp
import numpy as np
from scipy import stats

# x, density, x, density, ...
POLYLINES: list[list[float]] = [
    [0, 0, 1, 2, 4, 0],
    [-3, 1, -1, 1, -1, 4, 0.5, 0.25, 2, 0, 3, 0, 3.5, 7],
    [1e15, 1, 1e15 + 64, 3, 1e15 + 1024, 0],
    [0, 1e-300, 1e-290, 3e-300, 4e-290, 0],
    [-1e150, 0, 0, 1e300, 3e150, 1e299],
    [-2, 0, -1, 1e-200, 0, 1e-200, 1, 1, 2, 1e-100, 3, 0],
    [-3, 0, -2, 1e-300, 0, 1e-290, 1, 1e200, 2, 1e-250, 5, 1e-260],
    [0, 1, 1, 1 + 2**-40],
]
SHARES = [1e-200, 1e-9, 0.3, 0.75, 1 - 1e-9]
LEVELS = [1e-300, 1e-30, 1e-5, 0.3, 0.5]


def row(*cells: Iterable[Any]) -> str:
    return "\t".join(" ".join(repr(float(value)) for value in cell) for cell in cells)


class Polyline:
    def __init__(self, points: list[float]) -> None:
        corners = zip(map(mp.mpf, points[::2]), map(mp.mpf, points[1::2]), strict=True)
        self.pieces = [(a, b, f, g) for (a, f), (b, g) in pairwise(corners) if a < b]
        self.low, self.high = self.pieces[0][0], self.pieces[-1][1]
        self.area = self.integral(0, self.high)

    def integral(self, power: int, end: Any) -> Any:
        """Of x^power times the height, up to `end`."""
        total = mp.mpf(0)
        for a, b, f, g in self.pieces:
            slope, stop = (g - f) / (b - a), max(a, min(b, end))
            for factor, k in ((f - slope * a, power + 1), (slope, power + 2)):
                total += factor * (stop**k - a**k) / k
        return total

    def pdf(self, x: float) -> Any:
        heights = (f + (g - f) * (x - a) / (b - a) for a, b, f, g in self.pieces if a <= x <= b)
        return max(heights) / self.area

    def cdf(self, x: Any) -> Any:
        return self.integral(0, mp.mpf(x)) / self.area

    def quantile(self, p: Any) -> Any:
        a, b, f, g = next(piece for piece in self.pieces if self.cdf(piece[1]) >= p)
        slope, rest = (g - f) / (b - a), (p - self.cdf(a)) * self.area
        return a + ((mp.sqrt(f * f + 2 * slope * rest) - f) / slope if slope else rest / f)


def linear() -> Iterator[str]:
    yield "# From mpmath. The points; mean and variance; for each x: x, log pdf, log cdf, log sf;"
    yield "# for each p: p, the quantile, and the point with p above it."
    for points in POLYLINES:
        with mp.workdps(1500):
            line = Polyline(points)
            mean, square = (line.integral(k, line.high) / line.area for k in (1, 2))
            inside = {float(a + (b - a) * t) for a, b, _, _ in line.pieces for t in SHARES}
            values = [
                value
                for x in sorted(x for x in inside if line.low < x < line.high)
                for value in (x, *map(mp.log, (line.pdf(x), line.cdf(x), 1 - line.cdf(x))))
            ]
            quantiles = [
                value
                for p in map(mp.mpf, LEVELS)
                for value in (p, line.quantile(p), line.quantile(1 - p))
            ]
            text = row(points, [mean, square - mean * mean], values, quantiles)
        yield text


def normal() -> Iterator[str]:
    yield "# From mpmath, checked with SciPy. The mean; the covariance; points; log densities."
    source = np.random.default_rng(1)
    for size, spread in ((1, 0), (2, 0), (3, 0), (7, 0), (4, 130)):
        scales = 2.0 ** source.integers(-3 * spread - 2, 3 * spread + 3, size)
        root = source.integers(-4, 5, (size, size + 2)) * scales[:, None]
        mean, covariance = source.integers(-9, 10, size) * scales, root @ root.T
        points = [mean + source.integers(-9, 10, size) * scales * far for far in (0, 0.5, 1, 1e6)]
        with mp.workdps(1500):
            matrix = mp.matrix(covariance.tolist())
            offsets = [mp.matrix((x - mean).tolist()) for x in points]
            constant = mp.log(mp.det(2 * mp.pi * matrix))
            values = [-(constant + (d.T * mp.lu_solve(matrix, d))[0]) / 2 for d in offsets]
        if not spread:
            peer = stats.multivariate_normal(mean, covariance).logpdf(np.array(points))
            assert all(math.isclose(a, b, rel_tol=1e-10) for a, b in zip(peer, values, strict=True))
        yield row(mean, covariance.flat, np.concatenate(points), values)
