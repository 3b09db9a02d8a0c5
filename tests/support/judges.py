"""Verdicts on our files from code that is not ours: OpenCASCADE and NumPy."""

import re
import subprocess
from collections import Counter
from pathlib import Path
from types import SimpleNamespace

import numpy as np


def draw(path, *commands):
    """Loads a solid as `part` in OpenCASCADE's Draw, and gives the output of each command."""
    load = (
        f"igesbrep {{{path}}} part *"
        if str(path).endswith("iges")
        else f"testreadstep {{{path}}} part"
    )
    script = Path(path).with_suffix(".tcl")
    lines = [f'puts "=====[{command}]"' for command in commands]
    script.write_text("\n".join(["pload MODELING XSDRAW", load, *lines, "exit"]))
    text = subprocess.run(
        ["occt-draw", "-b", "-f", script],
        capture_output=True,
        text=True,
        errors="replace",
        timeout=600,
    ).stdout
    answers = text.split("=====")[1:]
    assert len(answers) == len(commands), text
    return answers


def number_after(label, text):
    return float(re.search(label + r"\s*[:=]\s*(\S+)", text)[1])


def sound_solid(path):
    """Measures a STEP or IGES solid, in millimetres, having required it to be valid as written."""
    valid, crossing, counts, mass, gaps, box = draw(
        path,
        "checkshape part",
        "bopcheck part",
        "nbshapes part",
        "vprops part 1e-7 -full",
        "tolerance part",
        "bounding part -optimal",
    )
    box = np.array(box.split()[-6:], float).reshape(2, 3)
    assert "seems to be valid" in valid
    assert "seems to be OK" in crossing
    assert number_after("MAX", gaps) < 1e-5 * np.linalg.norm(box[1] - box[0])
    uses = Counter(re.findall(r"ORIENTED_EDGE\('',\*,\*,(#\d+)", Path(path).read_text()))
    assert set(uses.values()) <= {2}
    solids, shells, faces = (number_after(kind, counts) for kind in ("SOLID", "SHELL", "FACE"))
    return SimpleNamespace(
        solids=solids, shells=shells, faces=faces, volume=number_after("Mass", mass), box=box
    )


STL_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("extra", "<u2")])


def read_stl(path):
    return np.fromfile(path, STL_RECORD, offset=84)["corners"].astype(float)


def read_obj(path):
    rows = [line.split() for line in Path(path).read_text().splitlines()]
    points = np.array([row[1:] for row in rows if row[0] == "v"], float)
    return points[np.array([row[1:] for row in rows if row[0] == "f"], int) - 1]


def watertight_volume(faces):
    """Requires every edge to be used once each way, with points matched by their coordinates."""
    _, numbers = np.unique(faces.reshape(-1, 3), axis=0, return_inverse=True)
    numbers = numbers.reshape(len(faces), -1)
    starts, ends = numbers.ravel(), np.roll(numbers, -1, axis=1).ravel()
    forward, backward = (np.sort(a * numbers.size + b) for a, b in ((starts, ends), (ends, starts)))
    assert (starts != ends).all()
    assert (np.diff(forward) > 0).all()
    assert (forward == backward).all()
    centred = faces - faces[0, 0]
    return sum(np.linalg.det(centred[:, [0, i - 1, i]]).sum() for i in range(2, faces.shape[1])) / 6
