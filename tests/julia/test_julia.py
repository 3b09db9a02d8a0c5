"""The Julia package. Debian has no Julia, so most of this reads the code without running it."""

import os
import re
import shutil
import subprocess

import pytest
import tree_sitter
import tree_sitter_julia
from command import BUILD, ROOT

PACKAGE = ROOT / "src" / "julia"
CAPI = (PACKAGE / "src" / "capi.jl").read_text()
FILES = sorted(PACKAGE.glob("*/*.jl"))
PARSER = tree_sitter.Parser(tree_sitter.Language(tree_sitter_julia.language()))

PARAMETER_COUNTS = {
    name: len(re.findall(r"\w+", parameters))
    for name, parameters in re.findall(r"^function (topocad_\w+)\(([^)]*)\)", CAPI, re.M)
}
MEMBERS = {
    name: set(re.findall(r"^ +(\w+)::", body, re.M))
    for name, body in re.findall(r"struct (topocad_\w+)(.*?)\bend$", CAPI, re.M | re.S)
}
CONSTANTS = set(re.findall(r"^const (\w+)", CAPI, re.M))
# How many more arguments each helper passes to a C function than follow that function's name.
ADDED_ARGUMENTS = {"call": 1, "create": 2, "query": 2, "copy_out": 3, "suppress": 4}


def walk(node):
    yield node
    for child in node.children:
        yield from walk(child)


def calls():
    """What each call calls, the text of its positional arguments, and its keywords."""
    for path in FILES:
        for node in walk(PARSER.parse(path.read_bytes()).root_node):
            if node.type == "call_expression":
                callee, arguments = node.children[:2]
                before, _, _ = arguments.text.partition(b";")
                items = arguments.named_children
                positional = [a for a in items if a.start_byte < arguments.start_byte + len(before)]
                keywords = [a.children[0] for a in items if a.type == "named_argument"]
                yield callee.text.decode(), texts(positional), texts(keywords)


def texts(nodes):
    return [node.text.decode() for node in nodes]


def c_name(text):
    return text.removeprefix("CAPI.") if text.startswith("CAPI.") else None


@pytest.fixture(scope="module")
def source():
    return "".join(path.read_text() for path in FILES if path.name != "capi.jl")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_the_syntax_is_sound(path):
    root = PARSER.parse(path.read_bytes()).root_node
    assert not root.has_error, [node.start_point for node in walk(root) if node.has_error][-1]


def test_every_file_is_included(source):
    included = set(re.findall(r'^include\("(.*)"\)', source, re.M))
    assert included | {"TopoCAD.jl"} == {path.name for path in PACKAGE.glob("src/*.jl")}


def test_every_name_from_the_c_api_exists(source):
    names = set(re.findall(r"CAPI\.(\w+)", source))
    names |= {f"{handle}_free" for handle in re.findall(r"Handle\{CAPI\.(\w+)\}", source)}
    assert names <= {*PARAMETER_COUNTS, *MEMBERS, *CONSTANTS}
    for prefix in re.findall(r'"(TOPOCAD_\w+_)"', source):
        assert any(name.startswith(prefix) for name in CONSTANTS), prefix


def test_every_c_function_gets_as_many_arguments_as_it_takes(source):
    given = set()
    for callee, arguments, _ in calls():
        if c_name(callee) in PARAMETER_COUNTS:
            given.add((c_name(callee), len(arguments)))
        for after, argument in enumerate(reversed(arguments)):
            if c_name(argument) in PARAMETER_COUNTS:
                given.add((c_name(argument), after + ADDED_ARGUMENTS[callee]))
    named = set(re.findall(r"CAPI\.(\w+)", source)) & set(PARAMETER_COUNTS)
    assert given == {(name, PARAMETER_COUNTS[name]) for name in named}


def test_every_member_that_is_set_exists(source):
    filled = [(given[0], keywords) for callee, given, keywords in calls() if callee == "filled"]
    assert len(filled) == source.count("filled(")
    for struct, keywords in filled:
        assert set(keywords) <= MEMBERS.get(c_name(struct), set()), struct
    for pair in re.findall(r":(\w+) => :(\w+_count)", source):
        assert any(set(pair) <= members for members in MEMBERS.values()), pair


def test_the_version_is_the_library_s():
    version = re.search(r'TOPOCAD_VERSION = (".*")', CAPI)[1]
    assert f"\nversion = {version}\n" in (PACKAGE / "Project.toml").read_text()


@pytest.mark.skipif(not shutil.which("julia"), reason="needs julia; the package has not been run")
def test_the_package_s_own_tests_pass():
    command = ["julia", "--startup-file=no", f"--project={PACKAGE}", PACKAGE / "test/runtests.jl"]
    subprocess.run(command, env=os.environ | {"TOPOCAD_LIBRARY_DIR": str(BUILD)}, check=True)
