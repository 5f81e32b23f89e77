"""Turns measure.py's results into Markdown tables, and puts them between the page's markers.

Usage: report.py RESULTS AVX2_RESULTS [PAGE]
"""

import re
import sys
from collections import defaultdict
from pathlib import Path
from statistics import geometric_mean

OURS = "randist"
HEADLINE = [
    "uniform",
    "normal",
    "exponential",
    "lognormal",
    "weibull(1.5)",
    "gamma(2.5)",
    "gamma(0.5)",
    "beta(2, 5)",
    "poisson(4)",
    "poisson(100)",
    "binomial(1000, 0.3)",
]
FORMS = [
    "uniform on ars5",
    "float uniform",
    "float normal",
    "keyed normals, 3 for each particle",
    "normal, a mean for each",
    "gamma, a shape for each",
    "poisson, a mean for each",
    *(f"multivariate normal, {size} coordinates" for size in (4, 16, 64, 256, 1024)),
    "factoring 1000 by 1000",
]
CALLS = [
    "single normal",
    "single gamma(2.5)",
    "single poisson, new mean",
    "fill of 16 normals",
    "fill of 1e8 uniforms",
    "fill of 1e8 gammas on 2 threads",
]
PEERS = ["MKL", "randompack", "NumPy", "GSL", "libstdc++", "rand_distr"]

# Row, then library, to nanoseconds per value and the variant that took them.
Results = dict[str, dict[str, tuple[float, str]]]


def read(path: str) -> Results:
    results: Results = defaultdict(dict)
    for line in Path(path).read_text().splitlines():
        row, library, variant, nanoseconds = line.split("\t")
        results[row][library] = (float(nanoseconds), variant)
    results["uniform on ars5"] = results["uniform"] | results["uniform on ars5"]
    return results


def best_peer(results: Results, row: str) -> tuple[float, str] | None:
    peers = [
        (time, f"{library} {variant}".removeprefix("yardstick "))
        for library, (time, variant) in results[row].items()
        if library != OURS
    ]
    return min(peers, default=None)


def ratio(results: Results, row: str) -> float:
    peer = best_peer(results, row)
    return peer[0] / results[row][OURS][0] if peer else float("nan")


def figure(nanoseconds: float) -> str:
    return f"{nanoseconds:.2f}" if nanoseconds < 10 else f"{nanoseconds:.1f}"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(
        "| " + " | ".join(cells) + " |\n" for cells in [header, ["---"] * len(header), *rows]
    )


def against_best(results: Results, avx2: Results, names: list[str]) -> list[list[str]]:
    rows = []
    for row in names:
        peer = best_peer(results, row)
        times = [figure(each[row][OURS][0]) for each in (results, avx2)]
        ratios = [f"{ratio(each, row):.2f}x" if peer else "" for each in (results, avx2)]
        against = [figure(peer[0]), peer[1]] if peer else ["", ""]
        rows.append([row, times[0], *against, ratios[0], times[1], ratios[1]])
    return rows


def tables(results: Results, avx2: Results) -> dict[str, str]:
    header = ["work", OURS, "best peer", "which", "ratio", "with AVX2", "its ratio"]
    headline = against_best(results, avx2, HEADLINE)
    mean, avx2_mean = (
        geometric_mean(ratio(each, row) for row in HEADLINE) for each in (results, avx2)
    )
    headline.append(["geometric mean", "", "", "", f"{mean:.2f}x", "", f"{avx2_mean:.2f}x"])
    everyone = [
        [
            row,
            *(
                figure(results[row][name][0]) if name in results[row] else ""
                for name in [OURS, *PEERS]
            ),
        ]
        for row in HEADLINE
    ]
    others = [row for row in results if row not in HEADLINE + FORMS + CALLS]
    return {
        "headline": table(header, headline),
        "peers": table(["work", OURS, *PEERS], everyone),
        "forms": table(header, against_best(results, avx2, FORMS)),
        "others": table(header, against_best(results, avx2, others)),
        "calls": table(["work", OURS, "against", *header[3:]], against_best(results, avx2, CALLS)),
    }


def main() -> None:
    made = tables(read(sys.argv[1]), read(sys.argv[2]))
    print("\n".join(made.values()))
    for page in map(Path, sys.argv[3:]):
        text = page.read_text()
        for name, body in made.items():
            text, found = re.subn(
                f"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", f"\n{body}\n", text, count=1
            )
            if not found:
                sys.exit(f"{page} has no marker for the table '{name}'")
        page.write_text(text)


if __name__ == "__main__":
    main()
