"""The generated layers of both bindings, against the headers, the compiler and the libraries."""

import ctypes
import re
import subprocess

import headers
import pytest
from command import BUILD, ROOT
from to_python import class_name
from topocad import _capi

import generate

INCLUDE = ROOT / "include"
API = headers.parse(INCLUDE / "topocad")
JULIA = (ROOT / "src/julia/src/capi.jl").read_text()
JULIA_SIZES = {"UInt8": 1, "Int32": 4, "UInt32": 4, "Int64": 8, "UInt64": 8, "Float64": 8}


def run_c(folder, statements):
    includes = "".join(f"#include <topocad/{path.name}>\n" for path in INCLUDE.rglob("*.h"))
    body = "".join(f"{statement};\n" for statement in statements)
    (folder / "probe.c").write_text(
        f"{includes}#include <stddef.h>\n#include <stdio.h>\nint main(void) {{\n{body}}}\n"
    )
    subprocess.run(["cc", "-std=c11", "-I", INCLUDE, "probe.c"], cwd=folder, check=True)
    return subprocess.check_output([folder / "a.out"], text=True).splitlines()


@pytest.fixture(scope="module")
def c_layout(tmp_path_factory):
    """The size of each struct, and the offset and size of each member."""
    prints = []
    for name, struct in API.structs.items():
        prints.append(f'printf("{name} 0 %zu\\n", sizeof({name}))')
        for member in (member.name for member in struct.members):
            values = f"offsetof({name}, {member}), sizeof((({name} *)0)->{member})"
            prints.append(f'printf("{name}.{member} %zu %zu\\n", {values})')
    rows = map(str.split, run_c(tmp_path_factory.mktemp("layout"), prints))
    return {name: (int(offset), int(size)) for name, offset, size in rows}


def test_nothing_is_stale():
    stale = [path.name for path, text in generate.outputs(API).items() if path.read_text() != text]
    assert not stale, "run python3 src/generate/generate.py"


def test_python_structs_are_laid_out_as_in_c(c_layout):
    layout = {}
    for name in API.structs:
        struct = getattr(_capi, class_name(name))
        layout[name] = (0, ctypes.sizeof(struct))
        for member, _ in struct._fields_:
            place = getattr(struct, member)
            layout[f"{name}.{member}"] = (place.offset, place.size)
    assert layout == c_layout


def test_julia_structs_are_laid_out_as_in_c(c_layout):
    """Julia aligns each member to the size of its element, as C does."""
    layout, pointer = {}, ctypes.sizeof(ctypes.c_void_p)
    for name, body in re.findall(r"struct (\w+)(?: <: Sized)?\n(.*?)\nend", JULIA, re.DOTALL):
        end, widest = 0, 1
        for member, length, element in re.findall(r"(\w+)::(?:NTuple\{(\d+),)?(\w+)", body):
            step = pointer if element == "Ptr" else JULIA_SIZES[element]
            start, size = end + -end % step, step * int(length or 1)
            layout[f"{name}.{member.rstrip('_')}"] = (start, size)
            end, widest = start + size, max(widest, step)
        layout[name] = (0, end + -end % widest)
    assert layout == c_layout


def test_constants_are_those_of_c(tmp_path):
    constants = dict(re.findall(r"const (\w+) = Int32\((.*)\)", JULIA))
    text = "".join(path.read_text() for path in INCLUDE.rglob("*.h"))
    assert set(constants) == set(re.findall(r"^ +(TOPOCAD_\w+) =", text, re.MULTILINE))
    assert run_c(tmp_path, [f'printf("%d\\n", {name})' for name in constants]) == [
        *constants.values()
    ]


def exports_of(library):
    listed = subprocess.check_output(["nm", "-D", BUILD / f"lib{library.name}.so"], text=True)
    return set(re.findall(r" T (topocad_\w+)", listed))


def test_every_export_is_bound():
    core = exports_of(_capi.CORE)
    for library, exported in (_capi.CORE, core), (_capi.IO, exports_of(_capi.IO) - core):
        python = {f.name for f in vars(_capi).values() if getattr(f, "library", None) is library}
        julia = set(re.findall(rf"@ccall lib{library.name.replace('-', '_')}\.(\w+)", JULIA))
        assert exported
        assert exported == python == julia


@pytest.mark.parametrize(
    "code",
    [
        "typedef struct s { int32_t flag : 1; } s;",
        "TOPOCAD_API void f(const char *format, ...);",
        "TOPOCAD_API void f(double point[3]);",
        "extern int32_t global;",
        "static inline void f(void) {}",
    ],
)
def test_what_cannot_be_bound_is_refused(tmp_path, code):
    (tmp_path / "odd.h").write_text(code)
    with pytest.raises(ValueError, match=r"cannot read|array"):
        headers.parse(tmp_path)
