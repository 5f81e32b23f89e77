"""Programs that draw a distribution, in each language.

Run as a script, it prints a page whose programs draw them all, for `make test-reference-calls`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import isqrt
from textwrap import indent

import catalogue
from catalogue import Law, Parameter

VARIATES = 100


def size(law: Law) -> str:
    return f"{law.example_dimension} * {VARIATES}" if law.is_vector else str(VARIATES)


def numbers(parameter: Parameter, real: Callable[[float], str] = str) -> str:
    given = parameter.example if isinstance(parameter.example, list) else [parameter.example]
    return ", ".join(map(real if "double" in parameter.type else str, given))


def order(matrix: Parameter) -> int:
    return isqrt(len(numbers(matrix).split()))


def c_declarations(law: Law) -> list[str]:
    return [
        f"{p.type.removesuffix('*')}{p.name}[] = {{{numbers(p)}}};"
        if p.is_pointer
        else f"const {p.type} {p.name} = {numbers(p)};"
        for p in law.parameters
    ]


def in_c(law: Law) -> list[str]:
    given = ["rng"]
    for p in law.parameters:
        given.append(p.name)
        if isinstance(p.example, list) and p.form != "matrix":
            given.append(str(len(p.example)))
        elif p.form == "matrix" and law.is_matrix:
            given.append(str(order(p)))
    arguments, value = ", ".join(given), "int64_t" if law.is_discrete else "double"
    if law.is_vector:
        room, first = f"one[{law.example_dimension}]", "one[0]"
        single = f"randist_{law.name}({arguments}, one);"
    else:
        room, first, single = "one", "one", f"one = randist_{law.name}({arguments});"
    cast, form = ("(long long)", "%lld") if law.is_discrete else ("", "%g")
    return [
        *c_declarations(law),
        f"{value} {room}, many[{size(law)}];",
        single,
        f"randist_{law.name}_fill({arguments}, many, {size(law)});",
        f'printf("{form} {form}\\n", {cast}{first}, {cast}many[0]);',
    ]


def in_cpp(law: Law) -> list[str]:
    names = [p.name for p in law.parameters]
    return [
        *c_declarations(law),
        f"std::vector<{'int64_t' if law.is_discrete else 'double'}> many({size(law)});",
        f"const auto one = g.{law.name}({', '.join(names)});",
        f"g.{law.name}_fill({', '.join(['many', *names])});",
        f"std::cout << one{'[0]' if law.is_vector else ''} << ' ' << many[0] << '\\n';",
    ]


def in_fortran(law: Law) -> list[str]:
    def argument(p: Parameter) -> str:
        values = numbers(p, lambda x: f"{x}d0")
        if p.form == "matrix":
            return f"&\n    {p.name}=reshape([{values}], {[order(p)] * 2}, order=[2, 1])"
        return f"{p.name}=[{values}]" if p.is_pointer else f"{p.name}={values}"

    given = [argument(p) for p in law.parameters]
    value = "integer(int64)" if law.is_discrete else "real(real64)"
    shape = [str(law.example_dimension)] if law.is_vector else []
    if law.is_matrix:
        shape = [str(order(law.shape))] * 2
    one = f"one({', '.join(shape)})" if shape else "one"
    return [
        f"{value} :: {one}, many({', '.join([*shape, str(VARIATES)])})",
        "g = randist_rng(seed=42)",
        f"one = g%draw_{law.name}({', '.join(given)})",
        f"call g%{law.name}({', '.join(['many', *given])})",
        f"print *, one, many({', '.join([*(':' for _ in shape), '1'])})",
    ]


def in_rust(law: Law) -> list[str]:
    def declared(p: Parameter) -> str:
        values = numbers(p, lambda x: str(float(x)))
        return f"let {p.name} = {f'[{values}]' if p.is_pointer else values};"

    given = [f"&{p.name}" if p.is_pointer else p.name for p in law.parameters]
    lines = [
        *map(declared, law.parameters),
        f"let mut many = [{'0' if law.is_discrete else '0.0'}; {size(law)}];",
    ]
    fill = f"rng.{law.name}_fill({', '.join([*given, '&mut many'])})?;"
    if law.kind == "vector":
        return [*lines, fill, f'println!("{{:?}}", &many[..{law.example_dimension}]);']
    single = f"let one = rng.{law.name}({', '.join(given)})?;"
    return [*lines, single, fill, 'println!("{one:?} {}", many[0]);']


@dataclass(frozen=True)
class Language:
    title: str
    statements: Callable[[Law], list[str]]
    head: str
    tail: str
    margin: str = "    "
    scope: tuple[str, str] = ("{", "}")


LANGUAGES = {
    "c": Language(
        "C",
        in_c,
        "#include <randist.h>\n#include <stdio.h>\n\nint main(void) {\n"
        "    randist_rng *rng = randist_new(NULL, 42);\n",
        "    randist_free(rng);\n    return randist_last_status();\n}\n",
    ),
    "cpp": Language(
        "C++",
        in_cpp,
        "#include <randist.hpp>\n\n#include <iostream>\n\nint main() {\n    randist::rng g(42);\n",
        "}\n",
    ),
    "fortran": Language(
        "Fortran",
        in_fortran,
        "program main\n  use, intrinsic :: iso_fortran_env\n  use randist\n  implicit none\n"
        "  type(randist_rng) :: g\n",
        "end program\n",
        margin="  ",
        scope=("block", "end block"),
    ),
    "rust": Language(
        "Rust",
        in_rust,
        'fn main() -> randist::Result<()> {\n    let mut rng = randist::Rng::new("ars7", 42)?;\n',
        "    Ok(())\n}\n",
    ),
}


def program(fence: str, laws: list[Law]) -> str:
    """A Markdown block. Several distributions get a scope each."""
    language = LANGUAGES[fence]
    opening, closing = ([word] if len(laws) > 1 else [] for word in language.scope)
    lines = (line for law in laws for line in (*opening, *language.statements(law), *closing))
    body = indent("\n".join(lines), language.margin)
    return f"```{fence}\n{language.head}{body}\n{language.tail}```\n"


if __name__ == "__main__":
    print("\n".join(program(fence, catalogue.read()) for fence in LANGUAGES))
