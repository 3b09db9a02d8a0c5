"""Solids from meshes that know nothing of their flats and creases."""

from pathlib import Path

import numpy as np
import pytest
from command import CANTILEVER, IS_THOROUGH
from judges import STL_RECORD, in_gmsh, read_stl, sound_solid, watertight_volume

TETRAHEDRON = np.vstack([np.zeros(3), 2.5 * np.eye(3)])[
    [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]
]


def binary_stl(triangles, header=b""):
    records = np.zeros(len(triangles), STL_RECORD)
    records["corners"] = triangles
    return header.ljust(80) + np.uint32(len(records)).tobytes() + records.tobytes()


def text_stl(triangles):
    facets = (
        "facet normal 0 0 0\n outer loop\n"
        + "".join(f"  vertex {x} {y} {z}\n" for x, y, z in t)
        + " endloop\nendfacet\n"
        for t in triangles
    )
    return "solid vertex test\n" + "".join(facets) + "endsolid\n"


def drilled_block(occ):
    occ.cut([(3, occ.addBox(0, 0, 0, 40, 25, 10))], [(3, occ.addCylinder(14, 12, -1, 0, 0, 12, 6))])


def lens(occ):
    occ.intersect([(3, occ.addSphere(0, 0, -6, 10))], [(3, occ.addSphere(0, 0, 6, 10))])


def wedge(occ):
    occ.addWedge(0, 0, 0, 30, 20, 10)


@pytest.mark.parametrize("size", [1.5, 100])
@pytest.mark.parametrize(("build", "planes"), [(drilled_block, 6), (lens, 0), (wedge, 5)])
def test_turned_cad_shapes(topocad, build, planes, size):
    with in_gmsh() as gmsh:
        build(gmsh.model.occ)
        gmsh.model.occ.rotate(gmsh.model.occ.getEntities(3), 5, 0, 0, 1, 2, 3, 0.7)
        gmsh.model.occ.synchronize()
        gmsh.option.setNumber("Mesh.MeshSizeMax", size)
        gmsh.option.setNumber("Mesh.MeshSizeFromCurvature", 40)
        gmsh.option.setNumber("Mesh.Binary", 1)
        gmsh.model.mesh.generate(2)
        gmsh.write("shape.stl")
    report = topocad("convert", "shape.stl", "-o", "a.step")
    assert (report["planar_faces"], report["faceted"]) == (planes, False)
    assert report["faces"] < 100
    assert report["max_deviation"] < 0.15  # which a rounded crease would pass
    solid = sound_solid("a.step", IS_THOROUGH or report["faces"] < 40)
    assert solid.volume == pytest.approx(watertight_volume(read_stl("shape.stl")), rel=1e-3)


def test_an_iso_surface_gets_its_planes_back(topocad):
    topocad("convert", CANTILEVER, "--unit", "cm", "-o", "iso.stl")
    report = topocad("convert", "iso.stl", "-o", "a.step")
    assert (report["planar_faces"], report["faceted"], report["unit"]) == (5, False, "cm")
    assert report["faces"] <= 200
    assert sound_solid("a.step", IS_THOROUGH).volume == pytest.approx(
        0.12 * 48 * 24 * 24e3, rel=1e-3
    )


FORMS = {
    "named solid.stl": binary_stl(TETRAHEDRON, b"solid"),
    "inside out.stl": binary_stl(TETRAHEDRON[:, ::-1]),
    "windows.stl": text_stl(TETRAHEDRON).replace("\n", "\r\n").encode("utf-8-sig"),
    "upper.STL": text_stl(TETRAHEDRON).upper().encode("utf-16"),
    "comma.stl": text_stl(TETRAHEDRON).replace(".", ",").encode(),
    "a.obj": b"# hi\nv 0 0 0\nv 2.5 0 0\nv 0 2.5 0 1\nv 0 0 2.5\nvn 0 0 1\n"
    b"f 1 3 2\nf 1//1 2//1 4//1\nf -4 -1 \\\n -2\nf 2/1 3/1 4/1 # end",
}


@pytest.mark.parametrize("name", FORMS)
def test_forms_of_mesh_file(topocad, name):
    Path(name).write_bytes(FORMS[name])
    report = topocad("convert", name, "-o", "a.step")
    assert (report["faces"], report["volume"]) == (4, pytest.approx(2.5**3 / 6))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (binary_stl(TETRAHEDRON)[:-9], "truncated"),
        (text_stl(TETRAHEDRON)[:-60].encode(), "truncated"),
        (binary_stl(TETRAHEDRON[1:]), "is open near"),
        (binary_stl(TETRAHEDRON * [1, 1, np.nan]), "finite"),
        (binary_stl(np.vstack([TETRAHEDRON, TETRAHEDRON + 0.5])), "repair"),
    ],
    ids=range(5),
)
def test_faulty_meshes(topocad, content, cause):
    Path("a.stl").write_bytes(content)
    assert cause in topocad.refuses("convert", "a.stl", "-o", "a.step")


def test_field_options_are_not_ignored(topocad):
    assert "--spacing" in topocad.refuses(
        "convert", "a.stl", "--spacing", 2, "-o", "a.step", code=2
    )
