"""The members of `randist::rng` and `randist::dist` that are named after a law."""

import textwrap

from catalogue import Law, Parameter

NOTICE = "// Members of randist::{}. Generated from the catalogue by `make bindings`.\n"
TYPES = {"double": "double", "int64_t": "std::int64_t", "size_t": "std::size_t"}
# These have a structure in quick.hpp.
QUICK = {"uniform", "normal", "exponential", "bernoulli", "uniform_discrete"}
# Rounding to float cannot take these out of their supports, whose ends are floats.
ROUND_FREELY = {"dirichlet", "multivariate_normal", "multivariate_normal_cholesky", "spherical_nd"}
ROUND_FREELY |= {"uniform_rotation", "wishart"}


def declared(parameter: Parameter) -> str:
    element = "std::int64_t" if parameter.form == "counts" else "double"
    kind = f"input<{element}>" if parameter.is_pointer else TYPES[parameter.type]
    default = parameter.default
    return f"{kind} {parameter.name}" + ("" if default is None else f" = {default}")


def member(head: str, parameters: list[str], body: list[str]) -> str:
    first = f"{head}({', '.join(parameters)}) {{"
    if len(first) > 100:
        first = f"{head}(\n    " + ",\n    ".join(parameters) + ") {"
    return "\n".join([first, *(f"    {line}" for line in body), "}\n"])


def comment(law: Law) -> str:
    return (
        "\n"
        + textwrap.fill(
            law.summary.replace("`", ""), 100, initial_indent="/// ", subsequent_indent="/// "
        )
        + "\n"
    )


def checks(law: Law) -> list[str]:
    matrices = [] if law.is_matrix else [p for p in law.parameters if p.form == "matrix"]
    return [f"detail::check_square({p.name}, mean);" for p in matrices]


def as_doubles(law: Law) -> list[str]:
    forms = dict.fromkeys(("integer", "size"), "detail::exact({})")
    forms["counts"] = "detail::exact_each({})"
    return [forms.get(p.form, "{}").format(p.name) for p in law.parameters]


def constructor(law: Law) -> str:
    values = as_doubles(law)
    if any(p.is_pointer for p in law.parameters):
        parts = [
            v if p.is_pointer else f"{{{v}}}" for p, v in zip(law.parameters, values, strict=True)
        ]
        given = parts[0] if len(parts) == 1 else f"detail::joined({', '.join(parts)})"
    else:
        given = f"{{{', '.join(values)}}}"
    parameters = [declared(p) for p in law.parameters]
    return member(
        f"static dist {law.name}",
        parameters,
        [*checks(law), f'return dist("{law.name}", {given});'],
    )


def c_call(law: Law, suffix: str, *rest: str) -> str:
    forms = dict.fromkeys(("vector", "counts"), "{0}.data(), {0}.size()")
    forms["matrix"] = "{0}.data(), detail::order_of({0})" if law.is_matrix else "{0}.data()"
    given = [forms.get(p.form, "{0}").format(p.name) for p in law.parameters]
    return f"randist_{law.name}{suffix}({', '.join(['get()', *given, *rest])})"


def value_type(law: Law) -> str:
    return "std::int64_t" if law.is_discrete else "double"


def single(law: Law) -> tuple[str, list[str]]:
    """The type and the body of the member that draws one variate."""
    value = value_type(law)
    if law.name in QUICK:
        given = ", ".join(p.name for p in law.parameters)
        return value, [f"return detail::quick_draw(get(), detail::{law.name}_draw{{{given}}});"]
    if law.can_give_failure_value:
        call = c_call(law, "_fill", "&value", "1")
        return value, [f"{value} value;", f"detail::check({call});", "return value;"]
    if not law.is_vector:
        return value, [f"return detail::drawn({c_call(law, '')});"]
    draw = [f"detail::check({c_call(law, '', 'point.data()')});", "return point;"]
    if law.fixed_dimension:
        array = f"std::array<{value}, {law.fixed_dimension}>"
        return array, [f"{array} point;", *draw]
    shape = law.shape
    size = f"{shape.name}.size()" if shape.is_pointer else shape.name
    # A size that is a number can be absurd: the distribution object refuses it before room is made.
    huge = f"if ({size} > 4096) return variate<{value}>(dist::{law.call});"
    room = [*([] if shape.is_pointer else [huge]), f"std::vector<{value}> point({size});"]
    return f"std::vector<{value}>", [*checks(law), *room, *draw]


def code(law: Law) -> int:
    """The 32-bit FNV-1a hash of its name, by which `randist_fortran_fill_f32` knows it."""
    value = 0x811C9DC5
    for byte in law.name.encode():
        value = (value ^ byte) * 0x01000193 % 2**32
    return value


def converting(law: Law, helper: str) -> list[str]:
    return [
        f"{helper}(out, [&]({value_type(law)} *values, std::size_t count) {{",
        f"    return {c_call(law, '_fill', 'values', 'count')};",
        "});",
    ]


def fill(law: Law) -> list[str]:
    """A distribution object is made only where the law's own C function cannot serve."""
    if law.kind == "sequence":
        return converting(law, "fill_integers")
    through_object = f"fill(out, dist::{law.call});"
    rounding = [
        f"if (std::size(out) > short_fill) return {through_object}",
        *converting(law, f"fill_rounded<{value_type(law)}>"),
    ]
    doubles, floats = "detail::holds<Range, double>", "detail::holds<Range, float>"
    cases = {}
    if law.is_discrete:
        cases["std::is_integral_v<detail::element<Range>>"] = converting(law, "fill_integers")
        cases[doubles] = rounding
    else:
        cases[doubles] = [
            *(
                f"if (detail::overlap(out, {p.name})) return {through_object}"
                for p in law.parameters
                if p.is_pointer
            ),
            f"detail::check({c_call(law, '_fill', 'std::data(out)', 'std::size(out)')});",
        ]
    if law.is_univariate or law.kind == "pair":
        cases[floats] = [f"fill_floats(out, {code(law):#x}, {{{', '.join(as_doubles(law))}}});"]
    elif law.name in ROUND_FREELY:
        cases[floats] = rounding
    lines = checks(law)
    lines += (
        f"if (detail::overlap(out, {p.name})) return {through_object}"
        for p in law.parameters
        if p.form == "counts"
    )
    for index, (condition, body) in enumerate(cases.items()):
        lines.append(f"{'} else ' if index else ''}if constexpr ({condition}) {{")
        lines += (f"    {line}" for line in body)
    return [*lines, "} else {", f"    {through_object}", "}"]


def draws(law: Law) -> str:
    parameters = [declared(p) for p in law.parameters]
    value, body = single(law)
    many = member(f"void {law.name}_fill", ["Range &&out", *parameters], fill(law))
    return member(f"{value} {law.name}", parameters, body) + "template <class Range>\n" + many


def dist_members(laws: list[Law]) -> str:
    members = [comment(law) + constructor(law) for law in laws if law.kind != "sequence"]
    return NOTICE.format("dist") + "".join(members)


def rng_members(laws: list[Law]) -> str:
    return NOTICE.format("rng") + "".join(comment(law) + draws(law) for law in laws)
