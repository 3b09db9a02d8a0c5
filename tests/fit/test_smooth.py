"""Smooth solids, measured by others. With TOPOCAD_THOROUGH set, the large ones too are searched for
self-intersection, drilled and filled with tetrahedra."""

import numpy as np
import pytest
from command import CANTILEVER, IS_THOROUGH, real_data
from designs import DESIGNS, ball, centres, hollow_ball
from judges import (
    bodies_and_cavities,
    distances,
    draw,
    in_gmsh,
    number_after,
    read_obj,
    read_stl,
    seam_angles,
    sound_solid,
    spline_samples,
    tessellated,
    watertight_volume,
)
from PIL import Image
from scipy import ndimage


def require_usable(solid):
    (x, y, z), size = solid.box.mean(axis=0), np.ptp(solid.box, axis=0)
    *_, valid, mass = draw(
        "part.step",
        f"pcylinder drill {size[:2].min() / 2.9} {2 * size[2]}",
        f"ttranslate drill {x + 0.37} {y + 0.21} {z - size[2]}",
        "bcut cut part drill",
        "checkshape cut",
        "vprops cut",
    )
    assert "seems to be valid" in valid
    assert 0 < number_after("Mass", mass) < solid.volume
    with in_gmsh("part.step") as gmsh:
        gmsh.option.setNumber("Mesh.MeshSizeMax", size.max() / 25)
        gmsh.model.mesh.generate(3)
        tags, places, _ = gmsh.model.mesh.getNodes()
        nodes = places.reshape(-1, 3)[np.argsort(tags)]
        cells = nodes[
            np.searchsorted(np.sort(tags), gmsh.model.mesh.getElementsByType(4)[1])
        ].reshape(-1, 4, 3)
        volume = np.linalg.det(cells[:, 1:] - cells[:, :1]).sum() / 6
    assert volume == pytest.approx(solid.volume, rel=0.1)


def require_smooth(topocad, *arguments, cell=1):
    report = topocad("convert", *arguments, "-o", "part.step", "-o", "iso.stl")
    iso, may_be_slow = read_stl("iso.stl"), IS_THOROUGH or report["faces"] < 60
    solid = sound_solid("part.step", may_be_slow)
    assert not report["faceted"]
    assert solid.volume == pytest.approx(report["mean_density"] * report["cells"], rel=1e-3)
    assert (solid.solids, solid.shells - solid.solids) == (report["bodies"], report["cavities"])
    assert (report["bodies"], report["cavities"]) == bodies_and_cavities(iso)
    assert solid.faces == report["faces"]
    assert len(iso) <= 5000 or solid.faces <= 0.05 * len(iso)
    assert (solid.box > -1e-5).all()
    assert (solid.box < np.add(report["grid"], 1e-5)).all()

    with in_gmsh("part.step") as gmsh:
        angles, (points, areas) = seam_angles(gmsh), spline_samples(gmsh)
    assert np.percentile(angles, 95) <= 1
    assert angles.max() <= min(10, report["max_seam_angle"] + 1)
    gaps = distances(points, iso)
    assert gaps.max() <= min(0.5 * cell, report["max_deviation"] + 0.04 * cell)
    assert np.sqrt(np.average(gaps**2, weights=areas)) <= 0.1 * cell
    corners = np.unique(iso.reshape(-1, 3), axis=0)
    is_free = ((corners > 0) & (corners < report["grid"])).all(axis=1)
    assert (
        distances(corners[is_free][:: cell**2], tessellated("part.step", 0.01 * cell)).max()
        <= 0.5 * cell
    )
    if may_be_slow:
        require_usable(solid)
    return report


@pytest.mark.parametrize("name", DESIGNS)
def test_designs(topocad, name):
    require_smooth(topocad, DESIGNS[name]())


def test_the_cantilever_needs_as_few_faces_at_four_times_the_resolution(topocad):
    coarse = require_smooth(topocad, CANTILEVER)
    fine = require_smooth(
        topocad, ndimage.zoom(np.load(CANTILEVER), 4, order=1), "--tolerance", 2, cell=4
    )
    assert (coarse["planar_faces"], fine["planar_faces"]) == (5, 5)
    assert coarse["faces"] <= 200
    assert fine["faces"] <= 1.3 * coarse["faces"]


@pytest.mark.parametrize(
    ("name", "options", "faces"),
    [
        ("simp/cantilever-16.npy", [], 60),
        ("simp/torsion.npy", [], 500),
        ("density/amrto-frame-90x40x30.csv", ["--shape", "90x40x30", "--order", "F"], 700),
    ],
)
def test_real_results(topocad, name, options, faces):
    assert require_smooth(topocad, real_data(name), *options)["faces"] <= faces


def test_cavities_survive_iges(topocad):
    topocad("convert", hollow_ball(), "--tolerance", 1, "-o", "a.iges")
    solid = sound_solid("a.iges", IS_THOROUGH)
    assert (solid.solids, solid.shells) == (2, 3)
    assert solid.volume == pytest.approx(hollow_ball().sum(), rel=1e-3)


def test_a_faceted_solid_is_valid(topocad):
    values = ball(*centres(5, 5, 5), 2.6)
    assert topocad("convert", values, "--tolerance", 0, "-o", "a.step")["faceted"]
    assert sound_solid("a.step").volume == pytest.approx(values.sum(), rel=1e-3)


@pytest.mark.parametrize("source", ["quarter.npy", "quarter.stl"])
def test_mirroring_leaves_no_face_on_the_mirror(topocad, source):
    whole = ball(*centres(16, 16, 16), 6)
    topocad("convert", topocad.save(whole[8:, :8], "quarter.npy"), "-o", "quarter.stl")
    report = topocad("convert", source, "--mirror", "x,ymax", "-o", "a.step")
    solid = sound_solid("a.step", IS_THOROUGH)
    assert (report["bodies"], report["planar_faces"]) == (1, 0)
    assert solid.volume == pytest.approx(whole.sum(), rel=1e-3)
    assert solid.box.mean(axis=0) == pytest.approx([0, 8, 8], abs=0.1)


def test_the_cage_has_a_quad_for_each_face(topocad):
    values = ball(*centres(20, 20, 20), 8)
    report = topocad("convert", values, "--cage", "cage.obj")
    quads = read_obj("cage.obj")
    assert quads.shape == (report["faces"], 4, 3)
    assert 1 < watertight_volume(quads) / values.sum() < 1.5
    assert "no quad cage" in topocad.refuses(
        "convert", np.ones((2, 2, 2)), "--cage", "b.obj", "-o", "b.step"
    )


def test_the_preview_shows_the_solid(topocad):
    topocad("convert", ball(*centres(12, 12, 12), 5), "-o", "a.png")
    picture = np.asarray(Image.open("a.png"))
    is_drawn = (picture < 255).any(axis=2)
    assert is_drawn.sum() == pytest.approx(np.pi * (0.47 * len(picture)) ** 2, rel=0.05)
    assert len(np.unique(picture[is_drawn, 0])) > 100
