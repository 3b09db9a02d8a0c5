"""Details of drawings."""

from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from command import real_data
from drawings import area_of, drawing, loops_of
from judges import in_gmsh

PAPERS = ["--resolution", 512, "--cutoff", 0.042, "--distance", 1.5]


def polygon(path, *loops, circles=(), angle=0):
    """Corners may have a bulge."""
    turn = np.exp(1j * angle)

    def turned(x, y, bulge=0):
        return (complex(x, y) * turn).real, (complex(x, y) * turn).imag, bulge

    with drawing(path) as space:
        for loop in loops:
            space.add_lwpolyline([turned(*corner) for corner in loop], "xyb", close=True)
        for x, y, radius in circles:
            space.add_circle(turned(x, y)[:2], radius)
    return path


def gripper(path, has_details=True, angle=0):
    """A handle with a large and a small hole, and two toothed jaws."""
    teeth = [(96 - 1.1 * i, 12 - 2.2 * (i % 2)) for i in range(23)] if has_details else []
    half = [(0, 10), (40, 10), (55, 30), (100, 26), (100, 12), *teeth, (64, 12)]
    outline = [*[(x, -y) for x, y in half[:-1]], (64, -12, -1), *half[::-1]]
    circles = [(25, 0, 5), (8, 0, 0.9)][: 1 + has_details]
    return polygon(path, outline, circles=circles, angle=angle)


def entities_of(path):
    def key(entity):
        if entity.dxftype() == "LINE":
            return sorted(
                tuple(np.round(p.xyz, 8) + 0.0) for p in (entity.dxf.start, entity.dxf.end)
            )
        return [tuple(np.round([*entity.dxf.center.xyz, entity.dxf.radius], 8) + 0.0)]

    space = ezdxf.readfile(path).modelspace()
    for polyline in space.query("LWPOLYLINE"):
        polyline.explode()
    return sorted(map(key, space))


def triangles_of(path):
    with in_gmsh() as gmsh:
        geometry = gmsh.model.occ
        rims = []
        for loop in loops_of(path, 0.05):
            points = [geometry.addPoint(*point, 0) for point in loop]
            lines = map(geometry.addLine, points, np.roll(points, -1))
            rims.append(geometry.addCurveLoop(list(lines)))
        geometry.addPlaneSurface(rims)
        geometry.synchronize()
        gmsh.option.setNumber("Mesh.MeshSizeMax", 5)
        gmsh.model.mesh.generate(2)
        return len(gmsh.model.mesh.getElementsByType(2)[0])


@pytest.mark.parametrize("angle", [0, 0.7])
@pytest.mark.parametrize("options", [PAPERS, ["--feature-size", 3]])
def test_the_gripper_loses_exactly_its_teeth_and_small_hole(topocad, options, angle):
    report = topocad("defeature", gripper("in.dxf", angle=angle), *options, "-o", "out.dxf")
    assert entities_of("out.dxf") == entities_of(gripper("plain.dxf", False, angle))
    changes = sorted(detail["area_change"] for detail in report["details"])
    assert changes == pytest.approx([-11 * 2.42, -11 * 2.42, 0.81 * np.pi])
    assert report["removed"] == 3


def test_the_gripper_needs_fewer_triangles(topocad):
    topocad("defeature", gripper("in.dxf"), *PAPERS[:4], "--remove-fraction", 0, "-o", "same.dxf")
    topocad("defeature", "in.dxf", *PAPERS, "-o", "out.dxf")
    before, after = triangles_of("same.dxf"), triangles_of("out.dxf")
    print(f"triangles: {before} to {after}")
    assert after <= 0.66 * before


def test_the_papers_collapse(topocad):
    notched = [(0, 0), (20, 0), (20, 1), (22, 1), (22, 0), (60, 0), (60, 40), (0, 40)]
    options = ["--feature-size", 3, "--method", "paper", "--force", "1,2,3"]
    topocad("defeature", polygon("in.dxf", notched), *options, "-o", "out.dxf")
    (loop,) = loops_of("out.dxf")
    assert loop == pytest.approx(np.array([(0, 0), (21, 2 / 3), (60, 0), (60, 40), (0, 40)]))


BOX = [(60, 0), (60, 40), (0, 40)]
QUARTER = np.tan(np.pi / 8)


def cogs(count, radii):
    angles = np.arange(4 * count) * np.pi / (2 * count)
    return np.c_[np.cos(angles), np.sin(angles)] * np.tile(np.repeat(radii, 2), count)[:, None]


@pytest.mark.parametrize(
    ("outline", "edges", "area"),
    [
        ([(0, 1), (1, 0), *BOX], 4, 2400),
        ([(0, 1, QUARTER), (1, 0), *BOX], 4, 2400),
        ([(0, 9, QUARTER), (9, 0), *BOX], 5, 2400 - 81 * (1 - np.pi / 4)),
        ([(0, 0), (20, 0, -1), (22, 0), *BOX], 4, 2400),
        ([(0, 0), (20, 0), (20, 30), (21, 30), (21, 0), *BOX], 8, 2370),
        ([(0, 0), (20, 0), (20, -30), (21, -30), (21, 0), *BOX], 8, 2430),
        ([(20, 1, np.tan(np.arctan2(1, -20) / 2)), (20, -1), (19, 0)], 1, 401 * np.pi),
        (cogs(50, [30, 31.5]), 1, None),
    ],
    ids=["chamfer", "fillet", "large round", "nick", "slot", "web", "nicked disc", "gear"],
)
def test_what_goes_and_what_stays(topocad, outline, edges, area):
    report = topocad("defeature", polygon("in.dxf", outline), "--feature-size", 3, "-o", "out.dxf")
    assert report["edges"] == edges
    assert area_of("out.dxf") == pytest.approx(area or report["original_area"], rel=1e-5)


def test_a_mend_neither_crosses_nor_swallows(topocad):
    notched = [(0, 0), (20, 0), (20, 2), (22, 2), (22, 0), *BOX]
    for other in [[(20.5, -20), (21.5, -20), (21, 1)], [(20.5, 0.5), (21.5, 0.5), (21, 1.5)]]:
        path = polygon("in.dxf", notched, other)
        report = topocad("defeature", path, "--feature-size", 3, "--protect", "8,9,10")
        assert report["removed"] == 0
        assert "would_cross" in [detail["outcome"] for detail in report["details"]]


def test_protecting_and_forcing(topocad):
    path = polygon("in.dxf", [(0, 0), *BOX], circles=[(9, 9, 1), (20, 9, 1), (40, 20, 9)])
    report = topocad("defeature", path, "--feature-size", 3, "--protect", 4, "--force", 6)
    outcomes = {detail["entities"][0]: detail["outcome"] for detail in report["details"]}
    assert outcomes == {4: "protected", 5: "removed", 6: "removed"}
    assert "no entity 7" in topocad.refuses("defeature", path, "--feature-size", 3, "--force", 7)


def test_random_outlines_never_cross(topocad):
    random = np.random.default_rng(2)
    for index in range(30):
        angles = np.sort(random.uniform(0, 2 * np.pi, 120))
        radii = (
            30 + 8 * np.sin(3 * angles) + random.uniform(-3, 3, 120) * (random.random(120) < 0.6)
        )
        path = polygon("in.dxf", np.c_[np.cos(angles), np.sin(angles)] * radii[:, None])
        options = [
            "--feature-size",
            random.uniform(1, 7),
            "--method",
            ["default", "paper"][index % 2],
        ]
        report = topocad("defeature", path, *options, "-o", "out.dxf")
        assert topocad("info", "out.dxf")["area"] == pytest.approx(report["area"])
        if index % 2 == 0:
            change = sum(detail["area_change"] for detail in report["details"] if detail["removed"])
            assert report["area"] - report["original_area"] == pytest.approx(change, abs=0.05)


def test_the_filtered_outline_and_the_sheet(topocad):
    path = polygon("in.dxf", circles=[(5, 7, 20), (5, 7, 1)])
    outputs = ["--filtered", "filtered.dxf", "-o", "a<b.svg"]
    topocad("defeature", path, "--feature-size", 3, *outputs)
    (loop,) = loops_of("filtered.dxf")
    assert np.linalg.norm(loop - [5, 7], axis=1) == pytest.approx(20, abs=0.04)
    texts = [text.text for text in ElementTree.parse("a<b.svg").findall(".//{*}text")]
    assert [text.split()[0] for text in texts] == ["Filtered"] * 3 + ["Mean", "Details:", "Result"]


def test_our_own_conversion_loses_its_pinholes(topocad):
    x, y = np.indices((80, 120))
    ring = (np.hypot(x - 40, y - 60) < 35) & (np.hypot(x - 40, y - 60) > 12)
    topocad("convert", 1.0 * (ring & (np.hypot(x - 40, y - 36) > 1.9)), "-o", "in.dxf")
    report = topocad("defeature", "in.dxf", "--feature-size", 6, "-o", "out.dxf")
    assert (report["original_loops"], report["loops"]) == (3, 2)
    assert area_of("out.dxf") == pytest.approx(ring.sum(), rel=2e-3)


def test_sizes_that_cannot_work(topocad):
    path = polygon("in.dxf", [(0, 0), *BOX], circles=[(9, 9, 0.01)])
    coarse = ["defeature", path, "--resolution", 64]
    assert "raise the resolution to" in topocad.refuses(*coarse, "--feature-size", 0.5)
    assert "edge at (9, 9, 0) is too small" in topocad(*coarse, "--cutoff", 0.1)["warnings"][0]
    assert "raise the feature size" in topocad.refuses("defeature", path, "--feature-size", 1e-4)
    assert "whole shape" in topocad.refuses("defeature", path, "--feature-size", 500)
    assert "--feature-size or --cutoff" in topocad.refuses("defeature", path, code=2)


@pytest.mark.parametrize("options", [["--feature-size", 0.1], ["--feature-size", 0.15]])
def test_the_wrench(topocad, options):
    path = real_data("dxf/wrench.dxf")
    report = topocad("defeature", path, *options, "-o", "out.dxf")
    outside, opening = sorted(loops_of("out.dxf", 0.01), key=lambda loop: loop[:, 0].min())
    assert len(opening) <= 7
    assert np.ptp(opening, axis=0) == pytest.approx([1.17, 0.62], abs=0.02)
    for notch in [(3.11, 4.729), (4.267, 4.803), (4.426, 4.72)]:
        assert np.linalg.norm(outside - notch, axis=1).min() < 1e-3
    assert report["area"] == pytest.approx(report["original_area"], rel=0.015)
