"""Writes the low-level layers of the Python and Julia packages from the public headers."""

from pathlib import Path

import headers
import to_julia
import to_python
from text import GLUE

ROOT = Path(__file__).resolve().parents[2]
WRITERS = {
    "src/julia/src/capi.jl": to_julia.lines,
    "src/python/topocad/_capi.py": to_python.ctypes_lines,
    "src/python/topocad/choices.py": to_python.choice_lines,
    "src/python/topocad/reports.py": to_python.report_lines,
}


def outputs(api: headers.Api) -> dict[Path, str]:
    """What each generated file should hold."""
    return {
        ROOT / name: "\n".join(lines(api)).replace(GLUE, " ") + "\n"
        for name, lines in WRITERS.items()
    }


if __name__ == "__main__":
    for path, content in outputs(headers.parse(ROOT / "include" / "topocad")).items():
        path.write_text(content)
