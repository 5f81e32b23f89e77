"""The forms of `call g%<law>(x, ...)` in which a parameter is an array.

An array parameter has a declared type, because gfortran misreads a component such as `cells%rate`
when it is passed as `class(*)`. Generic resolution then needs one procedure for each parameter
that can be the first array, and each rank that it can have.
"""

from dataclasses import dataclass

from catalogue import Law
from fortran_laws import SELF, TYPES, dummy, indented, passed_on

RANKS = (1, 2, 3)


@dataclass(frozen=True)
class Form:
    law: Law
    x: str
    real: str
    """The kind of the real parameters from the first array on."""
    first: int
    rank: int

    @property
    def name(self) -> str:
        return f"{self.law.name}_{self.x}_{self.real}_{self.first + 1}_{self.rank}"

    def declared(self, index: int) -> str:
        p = self.law.parameters[index]
        if index < self.first:
            return dummy(p)
        optional = ", optional" if index > self.first and p.default is not None else ""
        shape = ", ".join(":" * self.rank) if index == self.first else ".."
        kind = TYPES[self.real if p.form == "real" else integer_kind(self.x)]
        return f"{kind}, intent(in), target{optional} :: {p.name}({shape})"

    @property
    def collector(self) -> str:
        return f"collect_{self.x}_{self.real}"

    def procedure(self) -> list[str]:
        """A single call: there are hundreds of these, and every user compiles them."""
        parameters = self.law.parameters
        passed = [
            f"{'number' if k < self.first else p.form}{k + 1}={p.name}"
            for k, p in enumerate(parameters)
        ]
        given = ", ".join([f"'{self.law.name}'", f"defaults_of_{self.law.name}", *passed])
        inside = [
            SELF,
            f"{TYPES[self.x]}, intent(inout), contiguous, target :: x(..)",
            *map(self.declared, range(len(parameters))),
            "$STATUS",
            f"call {self.collector}(self, x, {given}, stat=stat, errmsg=errmsg)",
        ]
        head = f"subroutine {self.name}(self, x, {passed_on(self.law)})"
        return [head, *indented(inside), "end subroutine", ""]


def integer_kind(x: str) -> str:
    return "int64" if x == "int64" else "int32"


def collector(form: Form, users: list[Form]) -> list[str]:
    """Takes each parameter in one of three ways, or not at all, and lists it for the library."""
    ways = {
        "number": ("class(*)", "", "call add_number(given, real_of({}))"),
        "real": (TYPES[form.real], "(..)", "call add_array(given, {}, x)"),
        "integer": (TYPES[integer_kind(form.x)], "(..)", "call add_array(given, {}, x)"),
    }
    used = sorted(
        {
            (k + 1, "number" if k < user.first else p.form)
            for user in users
            for k, p in enumerate(user.law.parameters)
        }
    )
    inside = [
        SELF,
        f"{TYPES[form.x]}, intent(inout), contiguous, target :: x(..)",
        "character(*), intent(in) :: name",
        "real(real64), intent(in) :: defaults(most_parameters + 1)",
        *(
            f"{ways[way][0]}, intent(in), optional, target :: {way}{k}{ways[way][1]}"
            for k, way in used
        ),
        "$STATUS",
        "type(parameter_list), target :: given",
    ]
    for position in sorted({k for k, _ in used}):
        inside += [
            f"if (present({way}{k})) {ways[way][2].format(f'{way}{k}')}"
            for k, way in used
            if k == position
        ]
        inside += [f"call add_default(given, {position}, defaults)"]
    inside += [f"call fill_each_{form.x}(self, name, given, x, stat, errmsg)"]
    dummies = ", ".join(f"{way}{k}" for k, way in used)
    head = f"subroutine {form.collector}(self, x, name, defaults, {dummies}, stat, errmsg)"
    return [head, *indented(inside), "end subroutine", ""]


def forms(law: Law) -> list[Form]:
    if not law.is_univariate:
        return []
    pairs = [("real64", "real64"), ("real32", "real32")]
    if law.is_discrete:
        whole = ["int64", "int32", *(["logical"] if law.name == "bernoulli" else [])]
        pairs = [("real64", "real64"), *((x, real) for x in whole for real in ("real64", "real32"))]
    return [
        Form(law, x, real, first, rank)
        for x, real in pairs
        for first in range(len(law.parameters))
        # Otherwise the two kinds of real would give the same procedure.
        if real == "real64" or x == real or any(p.form == "real" for p in law.parameters[first:])
        for rank in RANKS
    ]


def procedures(laws: list[Law]) -> list[str]:
    every = [form for law in laws for form in forms(law)]
    collectors = [
        collector(one, [form for form in every if form.collector == name])
        for name, one in {form.collector: form for form in every}.items()
    ]
    return [line for lines in [*collectors, *map(Form.procedure, every)] for line in lines]


def constants(laws: list[Law]) -> list[str]:
    laws = [law for law in laws if forms(law)]
    most = max(len(law.parameters) for law in laws)

    def defaults(law: Law) -> str:
        values = [f"{p.default}_real64" if p.default else "0" for p in law.parameters]
        listed = ", ".join([*values, *["0"] * (most - len(values)), str(len(values))])
        return f"defaults_of_{law.name}(*) = [real(real64) :: {listed}]"

    return [
        f"integer, parameter :: most_parameters = {most}",
        "! The default of each parameter that has one, and then the number of parameters.",
        *(f"real(real64), parameter :: {defaults(law)}" for law in laws),
    ]


def bindings(laws: list[Law]) -> list[str]:
    lists = {law.name: ", ".join(form.name for form in forms(law)) for law in laws}
    return [
        line
        for name, specifics in lists.items()
        if specifics
        for line in (f"generic :: {name} => {specifics}", f"procedure, private :: {specifics}")
    ]
