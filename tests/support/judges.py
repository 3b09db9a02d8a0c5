"""Verdicts on our files from code that is not ours: OpenCASCADE, Gmsh and NumPy."""

import re
import subprocess
from collections import Counter
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree


def draw(path, *commands):
    """Loads a solid as `part` in OpenCASCADE's Draw, and gives the output of each command."""
    load = (
        f"igesbrep {{{path}}} part *"
        if str(path).endswith("iges")
        else f"testreadstep {{{path}}} part"
    )
    script = Path(path).with_suffix(".tcl")
    lines = [f'puts "=====[{command}]"' for command in commands]
    script.write_text("\n".join(["pload MODELING XSDRAW", load, *lines, "exit"]))
    text = subprocess.run(
        ["occt-draw", "-b", "-f", script],
        capture_output=True,
        text=True,
        errors="replace",
        timeout=600,
    ).stdout
    answers = text.split("=====")[1:]
    assert len(answers) == len(commands), text
    return answers


def number_after(label, text):
    return float(re.search(label + r"\s*[:=]\s*(\S+)", text)[1])


def sound_solid(path, may_be_slow=True):
    """Measures a STEP or IGES solid, in millimetres, having required it to be valid as written.
    The search for self-intersection takes a tenth of a second for each spline face."""
    valid, crossing, counts, mass, gaps, box = draw(
        path,
        "checkshape part",
        "bopcheck part" if may_be_slow else "nbshapes part",
        "nbshapes part",
        "vprops part 1e-7 -full",
        "tolerance part",
        "bounding part -optimal",
    )
    box = np.array(box.split()[-6:], float).reshape(2, 3)
    assert "seems to be valid" in valid
    assert "seems to be OK" in crossing or not may_be_slow
    assert number_after("MAX", gaps) < 1e-5 * np.linalg.norm(box[1] - box[0])
    uses = Counter(re.findall(r"ORIENTED_EDGE\('',\*,\*,(#\d+)", Path(path).read_text()))
    assert set(uses.values()) <= {2}
    solids, shells, faces = (number_after(kind, counts) for kind in ("SOLID", "SHELL", "FACE"))
    return SimpleNamespace(
        solids=solids, shells=shells, faces=faces, volume=number_after("Mass", mass), box=box
    )


STL_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("extra", "<u2")])


def read_stl(path):
    return np.fromfile(path, STL_RECORD, offset=84)["corners"].astype(float)


def read_obj(path):
    rows = [line.split() for line in Path(path).read_text().splitlines()]
    points = np.array([row[1:] for row in rows if row[0] == "v"], float)
    return points[np.array([row[1:] for row in rows if row[0] == "f"], int) - 1]


def watertight_volume(faces):
    """Requires every edge to be used once each way, with points matched by their coordinates."""
    _, numbers = np.unique(faces.reshape(-1, 3), axis=0, return_inverse=True)
    numbers = numbers.reshape(len(faces), -1)
    starts, ends = numbers.ravel(), np.roll(numbers, -1, axis=1).ravel()
    forward, backward = (np.sort(a * numbers.size + b) for a, b in ((starts, ends), (ends, starts)))
    assert (starts != ends).all()
    assert (np.diff(forward) > 0).all()
    assert (forward == backward).all()
    centred = faces - faces[0, 0]
    return sum(np.linalg.det(centred[:, [0, i - 1, i]]).sum() for i in range(2, faces.shape[1])) / 6


def bodies_and_cavities(triangles):
    numbers = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)[1].reshape(-1, 3)
    links = coo_matrix(
        (np.ones(numbers.size), (numbers.ravel(), numbers[:, 0].repeat(3))),
        shape=[numbers.size] * 2,
    )
    volumes = np.bincount(connected_components(links)[1][numbers[:, 0]], np.linalg.det(triangles))
    return (volumes > 0).sum(), (volumes < 0).sum()


def tessellated(path, deflection):
    stl = Path(path).with_suffix(".occ.stl")
    draw(path, f"incmesh part {deflection} -a 20", f"writestl part {{{stl}}} 1")
    return read_stl(stl)


def distances(points, triangles, candidates=24):
    """From each point to the nearest of the triangles whose centres are nearest. Never too low."""
    _, near = cKDTree(triangles.mean(axis=1)).query(points, min(candidates, len(triangles)))
    corners = triangles[near] - points[:, None, None]
    sides = np.roll(corners, -1, axis=2) - corners
    shares = np.clip(-(corners * sides).sum(-1) / (sides * sides).sum(-1).clip(1e-30), 0, 1)
    to_rim = np.linalg.norm(corners + shares[..., None] * sides, axis=-1).min(axis=2)
    normals = np.cross(sides[:, :, 0], sides[:, :, 1])
    is_over = ((np.cross(corners, sides) * normals[:, :, None]).sum(-1) > 0).all(axis=2)
    to_plane = abs((corners[:, :, 0] * normals).sum(-1)) / np.linalg.norm(normals, axis=-1).clip(
        1e-30
    )
    return np.where(is_over, to_plane, to_rim).min(axis=1)


@contextmanager
def in_gmsh(path=None):
    """Gives the module, started and with a solid loaded."""
    with mock.patch("signal.signal"):  # which it calls, and a test worker's thread may not
        import gmsh

        gmsh.initialize()
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        if path:
            gmsh.model.occ.importShapes(str(path))
            gmsh.model.occ.synchronize()
        yield gmsh
    finally:
        gmsh.finalize()


def seam_angles(gmsh):
    """In degrees, along the edges that two spline faces share."""
    model, angles = gmsh.model, [0]
    for _, edge in model.getEntities(1):
        faces = [f for f in model.getAdjacencies(1, edge)[0] if model.getType(2, f) != "Plane"]
        if len(faces) == 2:
            along = np.linspace(*np.ravel(model.getParametrizationBounds(1, edge)), 11)
            first, second = (
                model.getNormal(f, model.reparametrizeOnSurface(1, edge, along, f)).reshape(-1, 3)
                for f in faces
            )
            angles.extend(np.degrees(np.arccos((first * second).sum(axis=1).clip(-1, 1))))
    return np.array(angles)


def spline_samples(gmsh, count=7):
    """Points all over the spline faces, and the area that each stands for."""
    model, points, areas = gmsh.model, [], []
    for _, face in model.getEntities(2):
        if model.getType(2, face) != "Plane":
            low, high = model.getParametrizationBounds(2, face)
            at = (
                low + (high - low) * (np.indices((count, count)).reshape(2, -1).T + 0.5) / count
            ).ravel()
            slopes = model.getDerivative(2, face, at).reshape(-1, 2, 3)
            points.append(model.getValue(2, face, at).reshape(-1, 3))
            areas.append(np.linalg.norm(np.cross(slopes[:, 0], slopes[:, 1]), axis=1))
    return np.concatenate(points), np.concatenate(areas)


def faults_of(path):
    """As OpenCASCADE sees it."""
    valid, gaps, box = draw(path, "checkshape part", "tolerance part", "bounding part -optimal")
    low, high = np.array(box.split()[-6:], float).reshape(2, 3)
    faults = {
        "invalid": "seems to be valid" not in valid,
        "gaps": number_after("MAX", gaps) > 1e-5 * np.linalg.norm(high - low),
    }
    return {fault for fault, has_it in faults.items() if has_it}
