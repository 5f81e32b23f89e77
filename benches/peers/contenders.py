"""The timed loops: those of the compiled libraries, and NumPy's and randompack's."""

import ctypes
import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy
import randompack

BLOCK = 4096
# As in contender.cpp.
MEANS = 1000.0 ** (numpy.arange(BLOCK) * 0.6180339887498949 % 1)


@dataclass
class Contender:
    row: str
    library: str
    variant: str
    values: int
    run: Callable[[int], None]
    # The same call for one value. Its time is taken off, so that Python's overhead is not counted.
    overhead: Callable[[int], None] | None = None


def compiled(path: str) -> Iterator[Contender]:
    library = ctypes.CDLL(path)
    library.contender_label.restype = ctypes.c_char_p
    library.contender_label.argtypes = [ctypes.c_size_t]
    library.contender_run.argtypes = [ctypes.c_size_t, ctypes.c_size_t]
    for index in itertools.count():
        label = library.contender_label(index)
        if label is None:
            return
        row, name, variant, values = label.decode().split("\t")
        yield Contender(row, name, variant, int(values), partial(library.contender_run, index))


def repeat(call: Callable[[], Any], times: int) -> None:
    for _ in range(times):
        call()


def interpreted(
    row: str, library: str, variant: str, call: Callable[..., Any], out: str | None
) -> Contender:
    def loop(size: int) -> Callable[[int], None]:
        if out is None:
            return partial(repeat, partial(call, size=size))
        return partial(repeat, partial(call, out=numpy.empty(size, dtype=out)))

    return Contender(row, library, variant, BLOCK, loop(BLOCK), loop(1))


def by_element(draw: Callable[..., Any], size: int) -> None:
    draw(MEANS[:size])


def numpy_contenders() -> Iterator[Contender]:
    for engine in (numpy.random.SFC64, numpy.random.PCG64DXSM):
        g = numpy.random.Generator(engine(1))
        in_place: dict[str, Callable[..., Any]] = {
            "uniform": g.random,
            "normal": g.standard_normal,
            "exponential": g.standard_exponential,
            "gamma(2.5)": partial(g.standard_gamma, 2.5),
            "gamma(0.5)": partial(g.standard_gamma, 0.5),
            "erlang(3)": partial(g.standard_gamma, 3.0),
        }
        allocating: dict[str, Callable[..., Any]] = {
            "lognormal": g.lognormal,
            "weibull(1.5)": partial(g.weibull, 1.5),
            "beta(2, 5)": partial(g.beta, 2.0, 5.0),
            "poisson(4)": partial(g.poisson, 4.0),
            "poisson(100)": partial(g.poisson, 100.0),
            "binomial(1000, 0.3)": partial(g.binomial, 1000, 0.3),
            "cauchy": g.standard_cauchy,
            "chi_square(5)": partial(g.chisquare, 5.0),
            "f_ratio(5, 10)": partial(g.f, 5.0, 10.0),
            "gumbel": g.gumbel,
            "inverse_gaussian(1.5, 4)": partial(g.wald, 1.5, 4.0),
            "laplace": g.laplace,
            "logistic": g.logistic,
            "noncentral_chi_square(5, 2.5)": partial(g.noncentral_chisquare, 5.0, 2.5),
            "noncentral_f(5, 10, 2.5)": partial(g.noncentral_f, 5.0, 10.0, 2.5),
            "pareto(3)": partial(g.pareto, 3.0),
            "power(3)": partial(g.power, 3.0),
            "rayleigh": g.rayleigh,
            "student_t(5)": partial(g.standard_t, 5.0),
            "triangular": partial(g.triangular, 0.0, 0.3, 1.0),
            "von_mises(2)": partial(g.vonmises, 0.0, 2.0),
            "binomial(20, 0.3)": partial(g.binomial, 20, 0.3),
            "binomial(1e15, 0.3)": partial(g.binomial, 10**15, 0.3),
            "geometric(0.2)": partial(g.geometric, 0.2),
            "hypergeometric(100, 1000, 300)": partial(g.hypergeometric, 300, 700, 100),
            "negative_binomial(5, 0.3)": partial(g.negative_binomial, 5, 0.3),
            "negative_binomial_real(0.16, 0.06)": partial(g.negative_binomial, 0.16, 0.06),
            "negative_binomial_real(2.5, 0.4)": partial(g.negative_binomial, 2.5, 0.4),
            "negative_binomial_real(0.5, 0.01)": partial(g.negative_binomial, 0.5, 0.01),
            "log_series(0.5)": partial(g.logseries, 0.5),
            "log_series(0.99)": partial(g.logseries, 0.99),
            "zipf(1.2)": partial(g.zipf, 1.2),
            "zipf(3)": partial(g.zipf, 3.0),
            "poisson(1e12)": partial(g.poisson, 1e12),
            "uniform_discrete(1, 1000)": partial(g.integers, 1, 1001),
            "normal, a mean for each": partial(by_element, g.normal),
            "gamma, a shape for each": partial(by_element, g.standard_gamma),
            "poisson, a mean for each": partial(by_element, g.poisson),
        }
        for row, call in ("float uniform", g.random), ("float normal", g.standard_normal):
            yield interpreted(
                row, "NumPy", engine.__name__, partial(call, dtype="float32"), "float32"
            )
        for row, call in (in_place | allocating).items():
            yield interpreted(
                row, "NumPy", engine.__name__, call, "float64" if row in in_place else None
            )


def randompack_contenders() -> Iterator[Contender]:
    for engine in ("x256++simd", "x256**simd", "sfc64simd"):
        g = randompack.Rng(engine)
        g.seed(1)
        calls: dict[str, Callable[..., Any]] = {
            "uniform": g.unif,
            "normal": g.normal,
            "exponential": g.exp,
            "lognormal": g.lognormal,
            "weibull(1.5)": partial(g.weibull, shape=1.5),
            "gamma(2.5)": partial(g.gamma, shape=2.5),
            "gamma(0.5)": partial(g.gamma, shape=0.5),
            "beta(2, 5)": partial(g.beta, a=2.0, b=5.0),
            "chi_square(5)": partial(g.chi2, nu=5.0),
            "erlang(3)": partial(g.gamma, shape=3.0),
            "f_ratio(5, 10)": partial(g.f, nu1=5.0, nu2=10.0),
            "gumbel": g.gumbel,
            "pareto(3)": partial(g.pareto, xm=1.0, alpha=3.0),
            "student_t(5)": partial(g.t, nu=5.0),
        }
        for row, call in calls.items():
            yield interpreted(row, "randompack", engine, call, "float64")
        for row, call in ("float uniform", g.unif), ("float normal", g.normal):
            yield interpreted(row, "randompack", engine, call, "float32")
        yield interpreted(
            "uniform_discrete(1, 1000)", "randompack", engine, partial(g.int, 1, 1000), "int64"
        )
