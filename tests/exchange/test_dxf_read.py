"""DXF in, as ezdxf draws it."""

import csv
import re

import ezdxf
import numpy as np
import pytest
from command import MICHELL, real_data
from drawings import area_of, drawing

SQUARE = [(0, 0), (40, 0), (40, 40), (0, 40)]


def block(space, *circle):
    space.doc.blocks.new("part", base_point=(1, 1)).add_circle(*circle)
    return space


def mirrored_arc(space):
    space.add_arc((-20, 20), 5, -90, 90, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_line((20, 15), (20, 25))


def half_ellipse(space):
    space.add_ellipse((20, 20), (0, 8), 0.5, 0, np.pi, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_line((20, 12), (20, 28))


def nested_blocks(space):
    block(space, (1, 1), 1).doc.blocks.new("pair").add_blockref("part", (3, 0)).grid((2, 3), (4, 4))
    space.add_blockref("pair", (30, 14), dxfattribs={"rotation": 30, "xscale": -1, "yscale": 2})


def annotations(space):
    space.doc.layers.add("off").off()
    space.doc.layers.add("axes", linetype="CENTER")
    space.add_line((-5, 20), (45, 20), dxfattribs={"layer": "axes"})
    space.add_line((-5, 9), (45, 9), dxfattribs={"layer": "off"})
    space.add_text("0\\PLINE")
    space.add_mtext("EOF")
    space.add_point((3, 3))
    space.add_linear_dim((0, -5), (0, 0), (40, 0)).render()
    space.add_hatch().paths.add_polyline_path(SQUARE)
    space.doc.layout("Layout1").add_line((1, 1), (99, 99))


def sloppy_lines(space):
    for ends in [((10, 20.01), (10, 10)), ((20, 20), (9.99, 20)), ((10.01, 10), (20, 10))]:
        space.add_line(*ends)
    for ends in [((20, 10), (20, 20)), ((20, 20), (20, 10)), ((5, 5), (5, 5))]:
        space.add_line(*ends)


HOLES = {
    "circle": (lambda s: s.add_circle((9, 9), 3), 9 * np.pi),
    "island": (lambda s: [s.add_circle((9, 9), r) for r in (2, 3)], 5 * np.pi),
    "ellipse": (lambda s: s.add_ellipse((20, 20), (6, 8), 0.5), 50 * np.pi),
    "half_ellipse": (half_ellipse, 16 * np.pi),
    "mirrored_arc": (mirrored_arc, 12.5 * np.pi),
    "bulges": (
        lambda s: s.add_lwpolyline(
            [(9, 9, 0), (19, 9, 1), (19, 13, 0), (9, 13, 1)], "xyb", close=True
        ),
        40 + 4 * np.pi,
    ),
    "old_polyline": (
        lambda s: s.add_polyline2d([(9, 9, -1), (19, 9, 0)], "xyb", close=True),
        12.5 * np.pi,
    ),
    "rational_spline": (lambda s: s.add_circle((9, 9), 3).to_spline(), 9 * np.pi),
    "parabola": (
        lambda s: (s.add_open_spline([(9, 9), (12, 17), (15, 9)], 2), s.add_line((9, 9), (15, 9))),
        16,
    ),
    "fit_points": (
        lambda s: (s.add_spline([(9, 9), (12, 13), (15, 9)]), s.add_line((9, 9), (15, 9))),
        15,
    ),
    "nested_blocks": (nested_blocks, 12 * np.pi),
    "annotations": (annotations, 0),
    "sloppy_lines": (sloppy_lines, 100),
}


@pytest.mark.parametrize("name", HOLES)
def test_each_way_to_draw(topocad, name):
    add, area = HOLES[name]
    with drawing("part.dxf") as space:
        space.add_lwpolyline(SQUARE, close=True)
        add(space)
    assert 1600 - topocad("info", "part.dxf")["area"] == pytest.approx(area, abs=1e-5)
    topocad("defeature", "part.dxf", "--feature-size", 0.5, "-o", "copy.dxf")
    assert not ezdxf.readfile("copy.dxf").audit().has_errors
    assert area_of("copy.dxf") == pytest.approx(1600 - area, abs=0.02)
    assert topocad("info", "copy.dxf")["area"] == pytest.approx(1600 - area, abs=1e-5)


def test_a_closed_spline_through_fit_points(topocad):
    with drawing("part.dxf") as space:
        angles = np.arange(24) * np.pi / 12
        space.add_spline(np.c_[np.cos(angles), np.sin(angles)]).closed = True
    assert topocad("info", "part.dxf")["area"] == pytest.approx(np.pi, rel=1e-4)


def test_our_own_drawings(topocad):
    volume = topocad("convert", MICHELL, "-o", "part.dxf")["volume"]
    assert topocad("info", "part.dxf")["area"] == pytest.approx(volume, rel=1e-9)


def test_layers_units_and_gaps(topocad):
    with drawing("part.dxf") as space:
        space.doc.units = ezdxf.units.IN
        space.add_lwpolyline([*SQUARE, (0, 1)], dxfattribs={"layer": "Cut"})
        space.add_line((0, 0), (9, 9))
    assert "open at (0, 0)" in topocad.refuses("info", "part.dxf", "--layer", "cut")
    report = topocad("info", "part.dxf", "--layer", "cut", "--gap", 1.5)
    assert (report["area"], report["unit"]) == (pytest.approx(1600), "in")
    assert "no curves on the layer x" in topocad.refuses("info", "part.dxf", "--layer", "x")


@pytest.mark.parametrize("spacing", [0, 1e-20])
def test_a_pile_of_copies_is_one_loop(topocad, spacing):
    with drawing("part.dxf") as space:
        block(space, (0, 0), 1).add_blockref("part", (0, 0)).grid((100, 100), (spacing, spacing))
    report = topocad("info", "part.dxf")
    assert (report["loops"], report["area"]) == (1, pytest.approx(np.pi, rel=1e-4))


def endless(space):
    space.doc.blocks.new("part").add_blockref("part", (0, 0))
    space.add_blockref("part", (0, 0))


@pytest.mark.parametrize(
    ("add", "words"),
    [
        (lambda s: s.add_line((5, 6), (7, 8)), r"open at \(5, 6\); close it"),
        (lambda s: s.add_line((0, 0), (40, 40)), r"branches at \(0, 0\), where 3"),
        (lambda s: s.add_circle((40, 20), 3), r"cross or touch at \(40, (17|23)"),
        (lambda s: s.add_circle((9, 9), 1, dxfattribs={"extrusion": (0, 1, 1)}), "xy plane"),
        (lambda s: s.add_blockref("lost", (0, 0)), r"line \d+: the INSERT names a block"),
        (endless, "within its own block"),
        (lambda s: block(s, (0, 0), 1).add_blockref("part", (0, 0)).grid((9999, 9999)), "limit"),
    ],
)
def test_faults_are_named(topocad, add, words):
    with drawing("part.dxf") as space:
        space.add_lwpolyline(SQUARE, close=True)
        add(space)
    assert re.search(words, topocad.refuses("info", "part.dxf"))


def test_damage_is_named(topocad):
    with drawing("part.dxf") as space:
        space.add_circle((0, 0), 12.25)
        space.doc.saveas("binary.dxf", fmt="bin")
    text = (topocad.folder / "part.dxf").read_text()
    assert "ASCII" in topocad.refuses("info", "binary.dxf")
    (topocad.folder / "part.dxf").write_text(text[: text.index("12.25") + 3])
    assert "truncated" in topocad.refuses("info", "part.dxf")
    (topocad.folder / "part.dxf").write_text(text.replace("12.25", "nan"))
    assert re.search(r'line \d+: "nan" is not', topocad.refuses("info", "part.dxf"))
    (topocad.folder / "part.dxf").write_text(text.replace("12.25", "12,25"), newline="\r\n")
    assert topocad("info", "part.dxf")["area"] == pytest.approx(np.pi * 12.25**2)


def test_real_drawings(topocad):
    manifest = real_data("dxf/MANIFEST.tsv")
    for row in csv.DictReader(manifest.read_text().splitlines(), delimiter="\t"):
        path = manifest.parent / row["file"]
        if row["closed_loops"] == "n/a":
            assert "branches at" in topocad.refuses("info", path)
            continue
        report = topocad("info", path)
        assert report["loops"] == int(row["closed_loops"])
        assert report["area"] == pytest.approx(float(row["net_area_units2"]), rel=1e-4)
        for share in (0.01, 0.03):
            size = share * float(row["extent"].split()[0])
            simpler = topocad("defeature", path, "--feature-size", size, "-o", "out.dxf")
            assert topocad("info", "out.dxf")["area"] == pytest.approx(simpler["area"])
