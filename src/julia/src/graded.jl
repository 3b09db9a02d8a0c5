# Objects whose material varies through space.

"""
    Palette("steel" => (density=7850, youngs_modulus=210e9), "zirconia" => (density=5700,))

Materials, with any of `density`, `youngs_modulus`, `poisson_ratio`, `conductivity`, `specific_heat`
and `expansion`, in SI units.
"""
const Palette = Handle{CAPI.topocad_palette}

"""
    Composition(kind, palette, materials; options...)

How much of each named material there is at any point. The options are those of
`topocad_composition_definition`:

    Composition(:cylindrical, palette, ["zirconia", "steel"]; grading=:linear, stops=[21, 29])
"""
const Composition = Handle{CAPI.topocad_composition}

"""
    HObject(shape, composition)
    HObject(kind, operands...; options...)

A heterogeneous object, or the `:union`, `:intersection`, `:difference`, `:partition` or `:join` of
some. The options are those of `topocad_hobject_definition`.
"""
const HObject = Handle{CAPI.topocad_hobject}

function Palette(materials::Pair...)
    table = fill(NaN, CAPI.TOPOCAD_PROPERTY_EXPANSION + 1, length(materials))
    for (column, material) in enumerate(materials), (property, value) in pairs(last(material))
        table[constant("TOPOCAD_PROPERTY_", property) + 1, column] = value
    end
    definition = filled(
        CAPI.topocad_palette_definition;
        primary_count=length(materials),
        names=map(first, materials),
        properties=table,
    )
    return create(Palette, CAPI.topocad_palette_create, definition)
end

# The palette is lent, and `owner` keeps it and its names alive.
function primary_names(palette, owner)
    definition = CAPI.topocad_palette_definition()
    return GC.@preserve owner begin
        call(CAPI.topocad_palette_get_definition, palette, definition)
        [unsafe_string(unsafe_load(definition.names, i)) for i in 1:(definition.primary_count)]
    end
end

"The materials of a palette or an object, in the order of their fractions."
material_names(palette::Palette) = primary_names(palette, palette)

function material_names(object::HObject)
    description = CAPI.topocad_hobject_info()
    call(CAPI.topocad_hobject_get_info, object, description)
    return primary_names(description.palette, object)
end

function material_number(palette::Palette, name)
    index = findfirst(isequal(String(name)), material_names(palette))
    index === nothing && throw(ArgumentError("the palette has no material called $(name)"))
    return index - 1
end

"One of a composition's `entities`: `entity(:face; shape=box, picks=[0, 0, 5])`."
function entity(kind::Symbol=:boundary; picks=nothing, options...)
    points = picks === nothing ? nothing : as_columns(picks)
    code = constant("TOPOCAD_ENTITY_", kind)
    return filled(CAPI.topocad_entity; kind=code, picks=points, options...)
end

as_columns(columns::AbstractMatrix) = columns
as_columns(column) = reshape(collect(Float64, column), :, 1)

function Composition(kind::Symbol, palette::Palette, materials::AbstractVector; options...)
    definition = filled(
        CAPI.topocad_composition_definition;
        kind=constant("TOPOCAD_COMPOSITION_", kind),
        palette=palette,
        materials=[material_number(palette, name) for name in materials],
        options...,
    )
    return create(Composition, CAPI.topocad_composition_create, definition; keep=definition)
end

function HObject(kind::Symbol, operands::HObject...; options...)
    code = constant("TOPOCAD_HOBJECT_", kind)
    definition = filled(CAPI.topocad_hobject_definition; kind=code, operands=operands, options...)
    return create(HObject, CAPI.topocad_hobject_create, definition; keep=definition)
end

function HObject(shape::Shape, composition::Composition)
    return HObject(:primitive; shape=shape, composition=composition)
end

"Read a JSON model of a graded object."
read_hobject(path::AbstractString) = create(HObject, CAPI.topocad_hobject_read, path, C_NULL)

info(object::HObject) = query(CAPI.topocad_hobject_info, CAPI.topocad_hobject_get_info, object)

"""
    evaluate(object, points; outside=:empty)

A column of the materials' volume fractions for each column of x, y and z.
"""
function evaluate(object::HObject, points; outside=:empty)
    columns = as_columns(points)
    fractions = zeros(info(object).materials, size(columns, 2))
    code = constant("TOPOCAD_OUTSIDE_", outside)
    return copy_out(fractions, CAPI.topocad_hobject_evaluate, object, rows_view(columns), code)
end

"""
    mix(palette, property, fractions; rule=:linear)

A property, such as `:youngs_modulus`, for each column of fractions.
"""
function mix(palette::Palette, property::Symbol, fractions; rule=:linear)
    columns = as_columns(fractions)
    which = constant("TOPOCAD_PROPERTY_", property)
    how = constant("TOPOCAD_RULE_", rule)
    results = zeros(size(columns, 2))
    return copy_out(results, CAPI.topocad_palette_mix, palette, which, how, rows_view(columns))
end

"An object's `volume`, `mass` and centres, and the `volumes` of its materials, within `tolerance`."
function measure(object::HObject; options...)
    measuring = filled(CAPI.topocad_measure_options; options...)
    volumes = zeros(info(object).materials)
    report = query(
        CAPI.topocad_measure_report,
        CAPI.topocad_hobject_measure,
        object,
        measuring,
        length(volumes),
        volumes,
    )
    return merge(report, (volumes=volumes,))
end

function save(path::AbstractString, object::HObject; options...)
    writing = filled(CAPI.topocad_hobject_write_options; options...)
    return call(CAPI.topocad_hobject_write, object, path, writing)
end

"Write a folder of dithered PNG slices for a voxel printer, with voxels of `spacing`."
function save_slices(folder::AbstractString, object::HObject; options...)
    writing = filled(CAPI.topocad_hobject_write_options; options...)
    return call(CAPI.topocad_hobject_write_slices, object, folder, writing)
end
