"""SciPy's unscrambled Sobol points."""

import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import stats


def row(dimension: int, first: int, points: Any) -> str:
    checksum = zlib.crc32(np.asarray(points, "<f8").tobytes())
    return f"{dimension}\t{first}\t{np.size(points) // dimension}\t{checksum}"


def points() -> Iterator[str]:
    yield "# SciPy's Sobol points, as the CRC-32 of their little-endian doubles."
    yield "# dimension\tfirst\tpoints\tchecksum"
    for dimension, first, count in [
        (1, 0, 8192), (2, 0, 4096), (3, 1000003, 999), (7, 5, 700), (40, 65500, 100),
        (1111, 0, 64), (4096, 1000, 50), (21201, 0, 16), (21201, 4090, 12),
    ]:  # fmt: skip
        engine = stats.qmc.Sobol(dimension, scramble=False)
        yield row(dimension, first, (engine.fast_forward(first) if first else engine).random(count))
    # SciPy walks to a point, so these come from its table: the index of k ones is direction k.
    directions = stats.qmc.Sobol(21201, scramble=False, bits=52)._sv
    for k in range(52):
        yield row(21201, (2 << k) - 1, directions[:, k] / 2**52)
