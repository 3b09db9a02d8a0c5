"""Booleans of shapes as STEP, judged by OpenCASCADE and against its own Booleans."""

import json

import numpy as np
import pytest
from command import IS_THOROUGH, real_data
from judges import draw, number_after, sound_solid
from scipy.spatial.transform import Rotation


def solid_of(topocad, shape):
    model = topocad.folder / "model.json"
    model.write_text(json.dumps({"format": "topocad-part", "version": 1, "base": {"solid": shape}}))
    step = topocad.folder / "solid.step"
    return topocad("part", model, "-o", step), step


def words(*numbers):
    return " ".join(str(float(number)) for number in numbers)


def random_primitive(rng, name):
    """A shape in general position, and the Draw commands that make the same."""
    kind = rng.choice(["box", "cylinder", "cone", "sphere", "torus"])
    origin, turn = rng.uniform(0, 2, 3), rng.normal(size=3)
    across, _, axis = Rotation.from_rotvec(turn).as_matrix().T
    a, b, c = rng.uniform(1.2, 2.5, 3)
    sizes, command, numbers = {
        "box": ({"extents": [a, b, c]}, "box", [a, b, c]),
        "cylinder": ({"radius": a, "height": b}, "pcylinder", [a, b]),
        "cone": ({"radius": a, "top_radius": 0, "height": b}, "pcone", [a, 0, b]),
        "sphere": ({"radius": a}, "psphere", [a]),
        "torus": ({"radius": a, "tube_radius": b / 3}, "ptorus", [a, b / 3]),
    }[kind]
    place = {"origin": list(origin), "axis": list(axis), "x_direction": list(across)}
    return {"kind": kind, **sizes, **place}, [
        f"{command} {name} {words(*numbers)}",
        f"trotate {name} 0 0 0 {words(*turn, np.degrees(np.linalg.norm(turn)))}",
        f"ttranslate {name} {words(*origin)}",
    ]


def random_boolean(seed):
    rng = np.random.default_rng(seed)
    (a, make_a), (b, make_b), (c, make_c) = (random_primitive(rng, name) for name in "abc")
    shape = {"kind": "difference", "operands": [{"kind": "union", "operands": [a, b]}, c]}
    return shape, [*make_a, *make_b, *make_c, "bfuse u a b", "bcut r u c", "vprops r 1e-9 -full"]


def test_grazing_surfaces_give_a_sound_solid_or_say_that_it_is_faceted(topocad):
    shape, commands = random_boolean(20)
    report, step = solid_of(topocad, shape)
    assert report["faceted"] == any("graze" in warning for warning in report["warnings"])
    volume = number_after("Mass", draw(step, *commands)[-1])
    assert report["volume"] == pytest.approx(volume, rel=0.01)
    assert sound_solid(step, False).volume == pytest.approx(report["volume"], rel=1e-4)


# Draw's integration of the first two is up to 0.1% off what its own facets of the same file give.
KNOWN = {15: "integration", 57: "integration", 20: "faceted", 59: "Draw finds two faces crossing"}
SEEDS = [
    pytest.param(seed, marks=pytest.mark.xfail(seed in KNOWN, reason=KNOWN.get(seed, "")))
    for seed in range(60 if IS_THOROUGH else 6)
]


@pytest.mark.parametrize("seed", SEEDS)
def test_curved_booleans_agree_with_opencascade(topocad, seed):
    shape, commands = random_boolean(seed)
    report, step = solid_of(topocad, shape)
    theirs = draw(step, *commands)
    assert not report["faceted"]
    assert report["volume"] == pytest.approx(number_after("Mass", theirs[-1]), rel=1e-5)
    assert sound_solid(step, IS_THOROUGH).volume == pytest.approx(report["volume"], rel=1e-4)


@pytest.mark.parametrize("name", ["nx_cadnet_case.stp", "occt_anc101.stp"])
def test_real_parts_are_drilled_on_their_own_surfaces(topocad, name):
    """One has fillets far smaller than its facets' sag; the other has closed spline edges."""
    source = topocad.folder / name
    source.write_bytes(real_data(f"step/{name}").read_bytes())
    low, high = sound_solid(source, False).box
    size, axis = np.linalg.norm(high - low), np.array([0.31, 0.17, 0.93])
    bit = {"kind": "cylinder", "radius": 0.11 * size, "height": 2 * size, "axis": list(axis)}
    bit["origin"] = list((low + high) / 2 - size * axis)
    report, step = solid_of(
        topocad, {"kind": "difference", "operands": [{"kind": "brep", "file": name}, bit]}
    )
    assert not report["faceted"]
    assert sound_solid(step, False).volume == pytest.approx(report["volume"], rel=1e-4)


def test_contact_along_a_line_gets_a_warning(topocad):
    cubes = [{"kind": "box", "extents": [1, 1, 1], "origin": [at, at, 0]} for at in (0, 1)]
    report, step = solid_of(topocad, {"kind": "union", "operands": cubes})
    assert report["bodies"] == sound_solid(step, False).solids == 2
    assert "mere line from (1, 1, " in topocad.run("part", "model.json").stderr
