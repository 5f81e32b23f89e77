"""tools/require-packages asks before it uses sudo at a terminal, and never waits without one.

Stand-ins for id, dpkg-query and sudo come first on the path, so nothing is installed.
"""

import os
import pty
import subprocess
import tempfile
from pathlib import Path

STAND_INS = {"id": "echo 1000", "dpkg-query": "exit 1", "sudo": 'printf "%s\\n" "$*" >> "$0.log"'}


def attempt(answer: str | None) -> tuple[int, str]:
    """The exit status and what sudo was asked, for this answer at a terminal, or without one."""
    with tempfile.TemporaryDirectory() as folder:
        for name, body in STAND_INS.items():
            Path(folder, name).write_text(f"#!/bin/sh\n{body}\n", encoding="utf-8")
            Path(folder, name).chmod(0o755)
        keyboard, terminal = pty.openpty()
        os.write(keyboard, f"{answer}\n".encode())
        stream = subprocess.DEVNULL if answer is None else terminal
        status = subprocess.run(
            ["tools/require-packages", "example"],
            env={"PATH": f"{folder}:{os.environ['PATH']}"},
            stdin=stream,
            stdout=stream,
            stderr=stream,
            timeout=60,
        ).returncode
        log = Path(folder, "sudo.log")
        return status, log.read_text(encoding="utf-8") if log.exists() else ""


for refusal in "n", "":
    assert attempt(refusal) == (1, ""), refusal
for consent, start in ("y", "env"), (None, "-n env"):
    status, asked = attempt(consent)
    last = asked.splitlines()[-1]
    assert status == 0 and last.startswith(start) and last.endswith(" example"), asked
print("ok: make asks before it uses sudo")
