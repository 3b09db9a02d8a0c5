"""The main job: densities in, a CAD solid of the same volume out."""

from collections.abc import Iterable, Mapping
from ctypes import c_int32
from os import fsdecode
from typing import Any, Literal, TypeAlias

from . import _capi
from ._marshal import FilePath, Vector, choose, extension, fill, record, to_c
from ._writing import CURVE_FILES, MESH_FILES, SOLID_FILES
from .brep import Brep
from .choices import Axis, Location, Method, Morphology, Side, Unit
from .context import call
from .contours import Contours
from .errors import ArgumentError
from .field import Field, FieldLike, as_field
from .mesh import Mesh
from .reports import ConvertReport

Output: TypeAlias = Literal["brep", "mesh", "contours"]
OUTPUTS: dict[str, Any] = {"brep": Brep, "mesh": Mesh, "contours": Contours}


class Conversion:
    """What `convert` made. It no longer reads the densities."""

    report: ConvertReport
    """What was achieved: the threshold, the volume against its target, and the deviation."""

    def __init__(self, shapes: Mapping[str, Any], report: ConvertReport) -> None:
        self._shapes, self.report = shapes, report

    def _shape(self, name: Output) -> Any:
        if name not in self._shapes:
            raise ArgumentError(f"this conversion has no {name}; list {name!r} in its outputs")
        return self._shapes[name]

    @property
    def brep(self) -> Brep:
        """The smooth solid."""
        return self._shape("brep")  # type: ignore[no-any-return]

    @property
    def mesh(self) -> Mesh:
        """The iso-surface in 3D, or the extrusion's triangles in 2D."""
        return self._shape("mesh")  # type: ignore[no-any-return]

    @property
    def contours(self) -> Contours:
        """The outline in 2D, or the sections in 3D."""
        return self._shape("contours")  # type: ignore[no-any-return]

    def save(self, path: FilePath, *, name: str | None = None, view: Vector | None = None) -> None:
        """Writes the solid (.step, .iges), the mesh (.stl, .obj) or the contours (.dxf, .ibl,
        .svg), or draws a .png from the direction `view`. The file is written whole or not at all.
        """
        suffix = extension(path)
        if suffix in CURVE_FILES:
            self.contours.save(path, name=name)
        elif suffix in SOLID_FILES:
            self.brep.save(path, name=name)
        elif suffix in (*MESH_FILES, ".png"):
            first, second = ("brep", "mesh") if suffix == ".png" else ("mesh", "brep")
            shape = self._shapes.get(first) or self._shapes.get(second) or self.mesh
            shape.save(path, name=name, view=view)
        else:
            known = ", ".join([*SOLID_FILES, *MESH_FILES, *CURVE_FILES])
            raise ArgumentError(f"the extension of {fsdecode(path)} must be {known} or .png")

    def __repr__(self) -> str:
        volumes = f"volume {self.report.volume:g} of {self.report.target_volume:g}"
        return f"<Conversion: {', '.join(self._shapes)}; {volumes}>"


def _listed(words: str | Iterable[str]) -> list[Any]:
    return [words] if isinstance(words, str) else list(words)


def _step(operation: str, passes: int) -> _capi.MorphologyStep:
    code = choose(_capi.MORPHOLOGY, operation, "a morphological operation")
    return _capi.MorphologyStep(code, to_c(passes, c_int32, operation))


def _run(field: Field, options: _capi.ConvertOptions, outputs: list[str]) -> Conversion:
    if not outputs or not set(outputs) <= OUTPUTS.keys():
        raise ArgumentError(f"outputs must list some of {list(OUTPUTS)}, not {outputs}")
    shapes = {name: OUTPUTS[name]._empty() for name in outputs}
    slots = {name: shape._as_parameter_ for name, shape in shapes.items()}
    report = _capi.ConvertReport()
    call(_capi.field_convert, field, options, fill(_capi.ConvertOutputs, **slots), report)
    return Conversion(shapes, record(ConvertReport, report))


def convert(
    densities: FieldLike,
    *,
    volume_fraction: float | None = None,
    threshold: float | None = None,
    tolerance: float | None = None,
    thickness: float | None = None,
    axes: str | None = None,
    spacing: float | Vector | None = None,
    origin: float | Vector | None = None,
    unit: Unit | None = None,
    location: Location | None = None,
    keep_solid: "FieldLike | None" = None,
    keep_void: "FieldLike | None" = None,
    mirror: Side | Iterable[Side] = (),
    open: int = 0,
    close: int = 0,
    morphology: Iterable[tuple[Morphology, int]] = (),
    min_body_cells: int | None = None,
    restore_volume: bool = True,
    method: Method = "default",
    loft: bool = False,
    section_axis: Axis = "z",
    outputs: Output | Iterable[Output] | None = None,
) -> Conversion:
    """Turns an optimiser's densities into a smooth solid of the same volume.

        topocad.convert(rho).save("part.step")

    Args:
        densities: A 2D or 3D array, the path of an optimiser's file, or a `Field`.
        volume_fraction: The share of the domain to fill. Default: the mean density.
        threshold: Cut at this density instead of matching a volume.
        tolerance: How far smoothing may move the boundary. Default: half a cell; a quarter in 2D.
        thickness: Of a 2D field's extrusion. Default: one cell.
        axes, spacing, origin, unit, location: Place the array, as for `Field`. By default, cells
            are 1 mm, a 2D array is a picture and a 3D array is indexed [x, y, z].
        keep_solid, keep_void: Masks like `densities`, of cells that stay solid or empty.
        mirror: Completes a half model across these sides, such as "xmin".
        open: Removes members up to about twice this many cells thick.
        close: Then fills holes and gaps up to about twice this many cells wide.
        morphology: Further steps in order, such as [("erode", 1), ("dilate", 2)].
        min_body_cells: Floating bodies of fewer cells are dropped. Default: 4.
        restore_volume: If false, morphology and dropped bodies change the volume.
        method: "paper" follows Lee and Min's exact rules.
        loft: Makes a 3D solid by lofting its sections, which are normal to `section_axis`.
        outputs: Which of "brep", "mesh" and "contours" to make. Default: all, but for the
            contours of a 3D field. A mesh alone is by far the quickest.
    """
    field = as_field(
        densities, axes=axes, spacing=spacing, origin=origin, unit=unit, location=location
    )
    if keep_solid is not None or keep_void is not None:
        field = field.mask(keep_solid=keep_solid, keep_void=keep_void)
    for side in _listed(mirror):
        field = field.mirror(side)
    steps = [_step(*step) for step in [("open", open), ("close", close), *morphology] if step[1]]
    options = fill(
        _capi.ConvertOptions,
        volume_fraction=volume_fraction,
        threshold=threshold,
        tolerance=tolerance,
        thickness=thickness,
        morphology=steps,
        morphology_count=len(steps),
        min_body_cells=min_body_cells,
        restore_volume=restore_volume,
        method=method,
        loft=loft,
        section_axis=section_axis,
    )
    if outputs is None:
        return _run(field, options, [*OUTPUTS] if field.info.dimension == 2 else ["brep", "mesh"])
    return _run(field, options, _listed(outputs))
