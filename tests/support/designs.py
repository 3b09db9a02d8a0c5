"""3D fields of every awkward kind."""

import numpy as np
from command import ROOT
from scipy import ndimage


def centres(*shape):
    return np.indices(shape) - (np.reshape(shape, (3, 1, 1, 1)) - 1) / 2


def inside(depth):
    return np.clip(depth + 0.5, 0, 1)


def ball(x, y, z, radius):
    return inside(radius - np.sqrt(x * x + y * y + z * z))


def optimised(name):
    return np.load(ROOT / "tests" / "data" / "designs.npz")[name].astype(np.float32)


def hollow_ball():
    """With a loose ball in its cavity."""
    at = centres(26, 26, 26)
    return ball(*at, 11.5) - ball(*at, 8) + ball(*at, 3)


def block_with_cavities():
    x, y, z = centres(24, 12, 12)
    return 1 - ball(x - 6, y, z, 3.5) - ball(x + 5, y / 2, z, 1.8)


def chain_links():
    x, y, z = centres(32, 20, 20)
    rings = [
        np.hypot(np.hypot(x + shift, a) - 6.5, b) for shift, a, b in ((3.5, y, z), (-3.5, z, y))
    ]
    return inside(2 - np.minimum(*rings))


def wavy_sheet():
    x, y, z = centres(30, 22, 12)
    return inside(0.7 - abs(z - 2.5 * np.sin(x / 4) * np.cos(y / 5))) * inside(9 - abs(y))


def gyroid():
    x, y, z = centres(20, 20, 20) * 0.33
    return inside(
        1 - 2.2 * abs(np.sin(x) * np.cos(y) + np.sin(y) * np.cos(z) + np.sin(z) * np.cos(x))
    )


def voxel_frame():
    """Pure 0 and 1, with members and a plate one cell thick."""
    values = np.zeros((22, 14, 14))
    values[:3] = values[18:20, 2:12, 2:12] = 1
    values[:20, 3, 3] = values[:20, 10, 9:11] = values[3:12, 6, 2:12] = 1
    return values


def thin_plate():
    """Two cells deep, so nearly all of it lies on the border."""
    x, y, _ = centres(40, 20, 2)
    return inside(np.hypot((x + y / 3) % 13 - 6.5, y / 1.5) - 4) * inside(19 - x - abs(y) / 2)


def grazing_ball():
    return ball(*centres(18, 18, 16), 9.2)


def sponge(seed=0, shape=(18, 16, 14), blur=1.6):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=shape), blur)
    return inside(2 * noise / noise.std() - 0.3)


DESIGNS = {
    **{name: lambda name=name: optimised(name) for name in ("bridge", "stool", "mast", "bracket")},
    **{
        make.__name__: make
        for make in (
            hollow_ball,
            block_with_cavities,
            chain_links,
            wavy_sheet,
            gyroid,
            voxel_frame,
            thin_plate,
            grazing_ball,
            sponge,
        )
    },
}
