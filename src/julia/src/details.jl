# Suppressing small details.

const Details = Handle{CAPI.topocad_details}

function describe_detail(found::Details, index)
    detail = query(CAPI.topocad_detail, CAPI.topocad_details_get_detail, found, index)
    entities = zeros(Int64, detail.entities)
    copy_out(entities, CAPI.topocad_details_copy_entities, found, index)
    return merge(detail, (entities=entities .+ 1,))
end

function describe_details(found::Details)
    totals = query(CAPI.topocad_details_info, CAPI.topocad_details_get_info, found)
    details = [describe_detail(found, index) for index in 0:(totals.details - 1)]
    return merge(totals, (details=details,))
end

from_zero(indices) = isempty(indices) ? nothing : Int64[index - 1 for index in indices]

function suppress(f, shape::Handle; protect=[], force=[], options...)
    selecting = filled(
        CAPI.topocad_defeature_options;
        protect=from_zero(protect),
        force=from_zero(force),
        options...,
    )
    simpler_slot = empty_slot(typeof(shape))
    details_slot = empty_slot(Details)
    call(f, shape, selecting, simpler_slot, details_slot)
    simpler = adopt(simpler_slot[])
    simpler.report = describe_details(adopt(details_slot[]))
    return simpler
end

"""
    defeature(shape; feature_size, protect, force, ...)

Contours, a solid or a mesh without its small details. The result's `report.details` says what
became of each. The options are those of `topocad_defeature_options`.
"""
defeature(brep::Brep; options...) = suppress(CAPI.topocad_brep_defeature, brep; options...)
defeature(mesh::Mesh; options...) = suppress(CAPI.topocad_mesh_defeature, mesh; options...)

function defeature(loops::Contours; options...)
    return suppress(CAPI.topocad_contours_defeature, loops; options...)
end
