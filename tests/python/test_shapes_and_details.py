"""Shapes, features and details, against closed forms and OpenCASCADE."""

from math import pi
from pathlib import Path

import numpy as np
import pytest
import topocad as tc
from judges import sound_solid
from topocad import Contours, Shape, _capi

approx = pytest.approx


def square():
    return Contours.rectangle((2, 2), centre=(3, 0))


@pytest.mark.parametrize(
    ("make", "volume"),
    [
        (lambda: Shape.box((1, 2, 3), scale=2), 48),
        (lambda: Shape.cone(2, 3, top_radius=1, axis=(1, 1, 0)), 7 * pi),
        (lambda: Shape.sphere(3, segments=16), 36 * pi),
        (lambda: Shape.torus(5, 1), 10 * pi**2),
        (lambda: Shape.extrusion(Contours.rectangle((6, 4), corner_radius=1), 2), 2 * (20 + pi)),
        (lambda: Shape.extrusion(Contours.rectangle((6, 4), corner_radius=2), 1), 8 + 4 * pi),
        (lambda: Shape.revolution(square(), 90), 6 * pi),
        (lambda: Shape.sweep(Contours.circle(1), [(0, 0, 0), (9, 0, 0)]), 9 * pi),
        (lambda: Shape.box((4, 4, 2)) - Shape.cylinder(1, 2, origin=(2, 2, 0)), 32 - 2 * pi),
        (lambda: Shape.box((2, 2, 2)) | Shape.box((2, 2, 2)).placed(origin=(1, 1, 1)), 15),
        (lambda: Shape(square().extrude(1)) & Shape(Shape.box((3, 9, 9)).to_mesh()), 1),
        (lambda: Shape.extrusion(Contours.rectangle((1, 2), unit="cm"), 3).placed(), 6000),
    ],
)
def test_shapes_have_their_volumes(make, volume):
    make().save("shape.step")
    assert sound_solid("shape.step").volume == approx(volume)


def test_nearest_points_keep_the_shape_of_their_array():
    points = np.random.default_rng(1).normal(size=(4, 5, 3))
    radii = np.linalg.norm(points, axis=-1)
    nearest, distances = Shape.sphere(1).nearest(points)
    assert distances == approx(radii - 1)
    assert nearest == approx(points / radii[..., None])
    assert Shape.sphere(1).nearest((3, 0, 0))[1] == approx(2)


def test_a_brep_from_tables():
    vertices = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
    edges = [(0, 1, -1), (1, 2, -1), (2, 0, -1), (0, 3, -1), (1, 3, -1), (2, 3, -1)]
    loops = [[(2, 1), (1, 1), (0, 1)]] + [
        [(i, 0), (3 + (i + 1) % 3, 0), (3 + i, 1)] for i in range(3)
    ]
    coedges = [(face, 0, *use) for face, loop in enumerate(loops) for use in loop]
    assert tc.Brep(vertices, edges, coedges, [(0, 0, -1, 0)] * 4).volume == approx(1 / 6)


def test_files_are_read_back():
    profile = Contours([(0, 0), (9, 0), (9, 9), (0, 9)], [(3, 4, 1), (5, 4, 1)])
    profile.save("a.dxf")
    profile.extrude(2).save("a.step")
    profile.extrude(2).save("a.obj", tolerance=1e-4)
    assert Contours.load("a.dxf").area == approx(81 - pi)
    assert Contours.from_edges(profile.edges()).area == approx(81 - pi)
    assert tc.Brep.load("a.step", unit="cm").volume == approx(2e-3 * (81 - pi))
    assert tc.Mesh.load("a.obj").mirror("zmin").volume == approx(4 * (81 - pi), rel=1e-4)


@pytest.fixture(scope="module")
def plate():
    """With a bore, a pocket and a small blind hole."""
    cuts = [
        Shape.cylinder(8, 10, origin=(15, 20, 0)),
        Shape.box((16, 12, 6), origin=(35, 10, 4)),
        Shape.cylinder(0.75, 3, origin=(45, 32, 7)),
    ]
    return Shape.box((60, 40, 10)).difference(*cuts).to_brep()


def test_features_are_found_and_sized(plate):
    plate.save("plate.step")
    features = tc.find_features(Path("plate.step"))
    found = {feature.kind: feature for feature in features}
    assert sorted(found) == ["blind_hole", "pocket", "through_hole"]
    hole, pocket = found["blind_hole"], found["pocket"]
    assert (hole.diameter, hole.depth, *hole.position) == approx((1.5, 3, 45, 32, 10))
    assert (pocket.length, pocket.width, pocket.depth) == approx((16, 12, 6))
    assert (len(pocket.faces), len(pocket.entrance_faces), pocket.parent) == (5, 1, None)
    assert {features.classes()[face] for face in pocket.faces} == {"rectangular_pocket"}
    assert features.classes().count("stock") == 6
    assert features[-1].faces == features[1:][1].faces
    text, ids = Path("plate.step").read_text(), tc.Brep.load("plate.step").face_ids()
    assert all(f"#{id}=ADVANCED_FACE" in text.replace(" ", "") for id in ids)


def test_a_graph_without_geometry(plate):
    graph = tc.Graph(plate)
    bare = tc.Graph.from_edges(graph.info.faces, graph.edges())
    pocket = next(f for f in tc.find_features(graph) if f.kind == "pocket")
    assert pocket.entrance_faces[0] in bare.cut_nodes()
    assert pocket.faces in [feature.faces for feature in tc.find_features(bare)]


@pytest.mark.parametrize(
    ("words", "name_of"),
    [
        (_capi.FEATURE_CLASS, _capi.feature_class_get_name),
        (_capi.FEATURE_KIND, _capi.feature_kind_get_name),
        (_capi.OUTCOME, _capi.outcome_get_name),
        (_capi.UNIT, _capi.unit_get_symbol),
    ],
)
def test_words_are_spelt_as_the_library_does(words, name_of):
    assert [name_of(code).decode() for code in words.values()] == list(words)


def test_a_solids_small_hole_goes_unless_protected(plate):
    result = tc.defeature(plate, feature_size=3)
    result.save("simple.step")
    result.save_picture("details.png", size=(200, 150))
    assert sound_solid("simple.step").volume == approx(24000 - 640 * pi - 1152)
    (hole,) = (detail for detail in result.details if detail.outcome == "removed")
    assert hole.change == result.report.change == approx(0.75**2 * 3 * pi, rel=1e-2)
    kept = tc.defeature(plate, feature_size=3, protect=hole.entities)
    assert kept.shape.volume == approx(plate.volume)
    assert Path("details.png").read_bytes().startswith(b"\x89PNG")


def test_a_drawings_details_and_their_stages():
    outline = Contours(
        [(0, 0), (60, 0), (60, 40), (0, 40)], [(10, 10), (11, 10), (11, 11), (10, 11)]
    )
    outline.save("a.dxf")
    result = tc.defeature("a.dxf", feature_size=3)
    result.save_picture("details.svg")
    assert (result.shape.area, result.report.removed) == (approx(2400), 1)
    raster = tc.Raster(outline, feature_size=3).filter()
    assert sorted(raster.select()) == sorted(np.argsort(raster.distances())[-4:]) == [4, 5, 6, 7]
    assert raster.to_contours().info.loops == result.raster.to_contours().info.loops == 1
    assert "<svg" in Path("details.svg").read_text()


def test_a_mesh_is_simplified():
    (Shape.box((20, 20, 20)) - Shape.box((1, 1, 2), origin=(9, 9, 18))).to_mesh().save("a.stl")
    result = tc.defeature("a.stl", feature_size=3)
    assert result.shape.volume == approx(8000)
    assert result.raster.to_mesh().volume == approx(8000, rel=0.1)
