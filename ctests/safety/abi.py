"""abi.py LIST SHARED STATIC [--extend]: holds the header and libraries to the released ABI."""

import re
import subprocess
import sys
from pathlib import Path

import header


def declared(found: header.Header) -> set[str]:
    structs = {
        name: "; ".join(f"{f.type} {f.name}" for f in fields)
        for name, fields in found.structs.items()
    }
    return {
        *(f"constant {name} = {value}" for name, value in found.constants.items()),
        *(f"struct {name} {{{fields}}}" for name, fields in structs.items()),
        *(f"callback {each.signature}" for each in found.callbacks.values()),
        *(f"function {each.signature}" for each in found.functions.values()),
        *(f"data {name}" for name in found.data),
    }


def codes() -> set[str]:
    """The numbers that Random.h compiles into programs."""
    text = (header.ROOT / "include/randist_dropin/support.h").read_text(encoding="utf-8")
    found = set()
    for kind, members in re.findall(r"enum (\w+) \{([^}]*)\}", re.sub(r"//.*", "", text)):
        value = -1
        for name, given in re.findall(r"(\w+)(?: = ([^,]+))?", members):
            value = int(given, 0) if given else value + 1
            found.add(f"code {kind} {name} = {value}")
    return found


def output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def main(listing: str, shared: str, static: str, *options: str) -> None:
    found = header.read()
    now = (
        declared(found)
        | codes()
        | {
            f"soname {name}"
            for name in re.findall(r"SONAME +(\S+)", output("objdump", "-p", shared))
        }
    )
    released = set(Path(listing).read_text(encoding="utf-8").splitlines())
    if "--extend" in options:
        released |= now
        Path(listing).write_text("\n".join(sorted(released)) + "\n", encoding="utf-8")
    faults = [f"gone or changed: {line}" for line in sorted(released - now)]
    faults += [f"not listed (run make abi): {line}" for line in sorted(now - released)]
    for library, scope in (shared, "--dynamic"), (static, "--extern-only"):
        exported = set(
            re.findall(r"(?m)^\w+ \w (\S+)$", output("nm", scope, "--defined-only", library))
        )
        faults += [
            f"{library} and randist.h differ in {name}"
            for name in exported ^ {*found.functions, *found.data}
        ]
    faults += [
        f"{name} lacks the prefix" for name in found.functions if not name.startswith("randist_")
    ]
    if faults:
        sys.exit("\n".join(faults))
    print(
        f"ok: both libraries export the {len(found.functions)} listed functions, and nothing else"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
