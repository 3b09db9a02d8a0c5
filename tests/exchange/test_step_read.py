"""STEP in: volumes, meshes and copies, against OpenCASCADE."""

import re

import numpy as np
import pytest
from command import real_data
from judges import distances, faults_of, sound_solid, tessellated
from parts import disguised, is_closed, model, read_indexed_obj, real_parts

VASE = "beziercurve c 5  0 0 0  9 0 1  1 0 6  6 0 9  0 0 10; mkedge a c; polyline b 0 0 10 0 0 0"
SHAPES = {
    "box": "box part 3 4 5",
    "sphere": "psphere part 5",
    "half_sphere": "psphere part 5 180",
    "tilted_cap": "psphere part 5; box tool -9 -9 1 18 18 9; trotate tool 0 0 0 1 2 0 70; take",
    "cut_through_poles": "psphere part 5; take box tool -9 0 -9 18 9 18",
    "drilled_sphere": "psphere part 5; pcylinder tool 1 9; trotate tool 0 0 0 1 0 0 80; take",
    "torus": "ptorus part 9 2",
    "elbow": "ptorus part 9 2 100",
    "drilled_torus": "ptorus part 9 2; take rod tool 0 9 -5 1 10",
    "cone": "pcone part 4 0 7",
    "sliced_cone": "pcone part 4 0 7; take box tool 1 -9 -1 9 18 18",
    "cross_drilled": "pcylinder part 5 20; pcylinder tool 2 20; trotate tool 0 0 0 1 0 0 90;"
    "ttranslate tool 1 10 10; take",
    "void": "box part -5 -5 -5 10 10 10; take psphere tool 3",
    "rounded_box": "box part 10 8 6; rounded 1.5 1",
    "lemon": "circle c -3 0 0 0 1 0 1 0 0 5; mkedge a c -0.9272952180016122 0.9272952180016122;"
    "polyline b 0 0 4 0 0 -4; wire w a b; mkplane f w; revol part f 0 0 0 0 0 1 360",
    "vase": f"{VASE}; wire w a b; mkplane f w; revol part f 0 0 0 0 0 1 360",
    "extruded_spline": f"{VASE}; wire w a b; mkplane f w; prism part f 1 4 0",
    "elliptic_rod": "ellipse c 0 0 0 5 2; mkedge a c; wire w a; mkplane f w; prism part f 1 1 6",
    "spline_sphere": "psphere part 5; nurbsconvert part part",
    "spline_torus": "ptorus part 9 2; nurbsconvert part part",
    "spline_cone": "pcone part 4 0 7; nurbsconvert part part",
    "spline_plate": "box part 9 9 2; take rod tool 4 4 -1 2 4; nurbsconvert part part",
    "tangent_hole": "box part 9 9 2; take rod tool 2 4 1 2 4",
}


@pytest.fixture(scope="module")
def shapes(tmp_path_factory):
    return model(tmp_path_factory.mktemp("shapes"), SHAPES)


def mesh_of(topocad, path, tolerance):
    topocad("convert", path, "--tolerance", tolerance, "-o", "mesh.obj")
    points, corners = read_indexed_obj("mesh.obj")
    assert is_closed(corners)
    return points[corners]


@pytest.mark.parametrize("name", SHAPES)
def test_volume_mesh_and_copy(topocad, shapes, name):
    path, volume = shapes[name]
    report = topocad("convert", path, "-o", "copy.step")
    assert report["volume"] == pytest.approx(volume, rel=1e-4)
    assert sound_solid("copy.step", may_be_slow=False).volume == pytest.approx(volume, rel=1e-3)
    assert topocad("info", "copy.step")["volume"] == pytest.approx(report["volume"], rel=1e-9)
    triangles = mesh_of(topocad, path, 0.03)
    assert np.linalg.det(triangles).sum() / 6 == pytest.approx(volume, rel=0.03)
    on_surface = np.unique(tessellated("copy.step", 0.01).reshape(-1, 3), axis=0)[::7]
    assert distances(on_surface, triangles, 200).max() < 0.03


def without_seams(text):
    """As most systems write: each loop falls into the loops that its seam had joined."""
    text = re.sub(r"\s", "", text)
    entities = dict(re.findall(r"(#\d+)=([^;]*);", text))

    def references(number):
        return re.findall(r"#\d+", entities[number])

    def ends(use):
        pair = references(references(use)[0])[:2]
        return pair if entities[use].endswith(".T.)") else pair[::-1]

    for face in [number for number in entities if entities[number].startswith("ADVANCED_FACE")]:
        for bound in references(face)[:-1]:
            if not entities[loop := references(bound)[0]].startswith("EDGE_LOOP"):
                continue
            edges = [references(use)[0] for use in references(loop)]
            left = [use for use in references(loop) if edges.count(references(use)[0]) == 1]
            bounds = []
            while left:
                chain = [left.pop(0)]
                while ends(chain[-1])[1] != ends(chain[0])[0]:
                    chain += [next(u for u in left if ends(u)[0] == ends(chain[-1])[1])]
                    left.remove(chain[-1])
                new = 10**6 + len(entities)
                entities[f"#{new}"] = f"EDGE_LOOP('',({','.join(chain)}))"
                entities[f"#{new + 1}"] = entities[bound].replace(loop + ",", f"#{new},")
                bounds.append(f"#{new + 1}")
            listed = [
                b for old in references(face)[:-1] for b in (bounds if old == bound else [old])
            ]
            entities[face] = re.sub(
                r"\((#[^)]*)?\)", f"({','.join(listed)})", entities[face], count=1
            )
    body = "".join(f"{number}={value};\n" for number, value in entities.items())
    return f"ISO-10303-21;\nDATA;\n{body}ENDSEC;\nEND-ISO-10303-21;\n"


@pytest.mark.parametrize(
    "name",
    [
        "torus",
        "elbow",
        "drilled_torus",
        "cone",
        "tilted_cap",
        "drilled_sphere",
        "cross_drilled",
        "vase",
        "lemon",
        "spline_sphere",
        "spline_torus",
        "spline_plate",
    ],
)
def test_seams_are_optional(topocad, shapes, name):
    path, volume = shapes[name]
    (topocad.folder / "bare.step").write_text(disguised(without_seams(path.read_text()), 1))
    assert topocad("info", "bare.step")["volume"] == pytest.approx(volume, rel=1e-4)
    triangles = mesh_of(topocad, "bare.step", 0.01)
    assert np.linalg.det(triangles).sum() / 6 == pytest.approx(volume, rel=0.01)


def rewritten(topocad, shapes, name, *changes):
    """A shape as we write it, one entity a line, with changes to the text."""
    topocad("convert", shapes[name][0], "-o", "clean.step")
    text = (topocad.folder / "clean.step").read_text()
    for pattern, replacement, *count in changes:
        text, found = re.subn(pattern, replacement, text, count=sum(count))
        assert found, pattern
    (topocad.folder / "part.step").write_text(text, newline="")
    return "part.step"


def flip(match):
    return match[1] + (".F." if match[2] == "T" else ".T.")


@pytest.mark.parametrize(
    "change",
    [
        (r"\n", "\r\n"),
        (r"(?s)(?<=DATA;)(.*)", lambda m: "\n".join(re.findall(".{1,37}", m[1].replace("\n", "")))),
        (r"(?s)(?<=DATA;)(.*)", lambda m: m[1].lower()),
        (r",", " /* a; 'comment */ , "),
        (r"\('',", "('it''s #1; (odd), \\\\X2\\\\00E9\\\\X0\\\\',"),
        (r"\('',", "('Bob's part',"),
        (r"^", "\ufeff\n"),
        (r"FACE_OUTER_BOUND", "FACE_BOUND"),
        (r"ADVANCED_FACE", "FACE_SURFACE"),
        (r"(FACE_(?:OUTER_)?BOUND\('',#\d+,)\.([TF])\.", flip, 1),
        (r"(_BOUND\('',#\d+,|ADVANCED_FACE\('',\([^)]*\),#\d+,)\.([TF])\.", flip),
        (r"(EDGE_LOOP\('',\()([^)]*)", lambda m: m[1] + ",".join(m[2].split(",")[::-1])),
        (r"#\d+=(ADVANCED_BREP_)?SHAPE_(DEFINITION_)?REPRESENTATION\([^;]*;", ""),
    ],
)
def test_however_it_was_saved(topocad, shapes, change):
    path = rewritten(topocad, shapes, "tangent_hole", change)
    report = topocad("info", path)
    assert report["volume"] == pytest.approx(162 - 4 * np.pi, rel=1e-9)
    assert report["warnings"] == []


def test_units(topocad, shapes):
    degrees = (
        "(CONVERSION_BASED_UNIT('DEGREE',#9001)NAMED_UNIT(*)PLANE_ANGLE_UNIT());\n"
        "#9001=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925199433),#9002);\n#9002="
    )
    path = rewritten(
        topocad,
        shapes,
        "cone",
        (r"\.MILLI\.", ".CENTI."),
        (r"(?=\(NAMED_UNIT\(\*\)PLANE_ANGLE)", degrees),
        (r"(CONICAL_SURFACE.*,)([^,]*)\);", lambda m: f"{m[1]}{np.degrees(float(m[2]))});"),
    )
    volume = np.pi * 16 * 7 / 3
    assert topocad("info", path)["volume"] == pytest.approx(1000 * volume, rel=1e-8)
    report = topocad("convert", path, "--unit", "in", "-o", "inches.step")
    assert report["volume"] == pytest.approx(volume / 2.54**3, rel=1e-8)
    assert sound_solid("inches.step").volume == pytest.approx(1000 * volume, rel=1e-6)


def test_a_face_beyond_the_apex_of_its_cone(topocad, shapes):
    mirrored = (
        r"(#\d+)=CONICAL_SURFACE\('',#\d+,",
        r"#9001=CARTESIAN_POINT('',(0.,0.,14.));#9002=AXIS2_PLACEMENT_3D('',#9001,$,$);"
        r"\1=CONICAL_SURFACE('',#9002,",
    )
    path = rewritten(topocad, shapes, "sliced_cone", mirrored)
    assert topocad("info", path)["volume"] == pytest.approx(shapes["sliced_cone"][1])
    assert np.linalg.det(mesh_of(topocad, path, 0.01)).sum() / 6 == pytest.approx(
        shapes["sliced_cone"][1], rel=0.01
    )


def test_offset_and_trimmed_surfaces(topocad, shapes):
    wrapped = (
        r"(#\d+)=SPHERICAL_SURFACE\('',(#\d+),5\.0*\)",
        r"\1=RECTANGULAR_TRIMMED_SURFACE('',#9001,0.,6.3,-1.6,1.6,.T.,.T.);"
        r"#9001=OFFSET_SURFACE('',#9002,2.,.F.);#9002=SPHERICAL_SURFACE('',\2,3.)",
    )
    report = topocad("info", rewritten(topocad, shapes, "tilted_cap", wrapped))
    assert report["volume"] == pytest.approx(shapes["tilted_cap"][1], rel=1e-4)


def test_faceted_solid(topocad):
    corners = ["0.,0.,0.", "3.,0.,0.", "0.,4.,0.", "0.,0.,5."]
    lines = [f"#{i + 1}=CARTESIAN_POINT('',({c}));" for i, c in enumerate(corners)]
    for i, loop in enumerate(["#1,#3,#2", "#1,#2,#4", "#2,#3,#4", "#3,#1,#4"]):
        lines += [f"#1{i}=POLY_LOOP('',({loop}));#2{i}=FACE_OUTER_BOUND('',#1{i},.T.);"]
        lines += [f"#3{i}=FACE('',(#2{i}));"]
    lines += ["#40=CLOSED_SHELL('',(#30,#31,#32,#33));#41=FACETED_BREP('',#40);"]
    (topocad.folder / "a.stp").write_text("\n".join(["ISO-10303-21;DATA;", *lines, "ENDSEC;"]))
    report = topocad("info", "a.stp")
    assert (report["faces"], report["edges"], report["volume"]) == (4, 6, pytest.approx(10))


def test_nested_assembly(topocad, tmp_path):
    script = """box a 1 2 3; copy a b; trotate b 0 0 0 1 1 0 40; ttranslate b 9 0 0
        compound a b pair; copy pair other; trotate other 0 0 0 0 0 1 90; ttranslate other 0 5 20
        param write.step.assembly 1; compound pair other part"""
    path, _ = model(tmp_path, {"assembly": script})["assembly"]
    assert path.read_text().count("MANIFOLD_SOLID_BREP") == 1
    report = topocad("convert", path, "-o", "placed.obj")
    assert (report["solids"], report["faces"]) == (4, 24)
    corners = tessellated(path, 1).reshape(-1, 3)
    ours, _ = read_indexed_obj("placed.obj")
    assert np.linalg.norm(ours[:, None] - corners, axis=2).min(axis=0).max() < 1e-5


def mapped(levels, copies):
    """Entities that put copies of the part into an assembly, copies of that into another, ..."""

    def add(match):
        lines, inner, origin, context = [match[0]], match[1], match[2], match[3]
        for first in range(10000, 10000 + 100 * levels, 100):
            items = range(first + 2, first + 2 + copies)
            lines += [f"#{first}=REPRESENTATION_MAP({origin},{inner});"]
            lines += [f"#{item}=MAPPED_ITEM('',#{first},{origin});" for item in items]
            inner = f"#{first + 1}"
            listed = ",".join(f"#{item}" for item in items)
            lines += [f"{inner}=SHAPE_REPRESENTATION('',({listed}),{context});"]
        return "\n".join(lines)

    return (r"(#\d+)=ADVANCED_BREP_SHAPE_REPRESENTATION\('\w*',\((#\d+),#\d+\),(#\d+)\);", add)


def test_mapped_items(topocad, shapes):
    report = topocad("info", rewritten(topocad, shapes, "box", mapped(2, 3)))
    assert (report["solids"], report["volume"]) == (9, pytest.approx(540))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ([(r"(?s)(#99=.{9}).*", r"\1")], r"#99 is cut short"),
        ([(r"(?s)#99=.*", "")], r"truncated after #98"),
        ([(r"(?s)(#99=\w+\(').*", r"\1")], r"#99 is cut short"),
        (
            [(r"(VERTEX_POINT\('',)#\d+", r"\1#777777", 1)],
            r"#\d+ \(VERTEX_POINT\) refers to #777777",
        ),
        ([(r"(#\d+)=LINE.*", r"\1=SURFACE_CURVE('',\1,(),.CURVE_3D.);", 1)], r"#\d+ .* cycle"),
        ([(r"(#\d+)=(ORIENTED_EDGE\('',\*,\*,)#\d+", r"\1=\2\1", 1)], r"#\d+ .* cycle"),
        ([("ENDSEC;\nEND", "#9999=A" + "(" * 10**5 + ")" * 10**5 + ";ENDSEC;END")], "#9999 nests"),
        ([(r"=PLANE", "=BLENDED_SURFACE", 1)], r"#\d+ \(BLENDED_SURFACE\) is not a supported"),
        ([(r"=LINE", "=CLOTHOID", 1)], r"#\d+ \(CLOTHOID\) is not a supported curve"),
        ([(r"=ADVANCED_FACE", "=SUBFACE", 1)], r"#\d+ \(SUBFACE\) stands where ADVANCED_FACE"),
        ([(r"#99=", "#98=")], "#98 is defined twice"),
        ([(r"(#99=.*);", r"\1")], "#99 .* semicolon"),
        ([(r"(POINT\('',\()3\.", r"\1x", 1)], r'#\d+ \(CARTESIAN_POINT\) has "X.*" where a number'),
        ([(r"(POINT\('',\()3\.0*", r"\g<1>1E99", 1)], r"#\d+ .* beyond the limit"),
        ([(r"(EDGE_LOOP\('',\()#\d+,", r"\1", 1)], r"a loop of face #\d+ breaks off"),
        (
            [("MANIFOLD_SOLID_BREP", "A"), ("CLOSED_SHELL", "OPEN_SHELL")],
            r"#\d+ .* no closed shell",
        ),
        ([("MANIFOLD_SOLID_BREP", "TESSELLATED_SOLID"), ("CLOSED_", "")], r"#\d+ .* not supported"),
        ([mapped(30, 9)], r"#\d+ places over 2\^20"),
        ([mapped(70, 1)], r"#\d+ .* 64 levels"),
        ([mapped(2, 1), (r"(#10000=\w+\(#\d+,)#\d+", r"\1#10101")], r"#\d+ .* within itself"),
        ([("ISO-10303-21", "solid")], "not STEP"),
    ],
)
def test_faults_are_named(topocad, shapes, changes, words):
    path = rewritten(topocad, shapes, "box", *changes)
    assert re.search(words, topocad.refuses("convert", path, "-o", "out.step"))


def test_no_face_is_lost_silently(topocad, shapes):
    path = rewritten(topocad, shapes, "box", (r"(CLOSED_SHELL\('',\()(#\d+),", r"\1"))
    warnings = topocad("info", path)["warnings"]
    assert re.search(r"left out: 1, from #\d+", warnings[0])
    assert re.search(r"not closed at an edge of face #\d+", warnings[1])


def test_mutations_never_crash(topocad, shapes):
    random = np.random.default_rng(5)
    for name in ["vase", "spline_cone", "drilled_torus", "rounded_box"]:
        text = (topocad.folder / rewritten(topocad, shapes, name)).read_text()
        tokens = list(re.finditer(r"#\d+(?!\d*=)|-?\d+\.[\dE+-]*|\.[TF]\.|(?<=[(,])\d+(?=,)", text))
        for _ in range(12):
            old, new = random.choice(tokens, 2)
            (topocad.folder / "part.step").write_text(
                text[: old.start()] + new[0] + text[old.end() :]
            )
            assert topocad.run("features", "part.step", "-o", "part.png").returncode in (0, 1)


@pytest.mark.parametrize("row", real_parts())
def test_real_parts(topocad, row):
    original = topocad.folder / "original.step"
    original.write_bytes(real_data(f"step/{row['file']}").read_bytes())
    report = topocad("convert", original, "-o", "copy.step", "-o", "mesh.obj")
    assert report["solids"] == int(row["solids"])
    assert report["faces"] == int(row["faces_on_placed_solids"])
    assert report["volume"] == pytest.approx(float(row["volume_mm3"]), rel=2e-4)
    points, corners = read_indexed_obj("mesh.obj")
    assert is_closed(corners)
    assert np.linalg.det(points[corners]).sum() / 6 == pytest.approx(report["volume"], rel=2e-3)
    faults = faults_of("copy.step")
    assert not faults or faults <= faults_of(original)
