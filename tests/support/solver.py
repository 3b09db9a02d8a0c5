"""CalculiX runs of a cantilever under its own weight, clamped at x = 0."""

import re
import subprocess
from pathlib import Path

import numpy as np
from judges import in_gmsh

GRAVITY = 9810


def nodes_of(deck):
    rows = re.search(r"\*NODE.*\n([^*]*)", deck)[1]
    return np.array([row.split(",") for row in rows.splitlines()], float)


def node_set(name, rows):
    return f"*NSET, NSET={name}\n" + "".join(f"{int(row[0])},\n" for row in rows)


def sag(deck, is_watched, freedoms=6):
    """The mean drop of the nodes that a test on x, y and z picks, and the mass that is carried."""
    nodes = nodes_of(deck)
    Path("job.inp").write_text(
        deck
        + node_set("ROOT", nodes[nodes[:, 1] < 1e-6])
        + node_set("TIP", nodes[is_watched(*nodes[:, 1:].T)])
        + f"*STEP\n*STATIC\n*BOUNDARY\nROOT, 1, {freedoms}\n"
        + f"*DLOAD\nEALL, GRAV, {GRAVITY}, 0, 0, -1\n*NODE PRINT, NSET=TIP\nU\n"
        + "*EL PRINT, ELSET=EALL, TOTALS=ONLY\nEMAS\n*END STEP\n"
    )
    said = subprocess.run(["ccx", "job"], capture_output=True, text=True, timeout=600).stdout
    assert "Job finished" in said, said
    assert "ERROR" not in said, said
    moves, rest = Path("job.dat").read_text().split("total mass")[:2]
    drops = [-float(row.split()[3]) for row in moves.splitlines() if len(row.split()) == 4]
    return np.mean(drops), float(rest.splitlines()[2])


def solid_deck(step, size):
    """Ten-node tetrahedra of the default material, from Gmsh."""
    with in_gmsh(step) as gmsh:
        gmsh.option.setNumber("Mesh.MeshSizeMax", size)
        gmsh.model.mesh.generate(3)
        gmsh.model.mesh.setOrder(2)
        numbers, points, _ = gmsh.model.mesh.getNodes()
        cells = gmsh.model.mesh.getElementsByType(11)[1].reshape(-1, 10)[:, [*range(8), 9, 8]]
    nodes = zip(numbers, points.reshape(-1, 3), strict=True)
    return (
        "*NODE\n"
        + "".join(f"{n}, {x:.9g}, {y:.9g}, {z:.9g}\n" for n, (x, y, z) in nodes)
        + "*ELEMENT, TYPE=C3D10, ELSET=EALL\n"
        + "".join(f"{n}, {', '.join(map(str, cell))}\n" for n, cell in enumerate(cells, 1))
        + "*MATERIAL, NAME=ABS\n*ELASTIC\n2300, 0.35\n*DENSITY\n1.05e-9\n"
        + "*SOLID SECTION, ELSET=EALL, MATERIAL=ABS\n"
    )
