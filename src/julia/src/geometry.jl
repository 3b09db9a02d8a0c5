# The geometry that the methods share, and its files.

"""
    Contours(points; counts, unit=:mm)

Closed planar loops. Each column of `points` is x, y and perhaps the bulge of an arc. `counts` lists
the number of points in each loop, if there are several.
"""
const Contours = Handle{CAPI.topocad_contours}

"""
    Mesh(points, corners; unit=:mm)

Triangles: a column of x, y and z for each vertex, and one of three vertices for each triangle.
"""
const Mesh = Handle{CAPI.topocad_mesh}

"A CAD solid: faces on exact surfaces."
const Brep = Handle{CAPI.topocad_brep}

"""
    Shape(kind, operands...; options...)
    Shape(brep_or_mesh; options...)

What graded objects and parts are built from: `Shape(:cylinder; radius=3, height=8)`, or
`Shape(:difference, a, b)`. The options are those of `topocad_shape_definition`.
"""
const Shape = Handle{CAPI.topocad_shape}

function Contours(points::AbstractMatrix; counts=nothing, unit=:mm)
    loops = counts === nothing ? C_NULL : rows_view(counts)
    return create(Contours, CAPI.topocad_contours_create, rows_view(points), loops, unit_code(unit))
end

function Mesh(points::AbstractMatrix, corners::AbstractMatrix; unit=:mm)
    return create(
        Mesh, CAPI.topocad_mesh_create, rows_view(points), rows_view(corners), 1, unit_code(unit)
    )
end

function Shape(kind::Symbol, operands::Shape...; options...)
    code = constant("TOPOCAD_SHAPE_", kind)
    unit = isempty(operands) ? nothing : info(first(operands)).unit
    definition = filled(
        CAPI.topocad_shape_definition; kind=code, unit=unit, operands=operands, options...
    )
    return create(Shape, CAPI.topocad_shape_create, definition)
end

Shape(brep::Brep; options...) = Shape(:brep; brep=brep, unit=info(brep).unit, options...)
Shape(mesh::Mesh; options...) = Shape(:mesh; mesh=mesh, unit=info(mesh).unit, options...)

"What a field, shape, object or part holds, as a named tuple."
info(brep::Brep) = query(CAPI.topocad_brep_info, CAPI.topocad_brep_get_info, brep)
info(mesh::Mesh) = query(CAPI.topocad_mesh_info, CAPI.topocad_mesh_get_info, mesh)
info(loops::Contours) = query(CAPI.topocad_contours_info, CAPI.topocad_contours_get_info, loops)
info(shape::Shape) = query(CAPI.topocad_shape_info, CAPI.topocad_shape_get_info, shape)

"A column of x, y and z for each vertex of a mesh."
function vertices(mesh::Mesh)
    return copy_out(zeros(3, info(mesh).vertices), CAPI.topocad_mesh_copy_vertices, mesh)
end

"A column of three vertices for each triangle. An analysis mesh adds its property as a fourth."
function triangles(mesh::Mesh)
    corners = zeros(Int64, 3, info(mesh).triangles)
    return copy_out(corners, CAPI.topocad_mesh_copy_triangles, mesh) .+ 1
end

"The triangles of a solid, within `tolerance`; of a shape's facets; or of a field's boundary."
function to_mesh(brep::Brep; tolerance=NaN)
    return create(Mesh, CAPI.topocad_brep_to_mesh, brep, tolerance)
end

to_mesh(shape::Shape) = create(Mesh, CAPI.topocad_shape_to_mesh, shape)

"The solid of a shape or a part, or the smooth one that fits a closed mesh within `tolerance`."
function to_brep(mesh::Mesh; options...)
    fitting = filled(CAPI.topocad_mesh_fit_options; options...)
    return create(Brep, CAPI.topocad_mesh_fit, mesh, fitting)
end

to_brep(shape::Shape) = create(Brep, CAPI.topocad_shape_to_brep, shape)

"The solid that a single section sweeps along its normal."
function extrude(loops::Contours, thickness::Real)
    return create(Brep, CAPI.topocad_contours_extrude, loops, thickness)
end

"Read STEP, converted to `unit` if that is given."
function read_brep(path::AbstractString; options...)
    reading = filled(CAPI.topocad_read_options; options...)
    return create(Brep, CAPI.topocad_brep_read, path, reading)
end

"Read STL or OBJ."
function read_mesh(path::AbstractString; options...)
    reading = filled(CAPI.topocad_read_options; options...)
    return create(Mesh, CAPI.topocad_mesh_read, path, reading)
end

"Read the closed loops of a DXF drawing. The options are `unit`, `layer` and `gap`."
function read_contours(path::AbstractString; options...)
    reading = filled(CAPI.topocad_read_options; options...)
    return create(Contours, CAPI.topocad_contours_read, path, reading)
end

extension(path) = lowercase(last(splitext(path)))

"""
    save(path, object; options...)

Write a file, whole or not at all, in the format of its extension.
"""
function save(path::AbstractString, brep::Brep; options...)
    extension(path) in (".stl", ".obj", ".png") && return save(path, to_mesh(brep); options...)
    return call(CAPI.topocad_brep_write, brep, path, filled(CAPI.topocad_write_options; options...))
end

function save(path::AbstractString, mesh::Mesh; options...)
    if extension(path) == ".png"
        picture = filled(CAPI.topocad_picture_options; options...)
        return call(CAPI.topocad_mesh_write_picture, mesh, path, picture)
    end
    return call(CAPI.topocad_mesh_write, mesh, path, filled(CAPI.topocad_write_options; options...))
end

function save(path::AbstractString, loops::Contours; options...)
    writing = filled(CAPI.topocad_write_options; options...)
    return call(CAPI.topocad_contours_write, loops, path, writing)
end
