"""The JSON model of graded objects: reading, saving and refusing."""

import json
import math
from pathlib import Path

import ezdxf
import meshio
import numpy as np
import pytest
from command import CANTILEVER, MICHELL
from graded_models import CUBE, EXAMPLES, PIPE, RAMP, fractions, model
from pytest import approx  # noqa: PT013


def test_the_pipe_matches_its_closed_form(topocad):
    report = topocad("grade", PIPE, "--at", "23,0,7", "--at", "0,20,60", "--at", "0,0,7")
    steel = 120 * math.pi * ((29**3 - 21**3) / 24 - 21 * (29**2 - 21**2) / 16 + (900 - 841) / 2)
    zirconia = math.pi * 500 * 60 - steel
    assert report["materials"] == ["zirconia", "steel"]
    assert report["volumes"] == approx([zirconia, steel], rel=1e-3)
    assert report["mass"] == approx((5700 * zirconia + 7850 * steel) * 1e-9, rel=1e-3)
    assert report["centre_of_mass"] == approx([0, 0, 30], abs=0.03)
    wall, rim, bore = report["at"]
    assert wall["fractions"] == approx([0.75, 0.25], abs=1e-9)
    assert wall["conductivity"] == approx(0.75 * 2.2 + 0.25 * 45)
    assert (rim["fractions"], bore["fractions"], bore["is_inside"]) == ([1, 0], [0, 0], False)


@pytest.mark.parametrize(
    ("name", "point", "expected"),
    [
        ("blade", (20, 7, -5), [0, 1]),
        ("mould", (0, 12, -32 + 4.5), [1 - 1 / (1 + 2**0.5), 0, 1 / (1 + 2**0.5)]),
        ("arm", (86 + 0.6 * 60, 0.8 * 60, 0), [1, 0]),
        ("piston", (5, 0, 50 - 2.25), [0.5, 0.5, 0, 0]),
    ],
)
def test_examples_are_the_same_once_saved(topocad, name, point, expected):
    report = topocad("grade", EXAMPLES / f"{name}.json", "--accuracy", 1, "--save", "saved.json")
    points = [point, *np.random.default_rng(1).uniform(report["low"], report["high"], (8, 3))]
    before = fractions(topocad, EXAMPLES / f"{name}.json", *points)
    assert before[0] == approx(expected, abs=1e-9)
    assert np.allclose(fractions(topocad, "saved.json", *points), before, rtol=0, atol=1e-9)


def check_volume_and_saving(topocad, shape, volume, *files):
    top = {"shape": shape, "material": "a"}
    first = topocad("grade", model(top), "--save", "saved.json")["volume"]
    assert first == approx(volume, rel=1.5e-3)
    for file in files:
        Path(file).unlink()
    assert topocad("grade", "saved.json")["volume"] == approx(first, rel=2e-4)


SQUARE = {"kind": "rectangle", "extents": [8, 8]}
ROUND_NURBS = {
    "kind": "spline",
    "degree": 2,
    "control_points": [[2, 0], [2, 2], [0, 2]],
    "weights": [1, 0.5**0.5, 1],
}


def curves(*parts):
    return {"kind": "curves", "curves": parts}


@pytest.mark.parametrize(
    ("profile", "area"),
    [
        ({**SQUARE, "corner_radius": 4, "centre": [1, 2]}, 16 * math.pi),
        ({"kind": "polygon", "points": [[0, 0], [4, 0, 1], [4, 4], [0, 4]]}, 16 + 2 * math.pi),
        (curves(SQUARE, {"kind": "ellipse", "radii": [1, 3], "rotation": 30}), 64 - 3 * math.pi),
        (curves(ROUND_NURBS, {"kind": "polyline", "points": [[2, 0], [0, 0], [0, 2]]}), math.pi),
        (
            curves(
                {"kind": "circle", "radius": 2, "range": [90, 360]},
                {"kind": "polyline", "points": [[2, 0], [0, 0], [0, 2]]},
            ),
            3 * math.pi,
        ),
    ],
)
def test_profiles_keep_their_exact_edges(topocad, profile, area):
    check_volume_and_saving(
        topocad, {"kind": "extrusion", "profile": profile, "height": 2}, 2 * area
    )


@pytest.mark.parametrize("name", ["part.stl", "part.step", "part.dxf"])
def test_files_are_named_from_the_model_and_saved_inside_it(topocad, name):
    if name.endswith("dxf"):
        drawing = ezdxf.new()
        drawing.modelspace().add_lwpolyline([(0, 0), (6, 0), (6, 4), (0, 4)], close=True)
        drawing.saveas(name)
        shape = {"kind": "extrusion", "height": 1, "profile": {"kind": "drawing", "file": name}}
    else:
        topocad("convert", np.ones((4, 6)), "--threshold", 0.5, "-o", name)
        shape = {"kind": "mesh" if name.endswith("stl") else "brep", "file": name}
    check_volume_and_saving(topocad, {**shape, "scale": 2}, 8 * 24, name)


@pytest.mark.parametrize(("file", "extra"), [(CANTILEVER, {}), (MICHELL, {"height": 1})])
def test_an_optimisers_result_becomes_a_graded_object(topocad, file, extra):
    values = np.load(file).astype(float)
    top = {
        "shape": {"kind": "field", "field": "design", **extra},
        "composition": {"kind": "field", "fields": ["design"], "materials": ["a", "b"]},
    }
    path = model(top, fields={"design": {"file": str(file)}})
    grid = values if values.ndim == 3 else values[::-1].T[:, :, None]
    cell = tuple(np.argwhere((grid > 0.8) & (grid < 0.95))[40])
    arguments = ["--accuracy", 0.02, "--at", ",".join(str(i + 0.5) for i in cell)]
    for name in (path, "saved.json"):
        report = topocad("grade", name, *arguments, *["--save", "saved.json"] * (name == path))
        assert report["volume"] == approx(values.sum(), rel=0.01)
        assert report["at"][0]["fractions"][0] == approx(grid[cell], abs=1e-6)


def test_fields_on_meshes_are_resampled(topocad):
    corners = [(0, 0, 0), (10, 0, 0), (0, 10, 0), (0, 0, 10), (10, 10, 10)]
    cells = [("tetra", [[0, 1, 2, 3], [1, 2, 3, 4]])]
    meshio.write_points_cells(
        "f.vtu", np.array(corners, float), cells, cell_data={"x": [[0.25, 0.75]]}
    )
    composition = {"kind": "field", "fields": [{"file": "f.vtu"}], "materials": ["a", "b"]}
    found = fractions(
        topocad, model({"shape": CUBE, "composition": composition}), (1, 1, 1), (9, 9, 9)
    )
    assert np.allclose(found, [[0.25, 0.75], [0.75, 0.25]])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "latin-1"])
def test_names_survive_any_encoding(topocad, encoding):
    text = PIPE.read_text().replace("zirconia", "céramique").replace("\n", "\r\n")
    Path("pipe.json").write_bytes(text.encode(encoding))
    assert topocad("grade", "pipe.json", "--accuracy", 1)["materials"] == ["céramique", "steel"]


def graded(**changes):
    return {"top": {"shape": CUBE, "composition": RAMP | changes}}


def by_formulas(*formulas):
    composition = {"kind": "cartesian", "materials": ["a", "b"], "grading": "formula"}
    return {"top": {"shape": CUBE, "composition": composition | {"formulas": formulas}}}


SOLID = {"shape": CUBE, "material": "a"}


def chain(count, kind, copies):
    links = {f"o{i}": {"kind": kind, "operands": [f"o{i + 1}"] * copies} for i in range(count)}
    return {"top": "o0", "objects": links | {f"o{count}": SOLID}}


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"mixtures": {"m": {"a": 0.5, "b": 0.6}}}, 'mixtures: the fractions of "m" sum to 1.1'),
        ({"mixtures": {"m": {"a": 1.5, "b": -0.5}}}, 'mixtures: "m" has the negative'),
        ({"mixtures": {"m": {"c": 1}}}, "mixtures.m.c: there is no such key"),
        ({"materials": {"a": {"poisson_ratio": 0.5}}}, 'materials: the Poisson\'s ratio of "a"'),
        ({"version": 2}, "version: it is 2"),
        ({"format": "topocad-part"}, "format: "),
        (graded(materials=["a", "c"]), "object.composition.materials[1]: there is no material"),
        (graded(stops=[3, 1]), "object.composition: its stops fall"),
        (graded(stops=[3]), "object.composition: its 2 materials need 2 stops"),
        (graded(exponent=2), "object.composition.exponent: "),
        (graded(grading="table", fractions=[[1, 0], [0.5, 0.4]]), "fractions of row 1 sum to 0.9"),
        (by_formulas("x / (10", "rest"), "object.composition: at character 8"),
        (by_formulas("r / 10", "rest"), '"r" is no function, and is not one of pi, x, y, z'),
        (by_formulas("(" * 200 + "x" + ")" * 200, "rest"), "nested too deeply"),
        (by_formulas("x / 5", "rest"), "object: at ("),
        (by_formulas("sqrt(x - 11)", "rest"), "nan"),
        (by_formulas("0.5", "0.4"), "sum to 0.9"),
        (
            {"top": {"shape": "ball", "material": "a"}},
            'object.shape: there is no shape named "ball"',
        ),
        ({"shapes": {"s": {"kind": "sphere", "radious": 1}}}, "shapes.s.radious: there is no such"),
        ({"shapes": {"s": {"kind": "sphere", "radius": -1}}}, "shapes.s: "),
        ({"shapes": {"s": {"kind": "mesh", "file": "no.stl"}}}, "shapes.s.file: no.stl is not"),
        ({"shapes": {"s": "t", "t": "s"}}, "in a cycle"),
        (
            {"objects": {"o": {"kind": "union", "operands": [SOLID, "o"]}}},
            "objects.o.operands[1]: ",
        ),
        (
            {"top": {"kind": "join", "operands": [SOLID, SOLID]}},
            "object: its operands 0 and 1 overl",
        ),
        ({"top": {"kind": "union", "operands": [SOLID, SOLID], "alpha": 2}}, "object: its alpha"),
        ({"top": {"kind": "difference", "operands": [SOLID, SOLID]}}, "empty"),
        (chain(60, "placed", 1), "objects.o12: objects are nested over 48 deep"),
        (chain(5000, "placed", 1), "objects.o200: definitions are nested over 200 deep"),
        (chain(40, "union", 2), "over 16384 primitives"),
    ],
)
def test_faults_are_named_with_their_place(topocad, parts, words):
    assert words in topocad.refuses("grade", model(**parts), "-o", "out.vti")


def test_a_grader_must_be_registered(topocad):
    composition = {"kind": "cartesian", "materials": ["a"], "grading": "callback", "grader": "mine"}
    message = topocad.refuses("grade", model({"shape": CUBE, "composition": composition}))
    assert 'object.composition.grader: no grader named "mine"' in message


def test_broken_json_is_refused_by_line(topocad):
    Path("cut.json").write_text(PIPE.read_text()[:400])
    assert "cut.json: line 9" in topocad.refuses("grade", "cut.json")
    Path("deep.json").write_text("[" * 100000)
    assert "depth" in topocad.refuses("grade", "deep.json")
    Path("twice.json").write_text(json.dumps({"a": 1})[:-1] + ', "a": 2}')
    assert "duplicate" in topocad.refuses("grade", "twice.json")
