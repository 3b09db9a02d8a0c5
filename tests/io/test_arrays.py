"""However an array was saved, it must give the very same shape."""

from pathlib import Path

import numpy as np
import pytest

VALUES = np.random.default_rng(0).integers(0, 5, (6, 7)) / 4


def shape_of(topocad, *arguments):
    topocad("convert", *arguments, "-o", "a.dxf")
    return Path("a.dxf").read_bytes()


def table(separator=",", form="{}", end="\n"):
    return "".join(separator.join(form.format(v) for v in row) + end for row in VALUES)


TABLES = {
    "plain": table().encode(),
    "windows": table(end="\r\n").encode("utf-8-sig"),
    "old mac": table(end="\r").rstrip().encode(),
    "utf-16": table("\t").encode("utf-16"),
    "utf-16 big-endian": table().encode("utf-16-be"),
    "decimal comma": table(";").replace(".", ",").encode(),
    "quoted decimal comma": table(",", '"{}"').replace(".", ",").encode(),
    "fortran": table("  ", "{:.6E}").replace("E", "D").encode(),
    "titles": ("# iteration 40\nDichte für Träger\n\n" + table(", ", end=",\n") + "\n").encode(
        "latin-1"
    ),
    "data frame": (
        ",0,1,2,3,4,5,6\n" + "".join(f"{i},{line}\n" for i, line in enumerate(table().split()))
    ).encode(),
}


@pytest.mark.parametrize("kind", TABLES)
def test_tables(topocad, kind):
    Path("a.csv").write_bytes(TABLES[kind])
    assert shape_of(topocad, "a.csv") == shape_of(topocad, VALUES)


@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("kind", ["<f2", "<f4", ">f4", ">f8", "?", "u1", ">i2", "<i8"])
def test_npy_types(topocad, kind, order):
    values = (
        VALUES.astype(kind, order=order)
        if "f" in kind
        else (VALUES > 0.4).astype(kind, order=order)
    )
    assert shape_of(topocad, values) == shape_of(topocad, np.ascontiguousarray(values, float))


@pytest.mark.parametrize("order", "CF")
def test_a_flat_list_takes_a_shape(topocad, order):
    np.savetxt("a.txt", VALUES.ravel(order))
    assert "--shape" in topocad.refuses("convert", "a.txt", "-o", "a.dxf")
    assert "--shape" in topocad("info", "a.txt")["warnings"][0]
    assert shape_of(topocad, "a.txt", "--shape", "6x7", "--order", order) == shape_of(
        topocad, VALUES
    )


def test_a_folded_table_is_read_as_it_is_written(topocad):
    np.savetxt("a.txt", VALUES.ravel("F").reshape(3, 14))
    assert shape_of(topocad, "a.txt", "--shape", "6x7", "--order", "F") == shape_of(topocad, VALUES)


def test_axes_turn_an_array(topocad):
    assert shape_of(topocad, VALUES[::-1].T, "--axes", "x,y") == shape_of(topocad, VALUES)


def test_every_truncation_of_an_npy_file_is_refused(topocad):
    whole = topocad.save(VALUES.astype("f2")).read_bytes()
    for size in range(1, len(whole), 3):
        Path("cut.npy").write_bytes(whole[:size])
        assert "truncated" in topocad.refuses("convert", "cut.npy", "-o", "a.step")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("#DIV/0!,1,1,1,1,1,1\n" + table(), "line 1, value 1"),
        ("0\n1.#QNAN\n", "line 2"),
        ("n/a,1,1,1,1,1,1\n" + table(), "line 1, value 1"),
        (table()[:-9], "truncated"),
        (table() + "1,1,,1,1,1,1", "line 7, value 3"),
        (table() + "1,1,nan,1,1,1,1", "NaN"),
    ],
)
def test_faulty_tables(topocad, text, cause):
    Path("a.csv").write_text(text)
    assert cause in topocad.refuses("convert", "a.csv", "-o", "a.step")
