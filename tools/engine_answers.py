"""Prints tests/engines/other-libraries.txt: outputs of NumPy, randomgen, Intel's MKL and R.

The one argument is the path of libmkl_rt.
"""

import ctypes
import struct
import subprocess
import sys
from collections.abc import Iterable, Sequence

import numpy as np
import randomgen

COUNT = 4
SEEDS = (0, 42, 2**32, 2**64 - 1)
MKL_ENGINES = {"mrg32k3a": 3 << 20, "sfmt19937": 13 << 20}


def hexadecimal(words: Iterable[int]) -> str:
    return " ".join(f"{int(word):x}" for word in words)


def split(number: int, count: int, bits: int = 64) -> list[int]:
    return [number >> bits * i & (2**bits - 1) for i in range(count)]


def row(
    source: str,
    engine: str,
    start: str,
    words: Iterable[int],
    jump: int,
    draw: str,
    values: Iterable[int],
) -> None:
    """`jump` is 0 or is written as the e and c of 2^e + c."""
    e = jump.bit_length() - 1
    moved = hexadecimal([e, jump - 2**e]) if jump else "none"
    print(source, engine, start, hexadecimal(words), moved, draw, hexadecimal(values), sep=" | ")


def bits(values: Iterable[float]) -> list[int]:
    return [struct.unpack("Q", struct.pack("d", value))[0] for value in values]


def from_numpy() -> None:
    source = f"NumPy {np.__version__}"
    for name, engine in (("pcg64", np.random.PCG64), ("pcg64dxsm", np.random.PCG64DXSM)):
        for seed, index in zip(SEEDS, (0, 1, 1000, 2**64 - 1), strict=True):
            outputs = engine(seed).jumped(index).random_raw(COUNT)
            row(source, name, "stream", [seed, index], 0, "native", outputs)
        uniforms = np.random.Generator(engine(42)).random(COUNT)
        row(source, name, "stream", [42, 0], 0, "unit", bits(uniforms))
        for jump in (0, 2**10 + 1, 2**100 + 12345):
            child = engine(np.random.SeedSequence(7).spawn(3)[2])
            state = child.state["state"]
            words = split(state["state"], 2) + split(state["inc"], 2)
            child.advance(jump)
            row(source, name, "state", words, jump, "native", child.random_raw(COUNT))


def from_randomgen() -> None:
    source = f"randomgen {randomgen.__version__}"
    xoshiro = randomgen.Xoshiro256(1)
    outputs = xoshiro.jumped().random_raw(COUNT)
    row(source, "xoshiro256**", "state", xoshiro.state["s"], 2**128, "native", outputs)
    sfmt = randomgen.SFMT(1)
    words = [*sfmt.state["state"]["state"], sfmt.state["state"]["idx"]]
    # Its jump is of 2^128 steps, of two 64-bit words each.
    row(source, "sfmt19937", "state", words, 2**130, "u64", sfmt.jumped().random_raw(COUNT))


def mkl_outputs(mkl: ctypes.CDLL, name: str, key: Sequence[int], jump: int) -> list[int]:
    stream, out = ctypes.c_void_p(), (ctypes.c_uint32 * COUNT)()
    words, skip = (ctypes.c_uint32 * len(key))(*key), (ctypes.c_uint64 * 3)(*split(jump, 3))
    if len(key) == 1:
        failed = mkl.vslNewStream(ctypes.byref(stream), MKL_ENGINES[name], ctypes.c_uint32(key[0]))
    else:
        failed = mkl.vslNewStreamEx(ctypes.byref(stream), MKL_ENGINES[name], len(key), words)
    if jump >> 63:
        failed |= mkl.vslSkipAheadStreamEx(stream, 3, skip)
    elif jump:
        failed |= mkl.vslSkipAheadStream(stream, ctypes.c_int64(jump))
    failed |= mkl.viRngUniformBits(0, stream, COUNT, out)
    if failed | mkl.vslDeleteStream(ctypes.byref(stream)):
        sys.exit(f"MKL refused {name} with key {key} and jump {jump}")
    return list(out)


def from_mkl(path: str) -> None:
    mkl = ctypes.CDLL(path)
    for seed, index in zip(SEEDS, (0, 1, 0, 15), strict=True):
        key = split(seed, 2 if seed >> 32 else 1, 32)
        outputs = mkl_outputs(mkl, "sfmt19937", key, index << 59)
        row("MKL", "sfmt19937", "stream", [seed, index], 0, "native", outputs)
    cases = (
        ("sfmt19937", [0x1234, 0x5678, 0x9ABC, 0xDEF0], 0),
        ("sfmt19937", list(range(256)), 2**40 + 3),
        ("mrg32k3a", [0], 0),
        ("mrg32k3a", [42], 2**13 + 1),
        ("mrg32k3a", [2**32 - 1], 2**50 + 7),
        ("mrg32k3a", [1, 2, 3, 4, 5, 6], 2**190 + 2**63),
        ("mrg32k3a", [4294967086] * 3 + [4294944442] * 3, 0),
    )
    for name, key, jump in cases:
        row("MKL", name, "state", key, jump, "native", mkl_outputs(mkl, name, key, jump))


def from_r() -> None:
    for jump, move in ((0, "c"), (2**76, "nextRNGSubStream"), (2**127, "nextRNGStream")):
        script = f"""library(parallel); set.seed(42, "L'Ecuyer-CMRG")
            cat(sprintf("%.0f", .Random.seed[2:7] %% 2^32), "")
            .Random.seed <- {move}(.Random.seed); cat(sprintf("%a", runif({COUNT})))"""
        printed = subprocess.check_output(["Rscript", "-e", script], text=True).split()
        uniforms = bits(map(float.fromhex, printed[6:]))
        row("R", "mrg32k3a", "state", map(int, printed[:6]), jump, "classic", uniforms)


if __name__ == "__main__":
    print(
        "# Written by `make engine-answers`. Numbers are hexadecimal, and doubles are their bits."
    )
    print("# source | engine | start | seed and index, or state words | e and c | draw | values")
    from_numpy()
    from_randomgen()
    from_mkl(sys.argv[1])
    from_r()
