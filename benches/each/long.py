"""long.py LIBRARY: randist_fill_each beside NumPy's array parameters, in nanoseconds a value.

The two take turns in many short rounds, and each keeps its best.
"""

import ctypes
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

SIZE = 16384
ROUNDS = 150
Array = NDArray[np.float64]


@dataclass
class Row:
    law: str
    note: str
    parameters: list[Array | float]
    numpy: Callable[[], object]


def rows() -> Iterator[Row]:
    g = np.random.default_rng(1)

    def between(low: float, high: float) -> Array:
        """Spread evenly over the orders of magnitude."""
        return np.exp(g.uniform(np.log(low), np.log(high), SIZE))

    place, scale, chance = g.normal(size=SIZE), between(0.5, 2), g.random(SIZE)
    end = place + scale
    yield Row("uniform", "", [place, end], partial(g.uniform, place, end))
    yield Row("normal", "", [place, scale], partial(g.normal, place, scale))
    yield Row("exponential", "", [0.0, scale], partial(g.exponential, scale))
    yield Row("lognormal", "", [0.0, place, scale], partial(g.lognormal, place, scale))
    for low, high in (1.0, 100.0), (0.1, 1.0), (0.1, 10.0):
        v, w, note = between(low, high), between(low, high), f"shapes {low:g} to {high:g}"
        yield Row("gamma", note, [0.0, scale, v], partial(g.gamma, v, scale))
        yield Row("beta", note, [v, w, 0.0, 1.0], partial(g.beta, v, w))
    yield Row("bernoulli", "`binomial(1, p)`", [chance], partial(g.binomial, 1, chance))
    yield Row("bernoulli", "`random(n) < p`", [chance], lambda: g.random(SIZE) < chance)
    for low, high in (0.001, 1), (1, 15), (0.01, 1000), (100, 10000):
        mu = between(low, high)
        yield Row("poisson", f"means {low} to {high}", [mu], partial(g.poisson, mu))
    for most, low, high in (1000, 0.0001, 0.01), (100, 0.01, 1), (100000, 0.001, 0.5):
        n, p = between(most / 100, most).round(), between(low, high)
        note = f"n to {most}, p {low} to {high}"
        yield Row("binomial", note, [n, p], partial(g.binomial, n.astype(np.int64), p))
    s, p = between(1, 50).round(), between(0.1, 0.9)
    yield Row("negative_binomial", "s to 50", [s, p], partial(g.negative_binomial, s, p))
    s = between(0.05, 3)
    yield Row("negative_binomial_real", "s to 3", [s, p], partial(g.negative_binomial, s, p))


def fill(library: ctypes.CDLL, generator: ctypes.c_void_p, row: Row) -> Callable[[], object]:
    arrays = [np.atleast_1d(each) for each in row.parameters]
    firsts = (ctypes.c_void_p * len(arrays))(*(each.ctypes.data for each in arrays))
    strides = (ctypes.c_size_t * len(arrays))(*(each.size > 1 for each in arrays))
    is_discrete = np.asarray(row.numpy()).dtype.kind != "f"
    function = library.randist_fill_each_i64 if is_discrete else library.randist_fill_each
    name, out = row.law.encode(), (ctypes.c_double * SIZE)()

    def call() -> None:
        count, size = ctypes.c_size_t(len(arrays)), ctypes.c_size_t(SIZE)
        if function(generator, name, firsts, strides, count, out, size):
            sys.exit(library.randist_last_error().decode())

    return call


def race(contenders: list[Callable[[], object]]) -> list[float]:
    best = [float("inf")] * len(contenders)
    for _ in range(ROUNDS):
        for index, contender in enumerate(contenders):
            start = time.perf_counter_ns()
            contender()
            best[index] = min(best[index], (time.perf_counter_ns() - start) / SIZE)
    return best


def main(path: str) -> None:
    library = ctypes.CDLL(path)
    library.randist_new.restype = ctypes.c_void_p
    library.randist_last_error.restype = library.randist_simd.restype = ctypes.c_char_p
    generator = ctypes.c_void_p(library.randist_new(None, ctypes.c_uint64(1)))
    simd = library.randist_simd().decode()
    print(f"| distribution | case | randist, {simd} | NumPy {np.__version__} | ratio |")
    print("|---|---|---|---|---|")
    for row in rows():
        ours, theirs = race([fill(library, generator, row), row.numpy])
        print(f"| {row.law} | {row.note} | {ours:.2f} | {theirs:.1f} | {theirs / ours:.1f} |")


if __name__ == "__main__":
    main(sys.argv[1])
