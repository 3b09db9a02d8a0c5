"""Prints faces and Gmsh's tetrahedra for STEP parts, before and after suppressing their details."""

import json
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import ROOT

# A process for each mesh, as Gmsh aborts on some parts.
MESHER = """
import gmsh, sys
gmsh.initialize()
gmsh.model.occ.importShapes(sys.argv[1])
gmsh.model.occ.synchronize()
gmsh.option.setNumber("Mesh.MeshSizeMax", float(sys.argv[2]))
gmsh.option.setNumber("Mesh.MeshSizeFromCurvature", int(sys.argv[3]))
gmsh.model.mesh.generate(3)
print("tetrahedra", len(gmsh.model.mesh.getElementsByType(4)[0]))
"""


def output_of(*command: object) -> str:
    return subprocess.run(list(map(str, command)), capture_output=True, text=True).stdout


def tetrahedra_of(path: Path, size: float, per_circle: int) -> str:
    text = output_of("timeout", 60, sys.executable, "-c", MESHER, path, size, per_circle)
    found = re.search(r"^tetrahedra ([1-9]\d*)", text, re.MULTILINE)
    return f"{int(found[1]):,}" if found else "fails"


def main() -> None:
    topocad = ROOT / "build" / "topocad"
    with tempfile.TemporaryDirectory() as folder:
        mesh, simpler = Path(folder) / "part.obj", Path(folder) / "part.step"
        for path in map(Path, sys.argv[1:]):
            output_of(topocad, "convert", path, "-o", mesh)
            box = json.loads(output_of(topocad, "info", mesh, "--json"))
            diagonal = math.dist(box["low"], box["high"])
            options = ["--feature-size", 0.03 * diagonal, "-o", simpler, "--json"]
            report = json.loads(output_of(topocad, "defeature", path, *options))
            for per_circle in (8, 0):
                counts = [
                    tetrahedra_of(part, diagonal / 20, per_circle) for part in (path, simpler)
                ]
                if "fails" not in counts:
                    break
            name = path.stem + ("" if per_circle else " (*)")
            cells = [name, report["original_faces"], report["faces"], *counts]
            print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
