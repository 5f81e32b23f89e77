"""Prints, in the language named, statements that draw every law of the catalogue by its own name.

Each draws one variate and then fills, so that both ways of calling are compared.
"""

import sys
from collections.abc import Callable

import catalogue
from catalogue import Law, Parameter


def arguments(law: Law, number: str, array: Callable[[str, str], str]) -> list[str]:
    def real(value: object) -> str:
        return number.format(float(str(value)))

    def argument(parameter: Parameter) -> str:
        value = parameter.example
        if isinstance(value, list):
            each = str if parameter.form == "counts" else real
            return array(parameter.form, ", ".join(map(each, value)))
        return real(value) if parameter.type == "double" else str(value)

    return [argument(parameter) for parameter in law.parameters]


def width(law: Law) -> int:
    return law.example_dimension


def in_c(law: Law, out: str) -> list[str]:
    def array(form: str, values: str) -> str:
        length = "" if form == "matrix" and not law.is_matrix else ", 3"
        return f"({'int64_t' if form == 'counts' else 'double'}[]){{{values}}}{length}"

    given, first = ", ".join(["g", *arguments(law, "{}", array)]), width(law)
    single = f"randist_{law.name}({given}" + (f", {out});" if law.is_vector else ");")
    return [
        single if law.is_vector else f"{out}[0] = {single}",
        f"randist_{law.name}_fill({given}, {out} + {first}, COUNT - {first});",
        f'show("{law.name}", {out});',
    ]


def in_cpp(law: Law, out: str) -> list[str]:
    given = arguments(law, "{}", lambda _, values: f"{{{values}}}")
    return [
        f"put({out}, g.{law.name}({', '.join(given)}));",
        f"g.{law.name}_fill({', '.join([f'rest({out}, {width(law)})', *given])});",
        f'show("{law.name}", {out});',
    ]


def in_fortran(law: Law, out: str) -> list[str]:
    def array(form: str, values: str) -> str:
        return f"reshape([{values}], [3, 3], order=[2, 1])" if form == "matrix" else f"[{values}]"

    named = zip(law.parameters, arguments(law, "{}d0", array), strict=True)
    given = "".join(f", {parameter.name}={value}" for parameter, value in named)
    return [
        f"call g%{law.name}({out}({f':{width(law)}' if law.is_vector else 1}){given})",
        f"call g%{law.name}({out}({width(law) + 1}:){given})",
        f"call show('{law.name}', transfer({out}, whole))",
    ]


def in_rust(law: Law, out: str) -> list[str]:
    given = [*arguments(law, "{}", lambda _, values: f"&[{values}]"), f"&mut {out}"]
    return [f"g.{law.name}_fill({', '.join(given)})?;", f'show("{law.name}", &{out});']


if __name__ == "__main__":
    write = {"c": in_c, "cpp": in_cpp, "fortran": in_fortran, "rust": in_rust}[sys.argv[1]]
    lines = [
        line for law in catalogue.read() for line in write(law, "whole" if law.is_discrete else "x")
    ]
    print("\n".join(["{", *lines, "}"] if write is in_rust else lines))
