"""Meshing an abstract model, against Gmsh on the same model and size."""

import math
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import gmsh
from measure import ROOT, Result, race
from parts import Plate
from topocad import Part


def load_peer(path: Path, size: float, threads: int) -> None:
    """STEP does not say which shells share edges, so Gmsh joins them first, untimed."""
    gmsh.clear()
    shapes = gmsh.model.occ.importShapes(str(path), highestDimOnly=False)
    gmsh.model.occ.fragment([shape for shape in shapes if shape[0] == 2], [])
    gmsh.model.occ.synchronize()
    gmsh.option.setNumber("General.NumThreads", threads)
    gmsh.option.setNumber("Mesh.MeshSizeMin", size)
    gmsh.option.setNumber("Mesh.MeshSizeMax", size)
    gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)


def mesh_in_peer() -> None:
    gmsh.model.mesh.clear()
    gmsh.model.mesh.generate(2)


def compare(name: str, model: Path, size: float, threads: int) -> Result:
    """Our time includes selecting the abstract model from the merged set."""
    part = Part.load(model)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "abstract.step"
        part.to_abstract_model(size).save(path)
        load_peer(path, size, threads)

    ours = partial(part.to_analysis_mesh, size)
    result = race(f"meshing {name} at {size:g} mm, speed over Gmsh's", ours, mesh_in_peer, 3, 1)
    triangles = ours().info.triangles
    theirs = len(gmsh.model.mesh.getElementsByType(2)[0])
    assert math.isclose(triangles, theirs, rel_tol=0.3)
    result.detail += f"; {triangles} and {theirs} triangles"
    return result


def run(build: Path, threads: int) -> Iterator[Result]:
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    for size in 3, 1:
        yield compare("the mouse", ROOT / "examples/parts/mouse.json", size, threads)
    with tempfile.TemporaryDirectory() as folder:
        yield compare("a plate of 50 features", Plate(50, folder).path, 1, threads)
    gmsh.finalize()
