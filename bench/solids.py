"""Densities to STEP, against marching cubes with OpenCASCADE's sewing and writing."""

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import vtk
from measure import ROOT, Result, example, race
from vtk.util.numpy_support import numpy_to_vtk

CANTILEVER = ROOT / "examples" / "cantilever-48.npy"


def sew_facets(folder: Path) -> None:
    """One face for each triangle, as the free route makes today."""
    values = np.pad(np.load(CANTILEVER), 1)
    image = vtk.vtkImageData(dimensions=values.shape[::-1])
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    cubes = vtk.vtkMarchingCubes(input_data=image)
    cubes.SetValue(0, 0.5)
    writer = vtk.vtkSTLWriter(
        file_name=str(folder / "peer.stl"), input_connection=cubes.GetOutputPort()
    )
    writer.SetFileTypeToBinary()
    writer.Write()
    script = "pload MODELING XSDRAW; readstl facets peer.stl -brep;"
    script += "sewing shell 1e-6 facets; ssolid shell part; stepwrite a part peer.step"
    subprocess.run(["occt-draw", "-b", "-c", script], cwd=folder, check=True, capture_output=True)
    assert (folder / "peer.step").stat().st_size > 1e6


def convert(build: Path, threads: int, field: Path, folder: Path) -> float:
    """Gives the command's peak resident memory in bytes."""
    command = [
        str(build / "topocad"),
        "convert",
        str(field),
        f"--threads={threads}",
        f"-o={folder}/ours.step",
    ]
    done = subprocess.run(["time", "-f", "%M", *command], capture_output=True, check=True)
    assert b"faceted" not in done.stderr
    return 1024.0 * int(done.stderr.split()[-1])


def run(build: Path, threads: int) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        yield race(
            "field to STEP, speed over sewn marching cubes",
            lambda: convert(build, threads, CANTILEVER, folder),
            lambda: sew_facets(folder),
            10,
            rounds=2,
        )
        np.save(folder / "large.npy", example("cantilever-48", (384, 192, 192)))
        yield Result(
            "field to STEP at 384x192x192, peak GB",
            convert(build, threads, folder / "large.npy", folder) / 1e9,
            1,
            False,
        )
