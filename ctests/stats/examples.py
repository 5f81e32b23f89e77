"""Runs the statistics examples in the folder given, and checks what they print."""

import re
import subprocess
import sys
from pathlib import Path

# By nested quadrature in mpmath.
TORUS_MASS = 218.89435949032


def run(name: str, *arguments: str) -> str:
    program = Path(sys.argv[1]) / name
    return subprocess.run([program, *arguments], check=True, capture_output=True, text=True).stdout


def estimates(output: str) -> dict[str, tuple[float, float]]:
    found = re.findall(r"(\w+) +([\d.]+) \+- ([\d.]+)", output)
    return {name: (float(value), float(error)) for name, value, error in found}


def main() -> None:
    torus = estimates(run("torus"))
    assert len(torus) == 4, torus
    for method, (mass, error) in torus.items():
        assert abs(mass - TORUS_MASS) < 4 * error, torus
        assert method == "plain" or error < 0.9 * torus["plain"][1], torus

    # The area is |x| + |y| + |z| on the unit sphere, so its mean square is 1 + 4 / pi.
    area, error = estimates(run("cube"))["mean"]
    assert abs(area - 1.5) < 4 * error and 0.0009 <= error <= 0.0013, (area, error)

    # The fit is SciPy's, and the share of late runs is from 10^7 runs in NumPy.
    output = run("fit_and_simulate", "examples/repair_hours.csv", "1")
    assert "weibull(0, 5.746, 1.772): log-likelihood -363.54," in output, output
    late = re.search(r"by weibull, .* ([\d.]+)%", output)
    assert late and abs(float(late[1]) - 1.88) < 0.25, output


if __name__ == "__main__":
    main()
