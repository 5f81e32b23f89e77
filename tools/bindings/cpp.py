"""The members of `randist::rng` and `randist::dist` that are named after a law."""

import textwrap

from catalogue import Law, Parameter

NOTICE = "// Members of randist::{}. Generated from the catalogue by `make bindings`.\n"
TYPES = {"double": "double", "int64_t": "std::int64_t", "size_t": "std::size_t"}
# These have a structure in quick.hpp.
QUICK = {"uniform", "normal", "exponential", "bernoulli", "uniform_discrete"}


def declared(parameter: Parameter) -> str:
    kind = "input<double>" if parameter.is_pointer else TYPES[parameter.type]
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
    return [f"detail::check_square({p.name}, mean);" for p in law.parameters if p.form == "matrix"]


def constructor(law: Law) -> str:
    values = [
        p.name if p.form not in ("integer", "size") else f"detail::exact({p.name})"
        for p in law.parameters
    ]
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


def names(law: Law) -> str:
    return ", ".join(p.name for p in law.parameters)


def c_call(law: Law, suffix: str, *rest: str) -> str:
    forms = {"vector": "{0}.data(), {0}.size()", "matrix": "{0}.data()"}
    given = [forms.get(p.form, "{0}").format(p.name) for p in law.parameters]
    return f"randist_{law.name}{suffix}({', '.join(['get()', *given, *rest])})"


def value_type(law: Law) -> str:
    return "std::int64_t" if law.is_discrete else "double"


def single(law: Law) -> tuple[str, list[str]]:
    """The type and the body of the member that draws one variate."""
    value = value_type(law)
    if law.name in QUICK:
        draw = f"detail::{law.name}_draw{{{names(law)}}}"
        return value, [f"return detail::quick_draw(get(), {draw});"]
    if law.can_give_failure_value:
        call = c_call(law, "_fill", "&value", "1")
        return value, [f"{value} value;", f"detail::check({call});", "return value;"]
    if not law.is_vector:
        return value, [f"return detail::drawn({c_call(law, '')});"]
    draw = [f"detail::check({c_call(law, '', 'point.data()')});", "return point;"]
    if law.kind == "pair":
        return "std::array<double, 2>", ["std::array<double, 2> point;", *draw]
    shape = next(p for p in law.parameters if p.form in ("vector", "size"))
    size = f"{shape.name}.size()" if shape.is_pointer else shape.name
    # A size that is a number can be absurd: the distribution object refuses it before room is made.
    huge = f"if ({size} > 4096) return variate<{value}>(dist::{law.call});"
    room = [*([] if shape.is_pointer else [huge]), f"std::vector<{value}> point({size});"]
    return f"std::vector<{value}>", [*checks(law), *room, *draw]


def fill(law: Law) -> list[str]:
    """A distribution object is made only where the law's own C function cannot serve."""
    through_object = f"fill(out, dist::{law.call});"
    direct = [f"detail::check({c_call(law, '_fill', 'std::data(out)', 'std::size(out)')});"]
    applies = "detail::holds<Range, double>"
    if law.is_discrete:
        applies = "std::is_integral_v<detail::element<Range>>"
        direct = [
            "fill_integers(out, [&](std::int64_t *values, std::size_t count) {",
            f"    return {c_call(law, '_fill', 'values', 'count')};",
            "});",
        ]
    if law.kind == "sequence":
        return direct
    if not law.is_discrete:
        shared = [f"detail::overlap(room, {p.name})" for p in law.parameters if p.is_pointer]
        if shared:
            room = "const auto room = input<double>::of(std::data(out), std::size(out));"
            direct = [room, f"if ({' || '.join(shared)})", f"    return {through_object}", *direct]
    return [
        f"if constexpr ({applies}) {{",
        *(f"    {line}" for line in [*checks(law), *direct]),
        "} else {",
        f"    {through_object}",
        "}",
    ]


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
