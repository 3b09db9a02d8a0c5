"""Parts modelled by OpenCASCADE's Draw, and changes to STEP text."""

import csv
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from command import DATA
from scipy.spatial.transform import Rotation

HELPERS = """
pload MODELING XSDRAW
proc prismatic {name corners z height} {
    global $name
    set points {}
    foreach {x y} [concat $corners [lrange $corners 0 1]] {lappend points $x $y $z}
    uplevel #0 "polyline rim_ $points; mkplane base_ rim_; prism $name base_ 0 0 $height"
}
proc rod {name x y z radius height} {
    uplevel #0 "pcylinder $name $radius $height; ttranslate $name $x $y $z"
}
proc take {args} {uplevel #0 "$args; bcut part part tool; explode part so; renamevar part_1 part"}
proc join_on {args} {
    uplevel #0 "$args; bfuse part part tool; unifysamedom part part"
    uplevel #0 "explode part so; renamevar part_1 part"
}
proc edges_where {condition} {
    set found {}
    foreach edge [uplevel #0 explode part e] {
        lassign [lrange [uplevel #0 bounding $edge -optimal] end-5 end] x0 y0 z0 x1 y1 z1
        if $condition {lappend found $edge}
    }
    return $found
}
proc rounded {radius condition} {
    set list {}
    foreach edge [edges_where $condition] {lappend list $radius $edge}
    uplevel #0 "blend part part $list"
}
"""


def model(folder, scripts):
    """Runs named scripts that each leave a shape called `part`, and gives their STEP files with
    OpenCASCADE's volumes."""
    lines = [HELPERS]
    for name, script in scripts.items():
        lines += [script, f"newmodel; stepwrite a part {{{name}.step}}"]
        lines += ['puts "=====[vprops part 1e-9 -full]"']
    (Path(folder) / "parts.tcl").write_text("\n".join([*lines, "exit"]))
    text = subprocess.run(
        ["occt-draw", "-b", "-f", "parts.tcl"], cwd=folder, capture_output=True, text=True
    ).stdout
    volumes = re.findall(r"=====\s*Mass\s*:\s*(\S+)", text)
    assert len(volumes) == len(scripts), text[-2000:]
    return {
        name: (Path(folder) / f"{name}.step", float(volume))
        for name, volume in zip(scripts, volumes, strict=True)
    }


def rotation(seed):
    return Rotation.random(random_state=seed).as_matrix()


def disguised(text, seed):
    """The same part with blank names, shuffled entities and a random rotation."""
    head, body = re.split(r"\bDATA;", text, maxsplit=1)
    body = re.sub(r"'(?:[^']|'')*'", "''", body[: body.rindex("ENDSEC")])
    body = re.sub(r"/\*.*?\*/|\s", "", body, flags=re.S)
    matrix = rotation(seed)

    def turn(match):
        turned = matrix @ np.array(match[2].split(","), float)
        return f"{match[1]}('',({','.join(f'{value:.15E}' for value in turned)}))"

    body = re.sub(r"(CARTESIAN_POINT|DIRECTION)\('',\(([^,()]+,[^,()]+,[^,()]+)\)\)", turn, body)
    random = np.random.default_rng(seed)
    body = re.sub(
        r"(CLOSED_SHELL\('',\()([^)]*)",
        lambda match: match[1] + ",".join(random.permutation(match[2].split(","))),
        body,
    )
    entities = random.permutation(np.array(body.split(";")[:-1], object))
    return f"{head}DATA;\n" + ";\n".join([*entities, "ENDSEC", "END-ISO-10303-21", ""])


def read_indexed_obj(path):
    rows = [line.split() for line in Path(path).read_text().splitlines()]
    points = np.array([row[1:] for row in rows if row[0] == "v"], float)
    return points, np.array([row[1:] for row in rows if row[0] == "f"], int) - 1


def is_closed(corners):
    """By vertex numbers, as the solids of an assembly may touch."""
    sides = np.stack([corners, np.roll(corners, -1, axis=1)], axis=-1).reshape(-1, 2)
    forward = {*map(tuple, sides)}
    return len(forward) == len(sides) and forward == {*map(tuple, sides[:, ::-1])}


def real_parts():
    manifest = DATA / "step" / "MANIFEST.tsv"
    lines = manifest.read_text().splitlines() if manifest.exists() else ["file", "any.step"]
    return [pytest.param(row, id=row["file"]) for row in csv.DictReader(lines, delimiter="\t")]
