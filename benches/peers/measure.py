"""Times every contender in one process, interleaved, and prints the results as tab-separated text.

Usage: measure.py [--rows PATTERN] [--rounds N] LIBRARY...
"""

import argparse
import math
import random
import re
import time
from collections.abc import Callable

from contenders import Contender, compiled, numpy_contenders, randompack_contenders
from matrices import matrix_contenders

# Short enough that many runs fall between interruptions, long enough to dwarf the clock.
RUN_NANOSECONDS = 500_000
# The contenders that take longer than this for one run sit out most rounds.
SLOW_NANOSECONDS = 20_000_000


def elapsed(run: Callable[[int], None], times: int) -> int:
    start = time.perf_counter_ns()
    run(times)
    return time.perf_counter_ns() - start


class Stopwatch:
    """Keeps the fastest run of one contender, which is the one that nothing disturbed."""

    def __init__(self, contender: Contender) -> None:
        self.contender = contender
        self.best = float(min(elapsed(contender.run, 1) for _ in range(2)))
        self.overhead = math.inf if contender.overhead else 0.0
        self.times = max(1, round(RUN_NANOSECONDS / self.best))

    def lap(self) -> None:
        self.best = min(self.best, elapsed(self.contender.run, self.times) / self.times)
        if self.contender.overhead:
            self.overhead = min(
                self.overhead, elapsed(self.contender.overhead, self.times) / self.times
            )

    def per_value(self) -> float:
        return (self.best - self.overhead) / self.contender.values


def race(watches: list[Stopwatch], rounds: int) -> None:
    """The order changes, since a contender can leave the processor slower for the next few."""
    shuffler = random.Random(1)
    for turn in range(rounds):
        for watch in shuffler.sample(watches, len(watches)):
            if watch.best < SLOW_NANOSECONDS or turn % 25 == 0:
                watch.lap()


def fastest_variants(watches: list[Stopwatch]) -> list[Stopwatch]:
    fastest: dict[tuple[str, str], Stopwatch] = {}
    for watch in watches:
        key = (watch.contender.row, watch.contender.library)
        fastest[key] = min(fastest.get(key, watch), watch, key=Stopwatch.per_value)
    return list(fastest.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("libraries", nargs="+")
    parser.add_argument("--rows", default="")
    parser.add_argument("--rounds", type=int, default=400)
    arguments = parser.parse_args()

    contenders = [contender for path in arguments.libraries for contender in compiled(path)]
    contenders += [*numpy_contenders(), *randompack_contenders(), *matrix_contenders()]
    watches = [Stopwatch(each) for each in contenders if re.search(arguments.rows, each.row)]
    race(watches, 5)
    watches = fastest_variants(watches)
    race(watches, arguments.rounds)
    for watch in watches:
        each = watch.contender
        print(each.row, each.library, each.variant, f"{watch.per_value():.4f}", sep="\t")


if __name__ == "__main__":
    main()
