import numpy as np
import pytest
from shapely.geometry import Point, box
from shapely.ops import unary_union

from urban_growth.core.analysis.land import union
from urban_growth.core.analysis.land.coverage import Coverage, FewCells
from urban_growth.core.grid import Grid
from urban_growth.core.io.themes.zones import rings_of

GRID = Grid((12, 15), (1, 0, 0, 0, -1, 12))


def shapes_of(seed):
    """Overlapping discs, rings and boxes, some of which leave the map."""
    random = np.random.default_rng(seed)
    discs = [Point(xy).buffer(random.uniform(0.2, 3), 3) for xy in random.uniform(-1, 15, (9, 2))]
    boxes = [
        box(x, y, x + random.uniform(0.1, 5), y + random.uniform(0.1, 5)) for x, y in random.uniform(-3, 13, (6, 2))
    ]
    return [*discs[3:], *(disc.difference(disc.buffer(-0.15)) for disc in discs[:3]), *boxes]


@pytest.mark.parametrize(("crossings", "error"), [(6_000_000, 0.003), (1, 0.15)])
@pytest.mark.parametrize("seed", range(5))
def test_the_covered_share_is_that_of_the_union(seed, crossings, error, monkeypatch):
    monkeypatch.setattr(union, "_MOST_CROSSINGS", crossings)
    monkeypatch.setattr(union, "_AT_ONCE", 100)
    whole = unary_union(shapes := shapes_of(seed))
    exact = np.array([[whole.intersection(box(x, 11 - y, x + 1, 12 - y)).area for x in range(15)] for y in range(12)])
    share = union.covered_share(rings_of(shapes, GRID), GRID.shape, lambda: None)
    assert share == pytest.approx(exact, abs=error) and share.sum() == pytest.approx(exact.sum(), rel=error / 8)


@pytest.mark.parametrize("seed", range(5))
def test_sums_over_a_few_cells_are_those_over_their_map(seed):
    shapes, random = shapes_of(seed), np.random.default_rng(seed)
    coverage, weights = Coverage(rings_of(shapes, GRID), len(shapes), GRID.shape), random.random(12)
    one, other = random.random((2, *GRID.shape)) < 0.3
    first, second = (FewCells(np.flatnonzero(cells).astype(np.int32)) for cells in (one, other))
    assert coverage.sums(first.without(second), weights) == pytest.approx(coverage.sums(one & ~other, weights))
