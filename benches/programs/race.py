"""Times six simulations with their language's usual generator and with ours, as a Markdown table.

A program takes the size of a batch. It prints the exact result, and then an estimate from each
batch. With --check the programs run once and briefly, and only their results count.
"""

import argparse
import resource
import subprocess
import sys
from pathlib import Path
from statistics import fmean, geometric_mean, stdev
from typing import NamedTuple

ROUNDS = 12
BRIEF = 2


class Program(NamedTuple):
    name: str
    title: str
    language: str
    usual: str
    size: int


PROGRAMS = [
    Program("ising", "Ising model", "Fortran", "`random_number`", 160),
    Program("langevin", "Langevin dynamics", "Fortran", "`random_number`, polar method", 1600),
    Program("gibbs", "Gibbs sampler", "C", "GSL, `mt19937`", 60_000),
    Program("transport", "particle transport", "C", "GSL, `mt19937`", 10_000),
    Program("gillespie", "Gillespie kinetics", "C++", "`<random>`, `mt19937`", 100_000),
    Program("option", "option pricing", "C++", "`<random>`, `mt19937`", 4800),
]


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(path: Path, size: int) -> float:
    """The seconds that it took, if its result is right."""
    start = processor_time()
    printed = subprocess.run([path, str(size)], check=True, stdout=subprocess.PIPE).stdout
    seconds = processor_time() - start
    exact, *batches = map(float, printed.split())
    mean, error = fmean(batches), stdev(batches) / len(batches) ** 0.5
    # A wide error bar would let a wrong result pass.
    if not abs(mean - exact) < 4 * error < 0.03 * abs(exact):
        sys.exit(f"{path}: {mean:.6g} +- {error:.2g}, but the exact result is {exact:.6g}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the programs were built")
    parser.add_argument("--check", action="store_true")
    options = parser.parse_args()

    def both(program: Program, size: int) -> list[float]:
        return [run(options.folder / side / program.name, size) for side in ("usual", "ours")]

    if options.check:
        for program in PROGRAMS:
            both(program, program.size // BRIEF)
        print("ok: six simulations give their known results")
        return

    print("| program | language | usual generator | usual, ms | randist, ms | ratio |")
    print("|---|---|---|--:|--:|--:|")
    ratios = []
    for program in PROGRAMS:
        rounds = [both(program, program.size) for _ in range(ROUNDS)]
        usual, ours = (1000 * min(times) for times in zip(*rounds, strict=True))
        ratios.append(usual / ours)
        names = f"| {program.title} | {program.language} | {program.usual} |"
        print(f"{names} {usual:.0f} | {ours:.0f} | {ratios[-1]:.2f}x |", flush=True)
    print(f"| geometric mean | | | | | {geometric_mean(ratios):.2f}x |")


if __name__ == "__main__":
    main()
