"""Reads src/distributions/catalogue.toml, whose first lines explain its fields."""

import re
import struct
import tomllib
from dataclasses import dataclass, field
from math import inf, pi, tau
from typing import Any

from header import ROOT

PATH = "src/distributions/catalogue.toml"
KINDS = ("continuous", "discrete", "pair", "vector", "weighted", "sequence")
C_TYPES = {
    "real": "double",
    "integer": "int64_t",
    "size": "size_t",
    "vector": "const double *",
    "counts": "const int64_t *",
    "matrix": "const double *",
}
NAMED = {"inf": inf, "-inf": -inf, "pi": pi, "-pi": -pi, "2pi": tau}


def number(text: str | float) -> float:
    if isinstance(text, str) and text.startswith("2^"):
        return 2.0 ** int(text[2:])
    return NAMED.get(str(text)) or float(text)


@dataclass(frozen=True)
class End:
    """One end of a range: a number, or the name of another parameter."""

    text: str
    is_included: bool

    @property
    def is_parameter(self) -> bool:
        return self.text.isidentifier() and self.text not in NAMED

    @property
    def is_infinite(self) -> bool:
        return self.text.endswith("inf")


@dataclass(frozen=True)
class Parameter:
    name: str
    form: str
    """A key of C_TYPES."""
    meaning: str
    low: End
    high: End
    default: float | None
    example: float | list[float]

    @property
    def type(self) -> str:
        return C_TYPES[self.form]

    @property
    def is_pointer(self) -> bool:
        return self.form in ("vector", "counts", "matrix")

    @property
    def rule(self) -> str:
        """The range as inequalities. Empty if any finite value will do."""
        low, high = (
            "" if end.is_infinite and not end.is_included else "<=" if end.is_included else "<"
            for end in (self.low, self.high)
        )
        if low and high:
            return f"{self.low.text} {low} {self.name} {high} {self.high.text}"
        if low:
            return f"{self.name} {low.replace('<', '>')} {self.low.text}"
        return f"{self.name} {high} {self.high.text}" if high else ""

    @property
    def description(self) -> str:
        rule = f"; `{self.rule}`" if self.rule else ""
        return f"`{self.name}`: {self.meaning}{rule}"


@dataclass(frozen=True)
class Law:
    kind: str
    name: str
    summary: str
    parameters: list[Parameter]
    """In the order of `randist_dist_new`: an array stands without its length."""
    words: int | str
    integer: bool = False
    dimension: int = 0
    constructor: str = ""
    use: str = ""
    pdf: str = ""
    support: str = ""
    mean: str = ""
    variance: str = ""
    where: str = ""
    details: str = ""
    method: str = ""
    sources: list[str] = field(default_factory=list)
    elsewhere: dict[str, str] = field(default_factory=dict)

    @property
    def is_discrete(self) -> bool:
        return self.kind == "discrete" or self.integer

    @property
    def is_univariate(self) -> bool:
        """Whether its Rust and C are generated around one kernel."""
        return self.kind in ("continuous", "discrete")

    @property
    def is_vector(self) -> bool:
        return self.kind in ("pair", "vector")

    @property
    def fixed_dimension(self) -> int:
        """The length of a variate, or 0 if that depends on a parameter."""
        return {"pair": 2, "vector": self.dimension}.get(self.kind, 1)

    @property
    def shape(self) -> Parameter:
        """The parameter that a variate's length depends on."""
        return next(p for p in self.parameters if p.is_pointer or p.form == "size")

    @property
    def is_matrix(self) -> bool:
        """Whether a variate is a matrix. In C, its order then follows the matrix parameter."""
        return not self.fixed_dimension and self.shape.form == "matrix"

    @property
    def example_dimension(self) -> int:
        if self.fixed_dimension:
            return self.fixed_dimension
        example = self.shape.example
        return len(example) if isinstance(example, list) else int(example)

    @property
    def is_simple(self) -> bool:
        """Numbers in, one number out."""
        return self.is_univariate or self.kind == "sequence"

    @property
    def can_give_failure_value(self) -> bool:
        """Whether INT64_MIN can be a variate, so that only a status tells of a failure."""
        return self.is_discrete and any(
            p.form == "integer" and p.low.is_infinite for p in self.parameters
        )

    @property
    def call(self) -> str:
        return f"{self.name}({', '.join(p.name for p in self.parameters)})"


def parameter(entry: dict[str, Any]) -> Parameter:
    unknown = entry.keys() - {"name", "type", "meaning", "range", "default", "example"}
    ends = re.fullmatch(r"([\[(])(\S+), (\S+)([\])])", entry.get("range", "(-inf, inf)"))
    if unknown or not ends:
        raise ValueError(f"{PATH}: cannot read the parameter {entry}")
    return Parameter(
        name=entry["name"],
        form=entry.get("type", "real"),
        meaning=entry["meaning"],
        low=End(ends[2], ends[1] == "["),
        high=End(ends[3], ends[4] == "]"),
        default=number(entry["default"]) if "default" in entry else None,
        example=entry["example"],
    )


def check_examples(law: Law) -> None:
    """A test can see that two arguments were mixed up, or one was dropped, only if they differ."""
    given = [(p.example, p.default) for p in law.parameters if not isinstance(p.example, list)]
    examples = [example for example, _ in given]
    for example, default in given:
        is_float = struct.unpack("f", struct.pack("f", example))[0] == example
        if example == default or examples.count(example) > 1 or not is_float:
            raise ValueError(f"{PATH}: {law.name} needs another example than {example}")


def check_description(law: Law) -> None:
    needed = ["use", "method"]
    if law.is_univariate:
        needed += ["mean", "variance"]
    if law.kind != "sequence" and not law.details:
        needed.append("pdf" if law.is_univariate else "details")
    if missing := [name for name in needed if not getattr(law, name)]:
        raise ValueError(f"{PATH}: {law.name} lacks {', '.join(missing)}")


def read() -> list[Law]:
    kinds = tomllib.loads((ROOT / PATH).read_text(encoding="utf-8"))
    if unknown := kinds.keys() - set(KINDS):
        raise ValueError(f"{PATH}: unknown kinds {sorted(unknown)}")
    laws = [
        Law(kind, name, **{**entry, "parameters": [parameter(p) for p in entry["parameters"]]})
        for kind in KINDS
        for name, entry in kinds[kind].items()
    ]
    for law in laws:
        check_examples(law)
        check_description(law)
    return laws
