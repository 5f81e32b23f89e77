"""Packs Joe and Kuo's direction numbers, as SciPy ships them, into src/quasi/joe_kuo.bin.

The file is a string of bits, the lowest of each byte first. For each dimension but the first it has
the degree of the polynomial in 5 bits, the polynomial's inner coefficients, and the initial numbers
m_2, m_3... Since m_k is odd and below 2^k, it takes k - 1 bits.
"""

from collections.abc import Iterator
from importlib.resources import as_file, files
from pathlib import Path

import numpy as np

TARGET = Path(__file__).resolve().parents[1] / "src/quasi/joe_kuo.bin"


def fields(polynomial: int, initial: list[int]) -> Iterator[tuple[int, int]]:
    """Each value of one dimension, with its width in bits."""
    degree = polynomial.bit_length() - 1
    yield degree, 5
    yield (polynomial - (1 << degree)) >> 1, degree - 1
    for width, number in enumerate(initial[:degree]):
        if number % 2 == 0 or number >> 1 >> width:
            raise ValueError(f"polynomial {polynomial} has the initial number {number}")
        yield number >> 1, width


def packed() -> bytes:
    with as_file(files("scipy.stats") / "_sobol_direction_numbers.npz") as path:
        table = np.load(path)
        rows = list(zip(table["poly"].tolist(), table["vinit"].tolist(), strict=True))
    bits = [
        value >> place & 1
        for row in rows[1:]
        for value, width in fields(*row)
        for place in range(width)
    ]
    return bytes(np.packbits(bits, bitorder="little"))


if __name__ == "__main__":
    TARGET.write_bytes(packed())
