"""Sampling graded objects against NumPy, mesh distances against VTK, and a stack's memory."""

import json
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import topocad
import vtk
from library import convert_to_mesh, sample_into
from measure import ROOT, Result, race
from numpy.typing import NDArray
from vtk.util import numpy_support

Reals = NDArray[np.float64]
Model = Callable[[Reals, Reals, Reals], tuple[Reals, NDArray[np.bool_]]]
PIPE = ROOT / "examples" / "graded" / "pipe.json"
SIDE = 256


def save_model(path: Path, top: object) -> Path:
    materials: dict[str, object] = {"first": {}, "second": {}}
    model = {"format": "topocad-graded", "version": 1, "materials": materials, "object": top}
    path.write_text(json.dumps(model))
    return path


# Each model in NumPy gives the second material's share, and what is inside.
def pipe(x: Reals, y: Reals, z: Reals) -> tuple[Reals, NDArray[np.bool_]]:
    r = np.sqrt(x * x + y * y)
    return np.clip((r - 21) / 8, 0, 1), (r > 20) & (r <= 30) & (z >= 0) & (z <= 60)


BALL = {"kind": "sphere", "origin": [0, 0, 30], "radius": 20}
BLOCK = {"kind": "box", "origin": [-30, -30, 0], "extents": [60, 60, 60]}
BOTH = ["first", "second"]
JOINT = {
    "shape": {
        "kind": "union",
        "operands": [
            BALL,
            {"kind": "cone", "radius": 12, "top_radius": 6, "height": 30},
            {"kind": "torus", "origin": [0, 0, 30], "radius": 23, "tube_radius": 6},
        ],
    },
    "composition": {
        "kind": "spherical",
        "origin": [0, 0, 30],
        "materials": BOTH,
        "grading": "formula",
        "formulas": ["rest", "clamp((r - 5) / 20, 0, 1)^2"],
    },
}


def joint(x: Reals, y: Reals, z: Reals) -> tuple[Reals, NDArray[np.bool_]]:
    across, up = x * x + y * y, (z - 30) ** 2
    r, radius = np.sqrt(across + up), np.sqrt(across)
    cone = (radius <= 12 - 0.2 * z) & (z >= 0) & (z <= 30)
    return np.clip((r - 5) / 20, 0, 1) ** 2, (r <= 20) | cone | ((radius - 23) ** 2 + up <= 36)


INSERT = {
    "kind": "partition",
    "operands": [{"shape": BLOCK, "material": "first"}, {"shape": BALL, "material": "second"}],
    "alpha": 0,
    "blend_distances": [4, 0],
}


def insert(x: Reals, y: Reals, z: Reals) -> tuple[Reals, NDArray[np.bool_]]:
    r = np.sqrt(x * x + y * y + (z - 30) ** 2)
    return np.clip((24 - r) / 4, 0, 1), (abs(x) <= 30) & (abs(y) <= 30) & (z >= 0) & (z <= 60)


def race_sampling(name: str, path: Path, model: Model) -> Result:
    """NumPy goes layer by layer, which keeps its arrays in the cache."""
    hobject, h = topocad.HObject.load(path), 60 / SIDE
    ours, theirs = np.ones((2, 2, SIDE, SIDE, SIDE), np.float32)
    centres = (np.arange(SIDE) + 0.5) * h
    x, y = np.meshgrid(centres - 30, centres - 30)

    def sample() -> None:
        sample_into(ours, hobject, origin=(-30, -30, 0), spacing=(h, h, h))

    def sample_in_numpy() -> None:
        for layer, z in enumerate(centres):
            share, is_inside = model(x, y, np.full_like(x, z))
            theirs[0, layer] = (1 - share) * is_inside
            theirs[1, layer] = share * is_inside

    result = race(f"sample {SIDE}^3, speed over NumPy's: {name}", sample, sample_in_numpy, 5, 2)
    assert np.mean(abs(ours - theirs) > 1e-6) < 1e-6
    return result


def race_distances(folder: Path, name: str, points: Reals) -> Result:
    """Signed distances from a cantilever's iso-surface, with both sides' trees built before."""
    field = topocad.Field(np.load(ROOT / "examples" / "cantilever-48.npy").astype(np.float32))
    convert_to_mesh(field).save(folder / "part.stl")
    reader = vtk.vtkSTLReader()
    reader.SetFileName(str(folder / "part.stl"))
    reader.Update()
    peer = vtk.vtkImplicitPolyDataDistance()
    peer.SetInput(reader.GetOutput())
    bounds = np.reshape(reader.GetOutput().GetBounds(), (3, 2))
    points = bounds[:, 0] + (1.2 * points - 0.1) * (bounds[:, 1] - bounds[:, 0])
    given, theirs = numpy_support.numpy_to_vtk(points), vtk.vtkDoubleArray()

    shape = topocad.Shape(topocad.Mesh.load(folder / "part.stl"))
    ours = shape.nearest(points)[1]
    result = race(
        f"mesh distances, speed over VTK's: {name}",
        lambda: shape.nearest(points),
        lambda: peer.FunctionValue(given, theirs),
        5,
        2,
    )
    assert np.allclose(abs(ours), abs(numpy_support.vtk_to_numpy(theirs)), atol=1e-5)
    return result


def stream_stack(build: Path, threads: int, folder: Path) -> Result:
    command = [build / "topocad", "grade", PIPE, "--spacing", "0.06", "--slices", folder / "stack"]
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%M", *map(str, command), "--json", "--threads", str(threads)],
        capture_output=True,
        text=True,
        check=True,
    )
    assert json.loads(done.stdout)["voxels"] == [1000] * 3
    megabytes, detail = int(done.stderr.split()[-1]) / 1024, f"{time.perf_counter() - start:.0f} s"
    return Result("peak MB for a stack of 1000^3 voxels", megabytes, 500, False, detail)


def run(build: Path, threads: int) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        yield race_sampling("pipe", PIPE, pipe)
        yield race_sampling("formula", save_model(folder / "joint.json", JOINT), joint)
        yield race_sampling("blend", save_model(folder / "insert.json", INSERT), insert)
        grid = np.stack(np.meshgrid(*[np.linspace(0, 1, 32)] * 3, indexing="ij")[::-1], -1)
        yield race_distances(folder, "grid", grid.reshape(-1, 3))
        yield race_distances(folder, "scattered", np.random.default_rng(1).random((32768, 3)))
        yield stream_stack(build, threads, folder)
