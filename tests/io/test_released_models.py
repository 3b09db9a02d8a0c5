"""Models that a release saved, which every later one must open whole. Never edit the files."""

import json
from pathlib import Path

import pytest
from command import ROOT

# As that release measured them.
VOLUMES = {
    "released-0.1/graded-blended.json": [4.068, 4.166],
    "released-0.1/graded-curves.json": [71.46],
    "released-0.1/graded-inline.json": [0.03182, 0.1348],
    "released-0.1/graded-swept.json": [155.5, 111.9],
    "released-0.1/part-features.json": 2674.16,
    "released-0.1/part-folded.json": 2371.10,
    "released-0.1/part-rounded.json": 1943.74,
    "released-0.1/part-tray.json": 5355.54,
}


@pytest.mark.parametrize("name", VOLUMES)
def test_it_opens_whole(topocad, name):
    path = ROOT / "tests/data" / name
    stored = json.loads(path.read_text())
    if stored["format"] == "topocad-part":
        report = topocad("part", path, "--save", "again.json")
        assert report["volume"] == pytest.approx(VOLUMES[name], rel=1e-5)
    else:
        report = topocad("grade", path, "--accuracy", 0.003, "--save", "again.json")
        assert report["volumes"] == pytest.approx(VOLUMES[name], rel=0.006)
    assert json.loads(Path("again.json").read_text()) == stored
