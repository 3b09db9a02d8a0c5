"""Boundary representations: the solids that CAD systems exchange."""

import math
from collections.abc import Sequence
from functools import cached_property
from os import fsencode

from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import Colour, FilePath, Integers, Vector, extension, fill
from ._writing import MESH_FILES, colouring
from .choices import Unit
from .context import call
from .mesh import Mesh
from .reports import BrepInfo


class Brep(Handle):
    """Solids bounded by faces on exact surfaces; or the sheets and wires of a mid-surface.

    Most come from `convert` or `Brep.load`. The constructor takes the tables that
    `topocad_brep_arrays` describes in topocad/brep.h.
    """

    _free = _capi.brep_free

    def __init__(
        self,
        vertices: ArrayLike,
        edges: ArrayLike,
        coedges: ArrayLike,
        faces: ArrayLike,
        geometry: ArrayLike | None = None,
        *,
        first_index: int = 0,
        unit: Unit = "mm",
    ) -> None:
        tables = {"vertices": vertices, "edges": edges, "coedges": coedges, "faces": faces}
        arrays = fill(
            _capi.BrepArrays, **tables, geometry=geometry, first_index=first_index, unit=unit
        )
        self._create(_capi.brep_create, arrays)

    @classmethod
    def load(cls, path: FilePath, *, unit: Unit | None = None) -> "Brep":
        """Reads the solids of a STEP file, in its own unit or converted to `unit`."""
        return cls._make(_capi.brep_read, fsencode(path), fill(_capi.ReadOptions, unit=unit))

    @cached_property
    def info(self) -> BrepInfo:
        """Its counts and volume, and how closely it was fitted."""
        return self._report(BrepInfo, _capi.brep_get_info)

    @property
    def volume(self) -> float:
        """The volume, integrated on the exact surfaces."""
        return self.info.volume

    def face_ids(self) -> Integers:
        """For each face, its entity number in the STEP file, or the id of its part's feature."""
        return self._copy(_capi.brep_copy_face_ids, shape=self.info.faces)

    def to_mesh(self, tolerance: float | None = None) -> Mesh:
        """Triangles within about `tolerance` of the faces; by default 1/5000 of its size."""
        return Mesh._make(_capi.brep_to_mesh, self, math.nan if tolerance is None else tolerance)

    def save(
        self,
        path: FilePath,
        *,
        name: str | None = None,
        face_colours: Sequence[Colour] | None = None,
        tolerance: float | None = None,
        view: Vector | None = None,
        size: tuple[int, int] | None = None,
    ) -> None:
        """Writes .step or .iges; or meshes it to `tolerance` for .stl, .obj or .png.

        STEP and PNG show `face_colours`. `view` and `size` are those of `Mesh.save`.
        """
        if extension(path) in (*MESH_FILES, ".png"):
            mesh = self.to_mesh(tolerance)
            mesh.save(path, name=name, view=view, size=size, face_colours=face_colours)
        else:
            options = fill(_capi.WriteOptions, name=name, **colouring(face_colours))
            call(_capi.brep_write, self, fsencode(path), options)

    def save_cage(self, path: FilePath, *, name: str | None = None) -> None:
        """Writes a fitted solid's layout as .obj quads, for subdivision modellers."""
        call(_capi.brep_write_cage, self, fsencode(path), fill(_capi.WriteOptions, name=name))

    def __repr__(self) -> str:
        info = self.info
        bodies, faces = counted(info.bodies, "body", "bodies"), counted(info.faces, "face")
        return self._show(bodies, faces, f"volume {info.volume:g} {info.unit}^3")
