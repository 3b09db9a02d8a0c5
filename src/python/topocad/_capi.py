"""The C API as it is, without its prefix.

Written by src/generate/generate.py from include/topocad. Do not edit.
"""

from ctypes import (
    CFUNCTYPE,
    POINTER,
    Structure,
    c_char,
    c_char_p,
    c_double,
    c_float,
    c_int32,
    c_int64,
    c_uint32,
    c_uint64,
    c_uint8,
    c_void_p,
)
from typing import ClassVar

from ._library import CORE, IO, Sized

VERSION = "0.1.0"

STATUS_CODE = {
    "ok": 0, "error_argument": 1, "error_data": 2, "error_geometry": 3, "error_file": 4,
    "error_limit": 5, "error_memory": 6, "error_cancelled": 7,
}
UNIT = {"mm": 0, "cm": 1, "m": 2, "um": 3, "nm": 4, "in": 5, "ft": 6}
AXIS = {"x": 0, "y": 1, "z": 2}
SIDE = {"xmin": 0, "xmax": 1, "ymin": 2, "ymax": 3, "zmin": 4, "zmax": 5}
METHOD = {"default": 0, "paper": 1}
TYPE = {"float32": 0, "float64": 1, "int32": 2, "int64": 3, "uint8": 4}
GEOMETRY = {
    "circle": 0, "ellipse": 1, "spline_curve": 2, "plane": 3, "cylinder": 4, "cone": 5, "sphere": 6,
    "torus": 7, "spline_surface": 8,
}
EDGE_KIND = {"arc": 0, "ellipse": 1, "spline": 2}
LOCATION = {"cells": 0, "nodes": 1}
CELL_TYPE = {
    "triangle": 5, "polygon": 7, "pixel": 8, "quad": 9, "tetrahedron": 10, "voxel": 11,
    "hexahedron": 12, "wedge": 13, "pyramid": 14,
}
PROPERTY = {
    "density": 0, "youngs_modulus": 1, "poisson_ratio": 2, "conductivity": 3, "specific_heat": 4,
    "expansion": 5,
}
RULE = {"linear": 0, "voigt": 1, "reuss": 2, "hs-upper": 3, "hs-lower": 4}
SHAPE_KIND = {
    "box": 0, "cylinder": 1, "cone": 2, "sphere": 3, "torus": 4, "extrusion": 5, "revolution": 6,
    "sweep": 7, "sheet": 8, "wire": 9, "mesh": 10, "brep": 11, "union": 12, "intersection": 13,
    "difference": 14,
}
COMPOSITION_KIND = {
    "constant": 0, "cartesian": 1, "cylindrical": 2, "spherical": 3, "distance": 4, "blend": 5,
    "field": 6, "sweep": 7,
}
GRADING = {
    "direct": 0, "layered": 1, "linear": 2, "power": 3, "table": 4, "formula": 5, "callback": 6,
}
ENTITY_KIND = {"boundary": 0, "shell": 1, "face": 2, "edge": 3, "vertex": 4}
MORPHOLOGY = {"erode": 0, "dilate": 1, "open": 2, "close": 3}
OUTCOME = {
    "removed": 0, "protected": 1, "too_large": 2, "disconnects": 3, "cannot_close": 4,
    "would_cross": 5,
}
CONVEXITY = {"concave": -1, "smooth": 0, "convex": 1}
FEATURE_KIND = {
    "pocket": 0, "boss": 1, "blind_hole": 2, "through_hole": 3, "slot": 4, "blind_slot": 5,
    "step": 6, "corner_step": 7, "transition": 8,
}
FEATURE_CLASS = {
    "chamfer": 0, "through_hole": 1, "triangular_passage": 2, "rectangular_passage": 3,
    "6sides_passage": 4, "triangular_through_slot": 5, "rectangular_through_slot": 6,
    "circular_through_slot": 7, "rectangular_through_step": 8, "2sides_through_step": 9,
    "slanted_through_step": 10, "Oring": 11, "blind_hole": 12, "triangular_pocket": 13,
    "rectangular_pocket": 14, "6sides_pocket": 15, "circular_end_pocket": 16,
    "rectangular_blind_slot": 17, "v_circular_end_blind_slot": 18, "h_circular_end_blind_slot": 19,
    "triangular_blind_step": 20, "circular_blind_step": 21, "rectangular_blind_step": 22,
    "round": 23, "stock": 24, "boss": 25,
}
HOBJECT_KIND = {
    "primitive": 0, "union": 1, "intersection": 2, "difference": 3, "partition": 4, "join": 5,
    "placed": 6,
}
FALLOFF = {"linear": 0, "smooth": 1}
OUTSIDE = {"empty": 0, "continued": 1}
TOPOLOGY = {"vertex": 0, "edge": 1, "loop": 2, "face": 3, "shell": 4, "region": 5}
EULER_OPERATOR = {
    "kfr": 0, "mfr": 1, "kfmc": 2, "mfkc": 3, "kev": 4, "mev": 5, "kec": 6, "mec": 7, "kems": 8,
    "meks": 9, "kvs": 10, "mvs": 11,
}
SHEET_OPERATION_KIND = {
    "face": 0, "punch": 1, "trim": 2, "bend": 3, "sweep": 4, "revolve": 5, "draw": 6, "round": 7,
}
SHEET_SIDE = {"both": 0, "inward": 1, "outward": 2}
PART_ROLE = {"solid": 0, "abstract": 1, "extension": 2}
ORDER = {"C": 0, "F": 1}

class Context(Structure): ...
class Mesh(Structure): ...
class Brep(Structure): ...
class Contours(Structure): ...
class Field(Structure): ...
class AnalysisMesh(Structure): ...
class Palette(Structure): ...
class Shape(Structure): ...
class Composition(Structure): ...
class NodeImage(Structure): ...
class Raster(Structure): ...
class Details(Structure): ...
class Graph(Structure): ...
class Features(Structure): ...
class HObject(Structure): ...
class MergedSet(Structure): ...
class Sheet(Structure): ...
class Part(Structure): ...
class PartBuilder(Structure): ...

ProgressCallback = CFUNCTYPE(c_int32, c_void_p, c_char_p, c_double)
class Array(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("data", c_void_p),
        ("type", c_int32),
        ("rank", c_int32),
        ("shape", c_int64 * 3),
        ("strides", c_int64 * 3),
    )
    enums: ClassVar = {"type": TYPE}

ContextOptionsAllocate = CFUNCTYPE(c_void_p, c_void_p, c_uint64)
ContextOptionsRelease = CFUNCTYPE(None, c_void_p, c_void_p, c_uint64)
class ContextOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("allocate", ContextOptionsAllocate),
        ("release", ContextOptionsRelease),
        ("allocator_user", c_void_p),
        ("max_bytes", c_uint64),
        ("threads", c_int64),
    )

class MeshInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("vertices", c_int64),
        ("triangles", c_int64),
        ("bodies", c_int64),
        ("cavities", c_int64),
        ("volume", c_double),
        ("area", c_double),
        ("low", c_double * 3),
        ("high", c_double * 3),
        ("unit", c_int32),
        ("reserved", c_int32),
    )
    enums: ClassVar = {"unit": UNIT}

class BrepInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("bodies", c_int64),
        ("cavities", c_int64),
        ("faces", c_int64),
        ("planar_faces", c_int64),
        ("edges", c_int64),
        ("vertices", c_int64),
        ("volume", c_double),
        ("max_deviation", c_double),
        ("rms_deviation", c_double),
        ("max_seam_angle", c_double),
        ("is_faceted", c_int32),
        ("unit", c_int32),
        ("sheet_faces", c_int64),
        ("wires", c_int64),
        ("sheet_area", c_double),
    )
    enums: ClassVar = {"unit": UNIT}

class BrepArrays(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("vertices", POINTER(Array)),
        ("edges", POINTER(Array)),
        ("coedges", POINTER(Array)),
        ("faces", POINTER(Array)),
        ("geometry", POINTER(Array)),
        ("first_index", c_int32),
        ("unit", c_int32),
    )
    enums: ClassVar = {"unit": UNIT}

class MeshFitOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("tolerance", c_double),
    )

class ContoursInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("sections", c_int64),
        ("loops", c_int64),
        ("holes", c_int64),
        ("curves", c_int64),
        ("control_points", c_int64),
        ("area", c_double),
        ("max_deviation", c_double),
        ("axis", c_int32),
        ("unit", c_int32),
    )
    enums: ClassVar = {"axis": AXIS, "unit": UNIT}

class Loop(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("section", c_int64),
        ("parent", c_int64),
        ("curves", c_int64),
        ("area", c_double),
    )

class Curve(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("degree", c_int64),
        ("count", c_int64),
        ("points", POINTER(c_double)),
        ("knots", POINTER(c_double)),
        ("height", c_double),
    )

class ContoursFitOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("tolerance", c_double),
        ("method", c_int32),
        ("reserved", c_int32),
    )
    enums: ClassVar = {"method": METHOD}

class LoftOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("tolerance", c_double),
        ("volume", c_double),
    )

class GridOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("axes", c_char_p),
        ("spacing", c_double * 3),
        ("origin", c_double * 3),
        ("location", c_int32),
        ("unit", c_int32),
        ("borrow", c_int32),
        ("is_level_set", c_int32),
    )
    enums: ClassVar = {"location": LOCATION, "unit": UNIT}

class CellMesh(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("nodes", POINTER(Array)),
        ("corners", POINTER(Array)),
        ("offsets", POINTER(Array)),
        ("types", POINTER(Array)),
        ("first_index", c_int32),
        ("location", c_int32),
        ("unit", c_int32),
        ("is_level_set", c_int32),
    )
    enums: ClassVar = {"location": LOCATION, "unit": UNIT}

class FieldInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("dimension", c_int32),
        ("location", c_int32),
        ("unit", c_int32),
        ("is_grid", c_int32),
        ("cells", c_int64),
        ("nodes", c_int64),
        ("shape", c_int64 * 3),
        ("spacing", c_double * 3),
        ("low", c_double * 3),
        ("high", c_double * 3),
        ("volume", c_double),
        ("min_density", c_double),
        ("max_density", c_double),
        ("mean_density", c_double),
        ("listed_cells", c_int64),
        ("listed_volume", c_double),
    )
    enums: ClassVar = {"location": LOCATION, "unit": UNIT}

class WriteOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("backdrop", POINTER(Field)),
        ("face_colours", POINTER(c_uint32)),
        ("face_colour_count", c_int64),
        ("is_quadratic", c_int32),
        ("reserved", c_int32),
    )

class AnalysisOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("mesh_size", c_double),
        ("material", c_char_p),
        ("youngs_modulus", c_double),
        ("poisson_ratio", c_double),
        ("density", c_double),
    )

class AnalysisMeshInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("nodes", c_int64),
        ("triangles", c_int64),
        ("beams", c_int64),
        ("properties", c_int64),
        ("sets", c_int64),
        ("regions", c_int64),
        ("unit", c_int32),
        ("reserved", c_int32),
        ("mesh_size", c_double),
        ("area", c_double),
        ("volume", c_double),
        ("mass", c_double),
        ("max_aspect", c_double),
    )
    enums: ClassVar = {"unit": UNIT}

class AnalysisProperty(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("set", c_int64),
        ("thickness", c_double),
        ("diameter", c_double),
        ("bore", c_double),
    )

class PaletteDefinition(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("primary_count", c_int64),
        ("mixture_count", c_int64),
        ("names", POINTER(c_char_p)),
        ("properties", POINTER(Array)),
        ("mixtures", POINTER(Array)),
        ("colours", POINTER(c_uint32)),
    )

class ShapeDefinition(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("kind", c_int32),
        ("unit", c_int32),
        ("origin", c_double * 3),
        ("axis", c_double * 3),
        ("x_direction", c_double * 3),
        ("scale", c_double),
        ("extents", c_double * 3),
        ("radius", c_double),
        ("top_radius", c_double),
        ("tube_radius", c_double),
        ("height", c_double),
        ("draft", c_double),
        ("angle", c_double),
        ("bend_radius", c_double),
        ("segments", c_int32),
        ("is_sheet", c_int32),
        ("profile", POINTER(Contours)),
        ("path", POINTER(Array)),
        ("mesh", POINTER(Mesh)),
        ("brep", POINTER(Brep)),
        ("operands", POINTER(POINTER(Shape))),
        ("operand_count", c_int64),
    )
    enums: ClassVar = {"kind": SHAPE_KIND, "unit": UNIT}

class ShapeInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("dimension", c_int32),
        ("unit", c_int32),
        ("low", c_double * 3),
        ("high", c_double * 3),
    )
    enums: ClassVar = {"unit": UNIT}

class Entity(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("shape", POINTER(Shape)),
        ("picks", POINTER(Array)),
        ("profile", POINTER(Contours)),
        ("exponent", c_double),
        ("kind", c_int32),
        ("reserved", c_int32),
    )
    enums: ClassVar = {"kind": ENTITY_KIND}

GraderGrade = CFUNCTYPE(
    c_int32, c_void_p, POINTER(c_double), c_int64, c_int64, POINTER(c_double), c_int64,
    POINTER(c_double), c_int64,
)
class Grader(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("grade", GraderGrade),
        ("user", c_void_p),
        ("is_thread_safe", c_int32),
        ("reserved", c_int32),
    )

class CompositionDefinition(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("kind", c_int32),
        ("grading", c_int32),
        ("palette", POINTER(Palette)),
        ("materials", POINTER(c_int32)),
        ("material_count", c_int64),
        ("origin", c_double * 3),
        ("axis", c_double * 3),
        ("x_direction", c_double * 3),
        ("entities", POINTER(POINTER(Entity))),
        ("entity_count", c_int64),
        ("fields", POINTER(POINTER(Field))),
        ("field_count", c_int64),
        ("sweep", POINTER(Shape)),
        ("section", POINTER(Composition)),
        ("coordinate", c_char_p),
        ("stops", POINTER(Array)),
        ("fractions", POINTER(Array)),
        ("exponent", c_double),
        ("formulas", POINTER(c_char_p)),
        ("grader", POINTER(Grader)),
        ("parameters", POINTER(Array)),
    )
    enums: ClassVar = {"kind": COMPOSITION_KIND, "grading": GRADING}

class ThresholdOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("volume_fraction", c_double),
        ("threshold", c_double),
        ("method", c_int32),
        ("reserved", c_int32),
    )
    enums: ClassVar = {"method": METHOD}

class NodeImageInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("nodes", c_int64),
        ("solid_nodes", c_int64),
        ("threshold", c_double),
        ("target_volume", c_double),
        ("volume", c_double),
        ("offset", c_double),
        ("specks_removed", c_int64),
        ("speck_volume", c_double),
    )

class MorphologyStep(Structure):
    _fields_ = (
        ("operation", c_int32),
        ("passes", c_int32),
    )
    enums: ClassVar = {"operation": MORPHOLOGY}

class ConvertOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("volume_fraction", c_double),
        ("threshold", c_double),
        ("tolerance", c_double),
        ("thickness", c_double),
        ("min_body_cells", c_int64),
        ("morphology", POINTER(MorphologyStep)),
        ("morphology_count", c_int64),
        ("restore_volume", c_int32),
        ("method", c_int32),
        ("section_axis", c_int32),
        ("loft", c_int32),
    )
    enums: ClassVar = {"method": METHOD, "section_axis": AXIS}

class ConvertReport(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("threshold", c_double),
        ("target_volume", c_double),
        ("volume", c_double),
        ("bodies", c_int64),
        ("faces", c_int64),
        ("max_deviation", c_double),
        ("offset", c_double),
        ("specks_removed", c_int64),
        ("speck_volume", c_double),
        ("thickness", c_double),
    )

class ConvertOutputs(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("brep", POINTER(POINTER(Brep))),
        ("mesh", POINTER(POINTER(Mesh))),
        ("contours", POINTER(POINTER(Contours))),
    )

class DefeatureOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("feature_size", c_double),
        ("cutoff", c_double),
        ("distance", c_double),
        ("remove_fraction", c_double),
        ("resolution", c_int64),
        ("method", c_int32),
        ("reserved", c_int32),
        ("protect", POINTER(Array)),
        ("force", POINTER(Array)),
    )
    enums: ClassVar = {"method": METHOD}

class RasterInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("shape", c_int64 * 3),
        ("entities", c_int64),
        ("spacing", c_double),
        ("cutoff", c_double),
        ("level", c_double),
    )

class Detail(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("entities", c_int64),
        ("outcome", c_int32),
        ("reserved", c_int32),
        ("position", c_double * 3),
        ("distance", c_double),
        ("change", c_double),
    )
    enums: ClassVar = {"outcome": OUTCOME}

class DetailsInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("details", c_int64),
        ("removed", c_int64),
        ("feature_size", c_double),
        ("distance", c_double),
        ("change", c_double),
    )

class GraphInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("faces", c_int64),
        ("edges", c_int64),
        ("cut_nodes", c_int64),
    )

class Feature(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("kind", c_int32),
        ("feature_class", c_int32),
        ("parent", c_int64),
        ("faces", c_int64),
        ("entrance_faces", c_int64),
        ("axis", c_double * 3),
        ("position", c_double * 3),
        ("diameter", c_double),
        ("depth", c_double),
        ("width", c_double),
        ("length", c_double),
        ("counterbore_diameter", c_double),
        ("counterbore_depth", c_double),
        ("countersink_diameter", c_double),
        ("countersink_angle", c_double),
    )
    enums: ClassVar = {"kind": FEATURE_KIND, "feature_class": FEATURE_CLASS}

class FeaturesInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("features", c_int64),
        ("faces", c_int64),
    )

class HObjectDefinition(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("kind", c_int32),
        ("falloff", c_int32),
        ("shape", POINTER(Shape)),
        ("composition", POINTER(Composition)),
        ("operands", POINTER(POINTER(HObject))),
        ("operand_count", c_int64),
        ("alpha", c_double),
        ("blend_distances", c_double * 2),
        ("far_weights", c_double * 2),
        ("origin", c_double * 3),
        ("axis", c_double * 3),
        ("x_direction", c_double * 3),
        ("scale", c_double),
    )
    enums: ClassVar = {"kind": HOBJECT_KIND, "falloff": FALLOFF}

class HObjectInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("shape", POINTER(Shape)),
        ("palette", POINTER(Palette)),
        ("materials", c_int64),
        ("primitives", c_int64),
        ("depth", c_int32),
        ("unit", c_int32),
        ("low", c_double * 3),
        ("high", c_double * 3),
    )
    enums: ClassVar = {"unit": UNIT}

class Voxels(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("origin", c_double * 3),
        ("spacing", c_double * 3),
        ("shape", c_int64 * 3),
    )

class MeasureOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("tolerance", c_double),
        ("max_samples", c_int64),
    )

class MeasureReport(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("volume", c_double),
        ("error", c_double),
        ("samples", c_int64),
        ("centroid", c_double * 3),
        ("mass", c_double),
        ("centre_of_mass", c_double * 3),
    )

class BandOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("steps", c_int64),
        ("spacing", c_double),
    )

class MergedSetInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("operands", c_int64),
        ("counts", c_int64 * 6),
        ("volume", c_double),
        ("sheet_area", c_double),
        ("wire_length", c_double),
        ("snap", c_double),
    )

class EulerCounts(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("vertices", c_int64),
        ("edges", c_int64),
        ("faces", c_int64),
        ("rings", c_int64),
        ("components", c_int64),
        ("cycles", c_int64),
        ("regions", c_int64),
    )

class SheetOperation(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("kind", c_int32),
        ("is_whole_border", c_int32),
        ("origin", c_double * 3),
        ("axis", c_double * 3),
        ("x_direction", c_double * 3),
        ("length", c_double),
        ("angle", c_double),
        ("draft", c_double),
        ("radius", c_double),
        ("profile", POINTER(Contours)),
        ("picks", POINTER(Array)),
    )
    enums: ClassVar = {"kind": SHEET_OPERATION_KIND}

class SheetInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("operations", c_int64),
        ("faces", c_int64),
        ("free_edges", c_int64),
        ("unit", c_int32),
        ("reserved", c_int32),
        ("area", c_double),
    )
    enums: ClassVar = {"unit": UNIT}

class PartBase(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("solid", POINTER(Shape)),
        ("mid_surface", POINTER(POINTER(Shape))),
        ("mid_surface_count", c_int64),
        ("sheet", POINTER(Sheet)),
        ("thickness", c_double),
        ("side", c_int32),
        ("segments", c_int32),
    )
    enums: ClassVar = {"side": SHEET_SIDE}

class PartFeature(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("type", c_char_p),
        ("parents", POINTER(c_int64)),
        ("parent_count", c_int64),
        ("origin", c_double * 3),
        ("axis", c_double * 3),
        ("x_direction", c_double * 3),
        ("parameter_names", POINTER(c_char_p)),
        ("parameter_values", POINTER(c_double)),
        ("parameter_count", c_int64),
        ("profile", POINTER(Contours)),
        ("path", POINTER(Array)),
        ("shape", POINTER(Shape)),
    )

class PartInfo(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("features", c_int64),
        ("unit", c_int32),
        ("has_mid_surface", c_int32),
    )
    enums: ClassVar = {"unit": UNIT}

class PartModel(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("shape", POINTER(Shape)),
        ("role", c_int32),
        ("reserved", c_int32),
        ("min_mesh_size", c_double),
        ("max_mesh_size", c_double),
        ("thickness", c_double),
        ("diameter", c_double),
        ("bore", c_double),
    )
    enums: ClassVar = {"role": PART_ROLE}

class PartRequest(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("feature", POINTER(PartFeature)),
        ("values", POINTER(c_double)),
        ("reach", c_double),
        ("unit", c_int32),
        ("segments", c_int32),
    )
    enums: ClassVar = {"unit": UNIT}

PartTypeBuild = CFUNCTYPE(
    c_int32, c_void_p, POINTER(Context), POINTER(PartRequest), POINTER(PartBuilder),
)
class PartType(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("name", c_char_p),
        ("is_cut", c_int32),
        ("reserved", c_int32),
        ("parameter_names", POINTER(c_char_p)),
        ("parameter_defaults", POINTER(c_double)),
        ("parameter_count", c_int64),
        ("build", PartTypeBuild),
        ("user", c_void_p),
    )

class ReadOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("unit", c_int32),
        ("reserved", c_int32),
        ("layer", c_char_p),
        ("gap", c_double),
    )
    enums: ClassVar = {"unit": UNIT}

class FieldReadOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("shape", c_int64 * 3),
        ("axes", c_char_p),
        ("spacing", c_double * 3),
        ("origin", c_double * 3),
        ("location", c_int32),
        ("unit", c_int32),
        ("order", c_int32),
        ("inside", c_int32),
        ("range", c_double * 2),
        ("field", c_char_p),
        ("mesh", c_char_p),
        ("component", c_int64),
    )
    enums: ClassVar = {"location": LOCATION, "unit": UNIT, "order": ORDER}

class FieldReadReport(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("format", c_char * 16),
        ("axes", c_char * 16),
        ("shape", c_int64 * 3),
        ("field", c_char * 96),
        ("fields", c_char * 512),
        ("values", c_int64),
        ("cells", c_int64),
        ("min_value", c_double),
        ("max_value", c_double),
        ("mean_density", c_double),
        ("inside", c_int32),
        ("is_last_step", c_int32),
    )

class PictureOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("width", c_int32),
        ("height", c_int32),
        ("eye", c_double * 3),
        ("face_colours", POINTER(c_uint32)),
        ("face_colour_count", c_int64),
    )

class HObjectReadOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("graders", POINTER(POINTER(Grader))),
        ("grader_count", c_int64),
    )

class HObjectWriteOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("spacing", c_double * 3),
        ("steps", c_int64),
        ("mesh", c_char_p),
        ("name", c_char_p),
        ("rule", c_int32),
        ("section_axis", c_int32),
        ("section_position", c_double),
        ("pixels", c_int64),
    )
    enums: ClassVar = {"rule": RULE, "section_axis": AXIS}

class PartReadOptions(Sized):
    _fields_ = (
        ("size", c_uint64),
        ("types", POINTER(POINTER(PartType))),
        ("type_count", c_int64),
    )

array_init = CORE.declare(
    "topocad_array_init", None, array=POINTER(Array), size=c_uint64, data=c_void_p, type=c_int32,
    rank=c_int32, shape=POINTER(c_int64),
)
version = CORE.declare("topocad_version", c_char_p)
unit_get_symbol = CORE.declare("topocad_unit_get_symbol", c_char_p, unit=c_int32)
context_options_init = CORE.declare(
    "topocad_context_options_init", None, options=POINTER(ContextOptions), size=c_uint64,
)
context_create = CORE.declare(
    "topocad_context_create", c_int32, options=POINTER(ContextOptions),
    context=POINTER(POINTER(Context)),
)
context_free = CORE.declare("topocad_context_free", None, context=POINTER(Context))
context_set_progress = CORE.declare(
    "topocad_context_set_progress", None, context=POINTER(Context), callback=ProgressCallback,
    user=c_void_p,
)
context_get_message = CORE.declare(
    "topocad_context_get_message", c_char_p, context=POINTER(Context),
)
context_get_warning = CORE.declare(
    "topocad_context_get_warning", c_char_p, context=POINTER(Context), index=c_int64,
)
context_clear_warnings = CORE.declare(
    "topocad_context_clear_warnings", None, context=POINTER(Context),
)
context_get_peak_bytes = CORE.declare(
    "topocad_context_get_peak_bytes", c_uint64, context=POINTER(Context),
)
context_get_threads = CORE.declare("topocad_context_get_threads", c_int64, context=POINTER(Context))
context_set_message = CORE.declare(
    "topocad_context_set_message", None, context=POINTER(Context), message=c_char_p,
)
context_add_warning = CORE.declare(
    "topocad_context_add_warning", None, context=POINTER(Context), warning=c_char_p,
)
context_report_progress = CORE.declare(
    "topocad_context_report_progress", c_int32, context=POINTER(Context), stage=c_char_p,
    fraction=c_double,
)
memory_allocate = CORE.declare(
    "topocad_memory_allocate", c_int32, context=POINTER(Context), bytes=c_uint64,
    memory=POINTER(c_void_p),
)
memory_free = CORE.declare("topocad_memory_free", None, memory=c_void_p)
mesh_create = CORE.declare(
    "topocad_mesh_create", c_int32, context=POINTER(Context), vertices=POINTER(Array),
    triangles=POINTER(Array), first_index=c_int32, unit=c_int32, mesh=POINTER(POINTER(Mesh)),
)
mesh_mirror = CORE.declare(
    "topocad_mesh_mirror", c_int32, context=POINTER(Context), mesh=POINTER(Mesh), side=c_int32,
    whole=POINTER(POINTER(Mesh)),
)
mesh_get_info = CORE.declare(
    "topocad_mesh_get_info", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    info=POINTER(MeshInfo),
)
mesh_check = CORE.declare(
    "topocad_mesh_check", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
)
mesh_copy_vertices = CORE.declare(
    "topocad_mesh_copy_vertices", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    capacity=c_int64, coordinates=POINTER(c_double),
)
mesh_copy_triangles = CORE.declare(
    "topocad_mesh_copy_triangles", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    capacity=c_int64, corners=POINTER(c_int64),
)
mesh_copy_faces = CORE.declare(
    "topocad_mesh_copy_faces", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    capacity=c_int64, faces=POINTER(c_int64),
)
mesh_free = CORE.declare("topocad_mesh_free", None, mesh=POINTER(Mesh))
brep_arrays_init = CORE.declare(
    "topocad_brep_arrays_init", None, arrays=POINTER(BrepArrays), size=c_uint64,
)
brep_create = CORE.declare(
    "topocad_brep_create", c_int32, context=POINTER(Context), arrays=POINTER(BrepArrays),
    brep=POINTER(POINTER(Brep)),
)
mesh_fit_options_init = CORE.declare(
    "topocad_mesh_fit_options_init", None, options=POINTER(MeshFitOptions), size=c_uint64,
)
mesh_fit = CORE.declare(
    "topocad_mesh_fit", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    options=POINTER(MeshFitOptions), brep=POINTER(POINTER(Brep)),
)
brep_to_mesh = CORE.declare(
    "topocad_brep_to_mesh", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    tolerance=c_double, mesh=POINTER(POINTER(Mesh)),
)
brep_get_info = CORE.declare(
    "topocad_brep_get_info", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    info=POINTER(BrepInfo),
)
brep_copy_face_ids = CORE.declare(
    "topocad_brep_copy_face_ids", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    capacity=c_int64, ids=POINTER(c_int64),
)
brep_free = CORE.declare("topocad_brep_free", None, brep=POINTER(Brep))
contours_fit_options_init = CORE.declare(
    "topocad_contours_fit_options_init", None, options=POINTER(ContoursFitOptions), size=c_uint64,
)
loft_options_init = CORE.declare(
    "topocad_loft_options_init", None, options=POINTER(LoftOptions), size=c_uint64,
)
contours_create = CORE.declare(
    "topocad_contours_create", c_int32, context=POINTER(Context), points=POINTER(Array),
    counts=POINTER(Array), unit=c_int32, contours=POINTER(POINTER(Contours)),
)
contours_create_from_edges = CORE.declare(
    "topocad_contours_create_from_edges", c_int32, context=POINTER(Context), records=POINTER(Array),
    unit=c_int32, contours=POINTER(POINTER(Contours)),
)
contours_copy_edges = CORE.declare(
    "topocad_contours_copy_edges", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    capacity=c_int64, records=POINTER(c_double), count=POINTER(c_int64),
)
contours_fit = CORE.declare(
    "topocad_contours_fit", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    options=POINTER(ContoursFitOptions), fitted=POINTER(POINTER(Contours)),
)
contours_extrude = CORE.declare(
    "topocad_contours_extrude", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    thickness=c_double, brep=POINTER(POINTER(Brep)),
)
contours_extrude_to_mesh = CORE.declare(
    "topocad_contours_extrude_to_mesh", c_int32, context=POINTER(Context),
    contours=POINTER(Contours), thickness=c_double, mesh=POINTER(POINTER(Mesh)),
)
contours_loft = CORE.declare(
    "topocad_contours_loft", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    options=POINTER(LoftOptions), brep=POINTER(POINTER(Brep)),
)
contours_get_info = CORE.declare(
    "topocad_contours_get_info", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    info=POINTER(ContoursInfo),
)
contours_get_loop = CORE.declare(
    "topocad_contours_get_loop", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    index=c_int64, loop=POINTER(Loop),
)
contours_get_curve = CORE.declare(
    "topocad_contours_get_curve", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    loop=c_int64, index=c_int64, curve=POINTER(Curve),
)
contours_check = CORE.declare(
    "topocad_contours_check", c_int32, context=POINTER(Context), contours=POINTER(Contours),
)
contours_free = CORE.declare("topocad_contours_free", None, contours=POINTER(Contours))
grid_options_init = CORE.declare(
    "topocad_grid_options_init", None, options=POINTER(GridOptions), size=c_uint64,
)
field_create_grid = CORE.declare(
    "topocad_field_create_grid", c_int32, context=POINTER(Context), values=POINTER(Array),
    options=POINTER(GridOptions), field=POINTER(POINTER(Field)),
)
cell_mesh_init = CORE.declare("topocad_cell_mesh_init", None, mesh=POINTER(CellMesh), size=c_uint64)
field_create_unstructured = CORE.declare(
    "topocad_field_create_unstructured", c_int32, context=POINTER(Context), mesh=POINTER(CellMesh),
    values=POINTER(Array), field=POINTER(POINTER(Field)),
)
field_mask = CORE.declare(
    "topocad_field_mask", c_int32, context=POINTER(Context), field=POINTER(Field),
    keep_solid=POINTER(Field), keep_void=POINTER(Field), masked=POINTER(POINTER(Field)),
)
field_mirror = CORE.declare(
    "topocad_field_mirror", c_int32, context=POINTER(Context), field=POINTER(Field), side=c_int32,
    whole=POINTER(POINTER(Field)),
)
field_average_to_nodes = CORE.declare(
    "topocad_field_average_to_nodes", c_int32, context=POINTER(Context), field=POINTER(Field),
    nodes=POINTER(POINTER(Field)),
)
field_get_info = CORE.declare(
    "topocad_field_get_info", c_int32, context=POINTER(Context), field=POINTER(Field),
    info=POINTER(FieldInfo),
)
field_copy_values = CORE.declare(
    "topocad_field_copy_values", c_int32, context=POINTER(Context), field=POINTER(Field),
    capacity=c_int64, values=POINTER(c_double),
)
field_free = CORE.declare("topocad_field_free", None, field=POINTER(Field))
write_options_init = CORE.declare(
    "topocad_write_options_init", None, options=POINTER(WriteOptions), size=c_uint64,
)
brep_write = CORE.declare(
    "topocad_brep_write", c_int32, context=POINTER(Context), brep=POINTER(Brep), path=c_char_p,
    options=POINTER(WriteOptions),
)
brep_write_cage = CORE.declare(
    "topocad_brep_write_cage", c_int32, context=POINTER(Context), brep=POINTER(Brep), path=c_char_p,
    options=POINTER(WriteOptions),
)
mesh_write = CORE.declare(
    "topocad_mesh_write", c_int32, context=POINTER(Context), mesh=POINTER(Mesh), path=c_char_p,
    options=POINTER(WriteOptions),
)
contours_write = CORE.declare(
    "topocad_contours_write", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    path=c_char_p, options=POINTER(WriteOptions),
)
analysis_options_init = CORE.declare(
    "topocad_analysis_options_init", None, options=POINTER(AnalysisOptions), size=c_uint64,
)
analysis_mesh_get_info = CORE.declare(
    "topocad_analysis_mesh_get_info", c_int32, context=POINTER(Context), mesh=POINTER(AnalysisMesh),
    info=POINTER(AnalysisMeshInfo),
)
analysis_mesh_get_property = CORE.declare(
    "topocad_analysis_mesh_get_property", c_int32, context=POINTER(Context),
    mesh=POINTER(AnalysisMesh), index=c_int64, property=POINTER(AnalysisProperty),
)
analysis_mesh_check = CORE.declare(
    "topocad_analysis_mesh_check", c_int32, context=POINTER(Context), mesh=POINTER(AnalysisMesh),
)
analysis_mesh_copy_nodes = CORE.declare(
    "topocad_analysis_mesh_copy_nodes", c_int32, context=POINTER(Context),
    mesh=POINTER(AnalysisMesh), capacity=c_int64, coordinates=POINTER(c_double),
)
analysis_mesh_copy_triangles = CORE.declare(
    "topocad_analysis_mesh_copy_triangles", c_int32, context=POINTER(Context),
    mesh=POINTER(AnalysisMesh), capacity=c_int64, rows=POINTER(c_int64),
)
analysis_mesh_copy_beams = CORE.declare(
    "topocad_analysis_mesh_copy_beams", c_int32, context=POINTER(Context),
    mesh=POINTER(AnalysisMesh), capacity=c_int64, rows=POINTER(c_int64),
)
analysis_mesh_write = CORE.declare(
    "topocad_analysis_mesh_write", c_int32, context=POINTER(Context), mesh=POINTER(AnalysisMesh),
    path=c_char_p, options=POINTER(WriteOptions),
)
analysis_mesh_free = CORE.declare("topocad_analysis_mesh_free", None, mesh=POINTER(AnalysisMesh))
palette_definition_init = CORE.declare(
    "topocad_palette_definition_init", None, definition=POINTER(PaletteDefinition), size=c_uint64,
)
palette_create = CORE.declare(
    "topocad_palette_create", c_int32, context=POINTER(Context),
    definition=POINTER(PaletteDefinition), palette=POINTER(POINTER(Palette)),
)
palette_get_definition = CORE.declare(
    "topocad_palette_get_definition", c_int32, context=POINTER(Context), palette=POINTER(Palette),
    definition=POINTER(PaletteDefinition),
)
palette_mix = CORE.declare(
    "topocad_palette_mix", c_int32, context=POINTER(Context), palette=POINTER(Palette),
    property=c_int32, rule=c_int32, fractions=POINTER(Array), capacity=c_int64,
    values=POINTER(c_double),
)
palette_free = CORE.declare("topocad_palette_free", None, palette=POINTER(Palette))
shape_definition_init = CORE.declare(
    "topocad_shape_definition_init", None, definition=POINTER(ShapeDefinition), size=c_uint64,
)
shape_create = CORE.declare(
    "topocad_shape_create", c_int32, context=POINTER(Context), definition=POINTER(ShapeDefinition),
    shape=POINTER(POINTER(Shape)),
)
shape_get_definition = CORE.declare(
    "topocad_shape_get_definition", c_int32, context=POINTER(Context), shape=POINTER(Shape),
    definition=POINTER(ShapeDefinition),
)
shape_get_info = CORE.declare(
    "topocad_shape_get_info", c_int32, context=POINTER(Context), shape=POINTER(Shape),
    info=POINTER(ShapeInfo),
)
shape_find_nearest = CORE.declare(
    "topocad_shape_find_nearest", c_int32, context=POINTER(Context), shape=POINTER(Shape),
    points=POINTER(Array), capacity=c_int64, nearest=POINTER(c_double),
)
shape_to_mesh = CORE.declare(
    "topocad_shape_to_mesh", c_int32, context=POINTER(Context), shape=POINTER(Shape),
    mesh=POINTER(POINTER(Mesh)),
)
shape_to_brep = CORE.declare(
    "topocad_shape_to_brep", c_int32, context=POINTER(Context), shape=POINTER(Shape),
    brep=POINTER(POINTER(Brep)),
)
shape_free = CORE.declare("topocad_shape_free", None, shape=POINTER(Shape))
grader_init = CORE.declare("topocad_grader_init", None, grader=POINTER(Grader), size=c_uint64)
entity_init = CORE.declare("topocad_entity_init", None, entity=POINTER(Entity), size=c_uint64)
composition_definition_init = CORE.declare(
    "topocad_composition_definition_init", None, definition=POINTER(CompositionDefinition),
    size=c_uint64,
)
composition_create = CORE.declare(
    "topocad_composition_create", c_int32, context=POINTER(Context),
    definition=POINTER(CompositionDefinition), composition=POINTER(POINTER(Composition)),
)
composition_get_definition = CORE.declare(
    "topocad_composition_get_definition", c_int32, context=POINTER(Context),
    composition=POINTER(Composition), definition=POINTER(CompositionDefinition),
)
composition_free = CORE.declare("topocad_composition_free", None, composition=POINTER(Composition))
threshold_options_init = CORE.declare(
    "topocad_threshold_options_init", None, options=POINTER(ThresholdOptions), size=c_uint64,
)
field_threshold = CORE.declare(
    "topocad_field_threshold", c_int32, context=POINTER(Context), field=POINTER(Field),
    options=POINTER(ThresholdOptions), image=POINTER(POINTER(NodeImage)),
)
node_image_morph = CORE.declare(
    "topocad_node_image_morph", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    operation=c_int32, passes=c_int32, result=POINTER(POINTER(NodeImage)),
)
node_image_drop_specks = CORE.declare(
    "topocad_node_image_drop_specks", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    min_body_cells=c_int64, result=POINTER(POINTER(NodeImage)),
)
node_image_restore_volume = CORE.declare(
    "topocad_node_image_restore_volume", c_int32, context=POINTER(Context),
    image=POINTER(NodeImage), volume=c_double, result=POINTER(POINTER(NodeImage)),
)
node_image_to_contours = CORE.declare(
    "topocad_node_image_to_contours", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    axis=c_int32, contours=POINTER(POINTER(Contours)),
)
node_image_to_mesh = CORE.declare(
    "topocad_node_image_to_mesh", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    mesh=POINTER(POINTER(Mesh)),
)
node_image_get_info = CORE.declare(
    "topocad_node_image_get_info", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    info=POINTER(NodeImageInfo),
)
node_image_copy_values = CORE.declare(
    "topocad_node_image_copy_values", c_int32, context=POINTER(Context), image=POINTER(NodeImage),
    capacity=c_int64, values=POINTER(c_uint8),
)
node_image_free = CORE.declare("topocad_node_image_free", None, image=POINTER(NodeImage))
convert_options_init = CORE.declare(
    "topocad_convert_options_init", None, options=POINTER(ConvertOptions), size=c_uint64,
)
convert_outputs_init = CORE.declare(
    "topocad_convert_outputs_init", None, outputs=POINTER(ConvertOutputs), size=c_uint64,
)
field_to_brep = CORE.declare(
    "topocad_field_to_brep", c_int32, context=POINTER(Context), field=POINTER(Field),
    options=POINTER(ConvertOptions), brep=POINTER(POINTER(Brep)), report=POINTER(ConvertReport),
)
field_convert = CORE.declare(
    "topocad_field_convert", c_int32, context=POINTER(Context), field=POINTER(Field),
    options=POINTER(ConvertOptions), outputs=POINTER(ConvertOutputs), report=POINTER(ConvertReport),
)
defeature_options_init = CORE.declare(
    "topocad_defeature_options_init", None, options=POINTER(DefeatureOptions), size=c_uint64,
)
contours_defeature = CORE.declare(
    "topocad_contours_defeature", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    options=POINTER(DefeatureOptions), simpler=POINTER(POINTER(Contours)),
    details=POINTER(POINTER(Details)),
)
brep_defeature = CORE.declare(
    "topocad_brep_defeature", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    options=POINTER(DefeatureOptions), simpler=POINTER(POINTER(Brep)),
    details=POINTER(POINTER(Details)),
)
mesh_defeature = CORE.declare(
    "topocad_mesh_defeature", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    options=POINTER(DefeatureOptions), simpler=POINTER(POINTER(Mesh)),
    details=POINTER(POINTER(Details)),
)
contours_to_raster = CORE.declare(
    "topocad_contours_to_raster", c_int32, context=POINTER(Context), contours=POINTER(Contours),
    options=POINTER(DefeatureOptions), raster=POINTER(POINTER(Raster)),
)
brep_to_raster = CORE.declare(
    "topocad_brep_to_raster", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    options=POINTER(DefeatureOptions), raster=POINTER(POINTER(Raster)),
)
mesh_to_raster = CORE.declare(
    "topocad_mesh_to_raster", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    options=POINTER(DefeatureOptions), raster=POINTER(POINTER(Raster)),
)
raster_filter = CORE.declare(
    "topocad_raster_filter", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    cutoff=c_double, filtered=POINTER(POINTER(Raster)),
)
raster_copy_distances = CORE.declare(
    "topocad_raster_copy_distances", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    capacity=c_int64, distances=POINTER(c_double),
)
raster_rank = CORE.declare(
    "topocad_raster_rank", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    options=POINTER(DefeatureOptions), capacity=c_int64, entities=POINTER(c_int64),
    selected=POINTER(c_int64),
)
raster_to_contours = CORE.declare(
    "topocad_raster_to_contours", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    contours=POINTER(POINTER(Contours)),
)
raster_to_mesh = CORE.declare(
    "topocad_raster_to_mesh", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    mesh=POINTER(POINTER(Mesh)),
)
raster_get_info = CORE.declare(
    "topocad_raster_get_info", c_int32, context=POINTER(Context), raster=POINTER(Raster),
    info=POINTER(RasterInfo),
)
raster_free = CORE.declare("topocad_raster_free", None, raster=POINTER(Raster))
details_get_info = CORE.declare(
    "topocad_details_get_info", c_int32, context=POINTER(Context), details=POINTER(Details),
    info=POINTER(DetailsInfo),
)
details_get_detail = CORE.declare(
    "topocad_details_get_detail", c_int32, context=POINTER(Context), details=POINTER(Details),
    index=c_int64, detail=POINTER(Detail),
)
details_copy_entities = CORE.declare(
    "topocad_details_copy_entities", c_int32, context=POINTER(Context), details=POINTER(Details),
    index=c_int64, capacity=c_int64, entities=POINTER(c_int64),
)
details_to_raster = CORE.declare(
    "topocad_details_to_raster", c_int32, context=POINTER(Context), details=POINTER(Details),
    raster=POINTER(POINTER(Raster)),
)
details_write = CORE.declare(
    "topocad_details_write", c_int32, context=POINTER(Context), details=POINTER(Details),
    before=POINTER(Contours), after=POINTER(Contours), path=c_char_p,
)
details_free = CORE.declare("topocad_details_free", None, details=POINTER(Details))
outcome_get_name = CORE.declare("topocad_outcome_get_name", c_char_p, outcome=c_int32)
brep_to_graph = CORE.declare(
    "topocad_brep_to_graph", c_int32, context=POINTER(Context), brep=POINTER(Brep),
    graph=POINTER(POINTER(Graph)),
)
graph_create = CORE.declare(
    "topocad_graph_create", c_int32, context=POINTER(Context), faces=c_int64, edges=POINTER(Array),
    first_index=c_int32, graph=POINTER(POINTER(Graph)),
)
graph_get_info = CORE.declare(
    "topocad_graph_get_info", c_int32, context=POINTER(Context), graph=POINTER(Graph),
    info=POINTER(GraphInfo),
)
graph_copy_edges = CORE.declare(
    "topocad_graph_copy_edges", c_int32, context=POINTER(Context), graph=POINTER(Graph),
    capacity=c_int64, edges=POINTER(c_int64),
)
graph_copy_cut_nodes = CORE.declare(
    "topocad_graph_copy_cut_nodes", c_int32, context=POINTER(Context), graph=POINTER(Graph),
    capacity=c_int64, faces=POINTER(c_int64),
)
graph_free = CORE.declare("topocad_graph_free", None, graph=POINTER(Graph))
graph_find_features = CORE.declare(
    "topocad_graph_find_features", c_int32, context=POINTER(Context), graph=POINTER(Graph),
    features=POINTER(POINTER(Features)),
)
features_get_info = CORE.declare(
    "topocad_features_get_info", c_int32, context=POINTER(Context), features=POINTER(Features),
    info=POINTER(FeaturesInfo),
)
features_get_feature = CORE.declare(
    "topocad_features_get_feature", c_int32, context=POINTER(Context), features=POINTER(Features),
    index=c_int64, feature=POINTER(Feature),
)
features_copy_faces = CORE.declare(
    "topocad_features_copy_faces", c_int32, context=POINTER(Context), features=POINTER(Features),
    index=c_int64, capacity=c_int64, faces=POINTER(c_int64),
)
features_copy_entrance_faces = CORE.declare(
    "topocad_features_copy_entrance_faces", c_int32, context=POINTER(Context),
    features=POINTER(Features), index=c_int64, capacity=c_int64, faces=POINTER(c_int64),
)
features_copy_classes = CORE.declare(
    "topocad_features_copy_classes", c_int32, context=POINTER(Context), features=POINTER(Features),
    capacity=c_int64, classes=POINTER(c_int32),
)
features_free = CORE.declare("topocad_features_free", None, features=POINTER(Features))
feature_kind_get_name = CORE.declare("topocad_feature_kind_get_name", c_char_p, kind=c_int32)
feature_class_get_name = CORE.declare(
    "topocad_feature_class_get_name", c_char_p, feature_class=c_int32,
)
hobject_definition_init = CORE.declare(
    "topocad_hobject_definition_init", None, definition=POINTER(HObjectDefinition), size=c_uint64,
)
hobject_create = CORE.declare(
    "topocad_hobject_create", c_int32, context=POINTER(Context),
    definition=POINTER(HObjectDefinition), hobject=POINTER(POINTER(HObject)),
)
hobject_get_definition = CORE.declare(
    "topocad_hobject_get_definition", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    definition=POINTER(HObjectDefinition),
)
hobject_get_info = CORE.declare(
    "topocad_hobject_get_info", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    info=POINTER(HObjectInfo),
)
hobject_evaluate = CORE.declare(
    "topocad_hobject_evaluate", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    points=POINTER(Array), outside=c_int32, capacity=c_int64, fractions=POINTER(c_double),
)
hobject_get_voxels = CORE.declare(
    "topocad_hobject_get_voxels", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    spacing=POINTER(c_double), voxels=POINTER(Voxels),
)
hobject_sample = CORE.declare(
    "topocad_hobject_sample", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    voxels=POINTER(Voxels), capacity=c_int64, fractions=POINTER(c_float),
)
measure_options_init = CORE.declare(
    "topocad_measure_options_init", None, options=POINTER(MeasureOptions), size=c_uint64,
)
hobject_measure = CORE.declare(
    "topocad_hobject_measure", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    options=POINTER(MeasureOptions), capacity=c_int64, volumes=POINTER(c_double),
    report=POINTER(MeasureReport),
)
band_options_init = CORE.declare(
    "topocad_band_options_init", None, options=POINTER(BandOptions), size=c_uint64,
)
hobject_to_bands = CORE.declare(
    "topocad_hobject_to_bands", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    options=POINTER(BandOptions), capacity=c_int64, meshes=POINTER(POINTER(Mesh)),
    fractions=POINTER(c_double), count=POINTER(c_int64),
)
hobject_free = CORE.declare("topocad_hobject_free", None, hobject=POINTER(HObject))
merged_set_create = CORE.declare(
    "topocad_merged_set_create", c_int32, context=POINTER(Context),
    operands=POINTER(POINTER(Shape)), count=c_int64, set=POINTER(POINTER(MergedSet)),
)
merged_set_select = CORE.declare(
    "topocad_merged_set_select", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    expression=c_char_p, selected=POINTER(POINTER(MergedSet)),
)
merged_set_remove = CORE.declare(
    "topocad_merged_set_remove", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    operands=POINTER(Array), reduced=POINTER(POINTER(MergedSet)),
)
merged_set_extract = CORE.declare(
    "topocad_merged_set_extract", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    extracted=POINTER(POINTER(MergedSet)),
)
merged_set_apply = CORE.declare(
    "topocad_merged_set_apply", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    steps=POINTER(Array), edited=POINTER(POINTER(MergedSet)),
)
merged_set_get_info = CORE.declare(
    "topocad_merged_set_get_info", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    info=POINTER(MergedSetInfo),
)
merged_set_get_euler_counts = CORE.declare(
    "topocad_merged_set_get_euler_counts", c_int32, context=POINTER(Context),
    set=POINTER(MergedSet), counts=POINTER(EulerCounts),
)
merged_set_copy_adjacency = CORE.declare(
    "topocad_merged_set_copy_adjacency", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    kind=c_int32, other_kind=c_int32, capacity=c_int64, rows=POINTER(c_int64),
    count=POINTER(c_int64),
)
merged_set_copy_owners = CORE.declare(
    "topocad_merged_set_copy_owners", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    kind=c_int32, capacity=c_int64, rows=POINTER(c_int64), count=POINTER(c_int64),
)
merged_set_copy_alive = CORE.declare(
    "topocad_merged_set_copy_alive", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    kind=c_int32, capacity=c_int64, is_alive=POINTER(c_uint8),
)
merged_set_copy_measures = CORE.declare(
    "topocad_merged_set_copy_measures", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    kind=c_int32, capacity=c_int64, measures=POINTER(c_double),
)
merged_set_copy_vertices = CORE.declare(
    "topocad_merged_set_copy_vertices", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    capacity=c_int64, points=POINTER(c_double),
)
merged_set_check = CORE.declare(
    "topocad_merged_set_check", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
)
merged_set_to_mesh = CORE.declare(
    "topocad_merged_set_to_mesh", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    mesh=POINTER(POINTER(Mesh)),
)
merged_set_to_brep = CORE.declare(
    "topocad_merged_set_to_brep", c_int32, context=POINTER(Context), set=POINTER(MergedSet),
    brep=POINTER(POINTER(Brep)),
)
merged_set_free = CORE.declare("topocad_merged_set_free", None, set=POINTER(MergedSet))
sheet_operation_init = CORE.declare(
    "topocad_sheet_operation_init", None, operation=POINTER(SheetOperation), size=c_uint64,
)
sheet_apply = CORE.declare(
    "topocad_sheet_apply", c_int32, context=POINTER(Context), sheet=POINTER(Sheet),
    operation=POINTER(SheetOperation), result=POINTER(POINTER(Sheet)),
)
sheet_get_info = CORE.declare(
    "topocad_sheet_get_info", c_int32, context=POINTER(Context), sheet=POINTER(Sheet),
    info=POINTER(SheetInfo),
)
sheet_get_operation = CORE.declare(
    "topocad_sheet_get_operation", c_int32, context=POINTER(Context), sheet=POINTER(Sheet),
    index=c_int64, operation=POINTER(SheetOperation),
)
sheet_to_brep = CORE.declare(
    "topocad_sheet_to_brep", c_int32, context=POINTER(Context), sheet=POINTER(Sheet),
    brep=POINTER(POINTER(Brep)),
)
sheet_thicken = CORE.declare(
    "topocad_sheet_thicken", c_int32, context=POINTER(Context), sheet=POINTER(Sheet),
    thickness=c_double, side=c_int32, solid=POINTER(POINTER(Brep)),
    mid_surface=POINTER(POINTER(Brep)),
)
sheet_free = CORE.declare("topocad_sheet_free", None, sheet=POINTER(Sheet))
part_type_init = CORE.declare("topocad_part_type_init", None, type=POINTER(PartType), size=c_uint64)
part_model_init = CORE.declare(
    "topocad_part_model_init", None, model=POINTER(PartModel), size=c_uint64,
)
part_builder_add = CORE.declare(
    "topocad_part_builder_add", c_int32, context=POINTER(Context), builder=POINTER(PartBuilder),
    model=POINTER(PartModel),
)
part_register_type = CORE.declare(
    "topocad_part_register_type", c_int32, context=POINTER(Context), part=POINTER(Part),
    type=POINTER(PartType),
)
part_base_init = CORE.declare("topocad_part_base_init", None, base=POINTER(PartBase), size=c_uint64)
part_feature_init = CORE.declare(
    "topocad_part_feature_init", None, feature=POINTER(PartFeature), size=c_uint64,
)
part_create = CORE.declare(
    "topocad_part_create", c_int32, context=POINTER(Context), base=POINTER(PartBase),
    part=POINTER(POINTER(Part)),
)
part_set_base = CORE.declare(
    "topocad_part_set_base", c_int32, context=POINTER(Context), part=POINTER(Part),
    base=POINTER(PartBase),
)
part_add_feature = CORE.declare(
    "topocad_part_add_feature", c_int32, context=POINTER(Context), part=POINTER(Part),
    feature=POINTER(PartFeature), id=POINTER(c_int64),
)
part_set_feature = CORE.declare(
    "topocad_part_set_feature", c_int32, context=POINTER(Context), part=POINTER(Part), id=c_int64,
    feature=POINTER(PartFeature),
)
part_set_parameter = CORE.declare(
    "topocad_part_set_parameter", c_int32, context=POINTER(Context), part=POINTER(Part), id=c_int64,
    name=c_char_p, value=c_double,
)
part_delete_feature = CORE.declare(
    "topocad_part_delete_feature", c_int32, context=POINTER(Context), part=POINTER(Part),
    id=c_int64,
)
part_get_info = CORE.declare(
    "topocad_part_get_info", c_int32, context=POINTER(Context), part=POINTER(Part),
    info=POINTER(PartInfo),
)
part_copy_feature_ids = CORE.declare(
    "topocad_part_copy_feature_ids", c_int32, context=POINTER(Context), part=POINTER(Part),
    capacity=c_int64, ids=POINTER(c_int64),
)
part_find_feature = CORE.declare(
    "topocad_part_find_feature", c_int32, context=POINTER(Context), part=POINTER(Part),
    name=c_char_p, id=POINTER(c_int64),
)
part_get_base = CORE.declare(
    "topocad_part_get_base", c_int32, context=POINTER(Context), part=POINTER(Part),
    base=POINTER(PartBase),
)
part_get_feature = CORE.declare(
    "topocad_part_get_feature", c_int32, context=POINTER(Context), part=POINTER(Part), id=c_int64,
    feature=POINTER(PartFeature),
)
part_get_facet_volume = CORE.declare(
    "topocad_part_get_facet_volume", c_int32, context=POINTER(Context), part=POINTER(Part),
    volume=POINTER(c_double),
)
part_copy_interactions = CORE.declare(
    "topocad_part_copy_interactions", c_int32, context=POINTER(Context), part=POINTER(Part),
    capacity=c_int64, rows=POINTER(c_int64), measures=POINTER(c_double), count=POINTER(c_int64),
)
part_to_merged_set = CORE.declare(
    "topocad_part_to_merged_set", c_int32, context=POINTER(Context), part=POINTER(Part),
    set=POINTER(POINTER(MergedSet)),
)
part_get_operands = CORE.declare(
    "topocad_part_get_operands", c_int32, context=POINTER(Context), part=POINTER(Part), id=c_int64,
    first=POINTER(c_int64), count=POINTER(c_int64),
)
part_to_brep = CORE.declare(
    "topocad_part_to_brep", c_int32, context=POINTER(Context), part=POINTER(Part),
    brep=POINTER(POINTER(Brep)),
)
part_to_abstract_model = CORE.declare(
    "topocad_part_to_abstract_model", c_int32, context=POINTER(Context), part=POINTER(Part),
    mesh_size=c_double, brep=POINTER(POINTER(Brep)),
)
part_to_analysis_mesh = CORE.declare(
    "topocad_part_to_analysis_mesh", c_int32, context=POINTER(Context), part=POINTER(Part),
    options=POINTER(AnalysisOptions), mesh=POINTER(POINTER(AnalysisMesh)),
)
part_free = CORE.declare("topocad_part_free", None, part=POINTER(Part))
read_options_init = CORE.declare(
    "topocad_read_options_init", None, options=POINTER(ReadOptions), size=c_uint64,
)
contours_read = CORE.declare(
    "topocad_contours_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(ReadOptions), contours=POINTER(POINTER(Contours)),
)
brep_read = CORE.declare(
    "topocad_brep_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(ReadOptions), brep=POINTER(POINTER(Brep)),
)
mesh_read = CORE.declare(
    "topocad_mesh_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(ReadOptions), mesh=POINTER(POINTER(Mesh)),
)
field_read_options_init = IO.declare(
    "topocad_field_read_options_init", None, options=POINTER(FieldReadOptions), size=c_uint64,
)
field_read = IO.declare(
    "topocad_field_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(FieldReadOptions), field=POINTER(POINTER(Field)),
    report=POINTER(FieldReadReport),
)
picture_options_init = IO.declare(
    "topocad_picture_options_init", None, options=POINTER(PictureOptions), size=c_uint64,
)
mesh_write_picture = IO.declare(
    "topocad_mesh_write_picture", c_int32, context=POINTER(Context), mesh=POINTER(Mesh),
    path=c_char_p, options=POINTER(PictureOptions),
)
details_write_picture = IO.declare(
    "topocad_details_write_picture", c_int32, context=POINTER(Context), details=POINTER(Details),
    before=POINTER(Mesh), after=POINTER(Mesh), path=c_char_p, options=POINTER(PictureOptions),
)
analysis_mesh_write_picture = IO.declare(
    "topocad_analysis_mesh_write_picture", c_int32, context=POINTER(Context),
    mesh=POINTER(AnalysisMesh), path=c_char_p, options=POINTER(PictureOptions),
)
hobject_read_options_init = IO.declare(
    "topocad_hobject_read_options_init", None, options=POINTER(HObjectReadOptions), size=c_uint64,
)
hobject_read = IO.declare(
    "topocad_hobject_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(HObjectReadOptions), hobject=POINTER(POINTER(HObject)),
)
hobject_write_options_init = IO.declare(
    "topocad_hobject_write_options_init", None, options=POINTER(HObjectWriteOptions), size=c_uint64,
)
hobject_write = IO.declare(
    "topocad_hobject_write", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    path=c_char_p, options=POINTER(HObjectWriteOptions),
)
hobject_write_slices = IO.declare(
    "topocad_hobject_write_slices", c_int32, context=POINTER(Context), hobject=POINTER(HObject),
    folder=c_char_p, options=POINTER(HObjectWriteOptions),
)
part_read_options_init = IO.declare(
    "topocad_part_read_options_init", None, options=POINTER(PartReadOptions), size=c_uint64,
)
part_read = IO.declare(
    "topocad_part_read", c_int32, context=POINTER(Context), path=c_char_p,
    options=POINTER(PartReadOptions), part=POINTER(POINTER(Part)),
)
part_write = IO.declare(
    "topocad_part_write", c_int32, context=POINTER(Context), part=POINTER(Part), path=c_char_p,
)

ContextOptions.init = context_options_init
BrepArrays.init = brep_arrays_init
MeshFitOptions.init = mesh_fit_options_init
ContoursFitOptions.init = contours_fit_options_init
LoftOptions.init = loft_options_init
GridOptions.init = grid_options_init
CellMesh.init = cell_mesh_init
WriteOptions.init = write_options_init
AnalysisOptions.init = analysis_options_init
PaletteDefinition.init = palette_definition_init
ShapeDefinition.init = shape_definition_init
Entity.init = entity_init
Grader.init = grader_init
CompositionDefinition.init = composition_definition_init
ThresholdOptions.init = threshold_options_init
ConvertOptions.init = convert_options_init
ConvertOutputs.init = convert_outputs_init
DefeatureOptions.init = defeature_options_init
HObjectDefinition.init = hobject_definition_init
MeasureOptions.init = measure_options_init
BandOptions.init = band_options_init
SheetOperation.init = sheet_operation_init
PartBase.init = part_base_init
PartFeature.init = part_feature_init
PartModel.init = part_model_init
PartType.init = part_type_init
ReadOptions.init = read_options_init
FieldReadOptions.init = field_read_options_init
PictureOptions.init = picture_options_init
HObjectReadOptions.init = hobject_read_options_init
HObjectWriteOptions.init = hobject_write_options_init
PartReadOptions.init = part_read_options_init
