# Calling the library: errors, warnings, and the handles that calls give.

"""
The library refused or failed. `kind` is `:argument`, `:data`, `:geometry`, `:file`, `:limit`,
`:memory` or `:cancelled`, and `message` names the cause.
"""
struct Error <: Exception
    kind::Symbol
    message::String
end

Base.showerror(io::IO, failure::Error) = print(io, "TopoCAD.Error: ", failure.message)

const ERROR_KINDS = [:argument, :data, :geometry, :file, :limit, :memory, :cancelled]

function log_warnings(context)
    for index in Iterators.countfrom(0)
        warning = CAPI.topocad_context_get_warning(context, index)
        warning == C_NULL && return nothing
        @warn unsafe_string(warning)
    end
end

"""
    call(f, arguments...)

Call a function of `CAPI` with a context of its own, so that tasks share none. Log its warnings, and
throw an `Error` if it fails.
"""
function call(f, arguments...)
    slot = Ref{Ptr{CAPI.topocad_context}}(C_NULL)
    CAPI.topocad_context_create(C_NULL, slot) == CAPI.TOPOCAD_OK || throw(OutOfMemoryError())
    context = slot[]
    try
        status = f(context, arguments...)
        log_warnings(context)
        if status != CAPI.TOPOCAD_OK
            message = unsafe_string(CAPI.topocad_context_get_message(context))
            throw(Error(get(ERROR_KINDS, Int(status), :unknown), message))
        end
    finally
        CAPI.topocad_context_free(context)
    end
    return nothing
end

"""
Owns one of the library's objects until it is collected, or `finalize` is called on it. `report`
says what the lossy step that made it achieved, or is `nothing`.
"""
mutable struct Handle{T}
    pointer::Ptr{T}
    keep::Any  # whatever the library's object reads in place
    report::Any
    Handle{T}(address::Ptr{T}, keep, report) where {T} = new{T}(address, keep, report)
end

function Base.unsafe_convert(::Type{Ptr{T}}, handle::Handle{T}) where {T}
    handle.pointer == C_NULL && throw(ArgumentError("this $(nameof(T)) has been finalised"))
    return handle.pointer
end

Base.show(io::IO, ::Handle{T}) where {T} = print(io, "<", nameof(T), ">")
Base.broadcastable(handle::Handle) = Ref(handle)

function release(handle::Handle{T}) where {T}
    getfield(CAPI, Symbol(nameof(T), "_free"))(handle.pointer)
    handle.pointer = Ptr{T}(C_NULL)
    return nothing
end

empty_slot(::Type{Handle{T}}) where {T} = Ref{Ptr{T}}(C_NULL)

function adopt(address::Ptr{T}; keep=nothing, report=nothing) where {T}
    return finalizer(release, Handle{T}(address, keep, report))
end

"Call a function whose last parameter receives a handle of type `H`."
function create(H, f, arguments...; keep=nothing)
    slot = empty_slot(H)
    call(f, arguments..., slot)
    return adopt(slot[]; keep=keep)
end

"Call a function whose last parameter receives a struct of type `T`, and give it as a named tuple."
function query(T, f, arguments...)
    result = T()
    call(f, arguments..., result)
    return named_tuple(result)
end

"Call a function whose last parameters are a capacity and a buffer."
function copy_out(buffer, f, arguments...)
    call(f, arguments..., length(buffer), buffer)
    return buffer
end
