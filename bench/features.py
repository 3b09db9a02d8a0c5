"""Reading and recognising, against OpenCASCADE's import alone; and growth with the holes."""

import os
import re
import subprocess
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import topocad
from measure import ROOT, Result, best_time

PARTS = Path(os.environ.get("TOPOCAD_DATA", ROOT.parent / "shared" / "data")) / "step"


def import_times(paths: list[Path]) -> list[float]:
    """Timed within Draw, so without its start; the best of three for each."""
    script = "pload MODELING XSDRAW\n" + "".join(
        f'puts "=====[time {{testreadstep {{{path}}} part}}]"\n' * 3 for path in paths
    )
    done = subprocess.run(["occt-draw", "-b"], input=script, capture_output=True, text=True)
    times = [1e-6 * float(found) for found in re.findall(r"=====(\S+) micro", done.stdout)]
    assert len(times) == 3 * len(paths), done.stdout[-1000:]
    return [min(times[first : first + 3]) for first in range(0, len(times), 3)]


def recognise(path: Path) -> int:
    """Reads a STEP file in millimetres, and counts its features."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", topocad.TopocadWarning)
        return len(topocad.find_features(topocad.Brep.load(path, unit="mm")))


def write_plate(columns: int, rows: int, path: Path) -> Path:
    """A plate with a grid of round holes, as tables of vertices, edges, coedges and faces."""
    corners = [(0, 0), (columns, 0), (columns, rows), (0, rows)]
    vertices: list[tuple[float, ...]] = [(x, y, z) for z in (0, 1) for x, y in corners]
    edges = [(4 * z + i, 4 * z + (i + 1) % 4, -1) for z in (0, 1) for i in range(4)]
    edges += [(i, i + 4, -1) for i in range(4)]
    faces, geometry = [(0, 0, -1, 0)] * 6, list[float]()
    coedges = [(0, 0, 3 - i, 1) for i in range(4)] + [(1, 0, 4 + i, 0) for i in range(4)]
    for i in range(4):
        around = [(i, 0), (8 + (i + 1) % 4, 0), (4 + i, 1), (8 + i, 1)]
        coedges += [(2 + i, 0, edge, is_reversed) for edge, is_reversed in around]
    for hole in range(columns * rows):
        x, y = hole % columns + 0.5, hole // columns + 0.5
        for z in (0, 1):
            coedges += [(z, 1 + hole, len(edges), z), (len(faces), z, len(edges), 1 - z)]
            edges.append((len(vertices), len(vertices), len(geometry)))
            vertices.append((x + 0.3, y, z))
            geometry += [0, x, y, z, 0, 0, 1, 0.3]
        faces.append((0, 0, len(geometry), 1))
        geometry += [4, x, y, 0, 0, 0, 1, 0.3]
    brep = topocad.Brep(vertices, edges, sorted(coedges, key=lambda row: row[:2]), faces, geometry)
    brep.save(path)
    assert recognise(path) == columns * rows
    return path


def run(build: Path, threads: int) -> Iterator[Result]:
    def time_of(path: Path) -> float:
        return best_time(lambda: recognise(path), 5)

    with tempfile.TemporaryDirectory() as folder:
        small = write_plate(40, 25, Path(folder) / "small.step")
        large = write_plate(100, 100, Path(folder) / "large.step")
        few, many = time_of(small), time_of(large)
        detail = f"{1e3 * few:.0f} ms, {1e3 * many:.0f} ms"
        yield Result("time for 10,000 holes over that for 1,000", many / few, 15, False, detail)
        paths = [small, *sorted(PARTS.glob("*.st*p"))]
        pairs = [
            (time_of(path), peer) for path, peer in zip(paths, import_times(paths), strict=True)
        ]
    name = "read and recognise, speed over OpenCASCADE's import"
    for title, chosen in [("1,000 holes", pairs[:1]), ("real parts", pairs[1:])]:
        if not chosen:
            print(f"skipped: {title}; set TOPOCAD_DATA")
            continue
        ours, theirs = map(sum, zip(*chosen, strict=True))
        worst = min(peer / own for own, peer in chosen)
        detail = f"{1e3 * ours:.1f} ms, peer {1e3 * theirs:.0f} ms; least {worst:.1f}"
        yield Result(f"{name}: {title}", theirs / ours, 10, True, detail)
