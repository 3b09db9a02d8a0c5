# From densities to CAD.

"""
    Field(densities; axes, spacing, origin, unit, location, is_level_set, borrow=true)
    Field(points, cells, densities; unit, location, is_level_set)

Densities on a grid, or on a mesh with a column for each node and for each cell. A matrix is read as
a picture unless `axes` is given, such as `"x,y"`, and a 3D array as `[x, y, z]`.

A grid's array is read in place, so leave it unchanged while the field is in use, or pass
`borrow=false`.
"""
const Field = Handle{CAPI.topocad_field}

function Field(densities::AbstractArray; options...)
    array = array_view(densities)
    grid = filled(CAPI.topocad_grid_options; borrow=true, options...)
    return create(Field, CAPI.topocad_field_create_grid, array, grid; keep=array)
end

function Field(points::AbstractMatrix, cells::AbstractMatrix, densities::AbstractVector; options...)
    mesh = filled(CAPI.topocad_cell_mesh; nodes=points, corners=cells, first_index=1, options...)
    return create(Field, CAPI.topocad_field_create_unstructured, mesh, array_view(densities))
end

"Read an optimiser's file. The options are those of `topocad_field_read_options`."
function read_field(path::AbstractString; options...)
    slot = empty_slot(Field)
    reading = filled(CAPI.topocad_field_read_options; options...)
    call(CAPI.topocad_field_read, path, reading, slot, C_NULL)
    return adopt(slot[])
end

info(field::Field) = query(CAPI.topocad_field_info, CAPI.topocad_field_get_info, field)

"A field whose shape holds the cells of the field `keep_solid`, and avoids those of `keep_void`."
function mask(field::Field; keep_solid=nothing, keep_void=nothing)
    solid = something(keep_solid, C_NULL)
    void = something(keep_void, C_NULL)
    return create(Field, CAPI.topocad_field_mask, field, solid, void; keep=(field, solid, void))
end

"Complete a half model across a side, from `:x_min` to `:z_max`."
function mirror(field::Field, side::Symbol)
    code = constant("TOPOCAD_SIDE_", side)
    return create(Field, CAPI.topocad_field_mirror, field, code; keep=field)
end

function morphology_step(step::Pair)
    operation = constant("TOPOCAD_MORPHOLOGY_", first(step))
    return CAPI.topocad_morphology_step(operation, Int32(last(step)))
end

function convert_to(H, output::Symbol, field::Field; morphology=[], options...)
    steps = [morphology_step(step) for step in morphology]
    converting = filled(CAPI.topocad_convert_options; morphology=steps, options...)
    slot = empty_slot(H)
    outputs = filled(CAPI.topocad_convert_outputs; [output => slot]...)
    report = query(
        CAPI.topocad_convert_report, CAPI.topocad_field_convert, field, converting, outputs
    )
    return adopt(slot[]; report=report)
end

function convert_to(H, output::Symbol, densities::AbstractArray; options...)
    placing, converting = split_keywords(CAPI.topocad_grid_options, options)
    field = Field(densities; placing...)
    try
        return convert_to(H, output, field; converting...)
    finally
        finalize(field)
    end
end

const Densities = Union{Field,AbstractArray}

"""
    to_brep(densities; volume_fraction, threshold, tolerance, thickness, morphology, ...)

The solid that holds the volume of a `Field`, or of an array placed by the options of one. Its
`report` says what was achieved. `morphology` is a list such as `[:close => 1, :open => 1]`, and the
other options are those of `topocad_convert_options`.
"""
to_brep(densities::Densities; options...) = convert_to(Brep, :brep, densities; options...)

to_mesh(densities::Densities; options...) = convert_to(Mesh, :mesh, densities; options...)

"The outline of 2D densities, or the sections of 3D ones. The options are those of `to_brep`."
function to_contours(densities::Densities; options...)
    return convert_to(Contours, :contours, densities; options...)
end
