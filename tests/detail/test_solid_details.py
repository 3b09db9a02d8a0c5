"""Details of solids and meshes."""

import re
import subprocess
from collections import Counter

import numpy as np
import pytest
from command import real_data
from judges import faults_of, in_gmsh, read_stl, sound_solid, watertight_volume
from parts import disguised, model, read_indexed_obj, real_parts
from PIL import Image

PLATE = "box part 100 60 10; take rod tool 50 30 -1 15 12"
PINHOLES = "".join(f"; take rod tool {x} {y} -1 1 12" for x in (10, 90) for y in (10, 50))
BLOCK = "box part 60 40 30"
POCKET = f"{BLOCK}; take box tool 10 10 15 40 20 30"
BRACKET = """box part 80 30 8; join_on box tool 0 0 0 8 30 50
    rounded 1 {$x0 > 7 && $x1 < 9 && $z0 > 7 && $z1 < 9}
    take rod tool 68 15 -1 5 12; take rod tool 55 5 -1 1 12; take rod tool 55 25 -1 1 12
    take box tool 74 3 7 2 2 2; join_on rod tool 76 26 8 1 1"""
CASES = {
    "plate": PLATE + PINHOLES,
    "pocket_and_boss": f"{BLOCK}; take box tool 9 9 28 4 4 9; join_on rod tool 30 9 30 2 3",
    "drilled_boss": f"{BLOCK}; join_on rod tool 30 9 30 2 3; take rod tool 30 9 -1 1 40",
    "counterbore": f"{BLOCK}; take rod tool 30 9 -1 1 40; take rod tool 30 9 28 2 9",
    "bubble": f"{BLOCK}; psphere tool 2; ttranslate tool 20 20 20; take",
    "all_rounded": f"{BLOCK}; rounded 1.5 1",
    "chamfered": f"{BLOCK}; take prismatic tool {{0 0 2 0 0 2}} -1 40",
    "filleted_pocket": f"{POCKET}; rounded 1.5 {{$x0 > 1 && $x1 < 59 && $z0 < 29}}",
    "radial_hole": "pcylinder part 20 40; pcylinder tool 1 30; trotate tool 0 0 0 1 0 0 90;"
    "ttranslate tool 0 -15 20; take",
    "seam_holes": "pcylinder part 20 40; pcylinder tool 1 9; trotate tool 0 0 0 0 1 0 90;"
    "ttranslate tool 15 0 10; take; ttranslate tool 0 0 20; take",
    "notches": f"{BLOCK}; take box tool 20 -1 28 3 3 9; take box tool 40 -1 28 3 3 9;"
    "take prismatic tool {0 0 2 0 0 2} -1 40",
    "notch": f"{BLOCK}; take box tool 20 -1 28 3 3 9",
    "bottle": f"{BLOCK}; psphere tool 10; ttranslate tool 30 20 15; take;"
    "take rod tool 30 20 20 1 20",
    "vault": f"{BLOCK}; take box tool 9 9 9 30 20 12; take rod tool 30 20 20 1 20",
    "slit": f"{BLOCK}; take box tool 10 20 20 40 1 20",
    "fin": f"{BLOCK}; join_on box tool 10 20 30 40 1 12",
    "pin": f"{BLOCK}; join_on rod tool 30 20 30 1 25",
    "rounded_rod": "pcylinder part 20 30; rounded 1 {$z0 > 29}",
    "bracket": BRACKET,
}


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    return model(tmp_path_factory.mktemp("parts"), CASES)


def defeatured(topocad, path, *options, size=5):
    return topocad("defeature", path, "--feature-size", size, *options)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_plate_keeps_seven_faces_however_it_is_turned(topocad, parts, seed):
    (topocad.folder / "in.step").write_text(disguised(parts["plate"][0].read_text(), seed))
    report = defeatured(topocad, "in.step", "-o", "out.step")
    solid = sound_solid("out.step")
    assert (solid.faces, solid.volume) == (7, pytest.approx(60000 - 2250 * np.pi))
    assert [d["volume_change"] for d in report["details"]] == pytest.approx([10 * np.pi] * 4)
    assert sorted(report["grid"]) == sorted(defeatured(topocad, parts["plate"][0])["grid"])


SIMPLIFIED = [
    ("pocket_and_boss", 6, 72000),
    ("drilled_boss", 6, 72000),
    ("counterbore", 6, 72000),
    ("bubble", 6, 72000),
    ("all_rounded", 6, 72000),
    ("chamfered", 6, 72000),
    ("filleted_pocket", 11, 60000),
    ("radial_hole", 3, 16000 * np.pi),
    ("seam_holes", 3, 16000 * np.pi),
    ("notches", 6, 72000),
]


@pytest.mark.parametrize(("name", "faces", "volume"), SIMPLIFIED)
def test_step_in_gives_exact_step_out(topocad, parts, name, faces, volume):
    report = defeatured(topocad, parts[name][0], "-o", "out.step")
    solid = sound_solid("out.step")
    assert (solid.faces, solid.volume) == (faces, pytest.approx(volume, rel=1e-9))
    change = sum(detail["volume_change"] for detail in report["details"])
    is_blended = name in ("all_rounded", "filleted_pocket", "seam_holes")
    assert change == pytest.approx(volume - parts[name][1], rel=0.1 if is_blended else 1e-4)


@pytest.mark.parametrize("is_mesh", [False, True])
@pytest.mark.parametrize(
    ("name", "outcome"),
    [
        ("bottle", "too_large"),
        ("vault", "disconnects"),
        ("pin", "too_large"),
        ("slit", None),
        ("fin", None),
    ],
)
def test_what_must_stay(topocad, parts, name, outcome, is_mesh):
    path = parts[name][0]
    if is_mesh:
        topocad("convert", path, "-o", path := "in.stl")
    report = defeatured(topocad, path)
    assert report["removed"] == 0
    assert report["volume"] == pytest.approx(report["original_volume"])
    if outcome:
        assert {detail["outcome"] for detail in report["details"]} & {outcome, "disconnects"}
        assert "stays" in report["warnings"][0]


def test_what_cannot_be_removed_is_reported(topocad, parts):
    report = defeatured(topocad, parts["rounded_rod"][0])
    assert [detail["outcome"] for detail in report["details"]] == ["cannot_close"]


def test_protecting_and_forcing(topocad, parts):
    path = parts["plate"][0]
    holes = sorted(topocad("features", path)["features"], key=lambda hole: hole["diameter"])
    small, large = holes[0]["faces"][0], holes[-1]["faces"][0]
    report = defeatured(topocad, path, "--protect", small, "--force", f"#{large}")
    assert (report["faces"], report["volume"]) == (7, pytest.approx(60000 - 10 * np.pi))
    assert "no face #1" in topocad.refuses("defeature", path, "--feature-size", 5, "--force", 1)


@pytest.mark.parametrize(
    "name",
    ["plate", "pocket_and_boss", "drilled_boss", "counterbore", "bubble", "notch", "radial_hole"],
)
def test_meshes(topocad, parts, name):
    topocad("convert", parts[name][0], "-o", "in.stl")
    report = defeatured(topocad, "in.stl", "-o", "out.stl")
    volume = {"plate": 60000 - 2250 * np.pi, "radial_hole": 16000 * np.pi}.get(name, 72000)
    triangles = read_stl("out.stl")
    assert watertight_volume(triangles) == pytest.approx(
        volume, rel=1e-9 if volume == 72000 else 1e-3
    )
    assert topocad("info", "out.stl")["warnings"] == []
    assert report["removed"] == {"plate": 4, "pocket_and_boss": 2}.get(name, 1)


def test_a_pimple_on_a_smooth_mesh(topocad):
    x, y, z = np.indices((64, 64, 64)) - 31.5
    ball, pimple = 24 - np.sqrt(x * x + y * y + z * z), 2.5 - np.sqrt(x * x + y * y + (z - 25) ** 2)
    topocad("convert", np.maximum(ball, pimple), "--inside", "positive", "-o", "in.stl")
    assert defeatured(topocad, "in.stl", "-o", "out.stl", size=7)["removed"] == 1
    radii = np.linalg.norm(read_stl("out.stl").reshape(-1, 3) - 32, axis=1)
    assert radii == pytest.approx(24, abs=1)
    assert topocad("info", "out.stl")["warnings"] == []


def test_a_leaky_mesh_is_refused(topocad):
    (topocad.folder / "in.obj").write_text(
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\n"
    )
    assert re.search(
        r"open near \(.*repair", topocad.refuses("defeature", "in.obj", "--cutoff", 0.1)
    )


def test_the_filtered_shape_and_the_sheet(topocad, parts):
    defeatured(topocad, parts["plate"][0], "--filtered", "filtered.stl", "-o", "sheet.png")
    triangles = read_stl("filtered.stl")
    assert watertight_volume(triangles) == pytest.approx(60000 - 2250 * np.pi, rel=0.03)
    assert len(np.unique(triangles.reshape(-1, 3), axis=0)) == len(triangles) / 2  # one handle
    red, green, _ = np.array(Image.open("sheet.png"), int)[450:, 600:1200].reshape(-1, 3).T
    assert (red > 2 * green).sum() > 50


def tetrahedra_of(path):
    with in_gmsh(path) as gmsh:
        settings = {
            "MeshSizeMax": 4,
            "MeshSizeFromCurvature": 8,
            "ElementOrder": 2,
            "SecondOrderLinear": 1,
        }
        for name, value in settings.items():
            gmsh.option.setNumber(f"Mesh.{name}", value)
        gmsh.model.mesh.generate(3)
        tags, points, _ = gmsh.model.mesh.getNodes()
        return tags, points.reshape(-1, 3), gmsh.model.mesh.getElements(3)[2][0].reshape(-1, 10)


def deflection_of(path, folder):
    """With its back held and its end pulled down; and its number of elements."""
    tags, points, elements = tetrahedra_of(path)
    held, loaded = tags[points[:, 0] < 1e-6], tags[points[:, 0] > 80 - 1e-6]
    lines = [
        "*NODE",
        *(f"{t},{x:.9f},{y:.9f},{z:.9f}" for t, (x, y, z) in zip(tags, points, strict=True)),
    ]
    lines += ["*ELEMENT,TYPE=C3D10,ELSET=ALL"]
    lines += [
        ",".join(map(str, [i + 1, *row[:8], row[9], row[8]])) for i, row in enumerate(elements)
    ]
    lines += ["*NSET,NSET=HELD", *map(str, held), "*NSET,NSET=END", *map(str, loaded)]
    lines += [
        "*MATERIAL,NAME=STEEL",
        "*ELASTIC",
        "210000,0.3",
        "*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL",
    ]
    lines += [
        "*STEP",
        "*STATIC",
        "*BOUNDARY",
        "HELD,1,3",
        "*CLOAD",
        f"END,3,{-500 / len(loaded):.9f}",
    ]
    (folder / "job.inp").write_text(
        "\n".join([*lines, "*NODE PRINT,NSET=END", "U", "*END STEP", ""])
    )
    subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True)
    return np.loadtxt(folder / "job.dat", skiprows=2)[:, 3].mean(), len(elements)


def test_a_bracket_bends_as_before(topocad, parts):
    assert defeatured(topocad, parts["bracket"][0], "-o", "out.step", size=3)["removed"] == 5
    before, many = deflection_of(parts["bracket"][0], topocad.folder)
    after, few = deflection_of("out.step", topocad.folder)
    print(f"deflection {before:.5f} to {after:.5f}, tetrahedra {many} to {few}")
    assert after == pytest.approx(before, rel=0.02)
    assert few < many / 2


def surfaces_of(path):
    """Each face's surface, with its references written out."""
    entities = dict(re.findall(r"(#\d+)=([^;]*);", path.read_text()))

    def expanded(match):
        return re.sub(r"#\d+", expanded, entities[match[0]])

    faces = (text for text in entities.values() if text.startswith("ADVANCED_FACE"))
    return Counter(re.sub(r"#\d+", expanded, text[text.rindex("#") :]) for text in faces)


@pytest.mark.parametrize(
    "row", [row for row in real_parts() if row.values[0].get("solids", "1") == "1"]
)
def test_real_parts(topocad, row):
    original = topocad.folder / "original.step"
    original.write_bytes(real_data(f"step/{row['file']}").read_bytes())
    topocad("convert", original, "-o", "copy.step", "-o", "mesh.obj")
    size = 0.03 * np.linalg.norm(np.ptp(read_indexed_obj("mesh.obj")[0], axis=0))
    defeatured(topocad, original, "-o", "out.step", size=size)
    faults = faults_of("out.step")
    assert not faults or faults <= faults_of(original)
    assert surfaces_of(topocad.folder / "out.step") <= surfaces_of(topocad.folder / "copy.step")
    defeatured(topocad, "mesh.obj", "-o", "out.obj", size=size)
    assert topocad("info", "out.obj")["warnings"] == []
