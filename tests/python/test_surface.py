"""What an editor, `help` and a type checker show."""

import inspect
import re

import numpy as np
import topocad as tc
from command import ROOT
from topocad import _capi


def test_everything_public_is_documented():
    public = {name: getattr(tc, name) for name in tc.__all__ if name != "__version__"}
    for name, owner in list(public.items()):
        members = vars(owner).items() if inspect.isclass(owner) else ()
        public |= {f"{name}.{key}": member for key, member in members if key[0] != "_"}
    has_code = {name: m for name, m in public.items() if callable(m) or hasattr(m, "__get__")}
    assert len(has_code) > 150
    assert [name for name, member in has_code.items() if not member.__doc__] == []


def test_every_handle_has_a_repr():
    result, box = tc.convert(np.ones((3, 4))), tc.Shape.box((1, 2, 3))
    sheet, palette = tc.Sheet(tc.Contours.rectangle((8, 8))), tc.Palette("steel")
    part, field = tc.Part(sheet, thickness=1), tc.Field(np.ones((3, 4)))
    expected = [
        (result, "<Conversion: brep, mesh, contours; volume 12 of 12>"),
        (result.brep, "<Brep: 1 body, 6 faces, volume 12 mm^3>"),
        (box.to_mesh(), "<Mesh: 12 triangles, volume 6 mm^3>"),
        (result.contours, "<Contours: 1 section, 1 loop, area 12 mm^2>"),
        (field.threshold(0.5), "<NodeImage: 20 of 20 nodes solid, threshold 0.5, volume 12>"),
        (box, "<Shape: box, within 1x2x3 mm>"),
        (tc.Graph(result.brep), "<Graph: 6 faces, 12 edges>"),
        (tc.find_features(result.brep), "<Features: 0 on 6 faces>"),
        (tc.Raster(result.contours, cutoff=0.1), "<Raster: 400x512 samples, cutoff 0.1>"),
        (tc.defeature(result.contours, cutoff=0.1), "<Defeaturing: 0 of 0 details removed, <Cont"),
        (palette, "<Palette: steel>"),
        (tc.Composition("constant", palette, "steel"), "<Composition: constant, direct grading>"),
        (sheet, "<Sheet: 1 face, area 64 mm^2>"),
        (part, "<Part: a base and 0 features>"),
        (tc.MergedSet([box]), "<MergedSet: 1 operand, 6 faces, live volume 6>"),
        (part.to_analysis_mesh(8), "<AnalysisMesh: 2 triangles, 0 beams, size 8 mm>"),
    ]
    assert [repr(value)[: len(text)] for value, text in expected] == [text for _, text in expected]


def test_the_version_is_the_librarys():
    assert tc.__version__ == _capi.version().decode()


def test_the_manuals_examples_run():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    names = {"rho": np.load(ROOT / "examples/michell.npy")}
    assert len(blocks) >= 5
    for block in blocks:
        exec(block, names)
