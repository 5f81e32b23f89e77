"""What the Rust reference says of a distribution, beyond its summary and parameters."""

import json

import formula
from catalogue import Law
from peers import PEERS, match

ERRORS = (
    "[`Argument`](crate::ErrorKind::Argument) if a parameter is NaN or out of range. "
    "A draw can also [fail in its engine](crate::Rng#errors)."
)


def facts(law: Law) -> list[str]:
    variable, density = ("k", "Probability") if law.is_discrete else ("x", "Density")
    support = f", for `{law.support}`" if law.support else ""
    formulas = (law.pdf, law.mean, law.variance, law.where)
    meanings = [
        f"`{name}` is {meaning}"
        for name, meaning in formula.MEANINGS.items()
        if name in formula.names(*formulas)
    ]
    defined = [f"`{name} = {value}`" for name, value in formula.definitions(law.where)]
    listed = {
        f"{density} of `{variable}`": law.pdf and f"`{law.pdf}`{support}",
        "Mean": law.mean and f"`{law.mean}`",
        "Variance": law.variance and f"`{law.variance}`",
        "Where": "; ".join([*defined, *meanings]),
    }
    return [f"- {label}: {text}" for label, text in listed.items() if text]


def attribute(law: Law) -> str:
    """Only rustdoc sees it, so that the comments in randist.h stay short."""
    sources = f" See {'; '.join(law.sources)}." if law.sources else ""
    others = [
        f"- {name}: {match(law, peer)}" for peer, name in PEERS.items() if peer in law.elsewhere
    ]
    details = "" if "$" in law.details else law.details  # rustdoc has no TeX
    sections = {
        "Typical use": law.use,
        "Definition": "\n\n".join(filter(None, ["\n".join(facts(law)), details])),
        "Algorithm": law.method + sources,
        "In other libraries": "\n".join(others),
        "Errors": ERRORS,
    }
    text = "".join(f"\n\n# {title}\n\n{body}" for title, body in sections.items() if body)
    return f"#[cfg_attr(doc, doc = {json.dumps(text, ensure_ascii=False)})]"
