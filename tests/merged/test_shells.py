"""Sheets and analysis meshes, judged by OpenCASCADE, CalculiX, Gmsh, VTK and meshio."""

import itertools
import math
import re
from collections import Counter
from pathlib import Path

import meshio
import numpy as np
import pytest
import vtk
from command import IS_THOROUGH, ROOT
from judges import draw, in_gmsh, number_after, sound_solid
from mouldings import feature, plate, save
from PIL import Image
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from solver import sag, solid_deck

MOUSE = ROOT / "examples" / "parts" / "mouse.json"
BOSSES = {f"boss_{i}" for i in range(1, 5)}


def cells_of(mesh, kind):
    return mesh.cells_dict.get(kind, np.empty((0, 2), int))


def sets_with(mesh, kind):
    return {name for name, cells in mesh.cell_sets_dict.items() if len(cells.get(kind, []))}


def assert_flow_rules(mesh):
    triangles, beams = cells_of(mesh, "triangle"), cells_of(mesh, "line")
    sides = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2)
    links = np.concatenate([sides, beams])
    graph = coo_matrix((np.ones(len(links)), links.T), shape=[len(mesh.points)] * 2)
    assert connected_components(graph)[0] == 1
    assert not cKDTree(mesh.points).query_pairs(1e-3)
    uses = Counter(map(tuple, sides))
    assert not [(a, b) for (a, b), count in uses.items() if count == 2 and not uses[b, a]]
    spans = np.diff(mesh.points[sides], axis=1).reshape(-1, 3, 3)
    twice_area = np.linalg.norm(np.cross(spans[:, 0], spans[:, 1]), axis=1)
    assert ((spans**2).sum(axis=2).max(axis=1) / twice_area).max() <= 6
    corners = mesh.points[triangles]
    low, high = corners.min(axis=1), corners.max(axis=1)
    reach = 1.2 * np.linalg.norm(spans, axis=2).max()
    a, b = cKDTree(corners.mean(axis=1)).query_pairs(reach, output_type="ndarray").T
    is_near = ((low[a] <= high[b]) & (low[b] <= high[a])).all(axis=1)
    is_apart = (triangles[a, :, None] != triangles[b, None]).all(axis=(1, 2))
    for one, other in zip(
        corners[a[is_near & is_apart]], corners[b[is_near & is_apart]], strict=True
    ):
        assert not vtk.vtkTriangle.TrianglesIntersect(*one, *other)
    return np.linalg.norm(spans, axis=2)


def test_the_mouse_of_the_paper(topocad):
    report = topocad("part", MOUSE, "--mesh-size", 3, "-o", "mouse.step", "-o", "mouse.inp")
    solid = sound_solid("mouse.step", may_be_slow=IS_THOROUGH)
    assert (solid.solids, report["faceted"], report["warnings"]) == (1, False, [])
    assert report["volume"] == pytest.approx(solid.volume, rel=1e-6)
    assert report["mass"] == pytest.approx(1.05e-9 * solid.volume, rel=0.01)
    mesh = meshio.read("mouse.inp")
    lengths = assert_flow_rules(mesh)
    assert np.median(lengths) == pytest.approx(3, rel=0.1)
    assert sets_with(mesh, "triangle") >= {"shell", *BOSSES}
    assert (report["beams"], report["meets_flow_rules"]) == (0, True)


def test_a_coarse_mouse_has_wires_for_bosses_and_shows_edits(topocad):
    edits = ["--delete", "boss_4", "--set", "boss_1.diameter=7"]
    topocad("part", MOUSE, "--mesh-size", 6.5, *edits, "-o", "mouse.inp")
    mesh = meshio.read("mouse.inp")
    assert_flow_rules(mesh)
    assert BOSSES & sets_with(mesh, "line") == {"boss_2", "boss_3"}
    assert BOSSES & sets_with(mesh, "triangle") == {"boss_1"}


def furnished(*names):
    return save(
        [
            feature(names[0], "rib", (20, 8, 2), length=24, height=6, thickness=1.2),
            feature(names[1], "boss", (10, 20, 2), diameter=8, height=8, wall_thickness=1.5),
            feature(names[2], "boss", (30, 20, 2), diameter=2.5, height=8, wall_thickness=0.5),
            feature(names[3], "pin", (40, 15, 1), axis=[1, 0, 0], diameter=1.5, height=9),
        ]
    )


def test_every_format_reads_back_alike(topocad):
    names = ["rib", "boss", "tube", "pin"]
    outputs = [word for kind in ("inp", "bdf", "msh", "vtu") for word in ("-o", f"m.{kind}")]
    pictures = ["--abstract", "m.png", "--abstract", "m.step"]
    report = topocad("part", furnished(*names), "--mesh-size", 3, *outputs, *pictures)
    deck, bulk, msh, vtu = meshes = [meshio.read(path) for path in outputs[1::2]]
    for mesh in meshes:
        assert mesh.points == pytest.approx(vtu.points, abs=1e-6)
        for kind, key in ("triangle", "triangles"), ("line", "beams"):
            assert len(cells_of(mesh, kind)) == report[key] > 0
            assert (cells_of(mesh, kind) == cells_of(vtu, kind)).all()
    assert_flow_rules(deck)
    sets = np.concatenate(vtu.cell_data["set"])
    assert (sets == np.concatenate(msh.cell_data["gmsh:physical"])).all()
    assert (sets == np.concatenate(bulk.cell_data["nastran:ref"])).all()
    for name, thickness, diameter, bore in zip(
        names, [1.2, 1.5, 0, 0], [0, 0, 2.5, 1.5], [0, 0, 1.5, 0], strict=True
    ):
        members = np.flatnonzero(sets == msh.field_data[name][0])
        shells, beams = deck.cell_sets[name]
        assert [*shells, *(beams + report["triangles"])] == list(members)
        assert vtu.field_data[name] == msh.field_data[name][0]
        for mesh, (key, value) in itertools.product(
            (msh, vtu), {"thickness": thickness, "diameter": diameter, "bore": bore}.items()
        ):
            assert np.concatenate(mesh.cell_data[key])[members] == pytest.approx(value)
    with in_gmsh() as gmsh:
        gmsh.open("m.msh")
        groups = gmsh.model.getPhysicalGroups()
        assert {gmsh.model.getPhysicalName(*group) for group in groups} == {"base", *names}
        gmsh.open("m.bdf")
        assert len(gmsh.model.mesh.getElementsByType(2)[0]) == report["triangles"]
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName("m.vtu")
    reader.Update()
    assert reader.GetOutput().GetNumberOfCells() == len(sets)
    valid, area = draw("m.step", "checkshape part", "sprops part")
    assert "seems to be valid" in valid
    assert number_after("Mass", area) == pytest.approx(1200 + 24 * 7 + 6.5 * math.pi * 9, rel=1e-5)
    assert len(Image.open("m.png").getcolors(1 << 20)) > 100


def test_nastran_fields_hold_their_widths(topocad):
    topocad("part", furnished("rib", "boss", "tube", "pin"), "--mesh-size", 3, "-o", "m.bdf")
    cards = []
    for line in Path("m.bdf").read_text().split("BEGIN BULK\n")[1].splitlines():
        assert len(line) <= 72
        if not line.startswith("$"):
            width = 16 if "*" in line[:8] else 8
            fields = [line[i : i + width].strip() for i in range(8, 72, width)]
            assert all(re.fullmatch(r"|\d+|-?\d\.(\d+E[+-]\d+)?|[A-Z]+", f) for f in fields), line
            cards += [] if line[0] in "*+" else [[line[:8].strip()]]
            cards[-1] += fields
    (material,) = [card for card in cards if card[0] == "MAT1*"]
    assert [float(material[i]) for i in (2, 4, 5)] == [2300, 0.35, 1.05e-9]
    assert [float(card[3]) for card in cards if card[0] == "PSHELL*"] == [2, 1.2, 1.5]
    bars = {card[4]: [float(f) for f in card[9:] if f] for card in cards if card[0] == "PBARL*"}
    assert bars == {"TUBE": [1.25, 0.75], "ROD": [0.75]}


def test_awkward_names_stay_names(topocad):
    model = furnished("*STEP, a=1$", "Eall", "_step__a_1_", '7 "<côté>&' + "x" * 200)
    outputs = ["-o", "m.inp", "-o", "m.msh", "-o", "m.vtu", "-o", "m.bdf"]
    report = topocad("part", model, "--mesh-size", 3, "--material", "PA 6,6", *outputs)
    labels = set(meshio.read("m.msh").field_data)
    assert len({label.upper() for label in labels} - {"EALL"}) == 5
    assert labels == set(meshio.read("m.vtu").field_data) <= set(meshio.read("m.inp").cell_sets)
    mass = sag(Path("m.inp").read_text(), lambda x, y, z: x > 48)[1]
    assert mass == pytest.approx(report["mass"], rel=0.01)


def test_a_beam_bends_as_a_rod_does(topocad):
    pin = feature("pin", "pin", (4, 2, 2), axis=[1, 0, 0], diameter=1, height=40)
    topocad("part", save([pin], plate(4, 4, 4)), "--mesh-size", 2, "-o", "m.inp")
    drop = sag(Path("m.inp").read_text(), lambda x, y, z: x > 43.9)[0]
    # The square of the rod's area is pi / 3 times as stiff.
    assert drop == pytest.approx(2 * 1.05e-9 * 9810 * 40**4 / 2300 * 3 / math.pi, rel=0.03)


def test_a_ribbed_plate_bends_as_its_solid_does(topocad):
    def at_tip(x, y, z):
        return (x > 80 - 1e-6) & (z < 2 + 1e-6)

    ribs = [
        feature(f"r{y}", "rib", (40, y, 2), length=80, height=8, thickness=1.2) for y in (10, 30)
    ]
    model = save(ribs, plate(80, 40, 2))
    topocad("part", model, "-o", "solid.step")
    solids = [
        sag(solid_deck("solid.step", h), at_tip, 3) for h in ([2.5, 1.5] if IS_THOROUGH else [4])
    ]
    for coarser in solids[:-1]:
        assert coarser == pytest.approx(solids[-1], rel=0.01)
    for options in [2], [4, "--quadratic"]:
        report = topocad("part", model, "-o", "m.inp", "--mesh-size", *options)
        drop, mass = sag(Path("m.inp").read_text(), at_tip)
        assert drop == pytest.approx(solids[-1][0], rel=0.05)
        assert mass == pytest.approx(solids[-1][1], rel=0.03)
        assert mass == pytest.approx(report["mass"], rel=1e-3)


def step(kind, **values):
    return {"kind": kind, **values}


def walls(**values):
    return step("sweep", picks=[[0, 50, 0]], whole_border=True, length=-20, **values)


LID = step("face", profile={"kind": "rectangle", "extents": [60, 40]})
CIRCLE = {"kind": "circle", "radius": 12}
LEAF = [
    {"kind": "polyline", "points": [[-30, 0], [30, 0]]},
    {"kind": "spline", "control_points": [[30, 0], [25, 30], [-20, 35], [-30, 0]]},
]
SHEETS = {
    "drawn": [
        LID,
        step("draw", profile=CIRCLE, length=9, draft=8),
        step("round", picks=[[12, 0, 0]], radius=3),
    ],
    "bent": [
        LID,
        step("punch", profile={**CIRCLE, "centre": [-30, 0]}),
        step("bend", picks=[[25, 0, 0]], origin=[10, 0, 0], axis=[0.2, 1, 0], angle=70, radius=4),
    ],
    "mitred": [LID, walls(draft=5), step("round", picks=[[30, 0, 0], [0, 20, 0]], radius=5)],
    "spline": [step("face", profile={"kind": "curves", "curves": LEAF}), walls()],
}


@pytest.mark.parametrize(
    ("name", "side"),
    itertools.product(SHEETS, ["inward", "outward", "both"] if IS_THOROUGH else ["inward"]),
)
def test_thickened_sheets_are_sound_solids(topocad, name, side):
    model = save([], {"sheet": SHEETS[name], "thickness": 2, "side": side})
    report = topocad("part", model, "--mesh-size", 2, "-o", "s.step", "--save", "again.json")
    assert sound_solid("s.step").volume == pytest.approx(report["volume"], rel=1e-5)
    assert report["mass"] == pytest.approx(1.05e-9 * report["volume"], rel=0.005)
    assert (report["faceted"], report["meets_flow_rules"]) == (False, True)
    assert topocad("part", "again.json", "--mesh-size", 2) == report


def test_faults_in_a_sheet_name_their_place(topocad):
    def fault(sheet, thickness=2):
        base = {"sheet": sheet, "thickness": thickness, "side": "inward"}
        return topocad.refuses("part", save([], base), "-o", "s.step")

    assert "cross itself near (" in fault(SHEETS["bent"], 5)
    assert "sheet[1]: the profile misses" in fault(
        [LID, step("punch", profile=CIRCLE, origin=[99, 0, 0])]
    )
    assert "sheet[1]" in fault([LID, step("round", picks=[[0, 0, 0]], radius=1, draft=2)])
    assert "starts with a face" in fault([])
