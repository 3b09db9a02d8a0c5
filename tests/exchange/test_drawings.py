from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from command import CANTILEVER, MICHELL
from judges import sound_solid

SVG = "{http://www.w3.org/2000/svg}"


def swept_area(points):
    points = np.array(points)
    return np.cross(points[:-1], points[1:])[:, 2].sum() / 2


def audited(path):
    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    assert not audit.errors
    assert not audit.fixes
    return drawing


def points_of(entity):
    if entity.dxftype() == "LINE":
        return [entity.dxf.start.xyz, entity.dxf.end.xyz]
    return [point.xyz for point in entity.flattening(1e-3)]


@pytest.mark.parametrize("method", ["default", "paper"])
def test_dxf_has_true_splines(topocad, method):
    report = topocad("convert", MICHELL, "--method", method, "--unit", "cm", "-o", "a.dxf")
    drawing = audited("a.dxf")
    assert drawing.units == ezdxf.units.CM
    assert {entity.dxftype() for entity in drawing.modelspace()} == {"LINE", "SPLINE"}
    area = sum(swept_area(points_of(entity)) for entity in drawing.modelspace())
    assert area == pytest.approx(report["volume"], rel=1e-3)


@pytest.mark.parametrize("axis", range(3))
def test_dxf_sections_add_up_to_the_volume(topocad, axis):
    report = topocad("convert", CANTILEVER, "--section-axis", "xyz"[axis], "-o", "a.dxf")
    areas = np.zeros(report["grid"][axis] + 1)
    for entity in audited("a.dxf").modelspace():
        points = np.roll(points_of(entity), 2 - axis, axis=1)
        assert np.ptp(points[:, 2]) < 1e-9
        areas[round(points[0, 2])] += swept_area(points)
    assert (areas[1:] + areas[:-1]).sum() / 2 == pytest.approx(report["volume"], rel=0.03)


def test_ibl_lists_pieces_that_join_up(topocad):
    report = topocad("convert", MICHELL, "-o", "a.ibl")
    header, *sections = Path("a.ibl").read_text().lower().split("begin section")
    assert "arclength" in header
    pieces = [np.loadtxt(section.splitlines()[2:])[:, 1:].tolist() for section in sections]
    assert sorted(piece[0] for piece in pieces) == sorted(piece[-1] for piece in pieces)
    area = sum(map(swept_area, pieces))
    assert area == pytest.approx(report["volume"], rel=0.02)


def test_a_name_stays_text(topocad):
    name = 'it\'s <a> \\ & "é" 🙂);\n0\nEOF'
    outputs = [f"--output=a.{kind}" for kind in ("step", "iges", "svg", "dxf", "obj")]
    topocad("convert", np.eye(2).repeat(4, 0).repeat(4, 1), "--name", name, *outputs)
    assert sound_solid("a.step").faces == sound_solid("a.iges").faces
    assert len(audited("a.dxf").modelspace()) > 0
    assert "EOF" not in Path("a.obj").read_text().splitlines()
    picture = ElementTree.parse("a.svg")
    assert picture.find(f"{SVG}title").text == name.replace("\n", "_")
    assert picture.find(f".//{SVG}path").get("d").count("Z") == 1
