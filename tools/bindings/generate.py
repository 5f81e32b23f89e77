"""Writes the files that are derived from randist.h. With --check, fails if one is stale."""

import sys

import cpp
import fortran
import header
from laws import laws


def main() -> None:
    declared = header.read()
    files = {
        "include/randist.f90": fortran.module(declared),
        "include/randist/dist_laws.inc": cpp.dist_members(laws(declared)),
        "include/randist/rng_laws.inc": cpp.rng_members(laws(declared)),
    }
    for name, text in files.items():
        path = header.ROOT / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if "--check" in sys.argv:
            sys.exit(f"{name} is stale: run make bindings")
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
