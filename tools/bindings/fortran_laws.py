"""The bindings `call g%<law>(x, ...)`, for each kind of `x`, and `g%draw_<law>(...)`."""

import re
from functools import reduce

import fortran_shortcuts
from catalogue import Law, Parameter

TYPES = {
    "real64": "real(real64)",
    "real32": "real(real32)",
    "int64": "integer(int64)",
    "int32": "integer(int32)",
    "logical": "logical",
    "complex64": "complex(real64)",
    "complex32": "complex(real32)",
}
EXTRA_KINDS = {
    "bernoulli": ["logical"],
    "uniform": ["complex64", "complex32"],
    "normal": ["complex64", "complex32"],
}
# The laws whose scalars the module rounds to `real32` itself, each with what `put_real32` needs.
ROUNDED_HERE = {"normal": "", "exponential": "", "uniform": ", given"}
SELF = "class(randist_rng), intent(inout), target :: self"
LENGTH = "size(x, kind=c_size_t)"


def kinds(law: Law) -> list[str]:
    reals = [] if law.kind == "sequence" else ["real64", "real32"]
    integers = ["int64", "int32"] if law.is_discrete else []
    return reals + integers + EXTRA_KINDS.get(law.name, [])


def native(law: Law) -> str:
    return "int64" if law.is_discrete else "real64"


def dummy(parameter: Parameter) -> str:
    if parameter.form == "counts":
        return f"integer(int64), intent(in) :: {parameter.name}(:)"
    if parameter.is_pointer:
        shape = "(:, :)" if parameter.form == "matrix" else "(:)"
        return f"real(real64), intent(in) :: {parameter.name}{shape}"
    optional = "" if parameter.default is None else ", optional"
    return f"class(*), intent(in){optional} :: {parameter.name}"


def as_real(parameter: Parameter) -> str:
    if parameter.form == "counts":
        return f"real({parameter.name}, real64)"
    if parameter.is_pointer:
        return f"transpose({parameter.name})" if parameter.form == "matrix" else parameter.name
    if parameter.default is None:
        return f"real_of({parameter.name})"
    return f"real_or({parameter.name}, {parameter.default}_real64)"


def in_c(law: Law) -> str:
    """The arguments of the law's C functions, up to their output."""

    def argument(p: Parameter) -> str:
        if p.form == "matrix" and law.is_matrix:
            return f"{as_real(p)}, size({p.name}, 1, c_size_t)"
        return {
            "integer": f"integer_of({p.name})",
            "size": f"size_of({p.name})",
            **dict.fromkeys(("vector", "counts"), f"{p.name}, size({p.name}, kind=c_size_t)"),
        }.get(p.form, as_real(p))

    return ", ".join(["rng", *map(argument, law.parameters)])


def in_list(law: Law) -> str:
    return f"[{', '.join(map(as_real, law.parameters)) or 'real(real64) ::'}]"


def passed_on(law: Law) -> str:
    return ", ".join([*(p.name for p in law.parameters), "stat", "errmsg"])


def dimension(law: Law) -> str:
    """Of a vector law."""
    if law.fixed_dimension:
        return f"{law.fixed_dimension}_c_size_t"
    name = law.shape.name
    return f"size({name}, kind=c_size_t)" if law.shape.is_pointer else f"size_of({name})"


def checks(law: Law) -> list[str]:
    if law.is_matrix:
        return [f"if (.not. has_matrices(x, {law.shape.name}, stat, errmsg)) return"]
    squares = [f"is_square({p.name}, size(mean)" for p in law.parameters if p.form == "matrix"]
    columns = [f"has_columns(x, {dimension(law)}"] if law.is_vector else []
    return [f"if (.not. {call}, stat, errmsg)) return" for call in squares + columns]


def single(law: Law, store: str, given: str = "") -> list[str]:
    """Draws by the single call. A failure has drawn nothing, and is met again further on."""
    return [
        "rng = direct(self)",
        "if (c_associated(rng)) then",
        f"  value = randist_{law.name}({given or in_c(law)})",
        "  if (is_variate(value)) then",
        "    if (present(stat)) stat = 0",
        *([f"    {store}"] if store else []),
        "    return",
        "  end if",
        "end if",
    ]


def if_scalar(law: Law, store: str) -> list[str]:
    if law.is_vector or law.can_give_failure_value:
        return []
    return ["if (rank(x) == 0) then", *indented(single(law, store)), "end if"]


def filled(law: Law, kind: str, call: str, before: list[str]) -> list[str]:
    status = f"{call}, flat(x, copy), {LENGTH})"
    return [
        "type(c_ptr) :: rng",
        f"{TYPES[kind]}, allocatable, target :: copy(:)",
        *before,
        "if (.not. opened(self, rng, stat, errmsg)) return",
        f"call finish_draw(self, rng, {status}, '{law.name}', stat, errmsg)",
        "if (allocated(copy)) call put_back(copy, x)",
    ]


def directly(law: Law, kind: str) -> list[str]:
    """Through the law's own C functions."""
    scalar = if_scalar(law, f"call put_{kind}(value, c_loc(x))")
    before = [f"{TYPES[kind]} :: value", *scalar] if scalar else checks(law)
    return filled(law, kind, f"randist_{law.name}_fill({in_c(law)}", before)


def code(law: Law) -> int:
    """The name's 32-bit FNV-1a hash, as a signed integer."""
    value = reduce(lambda h, byte: (h ^ byte) * 16777619 % 2**32, law.name.encode(), 2166136261)
    return value - (value >> 31 << 32)


def rounded(law: Law) -> list[str]:
    """Through the library's own rounding to `float`, which knows the support."""
    count = len(law.parameters)
    before = [
        f"real(real64) :: given({count})",
        *checks(law),
        *(f"given({k}) = {as_real(p)}" for k, p in enumerate(law.parameters, 1)),
    ]
    if law.name in ROUNDED_HERE:
        store = f"call put_real32(value, c_loc(x){ROUNDED_HERE[law.name]})"
        before = [
            "real(real64) :: value",
            *before,
            "if (rank(x) == 0 .and. is_real32(given(1)) .and. is_real32(given(2))) then",
            *indented(single(law, store, "rng, given(1), given(2)")),
            "end if",
        ]
    call = f"randist_fortran_fill_f32(rng, {code(law)}_c_int32_t, given, {count}_c_size_t"
    return filled(law, "real32", call, before)


def by_name(law: Law, kind: str) -> str:
    return f"call fill_new_{kind}(self, named('{law.name}', {in_list(law)}), x, stat, errmsg)"


def converted(law: Law, kind: str) -> list[str]:
    """Through the procedure of the law's own kind. A long array of reals is spared the copy."""
    wide = TYPES[native(law)]
    is_real = kind.startswith("real")
    status = "stat, errmsg" if kind == "int32" else "stat"
    store = {
        "int32": "call convert_one_int32(value, c_loc(x), stat, errmsg)",
        "real64": "call put_real64(real(value, real64), c_loc(x))",
    }.get(kind)
    scalar = if_scalar(law, store) if store else []
    return [
        *(["type(c_ptr) :: rng", f"{wide} :: value"] if scalar else []),
        f"{wide} :: few(short_length)",
        *([] if is_real else [f"{wide}, allocatable :: many(:)"]),
        "integer(int64) :: length",
        *checks(law),
        *scalar,
        "length = size(x, kind=int64)",
        "if (length <= short_length) then",
        f"  call {law.name}_{native(law)}(self, few(:length), {passed_on(law)})",
        f"  call convert_{kind}(few(:length), x, {status})",
        *(
            ["else", f"  {by_name(law, kind)}"]
            if is_real
            else [
                "else if (has_room(many, length, stat, errmsg)) then",
                f"  call {law.name}_int64(self, many, {passed_on(law)})",
                f"  call convert_{kind}(many, x, {status})",
            ]
        ),
        "end if",
    ]


def in_parts(law: Law, kind: str) -> list[str]:
    real = kind.replace("complex", "real")
    return [
        f"{TYPES[kind]}, allocatable, target :: copy(:)",
        f"{TYPES[real]}, pointer, contiguous :: parts(:)",
        f"parts => parts_{kind}(flat(x, copy))",
        f"call {law.name}_{real}(self, parts, {passed_on(law)})",
        "if (allocated(copy)) call put_back(copy, x)",
    ]


def body(law: Law, kind: str) -> list[str]:
    if kind == native(law):
        return directly(law, kind)
    if kind.startswith("complex"):
        return in_parts(law, kind)
    if kind == "real32" and (law.is_univariate or law.kind == "pair"):
        return rounded(law)
    if kind == "real32" and law.is_discrete:
        return [*checks(law), by_name(law, kind)]
    return converted(law, kind)


def indented(lines: list[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def subroutine(name: str, law: Law, kind: str, lines: list[str]) -> list[str]:
    out = f"{TYPES[kind]}, intent(inout), contiguous, target :: x(..)"
    inside = [SELF, out, *map(dummy, law.parameters), "$STATUS", *lines]
    head = f"subroutine {name}(self, x, {passed_on(law)})"
    return [head, *indented(inside), "end subroutine", ""]


def with_shortcut(name: str, law: Law, kind: str) -> list[str]:
    """Arrays and the rest are procedures of their own, so that a scalar saves no registers."""
    passed = f"(self, x, {passed_on(law)})"
    lines = [
        "if (rank(x) /= 0) then",
        f"  call {law.name}_{kind}_short{passed}",
        "  return",
        "end if",
        *fortran_shortcuts.for_scalar(law.name, kind, TYPES[kind]),
        f"call {law.name}_{kind}_rest{passed}",
    ]
    return subroutine(name, law, kind, lines)


def subroutines(law: Law, kind: str) -> list[str]:
    name = f"{law.name}_{kind}"
    if not fortran_shortcuts.exists(law.name, kind):
        return subroutine(name, law, kind, body(law, kind))
    short = fortran_shortcuts.for_array(law.name, kind, TYPES[kind])
    rest = f"call {name}_rest(self, x, {passed_on(law)})"
    return [
        *with_shortcut(name, law, kind),
        *subroutine(f"{name}_short", law, kind, [*short, rest]),
        *subroutine(f"{name}_rest", law, kind, body(law, kind)),
    ]


def function(law: Law) -> list[str]:
    kind = native(law)
    failure = "least_integer" if law.is_discrete else "not_a_number"
    lines = [f"value = {failure}", f"call {law.name}_{kind}(self, value, {passed_on(law)})"]
    if law.is_vector and law.fixed_dimension:
        lines.insert(0, f"{TYPES[kind]} :: value({law.fixed_dimension})")
    elif law.is_matrix:
        room = f"allocate (value, mold={law.shape.name})"
        lines = [f"{TYPES[kind]}, allocatable :: value(:, :)", room, *lines]
    elif law.is_vector:
        room = f"allocate (value({dimension(law)}))"
        lines = [f"{TYPES[kind]}, allocatable :: value(:)", room, *lines]
    elif fortran_shortcuts.exists(law.name, kind):
        shortcut = fortran_shortcuts.for_function(law.name, kind)
        lines = [f"{TYPES[kind]} :: value", *shortcut, *lines]
    elif law.can_give_failure_value:
        lines.insert(0, f"{TYPES[kind]} :: value")
    else:
        lines = [f"{TYPES[kind]} :: value", "type(c_ptr) :: rng", *single(law, ""), *lines]
    return [
        f"function draw_{law.name}(self, {passed_on(law)}) result(value)",
        *indented([SELF, *map(dummy, law.parameters), "$STATUS", *lines]),
        "end function",
        "",
    ]


def has_counts(law: Law) -> bool:
    return any(p.form == "counts" for p in law.parameters)


def with_int32_counts(law: Law) -> list[str]:
    """The same calls for counts of 32 bits: gfortran misreads some arrays passed as `class(*)`."""
    dummies = [dummy(p).replace("int64", "int32") for p in law.parameters]
    given = [f"int({p.name}, int64)" if p.form == "counts" else p.name for p in law.parameters]
    widened = ", ".join([*given, "stat", "errmsg"])
    lines = []
    for kind in kinds(law):
        out = f"{TYPES[kind]}, intent(inout), contiguous, target :: x(..)"
        inside = [SELF, out, *dummies, "$STATUS", f"call {law.name}_{kind}(self, x, {widened})"]
        head = f"subroutine {law.name}_{kind}_narrow(self, x, {passed_on(law)})"
        lines += [head, *indented(inside), "end subroutine", ""]
    result = f"{TYPES[native(law)]}, allocatable :: value(:)"
    inside = [SELF, *dummies, "$STATUS", result, f"value = draw_{law.name}(self, {widened})"]
    head = f"function draw_{law.name}_narrow(self, {passed_on(law)}) result(value)"
    return [*lines, head, *indented(inside), "end function", ""]


def like_the_intrinsic(laws: list[Law], kind: str) -> list[str]:
    (unit,) = (law for law in laws if law.name == "unit_closed_open")
    lines = with_shortcut(f"random_number_{kind}", unit, kind)
    return [re.sub(r"\bx\b", "harvest", line) for line in lines]


def procedures(laws: list[Law]) -> list[str]:
    parts = [subroutines(law, kind) for law in laws for kind in kinds(law)]
    parts += [function(law) for law in laws]
    parts += [with_int32_counts(law) for law in laws if has_counts(law)]
    parts += [like_the_intrinsic(laws, kind) for kind in ("real64", "real32")]
    return [line for part in parts for line in part]


def bindings(laws: list[Law]) -> list[str]:
    lines = []
    for law in laws:
        specifics = [f"{law.name}_{kind}" for kind in kinds(law)]
        # A binding keeps a compiler from merging these into their only callers.
        rests = [
            f"{law.name}_{kind}_{part}"
            for kind in kinds(law)
            for part in ("short", "rest")
            if fortran_shortcuts.exists(law.name, kind)
        ]
        draw = f"draw_{law.name}"
        draws = [f"procedure :: {draw}"]
        if has_counts(law):
            specifics += [f"{name}_narrow" for name in specifics]
            draws = [
                f"generic :: {draw} => {draw}_wide, {draw}_narrow",
                f"procedure, private :: {draw}_wide => {draw}, {draw}_narrow",
            ]
        lines += [
            f"!> {law.summary}",
            f"generic :: {law.name} => {', '.join(specifics)}",
            *draws,
            f"procedure, private :: {', '.join(specifics + rests)}",
        ]
    return lines
