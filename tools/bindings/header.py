"""Reads the declarations of randist.h, which cbindgen writes in a few fixed forms."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Variable:
    """A parameter or a field. Its type is spelt like `const double *`."""

    type: str
    name: str

    @property
    def is_pointer(self) -> bool:
        return self.type.endswith("*")

    @property
    def base(self) -> str:
        return self.type.replace("const", "").strip(" *")


@dataclass(frozen=True)
class Function:
    name: str
    result: str
    parameters: list[Variable]
    doc: str

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(p.type for p in self.parameters)}) -> {self.result}"


@dataclass(frozen=True)
class Header:
    constants: dict[str, str]
    structs: dict[str, list[Variable]]
    callbacks: dict[str, Function]
    functions: dict[str, Function]
    data: list[str]
    """The names of the exported constants."""


def variable(text: str) -> Variable:
    match = re.fullmatch(r"(.*[ *])(\w+)", " ".join(text.replace("struct ", "").split()))
    if not match:
        raise ValueError(f"randist.h: cannot read the declaration {text!r}")
    return Variable(match[1].strip(), match[2])


def function(head: str, parameters: str, comment: str) -> Function:
    named = variable(head)
    listed = [] if parameters == "void" else [variable(p) for p in parameters.split(",")]
    doc = " ".join(re.sub(r"(?m)^ \*", "", comment).split())
    return Function(named.name, named.type, listed, doc)


def source(name: str) -> str:
    return (ROOT / "include" / name).read_text(encoding="utf-8")


def read() -> Header:
    text = source("randist.h") + source("randist/internal.h")
    code = re.sub(r"(?s)/\*.*?\*/", "", text)
    documented = re.findall(r"/\*\*((?:\n \*.*)*?)\n \*/\n(?!typedef)([\w *]+)\(([^()]*)\);", text)
    functions = [function(head, listed, comment) for comment, head, listed in documented]
    unread = set(re.findall(r"(randist_\w+)\(", code)) - {each.name for each in functions}
    if unread:
        raise ValueError(f"randist.h: undocumented or unreadable: {sorted(unread)}")
    callbacks = re.findall(r"typedef ([\w *]+)\(\*(\w+)\)\(([^()]*)\);", code)
    structs = re.findall(r"typedef struct (\w+) \{([^}]*);\s*\}", code)
    return Header(
        constants=dict(re.findall(r"(?m)^#define (RANDIST_(?!VERSION)\w+) (\S+)$", code)),
        structs={name: [variable(f) for f in fields.split(";")] for name, fields in structs},
        callbacks={name: function(kind + name, listed, "") for kind, name, listed in callbacks},
        functions={each.name: each for each in functions},
        data=re.findall(
            r"(?m)^extern [^;{]*\b(randist_\w+)[][0-9]*;", code + source("randist/inline.h")
        ),
    )
