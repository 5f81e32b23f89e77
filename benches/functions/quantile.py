"""quantile.py LOOPS MKL: the normal quantile of uniform points, beside MKL, SciPy and GSL.

They take turns in many short rounds, and each keeps its best. A round has too many points for the
processor to learn their branches.
"""

import ctypes
import sys
import time
from collections.abc import Callable
from functools import partial

import mpmath as mp
import numpy as np
from scipy import special

SIZE = 50_000
ROUNDS = 200
# VML_HA and VML_LA of mkl_vml_defines.h. The first is what vdCdfNormInv uses.
MKL_MODES = {"high accuracy": 2, "low accuracy": 1}


def main() -> None:
    library, mkl = map(ctypes.CDLL, sys.argv[1:3])
    library.randist_dist_new.restype = ctypes.c_void_p
    standard = (ctypes.c_double * 2)(0, 1)
    normal = ctypes.c_void_p(library.randist_dist_new(b"normal", standard, ctypes.c_size_t(2)))
    p, out = np.random.default_rng(1).random(SIZE), np.zeros(SIZE)
    arrays = [ctypes.c_void_p(array.ctypes.data) for array in (p, out)]
    n = ctypes.c_size_t(SIZE)
    calls: dict[str, Callable[[], object]] = {
        "randist_quantile_fill": partial(library.randist_quantile_fill, normal, *arrays, n),
        "randist_quantile": partial(library.loop_randist, normal, *arrays, n),
        **{
            f"MKL, {name}": partial(mkl.vmdCdfNormInv, SIZE, *arrays, ctypes.c_int64(mode))
            for name, mode in MKL_MODES.items()
        },
        "SciPy ndtri": partial(special.ndtri, p, out=out),
        "GSL": partial(library.loop_gsl, *arrays, n),
    }
    best = dict.fromkeys(calls, float("inf"))
    for _ in range(ROUNDS):
        for name, call in calls.items():
            start = time.perf_counter_ns()
            call()
            best[name] = min(best[name], (time.perf_counter_ns() - start) / SIZE)

    mp.mp.dps = 30
    exact = [mp.sqrt(2) * mp.erfinv(2 * mp.mpf(each) - 1) for each in p[:1000]]
    print("| | ns a value | ratio | worst relative error |\n|---|---|---|---|")
    for name, call in calls.items():
        out.fill(0)
        call()
        error = float(max(abs(got / want - 1) for got, want in zip(out, exact, strict=False)))
        ratio = best[name] / best["randist_quantile_fill"]
        print(f"| {name} | {best[name]:.2f} | {ratio:.2f} | {error:.1e} |")


if __name__ == "__main__":
    main()
