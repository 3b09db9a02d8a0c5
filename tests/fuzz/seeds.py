"""Adds, to seeds/ and beside/ in the current folder, the seeds that a program can write.

Run with the path of the topocad command.
"""

import contextlib
import io
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import ezdxf
import meshio
import numpy as np

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
VALUES = np.linspace(0, 1, 12).reshape(3, 4)
POINTS = np.vstack([np.zeros(3), np.eye(3), np.ones(3)])
CELLS = np.array([[0, 1, 2, 3], [1, 2, 3, 4]])

PROFILE = "beziercurve c 4  0 0 0  9 0 1  6 0 9  0 0 10; mkedge a c; polyline b 0 0 10 0 0 0"
SOLIDS = {
    "cone": "pcone part 4 0 7",
    "elbow": "ptorus part 9 2 100",
    "void": "psphere a 5; psphere b 3; bcut part a b",
    "vase": f"{PROFILE}; wire w a b; mkplane f w; revol part f 0 0 0 0 0 1 360",
    "prism": "ellipse c 0 0 0 5 2; mkedge a c; wire w a; mkplane f w; prism part f 1 1 6",
    "spline": "pcone part 4 0 7; nurbsconvert part part",
    "assembly": "pcylinder a 1 2; copy a b; ttranslate b 5 0 0; compound a b part;"
    "param write.step.assembly 1; param write.step.unit INCH",
}


def seed(target, name):
    Path("seeds", target).mkdir(exist_ok=True)
    return f"seeds/{target}/{name}"


def arrays():
    np.save("beside/field.npy", VALUES)
    np.save(seed("npy", "doubles"), VALUES)
    np.save(seed("npy", "halves"), np.asfortranarray(VALUES.reshape(2, 3, 2), ">f2"))
    np.save(seed("npy", "flags"), VALUES.reshape(1, 1, 3, 4) > 0.5)
    np.save(seed("npy", "level-set"), np.pad([[3]], 1, constant_values=-2).astype("i2"))
    np.save(seed("npy", "list"), np.float32([1, 0.25]))
    np.savez(seed("npz", "mesh"), points=POINTS, cells=CELLS, rho=[1, 0.25, 0, 1, 1])
    np.savez_compressed(seed("npz", "top88"), xPhys=VALUES.ravel(), nelx=[4], nely=[3])
    limit, zipfile.ZIP64_LIMIT = zipfile.ZIP64_LIMIT, 0
    np.savez(seed("npz", "zip64"), x1=VALUES, x2=VALUES, x3=VALUES)
    zipfile.ZIP64_LIMIT = limit
    np.savetxt(seed("table", "utf16.csv"), VALUES, "%.2f", ",", encoding="utf-16")


def cell_meshes():
    mesh = meshio.Mesh(POINTS, [("tetra", CELLS)], cell_data={"density": [[1, 0.25]]})
    mesh.write("beside/mesh.inp")
    mesh.write("beside/piece.vtu", binary=False)
    mesh.write("beside/heavy.xdmf")
    shutil.copy("beside/heavy.xdmf", seed("xdmf", "heavy.xdmf"))
    shutil.copy("beside/mesh.inp", seed("inp", "plain.inp"))
    mesh.write(seed("xdmf", "inline.xdmf"), data_format="XML")
    mesh.write(seed("vtk_xml", "base64.vtu"), compression=None)
    for form, binary in [("text", False), ("binary", True)]:
        mesh.write(seed("vtk_xml", f"{form}.vtu"), binary=binary)
        for target, version in [("vtk", "vtk42"), ("vtk", "vtk"), ("gmsh", "gmsh22")]:
            mesh.write(seed(target, f"{version}-{form}"), version, binary=binary)
    mesh.write(seed("gmsh", "gmsh41-binary"), "gmsh")
    faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]]
    meshio.Mesh(POINTS, [("triangle", faces)]).write(seed("stl", "text.stl"), binary=False)


def save_drawing(name, drawing):
    """Keeps the few sections that are read, which are a tenth of the file."""
    path = Path(seed("dxf", name))
    drawing.saveas(path)
    objects = path.read_text().split("\n  0\n")
    unread = ("CLASS", "TABLE", "ENDTAB", "VPORT", "LTYPE", "STYLE", "APPID", "DIMSTYLE", "BLOCK_")
    end = next(i for i, text in enumerate(objects) if text.startswith("SECTION\n  2\nOBJECTS"))
    kept = [text for text in objects[1:end] if not text.startswith(unread)]
    path.write_text("\n  0\n".join(["  0\nSECTION\n  2\nHEADER\n  9\n$INSUNITS\n 70\n1", *kept]))


def drawings():
    drawing = ezdxf.new()
    space, block = drawing.modelspace(), drawing.blocks.new("hole")
    block.add_circle((0, 0), 1)
    space.add_lwpolyline([(0, 0, 0), (20, 0, 0.4), (20, 9, 0), (0, 9, 0)], "xyb", close=True)
    space.add_blockref("hole", (4, 4), {"xscale": 1.5, "rotation": 5}).grid((1, 2), (1, 6))
    space.add_line((0, 4), (20, 4), {"linetype": "CENTER"})
    save_drawing("blocks.dxf", drawing)

    drawing = ezdxf.new()
    space = drawing.modelspace()
    space.add_arc((0, 0), 5, 90, 270)
    space.add_spline([(0, -5), (4, -2), (3, 1), (0, 5)])
    space.add_ellipse((-2, 0), (1, 0), 0.5)
    space.add_rational_spline([(9, 0), (12, 4), (15, 0)], [1, 0.7, 1], 2)
    space.add_polyline2d([(15, 0), (12, -3), (9, 0)])
    save_drawing("curves.dxf", drawing)


def solids():
    lines = ["pload MODELING XSDRAW", "newmodel; param write.surfacecurve.mode 0"]
    for name, script in SOLIDS.items():
        lines += [script, f"newmodel; stepwrite a part {seed('step', name)}.step"]
    Path("solids.tcl").write_text("\n".join([*lines, "exit"]))
    subprocess.run(["occt-draw", "-b", "-f", "solids.tcl"], check=True, capture_output=True)
    assert all(Path(seed("step", f"{name}.step")).exists() for name in SOLIDS)


def own_files(command):
    outputs = [f"beside/own.{extension}" for extension in ("step", "dxf", "stl", "obj")]
    np.save("plate.npy", np.ones((2, 3)))
    options = [word for output in outputs for word in ("-o", output)]
    run = [command, "convert", "plate.npy", "--threshold", "0.5", *options]
    subprocess.run(run, check=True, stdout=subprocess.DEVNULL)
    for output in map(Path, outputs):
        shutil.copy(output, seed(output.suffix[1:], output.name))
    shutil.copy(EXAMPLES / "graded/pipe.json", "seeds/graded")
    shutil.copy(EXAMPLES / "parts/box.json", "seeds/part")


if __name__ == "__main__":
    arrays()
    with contextlib.redirect_stderr(io.StringIO()):  # meshio advises against text
        cell_meshes()
    drawings()
    solids()
    own_files(sys.argv[1])
