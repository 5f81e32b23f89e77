"""Assembles randist.f90 from the sources in f90/ and what is derived from the header.

A line of a source that holds only `$NAME` stands for the file f90/name.f90 or a derived part.
"""

import re
import textwrap
from string import Template

import fortran_interfaces
import fortran_laws
from catalogue import Law
from header import ROOT, Header

WIDTH = 100
# Of associate names with gaps. Going on to 15 would double the compile time of the module.
RANKS = range(1, 8)


def source(name: str) -> str:
    return (ROOT / "tools/bindings/f90" / f"{name}.f90").read_text(encoding="utf-8")


def for_each(name: str, cases: list[dict[str, str]]) -> list[str]:
    copies = [Template(source(name)).safe_substitute(case) for case in cases]
    return "\n".join(copies).splitlines()


def wrapped(line: str) -> list[str]:
    margin = line[: len(line) - len(line.lstrip())]
    is_comment = line.lstrip().startswith("!")
    following = margin + ("!! " if is_comment else "    ")
    # A string must not be broken, so its spaces are hidden meanwhile.
    hidden = (
        line if is_comment else re.sub("'[^']*'", lambda text: text[0].replace(" ", "\0"), line)
    )
    parts = textwrap.wrap(
        hidden,
        WIDTH - 2,
        subsequent_indent=following,
        break_long_words=False,
        break_on_hyphens=False,
    )
    *first, last = (part.replace("\0", " ") for part in parts)
    return [*(part if is_comment else f"{part} &" for part in first), last]


def expanded(lines: list[str], derived: dict[str, list[str]], margin: str = "") -> list[str]:
    result = []
    for line in lines:
        if part := re.fullmatch(r"( *)\$([A-Z_]+)", line):
            name = part[2].lower()
            result += expanded(
                derived.get(name) or source(name).splitlines(), derived, margin + part[1]
            )
        elif len(margin + line) > WIDTH:
            result += wrapped(margin + line)
        else:
            result.append((margin + line).rstrip())
    return result


def module(header: Header, laws: list[Law]) -> str:
    kinds = [
        {"kind": kind, "type": f"{family}({kind})"} for kind, family in fortran_laws.KINDS.items()
    ]
    fills = {"real64": "randist_fill", "real32": "randist_fill_f32", "int64": "randist_fill_i64"}
    native = [{**case, "fill": fills[case["kind"]]} for case in kinds if case["kind"] in fills]
    functions = [{"name": name} for name in ("pdf", "log_pdf", "cdf", "sf", "quantile")]
    moments = [{"name": name} for name in ("mean", "variance", "median", "mode")]
    derived = {
        "c_declarations": fortran_interfaces.declarations(header),
        "law_bindings": fortran_laws.bindings(laws),
        "law_procedures": fortran_laws.procedures(laws),
        "gather": [f"rank ({n}); copy = reshape(x, [size(x, kind=int64)])" for n in RANKS],
        "scatter": [f"rank ({n}); x = reshape(copy, shape(x, int64))" for n in RANKS],
        "each_kind": for_each("each_kind", kinds),
        "each_c_kind": for_each("each_c_kind", native),
        "each_function": for_each("each_function", functions),
        "each_moment": for_each("each_moment", moments),
    }
    return "\n".join(expanded(source("module").splitlines(), derived)) + "\n"
