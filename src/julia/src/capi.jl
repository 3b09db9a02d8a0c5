# Written by src/generate/generate.py from include/topocad. Do not edit.

"The C API as it is. The enclosing module names the two libraries."
module CAPI

import ..libtopocad, ..libtopocad_io

"A struct that starts with its size. `T()` has the defaults, and passes as a `Ptr{T}`."
abstract type Sized end

Base.unsafe_convert(::Type{Ptr{T}}, x::T) where {T<:Sized} = Ptr{T}(pointer_from_objref(x))

function zeroed(x::Sized)
    GC.@preserve x ccall(
        :memset, Ptr{Cvoid}, (Ptr{Cvoid}, Cint, Csize_t), pointer_from_objref(x), 0, sizeof(x)
    )
    x.size = sizeof(x)
    return x
end

function with_defaults(x::Sized, init)
    init(x, sizeof(x))
    return x
end

const TOPOCAD_VERSION = "0.1.0"

# topocad_status_code
const TOPOCAD_OK = Int32(0)
const TOPOCAD_ERROR_ARGUMENT = Int32(1)
const TOPOCAD_ERROR_DATA = Int32(2)
const TOPOCAD_ERROR_GEOMETRY = Int32(3)
const TOPOCAD_ERROR_FILE = Int32(4)
const TOPOCAD_ERROR_LIMIT = Int32(5)
const TOPOCAD_ERROR_MEMORY = Int32(6)
const TOPOCAD_ERROR_CANCELLED = Int32(7)

# topocad_unit
const TOPOCAD_UNIT_MILLIMETRE = Int32(0)
const TOPOCAD_UNIT_CENTIMETRE = Int32(1)
const TOPOCAD_UNIT_METRE = Int32(2)
const TOPOCAD_UNIT_MICROMETRE = Int32(3)
const TOPOCAD_UNIT_NANOMETRE = Int32(4)
const TOPOCAD_UNIT_INCH = Int32(5)
const TOPOCAD_UNIT_FOOT = Int32(6)

# topocad_axis
const TOPOCAD_AXIS_X = Int32(0)
const TOPOCAD_AXIS_Y = Int32(1)
const TOPOCAD_AXIS_Z = Int32(2)

# topocad_side
const TOPOCAD_SIDE_X_MIN = Int32(0)
const TOPOCAD_SIDE_X_MAX = Int32(1)
const TOPOCAD_SIDE_Y_MIN = Int32(2)
const TOPOCAD_SIDE_Y_MAX = Int32(3)
const TOPOCAD_SIDE_Z_MIN = Int32(4)
const TOPOCAD_SIDE_Z_MAX = Int32(5)

# topocad_method
const TOPOCAD_METHOD_DEFAULT = Int32(0)
const TOPOCAD_METHOD_PAPER = Int32(1)

# topocad_type
const TOPOCAD_TYPE_FLOAT32 = Int32(0)
const TOPOCAD_TYPE_FLOAT64 = Int32(1)
const TOPOCAD_TYPE_INT32 = Int32(2)
const TOPOCAD_TYPE_INT64 = Int32(3)
const TOPOCAD_TYPE_UINT8 = Int32(4)

# topocad_geometry
const TOPOCAD_GEOMETRY_CIRCLE = Int32(0)
const TOPOCAD_GEOMETRY_ELLIPSE = Int32(1)
const TOPOCAD_GEOMETRY_SPLINE_CURVE = Int32(2)
const TOPOCAD_GEOMETRY_PLANE = Int32(3)
const TOPOCAD_GEOMETRY_CYLINDER = Int32(4)
const TOPOCAD_GEOMETRY_CONE = Int32(5)
const TOPOCAD_GEOMETRY_SPHERE = Int32(6)
const TOPOCAD_GEOMETRY_TORUS = Int32(7)
const TOPOCAD_GEOMETRY_SPLINE_SURFACE = Int32(8)

# topocad_edge_kind
const TOPOCAD_EDGE_ARC = Int32(0)
const TOPOCAD_EDGE_ELLIPSE = Int32(1)
const TOPOCAD_EDGE_SPLINE = Int32(2)

# topocad_location
const TOPOCAD_LOCATION_CELLS = Int32(0)
const TOPOCAD_LOCATION_NODES = Int32(1)

# topocad_cell_type
const TOPOCAD_CELL_TRIANGLE = Int32(5)
const TOPOCAD_CELL_POLYGON = Int32(7)
const TOPOCAD_CELL_PIXEL = Int32(8)
const TOPOCAD_CELL_QUAD = Int32(9)
const TOPOCAD_CELL_TETRAHEDRON = Int32(10)
const TOPOCAD_CELL_VOXEL = Int32(11)
const TOPOCAD_CELL_HEXAHEDRON = Int32(12)
const TOPOCAD_CELL_WEDGE = Int32(13)
const TOPOCAD_CELL_PYRAMID = Int32(14)

# topocad_property
const TOPOCAD_PROPERTY_DENSITY = Int32(0)
const TOPOCAD_PROPERTY_YOUNGS_MODULUS = Int32(1)
const TOPOCAD_PROPERTY_POISSON_RATIO = Int32(2)
const TOPOCAD_PROPERTY_CONDUCTIVITY = Int32(3)
const TOPOCAD_PROPERTY_SPECIFIC_HEAT = Int32(4)
const TOPOCAD_PROPERTY_EXPANSION = Int32(5)

# topocad_rule
const TOPOCAD_RULE_LINEAR = Int32(0)
const TOPOCAD_RULE_VOIGT = Int32(1)
const TOPOCAD_RULE_REUSS = Int32(2)
const TOPOCAD_RULE_HS_UPPER = Int32(3)
const TOPOCAD_RULE_HS_LOWER = Int32(4)

# topocad_shape_kind
const TOPOCAD_SHAPE_BOX = Int32(0)
const TOPOCAD_SHAPE_CYLINDER = Int32(1)
const TOPOCAD_SHAPE_CONE = Int32(2)
const TOPOCAD_SHAPE_SPHERE = Int32(3)
const TOPOCAD_SHAPE_TORUS = Int32(4)
const TOPOCAD_SHAPE_EXTRUSION = Int32(5)
const TOPOCAD_SHAPE_REVOLUTION = Int32(6)
const TOPOCAD_SHAPE_SWEEP = Int32(7)
const TOPOCAD_SHAPE_SHEET = Int32(8)
const TOPOCAD_SHAPE_WIRE = Int32(9)
const TOPOCAD_SHAPE_MESH = Int32(10)
const TOPOCAD_SHAPE_BREP = Int32(11)
const TOPOCAD_SHAPE_UNION = Int32(12)
const TOPOCAD_SHAPE_INTERSECTION = Int32(13)
const TOPOCAD_SHAPE_DIFFERENCE = Int32(14)

# topocad_composition_kind
const TOPOCAD_COMPOSITION_CONSTANT = Int32(0)
const TOPOCAD_COMPOSITION_CARTESIAN = Int32(1)
const TOPOCAD_COMPOSITION_CYLINDRICAL = Int32(2)
const TOPOCAD_COMPOSITION_SPHERICAL = Int32(3)
const TOPOCAD_COMPOSITION_DISTANCE = Int32(4)
const TOPOCAD_COMPOSITION_BLEND = Int32(5)
const TOPOCAD_COMPOSITION_FIELD = Int32(6)
const TOPOCAD_COMPOSITION_SWEEP = Int32(7)

# topocad_grading
const TOPOCAD_GRADING_DIRECT = Int32(0)
const TOPOCAD_GRADING_LAYERED = Int32(1)
const TOPOCAD_GRADING_LINEAR = Int32(2)
const TOPOCAD_GRADING_POWER = Int32(3)
const TOPOCAD_GRADING_TABLE = Int32(4)
const TOPOCAD_GRADING_FORMULA = Int32(5)
const TOPOCAD_GRADING_CALLBACK = Int32(6)

# topocad_entity_kind
const TOPOCAD_ENTITY_BOUNDARY = Int32(0)
const TOPOCAD_ENTITY_SHELL = Int32(1)
const TOPOCAD_ENTITY_FACE = Int32(2)
const TOPOCAD_ENTITY_EDGE = Int32(3)
const TOPOCAD_ENTITY_VERTEX = Int32(4)

# topocad_morphology
const TOPOCAD_MORPHOLOGY_ERODE = Int32(0)
const TOPOCAD_MORPHOLOGY_DILATE = Int32(1)
const TOPOCAD_MORPHOLOGY_OPEN = Int32(2)
const TOPOCAD_MORPHOLOGY_CLOSE = Int32(3)

# topocad_outcome
const TOPOCAD_OUTCOME_REMOVED = Int32(0)
const TOPOCAD_OUTCOME_PROTECTED = Int32(1)
const TOPOCAD_OUTCOME_TOO_LARGE = Int32(2)
const TOPOCAD_OUTCOME_DISCONNECTS = Int32(3)
const TOPOCAD_OUTCOME_CANNOT_CLOSE = Int32(4)
const TOPOCAD_OUTCOME_WOULD_CROSS = Int32(5)

# topocad_convexity
const TOPOCAD_CONVEXITY_CONCAVE = Int32(-1)
const TOPOCAD_CONVEXITY_SMOOTH = Int32(0)
const TOPOCAD_CONVEXITY_CONVEX = Int32(1)

# topocad_feature_kind
const TOPOCAD_FEATURE_POCKET = Int32(0)
const TOPOCAD_FEATURE_BOSS = Int32(1)
const TOPOCAD_FEATURE_BLIND_HOLE = Int32(2)
const TOPOCAD_FEATURE_THROUGH_HOLE = Int32(3)
const TOPOCAD_FEATURE_SLOT = Int32(4)
const TOPOCAD_FEATURE_BLIND_SLOT = Int32(5)
const TOPOCAD_FEATURE_STEP = Int32(6)
const TOPOCAD_FEATURE_CORNER_STEP = Int32(7)
const TOPOCAD_FEATURE_TRANSITION = Int32(8)

# topocad_feature_class
const TOPOCAD_CLASS_CHAMFER = Int32(0)
const TOPOCAD_CLASS_THROUGH_HOLE = Int32(1)
const TOPOCAD_CLASS_TRIANGULAR_PASSAGE = Int32(2)
const TOPOCAD_CLASS_RECTANGULAR_PASSAGE = Int32(3)
const TOPOCAD_CLASS_6SIDES_PASSAGE = Int32(4)
const TOPOCAD_CLASS_TRIANGULAR_THROUGH_SLOT = Int32(5)
const TOPOCAD_CLASS_RECTANGULAR_THROUGH_SLOT = Int32(6)
const TOPOCAD_CLASS_CIRCULAR_THROUGH_SLOT = Int32(7)
const TOPOCAD_CLASS_RECTANGULAR_THROUGH_STEP = Int32(8)
const TOPOCAD_CLASS_2SIDES_THROUGH_STEP = Int32(9)
const TOPOCAD_CLASS_SLANTED_THROUGH_STEP = Int32(10)
const TOPOCAD_CLASS_ORING = Int32(11)
const TOPOCAD_CLASS_BLIND_HOLE = Int32(12)
const TOPOCAD_CLASS_TRIANGULAR_POCKET = Int32(13)
const TOPOCAD_CLASS_RECTANGULAR_POCKET = Int32(14)
const TOPOCAD_CLASS_6SIDES_POCKET = Int32(15)
const TOPOCAD_CLASS_CIRCULAR_END_POCKET = Int32(16)
const TOPOCAD_CLASS_RECTANGULAR_BLIND_SLOT = Int32(17)
const TOPOCAD_CLASS_V_CIRCULAR_END_BLIND_SLOT = Int32(18)
const TOPOCAD_CLASS_H_CIRCULAR_END_BLIND_SLOT = Int32(19)
const TOPOCAD_CLASS_TRIANGULAR_BLIND_STEP = Int32(20)
const TOPOCAD_CLASS_CIRCULAR_BLIND_STEP = Int32(21)
const TOPOCAD_CLASS_RECTANGULAR_BLIND_STEP = Int32(22)
const TOPOCAD_CLASS_ROUND = Int32(23)
const TOPOCAD_CLASS_STOCK = Int32(24)
const TOPOCAD_CLASS_BOSS = Int32(25)

# topocad_hobject_kind
const TOPOCAD_HOBJECT_PRIMITIVE = Int32(0)
const TOPOCAD_HOBJECT_UNION = Int32(1)
const TOPOCAD_HOBJECT_INTERSECTION = Int32(2)
const TOPOCAD_HOBJECT_DIFFERENCE = Int32(3)
const TOPOCAD_HOBJECT_PARTITION = Int32(4)
const TOPOCAD_HOBJECT_JOIN = Int32(5)
const TOPOCAD_HOBJECT_PLACED = Int32(6)

# topocad_falloff
const TOPOCAD_FALLOFF_LINEAR = Int32(0)
const TOPOCAD_FALLOFF_SMOOTH = Int32(1)

# topocad_outside
const TOPOCAD_OUTSIDE_EMPTY = Int32(0)
const TOPOCAD_OUTSIDE_CONTINUED = Int32(1)

# topocad_topology
const TOPOCAD_TOPOLOGY_VERTEX = Int32(0)
const TOPOCAD_TOPOLOGY_EDGE = Int32(1)
const TOPOCAD_TOPOLOGY_LOOP = Int32(2)
const TOPOCAD_TOPOLOGY_FACE = Int32(3)
const TOPOCAD_TOPOLOGY_SHELL = Int32(4)
const TOPOCAD_TOPOLOGY_REGION = Int32(5)

# topocad_euler_operator
const TOPOCAD_EULER_KFR = Int32(0)
const TOPOCAD_EULER_MFR = Int32(1)
const TOPOCAD_EULER_KFMC = Int32(2)
const TOPOCAD_EULER_MFKC = Int32(3)
const TOPOCAD_EULER_KEV = Int32(4)
const TOPOCAD_EULER_MEV = Int32(5)
const TOPOCAD_EULER_KEC = Int32(6)
const TOPOCAD_EULER_MEC = Int32(7)
const TOPOCAD_EULER_KEMS = Int32(8)
const TOPOCAD_EULER_MEKS = Int32(9)
const TOPOCAD_EULER_KVS = Int32(10)
const TOPOCAD_EULER_MVS = Int32(11)

# topocad_sheet_operation_kind
const TOPOCAD_SHEET_FACE = Int32(0)
const TOPOCAD_SHEET_PUNCH = Int32(1)
const TOPOCAD_SHEET_TRIM = Int32(2)
const TOPOCAD_SHEET_BEND = Int32(3)
const TOPOCAD_SHEET_SWEEP = Int32(4)
const TOPOCAD_SHEET_REVOLVE = Int32(5)
const TOPOCAD_SHEET_DRAW = Int32(6)
const TOPOCAD_SHEET_ROUND = Int32(7)

# topocad_sheet_side
const TOPOCAD_SHEET_SIDE_BOTH = Int32(0)
const TOPOCAD_SHEET_SIDE_INWARD = Int32(1)
const TOPOCAD_SHEET_SIDE_OUTWARD = Int32(2)

# topocad_part_role
const TOPOCAD_PART_ROLE_SOLID = Int32(0)
const TOPOCAD_PART_ROLE_ABSTRACT = Int32(1)
const TOPOCAD_PART_ROLE_EXTENSION = Int32(2)

# topocad_order
const TOPOCAD_ORDER_C = Int32(0)
const TOPOCAD_ORDER_FORTRAN = Int32(1)

struct topocad_context end
struct topocad_mesh end
struct topocad_brep end
struct topocad_contours end
struct topocad_field end
struct topocad_analysis_mesh end
struct topocad_palette end
struct topocad_shape end
struct topocad_composition end
struct topocad_node_image end
struct topocad_raster end
struct topocad_details end
struct topocad_graph end
struct topocad_features end
struct topocad_hobject end
struct topocad_merged_set end
struct topocad_sheet end
struct topocad_part end
struct topocad_part_builder end

# A view of the host's array, in any memory order.
mutable struct topocad_array <: Sized
    size::UInt64
    data::Ptr{Cvoid}
    type::Int32
    rank::Int32
    shape::NTuple{3,Int64}
    strides::NTuple{3,Int64}
    topocad_array() = zeroed(new())
end

# Settings fixed when a context is created.
mutable struct topocad_context_options <: Sized
    size::UInt64
    allocate::Ptr{Cvoid}
    release::Ptr{Cvoid}
    allocator_user::Ptr{Cvoid}
    max_bytes::UInt64
    threads::Int64
    topocad_context_options() = with_defaults(new(), topocad_context_options_init)
end

# What a mesh holds.
mutable struct topocad_mesh_info <: Sized
    size::UInt64
    vertices::Int64
    triangles::Int64
    bodies::Int64
    cavities::Int64
    volume::Float64
    area::Float64
    low::NTuple{3,Float64}
    high::NTuple{3,Float64}
    unit::Int32
    reserved::Int32
    topocad_mesh_info() = zeroed(new())
end

# What a B-rep holds.
mutable struct topocad_brep_info <: Sized
    size::UInt64
    bodies::Int64
    cavities::Int64
    faces::Int64
    planar_faces::Int64
    edges::Int64
    vertices::Int64
    volume::Float64
    max_deviation::Float64
    rms_deviation::Float64
    max_seam_angle::Float64
    is_faceted::Int32
    unit::Int32
    sheet_faces::Int64
    wires::Int64
    sheet_area::Float64
    topocad_brep_info() = zeroed(new())
end

# A B-rep as tables. Rows and positions are numbered from `first_index`.
mutable struct topocad_brep_arrays <: Sized
    size::UInt64
    vertices::Ptr{topocad_array}
    edges::Ptr{topocad_array}
    coedges::Ptr{topocad_array}
    faces::Ptr{topocad_array}
    geometry::Ptr{topocad_array}
    first_index::Int32
    unit::Int32
    topocad_brep_arrays() = with_defaults(new(), topocad_brep_arrays_init)
end

# How to fit a solid to a mesh.
mutable struct topocad_mesh_fit_options <: Sized
    size::UInt64
    tolerance::Float64
    topocad_mesh_fit_options() = with_defaults(new(), topocad_mesh_fit_options_init)
end

# What contours hold.
mutable struct topocad_contours_info <: Sized
    size::UInt64
    sections::Int64
    loops::Int64
    holes::Int64
    curves::Int64
    control_points::Int64
    area::Float64
    max_deviation::Float64
    axis::Int32
    unit::Int32
    topocad_contours_info() = zeroed(new())
end

# One loop. Loops are numbered from 0, section by section.
mutable struct topocad_loop <: Sized
    size::UInt64
    section::Int64
    parent::Int64
    curves::Int64
    area::Float64
    topocad_loop() = zeroed(new())
end

# A clamped B-spline, viewed in place: the pointers last as long as the contours. A line has degree
# 1 and two points. An arc, an ellipse or a rational spline shows as cubics within about a millionth
# of its radius.
mutable struct topocad_curve <: Sized
    size::UInt64
    degree::Int64
    count::Int64
    points::Ptr{Float64}
    knots::Ptr{Float64}
    height::Float64
    topocad_curve() = zeroed(new())
end

# How to smooth contours.
mutable struct topocad_contours_fit_options <: Sized
    size::UInt64
    tolerance::Float64
    method::Int32
    reserved::Int32
    topocad_contours_fit_options() = with_defaults(new(), topocad_contours_fit_options_init)
end

# How to loft sections.
mutable struct topocad_loft_options <: Sized
    size::UInt64
    tolerance::Float64
    volume::Float64
    topocad_loft_options() = with_defaults(new(), topocad_loft_options_init)
end

# Places an array in space.
mutable struct topocad_grid_options <: Sized
    size::UInt64
    axes::Ptr{UInt8}
    spacing::NTuple{3,Float64}
    origin::NTuple{3,Float64}
    location::Int32
    unit::Int32
    borrow::Int32
    is_level_set::Int32
    topocad_grid_options() = with_defaults(new(), topocad_grid_options_init)
end

# An unstructured mesh of cells. Its arrays are copied.
mutable struct topocad_cell_mesh <: Sized
    size::UInt64
    nodes::Ptr{topocad_array}
    corners::Ptr{topocad_array}
    offsets::Ptr{topocad_array}
    types::Ptr{topocad_array}
    first_index::Int32
    location::Int32
    unit::Int32
    is_level_set::Int32
    topocad_cell_mesh() = with_defaults(new(), topocad_cell_mesh_init)
end

# What a field holds.
mutable struct topocad_field_info <: Sized
    size::UInt64
    dimension::Int32
    location::Int32
    unit::Int32
    is_grid::Int32
    cells::Int64
    nodes::Int64
    shape::NTuple{3,Int64}
    spacing::NTuple{3,Float64}
    low::NTuple{3,Float64}
    high::NTuple{3,Float64}
    volume::Float64
    min_density::Float64
    max_density::Float64
    mean_density::Float64
    listed_cells::Int64
    listed_volume::Float64
    topocad_field_info() = zeroed(new())
end

# Extras for a written file.
mutable struct topocad_write_options <: Sized
    size::UInt64
    name::Ptr{UInt8}
    backdrop::Ptr{topocad_field}
    face_colours::Ptr{UInt32}
    face_colour_count::Int64
    is_quadratic::Int32
    reserved::Int32
    topocad_write_options() = with_defaults(new(), topocad_write_options_init)
end

# How to mesh, and the material that the decks name. Its constants are in the solver's units; the
# defaults are those of ABS in newtons, seconds and the model's unit of length.
mutable struct topocad_analysis_options <: Sized
    size::UInt64
    mesh_size::Float64
    material::Ptr{UInt8}
    youngs_modulus::Float64
    poisson_ratio::Float64
    density::Float64
    topocad_analysis_options() = with_defaults(new(), topocad_analysis_options_init)
end

# What an analysis mesh holds.
mutable struct topocad_analysis_mesh_info <: Sized
    size::UInt64
    nodes::Int64
    triangles::Int64
    beams::Int64
    properties::Int64
    sets::Int64
    regions::Int64
    unit::Int32
    reserved::Int32
    mesh_size::Float64
    area::Float64
    volume::Float64
    mass::Float64
    max_aspect::Float64
    topocad_analysis_mesh_info() = zeroed(new())
end

# What some triangles, or some beams, have in common.
mutable struct topocad_analysis_property <: Sized
    size::UInt64
    name::Ptr{UInt8}
    set::Int64
    thickness::Float64
    diameter::Float64
    bore::Float64
    topocad_analysis_property() = zeroed(new())
end

# What a palette is made from.
mutable struct topocad_palette_definition <: Sized
    size::UInt64
    primary_count::Int64
    mixture_count::Int64
    names::Ptr{Ptr{UInt8}}
    properties::Ptr{topocad_array}
    mixtures::Ptr{topocad_array}
    colours::Ptr{UInt32}
    topocad_palette_definition() = with_defaults(new(), topocad_palette_definition_init)
end

# What a shape is made from. Angles are in degrees.
mutable struct topocad_shape_definition <: Sized
    size::UInt64
    kind::Int32
    unit::Int32
    origin::NTuple{3,Float64}
    axis::NTuple{3,Float64}
    x_direction::NTuple{3,Float64}
    scale::Float64
    extents::NTuple{3,Float64}
    radius::Float64
    top_radius::Float64
    tube_radius::Float64
    height::Float64
    draft::Float64
    angle::Float64
    bend_radius::Float64
    segments::Int32
    is_sheet::Int32
    profile::Ptr{topocad_contours}
    path::Ptr{topocad_array}
    mesh::Ptr{topocad_mesh}
    brep::Ptr{topocad_brep}
    operands::Ptr{Ptr{topocad_shape}}
    operand_count::Int64
    topocad_shape_definition() = with_defaults(new(), topocad_shape_definition_init)
end

# What a shape is like.
mutable struct topocad_shape_info <: Sized
    size::UInt64
    dimension::Int32
    unit::Int32
    low::NTuple{3,Float64}
    high::NTuple{3,Float64}
    topocad_shape_info() = zeroed(new())
end

# Something to measure distances from: part of a `shape`, or else a `profile`.
mutable struct topocad_entity <: Sized
    size::UInt64
    shape::Ptr{topocad_shape}
    picks::Ptr{topocad_array}
    profile::Ptr{topocad_contours}
    exponent::Float64
    kind::Int32
    reserved::Int32
    topocad_entity() = with_defaults(new(), topocad_entity_init)
end

# The host's own grading. A saved model holds only its name and parameters.
mutable struct topocad_grader <: Sized
    size::UInt64
    name::Ptr{UInt8}
    grade::Ptr{Cvoid}
    user::Ptr{Cvoid}
    is_thread_safe::Int32
    reserved::Int32
    topocad_grader() = with_defaults(new(), topocad_grader_init)
end

# What a composition is made from.
mutable struct topocad_composition_definition <: Sized
    size::UInt64
    kind::Int32
    grading::Int32
    palette::Ptr{topocad_palette}
    materials::Ptr{Int32}
    material_count::Int64
    origin::NTuple{3,Float64}
    axis::NTuple{3,Float64}
    x_direction::NTuple{3,Float64}
    entities::Ptr{Ptr{topocad_entity}}
    entity_count::Int64
    fields::Ptr{Ptr{topocad_field}}
    field_count::Int64
    sweep::Ptr{topocad_shape}
    section::Ptr{topocad_composition}
    coordinate::Ptr{UInt8}
    stops::Ptr{topocad_array}
    fractions::Ptr{topocad_array}
    exponent::Float64
    formulas::Ptr{Ptr{UInt8}}
    grader::Ptr{topocad_grader}
    parameters::Ptr{topocad_array}
    topocad_composition_definition() = with_defaults(new(), topocad_composition_definition_init)
end

# How to threshold a field. Give at most one of `volume_fraction` and `threshold`.
mutable struct topocad_threshold_options <: Sized
    size::UInt64
    volume_fraction::Float64
    threshold::Float64
    method::Int32
    reserved::Int32
    topocad_threshold_options() = with_defaults(new(), topocad_threshold_options_init)
end

# What a node image holds, and what the stages so far did to it.
mutable struct topocad_node_image_info <: Sized
    size::UInt64
    nodes::Int64
    solid_nodes::Int64
    threshold::Float64
    target_volume::Float64
    volume::Float64
    offset::Float64
    specks_removed::Int64
    speck_volume::Float64
    topocad_node_image_info() = zeroed(new())
end

# One morphological operation of a conversion. As an element of arrays, it will never grow.
struct topocad_morphology_step
    operation::Int32
    passes::Int32
end

# How to convert a field. Lengths are in the field's unit.
mutable struct topocad_convert_options <: Sized
    size::UInt64
    volume_fraction::Float64
    threshold::Float64
    tolerance::Float64
    thickness::Float64
    min_body_cells::Int64
    morphology::Ptr{topocad_morphology_step}
    morphology_count::Int64
    restore_volume::Int32
    method::Int32
    section_axis::Int32
    loft::Int32
    topocad_convert_options() = with_defaults(new(), topocad_convert_options_init)
end

# What a conversion achieved. `volume`, `bodies`, `faces` and `max_deviation` describe the B-rep if
# one was made, else the mesh, else the contours. 2D volumes include the thickness.
mutable struct topocad_convert_report <: Sized
    size::UInt64
    threshold::Float64
    target_volume::Float64
    volume::Float64
    bodies::Int64
    faces::Int64
    max_deviation::Float64
    offset::Float64
    specks_removed::Int64
    speck_volume::Float64
    thickness::Float64
    topocad_convert_report() = zeroed(new())
end

# Where to put each shape that is wanted. Leave the others NULL.
mutable struct topocad_convert_outputs <: Sized
    size::UInt64
    brep::Ptr{Ptr{topocad_brep}}
    mesh::Ptr{Ptr{topocad_mesh}}
    contours::Ptr{Ptr{topocad_contours}}
    topocad_convert_outputs() = with_defaults(new(), topocad_convert_outputs_init)
end

# What counts as a detail. Give `feature_size` or `cutoff`.
mutable struct topocad_defeature_options <: Sized
    size::UInt64
    feature_size::Float64
    cutoff::Float64
    distance::Float64
    remove_fraction::Float64
    resolution::Int64
    method::Int32
    reserved::Int32
    protect::Ptr{topocad_array}
    force::Ptr{topocad_array}
    topocad_defeature_options() = with_defaults(new(), topocad_defeature_options_init)
end

# What a raster holds.
mutable struct topocad_raster_info <: Sized
    size::UInt64
    shape::NTuple{3,Int64}
    entities::Int64
    spacing::Float64
    cutoff::Float64
    level::Float64
    topocad_raster_info() = zeroed(new())
end

# One detail.
mutable struct topocad_detail <: Sized
    size::UInt64
    entities::Int64
    outcome::Int32
    reserved::Int32
    position::NTuple{3,Float64}
    distance::Float64
    change::Float64
    topocad_detail() = zeroed(new())
end

# What was found, and by which settings.
mutable struct topocad_details_info <: Sized
    size::UInt64
    details::Int64
    removed::Int64
    feature_size::Float64
    distance::Float64
    change::Float64
    topocad_details_info() = zeroed(new())
end

# What a graph holds.
mutable struct topocad_graph_info <: Sized
    size::UInt64
    faces::Int64
    edges::Int64
    cut_nodes::Int64
    topocad_graph_info() = zeroed(new())
end

# One feature, in its B-rep's unit. What does not apply, or needs geometry that the graph lacks, is
# NaN.
mutable struct topocad_feature <: Sized
    size::UInt64
    kind::Int32
    feature_class::Int32
    parent::Int64
    faces::Int64
    entrance_faces::Int64
    axis::NTuple{3,Float64}
    position::NTuple{3,Float64}
    diameter::Float64
    depth::Float64
    width::Float64
    length::Float64
    counterbore_diameter::Float64
    counterbore_depth::Float64
    countersink_diameter::Float64
    countersink_angle::Float64
    topocad_feature() = zeroed(new())
end

# What was found.
mutable struct topocad_features_info <: Sized
    size::UInt64
    features::Int64
    faces::Int64
    topocad_features_info() = zeroed(new())
end

# What an object is made from. Where a Boolean's operands overlap, it has `alpha` of the first's
# material and the rest of the second's. Elsewhere in an operand, that operand's material is mixed
# with what the other has at the nearest point of the overlap, which includes faces on which they
# only touch. Its own weight starts as in the overlap, and comes to its `far_weights` at its
# `blend_distances`.
mutable struct topocad_hobject_definition <: Sized
    size::UInt64
    kind::Int32
    falloff::Int32
    shape::Ptr{topocad_shape}
    composition::Ptr{topocad_composition}
    operands::Ptr{Ptr{topocad_hobject}}
    operand_count::Int64
    alpha::Float64
    blend_distances::NTuple{2,Float64}
    far_weights::NTuple{2,Float64}
    origin::NTuple{3,Float64}
    axis::NTuple{3,Float64}
    x_direction::NTuple{3,Float64}
    scale::Float64
    topocad_hobject_definition() = with_defaults(new(), topocad_hobject_definition_init)
end

# What an object is like. The handles are its own: do not free them.
mutable struct topocad_hobject_info <: Sized
    size::UInt64
    shape::Ptr{topocad_shape}
    palette::Ptr{topocad_palette}
    materials::Int64
    primitives::Int64
    depth::Int32
    unit::Int32
    low::NTuple{3,Float64}
    high::NTuple{3,Float64}
    topocad_hobject_info() = zeroed(new())
end

# A regular grid of voxels, each of which is sampled at its centre.
mutable struct topocad_voxels <: Sized
    size::UInt64
    origin::NTuple{3,Float64}
    spacing::NTuple{3,Float64}
    shape::NTuple{3,Int64}
    topocad_voxels() = zeroed(new())
end

# How closely to measure.
mutable struct topocad_measure_options <: Sized
    size::UInt64
    tolerance::Float64
    max_samples::Int64
    topocad_measure_options() = with_defaults(new(), topocad_measure_options_init)
end

# What an object measures. Without the densities of its materials, the last two are NaN.
mutable struct topocad_measure_report <: Sized
    size::UInt64
    volume::Float64
    error::Float64
    samples::Int64
    centroid::NTuple{3,Float64}
    mass::Float64
    centre_of_mass::NTuple{3,Float64}
    topocad_measure_report() = zeroed(new())
end

# How to cut an object into bands.
mutable struct topocad_band_options <: Sized
    size::UInt64
    steps::Int64
    spacing::Float64
    topocad_band_options() = with_defaults(new(), topocad_band_options_init)
end

# What a merged set holds, alive or dead. Measures are those of the facets.
mutable struct topocad_merged_set_info <: Sized
    size::UInt64
    operands::Int64
    counts::NTuple{6,Int64}
    volume::Float64
    sheet_area::Float64
    wire_length::Float64
    snap::Float64
    topocad_merged_set_info() = zeroed(new())
end

# The live entities' terms of the Euler-Poincare formula, V - E + F - L = S - C + R.
mutable struct topocad_euler_counts <: Sized
    size::UInt64
    vertices::Int64
    edges::Int64
    faces::Int64
    rings::Int64
    components::Int64
    cycles::Int64
    regions::Int64
    topocad_euler_counts() = zeroed(new())
end

# One step in making a sheet. Angles are in degrees.
mutable struct topocad_sheet_operation <: Sized
    size::UInt64
    kind::Int32
    is_whole_border::Int32
    origin::NTuple{3,Float64}
    axis::NTuple{3,Float64}
    x_direction::NTuple{3,Float64}
    length::Float64
    angle::Float64
    draft::Float64
    radius::Float64
    profile::Ptr{topocad_contours}
    picks::Ptr{topocad_array}
    topocad_sheet_operation() = with_defaults(new(), topocad_sheet_operation_init)
end

# What a sheet holds.
mutable struct topocad_sheet_info <: Sized
    size::UInt64
    operations::Int64
    faces::Int64
    free_edges::Int64
    unit::Int32
    reserved::Int32
    area::Float64
    topocad_sheet_info() = zeroed(new())
end

# The first feature: either a solid, perhaps with its mid-surface, or a sheet to thicken.
mutable struct topocad_part_base <: Sized
    size::UInt64
    name::Ptr{UInt8}
    solid::Ptr{topocad_shape}
    mid_surface::Ptr{Ptr{topocad_shape}}
    mid_surface_count::Int64
    sheet::Ptr{topocad_sheet}
    thickness::Float64
    side::Int32
    segments::Int32
    topocad_part_base() = with_defaults(new(), topocad_part_base_init)
end

# Any later feature. It stands on its own xy plane, or cuts down from it. The built-in types take
# these parameters, with angles in degrees and the optional ones after the semicolon: - `rib`:
# `length` along x, `height`, `thickness`; `draft`, `fillet_radius`, `embed`. - `pin`: `diameter`,
# `height`; `draft`, `fillet_radius`, `embed`. - `boss`: those of a pin; `wall_thickness`,
# `floor_thickness`. - `hole`: `diameter`; `depth`, `draft`, `overcut`. - `pocket`: `depth`,
# `length` and `width` or a profile; `corner_radius`, `draft`, `overcut`. - `gate`: `length`,
# `diameter` or a profile; `draft`, `embed`. - `runner`: a path, `diameter` or a profile;
# `bend_radius`. - `protrusion` and `depression`: a shape.
mutable struct topocad_part_feature <: Sized
    size::UInt64
    name::Ptr{UInt8}
    type::Ptr{UInt8}
    parents::Ptr{Int64}
    parent_count::Int64
    origin::NTuple{3,Float64}
    axis::NTuple{3,Float64}
    x_direction::NTuple{3,Float64}
    parameter_names::Ptr{Ptr{UInt8}}
    parameter_values::Ptr{Float64}
    parameter_count::Int64
    profile::Ptr{topocad_contours}
    path::Ptr{topocad_array}
    shape::Ptr{topocad_shape}
    topocad_part_feature() = with_defaults(new(), topocad_part_feature_init)
end

# What a part is like.
mutable struct topocad_part_info <: Sized
    size::UInt64
    features::Int64
    unit::Int32
    has_mid_surface::Int32
    topocad_part_info() = zeroed(new())
end

# One shape of a feature.
mutable struct topocad_part_model <: Sized
    size::UInt64
    shape::Ptr{topocad_shape}
    role::Int32
    reserved::Int32
    min_mesh_size::Float64
    max_mesh_size::Float64
    thickness::Float64
    diameter::Float64
    bore::Float64
    topocad_part_model() = with_defaults(new(), topocad_part_model_init)
end

# What a type is asked to build.
mutable struct topocad_part_request <: Sized
    size::UInt64
    feature::Ptr{topocad_part_feature}
    values::Ptr{Float64}
    reach::Float64
    unit::Int32
    segments::Int32
    topocad_part_request() = zeroed(new())
end

# A type of feature. Files hold its name and its parameters.
mutable struct topocad_part_type <: Sized
    size::UInt64
    name::Ptr{UInt8}
    is_cut::Int32
    reserved::Int32
    parameter_names::Ptr{Ptr{UInt8}}
    parameter_defaults::Ptr{Float64}
    parameter_count::Int64
    build::Ptr{Cvoid}
    user::Ptr{Cvoid}
    topocad_part_type() = with_defaults(new(), topocad_part_type_init)
end

# What a shape's file leaves open.
mutable struct topocad_read_options <: Sized
    size::UInt64
    unit::Int32
    reserved::Int32
    layer::Ptr{UInt8}
    gap::Float64
    topocad_read_options() = with_defaults(new(), topocad_read_options_init)
end

# What a file does not say about its field.
mutable struct topocad_field_read_options <: Sized
    size::UInt64
    shape::NTuple{3,Int64}
    axes::Ptr{UInt8}
    spacing::NTuple{3,Float64}
    origin::NTuple{3,Float64}
    location::Int32
    unit::Int32
    order::Int32
    inside::Int32
    range::NTuple{2,Float64}
    field::Ptr{UInt8}
    mesh::Ptr{UInt8}
    component::Int64
    topocad_field_read_options() = with_defaults(new(), topocad_field_read_options_init)
end

# How a file was read. On failure it holds what had been found by then.
mutable struct topocad_field_read_report <: Sized
    size::UInt64
    format::NTuple{16,UInt8}
    axes::NTuple{16,UInt8}
    shape::NTuple{3,Int64}
    field::NTuple{96,UInt8}
    fields::NTuple{512,UInt8}
    values::Int64
    cells::Int64
    min_value::Float64
    max_value::Float64
    mean_density::Float64
    inside::Int32
    is_last_step::Int32
    topocad_field_read_report() = zeroed(new())
end

# How to draw a picture.
mutable struct topocad_picture_options <: Sized
    size::UInt64
    width::Int32
    height::Int32
    eye::NTuple{3,Float64}
    face_colours::Ptr{UInt32}
    face_colour_count::Int64
    topocad_picture_options() = with_defaults(new(), topocad_picture_options_init)
end

# What a graded model may name.
mutable struct topocad_hobject_read_options <: Sized
    size::UInt64
    graders::Ptr{Ptr{topocad_grader}}
    grader_count::Int64
    topocad_hobject_read_options() = with_defaults(new(), topocad_hobject_read_options_init)
end

# How to hand a graded object on.
mutable struct topocad_hobject_write_options <: Sized
    size::UInt64
    spacing::NTuple{3,Float64}
    steps::Int64
    mesh::Ptr{UInt8}
    name::Ptr{UInt8}
    rule::Int32
    section_axis::Int32
    section_position::Float64
    pixels::Int64
    topocad_hobject_write_options() = with_defaults(new(), topocad_hobject_write_options_init)
end

# What a part's model may name.
mutable struct topocad_part_read_options <: Sized
    size::UInt64
    types::Ptr{Ptr{topocad_part_type}}
    type_count::Int64
    topocad_part_read_options() = with_defaults(new(), topocad_part_read_options_init)
end

function topocad_array_init(array, size, data, type, rank, shape)
    @ccall libtopocad.topocad_array_init(
        array::Ptr{topocad_array}, size::UInt64, data::Ptr{Cvoid}, type::Int32, rank::Int32,
        shape::Ptr{Int64},
    )::Cvoid
end

function topocad_version()
    @ccall libtopocad.topocad_version()::Cstring
end

function topocad_unit_get_symbol(unit)
    @ccall libtopocad.topocad_unit_get_symbol(unit::Int32)::Cstring
end

function topocad_context_options_init(options, size)
    @ccall libtopocad.topocad_context_options_init(
        options::Ptr{topocad_context_options}, size::UInt64,
    )::Cvoid
end

function topocad_context_create(options, context)
    @ccall libtopocad.topocad_context_create(
        options::Ptr{topocad_context_options}, context::Ptr{Ptr{topocad_context}},
    )::Int32
end

function topocad_context_free(context)
    @ccall libtopocad.topocad_context_free(context::Ptr{topocad_context})::Cvoid
end

function topocad_context_set_progress(context, callback, user)
    @ccall libtopocad.topocad_context_set_progress(
        context::Ptr{topocad_context}, callback::Ptr{Cvoid}, user::Ptr{Cvoid},
    )::Cvoid
end

function topocad_context_get_message(context)
    @ccall libtopocad.topocad_context_get_message(context::Ptr{topocad_context})::Cstring
end

function topocad_context_get_warning(context, index)
    @ccall libtopocad.topocad_context_get_warning(
        context::Ptr{topocad_context}, index::Int64,
    )::Cstring
end

function topocad_context_clear_warnings(context)
    @ccall libtopocad.topocad_context_clear_warnings(context::Ptr{topocad_context})::Cvoid
end

function topocad_context_get_peak_bytes(context)
    @ccall libtopocad.topocad_context_get_peak_bytes(context::Ptr{topocad_context})::UInt64
end

function topocad_context_get_threads(context)
    @ccall libtopocad.topocad_context_get_threads(context::Ptr{topocad_context})::Int64
end

function topocad_context_set_message(context, message)
    @ccall libtopocad.topocad_context_set_message(
        context::Ptr{topocad_context}, message::Cstring,
    )::Cvoid
end

function topocad_context_add_warning(context, warning)
    @ccall libtopocad.topocad_context_add_warning(
        context::Ptr{topocad_context}, warning::Cstring,
    )::Cvoid
end

function topocad_context_report_progress(context, stage, fraction)
    @ccall libtopocad.topocad_context_report_progress(
        context::Ptr{topocad_context}, stage::Cstring, fraction::Float64,
    )::Int32
end

function topocad_memory_allocate(context, bytes, memory)
    @ccall libtopocad.topocad_memory_allocate(
        context::Ptr{topocad_context}, bytes::UInt64, memory::Ptr{Ptr{Cvoid}},
    )::Int32
end

function topocad_memory_free(memory)
    @ccall libtopocad.topocad_memory_free(memory::Ptr{Cvoid})::Cvoid
end

function topocad_mesh_create(context, vertices, triangles, first_index, unit, mesh)
    @ccall libtopocad.topocad_mesh_create(
        context::Ptr{topocad_context}, vertices::Ptr{topocad_array}, triangles::Ptr{topocad_array},
        first_index::Int32, unit::Int32, mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_mesh_mirror(context, mesh, side, whole)
    @ccall libtopocad.topocad_mesh_mirror(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, side::Int32,
        whole::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_mesh_get_info(context, mesh, info)
    @ccall libtopocad.topocad_mesh_get_info(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, info::Ptr{topocad_mesh_info},
    )::Int32
end

function topocad_mesh_check(context, mesh)
    @ccall libtopocad.topocad_mesh_check(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh},
    )::Int32
end

function topocad_mesh_copy_vertices(context, mesh, capacity, coordinates)
    @ccall libtopocad.topocad_mesh_copy_vertices(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, capacity::Int64,
        coordinates::Ptr{Float64},
    )::Int32
end

function topocad_mesh_copy_triangles(context, mesh, capacity, corners)
    @ccall libtopocad.topocad_mesh_copy_triangles(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, capacity::Int64,
        corners::Ptr{Int64},
    )::Int32
end

function topocad_mesh_copy_faces(context, mesh, capacity, faces)
    @ccall libtopocad.topocad_mesh_copy_faces(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, capacity::Int64, faces::Ptr{Int64},
    )::Int32
end

function topocad_mesh_free(mesh)
    @ccall libtopocad.topocad_mesh_free(mesh::Ptr{topocad_mesh})::Cvoid
end

function topocad_brep_arrays_init(arrays, size)
    @ccall libtopocad.topocad_brep_arrays_init(
        arrays::Ptr{topocad_brep_arrays}, size::UInt64,
    )::Cvoid
end

function topocad_brep_create(context, arrays, brep)
    @ccall libtopocad.topocad_brep_create(
        context::Ptr{topocad_context}, arrays::Ptr{topocad_brep_arrays},
        brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_mesh_fit_options_init(options, size)
    @ccall libtopocad.topocad_mesh_fit_options_init(
        options::Ptr{topocad_mesh_fit_options}, size::UInt64,
    )::Cvoid
end

function topocad_mesh_fit(context, mesh, options, brep)
    @ccall libtopocad.topocad_mesh_fit(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh},
        options::Ptr{topocad_mesh_fit_options}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_brep_to_mesh(context, brep, tolerance, mesh)
    @ccall libtopocad.topocad_brep_to_mesh(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, tolerance::Float64,
        mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_brep_get_info(context, brep, info)
    @ccall libtopocad.topocad_brep_get_info(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, info::Ptr{topocad_brep_info},
    )::Int32
end

function topocad_brep_copy_face_ids(context, brep, capacity, ids)
    @ccall libtopocad.topocad_brep_copy_face_ids(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, capacity::Int64, ids::Ptr{Int64},
    )::Int32
end

function topocad_brep_free(brep)
    @ccall libtopocad.topocad_brep_free(brep::Ptr{topocad_brep})::Cvoid
end

function topocad_contours_fit_options_init(options, size)
    @ccall libtopocad.topocad_contours_fit_options_init(
        options::Ptr{topocad_contours_fit_options}, size::UInt64,
    )::Cvoid
end

function topocad_loft_options_init(options, size)
    @ccall libtopocad.topocad_loft_options_init(
        options::Ptr{topocad_loft_options}, size::UInt64,
    )::Cvoid
end

function topocad_contours_create(context, points, counts, unit, contours)
    @ccall libtopocad.topocad_contours_create(
        context::Ptr{topocad_context}, points::Ptr{topocad_array}, counts::Ptr{topocad_array},
        unit::Int32, contours::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_contours_create_from_edges(context, records, unit, contours)
    @ccall libtopocad.topocad_contours_create_from_edges(
        context::Ptr{topocad_context}, records::Ptr{topocad_array}, unit::Int32,
        contours::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_contours_copy_edges(context, contours, capacity, records, count)
    @ccall libtopocad.topocad_contours_copy_edges(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, capacity::Int64,
        records::Ptr{Float64}, count::Ptr{Int64},
    )::Int32
end

function topocad_contours_fit(context, contours, options, fitted)
    @ccall libtopocad.topocad_contours_fit(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
        options::Ptr{topocad_contours_fit_options}, fitted::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_contours_extrude(context, contours, thickness, brep)
    @ccall libtopocad.topocad_contours_extrude(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, thickness::Float64,
        brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_contours_extrude_to_mesh(context, contours, thickness, mesh)
    @ccall libtopocad.topocad_contours_extrude_to_mesh(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, thickness::Float64,
        mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_contours_loft(context, contours, options, brep)
    @ccall libtopocad.topocad_contours_loft(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
        options::Ptr{topocad_loft_options}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_contours_get_info(context, contours, info)
    @ccall libtopocad.topocad_contours_get_info(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
        info::Ptr{topocad_contours_info},
    )::Int32
end

function topocad_contours_get_loop(context, contours, index, loop)
    @ccall libtopocad.topocad_contours_get_loop(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, index::Int64,
        loop::Ptr{topocad_loop},
    )::Int32
end

function topocad_contours_get_curve(context, contours, loop, index, curve)
    @ccall libtopocad.topocad_contours_get_curve(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, loop::Int64, index::Int64,
        curve::Ptr{topocad_curve},
    )::Int32
end

function topocad_contours_check(context, contours)
    @ccall libtopocad.topocad_contours_check(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
    )::Int32
end

function topocad_contours_free(contours)
    @ccall libtopocad.topocad_contours_free(contours::Ptr{topocad_contours})::Cvoid
end

function topocad_grid_options_init(options, size)
    @ccall libtopocad.topocad_grid_options_init(
        options::Ptr{topocad_grid_options}, size::UInt64,
    )::Cvoid
end

function topocad_field_create_grid(context, values, options, field)
    @ccall libtopocad.topocad_field_create_grid(
        context::Ptr{topocad_context}, values::Ptr{topocad_array},
        options::Ptr{topocad_grid_options}, field::Ptr{Ptr{topocad_field}},
    )::Int32
end

function topocad_cell_mesh_init(mesh, size)
    @ccall libtopocad.topocad_cell_mesh_init(mesh::Ptr{topocad_cell_mesh}, size::UInt64)::Cvoid
end

function topocad_field_create_unstructured(context, mesh, values, field)
    @ccall libtopocad.topocad_field_create_unstructured(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_cell_mesh}, values::Ptr{topocad_array},
        field::Ptr{Ptr{topocad_field}},
    )::Int32
end

function topocad_field_mask(context, field, keep_solid, keep_void, masked)
    @ccall libtopocad.topocad_field_mask(
        context::Ptr{topocad_context}, field::Ptr{topocad_field}, keep_solid::Ptr{topocad_field},
        keep_void::Ptr{topocad_field}, masked::Ptr{Ptr{topocad_field}},
    )::Int32
end

function topocad_field_mirror(context, field, side, whole)
    @ccall libtopocad.topocad_field_mirror(
        context::Ptr{topocad_context}, field::Ptr{topocad_field}, side::Int32,
        whole::Ptr{Ptr{topocad_field}},
    )::Int32
end

function topocad_field_average_to_nodes(context, field, nodes)
    @ccall libtopocad.topocad_field_average_to_nodes(
        context::Ptr{topocad_context}, field::Ptr{topocad_field}, nodes::Ptr{Ptr{topocad_field}},
    )::Int32
end

function topocad_field_get_info(context, field, info)
    @ccall libtopocad.topocad_field_get_info(
        context::Ptr{topocad_context}, field::Ptr{topocad_field}, info::Ptr{topocad_field_info},
    )::Int32
end

function topocad_field_copy_values(context, field, capacity, values)
    @ccall libtopocad.topocad_field_copy_values(
        context::Ptr{topocad_context}, field::Ptr{topocad_field}, capacity::Int64,
        values::Ptr{Float64},
    )::Int32
end

function topocad_field_free(field)
    @ccall libtopocad.topocad_field_free(field::Ptr{topocad_field})::Cvoid
end

function topocad_write_options_init(options, size)
    @ccall libtopocad.topocad_write_options_init(
        options::Ptr{topocad_write_options}, size::UInt64,
    )::Cvoid
end

function topocad_brep_write(context, brep, path, options)
    @ccall libtopocad.topocad_brep_write(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, path::Cstring,
        options::Ptr{topocad_write_options},
    )::Int32
end

function topocad_brep_write_cage(context, brep, path, options)
    @ccall libtopocad.topocad_brep_write_cage(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, path::Cstring,
        options::Ptr{topocad_write_options},
    )::Int32
end

function topocad_mesh_write(context, mesh, path, options)
    @ccall libtopocad.topocad_mesh_write(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, path::Cstring,
        options::Ptr{topocad_write_options},
    )::Int32
end

function topocad_contours_write(context, contours, path, options)
    @ccall libtopocad.topocad_contours_write(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours}, path::Cstring,
        options::Ptr{topocad_write_options},
    )::Int32
end

function topocad_analysis_options_init(options, size)
    @ccall libtopocad.topocad_analysis_options_init(
        options::Ptr{topocad_analysis_options}, size::UInt64,
    )::Cvoid
end

function topocad_analysis_mesh_get_info(context, mesh, info)
    @ccall libtopocad.topocad_analysis_mesh_get_info(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh},
        info::Ptr{topocad_analysis_mesh_info},
    )::Int32
end

function topocad_analysis_mesh_get_property(context, mesh, index, property)
    @ccall libtopocad.topocad_analysis_mesh_get_property(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, index::Int64,
        property::Ptr{topocad_analysis_property},
    )::Int32
end

function topocad_analysis_mesh_check(context, mesh)
    @ccall libtopocad.topocad_analysis_mesh_check(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh},
    )::Int32
end

function topocad_analysis_mesh_copy_nodes(context, mesh, capacity, coordinates)
    @ccall libtopocad.topocad_analysis_mesh_copy_nodes(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, capacity::Int64,
        coordinates::Ptr{Float64},
    )::Int32
end

function topocad_analysis_mesh_copy_triangles(context, mesh, capacity, rows)
    @ccall libtopocad.topocad_analysis_mesh_copy_triangles(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, capacity::Int64,
        rows::Ptr{Int64},
    )::Int32
end

function topocad_analysis_mesh_copy_beams(context, mesh, capacity, rows)
    @ccall libtopocad.topocad_analysis_mesh_copy_beams(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, capacity::Int64,
        rows::Ptr{Int64},
    )::Int32
end

function topocad_analysis_mesh_write(context, mesh, path, options)
    @ccall libtopocad.topocad_analysis_mesh_write(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, path::Cstring,
        options::Ptr{topocad_write_options},
    )::Int32
end

function topocad_analysis_mesh_free(mesh)
    @ccall libtopocad.topocad_analysis_mesh_free(mesh::Ptr{topocad_analysis_mesh})::Cvoid
end

function topocad_palette_definition_init(definition, size)
    @ccall libtopocad.topocad_palette_definition_init(
        definition::Ptr{topocad_palette_definition}, size::UInt64,
    )::Cvoid
end

function topocad_palette_create(context, definition, palette)
    @ccall libtopocad.topocad_palette_create(
        context::Ptr{topocad_context}, definition::Ptr{topocad_palette_definition},
        palette::Ptr{Ptr{topocad_palette}},
    )::Int32
end

function topocad_palette_get_definition(context, palette, definition)
    @ccall libtopocad.topocad_palette_get_definition(
        context::Ptr{topocad_context}, palette::Ptr{topocad_palette},
        definition::Ptr{topocad_palette_definition},
    )::Int32
end

function topocad_palette_mix(context, palette, property, rule, fractions, capacity, values)
    @ccall libtopocad.topocad_palette_mix(
        context::Ptr{topocad_context}, palette::Ptr{topocad_palette}, property::Int32, rule::Int32,
        fractions::Ptr{topocad_array}, capacity::Int64, values::Ptr{Float64},
    )::Int32
end

function topocad_palette_free(palette)
    @ccall libtopocad.topocad_palette_free(palette::Ptr{topocad_palette})::Cvoid
end

function topocad_shape_definition_init(definition, size)
    @ccall libtopocad.topocad_shape_definition_init(
        definition::Ptr{topocad_shape_definition}, size::UInt64,
    )::Cvoid
end

function topocad_shape_create(context, definition, shape)
    @ccall libtopocad.topocad_shape_create(
        context::Ptr{topocad_context}, definition::Ptr{topocad_shape_definition},
        shape::Ptr{Ptr{topocad_shape}},
    )::Int32
end

function topocad_shape_get_definition(context, shape, definition)
    @ccall libtopocad.topocad_shape_get_definition(
        context::Ptr{topocad_context}, shape::Ptr{topocad_shape},
        definition::Ptr{topocad_shape_definition},
    )::Int32
end

function topocad_shape_get_info(context, shape, info)
    @ccall libtopocad.topocad_shape_get_info(
        context::Ptr{topocad_context}, shape::Ptr{topocad_shape}, info::Ptr{topocad_shape_info},
    )::Int32
end

function topocad_shape_find_nearest(context, shape, points, capacity, nearest)
    @ccall libtopocad.topocad_shape_find_nearest(
        context::Ptr{topocad_context}, shape::Ptr{topocad_shape}, points::Ptr{topocad_array},
        capacity::Int64, nearest::Ptr{Float64},
    )::Int32
end

function topocad_shape_to_mesh(context, shape, mesh)
    @ccall libtopocad.topocad_shape_to_mesh(
        context::Ptr{topocad_context}, shape::Ptr{topocad_shape}, mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_shape_to_brep(context, shape, brep)
    @ccall libtopocad.topocad_shape_to_brep(
        context::Ptr{topocad_context}, shape::Ptr{topocad_shape}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_shape_free(shape)
    @ccall libtopocad.topocad_shape_free(shape::Ptr{topocad_shape})::Cvoid
end

function topocad_grader_init(grader, size)
    @ccall libtopocad.topocad_grader_init(grader::Ptr{topocad_grader}, size::UInt64)::Cvoid
end

function topocad_entity_init(entity, size)
    @ccall libtopocad.topocad_entity_init(entity::Ptr{topocad_entity}, size::UInt64)::Cvoid
end

function topocad_composition_definition_init(definition, size)
    @ccall libtopocad.topocad_composition_definition_init(
        definition::Ptr{topocad_composition_definition}, size::UInt64,
    )::Cvoid
end

function topocad_composition_create(context, definition, composition)
    @ccall libtopocad.topocad_composition_create(
        context::Ptr{topocad_context}, definition::Ptr{topocad_composition_definition},
        composition::Ptr{Ptr{topocad_composition}},
    )::Int32
end

function topocad_composition_get_definition(context, composition, definition)
    @ccall libtopocad.topocad_composition_get_definition(
        context::Ptr{topocad_context}, composition::Ptr{topocad_composition},
        definition::Ptr{topocad_composition_definition},
    )::Int32
end

function topocad_composition_free(composition)
    @ccall libtopocad.topocad_composition_free(composition::Ptr{topocad_composition})::Cvoid
end

function topocad_threshold_options_init(options, size)
    @ccall libtopocad.topocad_threshold_options_init(
        options::Ptr{topocad_threshold_options}, size::UInt64,
    )::Cvoid
end

function topocad_field_threshold(context, field, options, image)
    @ccall libtopocad.topocad_field_threshold(
        context::Ptr{topocad_context}, field::Ptr{topocad_field},
        options::Ptr{topocad_threshold_options}, image::Ptr{Ptr{topocad_node_image}},
    )::Int32
end

function topocad_node_image_morph(context, image, operation, passes, result)
    @ccall libtopocad.topocad_node_image_morph(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, operation::Int32,
        passes::Int32, result::Ptr{Ptr{topocad_node_image}},
    )::Int32
end

function topocad_node_image_drop_specks(context, image, min_body_cells, result)
    @ccall libtopocad.topocad_node_image_drop_specks(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, min_body_cells::Int64,
        result::Ptr{Ptr{topocad_node_image}},
    )::Int32
end

function topocad_node_image_restore_volume(context, image, volume, result)
    @ccall libtopocad.topocad_node_image_restore_volume(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, volume::Float64,
        result::Ptr{Ptr{topocad_node_image}},
    )::Int32
end

function topocad_node_image_to_contours(context, image, axis, contours)
    @ccall libtopocad.topocad_node_image_to_contours(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, axis::Int32,
        contours::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_node_image_to_mesh(context, image, mesh)
    @ccall libtopocad.topocad_node_image_to_mesh(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_node_image_get_info(context, image, info)
    @ccall libtopocad.topocad_node_image_get_info(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image},
        info::Ptr{topocad_node_image_info},
    )::Int32
end

function topocad_node_image_copy_values(context, image, capacity, values)
    @ccall libtopocad.topocad_node_image_copy_values(
        context::Ptr{topocad_context}, image::Ptr{topocad_node_image}, capacity::Int64,
        values::Ptr{UInt8},
    )::Int32
end

function topocad_node_image_free(image)
    @ccall libtopocad.topocad_node_image_free(image::Ptr{topocad_node_image})::Cvoid
end

function topocad_convert_options_init(options, size)
    @ccall libtopocad.topocad_convert_options_init(
        options::Ptr{topocad_convert_options}, size::UInt64,
    )::Cvoid
end

function topocad_convert_outputs_init(outputs, size)
    @ccall libtopocad.topocad_convert_outputs_init(
        outputs::Ptr{topocad_convert_outputs}, size::UInt64,
    )::Cvoid
end

function topocad_field_to_brep(context, field, options, brep, report)
    @ccall libtopocad.topocad_field_to_brep(
        context::Ptr{topocad_context}, field::Ptr{topocad_field},
        options::Ptr{topocad_convert_options}, brep::Ptr{Ptr{topocad_brep}},
        report::Ptr{topocad_convert_report},
    )::Int32
end

function topocad_field_convert(context, field, options, outputs, report)
    @ccall libtopocad.topocad_field_convert(
        context::Ptr{topocad_context}, field::Ptr{topocad_field},
        options::Ptr{topocad_convert_options}, outputs::Ptr{topocad_convert_outputs},
        report::Ptr{topocad_convert_report},
    )::Int32
end

function topocad_defeature_options_init(options, size)
    @ccall libtopocad.topocad_defeature_options_init(
        options::Ptr{topocad_defeature_options}, size::UInt64,
    )::Cvoid
end

function topocad_contours_defeature(context, contours, options, simpler, details)
    @ccall libtopocad.topocad_contours_defeature(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
        options::Ptr{topocad_defeature_options}, simpler::Ptr{Ptr{topocad_contours}},
        details::Ptr{Ptr{topocad_details}},
    )::Int32
end

function topocad_brep_defeature(context, brep, options, simpler, details)
    @ccall libtopocad.topocad_brep_defeature(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep},
        options::Ptr{topocad_defeature_options}, simpler::Ptr{Ptr{topocad_brep}},
        details::Ptr{Ptr{topocad_details}},
    )::Int32
end

function topocad_mesh_defeature(context, mesh, options, simpler, details)
    @ccall libtopocad.topocad_mesh_defeature(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh},
        options::Ptr{topocad_defeature_options}, simpler::Ptr{Ptr{topocad_mesh}},
        details::Ptr{Ptr{topocad_details}},
    )::Int32
end

function topocad_contours_to_raster(context, contours, options, raster)
    @ccall libtopocad.topocad_contours_to_raster(
        context::Ptr{topocad_context}, contours::Ptr{topocad_contours},
        options::Ptr{topocad_defeature_options}, raster::Ptr{Ptr{topocad_raster}},
    )::Int32
end

function topocad_brep_to_raster(context, brep, options, raster)
    @ccall libtopocad.topocad_brep_to_raster(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep},
        options::Ptr{topocad_defeature_options}, raster::Ptr{Ptr{topocad_raster}},
    )::Int32
end

function topocad_mesh_to_raster(context, mesh, options, raster)
    @ccall libtopocad.topocad_mesh_to_raster(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh},
        options::Ptr{topocad_defeature_options}, raster::Ptr{Ptr{topocad_raster}},
    )::Int32
end

function topocad_raster_filter(context, raster, cutoff, filtered)
    @ccall libtopocad.topocad_raster_filter(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster}, cutoff::Float64,
        filtered::Ptr{Ptr{topocad_raster}},
    )::Int32
end

function topocad_raster_copy_distances(context, raster, capacity, distances)
    @ccall libtopocad.topocad_raster_copy_distances(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster}, capacity::Int64,
        distances::Ptr{Float64},
    )::Int32
end

function topocad_raster_rank(context, raster, options, capacity, entities, selected)
    @ccall libtopocad.topocad_raster_rank(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster},
        options::Ptr{topocad_defeature_options}, capacity::Int64, entities::Ptr{Int64},
        selected::Ptr{Int64},
    )::Int32
end

function topocad_raster_to_contours(context, raster, contours)
    @ccall libtopocad.topocad_raster_to_contours(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster},
        contours::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_raster_to_mesh(context, raster, mesh)
    @ccall libtopocad.topocad_raster_to_mesh(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster}, mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_raster_get_info(context, raster, info)
    @ccall libtopocad.topocad_raster_get_info(
        context::Ptr{topocad_context}, raster::Ptr{topocad_raster}, info::Ptr{topocad_raster_info},
    )::Int32
end

function topocad_raster_free(raster)
    @ccall libtopocad.topocad_raster_free(raster::Ptr{topocad_raster})::Cvoid
end

function topocad_details_get_info(context, details, info)
    @ccall libtopocad.topocad_details_get_info(
        context::Ptr{topocad_context}, details::Ptr{topocad_details},
        info::Ptr{topocad_details_info},
    )::Int32
end

function topocad_details_get_detail(context, details, index, detail)
    @ccall libtopocad.topocad_details_get_detail(
        context::Ptr{topocad_context}, details::Ptr{topocad_details}, index::Int64,
        detail::Ptr{topocad_detail},
    )::Int32
end

function topocad_details_copy_entities(context, details, index, capacity, entities)
    @ccall libtopocad.topocad_details_copy_entities(
        context::Ptr{topocad_context}, details::Ptr{topocad_details}, index::Int64, capacity::Int64,
        entities::Ptr{Int64},
    )::Int32
end

function topocad_details_to_raster(context, details, raster)
    @ccall libtopocad.topocad_details_to_raster(
        context::Ptr{topocad_context}, details::Ptr{topocad_details},
        raster::Ptr{Ptr{topocad_raster}},
    )::Int32
end

function topocad_details_write(context, details, before, after, path)
    @ccall libtopocad.topocad_details_write(
        context::Ptr{topocad_context}, details::Ptr{topocad_details}, before::Ptr{topocad_contours},
        after::Ptr{topocad_contours}, path::Cstring,
    )::Int32
end

function topocad_details_free(details)
    @ccall libtopocad.topocad_details_free(details::Ptr{topocad_details})::Cvoid
end

function topocad_outcome_get_name(outcome)
    @ccall libtopocad.topocad_outcome_get_name(outcome::Int32)::Cstring
end

function topocad_brep_to_graph(context, brep, graph)
    @ccall libtopocad.topocad_brep_to_graph(
        context::Ptr{topocad_context}, brep::Ptr{topocad_brep}, graph::Ptr{Ptr{topocad_graph}},
    )::Int32
end

function topocad_graph_create(context, faces, edges, first_index, graph)
    @ccall libtopocad.topocad_graph_create(
        context::Ptr{topocad_context}, faces::Int64, edges::Ptr{topocad_array}, first_index::Int32,
        graph::Ptr{Ptr{topocad_graph}},
    )::Int32
end

function topocad_graph_get_info(context, graph, info)
    @ccall libtopocad.topocad_graph_get_info(
        context::Ptr{topocad_context}, graph::Ptr{topocad_graph}, info::Ptr{topocad_graph_info},
    )::Int32
end

function topocad_graph_copy_edges(context, graph, capacity, edges)
    @ccall libtopocad.topocad_graph_copy_edges(
        context::Ptr{topocad_context}, graph::Ptr{topocad_graph}, capacity::Int64,
        edges::Ptr{Int64},
    )::Int32
end

function topocad_graph_copy_cut_nodes(context, graph, capacity, faces)
    @ccall libtopocad.topocad_graph_copy_cut_nodes(
        context::Ptr{topocad_context}, graph::Ptr{topocad_graph}, capacity::Int64,
        faces::Ptr{Int64},
    )::Int32
end

function topocad_graph_free(graph)
    @ccall libtopocad.topocad_graph_free(graph::Ptr{topocad_graph})::Cvoid
end

function topocad_graph_find_features(context, graph, features)
    @ccall libtopocad.topocad_graph_find_features(
        context::Ptr{topocad_context}, graph::Ptr{topocad_graph},
        features::Ptr{Ptr{topocad_features}},
    )::Int32
end

function topocad_features_get_info(context, features, info)
    @ccall libtopocad.topocad_features_get_info(
        context::Ptr{topocad_context}, features::Ptr{topocad_features},
        info::Ptr{topocad_features_info},
    )::Int32
end

function topocad_features_get_feature(context, features, index, feature)
    @ccall libtopocad.topocad_features_get_feature(
        context::Ptr{topocad_context}, features::Ptr{topocad_features}, index::Int64,
        feature::Ptr{topocad_feature},
    )::Int32
end

function topocad_features_copy_faces(context, features, index, capacity, faces)
    @ccall libtopocad.topocad_features_copy_faces(
        context::Ptr{topocad_context}, features::Ptr{topocad_features}, index::Int64,
        capacity::Int64, faces::Ptr{Int64},
    )::Int32
end

function topocad_features_copy_entrance_faces(context, features, index, capacity, faces)
    @ccall libtopocad.topocad_features_copy_entrance_faces(
        context::Ptr{topocad_context}, features::Ptr{topocad_features}, index::Int64,
        capacity::Int64, faces::Ptr{Int64},
    )::Int32
end

function topocad_features_copy_classes(context, features, capacity, classes)
    @ccall libtopocad.topocad_features_copy_classes(
        context::Ptr{topocad_context}, features::Ptr{topocad_features}, capacity::Int64,
        classes::Ptr{Int32},
    )::Int32
end

function topocad_features_free(features)
    @ccall libtopocad.topocad_features_free(features::Ptr{topocad_features})::Cvoid
end

function topocad_feature_kind_get_name(kind)
    @ccall libtopocad.topocad_feature_kind_get_name(kind::Int32)::Cstring
end

function topocad_feature_class_get_name(feature_class)
    @ccall libtopocad.topocad_feature_class_get_name(feature_class::Int32)::Cstring
end

function topocad_hobject_definition_init(definition, size)
    @ccall libtopocad.topocad_hobject_definition_init(
        definition::Ptr{topocad_hobject_definition}, size::UInt64,
    )::Cvoid
end

function topocad_hobject_create(context, definition, hobject)
    @ccall libtopocad.topocad_hobject_create(
        context::Ptr{topocad_context}, definition::Ptr{topocad_hobject_definition},
        hobject::Ptr{Ptr{topocad_hobject}},
    )::Int32
end

function topocad_hobject_get_definition(context, hobject, definition)
    @ccall libtopocad.topocad_hobject_get_definition(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject},
        definition::Ptr{topocad_hobject_definition},
    )::Int32
end

function topocad_hobject_get_info(context, hobject, info)
    @ccall libtopocad.topocad_hobject_get_info(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject},
        info::Ptr{topocad_hobject_info},
    )::Int32
end

function topocad_hobject_evaluate(context, hobject, points, outside, capacity, fractions)
    @ccall libtopocad.topocad_hobject_evaluate(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject}, points::Ptr{topocad_array},
        outside::Int32, capacity::Int64, fractions::Ptr{Float64},
    )::Int32
end

function topocad_hobject_get_voxels(context, hobject, spacing, voxels)
    @ccall libtopocad.topocad_hobject_get_voxels(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject}, spacing::Ptr{Float64},
        voxels::Ptr{topocad_voxels},
    )::Int32
end

function topocad_hobject_sample(context, hobject, voxels, capacity, fractions)
    @ccall libtopocad.topocad_hobject_sample(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject}, voxels::Ptr{topocad_voxels},
        capacity::Int64, fractions::Ptr{Float32},
    )::Int32
end

function topocad_measure_options_init(options, size)
    @ccall libtopocad.topocad_measure_options_init(
        options::Ptr{topocad_measure_options}, size::UInt64,
    )::Cvoid
end

function topocad_hobject_measure(context, hobject, options, capacity, volumes, report)
    @ccall libtopocad.topocad_hobject_measure(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject},
        options::Ptr{topocad_measure_options}, capacity::Int64, volumes::Ptr{Float64},
        report::Ptr{topocad_measure_report},
    )::Int32
end

function topocad_band_options_init(options, size)
    @ccall libtopocad.topocad_band_options_init(
        options::Ptr{topocad_band_options}, size::UInt64,
    )::Cvoid
end

function topocad_hobject_to_bands(context, hobject, options, capacity, meshes, fractions, count)
    @ccall libtopocad.topocad_hobject_to_bands(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject},
        options::Ptr{topocad_band_options}, capacity::Int64, meshes::Ptr{Ptr{topocad_mesh}},
        fractions::Ptr{Float64}, count::Ptr{Int64},
    )::Int32
end

function topocad_hobject_free(hobject)
    @ccall libtopocad.topocad_hobject_free(hobject::Ptr{topocad_hobject})::Cvoid
end

function topocad_merged_set_create(context, operands, count, set)
    @ccall libtopocad.topocad_merged_set_create(
        context::Ptr{topocad_context}, operands::Ptr{Ptr{topocad_shape}}, count::Int64,
        set::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_merged_set_select(context, set, expression, selected)
    @ccall libtopocad.topocad_merged_set_select(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, expression::Cstring,
        selected::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_merged_set_remove(context, set, operands, reduced)
    @ccall libtopocad.topocad_merged_set_remove(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, operands::Ptr{topocad_array},
        reduced::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_merged_set_extract(context, set, extracted)
    @ccall libtopocad.topocad_merged_set_extract(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set},
        extracted::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_merged_set_apply(context, set, steps, edited)
    @ccall libtopocad.topocad_merged_set_apply(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, steps::Ptr{topocad_array},
        edited::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_merged_set_get_info(context, set, info)
    @ccall libtopocad.topocad_merged_set_get_info(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set},
        info::Ptr{topocad_merged_set_info},
    )::Int32
end

function topocad_merged_set_get_euler_counts(context, set, counts)
    @ccall libtopocad.topocad_merged_set_get_euler_counts(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set},
        counts::Ptr{topocad_euler_counts},
    )::Int32
end

function topocad_merged_set_copy_adjacency(context, set, kind, other_kind, capacity, rows, count)
    @ccall libtopocad.topocad_merged_set_copy_adjacency(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, kind::Int32, other_kind::Int32,
        capacity::Int64, rows::Ptr{Int64}, count::Ptr{Int64},
    )::Int32
end

function topocad_merged_set_copy_owners(context, set, kind, capacity, rows, count)
    @ccall libtopocad.topocad_merged_set_copy_owners(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, kind::Int32, capacity::Int64,
        rows::Ptr{Int64}, count::Ptr{Int64},
    )::Int32
end

function topocad_merged_set_copy_alive(context, set, kind, capacity, is_alive)
    @ccall libtopocad.topocad_merged_set_copy_alive(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, kind::Int32, capacity::Int64,
        is_alive::Ptr{UInt8},
    )::Int32
end

function topocad_merged_set_copy_measures(context, set, kind, capacity, measures)
    @ccall libtopocad.topocad_merged_set_copy_measures(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, kind::Int32, capacity::Int64,
        measures::Ptr{Float64},
    )::Int32
end

function topocad_merged_set_copy_vertices(context, set, capacity, points)
    @ccall libtopocad.topocad_merged_set_copy_vertices(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, capacity::Int64,
        points::Ptr{Float64},
    )::Int32
end

function topocad_merged_set_check(context, set)
    @ccall libtopocad.topocad_merged_set_check(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set},
    )::Int32
end

function topocad_merged_set_to_mesh(context, set, mesh)
    @ccall libtopocad.topocad_merged_set_to_mesh(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_merged_set_to_brep(context, set, brep)
    @ccall libtopocad.topocad_merged_set_to_brep(
        context::Ptr{topocad_context}, set::Ptr{topocad_merged_set}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_merged_set_free(set)
    @ccall libtopocad.topocad_merged_set_free(set::Ptr{topocad_merged_set})::Cvoid
end

function topocad_sheet_operation_init(operation, size)
    @ccall libtopocad.topocad_sheet_operation_init(
        operation::Ptr{topocad_sheet_operation}, size::UInt64,
    )::Cvoid
end

function topocad_sheet_apply(context, sheet, operation, result)
    @ccall libtopocad.topocad_sheet_apply(
        context::Ptr{topocad_context}, sheet::Ptr{topocad_sheet},
        operation::Ptr{topocad_sheet_operation}, result::Ptr{Ptr{topocad_sheet}},
    )::Int32
end

function topocad_sheet_get_info(context, sheet, info)
    @ccall libtopocad.topocad_sheet_get_info(
        context::Ptr{topocad_context}, sheet::Ptr{topocad_sheet}, info::Ptr{topocad_sheet_info},
    )::Int32
end

function topocad_sheet_get_operation(context, sheet, index, operation)
    @ccall libtopocad.topocad_sheet_get_operation(
        context::Ptr{topocad_context}, sheet::Ptr{topocad_sheet}, index::Int64,
        operation::Ptr{topocad_sheet_operation},
    )::Int32
end

function topocad_sheet_to_brep(context, sheet, brep)
    @ccall libtopocad.topocad_sheet_to_brep(
        context::Ptr{topocad_context}, sheet::Ptr{topocad_sheet}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_sheet_thicken(context, sheet, thickness, side, solid, mid_surface)
    @ccall libtopocad.topocad_sheet_thicken(
        context::Ptr{topocad_context}, sheet::Ptr{topocad_sheet}, thickness::Float64, side::Int32,
        solid::Ptr{Ptr{topocad_brep}}, mid_surface::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_sheet_free(sheet)
    @ccall libtopocad.topocad_sheet_free(sheet::Ptr{topocad_sheet})::Cvoid
end

function topocad_part_type_init(type, size)
    @ccall libtopocad.topocad_part_type_init(type::Ptr{topocad_part_type}, size::UInt64)::Cvoid
end

function topocad_part_model_init(model, size)
    @ccall libtopocad.topocad_part_model_init(model::Ptr{topocad_part_model}, size::UInt64)::Cvoid
end

function topocad_part_builder_add(context, builder, model)
    @ccall libtopocad.topocad_part_builder_add(
        context::Ptr{topocad_context}, builder::Ptr{topocad_part_builder},
        model::Ptr{topocad_part_model},
    )::Int32
end

function topocad_part_register_type(context, part, type)
    @ccall libtopocad.topocad_part_register_type(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, type::Ptr{topocad_part_type},
    )::Int32
end

function topocad_part_base_init(base, size)
    @ccall libtopocad.topocad_part_base_init(base::Ptr{topocad_part_base}, size::UInt64)::Cvoid
end

function topocad_part_feature_init(feature, size)
    @ccall libtopocad.topocad_part_feature_init(
        feature::Ptr{topocad_part_feature}, size::UInt64,
    )::Cvoid
end

function topocad_part_create(context, base, part)
    @ccall libtopocad.topocad_part_create(
        context::Ptr{topocad_context}, base::Ptr{topocad_part_base}, part::Ptr{Ptr{topocad_part}},
    )::Int32
end

function topocad_part_set_base(context, part, base)
    @ccall libtopocad.topocad_part_set_base(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, base::Ptr{topocad_part_base},
    )::Int32
end

function topocad_part_add_feature(context, part, feature, id)
    @ccall libtopocad.topocad_part_add_feature(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, feature::Ptr{topocad_part_feature},
        id::Ptr{Int64},
    )::Int32
end

function topocad_part_set_feature(context, part, id, feature)
    @ccall libtopocad.topocad_part_set_feature(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, id::Int64,
        feature::Ptr{topocad_part_feature},
    )::Int32
end

function topocad_part_set_parameter(context, part, id, name, value)
    @ccall libtopocad.topocad_part_set_parameter(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, id::Int64, name::Cstring,
        value::Float64,
    )::Int32
end

function topocad_part_delete_feature(context, part, id)
    @ccall libtopocad.topocad_part_delete_feature(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, id::Int64,
    )::Int32
end

function topocad_part_get_info(context, part, info)
    @ccall libtopocad.topocad_part_get_info(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, info::Ptr{topocad_part_info},
    )::Int32
end

function topocad_part_copy_feature_ids(context, part, capacity, ids)
    @ccall libtopocad.topocad_part_copy_feature_ids(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, capacity::Int64, ids::Ptr{Int64},
    )::Int32
end

function topocad_part_find_feature(context, part, name, id)
    @ccall libtopocad.topocad_part_find_feature(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, name::Cstring, id::Ptr{Int64},
    )::Int32
end

function topocad_part_get_base(context, part, base)
    @ccall libtopocad.topocad_part_get_base(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, base::Ptr{topocad_part_base},
    )::Int32
end

function topocad_part_get_feature(context, part, id, feature)
    @ccall libtopocad.topocad_part_get_feature(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, id::Int64,
        feature::Ptr{topocad_part_feature},
    )::Int32
end

function topocad_part_get_facet_volume(context, part, volume)
    @ccall libtopocad.topocad_part_get_facet_volume(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, volume::Ptr{Float64},
    )::Int32
end

function topocad_part_copy_interactions(context, part, capacity, rows, measures, count)
    @ccall libtopocad.topocad_part_copy_interactions(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, capacity::Int64, rows::Ptr{Int64},
        measures::Ptr{Float64}, count::Ptr{Int64},
    )::Int32
end

function topocad_part_to_merged_set(context, part, set)
    @ccall libtopocad.topocad_part_to_merged_set(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, set::Ptr{Ptr{topocad_merged_set}},
    )::Int32
end

function topocad_part_get_operands(context, part, id, first, count)
    @ccall libtopocad.topocad_part_get_operands(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, id::Int64, first::Ptr{Int64},
        count::Ptr{Int64},
    )::Int32
end

function topocad_part_to_brep(context, part, brep)
    @ccall libtopocad.topocad_part_to_brep(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_part_to_abstract_model(context, part, mesh_size, brep)
    @ccall libtopocad.topocad_part_to_abstract_model(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, mesh_size::Float64,
        brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_part_to_analysis_mesh(context, part, options, mesh)
    @ccall libtopocad.topocad_part_to_analysis_mesh(
        context::Ptr{topocad_context}, part::Ptr{topocad_part},
        options::Ptr{topocad_analysis_options}, mesh::Ptr{Ptr{topocad_analysis_mesh}},
    )::Int32
end

function topocad_part_free(part)
    @ccall libtopocad.topocad_part_free(part::Ptr{topocad_part})::Cvoid
end

function topocad_read_options_init(options, size)
    @ccall libtopocad.topocad_read_options_init(
        options::Ptr{topocad_read_options}, size::UInt64,
    )::Cvoid
end

function topocad_contours_read(context, path, options, contours)
    @ccall libtopocad.topocad_contours_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_read_options},
        contours::Ptr{Ptr{topocad_contours}},
    )::Int32
end

function topocad_brep_read(context, path, options, brep)
    @ccall libtopocad.topocad_brep_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_read_options},
        brep::Ptr{Ptr{topocad_brep}},
    )::Int32
end

function topocad_mesh_read(context, path, options, mesh)
    @ccall libtopocad.topocad_mesh_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_read_options},
        mesh::Ptr{Ptr{topocad_mesh}},
    )::Int32
end

function topocad_field_read_options_init(options, size)
    @ccall libtopocad_io.topocad_field_read_options_init(
        options::Ptr{topocad_field_read_options}, size::UInt64,
    )::Cvoid
end

function topocad_field_read(context, path, options, field, report)
    @ccall libtopocad_io.topocad_field_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_field_read_options},
        field::Ptr{Ptr{topocad_field}}, report::Ptr{topocad_field_read_report},
    )::Int32
end

function topocad_picture_options_init(options, size)
    @ccall libtopocad_io.topocad_picture_options_init(
        options::Ptr{topocad_picture_options}, size::UInt64,
    )::Cvoid
end

function topocad_mesh_write_picture(context, mesh, path, options)
    @ccall libtopocad_io.topocad_mesh_write_picture(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_mesh}, path::Cstring,
        options::Ptr{topocad_picture_options},
    )::Int32
end

function topocad_details_write_picture(context, details, before, after, path, options)
    @ccall libtopocad_io.topocad_details_write_picture(
        context::Ptr{topocad_context}, details::Ptr{topocad_details}, before::Ptr{topocad_mesh},
        after::Ptr{topocad_mesh}, path::Cstring, options::Ptr{topocad_picture_options},
    )::Int32
end

function topocad_analysis_mesh_write_picture(context, mesh, path, options)
    @ccall libtopocad_io.topocad_analysis_mesh_write_picture(
        context::Ptr{topocad_context}, mesh::Ptr{topocad_analysis_mesh}, path::Cstring,
        options::Ptr{topocad_picture_options},
    )::Int32
end

function topocad_hobject_read_options_init(options, size)
    @ccall libtopocad_io.topocad_hobject_read_options_init(
        options::Ptr{topocad_hobject_read_options}, size::UInt64,
    )::Cvoid
end

function topocad_hobject_read(context, path, options, hobject)
    @ccall libtopocad_io.topocad_hobject_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_hobject_read_options},
        hobject::Ptr{Ptr{topocad_hobject}},
    )::Int32
end

function topocad_hobject_write_options_init(options, size)
    @ccall libtopocad_io.topocad_hobject_write_options_init(
        options::Ptr{topocad_hobject_write_options}, size::UInt64,
    )::Cvoid
end

function topocad_hobject_write(context, hobject, path, options)
    @ccall libtopocad_io.topocad_hobject_write(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject}, path::Cstring,
        options::Ptr{topocad_hobject_write_options},
    )::Int32
end

function topocad_hobject_write_slices(context, hobject, folder, options)
    @ccall libtopocad_io.topocad_hobject_write_slices(
        context::Ptr{topocad_context}, hobject::Ptr{topocad_hobject}, folder::Cstring,
        options::Ptr{topocad_hobject_write_options},
    )::Int32
end

function topocad_part_read_options_init(options, size)
    @ccall libtopocad_io.topocad_part_read_options_init(
        options::Ptr{topocad_part_read_options}, size::UInt64,
    )::Cvoid
end

function topocad_part_read(context, path, options, part)
    @ccall libtopocad_io.topocad_part_read(
        context::Ptr{topocad_context}, path::Cstring, options::Ptr{topocad_part_read_options},
        part::Ptr{Ptr{topocad_part}},
    )::Int32
end

function topocad_part_write(context, part, path)
    @ccall libtopocad_io.topocad_part_write(
        context::Ptr{topocad_context}, part::Ptr{topocad_part}, path::Cstring,
    )::Int32
end

end
