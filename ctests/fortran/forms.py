"""Prints the calls of forms.f90: each form of each distribution, checked against the C fill."""

from dataclasses import replace

import catalogue
import fortran_arrays
from catalogue import Law, Parameter
from fortran_laws import TYPES, kinds

# Beside the examples: where the module's own shortcuts begin and end.
MORE: dict[str, list[list[float]]] = {
    "uniform": [[0, 1], [0, 2], [-1, 1], [1, 1.0000001]],
    "bernoulli": [[0], [1], [1e-300], [0.9999999999999999]],
    "uniform_discrete": [[1, 6], [4, 4], [-(2**30), 2**30 - 1], [-(2**31) + 1, 2**31 - 1]],
}


def reals(values: list[float]) -> str:
    return f"[real(real64) :: {', '.join(f'{float(value)}_real64' for value in values)}]"


def argument(p: Parameter) -> str:
    if not isinstance(p.example, list):
        return f"{float(p.example)}_real64" if p.form == "real" else str(p.example)
    if p.form == "counts":
        return str(p.example)
    matrix = f"reshape({reals(p.example)}, [3, 3], order=[2, 1])"
    return matrix if p.form == "matrix" else reals(p.example)


def check(kind: str, values: str, what: str) -> str:
    if kind.startswith("complex"):
        values = f"transfer({values}, real{kind[-2:]}s)"
    elif kind == "logical":
        values = f"merge(1.0_real64, 0.0_real64, {values})"
    elif kind.startswith("int"):
        values = f"real({values}, real64)"
    return f"call same{32 if kind in ('real32', 'complex32') else 64}({values}, '{what} {kind}')"


def using(law: Law, lines: list[str]) -> list[str]:
    listed = [p.example if isinstance(p.example, list) else [p.example] for p in law.parameters]
    first = f"call choose('{law.name}', {reals([x for values in listed for x in values])})"
    return [first, *lines, "call randist_dist_free(dist)"]


def calls(law: Law, name: str, given: list[str], forms: list[str]) -> list[str]:
    width = law.example_dimension
    lines = []
    rest = "".join(f", {each}" for each in given)
    for kind in forms:
        if not law.is_vector:
            lines += [f"call g%{name}({kind}s(1){rest})", check(kind, f"{kind}s(:1)", name)]
        lines += [
            "do k = 1, size(lengths)",
            f"n = {width}*lengths(k)",
            f"call g%{name}({kind}s(:n){rest})",
            check(kind, f"{kind}s(:n)", f"an array of {name}"),
            "end do",
        ]
    if name == law.name:
        kind = "int64" if law.is_discrete else "real64"
        drawn = f"g%draw_{name}({', '.join(given)})"
        lines += [f"{kind}s(:{width}) = {f'[{drawn}]' if law.is_matrix else drawn}"]
        lines += [check(kind, f"{kind}s(:{width})", f"draw_{name}")]
    return using(law, lines)


def at(law: Law, values: list[float]) -> Law:
    given = zip(law.parameters, values, strict=True)
    return replace(law, parameters=[replace(p, example=value) for p, value in given])


def with_arrays(form: fortran_arrays.Form) -> list[str]:
    """The arrays repeat the example. The last parameter is a scalar if it can be."""

    def given(index: int, p: Parameter) -> str:
        kind = form.real if p.form == "real" else "int64" if form.x == "int64" else "int32"
        value = f"{float(str(p.example)) if p.form == 'real' else p.example}_{kind}"
        is_array = index == form.first or form.first < index < len(form.law.parameters) - 1
        return f"[{TYPES[kind]} :: ({value}, k=1, 9)]" if is_array else value

    arguments = ", ".join(given(index, p) for index, p in enumerate(form.law.parameters))
    out = f"{form.x}s(:9)"
    return [f"call g%{form.law.name}({out}, {arguments})", check(form.x, out, form.name)]


def of_law(law: Law) -> list[str]:
    lines = []
    for case in (law, *(at(law, values) for values in MORE.get(law.name, []))):
        given = [f"{p.name}={argument(p)}" for p in case.parameters]
        lines += calls(case, law.name, given, kinds(law))
    defaults = [p.default for p in law.parameters if p.default is not None]
    if defaults and len(defaults) == len(law.parameters):
        lines += calls(at(law, defaults), law.name, [], kinds(law))
    arrays = [form for form in fortran_arrays.forms(law) if form.rank == 1]
    lines += using(law, [line for form in arrays for line in with_arrays(form)])
    if law.name == "unit_closed_open":
        lines += calls(law, "random_number", [], kinds(law))
    return lines


if __name__ == "__main__":
    for each in catalogue.read():
        if each.kind != "sequence":
            print("\n".join(of_law(each)))
