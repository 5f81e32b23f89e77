"""macros.py EDITION COMPILER...: no name that the original lacks can be hit by a program's macro.

It takes the names from what the preprocessor finds in our headers, defines every one as a
number, and builds interface.cpp. The original's names are those of that file and of the standard
headers.
"""

import re
import subprocess
import sys
from pathlib import Path

CLIENT = Path(__file__).with_name("interface.cpp")


def names(text: str) -> set[str]:
    return set(re.findall(r"\b[A-Za-z]\w*", re.sub(r'(?m)"(?:\\.|[^"\\])*"|^#.*', " ", text)))


def main(edition: str, *compiler: str) -> None:
    flags = ["-std=c++17", "-O2", "-Werror", f"-DEDITION={edition}", f"-Iinclude/random{edition}"]

    def run(source: str, *options: str) -> str:
        command = [*compiler, *flags, *options, "-xc++", "-"]
        return subprocess.run(
            command, input=source, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    client = CLIENT.read_text(encoding="utf-8")
    ours, original = set[str](), names(re.sub("//.*", "", client))
    _, *pieces = re.split(r'(?m)^# \d+ "([^"]*)".*$', run(client, "-E"))
    for path, text in zip(pieces[::2], pieces[1::2], strict=True):
        (ours if path.startswith("include/") else original).update(names(text))
    plain = sorted(name for name in ours - original if not re.match("(?i)randist_|dropin", name))
    if not {"trials", "scale", "total", "shape", "Point"} <= set(plain):
        sys.exit(f"the search for names has failed: it found {plain}")
    defined = "".join(f"#define {name} 1000\n" for name in plain)
    intact = "".join(f"#ifndef {name}\n#error {name} is gone\n#endif\n" for name in plain)
    # A macro on one of the original's names renames it, for the header and the program alike.
    renamed = "#define Random Saucier\n#define uniform flat_variate\n"
    run(defined + renamed + client + intact, "-fsyntax-only")
    print(f"ok: {len(plain)} macros leave Random.h of {edition} alone")


if __name__ == "__main__":
    main(*sys.argv[1:])
