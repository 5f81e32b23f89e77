"""Estimates cycles per value on ARM cores, without one.

QEMU lists every instruction that draws.c runs: engine, sampler, repairs and the call itself.
llvm-mca then schedules that list on its model of a core. The model has every load hit the cache and
every branch predicted, and does not fuse the two instructions of an AES round as the cores do.
"""

import argparse
import os
import re
import struct
import subprocess
import tempfile
from pathlib import Path

WORK = ["words", "uniform", "normal", "gamma", "single uniform", "single normal", "single gamma"]
MARK = bytes.fromhex("bf2003d5")
# Portable code runs ten times the instructions, so fewer values do.
COUNTS = {"neon": 2048, "scalar": 256}


def output(command: list[str], text: str) -> str:
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout


def traced(program: Path, simd: str, work: str, engine: str) -> list[bytes]:
    """The instructions between the last two marks. The program is static, at a fixed address."""
    image = program.read_bytes()
    (segments,) = struct.unpack_from("<Q", image, 32)
    (base,) = struct.unpack_from("<Q", image, segments + 16)
    with tempfile.NamedTemporaryFile("r") as log:
        qemu = ["qemu-aarch64", "-cpu", "neoverse-n1", "-singlestep", "-d", "exec,nochain"]
        command = [*qemu, "-D", log.name, str(program), work, engine, str(COUNTS[simd])]
        subprocess.run(command, env={**os.environ, "RANDIST_SIMD": simd}, check=True)
        places = (int(line.split("/")[1], 16) - base for line in log)
        code = [image[place : place + 4] for place in places]
    *_, start, end = (index for index, instruction in enumerate(code) if instruction == MARK)
    return code[start + 1 : end]


def assembly(code: list[bytes]) -> str:
    distinct = sorted(set(code))
    listed = "\n".join(" ".join(map(hex, instruction)) for instruction in distinct)
    text = output(["llvm-mc", "--disassemble", "-triple=aarch64", "-mattr=+aes"], listed)
    # llvm-mca would charge a call 100 cycles for the function, which here follows it.
    text = re.sub(r"\tbl(r?)\t", r"\tb\1\t", text).replace("\tret\n", "\tbr\tx30\n")
    lines = [line for line in text.splitlines() if re.match(r"\t[a-z]", line)]
    names = dict(zip(distinct, lines, strict=True))
    return "\n".join(names[instruction] for instruction in code)


def cycles(text: str, core: str) -> int:
    options = ["-mtriple=aarch64", f"-mcpu={core}", "-mattr=+aes", "-iterations=1"]
    views = ["-instruction-info=false", "-resource-pressure=false"]
    report = output(["llvm-mca", *options, *views], text)
    return int(re.findall(r"Total Cycles: +(\d+)", report)[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--cores", nargs="+", default=["neoverse-v2", "neoverse-n1"])
    parser.add_argument("--work", nargs="+", default=WORK)
    parser.add_argument("--engine", default="ars7")
    given = parser.parse_args()

    print(f"ESTIMATES by llvm-mca, not measurements: cycles per value with {given.engine}")
    print(f"{'':16}" + "".join(f"{core:>18}" for core in given.cores))
    print(f"{'':16}" + "".join(f"{simd:>9}" for simd in COUNTS) * len(given.cores))
    for work in given.work:
        texts = {simd: assembly(traced(given.program, simd, work, given.engine)) for simd in COUNTS}
        row = [cycles(texts[simd], core) / COUNTS[simd] for core in given.cores for simd in COUNTS]
        print(f"{work:16}" + "".join(f"{cell:9.1f}" for cell in row), flush=True)


if __name__ == "__main__":
    main()
