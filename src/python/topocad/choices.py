"""The words that options take and reports give.

Written by src/generate/generate.py from include/topocad. Do not edit.
"""

from typing import Literal

StatusCode = Literal[
    "ok", "error_argument", "error_data", "error_geometry", "error_file", "error_limit",
    "error_memory", "error_cancelled",
]
Unit = Literal["mm", "cm", "m", "um", "nm", "in", "ft"]
Axis = Literal["x", "y", "z"]
Side = Literal["xmin", "xmax", "ymin", "ymax", "zmin", "zmax"]
Method = Literal["default", "paper"]
Type = Literal["float32", "float64", "int32", "int64", "uint8"]
Geometry = Literal[
    "circle", "ellipse", "spline_curve", "plane", "cylinder", "cone", "sphere", "torus",
    "spline_surface",
]
EdgeKind = Literal["arc", "ellipse", "spline"]
Location = Literal["cells", "nodes"]
CellType = Literal[
    "triangle", "polygon", "pixel", "quad", "tetrahedron", "voxel", "hexahedron", "wedge",
    "pyramid",
]
Property = Literal[
    "density", "youngs_modulus", "poisson_ratio", "conductivity", "specific_heat", "expansion",
]
Rule = Literal["linear", "voigt", "reuss", "hs-upper", "hs-lower"]
ShapeKind = Literal[
    "box", "cylinder", "cone", "sphere", "torus", "extrusion", "revolution", "sweep", "sheet",
    "wire", "mesh", "brep", "union", "intersection", "difference",
]
CompositionKind = Literal[
    "constant", "cartesian", "cylindrical", "spherical", "distance", "blend", "field", "sweep",
]
Grading = Literal["direct", "layered", "linear", "power", "table", "formula", "callback"]
EntityKind = Literal["boundary", "shell", "face", "edge", "vertex"]
Morphology = Literal["erode", "dilate", "open", "close"]
Outcome = Literal["removed", "protected", "too_large", "disconnects", "cannot_close", "would_cross"]
Convexity = Literal["concave", "smooth", "convex"]
FeatureKind = Literal[
    "pocket", "boss", "blind_hole", "through_hole", "slot", "blind_slot", "step", "corner_step",
    "transition",
]
FeatureClass = Literal[
    "chamfer", "through_hole", "triangular_passage", "rectangular_passage", "6sides_passage",
    "triangular_through_slot", "rectangular_through_slot", "circular_through_slot",
    "rectangular_through_step", "2sides_through_step", "slanted_through_step", "Oring",
    "blind_hole", "triangular_pocket", "rectangular_pocket", "6sides_pocket", "circular_end_pocket",
    "rectangular_blind_slot", "v_circular_end_blind_slot", "h_circular_end_blind_slot",
    "triangular_blind_step", "circular_blind_step", "rectangular_blind_step", "round", "stock",
    "boss",
]
HObjectKind = Literal[
    "primitive", "union", "intersection", "difference", "partition", "join", "placed",
]
Falloff = Literal["linear", "smooth"]
Outside = Literal["empty", "continued"]
Topology = Literal["vertex", "edge", "loop", "face", "shell", "region"]
EulerOperator = Literal[
    "kfr", "mfr", "kfmc", "mfkc", "kev", "mev", "kec", "mec", "kems", "meks", "kvs", "mvs",
]
SheetOperationKind = Literal["face", "punch", "trim", "bend", "sweep", "revolve", "draw", "round"]
SheetSide = Literal["both", "inward", "outward"]
PartRole = Literal["solid", "abstract", "extension"]
Order = Literal["C", "F"]
