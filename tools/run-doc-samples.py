#!/usr/bin/env python3
"""Compiles and runs every c, cpp, fortran and rust block of the given Markdown pages.

Each block is a whole program that exits with 0 in an empty folder. Words after the language
choose the build: random2017 or random2000 (the edition of Random.h), openmp, gsl, mpi, -DNAME.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

INCLUDE = Path(__file__).resolve().parent.parent / "include"
FENCE = re.compile(r"^ *```([^\n]*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
NOT_PROGRAMS = {"", "text", "sh", "cmake", "toml", "make"}
# The file name, the variable that names the compiler, its default, MPI's wrapper, the standard.
LANGUAGES = {
    "c": ("sample.c", "CC", "cc", "mpicc", "-std=c99"),
    "cpp": ("sample.cpp", "CXX", "c++", "mpicxx", "-std=c++17"),
    "fortran": ("sample.f90", "FC", "gfortran", "mpifort", "-std=f2018"),
}
FLAGS = {
    "random2017": [f"-I{INCLUDE}/random2017"],
    "random2000": [f"-I{INCLUDE}/random2000"],
    "openmp": ["-fopenmp"],
    "gsl": ["-lgsl", "-lgslcblas"],
    "mpi": [],
}
MPIRUN = [
    "mpirun",
    "--allow-run-as-root",
    "--oversubscribe",
    "--mca",
    "btl",
    "self,vader",
    "-n",
    "2",
]


@dataclass(frozen=True)
class Sample:
    place: str
    language: str
    words: list[str]
    code: str


def samples(page: Path) -> Iterator[Sample]:
    text = page.read_text(encoding="utf-8")
    for block in FENCE.finditer(text):
        language, *words = block[1].split() or [""]
        if language not in NOT_PROGRAMS:
            line = text.count("\n", 0, block.start()) + 1
            yield Sample(f"{page}:{line}", language, words, dedent(block[2]))


def recipe(sample: Sample, build: Path, rustc: list[str]) -> tuple[str, list[str]]:
    """The name of the source file, and the command that makes `sample` of it."""
    if sample.language == "rust":
        return "sample.rs", [*rustc, "sample.rs"]
    source, variable, default, wrapper, standard = LANGUAGES[sample.language]
    command = [wrapper] if "mpi" in sample.words else os.environ.get(variable, default).split()
    command += [standard, "-Wall", "-Wextra", "-Werror", f"-I{INCLUDE}", source, "-o", "sample"]
    if sample.language == "fortran":
        command += [f"-I{build}/fortran", f"{build}/fortran/randist.o"]
    for word in sample.words:
        command += [word] if word.startswith("-D") else FLAGS[word]
    return source, [*command, f"-L{build}/lib", f"-Wl,-rpath,{build}/lib", "-lrandist", "-lm"]


def failure(sample: Sample, build: Path, rustc: list[str]) -> str | None:
    try:
        source, compiler = recipe(sample, build, rustc)
    except KeyError as word:
        return f"{sample.place}: the fence has the unknown word {word}"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, source).write_text(sample.code, encoding="utf-8")
        Path(folder, "empty").mkdir()
        program = [*(MPIRUN if "mpi" in sample.words else []), f"{folder}/sample"]
        for command, where in (compiler, folder), (program, f"{folder}/empty"):
            run = subprocess.run(
                command, cwd=where, capture_output=True, errors="replace", timeout=300, check=False
            )
            if run.returncode != 0:
                return f"{sample.place}: {' '.join(command)}: exit {run.returncode}\n{run.stderr}"
    return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="make's BUILD folder")
    parser.add_argument("--rustc", required=True, help="compiles a client of the crate")
    parser.add_argument("pages", type=Path, nargs="+")
    options = parser.parse_args()
    found = [sample for page in options.pages for sample in samples(page)]
    build, rustc = options.build.resolve(), options.rustc.split()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(filter(None, pool.map(lambda each: failure(each, build, rustc), found)))
    print(f"{len(found) - len(failures)} of {len(found)} samples compile and run")
    if failures or not found:
        sys.exit("\n".join(failures) or "no samples were found")


if __name__ == "__main__":
    main()
