"""The peers of the multivariate normal: randompack's normals times a factor, and LAPACK.

The sizes and the covariance are those of contender.cpp.
"""

from collections.abc import Iterator
from functools import partial

import numpy
import randompack
from contenders import Contender, repeat
from numpy.typing import NDArray
from scipy.linalg import blas, lapack

Matrix = NDArray[numpy.float64]


def covariance(size: int) -> Matrix:
    distance = abs(numpy.subtract.outer(range(size), range(size)))
    return numpy.asfortranarray(0.5 / (1 + distance) + 0.25 * (1 + numpy.eye(size)))


def products(size: int) -> Iterator[Contender]:
    """They leave out the mean, which randist adds."""
    g = randompack.Rng("sfc64simd")
    g.seed(1)
    factor = numpy.asfortranarray(numpy.linalg.cholesky(covariance(size)))
    normals, points = numpy.empty((2, max(65536 // size, 256), size))

    def triangular() -> None:
        g.normal(out=normals)
        blas.dtrmm(1.0, factor, normals.T, lower=True, overwrite_b=True)

    def general() -> None:
        g.normal(out=normals)
        numpy.matmul(normals, factor.T, out=points)

    row = f"multivariate normal, {size} coordinates"
    for name, call in ("dtrmm", triangular), ("dgemm", general):
        yield Contender(
            row, "randompack", f"and OpenBLAS {name}", points.size, partial(repeat, call)
        )


def matrix_contenders() -> Iterator[Contender]:
    for size in 4, 16, 64, 256, 1024:
        yield from products(size)
    matrix = covariance(1000)
    factoring = partial(repeat, partial(lapack.dpotrf, matrix, lower=True, clean=False))
    yield Contender("factoring 1000 by 1000", "OpenBLAS", "dpotrf", matrix.size, factoring)
