"""Triangle meshes."""

from collections.abc import Sequence
from functools import cached_property
from os import fsencode
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import Colour, FilePath, Integers, Reals, Vector, choose, extension, fill
from ._writing import picture
from .choices import Side, Unit
from .context import call
from .reports import MeshInfo

if TYPE_CHECKING:
    from .brep import Brep


class Mesh(Handle):
    """Triangles on shared vertices, from rows of x, y and z and rows of three vertex numbers.

    Vertices at the same place are joined, and triangles are turned to face outwards.
    """

    _free = _capi.mesh_free

    def __init__(
        self, vertices: ArrayLike, triangles: ArrayLike, *, first_index: int = 0, unit: Unit = "mm"
    ) -> None:
        code = choose(_capi.UNIT, unit, "unit")
        self._create(_capi.mesh_create, vertices, triangles, first_index, code)

    @classmethod
    def load(cls, path: FilePath, *, unit: Unit | None = None) -> "Mesh":
        """Reads STL or OBJ. `unit` says what its numbers measure."""
        return cls._make(_capi.mesh_read, fsencode(path), fill(_capi.ReadOptions, unit=unit))

    @cached_property
    def info(self) -> MeshInfo:
        """Its counts, volume, area and bounding box."""
        return self._report(MeshInfo, _capi.mesh_get_info)

    @property
    def volume(self) -> float:
        """The volume of the material."""
        return self.info.volume

    def vertices(self) -> Reals:
        """A row of x, y and z for each vertex."""
        return self._copy(_capi.mesh_copy_vertices, shape=(self.info.vertices, 3), dtype=np.float64)

    def triangles(self) -> Integers:
        """A row of three vertices for each triangle, anticlockwise seen from outside."""
        return self._copy(_capi.mesh_copy_triangles, shape=(self.info.triangles, 3))

    def faces(self) -> Integers:
        """For each triangle, the face of the B-rep that it came from, or else 0."""
        return self._copy(_capi.mesh_copy_faces, shape=self.info.triangles)

    def check(self) -> None:
        """Raises, naming the place, unless it is closed, manifold and does not cross itself."""
        call(_capi.mesh_check, self)

    def mirror(self, side: Side) -> "Mesh":
        """Completes a half model across a side of its bounding box."""
        return Mesh._make(_capi.mesh_mirror, self, choose(_capi.SIDE, side, "side"))

    def fit(self, tolerance: float | None = None) -> "Brep":
        """Fits a solid of planes and smooth faces, with the same volume. 0 keeps the facets."""
        from .brep import Brep

        return Brep._make(_capi.mesh_fit, self, fill(_capi.MeshFitOptions, tolerance=tolerance))

    def save(
        self,
        path: FilePath,
        *,
        name: str | None = None,
        view: Vector | None = None,
        size: tuple[int, int] | None = None,
        face_colours: Sequence[Colour] | None = None,
    ) -> None:
        """Writes .stl or .obj, or draws a .png of `size` pixels from the direction `view`."""
        if extension(path) == ".png":
            call(_capi.mesh_write_picture, self, fsencode(path), picture(view, size, face_colours))
        else:
            call(_capi.mesh_write, self, fsencode(path), fill(_capi.WriteOptions, name=name))

    def __repr__(self) -> str:
        volume = f"volume {self.volume:g} {self.info.unit}^3"
        return self._show(counted(self.info.triangles, "triangle"), volume)
