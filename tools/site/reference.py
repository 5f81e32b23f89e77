"""The reference: a page for each distribution, and for each section of randist.h."""

import re
from dataclasses import replace

import calls
import formula
from catalogue import Law, Parameter
from declarations import Declaration
from manual import table
from peers import PEERS, match

GROUPS = {
    "Continuous": ("continuous",),
    "Discrete": ("discrete", "weighted"),
    "Points, vectors and matrices": ("pair", "vector"),
    "Sequences": ("sequence",),
}


def slug(title: str) -> str:
    return re.sub(r"[^\w-]", "", title.lower().replace(" ", "-"))


def toctree(pages: list[str], options: str = "") -> str:
    return "```{toctree}\n:hidden:\n" + options + "\n" + "\n".join(pages) + "\n```\n"


def parameters(law: Law) -> str:
    def row(p: Parameter) -> list[str]:
        whole = "a whole number" if p.form in ("integer", "size") else ""
        allowed = ", ".join(filter(None, [whole, p.rule and f"`{p.rule}`"])) or "finite"
        return [f"`{p.name}`", p.meaning, allowed, "" if p.default is None else f"{p.default:g}"]

    columns = 4 if any(p.default is not None for p in law.parameters) else 3
    head = ["parameter", "meaning", "range", "default in C++ and Fortran"]
    return table(head[:columns], (row(p)[:columns] for p in law.parameters))


def definition(law: Law) -> str:
    tex, paragraphs = formula.tex, []
    if law.pdf:
        density = "P(k)" if law.is_discrete else "f(x)"
        support = rf", \qquad {tex(law.support)}" if law.support else ""
        paragraphs.append(f"$$ {density} = {tex(law.pdf)}{support} $$")
    for title, moment in ("mean", law.mean), ("variance", law.variance):
        if moment == "nan":
            paragraphs.append(f"The {title} is undefined.")
        elif moment:
            paragraphs.append(rf"$$ \text{{{title}}} = {tex(moment)} $$")
    used = formula.names(law.pdf, law.mean, law.variance, law.where)
    named = "$P(k)$ is the probability of $k$" if law.is_discrete else "$f$ is the density"
    terms = [named] if law.pdf else []
    terms += [
        f"${tex(name)} = {tex(value, is_flat=True)}$"
        for name, value in formula.definitions(law.where)
    ]
    terms += [
        f"${formula.symbol(name)}$ is {text}"
        for name, text in formula.MEANINGS.items()
        if name in used
    ]
    if terms:
        paragraphs.append(f"Here {'; '.join(terms)}.")
    return "\n\n".join(filter(None, [*paragraphs, law.details]))


def programs(law: Law) -> str:
    tabs = "".join(
        f":::{{tab-item}} {language.title}\n:sync: {fence}\n{calls.program(fence, [law])}:::\n"
        for fence, language in calls.LANGUAGES.items()
    )
    return f"::::{{tab-set}}\n:sync-group: language\n{tabs}::::"


def algorithm(law: Law) -> str:
    cited = "; ".join(f"[{name}](../docs/bibliography.md#{slug(name)})" for name in law.sources)
    count = f"{law.words} [word{'' if law.words == 1 else 's'}](../docs/glossary.md#word)"
    where = ", in d dimensions" if isinstance(law.words, str) else ""
    words = f" A variate takes {count} from the engine{where}." if law.words else ""
    return law.method + (f" See {cited}." if cited else "") + words


def is_own(declared: Declaration, law: Law) -> bool:
    return declared.name in (f"randist_{law.name}", f"randist_{law.name}_fill")


def has_plot(law: Law) -> bool:
    return law.kind != "sequence"


def plot(law: Law) -> str:
    if law.is_vector:
        caption = "The first two coordinates of 2,000 variates."
    else:
        line = "dots are the probabilities" if law.is_discrete else "line is the density"
        caption = "A histogram of 200,000 variates." + (f" The {line}." if law.pdf else "")
    return f":::{{figure}} plots/{law.name}.svg\n:alt: {caption}\n\n{caption}\n:::"


def distribution(law: Law, declared: list[Declaration]) -> str:
    own = [each for each in declared if is_own(each, law)]
    if law.is_univariate or law.kind == "pair":
        # Their comments come from the catalogue, and would repeat the top of the page.
        own = [replace(each, text="") for each in own]
    others = [[name, match(law, peer)] for peer, name in PEERS.items() if peer in law.elsewhere]
    sections = {
        "Parameters": parameters(law) if law.parameters else "",
        "Definition": definition(law),
        "Calls": programs(law),
        "In other libraries": table(["library", "the same distribution"], others) if others else "",
        "Algorithm": algorithm(law),
        "Declarations in C": "\n".join(each.markdown for each in own),
    }
    top = [f"# {law.name}", f"`{law.call}`", law.summary, f"**Typical use.** {law.use}"]
    rest = [f"## {title}\n\n{body}" for title, body in sections.items() if body]
    return "\n\n".join([*top, *([plot(law)] if has_plot(law) else []), *rest]) + "\n"


def gallery(laws: list[Law]) -> str:
    def card(law: Law) -> str:
        image = f":img-bottom: plots/{law.name}.svg\n:img-alt: a plot\n" if has_plot(law) else ""
        return f":::{{grid-item-card}} {law.name}\n:link: {law.name}\n:link-type: doc\n{image}:::\n"

    text = (
        "# All distributions\n\nThose that are made from data are under "
        "[vectors and data](../docs/vectors.md).\n"
    )
    for title, kinds in GROUPS.items():
        cards = "".join(card(law) for law in laws if law.kind in kinds)
        text += f"\n## {title}\n\n::::{{grid}} 2 2 3 3\n:gutter: 2\n{cards}::::\n"
    return text + toctree(sorted(law.name for law in laws))


def functions(declared: list[Declaration]) -> dict[str, str]:
    def row(each: Declaration) -> list[str]:
        opening = re.split(r"(?<=\.) (?=[A-Z`])", " ".join(each.text.split("\n\n")[0].split()))[0]
        return [f"`{each.name}`", opening]

    index = (
        "# All other functions\n\nThese are the names in C. The pages on [C++](../docs/cpp.md), "
        "[Fortran](../docs/fortran.md) and [Rust](../docs/rust.md) give their forms there, and "
        "[C](../docs/c.md#errors) says how each reports a failure.\n"
    )
    pages = {}
    for section in dict.fromkeys(each.section for each in declared):
        within = [each for each in declared if each.section == section]
        pages[f"c-{slug(section)}"] = f"# {section}\n\n" + "\n".join(e.markdown for e in within)
        rows = [row(each) for each in within if each.directive == "function"]
        index += f"\n## {section}\n\n{table(['function', 'purpose'], rows)}"
    return {**pages, "functions": f"{index}\n{toctree(list(pages))}"}


def pages(laws: list[Law], declared: list[Declaration]) -> dict[str, str]:
    """By their names in the folder `reference`."""
    others = [each for each in declared if not any(is_own(each, law) for law in laws)]
    return {
        "distributions": gallery(laws),
        **{law.name: distribution(law, declared) for law in laws},
        **functions(others),
    }
