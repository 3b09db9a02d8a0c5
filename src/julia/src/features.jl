# Machining features.

const Graph = Handle{CAPI.topocad_graph}
const Features = Handle{CAPI.topocad_features}

function describe_feature(found::Features, index)
    feature = query(CAPI.topocad_feature, CAPI.topocad_features_get_feature, found, index)
    faces = zeros(Int64, feature.faces)
    entrances = zeros(Int64, feature.entrance_faces)
    copy_out(faces, CAPI.topocad_features_copy_faces, found, index)
    copy_out(entrances, CAPI.topocad_features_copy_entrance_faces, found, index)
    above = feature.parent < 0 ? nothing : feature.parent + 1
    return merge(feature, (parent=above, faces=faces .+ 1, entrance_faces=entrances .+ 1))
end

"""
    features(brep)

A solid's holes, pockets, slots, steps and bosses. Each is a named tuple of the members of
`topocad_feature`, with lists for `faces` and `entrance_faces`, and an index or `nothing` for
`parent`.
"""
function features(brep::Brep)
    graph = create(Graph, CAPI.topocad_brep_to_graph, brep)
    found = create(Features, CAPI.topocad_graph_find_features, graph)
    total = query(CAPI.topocad_features_info, CAPI.topocad_features_get_info, found).features
    return [describe_feature(found, index) for index in 0:(total - 1)]
end

"For each face, its entity number in the STEP file that it was read from."
function face_ids(brep::Brep)
    return copy_out(zeros(Int64, info(brep).faces), CAPI.topocad_brep_copy_face_ids, brep)
end
