"""Graded models for tests."""

import json
from pathlib import Path

from command import ROOT

EXAMPLES = ROOT / "examples" / "graded"
PIPE = EXAMPLES / "pipe.json"
CUBE = {"kind": "box", "extents": [10, 10, 10]}
RAMP = {"kind": "cartesian", "materials": ["a", "b"], "grading": "linear", "stops": [0, 10]}


def model(top=None, path="model.json", **sections):
    """Saves a model of the materials a and b; by default, a cube graded between them."""
    materials = {
        "a": {"colour": "#ff0000", "youngs_modulus": 100e9, "poisson_ratio": 0, "density": 1000},
        "b": {"colour": "#0000ff", "youngs_modulus": 300e9, "poisson_ratio": 0, "density": 3000},
    }
    whole = {"format": "topocad-graded", "version": 1, "materials": materials}
    whole |= {"object": top or {"shape": CUBE, "composition": RAMP}} | sections
    Path(path).write_text(json.dumps(whole))
    return path


def fractions(topocad, path, *points):
    at = [word for point in points for word in ("--at", ",".join(map(str, point)))]
    return [found["fractions"] for found in topocad("grade", path, "--accuracy", 1, *at)["at"]]
