"""generate.py STAGE... [--check]: writes the derived files, or fails if one is stale.

The stage `catalogue` needs only the catalogue, and comes before cbindgen. The stage `header` also
reads randist.h.
"""

import sys

import catalogue
import cpp
import fortran
import header
import manual
import rust


def from_catalogue(laws: list[catalogue.Law]) -> dict[str, str]:
    pages = [f"docs/{page.name}" for page in (header.ROOT / "docs").glob("*.md")]
    return {
        "src/distributions/catalogue.rs": rust.macros(laws),
        "src/distributions/continuous/mod.rs": rust.modules("continuous"),
        "src/distributions/discrete/mod.rs": rust.modules("discrete"),
        "tests/catalogue/entries.rs": rust.data(laws),
        "include/randist/dist_laws.inc": cpp.dist_members(laws),
        "include/randist/rng_laws.inc": cpp.rng_members(laws),
        **{
            page: manual.refreshed((header.ROOT / page).read_text(encoding="utf-8"), laws)
            for page in pages
        },
    }


def from_header(laws: list[catalogue.Law]) -> dict[str, str]:
    return {"include/randist.f90": fortran.module(header.read(), laws)}


def main(arguments: list[str]) -> None:
    stages = {"catalogue": from_catalogue, "header": from_header}
    for stage in (argument for argument in arguments if argument != "--check"):
        for name, text in stages[stage](catalogue.read()).items():
            path = header.ROOT / name
            if path.exists() and path.read_text(encoding="utf-8") == text:
                continue
            if "--check" in arguments:
                sys.exit(f"{name} is stale: run make bindings")
            path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
