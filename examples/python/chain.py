"""Takes an optimised truss through all five methods, and writes each result in this folder.

python examples/python/chain.py
"""

from collections import Counter
from pathlib import Path

import topocad
from topocad import Brep, Composition, HObject, Material, Palette, Part, Shape

DENSITIES = Path(__file__).parent.parent / "michell.npy"
THICKNESS = 6.0  # mm


def convert() -> topocad.Conversion:
    result = topocad.convert(DENSITIES, thickness=THICKNESS)
    result.save("truss.step")
    print("converted:", result.brep)
    return result


def add_features(truss: topocad.Conversion) -> Part:
    """Sets the truss on a plate, as a moulding with a screw boss and two vents."""
    left, front, _ = truss.mesh.info.low
    right, back, _ = truss.mesh.info.high
    centre = ((left + right) / 2, (front + back) / 2)
    outline = topocad.Contours.rectangle((right - left + 40, back - front + 10), centre=centre)
    part = Part(topocad.Sheet(outline, origin=(0, 0, -1)), thickness=2)
    part.add(
        "boss", "boss", origin=(left - 10, centre[1], 0), diameter=12, height=8, wall_thickness=3
    )
    for name, y in ("front vent", front + 5), ("back vent", back - 5):
        part.add(name, "hole", origin=(right + 10, y, 0), diameter=1)
    part.save("plate.inp", mesh_size=8)
    part.add("truss", "protrusion", shape=Shape(truss.brep))
    part.save("moulding.step")
    print("moulded:", part)
    return part


def recognise(solid: Brep) -> None:
    kinds = Counter(feature.kind for feature in topocad.find_features(solid))
    print("recognised:", dict(sorted(kinds.items())))


def simplify(solid: Brep) -> Brep:
    result = topocad.defeature(solid, feature_size=2.5)
    result.save("simple.step")
    print("simplified:", result)
    return result.shape


def grade(solid: Brep) -> None:
    """From rubber under the plate to nylon at the top of the truss."""
    palette = Palette({"rubber": Material(density=1200), "nylon": Material(density=1140)})
    upwards = Composition("cartesian", palette, ["rubber", "nylon"], coordinate="z", stops=(-2, 6))
    graded = HObject(Shape(solid), upwards)
    graded.save("graded.vti", spacing=1)
    print(f"graded: {1000 * graded.measure(accuracy=0.01).mass:.1f} g")


def main() -> None:
    solid = add_features(convert()).to_brep()
    recognise(solid)
    grade(simplify(solid))


if __name__ == "__main__":
    main()
