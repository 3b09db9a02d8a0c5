"""Files that invite a wrong reading give the right values, or are refused."""

from pathlib import Path

import pytest

NODES = "*NODE\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n5,4,0\n"


def two_triangles(first=1, nodes=NODES):
    """The second has three times the area of the first."""
    Path("a.inp").write_text(f"{nodes}*ELEMENT,TYPE=CPS3\n{first},1,3,4\n{first + 1},2,5,3\n")
    return "--mesh", "a.inp"


def saved(text):
    Path("file").write_text(text)
    return "file"


def test_element_numbers_too_large_for_floats(topocad):
    report = topocad("info", saved("90000002,1\n90000001,0\n"), *two_triangles(90000001))
    assert report["mean_density"] == pytest.approx(0.75)


@pytest.mark.parametrize("cell", ["n/a", "#DIV/0!", "about 0.5"])
def test_a_spoilt_first_row_is_no_title(topocad, cell):
    table = saved(f"element,density\n1,{cell}\n2,0.5\n")
    assert "line 2, value 2" in topocad.refuses("info", table, *two_triangles())


def test_a_title_may_start_with_a_number(topocad):
    report = topocad("info", saved("2 elements\n0\n1\n"), *two_triangles())
    assert report["mean_density"] == pytest.approx(0.75)


def test_nan_is_not_an_element_left_out(topocad):
    assert "NaN" in topocad.refuses("info", saved("2,nan\n"), *two_triangles())


def test_cylindrical_nodes_are_refused(topocad):
    mesh = two_triangles(nodes=NODES.replace("*NODE", "*NODE, SYSTEM=C"))
    assert "cylindrical" in topocad.refuses("info", saved("0\n1\n"), *mesh)


@pytest.mark.parametrize(("block", "warnings"), [("*SYSTEM\n9,0,0\n", 1), ("*System\n", 0)])
def test_nodes_that_the_deck_moves_get_a_warning(topocad, block, warnings):
    report = topocad("info", saved("0\n1\n"), *two_triangles(nodes=block + NODES))
    assert sum("*SYSTEM" in warning for warning in report["warnings"]) == warnings


def test_a_very_long_number_is_one_number(topocad):
    mesh = two_triangles(nodes=NODES.replace("5,4,0", f"5,{4:.70f},0"))
    assert topocad("info", saved("0\n1\n"), *mesh)["mean_density"] == pytest.approx(0.75)


def test_overlapping_pieces_do_not_hide_a_missing_one(topocad):
    array = '<CellData><DataArray type="Float32">1</DataArray></CellData>'
    pieces = "".join(f'<Piece Extent="{x} {x + 1} 0 1 0 1">{array}</Piece>' for x in (0, 0, 2))
    image = f'<VTKFile type="ImageData"><ImageData>{pieces}</ImageData></VTKFile>'
    assert "NaN" in topocad.refuses("info", saved(image))


def test_xdmf_counts_nodes_from_its_base_offset(topocad):
    grid = (
        '<Topology Type="Triangle" BaseOffset="2"><DataItem Dimensions="6">2 4 5 3 6 4</DataItem>'
        '</Topology><Geometry Type="XY"><DataItem Dimensions="12">0 0 1 0 1 1 0 1 4 0 9 9'
        '</DataItem></Geometry><Attribute Center="Cell"><DataItem Dimensions="2">0 1</DataItem>'
        "</Attribute>"
    )
    report = topocad("info", saved(f"<Xdmf><Grid>{grid}</Grid></Xdmf>"))
    assert report["mean_density"] == pytest.approx(0.75)
