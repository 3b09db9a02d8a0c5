import numpy as np
import pytest
from command import CANTILEVER, IS_THOROUGH, MICHELL, real_data
from judges import read_obj, read_stl, sound_solid, watertight_volume
from scipy import ndimage


def convert_and_judge(topocad, *arguments, output="part.step"):
    report = topocad("convert", *arguments, "-o", output)
    solid = sound_solid(output)
    assert solid.volume == pytest.approx(report["volume"], rel=1e-5)
    assert (solid.solids, solid.faces) == (report["bodies"], report["faces"])
    return report, solid


@pytest.mark.parametrize("output", ["part.step", "part.iges"])
def test_michell(topocad, output):
    report, solid = convert_and_judge(
        topocad, MICHELL, "--spacing", 5, "--thickness", 10, output=output
    )
    assert solid.volume == pytest.approx(0.13 * 550 * 400 * 10, rel=1e-3)
    assert solid.faces <= 150
    assert report["max_deviation"] <= 5 / 4


@pytest.mark.parametrize(
    ("name", "options", "volume", "bodies"),
    [
        ("simp/mbb.npy", [], 4800, 1),
        ("density/meep-mode-converter-160x160.csv", [], 0.409550 * 160 * 160, 3),
        ("density/topoptlab-mbb-240x80.csv", ["--shape", "240x80", "--axes", "x,-y"], 9598.3, 1),
    ],
)
def test_real_2d_results(topocad, name, options, volume, bodies):
    _, solid = convert_and_judge(topocad, real_data(name), *options)
    assert solid.volume == pytest.approx(volume, rel=1e-3)
    assert solid.solids == bodies


@pytest.mark.parametrize(
    "options", ["--method paper", "--close 1 --open 1", "--tolerance 0", "--tolerance 2"]
)
def test_michell_with_options(topocad, options):
    # These give a face for each cell of the outline, and OpenCASCADE tests all pairs.
    is_slow = options in ("--method paper", "--tolerance 0") and not IS_THOROUGH
    field = np.load(MICHELL)[:40, :55] if is_slow else MICHELL
    report, solid = convert_and_judge(topocad, field, *options.split())
    assert solid.volume == pytest.approx(
        report["target_volume"], rel=1e-2 if "paper" in options else 1e-3
    )


@pytest.mark.parametrize("seed", range(6))
def test_random_fields(topocad, seed):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).random((20, 28)), seed / 3)
    report, solid = convert_and_judge(topocad, noise if seed % 2 else noise > 0.5)
    assert solid.volume == pytest.approx(report["target_volume"], rel=1e-3)


@pytest.mark.parametrize("output", ["part.step", "part.iges"])
@pytest.mark.parametrize(("unit", "millimetres"), [("m", 1e3), ("in", 25.4), ("um", 1e-3)])
def test_units_and_origin_reach_cad(topocad, output, unit, millimetres):
    topocad(
        "convert",
        np.ones((2, 3)),
        "--spacing",
        "100,200",
        "--origin",
        "500,-100",
        "--unit",
        unit,
        "-o",
        output,
    )
    expected = np.array([[500, -100, 0], [800, 300, 100]]) * millimetres
    assert sound_solid(output).box == pytest.approx(expected, abs=1e-2 * millimetres)


def test_a_loft(topocad):
    x, y, z = np.indices((24, 24, 10)) + 0.5
    radius = np.hypot(x - 10 - z / 4, y - 8)
    tube = np.clip(np.minimum(10 - radius - z / 8, radius - 3) + 0.5, 0, 1)
    _, solid = convert_and_judge(topocad, tube, "--loft")
    assert solid.volume == pytest.approx(tube.sum(), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        (None, []),
        ("simp/cantilever-16.npy", []),
        ("simp/torsion.npy", []),
        ("density/amrto-frame-90x40x30.csv", ["--shape", "90x40x30", "--order", "F"]),
    ],
)
def test_meshes_are_watertight(topocad, name, options):
    report = topocad(
        "convert", real_data(name) if name else CANTILEVER, *options, "-o", "a.stl", "-o", "a.obj"
    )
    for faces in (read_stl("a.stl"), read_obj("a.obj")):
        assert watertight_volume(faces) == pytest.approx(
            report["mean_density"] * report["cells"], rel=1e-3
        )


def test_an_extruded_mesh_is_watertight(topocad):
    topocad("convert", MICHELL, "--thickness", 3, "-o", "a.stl")
    assert watertight_volume(read_stl("a.stl")) == pytest.approx(0.13 * 8800 * 3, rel=1e-3)
