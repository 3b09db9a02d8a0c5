"""Meshing an abstract model, against Gmsh on the same model and size."""

import ctypes
import math
import tempfile
from collections.abc import Iterator
from pathlib import Path

import gmsh
from measure import ROOT, Result, race
from parts import Parts, Plate


class AnalysisOptions(ctypes.Structure):
    _fields_ = (("size", ctypes.c_uint64), ("mesh_size", ctypes.c_double))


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


def compare(library: Parts, name: str, model: Path, size: float, threads: int) -> Result:
    """Our time includes selecting the abstract model from the merged set."""
    part = library.make("part", "part_read", bytes(model), None, ctypes.c_int64(0))
    options = AnalysisOptions(ctypes.sizeof(AnalysisOptions), size)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "abstract.step"
        sheets = library.make("brep", "part_to_abstract_model", part, ctypes.c_double(size))
        library.call("brep_write", sheets, bytes(path), None)
        load_peer(path, size, threads)

    def ours() -> object:
        return library.make("analysis_mesh", "part_to_analysis_mesh", part, ctypes.byref(options))

    result = race(f"meshing {name} at {size:g} mm, speed over Gmsh's", ours, mesh_in_peer, 3, 1)
    info = (ctypes.c_int64 * 3)(24)
    library.call("analysis_mesh_get_info", ours(), info)
    theirs = len(gmsh.model.mesh.getElementsByType(2)[0])
    assert math.isclose(info[2], theirs, rel_tol=0.3)
    result.detail += f"; {info[2]} and {theirs} triangles"
    return result


def run(build: Path, threads: int) -> Iterator[Result]:
    library = Parts(build, threads)
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    for size in 3, 1:
        yield compare(library, "the mouse", ROOT / "examples/parts/mouse.json", size, threads)
    with tempfile.TemporaryDirectory() as folder:
        yield compare(library, "a plate of 50 features", Plate(50, folder).path, 1, threads)
    gmsh.finalize()
