"""Optimises a cantilever with pyMOTO, and writes the result as a STEP solid.

pip install -r examples/python/requirements.txt
python examples/python/optimise.py cantilever.step
"""

import sys
import warnings

import numpy as np
import pymoto
import topocad
from numpy.typing import NDArray

CELLS = (20, 4, 10)
CELL_SIZE = 5.0  # mm
VOLUME_FRACTION = 0.4


def optimise(domain: pymoto.VoxelDomain) -> NDArray[np.float64]:
    """The stiffest design that is clamped at x = 0 and loaded down along its far lower edge."""
    clamped = domain.get_dofnumber(domain.nodes[0].ravel(), ndof=3).ravel()
    load = np.zeros(3 * domain.nnodes)
    load[3 * domain.nodes[-1, :, 0] + 2] = -1

    warnings.filterwarnings("ignore", "splu converted")  # SciPy's remark on pyMOTO's matrix
    design = pymoto.Signal("design", state=np.full(domain.nel, VOLUME_FRACTION))
    with pymoto.Network() as network:
        densities = pymoto.DensityFilter(domain, radius=1.5)(design)
        moduli = pymoto.MathExpression("1e-6 + inp0^3")(densities)
        stiffness = pymoto.AssembleStiffness(domain, bc=clamped)(moduli)
        displacements = pymoto.LinSolve()(stiffness, load)
        compliance = pymoto.EinSum("i,i->")(displacements, load)
    pymoto.minimize_oc(design, compliance, function=network, maxit=25, verbosity=0)
    return np.asarray(densities.state)


def main(output: str = "cantilever.step") -> None:
    # pyMOTO numbers its elements with x fastest. The view is read in place.
    rho = optimise(pymoto.VoxelDomain(*CELLS)).reshape(CELLS, order="F")
    result = topocad.convert(rho, spacing=CELL_SIZE)
    result.save(output)
    print(f"{output}: {result.brep}")
    print(f"the densities hold {rho.sum() * CELL_SIZE**3:g} mm^3")


if __name__ == "__main__":
    main(*sys.argv[1:])
