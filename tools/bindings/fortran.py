"""Assembles randist.f90 from the sources in f90/ and what is derived from the header.

A line of a source that holds only `$NAME` stands for the file f90/name.f90 or a derived part.
"""

import re
import textwrap
from string import Template

import fortran_arrays
import fortran_functions
import fortran_interfaces
import fortran_laws
from catalogue import Law
from header import ROOT, Header

WIDTH = 100
# Of associate names with gaps. Going on to 15 would double the compile time of the module.
RANKS = range(1, 8)
LARGEST = "real(huge(values), real64)"
INEXACT = "if (any(abs(room) >= 2.0_real64**53)) given%fault = RANDIST_ERROR_RANGE"


def kind(name: str, **more: str) -> dict[str, str]:
    return {"kind": name, "type": fortran_laws.TYPES[name], **more}


# The sources that are repeated, and what is put into each copy.
BY_KIND = {
    "each_kind": [kind(name) for name in fortran_laws.TYPES],
    "each_number_kind": [kind(name) for name in ("real64", "real32", "int64", "int32")],
    "each_shortcut_kind": [kind(name) for name in fortran_laws.TYPES if "complex" not in name],
    "each_complex": [kind(f"complex{bits}", part=f"real(real{bits})") for bits in (64, 32)],
    "each_c_kind": [
        kind("real64", fill="randist_fill"),
        kind("real32", fill="randist_fill_f32"),
        kind("int64", fill="randist_fill_i64"),
    ],
    "each_element_kind": [
        kind("real64", each="randist_fill_each"),
        kind("real32", each="randist_fortran_fill_each_f32"),
        kind("int64", each="randist_fill_each_i64"),
    ],
    "each_narrow_kind": [kind("int32", status="stat, errmsg"), kind("logical", status="stat")],
    "each_parameter_kind": [
        kind("real32", check=""),
        kind("int64", check=INEXACT),
        kind("int32", check=""),
    ],
    # Those that cannot fail. Reals come this way only where their support needs no other care.
    "each_conversion": [
        kind("real64", wide="integer(int64)", converted="real(wide, real64)"),
        kind(
            "real32",
            wide="real(real64)",
            converted=f"real(max(-{LARGEST}, min({LARGEST}, wide)), real32)",
        ),
        kind("logical", wide="integer(int64)", converted="wide == 1"),
    ],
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
    functions = [{"name": name, "code": str(k)} for k, name in enumerate(fortran_functions.NAMES)]
    moments = [{"name": name} for name in ("mean", "variance", "median", "mode")]
    derived = {
        "c_declarations": fortran_interfaces.declarations(header),
        "law_bindings": fortran_laws.bindings(laws),
        "law_procedures": fortran_laws.procedures(laws),
        "array_bindings": fortran_arrays.bindings(laws),
        "array_procedures": fortran_arrays.procedures(laws),
        "function_bindings": fortran_functions.bindings(),
        "function_procedures": fortran_functions.procedures(),
        "array_constants": fortran_arrays.constants(laws),
        "gather": [f"rank ({n}); copy = reshape(x, [size(x, kind=int64)])" for n in RANKS],
        "scatter": [f"rank ({n}); x = reshape(copy, shape(x, int64))" for n in RANKS],
        **{name: for_each(name, cases) for name, cases in BY_KIND.items()},
        "each_function": for_each("each_function", functions),
        "each_moment": for_each("each_moment", moments),
    }
    lines = expanded(source("module").splitlines(), derived)
    return "".join(f"{part}\n" for line in lines for part in finished(line))
