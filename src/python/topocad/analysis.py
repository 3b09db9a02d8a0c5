"""Analysis meshes: shells on a thin part's mid-surface and beams on its wires, for solvers."""

from functools import cached_property
from os import fsencode

from . import _capi
from ._handle import Handle, counted
from ._marshal import FilePath, Integers, Reals, Vector, extension, fill
from ._writing import picture
from .context import call
from .reports import AnalysisMeshInfo, AnalysisProperty


class AnalysisMesh(Handle):
    """Triangles and two-node beams on shared nodes, from `Part.to_analysis_mesh`."""

    _free = _capi.analysis_mesh_free

    def __init__(self) -> None:
        raise TypeError("an AnalysisMesh comes from Part.to_analysis_mesh")

    @cached_property
    def info(self) -> AnalysisMeshInfo:
        """Its counts, area, mass and worst triangle."""
        return self._report(AnalysisMeshInfo, _capi.analysis_mesh_get_info)

    def nodes(self) -> Reals:
        """A row of x, y and z for each node."""
        return self._copy(_capi.analysis_mesh_copy_nodes, shape=(self.info.nodes, 3), dtype=float)

    def triangles(self) -> Integers:
        """A row of three nodes and a property for each triangle."""
        return self._copy(_capi.analysis_mesh_copy_triangles, shape=(self.info.triangles, 4))

    def beams(self) -> Integers:
        """A row of two nodes and a property for each beam."""
        return self._copy(_capi.analysis_mesh_copy_beams, shape=(self.info.beams, 3))

    def properties(self) -> list[AnalysisProperty]:
        """The element set, and the thickness or diameter, of each property."""
        get = _capi.analysis_mesh_get_property
        return [self._report(AnalysisProperty, get, i) for i in range(self.info.properties)]

    def check(self) -> None:
        """Raises, naming the place, unless it meets the rules of mould-flow solvers."""
        call(_capi.analysis_mesh_check, self)

    def save(
        self,
        path: FilePath,
        *,
        name: str | None = None,
        quadratic: bool = False,
        view: Vector | None = None,
        size: tuple[int, int] | None = None,
    ) -> None:
        """Writes Abaqus and CalculiX (.inp), Nastran (.bdf, .nas), Gmsh (.msh) or VTK (.vtu), or
        draws a .png. `quadratic` gives a .inp six-node shells, which bend truly on a coarse mesh.
        """
        if extension(path) == ".png":
            call(_capi.analysis_mesh_write_picture, self, fsencode(path), picture(view, size))
        else:
            options = fill(_capi.WriteOptions, name=name, is_quadratic=quadratic)
            call(_capi.analysis_mesh_write, self, fsencode(path), options)

    def __repr__(self) -> str:
        info = self.info
        triangles, beams = counted(info.triangles, "triangle"), counted(info.beams, "beam")
        return self._show(triangles, beams, f"size {info.mesh_size:g} {info.unit}")
