"""Graded objects, against closed forms."""

import gc
import json
from math import pi
from pathlib import Path

import numpy as np
import pytest
import topocad as tc
from command import ROOT
from PIL import Image
from topocad import Composition, HObject, Shape

approx = pytest.approx
BOTH = ["a", "b"]
POINTS = np.random.default_rng(1).uniform(0.1, 9.9, (50, 3))
X, Y, Z = POINTS.T


@pytest.fixture(scope="module")
def palette():
    materials = {
        "a": tc.Material(density=1000, conductivity=1, colour="#102030"),
        "b": tc.Material(density=3000, conductivity=3),
    }
    return tc.Palette(materials, mixtures={"even": {"a": 0.5, "b": 0.5}})


def cube(composition, **place):
    return HObject(Shape.box((10, 10, 10), **place), composition)


def ramp(coordinates, parameters):
    share = coordinates[:, 0] / parameters[0]
    return np.stack([1 - share, share], axis=1)


@pytest.mark.parametrize(
    ("kind", "options", "share"),
    [
        ("constant", {"fractions": (0.3, 0.7)}, 0.7),
        ("cartesian", {"stops": (0, 10), "coordinate": "y"}, Y / 10),
        ("cartesian", {"stops": (0, 10), "exponent": 2}, (X / 10) ** 2),
        ("cartesian", {"stops": [5], "grading": "layered"}, 1.0 * (X > 5)),
        ("cartesian", {"stops": (0, 10), "fractions": [(1, 0), (0.5, 0.5)]}, X / 20),
        ("cylindrical", {"stops": (0, 20), "axis": (1, 0, 0)}, np.hypot(Y, Z) / 20),
        ("spherical", {"formulas": ["rest", "r / 20"]}, np.linalg.norm(POINTS, axis=1) / 20),
        ("cartesian", {"grader": tc.Grader("ramp", ramp), "parameters": [40]}, X / 40),
    ],
)
def test_gradings(palette, kind, options, share):
    graded = cube(Composition(kind, palette, BOTH, **options))
    gc.collect()
    assert graded.evaluate(POINTS)[:, 1] == approx(share)


def test_gradings_by_distance_field_and_sweep(palette):
    top = tc.Entity(Shape.box((10, 10, 10)), "face", picks=(5, 5, 10))
    by_depth = Composition("distance", palette, BOTH, entities=[top], stops=(0, 10))
    assert cube(by_depth).evaluate(POINTS)[:, 1] == approx(1 - Z / 10)
    field = tc.Field(np.indices((2, 2, 2))[0], spacing=10, location="nodes")
    by_field = Composition("field", palette, BOTH, fields=[field])
    assert cube(by_field).evaluate(POINTS)[:, 0] == approx(X / 10, abs=1e-6)
    rod = Shape.sweep(tc.Contours.circle(1), [(0, 0, 0), (8, 0, 0)])
    along = Composition("cartesian", palette, BOTH, coordinate="z", stops=(0, 8)).swept(rod)
    assert HObject(rod, along).evaluate((2, 0, 0)) == approx([0.75, 0.25])


def test_booleans_mix_materials(palette):
    first = cube(Composition("constant", palette, "a"))
    second = cube(Composition("constant", palette, "b"), origin=(6, 0, 0))

    def along_x(graded):
        return graded.evaluate([(x, 5, 5) for x in (1, 5, 8, 13)]).tolist()

    union = first.union(second, alpha=0.25, blend_distances=(2, 0))
    assert along_x(union) == [[1, 0], approx([0.625, 0.375]), [0.25, 0.75], [0, 1]]
    assert along_x(first.intersection(second)) == [[0, 0], [0, 0], [0.5, 0.5], [0, 0]]
    assert along_x(first.difference(second)) == [[1, 0], [1, 0], [0, 0], [0, 0]]
    assert along_x(first.partition(second, alpha=0)) == [[1, 0], [1, 0], [0, 1], [0, 0]]
    assert along_x(first.join(second.placed(origin=(4, 0, 0))))[2:] == [[1, 0], [0, 1]]
    assert [union.kind, *(operand.kind for operand in union.operands)] == ["union"] + 2 * [
        "primitive"
    ]


def test_measures_and_properties(palette):
    graded = cube(Composition("cartesian", palette, ["a", "even"], stops=(0, 10)))
    measures = graded.measure()
    assert measures.volumes == approx({"a": 750, "b": 250}, rel=2e-3)
    assert measures.mass == approx(1.5e-3, rel=2e-3)
    fractions = graded.evaluate(POINTS)
    assert palette.mix("conductivity", fractions, rule="reuss") == approx(
        1 / (fractions @ [1, 1 / 3])
    )
    lent = graded.palette
    del graded
    gc.collect()
    assert (lent.materials["a"].colour, lent.materials["b"].density) == (0x102030, 3000)


def test_samples_and_bands(palette):
    graded = cube(Composition("cartesian", palette, BOTH, stops=(0, 10)))
    samples = graded.sample((1, 2, 5))
    assert samples.fractions.shape == (2, 10, 5, 2)
    assert samples.fractions[1, :, 0, 0] == approx(np.arange(0.05, 1, 0.1))
    bands = sorted(graded.to_bands(steps=2, spacing=1), key=lambda band: band.fractions[1])
    assert [band.mesh.volume for band in bands] == approx([250, 500, 250], rel=1e-2)


def test_a_model_is_loaded_and_handed_on():
    pipe = HObject.load(ROOT / "examples/graded/pipe.json")
    assert repr(pipe) == "<HObject: 1 primitive of zirconia and steel>"
    assert pipe.evaluate((25, 0, 30)) == approx([0.5, 0.5])
    pipe.save("pipe.step")
    pipe.save("pipe.png", section=("z", 30), pixels=64)
    pipe.save_slices("slices", spacing=6)
    assert tc.Brep.load("pipe.step").volume == approx(30000 * pi)
    assert max(Image.open("pipe.png").size) == 64
    assert len(list(Path("slices").glob("*.png"))) == 10


def test_a_grader_is_saved_and_loaded_by_name(palette):
    grader = tc.Grader("ramp", ramp)
    cube(Composition("cartesian", palette, BOTH, grader=grader, parameters=[20])).save("a.json")
    saved = json.loads(Path("a.json").read_text())["object"]["composition"]
    assert (saved["grader"], saved["parameters"]) == ("ramp", [20])
    with tc.Context(threads=2):
        volumes = HObject.load("a.json", graders=[grader]).measure().volumes
    assert volumes == approx({"a": 750, "b": 250}, rel=2e-3)
    with pytest.raises(tc.Error, match="ramp"):
        HObject.load("a.json")


def test_a_graders_exception_comes_through(palette):
    broken = Composition("cartesian", palette, BOTH, grader=tc.Grader("bad", lambda *_: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        cube(broken)


def test_an_unknown_material_or_a_missing_formula_is_refused(palette):
    with pytest.raises(tc.ArgumentError, match="no material 'c' among a, b, even"):
        Composition("constant", palette, "c")
    with pytest.raises(tc.ArgumentError, match="one for each"):
        Composition("cartesian", palette, BOTH, formulas=["rest"])
