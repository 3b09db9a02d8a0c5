"""The ccall layer of the Julia package. Every name is that of C."""

from collections.abc import Iterator

from headers import Api, Function, Struct, Type
from text import NOTICE, bracketed, wrap

SCALARS = {
    "void": "Cvoid",
    "char": "UInt8",
    "float": "Float32",
    "double": "Float64",
    "uint8_t": "UInt8",
    "int32_t": "Int32",
    "uint32_t": "UInt32",
    "int64_t": "Int64",
    "uint64_t": "UInt64",
}
KEYWORDS = {"begin", "end", "function", "global", "let", "local", "macro", "module", "quote"}

PREAMBLE = """\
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
"""


def identifier(name: str) -> str:
    return f"{name}_" if name in KEYWORDS else name


def spell(api: Api, c: Type) -> str:
    base = api.aliases.get(c.base, c.base)
    text = "Ptr{Cvoid}" if base in api.callbacks else SCALARS.get(base, base)
    text = "Ptr{" * c.stars + text + "}" * c.stars
    return f"NTuple{{{c.length},{text}}}" if c.length else text


def spell_passed(api: Api, c: Type) -> str:
    """Cstring refuses text with a zero byte in it."""
    return "Cstring" if c == Type("char", 1) else spell(api, c)


def struct_lines(api: Api, struct: Struct) -> Iterator[str]:
    yield from wrap(struct.doc, "# ")
    yield f"mutable struct {struct.name} <: Sized" if struct.is_sized else f"struct {struct.name}"
    for member in struct.members:
        yield f"    {identifier(member.name)}::{spell(api, member.type)}"
    if init := api.defaults_of(struct):
        yield from bracketed(f"{struct.name}() = with_defaults(", ["new()", init.name], ")", "    ")
    elif struct.is_sized:
        yield f"    {struct.name}() = zeroed(new())"
    yield "end\n"


def function_lines(api: Api, function: Function) -> Iterator[str]:
    names = [identifier(parameter.name) for parameter in function.parameters]
    typed = [f"{identifier(p.name)}::{spell_passed(api, p.type)}" for p in function.parameters]
    callee = f"{'libtopocad_io' if function.is_io else 'libtopocad'}.{function.name}"
    result = spell_passed(api, function.result)
    yield from bracketed(f"function {function.name}(", names, ")")
    yield from bracketed(f"@ccall {callee}(", typed, f")::{result}", "    ")
    yield "end\n"


def lines(api: Api) -> Iterator[str]:
    yield f"# {NOTICE}\n"
    yield PREAMBLE
    yield f'const TOPOCAD_VERSION = "{api.version}"\n'
    for enum in api.enums.values():
        yield f"# {enum.name}"
        yield from (f"const {name} = Int32({value})" for name, value in enum.values.items())
        yield ""
    yield from (f"struct {handle} end" for handle in api.handles)
    yield ""
    for struct in api.structs.values():
        yield from struct_lines(api, struct)
    for function in api.functions.values():
        yield from function_lines(api, function)
    yield "end"
