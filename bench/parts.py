"""Building a part and deleting a feature, against OpenCASCADE's Booleans; and growth with size."""

import json
import math
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from measure import Result, best_time
from topocad import Part

PITCH = 30

# A tile of the plate: each feature's type, place, parameters, and the same solid for Draw. The rib
# runs into the boss, and the hole goes down the boss's bore.
TILE: list[tuple[str, tuple[float, float], dict[str, float], str]] = [
    ("rib", (14, 8), {"length": 12, "height": 5, "thickness": 1.2}, "box S -6 -0.6 0 12 1.2 5"),
    (
        "boss",
        (22, 8),
        {"diameter": 6, "height": 8, "wall_thickness": 1.5},
        "pcylinder a 3 8; pcylinder b 1.5 8; bcut S a b",
    ),
    (
        "pin",
        (6, 22),
        {"diameter": 3, "height": 6, "draft": 2},
        f"pcone S 1.5 {1.5 - 6 * math.tan(math.radians(2))} 6",
    ),
    ("hole", (22, 8), {"diameter": 2, "depth": 3}, "pcylinder S 1 3; ttranslate S 0 0 -3"),
    ("pocket", (19, 22), {"length": 10, "width": 6, "depth": 0.8}, "box S -5 -3 -0.8 10 6 0.8"),
]


class Plate:
    """A 2 mm plate with `count` features on it, and its mid-surface."""

    def __init__(self, count: int, folder: str) -> None:
        tiles = count // len(TILE)
        columns = math.ceil(math.sqrt(tiles))
        self.size = [PITCH * columns, PITCH * math.ceil(tiles / columns)]
        self.features: list[dict[str, Any]] = []
        self.script = f"pload MODELING\nbrunparallel 1\nbox plate {self.size[0]} {self.size[1]} 2\n"
        for i in range(count):
            kind, (x, y), parameters, solid = TILE[i % len(TILE)]
            row, column = divmod(i // len(TILE), columns)
            origin = [PITCH * column + x, PITCH * row + y, 2]
            self.features.append(
                {"name": f"f{i}", "type": kind, "origin": origin, "parameters": parameters}
            )
            self.script += f"{solid}; ttranslate S {origin[0]} {origin[1]} 2; copy S f{i}\n"
        self.path = Path(folder) / f"{count}.json"
        self.path.write_text(json.dumps(self.model()))

    def model(self) -> dict[str, Any]:
        outline = {"kind": "rectangle", "extents": self.size, "centre": [n / 2 for n in self.size]}
        base = {
            "solid": {"kind": "box", "extents": [*self.size, 2]},
            "mid_surface": [{"kind": "sheet", "profile": outline, "origin": [0, 0, 1]}],
            "thickness": 2,
        }
        return {"format": "topocad-part", "version": 1, "base": base, "features": self.features}

    def peer(self, first: int, is_batched: bool) -> tuple[float, float]:
        """The time of OpenCASCADE's Booleans alone, from feature `first` on, and their volume."""
        steps = [(f["name"], f["type"] in ("hole", "pocket")) for f in self.features[first:]]
        if is_batched:
            work = "".join(
                f"bclearobjects; bcleartools; baddobjects r; "
                f"baddtools {' '.join(name for name, is_cut in steps if is_cut == cuts)}; "
                f"bfillds; bbop r {1 + cuts}\n"
                for cuts in (False, True)
            )
        else:
            work = "".join(f"{'bcut' if is_cut else 'bfuse'} r r {n}\n" for n, is_cut in steps)
        job = f'copy plate r\nputs "=====[time {{{work}}}]"\n'
        with tempfile.NamedTemporaryFile("w") as file:
            print(self.script + job * (3 if is_batched else 1) + "puts [vprops r -full]", file=file)
            file.flush()
            text = subprocess.check_output(["occt-draw", "-b", "-f", file.name], text=True)
        times = [1e-6 * float(found) for found in re.findall(r"=====(\S+) micro", text)]
        return min(times), float(re.findall(r"Mass\s*:\s*(\S+)", text)[0])


def merge(plate: Plate) -> Part:
    """From the file to the B-rep, with all abstract models merged in."""
    part = Part.load(plate.path)
    part.to_brep()
    return part


def delete_first(plate: Plate) -> tuple[float, float, float]:
    """The times until the solid is selected and measured, and then a B-rep; its volume."""
    part, start = merge(plate), time.perf_counter()
    part.delete("f0")
    part.facet_volume()
    selected = time.perf_counter()
    solid = part.to_brep()
    return selected - start, time.perf_counter() - start, solid.volume


def ratio(name: str, ours: float, theirs: float, target: float) -> Result:
    return Result(name, theirs / ours, target, True, f"{1e3 * ours:.2f} ms, peer {theirs:.2f} s")


def run(build: Path, threads: int) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = Plate(200, folder), Plate(2000, folder)
        few = best_time(lambda: merge(small))
        for title, is_batched in ("all tools at once", True), ("one by one", False):
            theirs, volume = small.peer(0, is_batched)
            assert math.isclose(merge(small).to_brep().volume, volume, rel_tol=1e-7)
            yield ratio(f"200 features, speed over OpenCASCADE's: {title}", few, theirs, 1)
        selected, extracted, ours = map(
            min, zip(*(delete_first(small) for _ in range(3)), strict=True)
        )
        theirs, volume = small.peer(1, True)
        assert math.isclose(ours, volume, rel_tol=1e-7)
        yield ratio("deleting the first, speed over its rebuild at once", selected, theirs, 100)
        yield ratio("the same, with a new B-rep extracted", extracted, theirs, 100)
        # Ten small parts take about as long as the large one, and so meet the same load.
        few = best_time(lambda: all(merge(small) for _ in range(10)), 1) / 10
        many = best_time(lambda: merge(large), 1)
    detail = f"{few:.2f} s, {many:.2f} s"
    yield Result("time for 2,000 features over that for 200", many / few, 15, False, detail)
