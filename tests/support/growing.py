"""Running a paper model on arrays."""

from dataclasses import replace

import numpy as np

from urban_growth.core.landscape import Landscape
from urban_growth.core.models.protocol import Plan


def seed_land(side):
    urban = np.zeros((side, side), bool)
    urban[side // 2, side // 2] = True
    return Landscape.of(urban)


def grower(spec, land, plan, **values):
    """`plan` may be a number of cells."""
    plan = plan if isinstance(plan, Plan) else Plan.even(0, 1, plan)
    return spec.load()(land).grower(spec.defaults.updated(values), plan)


def built(land, cells):
    """bool: the starting city and these cells."""
    urban = land.urban.copy()
    urban.ravel()[cells] = True
    return urban


def rough_land(seed):
    """A small, random landscape with everything on it."""
    random = np.random.default_rng(seed)
    shape = tuple(int(side) for side in random.integers(1, 40, 2))
    valid = random.random(shape) > random.uniform(0, 0.3)
    land = Landscape.of(valid & (random.random(shape) < random.choice([0.003, 0.05, 0.5])), 100)
    return replace(
        land,
        grid=replace(land.grid, cell_height=random.uniform(60, 140), skew=random.uniform(-0.3, 0.3)),
        valid=valid,
        slope=random.uniform(0, 24, shape).astype(np.float32),
        resistance=random.choice(np.uint8([0, 0, 0, 50, 99, 100]), shape),
        roads=((2, 100 * (random.random(shape) < 0.02).astype(np.uint8)),),
    )


def z_scores(one, other):
    """For the difference between the means of two samples, a row a run. Columns that never vary are left out."""
    variance = np.var(one, axis=0) / len(one) + np.var(other, axis=0) / len(other)
    return (np.mean(one, axis=0) - np.mean(other, axis=0))[variance > 0] / np.sqrt(variance[variance > 0])
