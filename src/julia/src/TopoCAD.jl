"""
Densities in, a CAD solid out:

    TopoCAD.save("part.step", TopoCAD.to_brep(rho))

Keywords are the members of the C API's option structs, and reports are named tuples. Indices count
from 1, and a list of points is a matrix with a column for each. `TopoCAD.CAPI` is the whole C API.
"""
module TopoCAD

import Libdl

libtopocad = "libtopocad.so.1"
libtopocad_io = "libtopocad-io.so.1"

include("capi.jl")
include("calls.jl")
include("structs.jl")
include("geometry.jl")
include("convert.jl")
include("features.jl")
include("details.jl")
include("graded.jl")
include("parts.jl")

function __init__()
    folder = get(ENV, "TOPOCAD_LIBRARY_DIR", "")
    global libtopocad = joinpath(folder, "libtopocad.so.1")
    global libtopocad_io = joinpath(folder, "libtopocad-io.so.1")
    try
        Libdl.dlopen(libtopocad)
    catch cause
        remedy = "Install libtopocad, or set TOPOCAD_LIBRARY_DIR to the folder that holds it."
        error(sprint(showerror, cause), "\n", remedy)
    end
    return nothing
end

"The version of the C library that is loaded."
version() = VersionNumber(unsafe_string(CAPI.topocad_version()))

end
