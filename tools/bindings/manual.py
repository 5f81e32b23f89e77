"""The manual's tables of distributions. A page marks each by `<!-- table: NAME -->`."""

import re
from collections.abc import Callable, Iterable

from catalogue import KINDS, Law
from peers import PEERS, match, sort_key

MARKED = re.compile(r"(<!-- table: (\w+) -->\n\n)(?:\|.*\n)*")
# Writes a distribution's cell. On the site it is a link to the reference.
Namer = Callable[[Law], str]


def plain(law: Law) -> str:
    return f"`{law.call}`"


def table(head: list[str], rows: Iterable[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *([c.replace("|", "\\|") for c in row] for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def ranges(law: Law) -> str:
    return ", ".join(f"`{p.rule}`" for p in law.parameters if p.rule)


def of_kind(laws: list[Law], kind: str, name: Namer) -> str:
    def described(law: Law) -> str:
        arrays = [f" `{p.name}`: {p.meaning}." for p in law.parameters if p.is_pointer]
        return law.summary + "".join(arrays)

    rows = (
        [name(law), described(law), ranges(law), str(law.words)] for law in laws if law.kind == kind
    )
    return table(["distribution", "a variate", "ranges", "words"], rows)


def matches(laws: list[Law], peer: str, name: Namer) -> str:
    matched = sorted((law for law in laws if peer in law.elsewhere), key=sort_key(peer))
    return table([PEERS[peer], "randist"], ([match(law, peer), name(law)] for law in matched))


def refreshed(page: str, laws: list[Law], name: Namer = plain) -> str:
    def rewritten(found: re.Match[str]) -> str:
        if found[2] not in (*PEERS, *KINDS):
            raise ValueError(f"there is no table called {found[2]}")
        return found[1] + (matches if found[2] in PEERS else of_kind)(laws, found[2], name)

    return MARKED.sub(rewritten, page)
