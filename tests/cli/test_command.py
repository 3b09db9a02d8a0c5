import resource
from pathlib import Path

import numpy as np
import pytest
from command import CANTILEVER, MICHELL
from judges import read_obj


def test_info_states_what_was_assumed(topocad):
    report = topocad("info", MICHELL)
    assert report["mean_density"] == pytest.approx(0.13)
    assert (report["cells"], report["grid"]) == (8800, [110, 80])
    assert (report["axes"], report["spacing"], report["unit"]) == ("-y,x", [1, 1], "mm")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([np.full((4, 4), np.nan)], "NaN"),
        ([np.zeros((4, 4, 4))], "empty"),
        ([np.full((4, 4), 0.5)], "uniform grey"),
        ([MICHELL, "--shape", "100x80"], "needs 8000 values"),
        ([MICHELL, "--volume-fraction", 0.95], "unreachable"),
        ([MICHELL, "--volume-fraction", 2], "unreachable"),
        ([MICHELL, "--keep-void", np.ones((3, 3))], "same shape"),
        ([MICHELL, "--spacing", 0], "spacing"),
        ([CANTILEVER, "--loft"], "branch"),
        (["missing.npy"], "missing.npy"),
        (["."], "directory"),
    ],
)
def test_refusals_name_their_cause(topocad, arguments, cause):
    assert cause in topocad.refuses("convert", *arguments, "-o", "a.step", "-o", "a.stl")


@pytest.mark.parametrize(
    "arguments",
    [
        "",
        "-o a.xyz",
        "-o a.stl --open",
        "-o a.stl --open 1.5",
        "-o a.stl --fast",
        "-o a.stl --threshold 1 --volume-fraction 1",
    ],
)
def test_usage_errors(topocad, arguments):
    assert "--help" in topocad.refuses("convert", MICHELL, *arguments.split(), code=2)


def test_a_full_disk_leaves_the_old_file(topocad):
    Path("a.step").write_text("old")
    message = topocad.refuses(
        "convert",
        MICHELL,
        "-o",
        "a.step",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000)),
    )
    assert "cannot write a.step" in message
    assert Path("a.step").read_text() == "old"


def test_a_failed_output_leaves_none_of_the_others(topocad):
    assert "no/b.dxf" in topocad.refuses("convert", MICHELL, "-o", "a.step", "-o", "no/b.dxf")


def test_the_input_is_never_overwritten(topocad):
    Path("a.obj").write_text("0,1\n1,1\n")
    assert "input" in topocad.refuses("convert", "a.obj", "-o", "./a.obj")


def test_a_keep_void_mask_is_left_empty(topocad):
    mask = np.zeros((80, 110))
    mask[:, 90:] = 1
    topocad("convert", MICHELL, "--keep-void", mask, "-o", "a.obj")
    assert read_obj("a.obj")[..., 0].max() == 90
