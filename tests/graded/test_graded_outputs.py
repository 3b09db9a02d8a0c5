"""What printers and solvers get, judged by their own readers."""

import json
import re
import subprocess
from pathlib import Path

import gmsh
import lib3mf
import meshio
import numpy as np
import pytest
import vtk
from command import IS_THOROUGH
from graded_models import CUBE, EXAMPLES, PIPE, RAMP, model
from PIL import Image
from pytest import approx  # noqa: PT013
from scipy.integrate import quad
from vtk.util.numpy_support import vtk_to_numpy

ROUGH = ("--accuracy", 1)
ODD_NAMES = {'<a & "b">': {"colour": "#ff0000"}, "*b, é": {"colour": "#0000ff"}}


def oddly_named():
    top = {"shape": CUBE, "composition": RAMP | {"materials": list(ODD_NAMES)}}
    return model(top, materials=ODD_NAMES)


@pytest.mark.parametrize("spacing", ["1,2,0.5", "0.005,0.004,10"])
def test_vtk_reads_the_voxels(topocad, spacing):
    """The second grid has layers too large to sample at once."""
    report = topocad("grade", oddly_named(), *ROUGH, "--spacing", spacing, "-o", "cube.vti")
    reader = vtk.vtkXMLImageDataReader()
    reader.SetFileName("cube.vti")
    reader.Update()
    image, (nx, ny, nz) = reader.GetOutput(), report["voxels"]
    assert image.GetBounds() == approx([0, 10] * 3)
    a, b = (vtk_to_numpy(image.GetCellData().GetArray(n)).reshape(nz, ny, nx) for n in ODD_NAMES)
    assert abs(b - (np.arange(nx) + 0.5) / nx).max() < 1e-6
    assert abs(a + b - 1).max() < 1e-6


def read_bodies(path):
    """The name and volume of each."""
    document = lib3mf.get_wrapper().CreateModel()
    reader = document.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(path)
    assert reader.GetWarningCount() == 0
    bodies, objects = [], document.GetMeshObjects()
    while objects.MoveNext():
        body = objects.GetCurrentMeshObject()
        assert body.IsManifoldAndOriented()
        points = np.array([v.Coordinates[:] for v in body.GetVertices()], float)
        corners = points[np.array([t.Indices[:] for t in body.GetTriangleIndices()])]
        bodies.append((body.GetName(), np.linalg.det(corners).sum() / 6))
    return bodies


def test_lib3mf_reads_a_body_for_each_band(topocad):
    topocad("grade", PIPE, *ROUGH, "--spacing", 2.5, "--steps", 2, "-o", "pipe.3mf")
    names, volumes = zip(*read_bodies("pipe.3mf"), strict=True)
    assert volumes == approx(60 * np.pi * np.diff(np.array([20, 23, 27, 30]) ** 2), rel=0.015)
    assert [float(name.split("%")[0]) for name in names] == approx([91.6, 49.3, 8], abs=1.5)


def test_bands_thinner_than_the_grid_get_a_warning(topocad):
    def warnings(stops):
        path = model({"shape": CUBE, "composition": RAMP | {"stops": stops}})
        return topocad("grade", path, *ROUGH, "--spacing", 1, "-o", "cube.3mf")["warnings"]

    assert "thinner" in warnings([4, 5])[0]
    assert warnings([0, 10]) == warnings([5, 5]) == []


def test_names_stay_text_in_3mf(topocad):
    topocad("grade", oddly_named(), *ROUGH, "--spacing", 2, "--steps", 1, "-o", "cube.3mf")
    names, volumes = zip(*read_bodies("cube.3mf"), strict=True)
    assert volumes == approx([500, 500], rel=2e-3)
    assert all(name in names[0] for name in ODD_NAMES)


@pytest.mark.parametrize("name", ["arm", "blade", "mould", "piston"][: 4 if IS_THOROUGH else 1])
def test_bands_fill_the_outer_shape(topocad, name):
    spacing = [] if IS_THOROUGH else ["--spacing", 4]
    topocad("grade", EXAMPLES / f"{name}.json", *ROUGH, *spacing, "-o", "a.3mf", "-o", "a.stl")
    outer = meshio.read("a.stl")
    whole = np.linalg.det(outer.points.astype(float)[outer.cells[0].data]).sum() / 6
    assert sum(volume for _, volume in read_bodies("a.3mf")) == approx(whole, rel=1e-5)


@pytest.mark.parametrize(("name", "spacing"), [("pipe", "0.25,0.25,2"), ("arm", "0.5")])
def test_slices_keep_each_materials_volume(topocad, name, spacing):
    report = topocad("grade", EXAMPLES / f"{name}.json", "--spacing", spacing, "--slices", "stack/")
    manifest = json.loads(Path("stack/slices.json").read_text())
    images = [Image.open(path) for path in sorted(Path("stack").glob("*.png"))]
    assert {image.mode for image in images} == {"RGBA"}
    assert [*images[0].size, len(images)] == manifest["shape"] == report["voxels"]
    pixels = np.array([np.asarray(image) for image in images]).view(">u4")
    inks = [int(colour[1:] + "ff", 16) for colour in manifest["colours"].values()]
    assert set(np.unique(pixels)) == {0, *inks}
    volumes = [(pixels == ink).sum() * np.prod(report["spacing"]) for ink in inks]
    assert volumes == approx(report["volumes"], rel=0.005)


def test_slices_replace_only_an_earlier_stack(topocad):
    path = model({"shape": CUBE, "composition": RAMP | {"coordinate": "y", "stops": [5, 5]}})
    for spacing in (1, 5):
        topocad("grade", path, *ROUGH, "--spacing", spacing, "--slices", "stack")
    assert len(list(Path("stack").iterdir())) == 3
    assert Image.open("stack/slice_00001.png").getpixel((0, 0)) == (0, 0, 255, 255)
    Path("stack/notes.txt").write_text("mine")
    assert "earlier stack" in topocad.refuses("grade", path, *ROUGH, "--slices", "stack")
    assert len(list(Path("stack").iterdir())) == 4
    arguments = ("--slices", "other", "--spacing", 0.005, "--max-memory", 20)
    assert "memory" in topocad.refuses("grade", path, *ROUGH, *arguments)


@pytest.mark.parametrize(("section", "right", "up"), [("z", 0, 1), ("y=3", 0, 2), ("x=3", 1, 2)])
def test_sections_are_coloured_and_upright(topocad, section, right, up):
    coordinate = f"{'xyz'[right]} / 4 + 3 * {'xyz'[up]} / 4"
    path = model({"shape": CUBE, "composition": RAMP | {"coordinate": coordinate}})
    topocad("grade", path, *ROUGH, "--section", section, "--pixels", 108, "-o", "cut.png")
    image = Image.open("cut.png")
    assert image.getpixel((0, 0)) == (255, 255, 255)
    assert image.getpixel((4, 4)) == approx((64, 0, 191), abs=2)
    assert image.getpixel((103, 103)) == approx((191, 0, 64), abs=2)


def solve(deck, extra=""):
    """The rows of numbers that CalculiX prints."""
    Path("job.inp").write_text(Path(deck).read_text() + extra)
    done = subprocess.run(["ccx", "job"], capture_output=True, text=True, check=True)
    assert "ERROR" not in done.stdout, done.stdout
    lines = Path("job.dat").read_text().splitlines()
    return np.array([line.split() for line in lines if re.match(r"\s+-?\d", line)], float)


def test_calculix_finds_the_pipes_radial_temperature(topocad):
    """The user's deck has numbers, sets, a section and a step of its own, and includes a file."""
    radii, rings = np.linspace(20, 30, 41), range(41)

    def node(ring, side, level):
        return 1000 + 10 * ring + 2 * side + level

    nodes = [
        f"{node(i, j, k)}, {radii[i] * np.cos(j / 50):.12f}, {radii[i] * np.sin(j / 50):.12f}, {k}"
        for i in rings
        for j in (0, 1)
        for k in (0, 1)
    ]
    quad_corners = [(0, 0), (1, 0), (1, 1), (0, 1)]
    elements = [
        ", ".join(
            map(str, [500 - i, *(node(i + a, b, k) for k in (0, 1) for a, b in quad_corners)])
        )
        for i in rings[:-1]
    ]
    Path("mesh").mkdir()
    Path("mesh/nodes.txt").write_text("\n".join(nodes))
    Path("mesh/wedge.inp").write_text(
        "*Node, input=nodes.txt, nset=ALL\n*Element, type=C3D8, elset=WALL\n"
        + "\n".join(elements)
        + "\n*Solid Section, elset=WALL, material=OLD\n,\n*Material, name=OLD\n*Conductivity\n1\n"
        "*Nset, nset=IN, generate\n1000, 1003\n*Nset, nset=OUT, generate\n1400, 1403\n"
        "*Initial Conditions, type=TEMPERATURE\nALL, 0\n*Step\n*Heat Transfer, steady state\n1, 1\n"
        "*Boundary\nIN, 11, 11, 500\nOUT, 11, 11, 20\n*Node Print, nset=ALL\nNT\n*End Step\n"
    )
    topocad("grade", PIPE, *ROUGH, "--mesh", "mesh/wedge.inp", "-o", "once.inp")
    topocad("grade", PIPE, *ROUGH, "--mesh", "once.inp", "-o", "twice.inp")
    assert Path("once.inp").read_text() == Path("twice.inp").read_text()

    def resistance(to):
        return quad(lambda r: 1 / (r * np.interp(r, [21, 29], [2.2, 45])), 20, to, limit=200)[0]

    exact = [500 - 480 * resistance(r) / resistance(30) for r in radii]
    assert solve("twice.inp")[::4, 1] == approx(exact, rel=0.01)


def mesh_cube(path, kind, order):
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.option.setNumber("Mesh.SecondOrderIncomplete", 1)
    base = gmsh.model.occ.addRectangle(0, 0, 0, 10, 10)
    gmsh.model.occ.extrude([(2, base)], 0, 0, 10, [6], recombine=kind != "tetrahedra")
    gmsh.model.occ.synchronize()
    gmsh.model.mesh.setSize(gmsh.model.getEntities(0), 6)
    if kind == "hexahedra":
        gmsh.model.mesh.setRecombine(2, base)
    gmsh.model.mesh.generate(3)
    gmsh.model.mesh.setOrder(order)
    gmsh.write(path)
    gmsh.finalize()


@pytest.mark.parametrize("name", ["cube.msh", "cube.vtk"])
@pytest.mark.parametrize(
    ("kind", "order"), [("tetrahedra", 1), ("tetrahedra", 2), ("wedges", 2), ("hexahedra", 2)]
)
def test_other_meshes_become_decks_with_the_right_stiffness(topocad, name, kind, order):
    mesh_cube(name, kind, order)
    path = model({"shape": CUBE, "composition": RAMP | {"coordinate": "z"}})
    topocad("grade", path, *ROUGH, "--mesh", name, "-o", "cube.inp")
    text = Path("cube.inp").read_text()
    nodes = np.array(
        [row.split(",") for row in text.split("NALL\n")[1].split("\n*")[0].split("\n")], float
    )
    low, high = (
        "\n".join(f"{n:.0f}," for n in nodes[abs(nodes[:, 3] - z) < 1e-9, 0]) for z in (0, 10)
    )
    force = solve(
        "cube.inp",
        f"*NSET, NSET=LOW\n{low}\n*NSET, NSET=HIGH\n{high}\n*STEP\n*STATIC\n*BOUNDARY\n"
        "LOW, 1, 3\nHIGH, 3, 3, 0.001\n*NODE PRINT, NSET=HIGH, TOTALS=ONLY\nRF\n*END STEP\n",
    )[0, 2]
    assert force == approx(100 * 0.001 / 10 * 200e3 / np.log(3), rel=0.01)


def test_a_mesh_elsewhere_is_refused(topocad):
    mesh_cube("cube.msh", "tetrahedra", 1)
    assert "units" in topocad.refuses("grade", PIPE, *ROUGH, "--mesh", "cube.msh", "-o", "a.inp")
    assert "go together" in topocad.refuses("grade", PIPE, "-o", "a.inp", code=2)
