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
LARGEST = "real(huge(values), real64)"
# Those that cannot fail. Reals come this way only where their support needs no other care.
CONVERSIONS = {
    "real64": {"wide": "integer(int64)", "converted": "real(wide, real64)"},
    "real32": {
        "wide": "real(real64)",
        "converted": f"real(max(-{LARGEST}, min({LARGEST}, wide)), real32)",
    },
    "logical": {"wide": "integer(int64)", "converted": "wide == 1"},
}
PROCEDURE = re.compile(r"(pure )?([a-z]+(\(\w+\))? )?(?<!end )(function|subroutine) ")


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
        else:
            result.append((margin + line).rstrip())
    return result


def finished(line: str) -> list[str]:
    """Only a recursive procedure is sure to be safe in threads, whatever the compiler's flags."""
    if line.startswith("  ") and PROCEDURE.match(line, 2):
        line = f"  recursive {line[2:]}"
    return wrapped(line) if len(line) > WIDTH else [line]


def module(header: Header, laws: list[Law]) -> str:
    kinds = [{"kind": kind, "type": name} for kind, name in fortran_laws.TYPES.items()]
    fills = {"real64": "randist_fill", "real32": "randist_fill_f32", "int64": "randist_fill_i64"}
    native = [{**case, "fill": fills[case["kind"]]} for case in kinds if case["kind"] in fills]
    numbers = [case for case in kinds if case["kind"].startswith(("real", "int"))]
    complexes = [
        {**case, "part": case["type"].replace("complex", "real")}
        for case in kinds
        if case["kind"].startswith("complex")
    ]
    conversions = [
        {**case, **CONVERSIONS[case["kind"]]} for case in kinds if case["kind"] in CONVERSIONS
    ]
    functions = [{"name": name} for name in ("pdf", "log_pdf", "cdf", "sf", "quantile")]
    moments = [{"name": name} for name in ("mean", "variance", "median", "mode")]
    derived = {
        "c_declarations": fortran_interfaces.declarations(header),
        "law_bindings": fortran_laws.bindings(laws),
        "law_procedures": fortran_laws.procedures(laws),
        "gather": [f"rank ({n}); copy = reshape(x, [size(x, kind=int64)])" for n in RANKS],
        "scatter": [f"rank ({n}); x = reshape(copy, shape(x, int64))" for n in RANKS],
        "each_kind": for_each("each_kind", kinds),
        "each_number_kind": for_each("each_number_kind", numbers),
        "each_shortcut_kind": for_each("each_shortcut_kind", [c for c in kinds if "complex" not in c["kind"]]),
        "each_complex": for_each("each_complex", complexes),
        "each_conversion": for_each("each_conversion", conversions),
        "each_c_kind": for_each("each_c_kind", native),
        "each_function": for_each("each_function", functions),
        "each_moment": for_each("each_moment", moments),
    }
    lines = expanded(source("module").splitlines(), derived)
    return "".join(f"{part}\n" for line in lines for part in finished(line))
