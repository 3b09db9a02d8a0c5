"""Sheets, parts, merged sets and analysis meshes, against closed forms, OpenCASCADE and meshio."""

import gc
from math import pi

import meshio
import numpy as np
import pytest
import topocad as tc
from command import ROOT
from judges import sound_solid
from topocad import Contours, Part, Shape, Sheet

approx = pytest.approx
RIB, PIN = 20 * 5 * 1, 6 * pi


def flat():
    return Sheet(Contours.rectangle((40, 20)))


@pytest.fixture
def part():
    made = Part(flat(), thickness=2)
    made.add("rib", "rib", origin=(0, 0, 1), length=20, height=5, thickness=1)
    made.add("pin", "pin", origin=(15, 5, 1), diameter=2, height=6)
    return made


@pytest.mark.parametrize(
    ("operate", "area"),
    [
        (lambda s: s.punch(Contours.circle(2), origin=(5, 0, 9)), 800 - 4 * pi),
        (lambda s: s.trim(Contours.circle(2)), 4 * pi),
        (lambda s: s.bend((15, 0, 0), radius=2, origin=(10, 0, 0), axis=(0, 1, 0)), 720 + 20 * pi),
        (lambda s: s.sweep((20, 0, 0), 5), 900),
        (lambda s: s.sweep((20, 0, 0), 5).round((20, 0, 0), 2), 820 + 20 * pi),
        (lambda s: s.sweep((20, 0, 0), 5, whole_border=True).face(picks=(20, 0, 5)), 2200),
        (lambda s: s.revolve((20, 0, 0), 180, origin=(20, 0, 3), axis=(0, -1, 0)), 800 + 60 * pi),
        (lambda s: s.draw(Contours.circle(3), -2), 800 + 12 * pi),
    ],
)
def test_sheet_operations(operate, area):
    sheet = operate(flat())
    assert sheet.info.area == sheet.to_brep().info.sheet_area == approx(area, rel=1e-5)


def test_a_sheet_is_thickened():
    solid, middle = flat().sweep((20, 0, 0), 5, whole_border=True).thicken(1, "inward")
    assert solid.volume == approx(4000 - 38 * 18 * 4)
    assert middle.info.sheet_area == approx(39 * 19 + 116 * 4.5)


def test_a_part_is_edited_and_saved(part):
    part.add("bore", "hole", parents="pin", origin=(15, 5, 7), diameter=1, depth=4)
    part.save("part.step")
    assert sound_solid("part.step").volume == approx(1600 + RIB + PIN - pi)
    part.edit("rib", height=10, origin=(-5, 0, 1))
    part.delete("pin")
    part.save("part.json")
    loaded = Part.load("part.json")
    assert list(loaded.features()) == ["base", "rib"]
    rib = loaded.features()["rib"]
    assert (rib.origin, rib.parents) == ((-5, 0, 1), ("base",))
    assert rib.parameters == {"length": 20, "height": 10, "thickness": 1}
    assert loaded.facet_volume() == approx(1600 + 2 * RIB)
    loaded.edit_base(thickness=4)
    assert loaded.facet_volume() == approx(3200 + 180)
    loaded.edit_base(Shape.box((40, 20, 1), origin=(-20, -10, 0)))
    assert loaded.facet_volume() == approx(800 + 2 * RIB)


def test_a_refused_edit_changes_nothing(part):
    before = part.features()
    with pytest.raises(tc.ArgumentError, match="colour"):
        part.edit("rib", height=9, colour=3)
    with pytest.raises(tc.ArgumentError, match="none"):
        part.delete("none")
    assert part.features() == before


def test_interactions(part):
    part.add(
        "cross", "rib", origin=(0, 0, 1), x_direction=(0, 1, 0), length=8, height=3, thickness=2
    )
    assert part.interactions() == [tc.Interaction(("rib", "cross"), 3, approx(6))]
    merged = part.to_merged_set()
    assert merged.select(str(part.operands("cross")[0])).info.volume == approx(48)


def test_the_analysis_mesh(part):
    mesh = part.to_analysis_mesh(3, density=2)
    mesh.check()
    corners, properties = mesh.nodes()[mesh.triangles()[:, :3]], mesh.properties()
    areas = np.linalg.norm(np.cross(*(corners[:, 1:] - corners[:, :1]).swapaxes(0, 1)), axis=1) / 2
    names = np.array([p.name for p in properties])[mesh.triangles()[:, 3]]
    assert (areas[names == "base"].sum(), areas[names == "rib"].sum()) == approx((800, 120))
    assert {properties[row].diameter for row in mesh.beams()[:, 2]} == {2}
    assert mesh.info.mass == approx(2 * (1600 + 120 + 7 * pi))
    assert part.to_abstract_model(3).info.sheet_area == approx(920)
    part.save("part.vtu", mesh_size=3)
    assert len(meshio.read("part.vtu").cells_dict["triangle"]) == len(areas)


def test_a_model_gives_what_the_command_does(topocad):
    box = ROOT / "examples/parts/box.json"
    assert Part.load(box).to_brep().volume == approx(topocad("part", box)["volume"])


def build_post(request):
    height = request.parameters["height"]
    yield Shape.extrusion(request.profile, height)
    yield tc.FeatureModel(Shape.wire([(0, 0, 0), (0, 0, height)]), diameter=3)
    yield tc.FeatureModel(Shape.wire([(0, 0, 0), (0, 0, -request.reach)]), "extension")


def test_a_type_of_ones_own(part):
    part.register(tc.FeatureType("post", {"height": 4}, build_post))
    gc.collect()
    part.add("post", "post", origin=(-15, 5, 1), profile=Contours.rectangle((2, 3)))
    part.save("part.json")
    loaded = Part.load("part.json", types=[tc.FeatureType("post", {"height": 5}, build_post)])
    gc.collect()
    loaded.edit("post", height=10)
    assert part.to_brep().volume == approx(1600 + RIB + PIN + 24)
    assert loaded.to_brep().volume == approx(1600 + RIB + PIN + 60)
    assert 3 in [p.diameter for p in loaded.to_analysis_mesh(3).properties()]


def test_a_type_may_keep_its_request_and_may_raise(part):
    kept = []

    def build(request):
        kept.append(request)
        raise LookupError("mine")

    part.register(tc.FeatureType("bad", {}, build))
    given = {"shape": Shape.box((1, 2, 3)), "profile": Contours.circle(1), "path": np.eye(3)}
    with pytest.raises(LookupError, match="mine"):
        part.add("bad", "bad", **given)
    del given
    assert (kept[0].shape.to_brep().volume, kept[0].profile.area) == approx((6, pi))
    assert (kept[0].path == np.eye(3)).all()
    assert "bad" not in part.features()


def test_a_merged_set():
    merged = tc.MergedSet([Shape.box((2, 2, 2)), Shape.box((2, 2, 2), origin=(1, 1, 1))])
    merged.check()
    assert sorted(merged.measures("region")) == approx([0, 1, 7, 7])
    assert merged.vertices().shape == (22, 3)
    common = merged.select("0 * 1")
    (region,) = np.flatnonzero(common.alive("region"))
    assert [row[1] for row in merged.owners("region") if row[0] == region] == [0, 1]
    walls = [row[1] for row in merged.adjacency("region", "face") if row[0] == region]
    assert merged.measures("face")[walls] == approx([1] * 6)
    assert common.extract().count("face") == common.to_brep().info.faces == 6
    assert merged.select("0 - 1").to_mesh().volume == approx(7)
    assert merged.remove(1).info.volume == approx(8)
    assert merged.apply(("kfr", walls[0])).euler_counts.regions == merged.euler_counts.regions - 1
