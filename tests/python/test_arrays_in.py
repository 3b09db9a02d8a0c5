"""NumPy arrays, and what passes for them."""

import gc
import tracemalloc
import weakref

import numpy as np
import pytest
import topocad as tc

VALUES = np.random.default_rng(1).integers(0, 2, (6, 5, 4))


def unaligned(values):
    records = np.zeros(values.shape, [("flag", "u1"), ("value", "f8")])
    records["value"] = values
    return records["value"]


def read_only(values):
    values.flags.writeable = False
    return values


ORDERS = {
    "C": np.ascontiguousarray,
    "Fortran": np.asfortranarray,
    "reversed": lambda a: a[::-1, :, ::-1].copy()[::-1, :, ::-1],
    "permuted": lambda a: a.transpose(1, 2, 0).copy().transpose(2, 0, 1),
    "sparse": lambda a: a.repeat(3, axis=1)[:, ::3],
}


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("dtype", ["f4", "f8", "i4", "i8", "u1", "?"])
def test_an_array_is_read_in_place(order, dtype):
    array = ORDERS[order](VALUES.astype(dtype))
    field = tc.Field(array)
    assert (field.values() == VALUES).all()
    array[...] = 1 - VALUES
    assert (field.values() == 1 - VALUES).all()


def test_neither_side_allocates_for_a_borrowed_array():
    array = np.ones((128, 128, 128))[::-1].T
    tracemalloc.start()
    with tc.Context(threads=1) as context:
        tc.Field(array)
    in_python = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert in_python + context.peak_bytes < array.size, "under a byte for each cell"


@pytest.mark.parametrize(
    "given",
    [
        VALUES.tolist(),
        *(VALUES.astype(dtype) for dtype in ("f2", ">f8", "i1", "u2", "u4", "u8", np.longdouble)),
        unaligned(VALUES),
        read_only(VALUES.astype(float)),
        memoryview(VALUES.astype(float)),
        np.ma.array(VALUES),
    ],
    ids=lambda given: str(getattr(given, "dtype", type(given).__name__)),
)
def test_other_arrays_are_converted(given):
    assert (tc.Field(given).values() == VALUES).all()


def test_a_broadcast_array_has_strides_of_zero():
    layers = np.broadcast_to(VALUES[:, :, :1], VALUES.shape)
    assert (tc.Field(layers).values() == layers).all()


def test_a_2d_array_is_a_picture_unless_told():
    picture = VALUES[:, :, 0]
    assert (tc.Field(picture).values() == picture[::-1].T).all()
    assert (tc.Field(picture, axes="x,y").values() == picture).all()


def test_a_copy_is_free_of_its_array():
    array = VALUES.astype(float)
    field, watch = tc.Field(array, copy=True), weakref.ref(array)
    array[...] = 0
    del array
    assert watch() is None
    assert (field.values() == VALUES).all()


def graded(array):
    composition = tc.Composition(
        "field", tc.Palette(["a", "b"]), ["a", "b"], fields=[tc.Field(array)]
    )
    return tc.HObject(tc.Shape.box(array.shape), composition).placed(scale=2).operands[0]


@pytest.mark.parametrize(
    "derive",
    [
        tc.Field,
        lambda array: tc.Field(array).mirror("xmin").average_to_nodes(),
        lambda array: tc.Field(VALUES).mask(keep_void=array),
        lambda array: tc.Field(array).threshold().morph("close").drop_specks(),
        graded,
    ],
)
def test_a_borrowed_array_lives_exactly_as_long_as_its_readers(derive):
    array = VALUES.astype(float)
    reader, watch = derive(array), weakref.ref(array)
    del array
    gc.collect()
    assert watch() is not None
    del reader
    assert watch() is None


def test_a_conversion_lets_its_array_go():
    array = np.ones((4, 3))
    result, watch = tc.convert(array), weakref.ref(array)
    del array
    assert watch() is None
    assert result.brep.volume == pytest.approx(12)


@pytest.mark.parametrize(
    ("given", "error", "words"),
    [
        (VALUES * 1j, TypeError, "real numbers"),
        ([["a", "b"]], TypeError, "real numbers"),
        (None, TypeError, "real numbers"),
        (np.ones((2, 2, 2, 2)), tc.ArgumentError, "4 indices"),
        (np.ma.masked_equal(VALUES, 0), tc.ArgumentError, "masked"),
        (np.ones(5), ValueError, "2D or 3D"),
        (np.ones((0, 4)), ValueError, "empty|extent|cell"),
        (np.full((3, 3), np.nan), tc.DataError, "NaN"),
    ],
)
def test_what_is_no_field_is_refused(given, error, words):
    with pytest.raises(error, match=words):
        tc.convert(given)
