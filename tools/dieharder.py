"""Runs dieharder on the engines, and prints the table of docs/quality.md.

It fails if a sound configuration fails a test, or if the control passes them all.
"""

import argparse
import subprocess
import sys
from collections import Counter
from pathlib import Path

CONTROL = "`randu`, native outputs (the control)"

# A title, and the engine and mode for raw_bytes.
CONFIGURATIONS = [
    ("`ars7`", "ars7", "words"),
    ("`ars7`, 16 neighbouring streams interleaved", "ars7", "streams"),
    ("`ars7`, 16 neighbouring seeds interleaved", "ars7", "seeds"),
    ("`philox4x32`", "philox4x32", "words"),
    ("`jkiss`, 16 neighbouring streams interleaved", "jkiss", "streams"),
    (CONTROL, "randu", "native"),
]

# Left out: the suspect (5, 6, 7, 14), the slow (17), and those that need a parameter (200, 201).
QUICK_TESTS = [*range(5), *range(8, 14), 15, 16, 100, 101, 102, *range(202, 210)]

VERDICTS = ("PASSED", "WEAK", "FAILED")


def run(source: list[str], selection: list[str]) -> str:
    """Dieharder's report on the bytes that `source` writes."""
    with subprocess.Popen(source, stdout=subprocess.PIPE) as writer:
        command = ["dieharder", "-g", "200", *selection]
        return subprocess.check_output(command, stdin=writer.stdout, text=True)


def verdicts(report: str) -> Counter[str]:
    last_cells = (line.rpartition("|")[2].strip() for line in report.splitlines())
    found = Counter(cell for cell in last_cells if cell in VERDICTS)
    if not found:
        sys.exit(f"dieharder gave no result:\n{report}")
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("raw_bytes", help="the program built from examples/raw_bytes.c")
    parser.add_argument("reports", type=Path, help="a folder for dieharder's full reports")
    parser.add_argument("--all", action="store_true", help="run the whole battery")
    options = parser.parse_args()
    options.reports.mkdir(parents=True, exist_ok=True)
    selections = [["-a"]] if options.all else [["-d", str(test)] for test in QUICK_TESTS]

    print("| bits | passed | weak | failed |\n|---|--:|--:|--:|", flush=True)
    unexpected = []
    for title, engine, mode in CONFIGURATIONS:
        total: Counter[str] = Counter()
        with (options.reports / f"{engine}-{mode}.txt").open("w") as log:
            for number, selection in enumerate(selections):
                # Each test has its own seeds, so that their results are independent.
                report = run([options.raw_bytes, engine, str(100 * number), mode], selection)
                print(report, file=log, flush=True)
                total += verdicts(report)
        print(f"| {title} |", *(f"{total[verdict]} |" for verdict in VERDICTS), flush=True)
        if (total["FAILED"] > 0) != (title == CONTROL):
            unexpected.append(title)
    if unexpected:
        sys.exit(f"unexpected result for {'; '.join(unexpected)}: see {options.reports}")


if __name__ == "__main__":
    main()
