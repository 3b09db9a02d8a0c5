"""What the library reports.

Written by src/generate/generate.py from include/topocad. Do not edit.
"""

from dataclasses import dataclass

from . import choices


@dataclass(frozen=True)
class MeshInfo:
    """What a mesh holds."""

    vertices: int
    """Number of vertices."""
    triangles: int
    """Number of triangles."""
    bodies: int
    """Connected surfaces that enclose material."""
    cavities: int
    """Connected surfaces that enclose void."""
    volume: float
    """Volume of the material."""
    area: float
    """Area of the surface."""
    low: tuple[float, float, float]
    """Least corner of the bounding box."""
    high: tuple[float, float, float]
    """Greatest corner of the bounding box."""
    unit: choices.Unit
    """A unit."""


@dataclass(frozen=True)
class BrepInfo:
    """What a B-rep holds."""

    bodies: int
    """Number of solids."""
    cavities: int
    """Number of closed voids inside them."""
    faces: int
    """Number of faces."""
    planar_faces: int
    """How many of them lie on planes."""
    edges: int
    """Number of edges."""
    vertices: int
    """Number of vertices."""
    volume: float
    """Volume, integrated on the exact surfaces."""
    max_deviation: float
    """Greatest distance from the shape that it was fitted to."""
    rms_deviation: float
    """Root mean square of the same over the curved faces, for a fitted mesh."""
    max_seam_angle: float
    """Worst kink, in degrees, where fitted faces should meet smoothly."""
    is_faceted: bool
    """1 if a mesh was kept as flat facets instead of being fitted."""
    unit: choices.Unit
    """A unit."""
    sheet_faces: int
    """How many of the faces bound no solid. They come last."""
    wires: int
    """Number of edges that stand for themselves."""
    sheet_area: float
    """Area of the faces that bound no solid."""


@dataclass(frozen=True)
class ContoursInfo:
    """What contours hold."""

    sections: int
    """Number of planes, empty ones included."""
    loops: int
    """Number of loops."""
    holes: int
    """How many of them bound a hole."""
    curves: int
    """Number of lines, polylines and splines."""
    control_points: int
    """Their control points in all."""
    area: float
    """Area of the material, summed over the sections."""
    max_deviation: float
    """Greatest distance from the polylines that were fitted."""
    axis: choices.Axis
    """The axis normal to the sections."""
    unit: choices.Unit
    """A unit."""


@dataclass(frozen=True)
class Loop:
    """One loop. Loops are numbered from 0, section by section."""

    section: int
    """The section that it lies in."""
    parent: int
    """The loop directly around it, or -1."""
    curves: int
    """Number of curves."""
    area: float
    """Enclosed area; negative for a hole."""


@dataclass(frozen=True)
class FieldInfo:
    """What a field holds."""

    dimension: int
    """2 or 3."""
    location: choices.Location
    """A location."""
    unit: choices.Unit
    """A unit."""
    is_grid: bool
    """1 if the cells form a regular grid."""
    cells: int
    """Number of cells."""
    nodes: int
    """Number of nodes."""
    shape: tuple[int, int, int]
    """A grid's cells along x, y and z; 1 along z in 2D."""
    spacing: tuple[float, float, float]
    """Cell size along x, y and z, typical if not a grid's; 0 for 2D's z."""
    low: tuple[float, float, float]
    """Least corner of the bounding box."""
    high: tuple[float, float, float]
    """Greatest corner of the bounding box."""
    volume: float
    """Volume of the domain; its area in 2D."""
    min_density: float
    """Least value."""
    max_density: float
    """Greatest value."""
    mean_density: float
    """Mean by volume, with masked cells as 0 or 1."""
    listed_cells: int
    """How many cells were given. A grid made of them may have more."""
    listed_volume: float
    """Their volume."""


@dataclass(frozen=True)
class AnalysisMeshInfo:
    """What an analysis mesh holds."""

    nodes: int
    """Number of nodes."""
    triangles: int
    """Number of triangles."""
    beams: int
    """Number of beams."""
    properties: int
    """Number of properties."""
    sets: int
    """Number of named element sets."""
    regions: int
    """Number of pieces that share no node."""
    unit: choices.Unit
    """A unit."""
    mesh_size: float
    """The length of an element that was aimed at."""
    area: float
    """Of the triangles."""
    volume: float
    """Areas times thicknesses, plus lengths times sections."""
    mass: float
    """The volume times the density."""
    max_aspect: float
    """The greatest ratio of a triangle's longest side to its height."""


@dataclass(frozen=True)
class AnalysisProperty:
    """What some triangles, or some beams, have in common."""

    name: str
    """Of their element set, in UTF-8. It lasts as long as the mesh."""
    set: int
    """That set's number, from 0."""
    thickness: float
    """Of triangles; 0 for beams."""
    diameter: float
    """Of beams, which are round; 0 for triangles."""
    bore: float
    """The inner diameter of hollow beams; else 0."""


@dataclass(frozen=True)
class ShapeInfo:
    """What a shape is like."""

    dimension: int
    """3 for a solid, 2 for a sheet, 1 for a wire."""
    unit: choices.Unit
    """A unit."""
    low: tuple[float, float, float]
    """Least corner of a box round it, which need not be the smallest."""
    high: tuple[float, float, float]
    """Greatest corner of that box."""


@dataclass(frozen=True)
class NodeImageInfo:
    """What a node image holds, and what the stages so far did to it."""

    nodes: int
    """Number of nodes."""
    solid_nodes: int
    """Number of solid nodes."""
    threshold: float
    """The density at which the field was cut."""
    target_volume: float
    """The volume asked for; NaN if a threshold was given instead."""
    volume: float
    """The volume inside the boundary now."""
    offset: float
    """How far restoring the volume moved the boundary outwards."""
    specks_removed: int
    """Number of specks dropped."""
    speck_volume: float
    """Their total volume."""


@dataclass(frozen=True)
class ConvertReport:
    """What a conversion achieved. `volume`, `bodies`, `faces` and `max_deviation` describe the
    B-rep if one was made, else the mesh, else the contours. 2D volumes include the thickness."""

    threshold: float
    """The density at which the field was cut."""
    target_volume: float
    """The volume asked for, or the one that a given threshold holds."""
    volume: float
    """The volume of the result."""
    bodies: int
    """Separate solids; for sections, loops that are not holes."""
    faces: int
    """Faces, or a mesh's triangles, or the contours' curves."""
    max_deviation: float
    """Greatest distance between the result and the traced boundary."""
    offset: float
    """How far restoring the volume moved the boundary outwards."""
    specks_removed: int
    """Number of specks dropped."""
    speck_volume: float
    """Their total volume."""
    thickness: float
    """The thickness used in 2D; 0 in 3D."""


@dataclass(frozen=True)
class RasterInfo:
    """What a raster holds."""

    shape: tuple[int, int, int]
    """Samples along the shape's own axes; the last is 1 in 2D."""
    entities: int
    """Number of the shape's entities."""
    spacing: float
    """Between samples."""
    cutoff: float
    """What it was filtered at, or else what its options asked for."""
    level: float
    """T0: the median filtered value on the shape's boundary. 0 until filtered."""


@dataclass(frozen=True)
class DetailsInfo:
    """What was found, and by which settings."""

    details: int
    """Number of details."""
    removed: int
    """How many of them are gone."""
    feature_size: float
    """As given, or else the cut-off's wavelength."""
    distance: float
    """The distance that entities were selected by, in samples."""
    change: float
    """Of the volume, or of the area in 2D."""


@dataclass(frozen=True)
class GraphInfo:
    """What a graph holds."""

    faces: int
    """Number of faces."""
    edges: int
    """Number of edges between two different faces."""
    cut_nodes: int
    """Number of faces without which others fall apart."""


@dataclass(frozen=True)
class FeaturesInfo:
    """What was found."""

    features: int
    """Number of features."""
    faces: int
    """Number of faces on the part."""


@dataclass(frozen=True)
class HObjectInfo:
    """What an object is like. The handles are its own: do not free them."""

    materials: int
    """How many of those are primary."""
    primitives: int
    """In its hierarchy, counted at each use."""
    depth: int
    """Of that hierarchy: 1 for a primitive."""
    unit: choices.Unit
    """A unit."""
    low: tuple[float, float, float]
    """Least corner of a box round it."""
    high: tuple[float, float, float]
    """Greatest corner of that box."""


@dataclass(frozen=True)
class MeasureReport:
    """What an object measures. Without the densities of its materials, the last two are NaN."""

    volume: float
    """In the object's unit."""
    error: float
    """Three standard errors, at worst, in the terms of `tolerance`."""
    samples: int
    """Of the final estimate; each tests eight points."""
    centroid: tuple[float, float, float]
    """Of the volume."""
    mass: float
    """In kg."""
    centre_of_mass: tuple[float, float, float]
    """In the object's unit."""


@dataclass(frozen=True)
class MergedSetInfo:
    """What a merged set holds, alive or dead. Measures are those of the facets."""

    operands: int
    """Number of operands, removed ones included."""
    counts: tuple[int, int, int, int, int, int]
    """Number of entities of each topology."""
    volume: float
    """Of the live regions."""
    sheet_area: float
    """Of the live faces that do not bound those."""
    wire_length: float
    """Of the live edges that are wires."""
    snap: float
    """Operands closer than this were taken to touch."""


@dataclass(frozen=True)
class EulerCounts:
    """The live entities' terms of the Euler-Poincare formula, V - E + F - L = S - C + R."""

    vertices: int
    """V."""
    edges: int
    """E."""
    faces: int
    """F."""
    rings: int
    """L: the loops of each face less one, and two for each handle that it has."""
    components: int
    """S: connected pieces, which the paper calls shells."""
    cycles: int
    """C: independent cycles of edges that no faces span."""
    regions: int
    """R: the pieces of space that live faces close off."""


@dataclass(frozen=True)
class SheetInfo:
    """What a sheet holds."""

    operations: int
    """Number of operations that made it."""
    faces: int
    """Number of faces."""
    free_edges: int
    """Number of edges that have only one face."""
    unit: choices.Unit
    """A unit."""
    area: float
    """Area of the faces."""


@dataclass(frozen=True)
class PartInfo:
    """What a part is like."""

    features: int
    """Number of features, the base included."""
    unit: choices.Unit
    """A unit."""
    has_mid_surface: bool
    """1 if it can be meshed."""


@dataclass(frozen=True)
class FieldReadReport:
    """How a file was read. On failure it holds what had been found by then."""

    format: str
    """The format's short name, such as "npy" or "vtu"."""
    axes: str
    """The direction of each array index; empty for a mesh."""
    shape: tuple[int, int, int]
    """The array's extents in index order, then zeros; all zero for a mesh."""
    field: str
    """The name of the array that was taken, if it has one."""
    fields: str
    """The names of all that could be, between commas."""
    values: int
    """How many values it has."""
    cells: int
    """How many cells the file has."""
    min_value: float
    """The least value as stored."""
    max_value: float
    """The greatest."""
    mean_density: float
    """By volume, over the file's own cells, before cropping or filling."""
    inside: int
    """The sign inside, if it was read as a level set; else 0."""
    is_last_step: bool
    """1 if it is the last of several time steps."""
