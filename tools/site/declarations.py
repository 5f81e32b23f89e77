"""The public declarations of randist.h, as entries of Sphinx's C domain."""

import re
from dataclasses import dataclass

import header

COMMENTED = re.compile(
    r"(?ms)^/\*\*\n(?P<comment>.*?)^ \*/\n"
    r"(?P<code>#define [^\n]*|typedef struct \w+ \{.*?^\}|.*?);?$(?=\n\n|\Z)"
)


@dataclass(frozen=True)
class Declaration:
    section: str
    name: str
    directive: str
    signature: str
    text: str

    @property
    def markdown(self) -> str:
        return f"::::{{c:{self.directive}}} {self.signature}\n{self.text}\n::::\n"


def prose(comment: str) -> str:
    return re.sub(r"(?m)^ *\* ?", "", comment).strip()


def declaration(section: str, comment: str, code: str) -> Declaration:
    text = prose(comment)
    if macro := re.fullmatch(r"#define (\w+) (.*)", code):
        return Declaration(section, macro[1], "macro", macro[1], f"{text} Its value is {macro[2]}.")
    if struct := re.match(r"typedef struct (\w+) \{", code):
        for about, member in re.findall(r"(?s)/\*\*(.*?)\*/\s*(.*?);", code):
            text += f"\n\n:::{{c:member}} {member}\n{prose(about)}\n:::"
        return Declaration(section, struct[1], "struct", struct[1], text)
    signature = " ".join(code.replace("struct ", "").removeprefix("typedef ").split())
    name = re.findall(r"(randist_\w+)(?:\)?\(|$)", signature)[0]
    directive = "type" if code.startswith("typedef") else "function"
    return Declaration(section, name, directive, signature, text)


def read() -> list[Declaration]:
    _, *parts = re.split(r"/\* == (.*?) =+ \*/", header.source("randist.h"))
    found = [
        declaration(section, each["comment"], each["code"])
        for section, text in zip(parts[::2], parts[1::2], strict=True)
        for each in COMMENTED.finditer(text)
    ]
    public = set(re.findall(r"(?m)^\w[\w *]*?(randist_\w+)\(", header.source("randist.h")))
    if unread := public - {each.name for each in found}:
        raise ValueError(f"randist.h: cannot read {sorted(unread)}")
    return found
