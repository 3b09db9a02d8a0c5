# Keywords and arrays into the C API's structs, and its structs into named tuples.

"A struct of the C API, with everything that it points to. It passes as a `Ptr{T}`."
mutable struct Filled{T}
    value::T
    keep::Vector{Any}
end

function Base.unsafe_convert(::Type{Ptr{T}}, owner::Filled{T}) where {T}
    return Base.unsafe_convert(Ptr{T}, owner.value)
end

const ELEMENT_TYPES = Dict{DataType,Int32}(
    Float32 => CAPI.TOPOCAD_TYPE_FLOAT32,
    Float64 => CAPI.TOPOCAD_TYPE_FLOAT64,
    Int32 => CAPI.TOPOCAD_TYPE_INT32,
    Int64 => CAPI.TOPOCAD_TYPE_INT64,
    UInt8 => CAPI.TOPOCAD_TYPE_UINT8,
    Bool => CAPI.TOPOCAD_TYPE_UINT8,
)

padded(items) = ntuple(i -> i <= length(items) ? Int64(items[i]) : Int64(0), 3)

"Describe an array where it lies. Only one that the library cannot read there is copied."
function array_view(values::AbstractArray; order=identity)
    1 <= ndims(values) <= 3 || throw(ArgumentError("an array must have 1 to 3 dimensions"))
    is_readable = values isa StridedArray && haskey(ELEMENT_TYPES, eltype(values))
    data = is_readable ? values : Array{Float64}(collect(values))
    array = CAPI.topocad_array()
    array.data = Ptr{Cvoid}(pointer(data))
    array.type = ELEMENT_TYPES[eltype(data)]
    array.rank = ndims(data)
    array.shape = padded(order(size(data)))
    array.strides = padded(order(strides(data) .* sizeof(eltype(data))))
    return Filled(array, Any[data])
end

"The same, with Julia's columns as the library's rows."
rows_view(values::AbstractArray) = array_view(values; order=reverse)
rows_view(values) = rows_view(collect(values))

"The constant that a symbol such as `:paper` names, among those that start with `prefix`."
function constant(prefix::String, choice::Symbol)
    name = Symbol(prefix, uppercase(String(choice)))
    isdefined(CAPI, name) && return getfield(CAPI, name)
    known = filter(startswith(prefix), String.(names(CAPI; all=true)))
    choices = [lowercase(replace(word, prefix => ":")) for word in known]
    throw(ArgumentError(string(":", choice, " is not one of ", join(choices, ", "))))
end

symbol(text) = Symbol(unsafe_string(text))

function unit_code(unit::Symbol)
    units = [symbol(CAPI.topocad_unit_get_symbol(code)) for code in 0:(CAPI.TOPOCAD_UNIT_FOOT)]
    index = findfirst(isequal(unit), units)
    index === nothing && throw(ArgumentError("the unit :$(unit) is not one of $(units)"))
    return Int32(index - 1)
end

# The members that take a symbol, with the prefix of their constants.
const CHOICES = Dict(
    :falloff => "TOPOCAD_FALLOFF_",
    :grading => "TOPOCAD_GRADING_",
    :location => "TOPOCAD_LOCATION_",
    :method => "TOPOCAD_METHOD_",
    :order => "TOPOCAD_ORDER_",
    :rule => "TOPOCAD_RULE_",
    :section_axis => "TOPOCAD_AXIS_",
)

# The members that take a list, with the member that holds its length.
const COUNTS = Dict(
    :entities => :entity_count,
    :face_colours => :face_colour_count,
    :fields => :field_count,
    :materials => :material_count,
    :mid_surface => :mid_surface_count,
    :morphology => :morphology_count,
    :operands => :operand_count,
    :parameter_values => :parameter_count,
    :parents => :parent_count,
)

"Convert a value to the C type `T`, adding to `keep` whatever the result points to."
function lower(T, value, keep)
    T <: Ptr || return convert(T, value)
    target = eltype(T)
    owner = if value isa Union{Handle,Filled,Base.RefValue}
        value
    elseif target === UInt8
        c_string(value)
    elseif target === CAPI.topocad_array
        rows_view(value)
    else
        target[lower(target, item, keep) for item in value]
    end
    push!(keep, owner)
    return owner isa Union{String,Vector} ? pointer(owner) : Base.unsafe_convert(T, owner)
end

function c_string(value::Union{AbstractString,Symbol})
    text = String(value)
    occursin('\0', text) && throw(ArgumentError("text cannot hold a NUL character"))
    return text
end

"One number serves for every axis, and a short list leaves the rest at their defaults."
function vector_member(name, defaults::Tuple, value)
    items = value isa Number ? fill(value, length(defaults)) : collect(value)
    length(items) <= length(defaults) || throw(ArgumentError("$(name) has too many numbers"))
    return ntuple(i -> oftype(defaults[i], get(items, i, defaults[i])), length(defaults))
end

function member(name, default, value, keep)
    name === :unit && return unit_code(value)
    haskey(CHOICES, name) && return constant(CHOICES[name], value)
    default isa Tuple && return vector_member(name, default, value)
    return lower(typeof(default), value, keep)
end

is_hidden(name) = name in (:size, :reserved) || name in values(COUNTS)

"A struct of type `T` with its defaults, but for the keywords that are not `nothing`."
function filled(T; keywords...)
    result = T()
    keep = Any[]
    for (name, value) in keywords
        if !hasfield(T, name) || is_hidden(name)
            throw(ArgumentError("$(name) is not an option in $(nameof(T))"))
        end
        value === nothing && continue
        setfield!(result, name, member(name, getfield(result, name), value, keep))
        haskey(COUNTS, name) && setproperty!(result, COUNTS[name], length(value))
    end
    return Filled(result, keep)
end

"Split keywords into those that are members of `T`, and the rest."
function split_keywords(T, keywords)
    members = [keyword for keyword in keywords if hasfield(T, first(keyword))]
    others = [keyword for keyword in keywords if !hasfield(T, first(keyword))]
    return members, others
end

function lift(name, value)
    name === :unit && return symbol(CAPI.topocad_unit_get_symbol(value))
    name === :kind && return symbol(CAPI.topocad_feature_kind_get_name(value))
    name === :feature_class && return symbol(CAPI.topocad_feature_class_get_name(value))
    name === :outcome && return symbol(CAPI.topocad_outcome_get_name(value))
    name === :location && return (:cells, :nodes)[value + 1]
    name === :axis && value isa Integer && return (:x, :y, :z)[value + 1]
    startswith(String(name), "is_") && return value != 0
    startswith(String(name), "has_") && return value != 0
    return value
end

function named_tuple(record::T) where {T}
    shown = [name for name in fieldnames(T) if !is_hidden(name) && !(fieldtype(T, name) <: Ptr)]
    return NamedTuple{Tuple(shown)}(Tuple([lift(name, getfield(record, name)) for name in shown]))
end
