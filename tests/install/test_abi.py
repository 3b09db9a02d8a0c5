"""What was released keeps working."""

import re
import shutil
import struct
import xml.etree.ElementTree as ET

import pytest
from abi import BASELINE, INCLUDE, breaks, describe_all, describe_headers
from command import BUILD
from installed import HERE, library_folder, shell

FUNCTIONS = ["topocad_field_to_brep", "topocad_mesh_get_info"]
LAST_OPTION = "} topocad_convert_options;"


def changed_headers(folder, *pairs):
    shutil.copytree(INCLUDE, folder / "include")
    for old, new in pairs:
        (path,) = [path for path in folder.glob("include/topocad/*.h") if old in path.read_text()]
        path.write_text(path.read_text().replace(old, new))
    return folder / "include"


def judge(folder, *pairs):
    after = describe_headers(changed_headers(folder, *pairs), FUNCTIONS)
    return breaks(describe_headers(INCLUDE, FUNCTIONS), after)


@pytest.mark.skipif(struct.calcsize("P") != 8, reason="the baseline has 64-bit pointers")
def test_nothing_released_has_changed(meson_prefix):
    for name, now in describe_all(library_folder(meson_prefix), meson_prefix / "include").items():
        assert breaks((BASELINE / f"{name}.xml").read_text(), now) == ""


def test_growth_is_no_break(tmp_path):
    assert not judge(
        tmp_path,
        (LAST_OPTION, "double added;" + LAST_OPTION),
        ("TOPOCAD_UNIT_FOOT = 6,", "TOPOCAD_UNIT_FOOT = 6, TOPOCAD_UNIT_YARD = 7,"),
        ("int32_t reserved;  /**< 0. */\n} topocad_mesh_info", "int32_t used;} topocad_mesh_info"),
    )


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("double thickness;       /**< Of a 2D", "double added, thickness; /**< Of a 2D"),
        ("int32_t loft;", "float loft;"),
        ("int32_t loft;", "int32_t lofted;"),
        ("int32_t loft;", ""),
        ("} topocad_morphology_step;", "int64_t added; } topocad_morphology_step;"),
        ("TOPOCAD_UNIT_FOOT = 6,", "TOPOCAD_UNIT_FOOT = 7,"),
        ("TOPOCAD_UNIT_FOOT = 6,", ""),
        ("topocad_mesh_info *info);", "topocad_mesh_info *info, int32_t added);"),
    ],
)
def test_a_break_is_found_even_beside_growth(tmp_path, old, new):
    assert "abidiff" in judge(tmp_path, (old, new), (LAST_OPTION, "double more;" + LAST_OPTION))


def test_a_symbol_may_not_go_or_join_a_released_version():
    released = (BASELINE / "libtopocad-io.xml").read_text()
    report = breaks(released, released.replace("topocad_part_write", "topocad_part_save"))
    assert "topocad_part_save needs a new version node" in report
    assert "1 Removed function" in report


def test_no_struct_has_padding(tmp_path):
    """A member that was later put there would be read from an older program's leftovers."""
    (tmp_path / "all.c").write_text("#include <topocad/io.h>\n")
    shell(f"cc -fsyntax-only -Wpadded -Werror -I '{INCLUDE}' all.c", tmp_path)


def test_the_baseline_describes_every_symbol():
    for path in BASELINE.glob("*.xml"):
        corpus = ET.parse(path)
        described = {found.get("name") for found in corpus.iterfind(".//*[@elf-symbol-id]")}
        assert described == {symbol.get("name") for symbol in corpus.iter("elf-symbol")}


def test_a_program_built_with_shorter_structs_runs(tmp_path):
    text = (INCLUDE / "topocad/convert.h").read_text()
    options = re.search(r"    double tolerance;.*?(?=\} topocad_convert_options)", text, re.S)
    report = re.search(r"    int64_t bodies;.*?(?=\} topocad_convert_report)", text, re.S)
    include = changed_headers(tmp_path, (options[0], ""), (report[0], ""))
    shell(f"cc -I '{include}' '{HERE}/host.c' -L '{BUILD}' -ltopocad -o host", tmp_path)
    assert shell("./host", tmp_path, LD_LIBRARY_PATH=BUILD) == "1.000\n"
