"""The ABI as libabigail sees it, and what later releases may do to it.

At a release, record it: python3 tests/install/abi.py FOLDER, where FOLDER holds both shared
libraries, built with debugging information.
"""

import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

BASELINE = Path(__file__).parent / "abi"
INCLUDE = Path(__file__).resolve().parents[2] / "include"
ABIDW = """abidw --drop-undefined-syms --no-architecture --no-comp-dir-path --no-corpus-path
    --no-elf-needed --no-parameter-names --no-show-locs --type-id-style hash"""


def header_text(include):
    return "".join(path.read_text() for path in sorted(include.glob("topocad/*.h")))


def public_structs(include):
    return set(re.findall(r"typedef struct (\w+) \{", header_text(include)))


def hide_private_types(corpus, include):
    """abidw tells them by the names of their headers, which lib/ has too. This leaves one unit,
    with the exports and the types that they lead to."""
    public, units = public_structs(include), corpus.findall("abi-instr")
    declared = [element for unit in units for element in unit]
    types = {found.get("id"): found for found in sorted(declared, key=len)}
    kept = sorted((e for e in declared if e.get("elf-symbol-id")), key=lambda e: e.get("name"))
    for element in kept:
        if element.tag == "class-decl" and element.get("name") not in public:
            identity = {key: element.get(key) for key in ("name", "is-struct", "id")}
            element.clear()
            element.attrib = identity | {"is-declaration-only": "yes"}
        for part in element.iter():
            if part.get("type-id") in types:
                kept.append(types.pop(part.get("type-id")))
    unit = ET.Element("abi-instr", units[0].attrib | {"path": "public"})
    unit.extend(kept)
    corpus[:] = [*(element for element in corpus if element not in units), unit]


def describe(library, include):
    corpus = ET.fromstring(subprocess.check_output([*ABIDW.split(), library]))
    hide_private_types(corpus, include)
    ET.indent(corpus, " ")
    return ET.tostring(corpus, "unicode") + "\n"


def describe_headers(include, functions=()):
    """Enums cross the ABI as integers, so a library of variables has to show their values."""
    enums = re.findall(r"^enum (\w+)", header_text(include), re.M)
    lines = [f"enum {name} {name}_value;" for name in enums]
    lines += [f"__typeof__({name}) *{name}_address;" for name in functions]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "enums.c").write_text("\n".join(["#include <topocad/io.h>", *lines]))
        words = ["cc", "-g", "-shared", "-fPIC", "-I", include, "enums.c", "-o", "enums.so"]
        subprocess.run(words, cwd=folder, check=True)
        return describe(Path(folder, "enums.so"), include)


def describe_all(libraries, include):
    described = {
        name: describe(libraries / f"{name}.so.1", include)
        for name in ("libtopocad", "libtopocad-io")
    }
    return described | {"enums": describe_headers(include)}


def definitions(corpus, tag):
    return [found for found in corpus.iter(tag) if len(found)]


def undo_growth(old, new):
    """Takes out of `new` what is allowed: members after the end of a struct that carries its size,
    a use for a reserved member, and more values of an enum. abidiff's own suppressions would also
    hide every other change to such a struct."""
    structs = {struct.get("name"): struct for struct in definitions(old, "class-decl")}
    for struct in definitions(new, "class-decl"):
        before = structs.get(struct.get("name"), struct)
        if before[0][0].get("name") != "size":
            continue
        end = int(before.get("size-in-bits"))
        struct[:] = [member for member in struct if int(member.get("layout-offset-in-bits")) < end]
        struct.set("size-in-bits", str(min(end, int(struct.get("size-in-bits")))))
        for was, member in zip(before, struct, strict=False):
            if was[0].get("name") == "reserved":
                member[0].set("name", "reserved")
    values = {value.get("name") for value in old.iter("enumerator")}
    for enum in definitions(new, "enum-decl"):
        enum[1:] = [value for value in enum[1:] if value.get("name") in values]


def versioned_symbols(corpus):
    return {(symbol.get("name"), symbol.get("version")) for symbol in corpus.iter("elf-symbol")}


def breaks(old_text, new_text):
    """A report of each change that could break a program, or empty."""
    old, new = ET.fromstring(old_text), ET.fromstring(new_text)
    released = {version for _, version in versioned_symbols(old) if version}
    added = versioned_symbols(new) - versioned_symbols(old)
    report = [f"{name} needs a new version node" for name, node in added if node in released]
    undo_growth(old, new)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "old").write_text(old_text)
        Path(folder, "new").write_bytes(ET.tostring(new))
        words = ["abidiff", "--harmless", "--no-added-syms", "old", "new"]
        done = subprocess.run(words, cwd=folder, capture_output=True, text=True)
    return "\n".join(report + [f"abidiff: {done.stdout}{done.stderr}"] * (done.returncode != 0))


if __name__ == "__main__":
    for name, text in describe_all(Path(sys.argv[1]), INCLUDE).items():
        (BASELINE / f"{name}.xml").write_text(text)
