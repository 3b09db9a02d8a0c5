"""Contours: closed planar loops, and the solids made from them."""

import ctypes
import math
from dataclasses import dataclass
from functools import cached_property
from os import fsencode
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import FilePath, Reals, Vector, choose, fill, record
from .brep import Brep
from .choices import Method, Unit
from .context import call
from .errors import ArgumentError
from .mesh import Mesh
from .reports import ContoursInfo, Loop

if TYPE_CHECKING:
    from .field import Field


@dataclass(frozen=True, eq=False)
class Curve:
    """A clamped B-spline, as `scipy.interpolate.BSpline(knots, points, degree)` takes it."""

    degree: int
    points: Reals
    """Control points, along the two axes that follow the section's normal in the cycle x, y, z."""
    knots: Reals
    height: float
    """The section's coordinate along its normal."""


def _with_bulges(loop: ArrayLike) -> Reals:
    points = np.asarray(loop, float)
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise ArgumentError(f"a loop is rows of x, y and perhaps a bulge, not shape {points.shape}")
    return np.pad(points, [(0, 0), (0, 3 - points.shape[1])])


class Contours(Handle):
    """Parallel sections of nested loops. The constructor makes one section from polygons.

    Each loop is rows of x, y and perhaps a bulge: the tangent of a quarter of the angle by which
    the edge to the next point turns left. Loops inside others are holes.
    """

    _free = _capi.contours_free

    def __init__(self, outline: ArrayLike, *others: ArrayLike, unit: Unit = "mm") -> None:
        loops = [_with_bulges(loop) for loop in (outline, *others)]
        counts, code = [len(loop) for loop in loops], choose(_capi.UNIT, unit, "unit")
        self._create(_capi.contours_create, np.concatenate(loops), counts, code)

    @classmethod
    def circle(cls, radius: float, *, centre: Vector = (0, 0), unit: Unit = "mm") -> "Contours":
        """An exact circle."""
        if not radius > 0:
            raise ArgumentError(f"radius is {radius}; it must be above 0")
        x, y = centre
        return cls([(x + radius, y, 1), (x - radius, y, 1)], unit=unit)

    @classmethod
    def rectangle(
        cls,
        extents: Vector,
        *,
        centre: Vector = (0, 0),
        corner_radius: float = 0,
        unit: Unit = "mm",
    ) -> "Contours":
        """A rectangle about `centre`, perhaps with round corners."""
        (x, y), r = np.divide(extents, 2), corner_radius
        if not (0 <= r <= min(x, y) and min(x, y) > 0):
            raise ArgumentError("extents must be above 0, and corner_radius at most half of each")
        bulge = math.tan(math.pi / 8)
        half = np.array([(x, y - r, bulge), (x - r, y, 0), (r - x, y, bulge), (-x, y - r, 0)])
        loop = np.concatenate([half, half * (-1, -1, 1)]) + np.append(centre, 0)
        has_length = (loop[:, :2] != np.roll(loop[:, :2], -1, axis=0)).any(axis=1)
        return cls(loop[has_length], unit=unit)

    @classmethod
    def from_edges(cls, records: ArrayLike, *, unit: Unit = "mm") -> "Contours":
        """One section from arcs, ellipses and splines: the records of `topocad_edge_kind`."""
        code = choose(_capi.UNIT, unit, "unit")
        return cls._make(_capi.contours_create_from_edges, records, code)

    @classmethod
    def load(
        cls,
        path: FilePath,
        *,
        layer: str | None = None,
        gap: float | None = None,
        unit: Unit | None = None,
    ) -> "Contours":
        """Reads the closed loops of a DXF drawing, joining ends that are up to `gap` apart."""
        options = fill(_capi.ReadOptions, layer=layer, gap=gap, unit=unit)
        return cls._make(_capi.contours_read, fsencode(path), options)

    @cached_property
    def info(self) -> ContoursInfo:
        """Their counts and area."""
        return self._report(ContoursInfo, _capi.contours_get_info)

    @property
    def area(self) -> float:
        """The area of the material, summed over the sections."""
        return self.info.area

    def loops(self) -> list[Loop]:
        """Every loop, section by section."""
        return [self._report(Loop, _capi.contours_get_loop, i) for i in range(self.info.loops)]

    def curves(self, loop: int) -> list[Curve]:
        """The curves of one loop, in order, with the material on their left."""
        count = self._get(_capi.contours_get_loop, loop).curves
        return [self._curve(loop, index) for index in range(count)]

    def _curve(self, loop: int, index: int) -> Curve:
        curve = self._get(_capi.contours_get_curve, loop, index)
        points = np.ctypeslib.as_array(curve.points, (curve.count, 3))[:, :2].copy()
        knots = np.array(curve.knots[: curve.count + curve.degree + 1])
        return record(Curve, curve, points=points, knots=knots)

    def edges(self) -> Reals:
        """A single section's exact edges, as `from_edges` takes them."""
        records = np.empty(self._get(_capi.contours_copy_edges, 0, None))
        call(_capi.contours_copy_edges, self, records.size, records, ctypes.c_int64())
        return records

    def check(self) -> None:
        """Raises, naming the place, unless every loop is closed and no two curves meet."""
        call(_capi.contours_check, self)

    def fit(self, tolerance: float | None = None, *, method: Method = "default") -> "Contours":
        """Replaces polylines by B-splines of the same area, within a quarter cell by default."""
        options = fill(_capi.ContoursFitOptions, tolerance=tolerance, method=method)
        return Contours._make(_capi.contours_fit, self, options)

    def extrude(self, thickness: float) -> Brep:
        """The solid of a single section."""
        return Brep._make(_capi.contours_extrude, self, thickness)

    def extrude_to_mesh(self, thickness: float) -> Mesh:
        """The same as triangles, with the volume kept to 0.01%."""
        return Mesh._make(_capi.contours_extrude_to_mesh, self, thickness)

    def loft(self, *, tolerance: float | None = None, volume: float | None = None) -> Brep:
        """Smooth walls through the sections, which may not branch, offset to hold `volume`."""
        options = fill(_capi.LoftOptions, tolerance=tolerance, volume=volume)
        return Brep._make(_capi.contours_loft, self, options)

    def save(
        self, path: FilePath, *, name: str | None = None, backdrop: "Field | None" = None
    ) -> None:
        """Writes .dxf or .ibl; or a single section as .svg, over a 2D field as `backdrop`."""
        options = fill(_capi.WriteOptions, name=name, backdrop=backdrop)
        call(_capi.contours_write, self, fsencode(path), options)

    def __repr__(self) -> str:
        info = self.info
        sections, loops = counted(info.sections, "section"), counted(info.loops, "loop")
        return self._show(sections, loops, f"area {info.area:g} {info.unit}^2")
