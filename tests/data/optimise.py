"""Writes designs.npz: small 3D SIMP results under different loads. It takes a few minutes."""

import itertools
from pathlib import Path

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import cg

CORNERS = np.array(list(itertools.product((0, 1), repeat=3)))


def cube_stiffness(poisson=0.3):
    lame, shear = poisson / (1 + poisson) / (1 - 2 * poisson), 0.5 / (1 + poisson)
    signs, total = 2 * CORNERS - 1, 0
    for point in signs / np.sqrt(3):
        factors = (1 + signs * point) / 2
        slopes = signs * factors.prod(axis=1, keepdims=True) / factors
        outer = np.einsum("ai,bj->aibj", slopes, slopes)
        trace = np.einsum("ak,bk,ij->aibj", slopes, slopes, np.eye(3))
        total += (lame * outer + shear * (outer.transpose(0, 3, 2, 1) + trace)) / 8
    return total.reshape(24, 24)


def optimise(held, forces, fraction, blur):
    """`held` and `forces` are indexed by node; compliance falls by optimality criteria."""
    nodes = np.arange(held.size).reshape(held.shape)
    shape = np.subtract(held.shape, 1)
    corners = [nodes[x : x + shape[0], y : y + shape[1], z : z + shape[2]] for x, y, z in CORNERS]
    dofs = (3 * np.stack(corners, -1)[..., None] + np.arange(3)).reshape(-1, 24)
    free, cube = ~held.repeat(3), cube_stiffness()
    places = dofs.repeat(24, axis=1).ravel(), np.tile(dofs, 24).ravel()
    density, shift = np.full(shape, fraction), np.zeros(free.size)
    for _ in range(35):
        entries = np.outer(1e-4 + density**3, cube).ravel()
        matrix = sparse.csr_matrix((entries, places))[free][:, free]
        scaling = sparse.diags(1 / matrix.diagonal())
        shift[free] = cg(matrix, forces.ravel()[free], shift[free], M=scaling, maxiter=300, atol=0)[
            0
        ]
        energy = ((shift[dofs] @ cube) * shift[dofs]).sum(axis=1).reshape(shape)
        gain = ndimage.gaussian_filter(density**3 * energy.clip(0), blur) / density
        low, high = 1e-12, 1e12
        while high > 1.0001 * low:
            price = np.sqrt(low * high)
            trial = np.clip(density * np.sqrt(gain / price), density - 0.2, density + 0.2).clip(
                1e-3, 1
            )
            low, high = (price, high) if trial.mean() > fraction else (low, price)
        density = trial
    return density.astype(np.float16)


def problem(shape, holds, loads, fraction, blur):
    x, y, z = np.indices(np.add(shape, 1))
    forces = np.stack(np.broadcast_arrays(*loads(x, y, z)), axis=-1).astype(float)
    return optimise(holds(x, y, z), forces, fraction, blur)


if __name__ == "__main__":
    np.savez_compressed(
        Path(__file__).with_name("designs.npz"),
        bridge=problem(
            (40, 12, 14),
            lambda x, y, z: (z == 0) & (abs(x - 20) > 18),
            lambda x, y, z: (0, 0, -1.0 * (z == 14)),
            0.2,
            0.7,
        ),
        stool=problem(
            (20, 20, 16),
            lambda x, y, z: (z == 0) & (abs(x - 10) > 8) & (abs(y - 10) > 8),
            lambda x, y, z: (0, 0, -1.0 * (z == 16) * (np.hypot(x - 10, y - 10) < 5)),
            0.1,
            0.7,
        ),
        mast=problem(
            (14, 14, 36),
            lambda x, y, z: z == 0,
            lambda x, y, z: ((z == 36) * (y - 5), (z == 36) * (7 - x), 0),
            0.18,
            0.6,
        ),
        bracket=problem(
            (30, 16, 16),
            lambda x, y, z: (x == 0) & (abs(y - 8) > 4),
            lambda x, y, z: (
                0,
                (x == 15) * (z == 16) * (y == 8),
                -1.0 * (x == 30) * (z == 0) * (y == 2),
            ),
            0.12,
            0.6,
        ),
    )
