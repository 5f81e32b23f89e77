"""The type-bound procedures `g%<law>(x, ...)`: one for each law and kind of `x`."""

from catalogue import Law, Parameter

KINDS = {"real64": "real", "real32": "real", "int64": "integer", "int32": "integer"}


def kinds(law: Law) -> list[str]:
    if law.kind == "sequence":
        return ["int64", "int32"]
    return list(KINDS) if law.is_discrete else ["real64", "real32"]


def dummy(parameter: Parameter) -> str:
    if parameter.is_pointer:
        shape = "(:, :)" if parameter.form == "matrix" else "(:)"
        return f"real(real64), intent(in) :: {parameter.name}{shape}"
    optional = ", optional" if parameter.default is not None else ""
    return f"class(*), intent(in){optional} :: {parameter.name}"


def as_real(parameter: Parameter) -> str:
    name = parameter.name
    if parameter.is_pointer:
        return f"transpose({name})" if parameter.form == "matrix" else name
    if parameter.default is not None:
        return f"real_or({name}, {parameter.default}_real64)"
    return f"real_of({name})"


def direct(law: Law, kind: str) -> list[str]:
    """Through the law's own C functions."""
    values = [
        as_real(p) if p.type == "double" else f"integer_of({p.name})" for p in law.parameters
    ]
    given = ", ".join(["rng", *values])
    fill = f"status = randist_{law.name}_fill({given}, flat(x, copy), size(x, kind=c_size_t))"
    single = f"status = put(randist_{law.name}({given}), x)"
    choice = ["if (rank(x) == 0) then", f"  {single}", "else", f"  {fill}", "end if"]
    return [
        "type(c_ptr) :: rng",
        "integer(c_int) :: status",
        f"{KINDS[kind]}({kind}), allocatable, target :: copy(:)",
        "if (.not. opened(self, rng, stat, errmsg)) return",
        *([fill] if law.can_give_failure_value else choice),
        "if (allocated(copy)) call put_back(copy, x)",
        "call finish(self, rng, status, stat, errmsg)",
    ]


def narrowed(law: Law) -> list[str]:
    """Through the 64-bit procedure."""
    rest = ", ".join([*(p.name for p in law.parameters), "stat", "errmsg"])
    return [
        "integer(int64) :: one",
        "integer(int64), allocatable :: many(:)",
        "if (rank(x) == 0) then",
        "  one = 0",
        f"  call {law.name}_int64(self, one, {rest})",
        "  call narrow([one], x, stat, errmsg)",
        "else if (allocated_like(many, x, stat, errmsg)) then",
        f"  call {law.name}_int64(self, many, {rest})",
        "  call narrow(many, x, stat, errmsg)",
        "end if",
    ]


def by_name(law: Law, kind: str) -> list[str]:
    """Through a distribution object that lasts for this call."""
    values = ", ".join(as_real(p) for p in law.parameters) or "real(real64) ::"
    squares = [p.name for p in law.parameters if p.form == "matrix"]
    return [
        *(f"if (.not. is_square({m}, size(mean), stat, errmsg)) return" for m in squares),
        f"call draw_{kind}(self, named('{law.name}', [{values}]), x, stat, errmsg)",
    ]


def procedure(law: Law, kind: str) -> list[str]:
    if law.is_simple and kind == ("int64" if law.is_discrete else "real64"):
        body = direct(law, kind)
    elif law.is_simple and kind == "int32":
        body = narrowed(law)
    else:
        body = by_name(law, kind)
    names = ", ".join(["self", "x", *(p.name for p in law.parameters), "stat", "errmsg"])
    dummies = [
        "class(randist_rng), intent(inout) :: self",
        f"{KINDS[kind]}({kind}), intent(inout), contiguous, target :: x(..)",
        *(dummy(parameter) for parameter in law.parameters),
        "$STATUS",
    ]
    inside = [f"  {line}" for line in dummies + body]
    return [f"subroutine {law.name}_{kind}({names})", *inside, "end subroutine", ""]


def procedures(laws: list[Law]) -> list[str]:
    return [line for law in laws for kind in kinds(law) for line in procedure(law, kind)]


def bindings(laws: list[Law]) -> list[str]:
    lines = []
    for law in laws:
        specifics = ", ".join(f"{law.name}_{kind}" for kind in kinds(law))
        lines += [f"!> {law.summary}", f"generic :: {law.name} => {specifics}"]
        lines += [f"procedure, private :: {specifics}"]
    return lines
