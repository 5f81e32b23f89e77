"""Checks that each mode of examples/raw_bytes.c writes the bits that it says it does."""

import subprocess
import sys
from itertools import pairwise


def fields(arguments: str, bits: int, count: int) -> list[int]:
    """The first fields of the program's output, taken from the lowest bit up."""
    command = [sys.argv[1], *arguments.split()]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as program:
        assert program.stdout is not None
        data = program.stdout.read(bits * count // 8 + 1)
    assert 8 * len(data) >= bits * count
    whole = int.from_bytes(data, "little")
    return [whole >> (bits * i) & ((1 << bits) - 1) for i in range(count)]


def main() -> None:
    randu = fields("randu 1 native", 31, 5000)
    assert all(b == a * 65539 % 2**31 != 0 for a, b in pairwise(randu))
    words = fields("ars7 5", 64, 1200)
    assert fields("ars7 5 native", 64, 1200) == words
    streams = fields("ars7 5 streams 3", 64, 3600)
    assert streams[::3] == words and len(set(streams)) == len(streams)
    assert fields("ars7 4 seeds 3", 64, 3600)[1::3] == words
    for bad in ["none", "ars7 -1", "ars7 1 other", "ars7 1 seeds 0", "randu 1 streams"]:
        run = subprocess.run([sys.argv[1], *bad.split()], capture_output=True, check=False)
        assert run.returncode == 1 and run.stderr and not run.stdout, bad
    print("raw_bytes: every mode is right")


if __name__ == "__main__":
    main()
