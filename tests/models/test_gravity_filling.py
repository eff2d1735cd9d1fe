from dataclasses import replace

import numpy as np
import pytest
from growing import rough_land, seed_land

from urban_growth.core.compute.randomness import new_stream
from urban_growth.core.grid import Grid
from urban_growth.core.landscape import Landscape
from urban_growth.core.models.gravity.filling import MOST_ITERATIONS, Filling
from urban_growth.core.models.gravity.mesh import Mesh, Pull
from urban_growth.core.models.gravity.model import list_births
from urban_growth.core.models.gravity.parameters import SPEC
from urban_growth.core.models.gravity.potential import Potential
from urban_growth.core.models.land_effects import land_factor


def corner_town(grid):
    """Scattered near one corner, so that most of the map lies beyond the near weights."""
    random = np.random.default_rng(0)
    valid, urban = random.random(grid.shape) < 0.9, np.zeros(grid.shape, bool)
    urban[:20, :20] = random.random(urban[:20, :20].shape) < 0.5
    return Landscape(grid, valid, urban & valid)


@pytest.mark.parametrize(("gamma", "relative"), [(0, 0.001), (2, 0.01), (3, 0.02), (4, 0.04), (8, None)])
def test_the_mesh_gives_the_exact_chances(gamma, relative):
    sheared = replace(Grid.blank((70, 133)), cell_width=1.5, skew=0.3)
    lands = [*map(corner_town, (Grid.blank((121, 90)), Grid.blank((2, 150)), sheared)), seed_land(101)]
    for land in lands + [land for land in map(rough_land, range(4)) if land.urban.any()]:
        pull = Pull(Mesh(land.grid, land.valid, gamma))
        for cells in np.array_split(np.flatnonzero(land.urban).astype(np.int32), 2):
            pull.add(cells)
        found, exact = pull.share(), Potential(land.grid, land.valid, gamma).chance(land.urban)
        np.testing.assert_allclose(found / found.max(), exact, 0, 2e-4)
        if relative:
            np.testing.assert_allclose((found / found.max())[~land.urban], exact[~land.urban], relative)


def test_each_iteration_builds_what_the_model_would_but_for_draws_on_the_brink():
    land = seed_land(101)
    run, potential = Filling(land, SPEC.defaults, 0)(1), Potential(land.grid, land.valid, 2.5)
    urban, streams = land.urban.copy(), (new_stream(1), new_stream(1))
    cells, times, factor = np.empty(101**2, np.int32), np.empty(101**2), np.ones(101**2, np.float32)
    for new in np.split(run.cells, run.ends[:-1]):
        chance = potential.chance(urban).ravel()
        surely, possibly = (
            set(cells[: list_births(chance + error, factor, 1.0, urban.ravel(), stream, cells, times)])
            for error, stream in zip((-2e-4, 2e-4), streams)
        )
        assert surely <= set(new) <= possibly
        urban.ravel()[new] = True
    assert run.state and urban.mean() > 0.999


def test_filling_keeps_to_the_land_that_can_be_built_on():
    for land in [land for land in map(rough_land, range(6)) if land.urban.any()]:
        cells = Filling(land, SPEC.defaults, 0)(1).cells
        assert len(set(cells)) == len(cells) and land_factor(land, SPEC.defaults, 0).ravel()[cells].all()


def test_filling_gives_up_on_land_that_is_all_but_forbidden():
    land = replace(seed_land(9), resistance=np.full((9, 9), 99.99, np.float32))
    run = Filling(land, SPEC.defaults, 0)(1)
    assert not run.state and len(run.ends) == MOST_ITERATIONS
