"""The ctypes layer of the Python package, its enums as words, and its reports as dataclasses."""

import re
from collections.abc import Iterator

from headers import Api, Enum, Function, Struct, Type, Variable
from text import GLUE, NOTICE, bracketed, wrap

SCALARS = {
    "void": "None",
    "char": "c_char",
    "float": "c_float",
    "double": "c_double",
    "uint8_t": "c_uint8",
    "int32_t": "c_int32",
    "uint32_t": "c_uint32",
    "int64_t": "c_int64",
    "uint64_t": "c_uint64",
}
POINTERS = {"void": "c_void_p", "char": "c_char_p"}

# Where the command line spells a value otherwise than C does.
SPELLINGS = {
    "topocad_unit": {
        "millimetre": "mm",
        "centimetre": "cm",
        "metre": "m",
        "micrometre": "um",
        "nanometre": "nm",
        "inch": "in",
        "foot": "ft",
    },
    "topocad_side": {f"{axis}_{end}": axis + end for axis in "xyz" for end in ("min", "max")},
    "topocad_order": {"c": "C", "fortran": "F"},
    "topocad_feature_class": {"oring": "Oring"},
    "topocad_rule": {"hs_upper": "hs-upper", "hs_lower": "hs-lower"},
}
REPORT = re.compile(r"topocad_(\w+_(info|report)|loop|euler_counts|analysis_property)")


def short(name: str) -> str:
    return name.removeprefix("topocad_")


def class_name(name: str) -> str:
    return short(name).title().replace("_", "").replace("Hobject", "HObject")


def words(enum: Enum) -> dict[str, int]:
    spellings = SPELLINGS.get(enum.name, {})
    return {spellings.get(word, word): value for word, value in enum.words.items()}


def spell(api: Api, c: Type) -> str:
    base, stars = api.aliases.get(c.base, c.base), c.stars
    if stars and base in POINTERS:
        text, stars = POINTERS[base], stars - 1
    else:
        text = SCALARS.get(base) or class_name(base)
    text = "POINTER(" * stars + text + ")" * stars
    return f"{text} * {c.length}" if c.length else text


def callback_lines(api: Api, name: str) -> list[str]:
    callback = api.callbacks[name]
    types = [spell(api, c) for c in (callback.result, *(p.type for p in callback.parameters))]
    return bracketed(f"{class_name(name)} = CFUNCTYPE(", types, ")")


def struct_lines(api: Api, struct: Struct) -> Iterator[str]:
    for member in struct.members:
        if member.type.base == f"{struct.name}_{member.name}" in api.callbacks:
            yield from callback_lines(api, member.type.base)
    yield f"class {class_name(struct.name)}({'Sized' if struct.is_sized else 'Structure'}):"
    yield "    _fields_ = ("
    yield from (f'        ("{m.name}", {spell(api, m.type)}),' for m in struct.members)
    yield "    )"
    enums = [(m.name, short(e.name).upper()) for m in struct.members if (e := api.enum_of(m))]
    if enums:
        pairs = (f'"{member}":{GLUE}{enum}' for member, enum in enums)
        yield from bracketed("enums: ClassVar = {", pairs, "}", "    ")
    yield ""


def function_lines(api: Api, function: Function) -> list[str]:
    head = f"{short(function.name)} = {'IO' if function.is_io else 'CORE'}.declare("
    parameters = [f"{p.name}={spell(api, p.type)}" for p in function.parameters]
    return bracketed(head, [f'"{function.name}"', spell(api, function.result), *parameters], ")")


def ctypes_lines(api: Api) -> Iterator[str]:
    yield f'"""The C API as it is, without its prefix.\n\n{NOTICE}\n"""\n'
    names = {"CFUNCTYPE", "POINTER", "Structure", *SCALARS.values(), *POINTERS.values()} - {"None"}
    yield from ["from ctypes import (", *(f"    {name}," for name in sorted(names)), ")"]
    yield "from typing import ClassVar\n\nfrom ._library import CORE, IO, Sized\n"
    yield f'VERSION = "{api.version}"\n'
    for enum in api.enums.values():
        pairs = (f'"{word}":{GLUE}{value}' for word, value in words(enum).items())
        yield from bracketed(f"{short(enum.name).upper()} = {{", pairs, "}")
    yield ""
    yield from (f"class {class_name(handle)}(Structure): ..." for handle in api.handles)
    yield ""
    for name, callback in api.callbacks.items():
        if name == callback.name:
            yield from callback_lines(api, name)
    for struct in api.structs.values():
        yield from struct_lines(api, struct)
    for function in api.functions.values():
        yield from function_lines(api, function)
    yield ""
    for struct in api.structs.values():
        if init := api.defaults_of(struct):
            yield f"{class_name(struct.name)}.init = {short(init.name)}"


def docstring(doc: str, indent: str = "") -> list[str]:
    doc = re.sub(r"::topocad_(\w+)", lambda found: found[1].replace("_", " "), doc)
    return wrap(f'"""{doc}"""'.replace('""""', '" """'), indent)


def choice_lines(api: Api) -> Iterator[str]:
    yield f'"""The words that options take and reports give.\n\n{NOTICE}\n"""\n'
    yield "from typing import Literal\n"
    for enum in api.enums.values():
        listed = (f'"{word}"' for word in words(enum))
        yield from bracketed(f"{class_name(enum.name)} = Literal[", listed, "]")


def hint(api: Api, member: Variable) -> str | None:
    """None for what a report leaves out."""
    c = member.type
    if member.name == "size" or member.name.startswith("reserved"):
        return None
    if enum := api.enum_of(member):
        return f"choices.{class_name(enum.name)}"
    if c.base == "char" or c.stars:
        return "str" if c.base == "char" else None
    scalar = "float" if c.base == "double" else "int"
    if c.length:
        return f"tuple[{', '.join([scalar] * c.length)}]"
    return "bool" if member.name.startswith(("is_", "has_")) else scalar


def report_lines(api: Api) -> Iterator[str]:
    yield f'"""What the library reports.\n\n{NOTICE}\n"""\n'
    yield "from dataclasses import dataclass\n\nfrom . import choices"
    for struct in api.structs.values():
        if REPORT.fullmatch(struct.name):
            yield f"\n\n@dataclass(frozen=True)\nclass {class_name(struct.name)}:"
            yield from [*docstring(struct.doc, "    "), ""]
            for member in struct.members:
                if annotation := hint(api, member):
                    yield f"    {member.name}: {annotation}"
                    yield from docstring(member.doc, "    ")
