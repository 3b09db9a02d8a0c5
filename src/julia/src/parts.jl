# Moulded parts, for design and for analysis.

"""
    Part(solid; mid_surface, thickness, name)

A base `Shape` and its features. It can be meshed if it has a `mid_surface`, which is a list of
sheets. Unlike other objects it changes, so it serves one task at a time.
"""
const Part = Handle{CAPI.topocad_part}

"Shells and beams on a part's mid-surface."
const AnalysisMesh = Handle{CAPI.topocad_analysis_mesh}

function Part(solid::Shape; options...)
    base = filled(CAPI.topocad_part_base; solid=solid, options...)
    return create(Part, CAPI.topocad_part_create, base)
end

"Read a JSON model of a part."
read_part(path::AbstractString) = create(Part, CAPI.topocad_part_read, path, C_NULL)

info(part::Part) = query(CAPI.topocad_part_info, CAPI.topocad_part_get_info, part)

function feature_id(part::Part, name::AbstractString)
    id = Ref{Int64}(0)
    call(CAPI.topocad_part_find_feature, part, name, id)
    return id[]
end

function feature_name(part::Part, id)
    feature = CAPI.topocad_part_feature()
    call(CAPI.topocad_part_get_feature, part, id, feature)
    return GC.@preserve part unsafe_string(feature.name)
end

"The names of a part's features, in the order in which they add and cut."
function feature_names(part::Part)
    ids = copy_out(zeros(Int64, info(part).features), CAPI.topocad_part_copy_feature_ids, part)
    return [feature_name(part, id) for id in ids]
end

"""
    add_feature!(part, "post", :boss; origin=(10, 0, 2), diameter=8, height=12)

Add a feature after all others. `parents` lists the names of earlier ones. The other keywords are
members of `topocad_part_feature`, or else the parameters of its type.
"""
function add_feature!(part::Part, name::AbstractString, kind::Symbol; parents=[], options...)
    members, parameters = split_keywords(CAPI.topocad_part_feature, options)
    feature = filled(
        CAPI.topocad_part_feature;
        name=name,
        type=kind,
        parents=[feature_id(part, earlier) for earlier in parents],
        parameter_names=map(first, parameters),
        parameter_values=map(last, parameters),
        members...,
    )
    call(CAPI.topocad_part_add_feature, part, feature, C_NULL)
    return part
end

"Change one parameter of the feature with a name."
function set_parameter!(part::Part, name::AbstractString, parameter::Symbol, value::Real)
    call(CAPI.topocad_part_set_parameter, part, feature_id(part, name), String(parameter), value)
    return part
end

"Delete a feature, and every feature that is then left without a parent."
function delete_feature!(part::Part, name::AbstractString)
    call(CAPI.topocad_part_delete_feature, part, feature_id(part, name))
    return part
end

to_brep(part::Part) = create(Brep, CAPI.topocad_part_to_brep, part)

"The sheets and wires that stand for a part at a mesh size."
function to_abstract_model(part::Part; mesh_size=NaN)
    return create(Brep, CAPI.topocad_part_to_abstract_model, part, mesh_size)
end

"Mesh a part's abstract model. The options are `mesh_size` and those of the material."
function to_analysis_mesh(part::Part; options...)
    meshing = filled(CAPI.topocad_analysis_options; options...)
    return create(AnalysisMesh, CAPI.topocad_part_to_analysis_mesh, part, meshing)
end

function info(mesh::AnalysisMesh)
    return query(CAPI.topocad_analysis_mesh_info, CAPI.topocad_analysis_mesh_get_info, mesh)
end

function vertices(mesh::AnalysisMesh)
    return copy_out(zeros(3, info(mesh).nodes), CAPI.topocad_analysis_mesh_copy_nodes, mesh)
end

function triangles(mesh::AnalysisMesh)
    columns = zeros(Int64, 4, info(mesh).triangles)
    return copy_out(columns, CAPI.topocad_analysis_mesh_copy_triangles, mesh) .+ 1
end

"A column of two vertices and a property for each beam."
function beams(mesh::AnalysisMesh)
    columns = zeros(Int64, 3, info(mesh).beams)
    return copy_out(columns, CAPI.topocad_analysis_mesh_copy_beams, mesh) .+ 1
end

function describe_property(mesh::AnalysisMesh, index)
    property = CAPI.topocad_analysis_property()
    call(CAPI.topocad_analysis_mesh_get_property, mesh, index, property)
    name = GC.@preserve mesh unsafe_string(property.name)
    return merge(named_tuple(property), (name=name, set=property.set + 1))
end

"The `thickness`, or `diameter` and `bore`, of each property, with the `name` of its element set."
function properties(mesh::AnalysisMesh)
    return [describe_property(mesh, index) for index in 0:(info(mesh).properties - 1)]
end

save(path::AbstractString, part::Part) = call(CAPI.topocad_part_write, part, path)

function save(path::AbstractString, mesh::AnalysisMesh; options...)
    if extension(path) == ".png"
        picture = filled(CAPI.topocad_picture_options; options...)
        return call(CAPI.topocad_analysis_mesh_write_picture, mesh, path, picture)
    end
    writing = filled(CAPI.topocad_write_options; options...)
    return call(CAPI.topocad_analysis_mesh_write, mesh, path, writing)
end
