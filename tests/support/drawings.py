"""DXF drawings, through ezdxf."""

from contextlib import contextmanager

import ezdxf
import numpy as np
from ezdxf import path as paths


@contextmanager
def drawing(path):
    document = ezdxf.new(setup=["linetypes"], units=ezdxf.units.MM)
    yield document.modelspace()
    document.saveas(path)


def polylines_of(path, chord=1e-4):
    def flattened(entity):
        source = paths.make_path(entity) if entity.dxftype() == "LINE" else entity
        return np.array([(point.x, point.y) for point in source.flattening(chord)])

    return [flattened(entity) for entity in ezdxf.readfile(path).modelspace()]


def loops_of(path, chord=1e-4):
    """Of a drawing whose entities come in the order of their loops, whichever way each runs."""
    loops, chain = [], []
    pieces = polylines_of(path, chord)
    for piece, following in zip(pieces, [*pieces[1:], pieces[0]], strict=True):
        if chain:
            is_forward = np.allclose(piece[0], chain[-1][-1], atol=1e-6)
        else:
            is_forward = np.linalg.norm(following[[0, -1]] - piece[-1], axis=1).min() < 1e-6
        chain.append(piece if is_forward else piece[::-1])
        if np.allclose(chain[0][0], chain[-1][-1], atol=1e-6):
            loops.append(np.concatenate([link[:-1] for link in chain]))
            chain = []
    assert not chain
    return loops


def area_of(path):
    """Of one outline, with holes in it and islands in those."""
    loops, total = loops_of(path), 0
    for loop in loops:
        x, y = loop.T
        depth = sum(encloses(other, loop[0]) for other in loops if other is not loop)
        total += (-1) ** depth * abs(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
    return total


def encloses(loop, point):
    offsets = (loop - point) @ [1, 1j]
    return abs(np.angle(np.roll(offsets, -1) / offsets).sum()) > np.pi
