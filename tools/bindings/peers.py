"""A distribution's match in other libraries, spelt as they spell it."""

import re
from collections.abc import Callable

from catalogue import Law

PEERS = {
    "numpy": "NumPy",
    "scipy": "SciPy",
    "gsl": "GSL",
    "mkl": "MKL",
    "cpp": "C++",
    "mckl": "MCKL",
}
OPENINGS = {
    "numpy": "rng.{name}(",
    "scipy": "stats.{name}(",
    "gsl": "gsl_ran_{name}(r, ",
    "mkl": "v{type}Rng{name}(..., ",
    "cpp": "std::{name}_distribution(",
    "mckl": "{name}Distribution(",
}
CALL = re.compile(r"\b(?!(?:exp|log|sqrt|sum)\(|gsl_)(\w+)\(")


def match(law: Law, peer: str) -> str:
    """In Markdown."""
    expression, _, condition = law.elsewhere[peer].partition("; ")
    letter = "i" if law.is_discrete else "d"
    spelt = CALL.sub(lambda call: OPENINGS[peer].format(name=call[1], type=letter), expression)
    return f"`{spelt.replace(', )', ')')}`" + (f", {condition}" if condition else "")


def sort_key(peer: str) -> Callable[[Law], tuple[str, bool, int]]:
    """By the other library's name, and under one name the nearest match first."""

    def key(law: Law) -> tuple[str, bool, int]:
        expression = law.elsewhere[peer]
        call = CALL.search(expression)
        name = (call[1] if call else expression).lower()
        return name, name != law.name, len(expression)

    return key
