"""The members of `randist::rng` and `randist::dist` that are named after a law."""

import textwrap

from catalogue import Law, Parameter

NOTICE = "// Members of randist::{}. Generated from the catalogue by `make bindings`.\n"
TYPES = {"double": "double", "int64_t": "std::int64_t", "size_t": "std::size_t"}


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
        "\n" + textwrap.fill(law.summary.replace("`", ""), 100, initial_indent="/// ", subsequent_indent="/// ") + "\n"
    )


def constructor(law: Law) -> str:
    values = [p.name if p.form not in ("integer", "size") else f"detail::exact({p.name})" for p in law.parameters]
    if any(p.is_pointer for p in law.parameters):
        parts = [
            v if p.is_pointer else f"{{{v}}}" for p, v in zip(law.parameters, values, strict=True)
        ]
        given = parts[0] if len(parts) == 1 else f"detail::joined({', '.join(parts)})"
    else:
        given = f"{{{', '.join(values)}}}"
    checks = [
        f"detail::check_square({p.name}, mean);" for p in law.parameters if p.form == "matrix"
    ]
    parameters = [declared(p) for p in law.parameters]
    return member(
        f"static dist {law.name}", parameters, [*checks, f'return dist("{law.name}", {given});']
    )


def draws(law: Law) -> str:
    value = "std::int64_t" if law.is_discrete else "double"
    parameters = [declared(p) for p in law.parameters]
    names = [p.name for p in law.parameters]
    made, given = f"dist::{law.name}({', '.join(names)})", ", ".join(["get()", *names])
    fill = [f"fill(out, {made});"]
    if law.is_simple:
        c_fill = f"detail::check(randist_{law.name}_fill({given}, %s));"
        direct = c_fill % "std::data(out), std::size(out)"
        narrowed = [
            "} else if constexpr (std::is_integral_v<detail::element<Range>>) {",
            f"    fill_narrowed(out, [&](auto &wide) {{ this->{law.name}_fill(wide, %s); }});"
            % ", ".join(names),
        ]
        fill = [
            f"if constexpr (detail::holds<Range, {value}>) {{",
            f"    {direct}",
            *(narrowed if law.is_discrete else []),
            "} else {",
            f"    {fill[0]}",
            "}",
        ]
        if law.kind == "sequence":
            fill = [direct]
        single = [f"return detail::drawn(randist_{law.name}({given}));"]
        if law.can_give_failure_value:
            single = [f"{value} value;", c_fill % "&value, 1", "return value;"]
    elif not law.is_vector:
        single = [f"return variate<{value}>({made})[0];"]
    elif all(p.type == "double" for p in law.parameters):
        value = "std::array<double, 2>"
        single = [
            f"{value} point;",
            f"detail::check(randist_{law.name}({given}, point.data()));",
            "return point;",
        ]
    else:
        value, single = f"std::vector<{value}>", [f"return variate<{value}>({made});"]
    many = member(f"void {law.name}_fill", ["Range &&out", *parameters], fill)
    return member(f"{value} {law.name}", parameters, single) + "template <class Range>\n" + many


def dist_members(laws: list[Law]) -> str:
    members = [comment(law) + constructor(law) for law in laws if law.kind != "sequence"]
    return NOTICE.format("dist") + "".join(members)


def rng_members(laws: list[Law]) -> str:
    return NOTICE.format("rng") + "".join(comment(law) + draws(law) for law in laws)
