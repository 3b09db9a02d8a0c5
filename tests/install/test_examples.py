"""The examples, built against an installed copy as their own comments say."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from command import MICHELL, ROOT
from installed import shell_with
from judges import draw, in_gmsh, sound_solid
from solver import node_set, nodes_of

EXAMPLES = ROOT / "examples"
WARNINGS = "-Wall -Wextra -pedantic -Werror"


def figures(unit, output):
    return [float(number) for number in re.findall(rf"([\d.]+) ?{re.escape(unit)}", output)]


def plane_stress_deck(step):
    """Six-node triangles on the top of the SIMP example's plate, from Gmsh."""
    with in_gmsh(step) as gmsh:
        gmsh.option.setNumber("Mesh.MeshSizeMax", 0.6)
        gmsh.option.setNumber("Mesh.SecondOrderLinear", 1)
        gmsh.model.mesh.generate(2)
        gmsh.model.mesh.setOrder(2)
        ((_, top),) = gmsh.model.getEntitiesInBoundingBox(-9, -9, 1.9, 99, 99, 2.1, 2)
        numbers, points, _ = gmsh.model.mesh.getNodes(2, top, includeBoundary=True)
        cells = gmsh.model.mesh.getElementsByType(9, top)[1].reshape(-1, 6)
    nodes = dict(zip(numbers, points.reshape(-1, 3), strict=True))
    return (
        "*NODE\n"
        + "".join(f"{n}, {x:.9f}, {y:.9f}, 0\n" for n, (x, y, _) in nodes.items())
        + "*ELEMENT, TYPE=CPS6, ELSET=EALL\n"
        + "".join(f"{n}, {', '.join(map(str, cell))}\n" for n, cell in enumerate(cells, 1))
        + "*MATERIAL, NAME=ABS\n*ELASTIC\n2300, 0.35\n*SOLID SECTION, ELSET=EALL, MATERIAL=ABS\n2\n"
    )


def stiffness_by_calculix(step):
    """In N/mm, under the SIMP example's clamp and load."""
    deck = plane_stress_deck(step)
    nodes = nodes_of(deck)
    tip = nodes[(nodes[:, 1] > 60 - 1e-6) & (abs(nodes[:, 2] - 15) <= 1)]
    Path("job.inp").write_text(
        deck
        + node_set("ROOT", nodes[nodes[:, 1] < 1e-6])
        + node_set("TIP", tip)
        + f"*STEP\n*STATIC\n*BOUNDARY\nROOT, 1, 2\n*CLOAD\nTIP, 2, {1 / len(tip):.9f}\n"
        + "*NODE PRINT, NSET=TIP\nU\n*END STEP\n"
    )
    subprocess.run(["ccx", "job"], capture_output=True, check=True)
    return 1 / np.loadtxt("job.dat", skiprows=3)[:, 2].mean()


def test_the_optimiser_in_c(cmake_prefix, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    flags = f"-O2 -std=c99 {WARNINGS} $(pkg-config --cflags --libs topocad) -lm"
    output = shell_with(cmake_prefix, f"cc '{EXAMPLES}/simp/simp.c' {flags}; ./a.out", tmp_path)
    volume = sound_solid(tmp_path / "cantilever.step").volume
    assert [*figures("mm^3", output), volume] == pytest.approx([0.4 * 60 * 30 * 2] * 3, rel=1e-3)
    penalised, linear, solid = figures("N/mm", output)
    assert solid == pytest.approx(stiffness_by_calculix(tmp_path / "cantilever.step"), rel=0.01)
    assert figures("%", output) == pytest.approx(
        100 * solid / np.array([penalised, linear]), abs=0.1
    )
    assert penalised < 0.95 * linear < solid


def test_the_caller_in_fortran(cmake_prefix, tmp_path):
    flags = f"-std=f2008 {WARNINGS} $(pkg-config --libs topocad)"
    script = f"gfortran '{EXAMPLES}/fortran/bracket.f90' {flags}; ./a.out"
    output = shell_with(cmake_prefix, script, tmp_path)
    solid = sound_solid(tmp_path / "bracket.step", may_be_slow=False)
    assert figures("mm^3", output) == pytest.approx([solid.volume] * 2, rel=1e-3)
    assert solid.box == pytest.approx(np.array([[0, 0, 0], [32, 20, 6]]), abs=0.01)
    (mass,) = draw(tmp_path / "bracket.step", "vprops part 1e-7")
    centre = np.array(re.findall(r"[XYZ] = *(\S+)", mass)[:3], float)
    whole = 32 * 20 * 6
    hole = (whole * solid.box[1] / 2 - solid.volume * centre) / (whole - solid.volume)
    assert hole == pytest.approx([9, 12, 3], abs=0.1)
    refusal = shell_with(cmake_prefix, "! ./a.out absent/bracket.step 2>&1", tmp_path)
    assert re.match(r"bracket: .*absent/bracket\.step", refusal)


def test_the_project_in_cpp(cmake_prefix, tmp_path):
    script = f"cmake -G Ninja '{EXAMPLES}/cpp' -DCMAKE_CXX_FLAGS='{WARNINGS}'; ninja"
    shell_with(cmake_prefix, script, tmp_path)
    output = shell_with(cmake_prefix, f"./to-step '{MICHELL}' michell.step", tmp_path)
    volume = sound_solid(tmp_path / "michell.step", may_be_slow=False).volume
    expected = np.load(MICHELL).sum(dtype=float)
    assert [*figures("mm^3", output), volume] == pytest.approx([expected] * 2, rel=1e-3)
    refusal = shell_with(cmake_prefix, "! ./to-step absent.npy none.step 2>&1", tmp_path)
    assert re.match(r"to-step: .*absent\.npy", refusal)
