"""Thresholds, iso-surfaces and morphology, against VTK, OpenCV and SciPy."""

from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
import vtk
from library import convert_to_mesh
from measure import Job, Result, Values, best_time, example, race
from scipy import ndimage
from topocad import Context, Field
from vtk.util.numpy_support import numpy_to_vtk


def flying_edges(values: Values, threads: int) -> Job:
    """Without normals, gradients or scalars, which is its fastest."""
    vtk.vtkSMPTools.SetBackend("STDThread")
    vtk.vtkSMPTools.Initialize(threads)
    image = vtk.vtkImageData(dimensions=values.shape[::-1])
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    edges = vtk.vtkFlyingEdges3D(compute_normals=0, compute_gradients=0, compute_scalars=0)
    edges.SetInputData(image)
    edges.SetValue(0, 0.5)
    return lambda: (edges.Modified(), edges.Update())


def conversion(values: Values) -> Job:
    field = Field(values)
    return lambda: convert_to_mesh(field)


def surfaces(values: Values, threads: int) -> Iterator[Result]:
    peer, nodes = flying_edges(values, threads), Field(values, location="nodes")
    yield race(
        "iso-surface, speed over flying edges",
        lambda: nodes.threshold(0.5).to_mesh(),
        peer,
        2,
    )
    yield race("densities to mesh, speed over flying edges", conversion(values), peer, 0.5)


def closing(values: Values, threads: int) -> Iterator[Result]:
    plate = example("michell", (4096, 4096))
    flat = Field(plate, axes="x,y", location="nodes").threshold(0.5)
    solid = Field(values, location="nodes").threshold(0.5)
    pixels, voxels = (plate > 0.5).astype(np.uint8), values > 0.5
    cv2.setNumThreads(threads)
    yield race(
        "2D closing, speed over OpenCV",
        lambda: flat.morph("close"),
        lambda: cv2.morphologyEx(pixels, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8)),
        5,
        rounds=10,
    )
    yield race(
        "3D closing, speed over SciPy",
        lambda: solid.morph("close"),
        lambda: ndimage.binary_closing(voxels, np.ones((3, 3, 3), bool)),
        50,
        rounds=1,
    )


def scaling(values: Values, threads: int) -> Iterator[Result]:
    with Context(threads=threads) as context:
        mesh = convert_to_mesh(Field(values))
    mesh_bytes = 24 * mesh.info.vertices + 12 * mesh.info.triangles
    yield Result(
        "densities to mesh, extra bytes a cell",
        (context.peak_bytes - mesh_bytes) / values.size,
        6,
        False,
    )
    small, large = (
        best_time(conversion(example("cantilever-48", (n, n, n)))) / n**3 for n in (256, 512)
    )
    yield Result(
        "densities to mesh, time a cell at 512^3 over that at 256^3", large / small, 1.25, False
    )


def run(build: Path, threads: int) -> Iterator[Result]:
    values = example("cantilever-48", (384, 192, 192))
    yield from surfaces(values, threads)
    yield from closing(values, threads)
    yield from scaling(values, threads)
