"""The draws that the module makes itself, from words that were read ahead.

They are those whose arithmetic is exact, so that no compiler flag can change a bit. The text stands
in each procedure because a Fortran compiler cannot be told to inline.
"""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Shortcut:
    values: dict[str, str]
    """For each kind, the variate of `word`."""
    variables: str = ""
    setup: list[str] = field(default_factory=list)
    """Leaves the block `quick` unless the parameters suit."""
    each: list[str] = field(default_factory=list)
    """Leaves it unless `word` suits."""


def chosen(parameter: str, cases: dict[str, str]) -> list[str]:
    """Reads the usual kinds without a call, so that the procedure needs no stack frame."""
    branches = [f"type is ({kind}); {action}" for kind, action in cases.items()]
    return [f"select type ({parameter})", *branches, "class default; exit quick", "end select"]


def if_present(parameter: str, cases: dict[str, str]) -> list[str]:
    inside = [f"  {line}" for line in chosen(parameter, cases)]
    return [f"if (present({parameter})) then", *inside, "end if"]


def is_exactly(parameter: str, value: int) -> list[str]:
    bits = f"bits_of({value}.0_real64)"
    tests = {
        "real(real64)": f"bits_of({parameter}) /= {bits}",
        "real(real32)": f"bits_of(real({parameter}, real64)) /= {bits}",
        "integer": f"{parameter} /= {value}",
    }
    return if_present(parameter, {kind: f"if ({test}) exit quick" for kind, test in tests.items()})


def whole(parameter: str, variable: str) -> list[str]:
    return chosen(parameter, {"integer(int32)": f"{variable} = {parameter}"})


UNITS = {"real64": "unit64(word)", "real32": "unit32(word)"}
SUCCESS = "shiftr(word, 1) < threshold"
SHORTCUTS = {
    "unit_closed_open": Shortcut(UNITS),
    "uniform": Shortcut(UNITS, setup=[*is_exactly("min", 0), *is_exactly("max", 1)]),
    "bernoulli": Shortcut(
        {
            "int64": f"merge(1_int64, 0_int64, {SUCCESS})",
            "int32": f"merge(1_int32, 0_int32, {SUCCESS})",
            "logical": SUCCESS,
        },
        variables="threshold",
        setup=[
            "threshold = bits_of(0.5_real64)",
            *if_present(
                "p", {f"real(real{n})": "threshold = bits_of(real(p, real64))" for n in (64, 32)}
            ),
            "if (bge(threshold, bits_of_one)) exit quick",
            "! p times 2**63, by its exponent.",
            "threshold = int(transfer(threshold + shiftl(63_int64, 52), 1.0_real64), int64)",
        ],
    ),
    "uniform_discrete": Shortcut(
        {"int64": "first + shiftr(word, 32)", "int32": "int(first + shiftr(word, 32), int32)"},
        variables="first, last, choices",
        setup=[
            *whole("i", "first"),
            *whole("j", "last"),
            "! As an unsigned number this is too large where the ends are out of order.",
            "choices = last - first",
            "if (bge(choices, 2_int64**31 - 1)) exit quick",
            "choices = choices + 1",
        ],
        each=[
            "! The high 96 bits of the product. Lemire can reject only if they end in zeros.",
            "word = shiftr(word, 32)*choices + shiftr(ibits(word, 0, 32)*choices, 32)",
            "if (ibits(word, 0, 32) == 0) exit quick",
        ],
    ),
}


def exists(law: str, kind: str) -> bool:
    return law in SHORTCUTS and kind in SHORTCUTS[law].values


def block(shortcut: Shortcut, variables: list[str], draws: list[str]) -> list[str]:
    inside = [
        "type(cursor), pointer :: at",
        f"integer(int64) :: {', '.join(filter(None, ['word', shortcut.variables]))}",
        *variables,
        *shortcut.setup,
        "if (.not. has_cursor(self)) exit quick",
        "call c_f_pointer(self%handle, at)",
        *draws,
        "if (present(stat)) stat = 0",
        "return",
    ]
    return ["quick: block", *(f"  {line}" for line in inside), "end block quick"]


def one(shortcut: Shortcut, kind: str, variable: str) -> list[str]:
    return [
        "if (at%next >= at%variate_limit) exit quick",
        "word = word_at(self%handle, at%next)",
        *shortcut.each,
        "at%next = at%next + 8",
        f"{variable} = {shortcut.values[kind]}",
    ]


def for_function(law: str, kind: str) -> list[str]:
    return block(SHORTCUTS[law], [], one(SHORTCUTS[law], kind, "value"))


def for_scalar(law: str, kind: str, declared: str) -> list[str]:
    draws = ["call c_f_pointer(c_loc(x), scalar)", *one(SHORTCUTS[law], kind, "scalar")]
    return block(SHORTCUTS[law], [f"{declared}, pointer :: scalar"], draws)


def for_array(law: str, kind: str, declared: str) -> list[str]:
    shortcut = SHORTCUTS[law]
    draws = [
        "if (rank(x) /= 1) exit quick",
        "length = size(x, 1, kind=int64)",
        "if (length < 1 .or. at%next + 8*(length - 1) >= at%variate_limit) exit quick",
        "if (length > 1) then",
        f"  if (.not. is_gapless_{kind}(x)) exit quick",
        "end if",
        "call c_f_pointer(c_loc(x), values, [length])",
        "do k = 1, length",
        "  word = word_at(self%handle, at%next + 8*(k - 1))",
        *(f"  {line}" for line in shortcut.each if not line.startswith("!")),
        f"  values(k) = {shortcut.values[kind]}",
        "end do",
        "at%next = at%next + 8*length",
    ]
    variables = ["integer(int64) :: length, k", f"{declared}, pointer, contiguous :: values(:)"]
    return block(shortcut, variables, draws)
