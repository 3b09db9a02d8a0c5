"""Models for `topocad part`, and the same solids built by Manifold."""

import json
import math
import random

import numpy as np
from manifold3d import CrossSection, Manifold

SEGMENTS, FINE = 48, 384
CUTS = ("hole", "pocket")


def rectangle(length, width):
    return {"kind": "rectangle", "extents": [length, width], "centre": [length / 2, width / 2]}


def plate(length=40, width=30, thickness=2):
    sheet = {"kind": "sheet", "profile": rectangle(length, width), "origin": [0, 0, thickness / 2]}
    return {
        "solid": {"kind": "box", "extents": [length, width, thickness]},
        "mid_surface": [sheet],
        "thickness": thickness,
    }


def feature(name, kind, origin, **values):
    keys = ("parents", "axis", "x_direction", "profile", "path", "shape")
    rest = {key: values.pop(key) for key in keys if key in values}
    return {"name": name, "type": kind, "origin": list(origin), **rest, "parameters": values}


def save(features, base=None, path="model.json", **more):
    model = {"format": "topocad-part", "version": 1, "base": base or plate(), "features": features}
    with open(path, "w") as file:
        json.dump({**model, **more}, file)
    return path


def random_feature(rng, name):
    """Sizes and places lie on a coarse lattice, so most features touch, are tangent to or share
    planes with the plate's sides and each other. A third are turned, and some tilted, at random."""
    kind = rng.choice(["rib", "rib", "boss", "pin", "hole", "pocket", "gate", "runner"])
    width, height, length = rng.choice([2, 4]), rng.choice([1, 2, 4]), rng.choice([4, 8, 12])
    values = {
        "rib": {"length": length, "thickness": width / 2, "height": height},
        "boss": {"diameter": width + 2, "height": height, "wall_thickness": 1},
        "pin": {"diameter": width, "height": height},
        "hole": {"diameter": width, "depth": height},
        "pocket": {"length": length, "width": width, "depth": height},
        "gate": {"diameter": width / 2, "length": height},
        "runner": {"diameter": width, "path": [[0, 0, 0], [length, 0, 0]]},
    }[kind]
    if kind != "runner" and rng.random() < 0.3:
        values["draft"] = rng.choice([1, 3])
    if kind in ("rib", "boss", "pin") and rng.random() < 0.25:
        values["fillet_radius"] = 0.5
    turn = rng.choice([0, 0, 90, 45, 30, rng.uniform(0, 180)])
    values["x_direction"] = [math.cos(math.radians(turn)), math.sin(math.radians(turn)), 0]
    if rng.random() < 0.2:
        tilt = [rng.uniform(-0.5, 0.5), rng.uniform(-0.5, 0.5), 1]
        values["axis"] = rng.choice([[0, 0, -1], [-1, 0, 0], [0, -1, 0], tilt])
        values["x_direction"][2] = int(values["axis"][2] == 0)
    origin = [rng.randrange(0, 9), rng.randrange(0, 9, 2), rng.choice([2, 2, 2, 2, 3, 4])]
    return feature(name, kind, origin, **values)


def random_features(seed):
    rng = random.Random(seed)
    return [random_feature(rng, f"f{i}") for i in range(rng.randrange(3, 7))]


def flank(foot, height, draft, fillet):
    """Points up a drafted wall that starts at x = foot."""
    lean = math.radians(draft)
    centre = foot + fillet * (1 - math.sin(lean)) / math.cos(lean)
    angles = np.linspace(0, math.pi / 2 - lean, FINE // 4 if fillet else 1)
    points = [(centre - fillet * math.sin(a), fillet * (1 - math.cos(a))) for a in angles]
    return [*points, (foot - height * math.tan(lean), height)]


def local_solid(f):
    p, kind = f["parameters"], f["type"]
    draft, fillet = p.get("draft", 0), p.get("fillet_radius", 0)
    slope, radius = math.tan(math.radians(draft)), p.get("diameter", 0) / 2
    if kind == "rib":
        side = flank(p["thickness"] / 2, p["height"], draft, fillet)
        bar = CrossSection([side + [(-x, y) for x, y in side[::-1]]]).extrude(p["length"])
        return bar.transform([[0, 0, 1, -p["length"] / 2], [1, 0, 0, 0], [0, 1, 0, 0]])
    if kind in ("boss", "pin"):
        height, bore = p["height"], radius - p.get("wall_thickness", radius)
        inside = [(bore and bore + slope * height, height), (bore, 0)]
        return CrossSection([flank(radius, height, draft, fillet) + inside]).revolve(FINE)
    if kind == "hole":
        cone = Manifold.cylinder(p["depth"], radius - slope * p["depth"], radius, FINE)
        return cone.translate([0, 0, -p["depth"]])
    if kind == "gate":
        return Manifold.cylinder(p["length"], radius, radius + slope * p["length"], FINE)
    if kind == "runner":
        return Manifold.cylinder(f["path"][1][0], radius, radius, FINE).rotate([0, 90, 0])
    corners = [
        (x * (p["length"] / 2 + slope * z), y * (p["width"] / 2 + slope * z), z)
        for x in (-1, 1)
        for y in (-1, 1)
        for z in (0, -p["depth"])
    ]
    return Manifold.hull_points(corners)


def placed_solid(f):
    z = np.array(f.get("axis", [0, 0, 1]), float)
    z /= np.linalg.norm(z)
    x = f["x_direction"] - z * np.dot(z, f["x_direction"])
    x /= np.linalg.norm(x)
    return local_solid(f).transform(np.column_stack([x, np.cross(z, x), z, f["origin"]]))


def chord_volume(f, solid, segments):
    """At most what facets take from a feature: its area times their greatest sag."""
    p = f["parameters"]
    radius = p.get("diameter", 0) / 2 + p.get("fillet_radius", 0)
    return solid.surface_area() * radius * (1 - math.cos(math.pi / segments))


def volumes_by_manifold(features):
    """After each feature: the volume, and how far Manifold's facets and ours may be from it."""
    part, fine, coarse = Manifold.cube([40, 30, 2]), 2e-4, 2e-4
    for f in features:
        solid = placed_solid(f)
        part = part - solid if f["type"] in CUTS else part + solid
        fine += chord_volume(f, solid, FINE)
        coarse += chord_volume(f, solid, SEGMENTS)
        yield part.volume(), fine, coarse
