"""Reads the public headers, which keep to a small part of C. Anything else is an error."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

IO_HEADER = "io.h"
COMMENT = r"/\*.*?\*/"
DOC_BEFORE = r"/\*\*(?!<)((?:(?!\*/).)*)\*/"
DOC_AFTER = r"/\*\*<((?:(?!\*/).)*)\*/"


@dataclass(frozen=True)
class Type:
    """`base` behind `stars` pointers, and an array of `length` of those unless that is 0."""

    base: str
    stars: int = 0
    length: int = 0


@dataclass(frozen=True)
class Variable:
    name: str
    type: Type
    doc: str = ""


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: list[Variable]
    doc: str = ""
    is_io: bool = False


@dataclass(frozen=True)
class Struct:
    name: str
    members: list[Variable]
    doc: str

    @property
    def is_sized(self) -> bool:
        return self.members[0].name == "size"


@dataclass(frozen=True)
class Enum:
    name: str
    values: dict[str, int]
    doc: str

    @property
    def words(self) -> dict[str, int]:
        """The values by their names in lower case, without the prefix that they share."""
        first = next(iter(self.values))
        prefixes = [first[: found.end()] for found in re.finditer("_", first)]
        start = max(len(p) for p in prefixes if all(name.startswith(p) for name in self.values))
        return {name[start:].lower(): value for name, value in self.values.items()}


@dataclass
class Api:
    """Each kind of declaration, with what a header includes before the header itself."""

    version: str = ""
    aliases: dict[str, str] = field(default_factory=dict)
    handles: list[str] = field(default_factory=list)
    enums: dict[str, Enum] = field(default_factory=dict)
    structs: dict[str, Struct] = field(default_factory=dict)
    callbacks: dict[str, Function] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)

    def enum_of(self, member: Variable) -> Enum | None:
        """Enums cross the ABI as plain integers, so only a member's comment names its own."""
        named = re.match(r"(?:A|An|The) ::(\w+)", member.doc)
        is_number = member.type in (Type("int32_t"), Type("int64_t"))
        return self.enums.get(named[1]) if named and is_number else None

    def defaults_of(self, struct: Struct) -> Function | None:
        """The `_init` function that takes nothing but the struct and its size."""
        init = self.functions.get(f"{struct.name}_init")
        return init if init and len(init.parameters) == 2 else None


def prose(comment: str) -> str:
    return " ".join(re.sub(r"^\s*\*|@since.*", "", comment, flags=re.MULTILINE).split())


def statements(text: str) -> Iterator[tuple[str, str]]:
    """Each declaration that ends in a semicolon outside braces, and its comment."""
    atom = r"(?:/\*(?:(?!\*/).)*\*/|[^;{}/])"
    pattern = rf"\s*(?:{DOC_BEFORE}\s*)*((?:{atom}|\{{(?:{atom}|;)*\}})+);\s*(?:{DOC_AFTER})?"
    position = 0
    while found := re.compile(pattern, re.DOTALL).match(text, position):
        yield found[2].strip(), prose(found[3] or found[1] or "")
        position = found.end()
    if rest := without_comments(text[position:]):
        raise ValueError(f"cannot read: {rest[:80]}")


def without_comments(text: str) -> str:
    return " ".join(re.sub(COMMENT, " ", text, flags=re.DOTALL).split())


def parse_variable(code: str, doc: str = "") -> Variable:
    found = re.fullmatch(r"\s*(\w+)([\s*]+)(\w+)(?:\[(\d+)\])?\s*", re.sub(r"\bconst\b", "", code))
    if not found:
        raise ValueError(f"cannot read: {code}")
    return Variable(found[3], Type(found[1], found[2].count("*"), int(found[4] or 0)), doc)


def parse_function(code: str, doc: str, is_io: bool = False) -> Function:
    """Also a pointer to one."""
    head, _, rest = re.sub(r"\(\*(\w+)\)", r" \1", code).partition("(")
    named, listed = parse_variable(head), rest.removesuffix(")")
    parameters = [] if listed == "void" else [parse_variable(p) for p in listed.split(",")]
    if any(parameter.type.length for parameter in parameters):
        raise ValueError(f"{named.name} has an array for a parameter; declare it as a pointer")
    return Function(named.name, named.type, parameters, doc, is_io)


def parse_members(api: Api, struct: str, body: str) -> Iterator[Variable]:
    """A member that points to a function gets a callback type named after it."""
    for code, doc in statements(body):
        if "(" in code:
            callback = parse_function(without_comments(code), doc)
            api.callbacks[f"{struct}_{callback.name}"] = callback
            yield Variable(callback.name, Type(f"{struct}_{callback.name}"), doc)
        else:
            yield parse_variable(without_comments(code), doc)


def parse_enum(name: str, body: str, doc: str) -> Enum:
    pairs = [entry.split("=") for entry in without_comments(body).split(",") if entry]
    return Enum(name, {key.strip(): int(value) for key, value in pairs}, doc)


def parse_declaration(api: Api, code: str, doc: str, is_io: bool) -> None:
    line = without_comments(code)
    if found := re.fullmatch(r"typedef struct (\w+) \{(.*)\} \1", code, re.DOTALL):
        api.structs[found[1]] = Struct(found[1], list(parse_members(api, found[1], found[2])), doc)
    elif found := re.fullmatch(r"enum (\w+) \{(.*)\}", line):
        api.enums[found[1]] = parse_enum(found[1], found[2], doc)
    elif found := re.fullmatch(r"typedef struct (\w+) \1", line):
        api.handles.append(found[1])
    elif found := re.fullmatch(r"typedef (\w+) (\w+)", line):
        api.aliases[found[2]] = found[1]
    elif found := re.fullmatch(r"typedef (.*\(\*.*)", line):
        callback = parse_function(found[1], doc)
        api.callbacks[callback.name] = callback
    elif found := re.fullmatch(r"TOPOCAD_API (.*)", line):
        function = parse_function(found[1], doc, is_io)
        api.functions[function.name] = function
    else:
        raise ValueError(f"cannot read: {line}")


def parse_header(api: Api, path: Path, seen: set[Path]) -> None:
    if path in seen:
        return
    seen.add(path)
    text = path.read_text()
    for included in re.findall(r"#include <topocad/(\S+)>", text):
        parse_header(api, path.with_name(included), seen)
    if found := re.search(r'#define TOPOCAD_VERSION "(.*)"', text):
        api.version = found[1]
    text = re.sub(r"#ifdef __cplusplus.*?#endif|^#[^\n]*", "", text, flags=re.DOTALL | re.MULTILINE)
    for code, doc in statements(text):
        parse_declaration(api, code, doc, path.name.endswith(IO_HEADER))


def parse(folder: Path) -> Api:
    api, seen = Api(), set[Path]()
    for path in sorted(folder.glob("*.h")):
        parse_header(api, path, seen)
    return api
