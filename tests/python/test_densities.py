"""The main job and its stages, against OpenCASCADE, closed forms and the command."""

import math
from pathlib import Path

import designs
import meshio
import numpy as np
import pytest
import topocad as tc
from command import MICHELL
from judges import read_stl, sound_solid, watertight_volume
from scipy.interpolate import BSpline
from scipy.spatial import Delaunay

approx = pytest.approx
BALL = designs.ball(*designs.centres(14, 14, 14), 5)
DISC = designs.ball(*designs.centres(40, 30, 1), 12)[:, :, 0]


@pytest.mark.parametrize("rho", [BALL, DISC], ids=["3D", "2D"])
def test_the_main_job(rho):
    result = tc.convert(rho)
    result.save("part.step")
    result.save("part.stl")
    result.save("part.png")
    solid = sound_solid("part.step", may_be_slow=False)
    assert solid.volume == approx(rho.sum(), rel=1e-3)
    assert (result.report.volume, result.report.faces) == (approx(solid.volume), solid.faces)
    assert watertight_volume(read_stl("part.stl")) == approx(rho.sum(), rel=1e-3)
    assert Path("part.png").read_bytes().startswith(b"\x89PNG")


def test_the_array_is_placed():
    tc.convert(np.ones((4, 3, 2)), axes="z,x,y", spacing=(1, 2, 3), origin=5, unit="cm").save(
        "a.stp"
    )
    assert sound_solid("a.stp").box == approx(np.array([[50, 50, 50], [80, 90, 170]]), abs=1e-4)


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({"volume_fraction": 0.2, "thickness": 4}, "--volume-fraction 0.2 --thickness 4"),
        ({"threshold": 0.6, "tolerance": 0.1}, "--threshold 0.6 --tolerance 0.1"),
        ({"open": 1, "close": 2, "spacing": (1, 2)}, "--open 1 --close 2 --spacing 1,2"),
        (
            {"morphology": [("erode", 1)], "restore_volume": False, "min_body_cells": 50},
            "--erode 1 --no-restore-volume --min-body-cells 50",
        ),
        ({"mirror": ["xmin", "ymax"], "method": "paper"}, "--mirror xmin,ymax --method paper"),
        ({"location": "nodes", "axes": "x,y"}, "--location nodes --axes x,y"),
    ],
)
@pytest.mark.filterwarnings("ignore:dropped")
def test_keywords_mean_what_the_commands_flags_do(topocad, options, flags):
    expected = topocad("convert", MICHELL, "-o", "theirs.dxf", "--name", "a", *flags.split())
    result = tc.convert(np.load(MICHELL), outputs="contours", **options)
    result.save("ours.dxf", name="a")
    assert Path("ours.dxf").read_bytes() == Path("theirs.dxf").read_bytes()
    assert result.report.threshold == approx(expected["threshold"])


@pytest.mark.parametrize("source", ["array", "file", "list"])
@pytest.mark.parametrize("mask_is_file", [False, True])
def test_a_mask_is_laid_out_like_its_field(source, mask_is_file):
    rho, void = np.ones((6, 10)), np.zeros((6, 10), bool)
    void[:, :3] = True
    grid = {"axes": "y,-x", "spacing": 2, "origin": (7, 1)}
    if source == "list":
        rho, void = rho.ravel("F"), void.ravel("F")
        grid |= {"shape": (6, 10), "order": "F"}
    np.save("rho.npy", rho)
    np.save("void.npy", void)
    field = tc.Field(rho, **grid) if source == "array" else tc.Field.load("rho.npy", **grid)
    mesh = tc.convert(field, keep_void="void.npy" if mask_is_file else void).mesh
    assert (mesh.info.low, mesh.info.high) == (approx((7, 1, 0)), approx((21, 13, 2)))


def test_a_file_says_how_it_was_read():
    np.savez("run.npz", history=np.arange(5.0), xPhys=255 * (1 - DISC), other=DISC)
    field = tc.Field.load("run.npz", field="xPhys", range=(255, 0))
    assert (field.source.format, field.source.axes) == ("npz", "-y,x")
    assert field.info.mean_density == approx(DISC.mean())
    assert repr(field) == f"<Field: 30x40 cells, mean density {DISC.mean():.4g}>"


def test_a_level_set_is_cut_at_zero():
    radii = np.hypot(*(np.indices((41, 41)) - 20))
    np.save("phi.npy", radii - 15)
    for field in (
        tc.Field(15 - radii, location="nodes", level_set=True),
        tc.Field.load("phi.npy", location="nodes", inside="negative"),
    ):
        assert tc.convert(field).contours.area == approx(math.pi * 15**2, rel=3e-3)


def test_an_unstructured_field_from_arrays_and_from_a_file():
    corners = [(0, 0), (1, 0), (1, 1), (0, 1)]
    nodes = 10 * np.concatenate([corners, np.random.default_rng(1).random((400, 2))])
    cells = Delaunay(nodes).simplices
    areas = abs(np.linalg.det(nodes[cells[:, 1:]] - nodes[cells[:, :1]])) / 2
    rho = (nodes[cells].mean(axis=1)[:, 0] < 4).astype(float)
    points = np.pad(nodes, [(0, 0), (0, 1)])
    meshio.write("a.vtu", meshio.Mesh(points, {"triangle": cells}, cell_data={"density": [rho]}))
    offsets = 3 * np.arange(len(cells) + 1)
    listed = {"offsets": offsets, "types": "triangle", "first_index": 1}
    for field in (
        tc.Field.unstructured(nodes, cells, rho),
        tc.Field.unstructured(nodes, cells.ravel() + 1, rho, **listed),
        tc.Field.load(Path("a.vtu")),
    ):
        assert tc.convert(field, thickness=1).report.volume == approx(areas @ rho, rel=1e-3)
    solid = nodes[cells].mean(axis=1)[:, 0] > 8
    masked = tc.Field.unstructured(nodes, cells, rho).mask(keep_solid=solid)
    assert masked.info.mean_density == approx(areas @ (rho + solid) / 100)


def test_the_stages_in_3d():
    image = tc.Field(BALL).threshold().morph("close").drop_specks().restore_volume()
    assert image.values().shape == (15, 15, 15)
    assert image.values().sum() == image.info.solid_nodes
    mesh = image.to_mesh()
    mesh.check()
    assert watertight_volume(mesh.vertices()[mesh.triangles()]) == approx(BALL.sum(), rel=1e-4)
    solid = tc.Mesh(mesh.vertices(), mesh.triangles()).fit(0.3)
    solid.save_cage("cage.obj")
    assert solid.volume == approx(BALL.sum(), rel=1e-3)
    assert len(meshio.read("cage.obj").cells_dict["quad"]) == solid.info.faces
    assert set(solid.to_mesh(0.1).faces()) == set(range(solid.info.faces))


def test_the_stages_in_2d():
    outline = tc.Field(DISC, axes="x,y").threshold().restore_volume().to_contours().fit()
    outline.check()
    assert [loop.area for loop in outline.loops()] == [approx(DISC.sum(), rel=1e-4)]
    for curve in outline.curves(0):
        along = np.linspace(curve.knots[0], curve.knots[-1])
        points = BSpline(curve.knots, curve.points, curve.degree)(along)
        assert np.hypot(*(points - (20, 15)).T) == approx(12, abs=0.3)
    assert outline.extrude(3).volume == approx(3 * DISC.sum(), rel=1e-4)
    assert outline.extrude_to_mesh(3).volume == approx(3 * DISC.sum(), rel=2e-4)


def test_sections_are_lofted():
    rod = np.stack([DISC] * 4, axis=1)
    sections = tc.Field(rod).threshold().to_contours("y")
    assert (sections.info.sections, sections.info.axis) == (5, "y")
    assert sections.loft(volume=1800).volume == approx(1800, rel=1e-3)
    assert tc.convert(rod, loft=True, section_axis="y").brep.info.faces < 10
