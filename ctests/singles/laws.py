"""Prints the C table that cases.h reads: each law of the catalogue, callable from an array."""

from collections.abc import Iterator
from math import isqrt

import catalogue
import header
from catalogue import Law

FORMS = {"real": "r", "integer": "i", "size": "d", "vector": "v", "counts": "c", "matrix": "m"}


def arguments(law: Law, function: header.Function) -> list[str]:
    """Those between the generator and the output, from the parameters `a` and the dimension `d`."""
    given, offset = {}, "0"
    for p in law.parameters:
        given[p.name] = f"a + {offset}" if p.is_pointer else f"({p.type})a[{offset}]"
        if p.form == "counts":
            counts = (f"(int64_t)a[{offset} + {k}]" for k in range(law.example_dimension))
            given[p.name] = f"(int64_t[]){{{', '.join(counts)}}}"
        offset += " + d * d" if p.form == "matrix" else " + d" if p.is_pointer else " + 1"
    inputs = [p for p in function.parameters[1:] if p.name not in ("out", "count")]
    return [given.get(p.name, "d") for p in inputs]


def adapters(law: Law, single: header.Function) -> Iterator[str]:
    name, listed = law.name, ", ".join(["g", *arguments(law, single)])
    kind = "int64_t" if law.is_discrete else "double"
    head = "randist_rng *g, const double *a, size_t d, void *out"
    call = f"randist_{name}({listed}, out)"
    if not law.is_vector:
        call = f"*({kind} *)out = randist_{name}({listed})"
    yield f"static void {name}_single({head}) {{ (void)a, (void)d; {call}; }}"
    call = f"randist_{name}_fill({listed}, out, n)"
    yield f"static void {name}_fill({head}, size_t n) {{ (void)a, (void)d; {call}; }}"


def row(law: Law) -> str:
    examples = [p.example if isinstance(p.example, list) else [p.example] for p in law.parameters]
    forms = "".join(FORMS[p.form] * len(e) for p, e in zip(law.parameters, examples, strict=True))
    flat = ", ".join(str(value) for example in examples for value in example) or "0"
    d = next((len(e) for p, e in zip(law.parameters, examples, strict=True) if p.is_pointer), 0)
    d = isqrt(d) if law.is_matrix else d
    return f'{{"{law.name}", "{forms}", {{{flat}}}, {d}, {law.name}_single, {law.name}_fill}},'


if __name__ == "__main__":
    functions = header.read().functions
    laws = [law for law in catalogue.read() if law.kind != "sequence"]
    for each in laws:
        print("\n".join(adapters(each, functions[f"randist_{each.name}"])))
    print("static const Law LAWS[] = {", *map(row, laws), "};", sep="\n")
