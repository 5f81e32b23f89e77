"""stage.py FOLDER: gathers the site's sources there, laid out as in the repository.

README.md is the home page, and docs/README.md gives the order of the others.
"""

import re
import shutil
import sys
from pathlib import Path

import catalogue
import declarations
import manual
import reference
from header import ROOT

CONTENTS = ROOT / "docs/README.md"
LINK = re.compile(r"(!?)\[([^]]*)\]\((?!\w+:|#)([^)#]+)(#[^)]*)?\)")
FENCED = re.compile(r"(?ms)(^ *```.*?^ *```$)")
LEXERS = {".c": "c", ".h": "c", ".cpp": "cpp", ".f90": "fortran", ".rs": "rust", ".toml": "toml"}


def navigation() -> str:
    text = ""
    for section in CONTENTS.read_text(encoding="utf-8").split("\n## ")[1:]:
        title, *rows = section.splitlines()
        names = [
            f"{link[2].strip('`')} <{(CONTENTS.parent / link[3]).resolve().relative_to(ROOT)}>"
            for link in LINK.finditer("\n".join(rows))
        ]
        if title == "Reference":
            names = ["reference/distributions", "reference/functions", *names]
        text += reference.toctree(names, f":caption: {title}\n")
    return text


def with_files(page: Path, text: str, staged: dict[str, str]) -> str:
    """Stages the pictures that a page shows, and a listing of each other file that it links to."""

    def relinked(link: re.Match[str]) -> str:
        target = (page.parent / link[3]).resolve()
        if not target.exists():
            raise SystemExit(f"{page}: there is no {link[3]}")
        if target.is_dir():
            return link[2]
        if target == ROOT / "README.md":
            return f"[{link[2]}](/index.md{link[4] or ''})"
        if target.suffix == ".md":
            return link[0]
        name, content = str(target.relative_to(ROOT)), target.read_text(encoding="utf-8")
        if link[1]:
            staged[name] = content
            return link[0]
        listing = f"````{LEXERS.get(target.suffix, 'text')}\n{content}````"
        staged[f"{name}.md"] = f"---\norphan: true\nnosearch: true\n---\n# {name}\n\n{listing}\n"
        return f"[{link[2]}]({link[3]}.md)"

    parts = FENCED.split(text)
    return "".join(part if i % 2 else LINK.sub(relinked, part) for i, part in enumerate(parts))


def with_references(text: str, declared: set[str]) -> str:
    """Makes a link of each name from randist.h, except in headings and in other links."""

    def linked(found: re.Match[str]) -> str:
        return f"{{c:data}}`{found[1]}`" if found[1] in declared else found[0]

    names = re.compile(r"(?m)^#.*|\[[^]\n]*\]\(|`(\w+)`")
    parts = FENCED.split(text)
    return "".join(part if i % 2 else names.sub(linked, part) for i, part in enumerate(parts))


def sources() -> dict[str, str]:
    laws, declared = catalogue.read(), declarations.read()
    pages = {f"reference/{name}.md": text for name, text in reference.pages(laws, declared).items()}
    files: dict[str, str] = {}
    for page in [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *CONTENTS.parent.glob("*.md")]:
        text = with_files(page, page.read_text(encoding="utf-8"), files)
        pages[str(page.relative_to(ROOT))] = manual.refreshed(
            text, laws, lambda law: f"[`{law.call}`](../reference/{law.name}.md)"
        )
    names = {each.name for each in declared}
    pages = {name: with_references(text, names) for name, text in pages.items()}
    pages["index.md"] = pages.pop("README.md") + "\n" + navigation()
    pages["docs/README.md"] = "---\norphan: true\n---\n" + pages["docs/README.md"]
    return {**files, **pages}


def main(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    for name, text in sources().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
