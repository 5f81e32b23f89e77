"""The manual's tables of distributions. A page marks each by `<!-- table: NAME -->`."""

import re
from collections.abc import Iterable

from catalogue import Law

PEERS = {"gsl": "GSL", "numpy": "NumPy", "mckl": "MCKL", "cpp": "`<random>`"}


def table(head: list[str], rows: Iterable[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *([c.replace("|", "\\|") for c in row] for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def ranges(law: Law) -> str:
    return ", ".join(f"`{p.rule}`" for p in law.parameters if p.rule)


def univariate(laws: list[Law], kind: str, density: str) -> str:
    rows = (
        [f"`{law.call}`", ranges(law), law.density or f"`{law.pdf}`", str(law.words), law.method]
        for law in laws
        if law.kind == kind
    )
    return table(["distribution", "ranges", density, "words", "method"], rows)


def vectors(laws: list[Law], kind: str) -> str:
    def described(law: Law) -> str:
        arrays = [f" {p.description}." for p in law.parameters if p.is_pointer]
        return law.summary + "".join(arrays)

    rows = (
        [f"`{law.call}`", described(law), ranges(law), str(law.words)]
        for law in laws
        if law.kind == kind
    )
    return table(["distribution", "a variate", "ranges", "words"], rows)


def elsewhere(laws: list[Law]) -> str:
    def row(law: Law) -> list[str]:
        case = f", {law.elsewhere['case']}" if "case" in law.elsewhere else ""
        calls = [f"`{law.elsewhere[peer]}`" if peer in law.elsewhere else "" for peer in PEERS]
        return [f"`{law.call}`{case}", *calls]

    return table(["randist", *PEERS.values()], (row(law) for law in laws if law.elsewhere))


def refreshed(page: str, laws: list[Law]) -> str:
    tables = {
        "continuous": univariate(laws, "continuous", "density of z"),
        "discrete": univariate(laws, "discrete", "P(k)"),
        "pair": vectors(laws, "pair"),
        "vector": vectors(laws, "vector"),
        "elsewhere": elsewhere(laws),
    }
    marked = r"(<!-- table: (\w+) -->\n\n)(?:\|.*\n)*"
    return re.sub(marked, lambda found: found[1] + tables[found[2]], page)
