"""Reading and converting tetrahedral results, against VTK's reader."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import topocad
import vtk
from measure import Result, best_time, example, race
from vtk.util.numpy_support import numpy_to_vtk


def write_tetrahedra(path: Path, scale: int) -> int:
    """The cantilever on 2 x 1 x 1 times `scale` bricks of five tetrahedra. Gives their number."""
    values = example("cantilever-48", (2 * scale, scale, scale))
    image = vtk.vtkImageData(dimensions=[extent + 1 for extent in values.shape])
    densities = numpy_to_vtk(values.ravel("F"), deep=True)
    densities.SetName("density")
    image.GetCellData().SetScalars(densities)
    cutter = vtk.vtkDataSetTriangleFilter(input_data=image)
    vtk.vtkXMLUnstructuredGridWriter(
        file_name=str(path), input_connection=cutter.GetOutputPort()
    ).Write()
    return int(cutter.GetOutput().GetNumberOfCells())


def cost_of_a_cell(threads: int, path: Path, scale: int) -> tuple[float, float]:
    """Seconds and bytes, from the file to a solid."""

    def convert() -> None:
        assert not topocad.convert(path, outputs="brep").brep.info.is_faceted

    cells = write_tetrahedra(path, scale)
    with topocad.Context(threads=threads) as context:
        return best_time(convert, 1) / cells, context.peak_bytes / cells


def run(build: Path, threads: int) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "design.vtu"
        small = cost_of_a_cell(threads, path, 47)
        large = cost_of_a_cell(threads, path, 100)
        yield race(
            "reading 10 million tetrahedra, speed over VTK",
            lambda: topocad.Field.load(path),
            lambda: vtk.vtkXMLUnstructuredGridReader(file_name=str(path)).Update(),
            1,
            rounds=1,
        )
    for index, (name, unit, factor) in enumerate([("time", "us", 1e6), ("memory", "bytes", 1)]):
        detail = f"{factor * large[index]:.3g} and {factor * small[index]:.3g} {unit}"
        yield Result(
            f".vtu to solid, {name} a cell at 10 million over that at 1",
            large[index] / small[index],
            1.25,
            False,
            detail,
        )
