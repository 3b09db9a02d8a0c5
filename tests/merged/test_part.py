"""`topocad part`, judged by closed forms and by OpenCASCADE."""

import json
import math
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from command import BUILD, ROOT
from judges import draw, number_after, read_stl, sound_solid, watertight_volume
from mouldings import feature, plate, rectangle, save
from PIL import Image

BOX = ROOT / "examples" / "parts" / "box.json"
PLATE = 40 * 30 * 2
ON_TOP = (20, 15, 2)
TRIANGLE = {"kind": "polygon", "points": [[0, 0], [8, 0], [0, 6]]}


def slope(degrees):
    return math.tan(math.radians(degrees))


def cone(first, last, height):
    return math.pi * height * (first**2 + first * last + last**2) / 3


def fillet(radius):
    """The area in a square corner's fillet, and how far its centroid is from either wall."""
    return radius**2 * (1 - math.pi / 4), radius * (10 - 3 * math.pi) / (12 - 3 * math.pi)


SHELL = 80 * 50 * 20 - 76 * 46 * 18
RIB = 46 * 12 * (1.6 - 12 * slope(1))
BOSS = cone(4, 4 - 14 * slope(1), 14) - cone(2 + slope(1), 2 + 14 * slope(1), 13)


def test_the_box_of_the_paper(topocad):
    report = topocad("part", BOX, "-o", "box.step", "-o", "box.stl", "-o", "box.png")
    assert report["volume"] == pytest.approx(SHELL + RIB + BOSS, rel=1e-9)
    assert sound_solid("box.step").volume == pytest.approx(SHELL + RIB + BOSS, rel=1e-6)
    assert Path("box.step").read_text().count("CONICAL_SURFACE") == 2
    assert watertight_volume(read_stl("box.stl")) == pytest.approx(report["volume"], rel=2e-4)
    assert len(np.unique(np.array(Image.open("box.png")))) > 20
    assert [f["name"] for f in report["features"]] == ["shell", "rib", "boss"]
    assert (report["interactions"], report["warnings"]) == ([], [])
    inside, boss, bore = topocad("features", "box.step")["features"]
    assert [f["class"] for f in (inside, boss, bore)] == [
        "rectangular_pocket",
        "boss",
        "blind_hole",
    ]
    assert (boss["position"], boss["diameter"]) == (pytest.approx([55, 25, 16]), pytest.approx(8))
    assert inside["depth"] == pytest.approx(18)


def test_deleting_editing_and_saving(topocad):
    edits = ["--delete", "boss", "--set", "rib.draft=0", "--save", "saved.json"]
    report = topocad("part", BOX, *edits)
    assert report["volume"] == pytest.approx(SHELL + 46 * 12 * 1.6, rel=1e-9)
    assert report["deleted"] == ["boss"]
    assert topocad("part", "saved.json", "--save", "again.json") == {**report, "deleted": []}
    assert Path("saved.json").read_text() == Path("again.json").read_text()


SHAPES = {
    "filleted rib": (
        feature("f", "rib", ON_TOP, length=20, height=5, thickness=2, fillet_radius=1, embed=0.5),
        20 * (10 + 2 * fillet(1)[0]),
    ),
    "filleted boss": (
        feature("f", "boss", ON_TOP, diameter=8, height=5, wall_thickness=1, fillet_radius=1),
        math.pi * 7 * 5 + 2 * math.pi * (4 + fillet(1)[1]) * fillet(1)[0],
    ),
    "pin": (
        feature("f", "pin", ON_TOP, diameter=3, height=6, draft=2),
        cone(1.5, 1.5 - 6 * slope(2), 6),
    ),
    "through hole": (feature("f", "hole", ON_TOP, diameter=4), -cone(2, 2, 2)),
    "oblique hole": (
        feature("f", "hole", ON_TOP, diameter=4, axis=[3, 0, 4], overcut=3),
        -cone(2, 2, 2.5),
    ),
    "blind hole": (
        feature("f", "hole", ON_TOP, diameter=4, depth=1, draft=10, overcut=1),
        -cone(2, 2 - slope(10), 1),
    ),
    "rounded pocket": (
        feature("f", "pocket", ON_TOP, length=10, width=6, depth=1, corner_radius=2),
        -(60 - 4 * fillet(2)[0]),
    ),
    "drafted pocket": (
        feature("f", "pocket", ON_TOP, length=10, width=6, depth=1, draft=45, overcut=1),
        -(60 - 16 + 4 / 3),
    ),
    "pocket over the edge": (feature("f", "pocket", (0, 27, 2), profile=TRIANGLE, depth=1), -18),
    "gate": (
        feature("f", "gate", (0, 15, 1), axis=[-1, 0, 0], diameter=1, length=3, draft=10),
        cone(0.5, 0.5 + 3 * slope(10), 3),
    ),
    "bent runner": (
        feature(
            "f", "runner", ON_TOP, diameter=2, bend_radius=3, path=[[0, 0, 0], [0, 0, 9], [9, 0, 9]]
        ),
        math.pi * (12 + 1.5 * math.pi),
    ),
    "dimple": (
        feature("f", "depression", ON_TOP, shape={"kind": "sphere", "radius": 1.5}),
        -2 / 3 * math.pi * 1.5**3,
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_each_type_has_its_closed_form_volume(topocad, name):
    definition, change = SHAPES[name]
    report = topocad("part", save([definition]), "-o", "part.step", "--save", "saved.json")
    assert report["volume"] == pytest.approx(PLATE + change, rel=1e-8)
    assert sound_solid("part.step").volume == pytest.approx(PLATE + change, rel=1e-6)
    assert topocad("part", "saved.json") == report


@pytest.mark.parametrize(("extension", "kind"), [("step", "brep"), ("stl", "mesh")])
def test_a_file_can_be_the_base(topocad, extension, kind):
    first = topocad("part", BOX, "-o", f"box.{extension}")
    base = {"solid": {"kind": kind, "file": f"box.{extension}"}}
    report = topocad("part", save([feature("h", "hole", (15, 25, 2), diameter=4)], base), "--check")
    before = first["volume"] if kind == "brep" else watertight_volume(read_stl("box.stl"))
    assert report["volume"] == pytest.approx(before - cone(2, 2, 2), rel=1e-6)
    assert '"base" has no mid-surface' in topocad.refuses("part", "model.json", "-o", "part.inp")


def test_collisions_are_reported_and_children_go_with_their_parents(topocad):
    features = [
        feature("rib", "rib", ON_TOP, length=20, height=4, thickness=2),
        feature("boss", "boss", (20, 18, 2), diameter=6, height=6),
        feature("bore", "hole", (20, 18, 8), diameter=2, depth=3, parents=["boss"]),
    ]
    (interaction,) = topocad("part", save(features))["interactions"]
    segment = 9 * math.acos(2 / 3) - 2 * math.sqrt(5)
    assert interaction == {
        "features": ["rib", "boss"],
        "kind": "overlap",
        "volume": pytest.approx(4 * segment, rel=0.02),
    }
    assert "rib and boss overlap" in topocad.run("part", "model.json").stdout
    report = topocad("part", "model.json", "--delete", "boss", "--delete", "bore")
    assert (report["deleted"], report["interactions"]) == (["boss", "bore"], [])
    assert report["volume"] == pytest.approx(PLATE + 160)


def test_features_that_miss_are_named(topocad):
    features = [
        feature("upwards", "hole", ON_TOP, diameter=2, depth=3, axis=[0, 0, -1]),
        feature("adrift", "pin", (9, 9, 2.1), diameter=2, height=3),
    ]
    first, second = topocad("part", save(features))["warnings"]
    assert '"upwards" cuts nothing' in first
    assert '"adrift" is not joined' in second


def test_a_sheet_base_is_saved_edited_and_meshed(topocad):
    base = {"sheet": [{"kind": "face", "profile": rectangle(40, 30)}], "thickness": 1}
    features = [
        feature("recess", "pocket", (10, 10, 1), length=10, width=8, depth=1.25),
        feature("pin", "pin", (30, 10, 1), diameter=2, height=5),
    ]
    topocad("part", save(features, base), "--set", "base.thickness=2", "--save", "saved.json")
    outputs = ["-o", "part.inp", "--abstract", "abstract.step", "--density", 1]
    report = topocad("part", "saved.json", "--mesh-size", 3, *outputs)
    assert report["volume"] == pytest.approx(PLATE - 100 + 5 * math.pi)
    assert report["mass"] == pytest.approx(PLATE - 100 + 6 * math.pi)
    assert report["meets_flow_rules"]
    assert {"base", "recess", "pin"} <= set(
        re.findall(r"ELSET=(\w+)", Path("part.inp").read_text())
    )
    (area,) = draw("abstract.step", "sprops part")
    assert number_after("Mass", area) == pytest.approx(40 * 30)


def test_a_hosts_type_is_saved_by_name_and_needs_its_host(topocad):
    libraries = [f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", "-ltopocad-io", "-ltopocad", "-lm"]
    script = '${CC:-cc} $CFLAGS $LDFLAGS "$@"'
    words = [BOX.with_name("post.c"), f"-I{ROOT}/include", *libraries]
    subprocess.run(["sh", "-c", script, "cc", *words], check=True)
    volumes = [topocad("part", BOX)["facet_volume"]]
    for files in (BOX, "one.json"), ("one.json", "two.json"):
        volumes.append(float(subprocess.check_output(["./a.out", *files])))
    assert np.diff(volumes) == pytest.approx([20, 20])
    saved = json.loads(Path("two.json").read_text())["features"][-1]
    assert (saved["type"], saved["parameters"]) == ("post", {"side": 2})
    assert '"post 3": its type "post" is not registered' in topocad.refuses("part", "one.json")


OPEN = {"kind": "cylinder", "radius": 1, "height": 1, "is_sheet": True}
FAULTS = [
    ("rib", {"length": 9, "height": 9}, "needs its thickness"),
    ("rib", {"length": 9, "height": -1, "thickness": 1}, "height is -1"),
    ("rib", {"length": 9, "height": 9, "thickness": 1, "draft": 5}, "draft closes it"),
    ("rib", {"length": 9, "height": 1, "thickness": 1, "fillet_radius": 2}, "fillet_radius"),
    ("rib", {"length": 9, "height": 1, "thickness": 1, "axis": [0, 0, 0]}, "axis is zero"),
    ("rib", {"length": 9, "height": 1, "thickness": 1, "profile": TRIANGLE}, "takes no profile"),
    ("boss", {"diameter": 4, "height": 5, "wall_thickness": 2}, "no bore"),
    ("boss", {"diameter": 9, "height": 9, "wall_thickness": 1, "draft": 5}, "no wall"),
    ("boss", {"diameter": 9, "height": 2, "wall_thickness": 1, "floor_thickness": 2}, "floor"),
    ("pin", {"diameter": 1, "heigth": 2}, 'no parameter "heigth"'),
    ("pin", {"diameter": "1", "height": 2}, "parameters.diameter"),
    ("pin", {"diameter": 1, "height": 2, "parents": ["lost"]}, 'parent "lost" is missing'),
    ("pin", {"diameter": 1, "height": 2, "parents": ["faulty"]}, "must come earlier"),
    ("hole", {"diameter": 1, "depth": 9, "draft": 30}, "draft closes it"),
    ("hole", {"diameter": 1, "draft": 90}, "draft is 90"),
    ("pocket", {"length": 4, "depth": 1}, "a length and a width"),
    ("pocket", {"length": 4, "width": 2, "depth": 1, "corner_radius": 3}, "corner_radius"),
    ("pocket", {"length": 4, "width": 2, "depth": 9, "draft": 30}, "draft"),
    ("gate", {"length": 2}, "a diameter or a profile"),
    ("runner", {"diameter": 2}, "needs its path"),
    ("protrusion", {"shape": OPEN}, "open sheet"),
    ("clip", {}, '"clip" is not registered'),
]


@pytest.mark.parametrize(("kind", "values", "words"), FAULTS)
def test_a_fault_names_its_feature(topocad, kind, values, words):
    model = save([feature("faulty", kind, ON_TOP, **values)])
    message = topocad.refuses("part", model, "-o", "part.step")
    assert 'feature "faulty"' in message
    assert words in message


def test_faults_of_the_base_and_of_the_whole(topocad):
    def refusal(*arguments, features=(), base=None, code=1, **more):
        return topocad.refuses("part", save(list(features), base, **more), *arguments, code=code)

    Path("open.obj").write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n")
    pin = feature("pin", "pin", ON_TOP, diameter=1, height=1)
    everything = feature("all", "hole", ON_TOP, diameter=99)
    assert 'feature "cup"' in refusal(base={"name": "cup", "solid": OPEN})
    assert 'feature "base"' in refusal(base={"solid": {"kind": "mesh", "file": "open.obj"}})
    assert "thickness above 0" in refusal(base={**plate(), "thickness": 0})
    assert 'two features are named "pin"' in refusal(features=[pin, pin])
    assert "leave nothing" in refusal("-o", "part.stl", features=[everything])
    assert "version" in refusal(version=2)
    assert 'no feature named "rib"' in refusal("--delete", "rib")
    assert "is the base" in refusal("--delete", "base")
    assert "NAME.PARAMETER=VALUE" in refusal("--set", "pin=2", code=2)
    assert "extension" in refusal("-o", "part.dxf", code=2)
    assert json.loads(Path("model.json").read_text())["features"] == []
